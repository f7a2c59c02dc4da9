#include "core/evaluation/probing/features.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "core/base/parallel.h"
#include "core/base/sha256.h"
#include "core/evaluation/probing/file_pipeline.h"

namespace p2evq {
namespace {

constexpr std::size_t mostFileWarnings = 8;
constexpr std::uintmax_t slowFileBytes = 1'000'000;

/// As FilePipeline gives them.
struct FileFeatures {
    std::vector<Matrix> blocks;
    Matrix rows;
};

std::string encoderKey(const EncoderSpec& spec) {
    return fmt::format("{} {} {} {}", spec.name, spec.sha256, spec.seed,
                       Sha256().add(spec.kernels.data(), spec.kernels.size()).hex());
}

/// The mean beat and its places owe nothing to the codebook, so models of the same data and recipe share them.
std::string meanBeatKey(const ModelInfo& info) {
    return Sha256()
        .add(info.recipe.name)
        .add(info.meanBeat.data(), info.meanBeat.size())
        .add(&info.meanIntervalSeconds, 1)
        .add(info.timing.weights.data(), info.timing.weights.size())
        .add(&info.timing.spreadSeconds, 1)
        .hex();
}

std::string blockKey(const Model& model, const FeatureBlock& block, const RetrievalOptions& retrieval) {
    const ModelInfo& info = model.info();
    const std::string ecg =
        fmt::format("{} {} {} {}", info.id, info.recipe.name, encoderKey(info.ppgEncoder), encoderKey(info.ecgEncoder));
    const std::string ecgEncoder = fmt::format("{} {}", encoderKey(info.ecgEncoder), info.recipe.maxEcgWidth);
    switch (block.kind) {
        case BlockKind::Ppg:
            return "ppg " + encoderKey(info.ppgEncoder);
        case BlockKind::PpgAlternative:
            return "alternative " + encoderKey(info.ppgEncoder);
        case BlockKind::Baseline:
            return "ppg " + encoderKey(block.baseline->spec());
        case BlockKind::MeanBeatEcg:
            if (retrieval.excluded.codes.empty() && retrieval.excluded.patches.empty())
                return fmt::format("mean beat {} {}", meanBeatKey(info), ecgEncoder);
            return fmt::format("mean beat {} {} {}", ecg, retrieval.excluded.codes, retrieval.excluded.patches);
        case BlockKind::TrueEcg:
            return "true ecg " + ecgEncoder;
        case BlockKind::Covariates:
            return {};
        case BlockKind::Coverage:
            return "coverage " + meanBeatKey(info);
        case BlockKind::PseudoEcg:
            break;
    }
    return fmt::format("ecg {} {} {} {} {} {} {}", ecg, block.candidates, retrieval.perSubject, retrieval.borrow,
                       retrieval.seed, retrieval.excluded.codes, retrieval.excluded.patches);
}

class TaskEmbedder {
public:
    TaskEmbedder(const Model& model, const Task& task, const FeatureRequest& request, Progress& progress)
        : model_(model), task_(task), request_(request), cache_(request.cache), progress_(progress) {
        for (const FeatureBlock& block : request.blocks)
            blockKeys_.push_back(blockKey(model, block, request.retrieval));
    }

    /// Calls `take`, from any thread, for each usable file.
    void run(const std::function<void(std::size_t, FileFeatures)>& take) {
        progress_.stage(msg("Embedding the recordings"));
        std::atomic<std::size_t> done = 0;
        std::atomic<std::size_t> unusable = 0;
        const auto embedOne = [&](std::size_t file) {
            try {
                take(file, embed(task_.files[file]));
            } catch (const UnusableFile& error) {
                if (++unusable <= mostFileWarnings) progress_.warn(msg("Left out: %1", error.message()));
            }
            progress_.report(++done, task_.files.size());
        };
        if (usesNetworks()) {
            for (std::size_t file = 0; file < task_.files.size(); ++file) embedOne(file);
        } else {
            parallelFor(task_.files.size(), embedOne);
        }
        if (unusable > mostFileWarnings)
            progress_.warn(msg("Recordings that could not be used: %1 of %2.", unusable.load(), task_.files.size()));
    }

private:
    /// Networks use all the cores on one file.
    bool usesNetworks() const {
        return model_.info().ppgEncoder.name != "builtin" || model_.info().ecgEncoder.name != "builtin" ||
               std::ranges::count(request_.blocks, BlockKind::Baseline, &FeatureBlock::kind) > 0;
    }

    Matrix cached(const std::string& key, const std::function<Matrix()>& compute) {
        if (std::optional<Matrix> found = cache_.find(key)) return std::move(*found);
        Matrix matrix = compute();
        try {
            if (!cacheFailed_) cache_.store(key, matrix);
        } catch (const Error& error) {
            if (request_.requireCache) throw;
            if (!cacheFailed_.exchange(true))
                progress_.warn(msg("Embeddings are not being cached: %1", error.message()));
        }
        return matrix;
    }

    /// Decoding a large file takes longer than all the rest of a cached run, so its digest is remembered for as long as
    /// its size and time stay the same. WFDB headers, whose samples lie elsewhere, are never that large.
    std::string digestOf(const TaskFile& file, FilePipeline& pipeline, Modality signal) {
        const auto decoded = [&] { return signal == Modality::Ppg ? pipeline.digest() : pipeline.ecgDigest(); };
        std::error_code error;
        const std::uintmax_t bytes = std::filesystem::file_size(file.path, error);
        if (error || bytes < slowFileBytes) return decoded();
        const std::string stamp = fmt::format(
            "digest {}\n{} {} {} {} {}\n{}", std::filesystem::absolute(file.path).string(), bytes,
            std::filesystem::last_write_time(file.path, error).time_since_epoch().count(), static_cast<int>(signal),
            static_cast<int>(task_.windowing.rows), task_.windowing.mostWindows, file.readSettings);
        const Matrix digits = cached(stamp, [&] {
            const std::string digest = decoded();
            return Matrix(Eigen::Map<const Eigen::RowVectorX<char>>(digest.data(), std::ssize(digest)).cast<float>());
        });
        return {digits.data(), digits.data() + digits.size()};
    }

    Matrix embedBlock(const TaskFile& file, FilePipeline& pipeline, const std::string& digest, std::size_t block) {
        const auto compute = [&] { return pipeline.embed(request_.blocks[block], request_.retrieval); };
        const BlockKind kind = request_.blocks[block].kind;
        if (kind == BlockKind::Covariates) return compute();
        if (kind != BlockKind::TrueEcg) return cached(digest + blockKeys_[block], compute);
        try {
            return cached(digest + digestOf(file, pipeline, Modality::Ecg) + blockKeys_[block], compute);
        } catch (const UnusableFile& error) {
            if (!ecgFailed_.exchange(true)) progress_.warn(msg("An ECG could not be used: %1", error.message()));
            return {};
        }
    }

    FileFeatures embed(const TaskFile& file) {
        FilePipeline pipeline(model_, file, task_.windowing, progress_);
        const std::string digest = digestOf(file, pipeline, Modality::Ppg);
        FileFeatures features;
        if (task_.windowing.rows != RowUnit::File)
            features.rows = cached(digest + " rows", [&] { return pipeline.rows(); });
        for (std::size_t block = 0; block < blockKeys_.size(); ++block) {
            progress_.checkCancelled();
            features.blocks.push_back(embedBlock(file, pipeline, digest, block));
        }
        return features;
    }

    const Model& model_;
    const Task& task_;
    const FeatureRequest& request_;
    EmbeddingCache cache_;
    Progress& progress_;
    std::vector<std::string> blockKeys_;
    std::atomic<bool> cacheFailed_ = false;
    std::atomic<bool> ecgFailed_ = false;
};

/// A row of a file's blocks.
struct RowSource {
    std::size_t file = 0;
    Index row = 0;
};

Matrix averagedRows(const std::vector<FileFeatures>& files, const std::vector<std::vector<RowSource>>& sources,
                    std::size_t block) {
    Index width = 0;
    for (const FileFeatures& file : files) {
        if (!file.blocks.empty()) width = std::max(width, file.blocks[block].cols());
    }
    Matrix rows = Matrix::Zero(std::ssize(sources), width);
    for (Index row = 0; row < rows.rows(); ++row) {
        for (const RowSource& source : sources[row]) {
            const Matrix& part = files[source.file].blocks[block];
            if (part.cols() > 0) rows.row(row) += part.row(source.row);
        }
        rows.row(row) /= static_cast<float>(sources[row].size());
    }
    return rows;
}

std::size_t spanOfRow(const FileFeatures& features, Index row) {
    return features.rows.size() == 0 ? 0 : std::lround(features.rows(row, 0));
}

std::string nameOfRow(const TaskFile& file, RowUnit unit, const FileFeatures& features, Index row) {
    if (unit == RowUnit::File) return file.row;
    if (unit == RowUnit::Span) return file.spanNames.at(spanOfRow(features, row));
    return fmt::format("{}@{:.1f}", file.row, features.rows(row, 1));
}

void warnOfWhatIsMissing(const Task& task, const FeatureRequest& request, const std::vector<FileFeatures>& files,
                         Progress& progress) {
    const std::size_t trueEcg =
        std::ranges::find(request.blocks, BlockKind::TrueEcg, &FeatureBlock::kind) - request.blocks.begin();
    std::size_t usable = 0;
    std::size_t withoutEcg = 0;
    std::size_t emptySpans = 0;
    for (std::size_t file = 0; file < files.size(); ++file) {
        const std::vector<Matrix>& blocks = files[file].blocks;
        if (blocks.empty()) continue;
        ++usable;
        if (trueEcg < blocks.size() && blocks[trueEcg].cols() == 0) ++withoutEcg;
        if (task.windowing.rows == RowUnit::Span) emptySpans += task.files[file].values.size() - blocks[0].rows();
    }
    if (emptySpans > 0)
        progress.warn(msg("Spans left out because they have no window with enough PPG signal: %1.", emptySpans));
    if (withoutEcg > 0 && withoutEcg < usable)
        progress.warn(
            msg("Recordings without an ECG, whose true-ECG features are zeros: %1 of %2.", withoutEcg, usable));
}

}  // namespace

TaskFeatures embedTask(const Model& model, const Task& task, const FeatureRequest& request, Progress& progress) {
    std::vector<FileFeatures> files(task.files.size());
    TaskEmbedder(model, task, request, progress).run([&](std::size_t file, FileFeatures features) {
        files[file] = std::move(features);
    });

    TaskFeatures result;
    std::map<std::string, int> subjectIndex;
    std::map<std::string, std::size_t> rowIndex;
    std::vector<std::vector<RowSource>> sources;
    for (std::size_t index = 0; index < files.size(); ++index) {
        const TaskFile& file = task.files[index];
        const FileFeatures& features = files[index];
        if (features.blocks.empty()) {
            ++result.unusableFiles;
            continue;
        }
        const auto [subject, newSubject] = subjectIndex.try_emplace(file.subject, result.subjects.size());
        if (newSubject) result.subjects.push_back(file.subject);
        for (Index row = 0; row < features.blocks[0].rows(); ++row) {
            const std::string name = nameOfRow(file, task.windowing.rows, features, row);
            const auto [place, newRow] = rowIndex.try_emplace(name, sources.size());
            if (newRow) {
                sources.emplace_back();
                result.rowNames.push_back(name);
                result.subjectOfRow.push_back(subject->second);
                result.values.push_back(file.values.at(spanOfRow(features, row)));
            }
            sources[place->second].push_back({index, row});
        }
    }
    if (sources.empty()) throw Error(msg("None of the recordings could be used. The warnings say why."));
    warnOfWhatIsMissing(task, request, files, progress);
    for (std::size_t block = 0; block < request.blocks.size(); ++block) {
        result.blocks.push_back(averagedRows(files, sources, block));
    }
    return result;
}

std::size_t cacheTask(const Model& model, const Task& task, const FeatureRequest& request, Progress& progress) {
    std::atomic<std::size_t> usable = 0;
    TaskEmbedder(model, task, request, progress).run([&](std::size_t, const FileFeatures&) { ++usable; });
    return usable;
}

}  // namespace p2evq
