#pragma once

#include "core/cases/beat_edits.h"
#include "core/formats/import.h"
#include "core/inference/person.h"
#include "core/memory/retrieval.h"

namespace p2evq {

/// Version 2 adds the person. A case without one is still saved as version 1.
inline constexpr int caseFormatVersion = 2;
inline constexpr const char* caseExtension = ".p2case";

/// A remark on a span, or on the beat whose peak is at `startSeconds` if the span has no length.
struct CaseNote {
    double startSeconds = 0;
    double endSeconds = 0;
    std::string text;

    bool onBeat() const { return endSeconds <= startSeconds; }
    bool operator==(const CaseNote&) const = default;
};

/// What a user adds to a recording.
struct CaseWork {
    BeatEdits edits;
    std::vector<CaseNote> notes;  ///< In time order.
    PersonPtr person = {};        ///< Null for the population's pseudo-ECG.

    /// Persons are equal if their ids are.
    bool operator==(const CaseWork& other) const;

    /// Null if there is none on that beat or, for a span, on that very span.
    const CaseNote* noteAt(double startSeconds, double endSeconds) const;
    /// Replaces the note at the same place, or removes it if the text is empty.
    void setNote(const CaseNote& note);
    /// The beat's note moves with it.
    void moveBeat(double fromSeconds, double toSeconds);
};

/// A case file. It refers to its recording and model and holds neither. It does hold its person.
struct Case {
    std::filesystem::path recordingPath;  ///< Empty for the simulated demo recording.
    ImportOptions import;
    std::string fingerprint;  ///< See fingerprintOf.
    std::filesystem::path modelPath;
    std::string modelId;
    int candidates = defaultCandidates;
    std::optional<double> lagSeconds;  ///< Empty to estimate it.
    double positionSeconds = 0;        ///< The start of the visible span.
    CaseWork work;

    bool operator==(const Case&) const = default;
};

/// SHA-256 of the PPG's samples and rate, which tells whether edits and notes still belong to a recording.
std::string fingerprintOf(const Recording& recording);

/// Stores each path both as it is and relative to the case. It refuses to replace the recording or the model.
void saveCase(const std::filesystem::path& path, const Case& saved);

/// Looks for the recording and the model relative to the case, then where they were, then beside the case; one that
/// is nowhere keeps its old path. A damaged, foreign or newer file throws Error.
Case openCase(const std::filesystem::path& path);

/// What the user must be told if the case is now shown with this recording and model.
std::vector<Message> caseMismatches(const Case& saved, const std::string& fingerprint, const std::string& modelId);

}  // namespace p2evq
