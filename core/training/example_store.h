#pragma once

#include <fstream>
#include <map>

#include "core/base/files.h"
#include "core/base/sha256.h"
#include "core/codebook/batches.h"
#include "core/training/example_parts.h"

namespace p2evq {

/// A training set on disk, of which RAM holds 48 bytes an example. The file has no name where the system allows that,
/// so not even a killed run leaves it behind.
class ExampleStore : public ExampleSource {
public:
    /// The file is made beside `output`.
    ExampleStore(const std::filesystem::path& output, Recipe recipe);

    void add(const ExamplePart& part);
    /// Drops these subjects' examples, names and records. Call it once, after the last add().
    void finish(const std::set<std::string>& heldOutSubjects);

    /// Those that have examples, in the order met.
    const std::vector<std::string>& subjects() const { return subjects_; }
    const std::vector<SourceRecord>& records() const { return records_; }
    bool simulated() const { return simulated_; }
    /// Stands for the examples and their order, once finished.
    const std::string& fingerprint() const { return fingerprint_; }

    /// How many of a key's first columns come from a network; 0 for the built-in encoder.
    Index encodedWidth() const { return rowWidth_ - layout_.encoded; }
    const ExampleLayout& layout() const { return layout_; }
    Index exampleCount() const override { return std::ssize(origins_); }
    Index keyWidth() const override;
    Index targetWidth() const override;
    void readExamples(Index first, Eigen::Ref<Matrix> keys, Eigen::Ref<Matrix> targets) const override;

    /// Columns [firstColumn, firstColumn + columns) of the given examples; see ExampleLayout.
    Matrix read(std::span<const PatchId> examples, Index firstColumn, Index columns) const;
    const PatchOrigin& origin(PatchId example) const { return origins_[example]; }

private:
    Recipe recipe_;
    ExampleLayout layout_;
    SafeWrite scratch_;  ///< Never committed.
    mutable std::fstream file_;
    mutable std::mutex fileMutex_;
    Index rowWidth_ = 0;
    std::vector<PatchId> fileRows_;
    std::vector<PatchOrigin> origins_;
    std::vector<std::string> subjects_;
    std::vector<SourceRecord> records_;
    std::map<std::string, std::int32_t> subjectIndex_;
    Sha256 hash_;
    std::string fingerprint_;
    bool simulated_ = false;
};

/// The store's examples as a memory, each filed under its token.
class FiledExamples : public EcgMemory {
public:
    FiledExamples(const ExampleStore& store, Filing filing) : store_(store), filing_(std::move(filing)) {}

    const std::vector<PatchId>& offsets() const override { return filing_.offsets; }
    Matrix ecg(std::span<const PatchId> ids) const override;
    Matrix ppg(std::span<const PatchId> ids) const override;
    std::vector<PatchOrigin> origins(std::span<const PatchId> ids) const override;
    Matrix context(std::span<const PatchId> ids) const override;

private:
    std::vector<PatchId> examplesOf(std::span<const PatchId> ids) const;

    const ExampleStore& store_;
    Filing filing_;
};

}  // namespace p2evq
