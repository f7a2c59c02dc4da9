#include "core/model/stored_memory.h"

#include <algorithm>

namespace p2evq {
namespace {

constexpr PatchId memoryBlockRows = 4096;

/// Calls `visit` with the dataset and the member of each column of PatchOrigin.
template <class Visit>
void forEachOriginColumn(bool withFindings, const Visit& visit) {
    visit("memory/subject", &PatchOrigin::subject);
    visit("memory/record", &PatchOrigin::record);
    visit("memory/segment", &PatchOrigin::segment);
    visit("memory/time_s", &PatchOrigin::timeSeconds);
    visit("memory/interval_s", &PatchOrigin::intervalSeconds);
    visit("memory/next_interval_s", &PatchOrigin::nextIntervalSeconds);
    visit("memory/usual_interval_s", &PatchOrigin::usualIntervalSeconds);
    if (withFindings) visit("memory/findings", &PatchOrigin::findings);
}

class StoredMemory : public EcgMemory {
public:
    StoredMemory(std::shared_ptr<const Hdf5Reader> file, const ModelInfo& info, Token codes)
        : file_(std::move(file)),
          offsets_(file_->read<PatchId>("memory/offsets")),
          subjectCount_(info.subjects.size()),
          recordCount_(info.records.size()),
          contextWidth_(info.recipe.context.width),
          hasFindings_(info.findings.measured) {
        require(std::ssize(offsets_) == codes + 1 && offsets_.front() == 0 && std::ranges::is_sorted(offsets_));
        const auto rows = static_cast<std::size_t>(offsets_.back());
        require(file_->shape("memory/ecg") == Shape{rows, patchSamples} &&
                file_->shape("memory/ppg") == Shape{rows, patchSamples});
        require(contextWidth_ == 0 || file_->shape("memory/context") == Shape{rows, contextWidth_});
        forEachOriginColumn(hasFindings_,
                            [&](const char* name, auto /*member*/) { require(file_->shape(name) == Shape{rows}); });
    }

    const std::vector<PatchId>& offsets() const override { return offsets_; }
    Matrix ecg(std::span<const PatchId> ids) const override { return readPatches("memory/ecg", ids, patchSamples); }
    Matrix ppg(std::span<const PatchId> ids) const override { return readPatches("memory/ppg", ids, patchSamples); }
    Matrix context(std::span<const PatchId> ids) const override {
        return readPatches("memory/context", ids, contextWidth_);
    }

    std::vector<PatchOrigin> origins(std::span<const PatchId> ids) const override {
        std::vector<PatchOrigin> origins;
        origins.reserve(ids.size());
        PatchId current = -1;
        const std::vector<PatchOrigin>* block = nullptr;
        for (const PatchId id : ids) {
            require(id >= 0 && id < offsets_.back());
            if (block == nullptr || id / memoryBlockRows != current) {
                current = id / memoryBlockRows;
                block = &originBlock(current);
            }
            origins.push_back((*block)[id % memoryBlockRows]);
        }
        return origins;
    }

private:
    void require(bool consistent) const {
        if (!consistent)
            throw Error(msg("%1 is damaged: its memory does not fit the rest of the model.", file_->path()));
    }

    Matrix readPatches(const std::string& name, std::span<const PatchId> ids, std::size_t width) const {
        Matrix patches(ids.size(), width);
        for (std::size_t begin = 0, end = 0; width > 0 && begin < ids.size(); begin = end) {
            for (end = begin + 1; end < ids.size() && ids[end] == ids[end - 1] + 1;) ++end;
            file_->readRows(name, ids[begin], end - begin, patches.row(begin).data());
        }
        return patches;
    }

    /// Origins stay in RAM once read, at 40 bytes a patch, because retrieval scans them for subjects.
    const std::vector<PatchOrigin>& originBlock(PatchId index) const {
        const std::lock_guard lock(originMutex_);
        if (const auto known = originBlocks_.find(index); known != originBlocks_.end()) return known->second;
        const PatchId first = index * memoryBlockRows;
        std::vector<PatchOrigin> block(std::min(memoryBlockRows, offsets_.back() - first));
        forEachOriginColumn(hasFindings_, [&]<class T>(const char* name, T PatchOrigin::* member) {
            std::vector<T> column(block.size());
            file_->readRows(name, first, column.size(), column.data());
            for (std::size_t i = 0; i < block.size(); ++i) block[i].*member = column[i];
        });
        require(std::ranges::all_of(block, [&](const PatchOrigin& origin) {
            return static_cast<std::size_t>(origin.subject) < subjectCount_ &&
                   static_cast<std::size_t>(origin.record) < recordCount_;
        }));
        return originBlocks_[index] = std::move(block);
    }

    std::shared_ptr<const Hdf5Reader> file_;
    std::vector<PatchId> offsets_;
    std::size_t subjectCount_;
    std::size_t recordCount_;
    std::size_t contextWidth_;
    bool hasFindings_;
    mutable std::mutex originMutex_;
    mutable std::map<PatchId, std::vector<PatchOrigin>> originBlocks_;
};

}  // namespace

std::shared_ptr<const EcgMemory> openStoredMemory(std::shared_ptr<const Hdf5Reader> file, const ModelInfo& info,
                                                  Token codeCount) {
    return std::make_shared<StoredMemory>(std::move(file), info, codeCount);
}

BeatEstimate storeMemory(Hdf5Writer& file, const ModelInfo& info, const EcgMemory& memory, Sha256& hash,
                         Progress& progress) {
    const PatchId total = memory.patchCount();
    const auto rows = static_cast<std::size_t>(total);
    file.write("memory/offsets", memory.offsets());
    hash.add(memory.offsets().data(), memory.offsets().size());
    file.create<float>("memory/ecg", {rows, patchSamples});
    file.create<float>("memory/ppg", {rows, patchSamples});
    const auto contextWidth = static_cast<std::size_t>(info.recipe.context.width);
    if (contextWidth > 0) file.create<float>("memory/context", {rows, contextWidth});
    forEachOriginColumn(info.findings.measured,
                        [&]<class T>(const char* name, T PatchOrigin::* /*member*/) { file.create<T>(name, {rows}); });

    Eigen::RowVectorXd sum = Eigen::RowVectorXd::Zero(patchSamples);
    double intervalSum = 0;
    for (PatchId first = 0; first < total; first += memoryBlockRows) {
        progress.report(static_cast<double>(first), static_cast<double>(total));
        const std::vector<PatchId> ids = PatchRange{first, std::min(total, first + memoryBlockRows)}.ids();
        const Matrix ecg = memory.ecg(ids);
        file.writeRows("memory/ecg", first, ids.size(), ecg.data());
        file.writeRows("memory/ppg", first, ids.size(), memory.ppg(ids).data());
        if (contextWidth > 0) file.writeRows("memory/context", first, ids.size(), memory.context(ids).data());
        hash.add(ecg.data(), ecg.size());
        for (Index row = 0; row < ecg.rows(); ++row) sum += ecg.row(row).cast<double>();

        const std::vector<PatchOrigin> origins = memory.origins(ids);
        for (const PatchOrigin& origin : origins) intervalSum += origin.usualIntervalSeconds;
        forEachOriginColumn(info.findings.measured, [&]<class T>(const char* name, T PatchOrigin::* member) {
            std::vector<T> column(origins.size());
            for (std::size_t i = 0; i < origins.size(); ++i) column[i] = origins[i].*member;
            file.writeRows(name, first, column.size(), column.data());
            hash.add(column.data(), column.size());
        });
    }
    const auto count = static_cast<double>(std::max<PatchId>(1, total));
    return {
        .mean = (sum / count).cast<float>(), .spread = {}, .intervalSeconds = static_cast<float>(intervalSum / count)};
}

}  // namespace p2evq
