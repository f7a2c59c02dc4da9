#include "core/training/example_store.h"

#include "core/base/platform.h"

namespace p2evq {
namespace {

/// Keeps the items that are marked, and returns the new index of each old one.
template <class T>
std::vector<std::int32_t> keepMarked(std::vector<T>& items, const std::vector<bool>& marked) {
    std::vector<std::int32_t> indices;
    std::vector<T> kept;
    for (std::size_t i = 0; i < items.size(); ++i) {
        indices.push_back(static_cast<std::int32_t>(kept.size()));
        if (marked[i]) kept.push_back(std::move(items[i]));
    }
    items = std::move(kept);
    return indices;
}

}  // namespace

ExampleStore::ExampleStore(const std::filesystem::path& output, Recipe recipe)
    : recipe_(std::move(recipe)), layout_(recipe_), scratch_(output) {
    openSelfDeleting(file_, scratch_.temporaryPath());  // A buffer would read far more than each scattered row.
}

void ExampleStore::add(const ExamplePart& part) {
    const Matrix& rows = part.examples.rows;
    if (rows.rows() == 0) return;
    rowWidth_ = rows.cols();
    if (!file_.write(reinterpret_cast<const char*>(rows.data()),
                     static_cast<std::streamsize>(rows.size() * sizeof(float)))) {
        throw Error(msg("The patches cannot be stored in %1. Check that the disk is not full.",
                        std::filesystem::absolute(scratch_.temporaryPath()).parent_path()));
    }
    hash_.add(part.key);
    for (Index i = 0; i < rows.rows(); ++i) {
        const RecordingLabel& label = part.labels.at(part.examples.recording[i]);
        const auto [subject, isNew] =
            subjectIndex_.try_emplace(label.subject, static_cast<std::int32_t>(subjects_.size()));
        if (isNew) subjects_.push_back(label.subject);
        // The segments of one subject in one file share a record.
        if (origins_.empty() || origins_.back().subject != subject->second ||
            (i == 0 && records_.back().path != label.record.path)) {
            records_.push_back(label.record);
        }
        simulated_ = simulated_ || label.simulated;
        FindingSet findings = 0;
        for (const Finding finding : allFindings)
            findings |= rows(i, ExampleLayout::findings + finding) > 0 ? only(finding) : 0;
        origins_.push_back({.subject = subject->second,
                            .record = static_cast<std::int32_t>(records_.size() - 1),
                            .segment = label.segment,
                            .intervalSeconds = rows(i, ExampleLayout::intervals + IntervalBefore),
                            .timeSeconds = part.examples.timeSeconds[i],
                            .nextIntervalSeconds = rows(i, ExampleLayout::intervals + IntervalAfter),
                            .usualIntervalSeconds = rows(i, ExampleLayout::intervals + IntervalUsual),
                            .findings = findings});
    }
}

void ExampleStore::finish(const std::set<std::string>& heldOutSubjects) {
    std::vector<bool> keptSubjects;
    keptSubjects.reserve(subjects_.size());
    for (const std::string& subject : subjects_) keptSubjects.push_back(!heldOutSubjects.contains(subject));
    std::vector<bool> keptRecords(records_.size());
    for (const PatchOrigin& origin : origins_) keptRecords[origin.record] = keptSubjects[origin.subject];
    const std::vector<std::int32_t> newSubject = keepMarked(subjects_, keptSubjects);
    const std::vector<std::int32_t> newRecord = keepMarked(records_, keptRecords);

    fileRows_.reserve(origins_.size());
    for (PatchId row = 0; row < std::ssize(origins_); ++row) {
        PatchOrigin origin = origins_[row];
        if (!keptSubjects[origin.subject]) continue;
        origin.subject = newSubject[origin.subject];
        origin.record = newRecord[origin.record];
        origins_[fileRows_.size()] = origin;
        fileRows_.push_back(row);
    }
    origins_.resize(fileRows_.size());
    fingerprint_ = hash_.add(fileRows_.data(), fileRows_.size()).hex();
}

Index ExampleStore::keyWidth() const {
    return (encodedWidth() > 0 ? encodedWidth() : patchSamples) + widthOf(recipe_.key);
}

Index ExampleStore::targetWidth() const {
    return patchSamples + widthOf(recipe_.targets);
}

void ExampleStore::readExamples(Index first, Eigen::Ref<Matrix> keys, Eigen::Ref<Matrix> targets) const {
    const Matrix rows = read(PatchRange{first, first + keys.rows()}.ids(), 0, rowWidth_);
    const BeatFacts facts = layout_.factsOf(rows);
    targets = withColumns(rows.middleCols(ExampleLayout::ppg, patchSamples), recipe_.targets, facts);
    keys = withColumns(encodedWidth() > 0 ? rows.middleCols(layout_.encoded, encodedWidth())
                                          : rows.middleCols(ExampleLayout::ppg, patchSamples),
                       recipe_.key, facts);
}

Matrix ExampleStore::read(std::span<const PatchId> examples, Index firstColumn, Index columns) const {
    Matrix rows(examples.size(), columns);
    const std::lock_guard lock(fileMutex_);
    for (std::size_t begin = 0, end = 0; begin < examples.size(); begin = end) {
        end = begin + 1;
        while (columns == rowWidth_ && end < examples.size() &&
               fileRows_[examples[end]] == fileRows_[examples[end - 1]] + 1)
            ++end;
        file_.seekg(
            static_cast<std::streamoff>((fileRows_[examples[begin]] * rowWidth_ + firstColumn) * sizeof(float)));
        file_.read(reinterpret_cast<char*>(rows.row(begin).data()),
                   static_cast<std::streamsize>((end - begin) * columns * sizeof(float)));
    }
    if (!file_) throw Error(msg("The stored patches cannot be read back. Check the disk."));
    return rows;
}

std::vector<PatchId> FiledExamples::examplesOf(std::span<const PatchId> ids) const {
    std::vector<PatchId> examples;
    examples.reserve(ids.size());
    for (const PatchId id : ids) examples.push_back(filing_.rows.at(id));
    return examples;
}

Matrix FiledExamples::ecg(std::span<const PatchId> ids) const {
    return store_.read(examplesOf(ids), ExampleLayout::ecg, patchSamples);
}

Matrix FiledExamples::ppg(std::span<const PatchId> ids) const {
    return store_.read(examplesOf(ids), ExampleLayout::ppg, patchSamples);
}

Matrix FiledExamples::context(std::span<const PatchId> ids) const {
    return store_.read(examplesOf(ids), store_.layout().context, store_.layout().encoded - store_.layout().context);
}

std::vector<PatchOrigin> FiledExamples::origins(std::span<const PatchId> ids) const {
    std::vector<PatchOrigin> origins;
    origins.reserve(ids.size());
    for (const PatchId example : examplesOf(ids)) origins.push_back(store_.origin(example));
    return origins;
}

}  // namespace p2evq
