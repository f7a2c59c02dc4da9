#pragma once

#include "core/inference/analysis.h"

namespace p2evq {

/// A Message that can be stored: its English, for files, and what the window shows.
struct Worded {
    std::string english;
    std::string shown;
};

/// One slice of a recording's small picture.
struct SketchSlice {
    std::uint8_t lowestBpm = 0;  ///< Both are 0 if the slice has no usable interval.
    std::uint8_t highestBpm = 0;
    FindingSet findings = 0;  ///< Those that are notable among the candidates for a quarter of the slice.
    bool poor = false;        ///< Most of it has bad signal.

    bool operator==(const SketchSlice&) const = default;
};

inline constexpr std::size_t sketchSlices = 64;

/// How a recording's usable beats use one code.
struct CodeUse {
    Token token = 0;
    int beats = 0;
    float firstSeconds = 0;

    bool operator==(const CodeUse&) const = default;
};

/// What a study keeps of one recording, or of one segment of a file. A figure that is unknown is NaN.
struct RecordingSummary {
    std::filesystem::path file;
    std::size_t segment = 0;
    std::size_t segmentCount = 1;
    std::string subject;
    std::optional<bool> seenInTraining;  ///< Empty if the model withholds its subjects.
    Worded error;                        ///< Empty if all went well.
    bool analysed = false;               ///< Otherwise nothing below but `shape` is set.

    std::string name;
    std::string shape;  ///< See ImportSession::shape().
    std::string format;
    std::string ppgChannel;
    std::string ecgChannel;
    double rateHz = NAN;
    bool ppgInverted = false;
    bool simulated = false;
    std::vector<Worded> notes;  ///< What was inferred on import.
    std::string notice;

    double durationSeconds = NAN;
    double usableShare = NAN;  ///< Of the time.
    std::size_t beats = 0;
    std::size_t usableBeats = 0;
    double pulseRateBpm = NAN;            ///< The median.
    Evidence evidence = unknownEvidence;  ///< This and the two shares below are means over the usable beats.
    double farShare = NAN;
    double personalShare = NAN;
    double agreement = NAN;  ///< See Agreement.
    double meanBeatAgreement = NAN;
    std::vector<SketchSlice> sketch;
    std::vector<CodeUse> codes;  ///< By token.

    /// These come from a batch alone.
    std::filesystem::path result;             ///< Relative to its folder.
    std::vector<std::uintmax_t> resultBytes;  ///< Of each file of the result.
    bool pooled = false;
    std::vector<float> ppgEmbedding;  ///< The mean over the windows; empty if there is none.
    std::vector<float> ecgEmbedding;

    bool failed() const { return !error.english.empty(); }
    /// Null if no usable beat has this token.
    const CodeUse* useOf(Token token) const;
};

/// Fills in all that follows from the recording and its analysis, but for the notes.
void summarise(const ModelPtr& model, const std::shared_ptr<const Recording>& recording,
               const std::shared_ptr<const Analysis>& analysis, RecordingSummary& summary, Progress& progress);

}  // namespace p2evq
