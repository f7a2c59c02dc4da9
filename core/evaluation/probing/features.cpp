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
    Matrix windows;
};

std::string encoderKey(const EncoderSpec& spec) {
    return fmt::format("{} {} {} {}", spec.name, spec.sha256, spec.seed,
                       Sha256().add(spec.kernels.data(), spec.kernels.size()).hex());
}

std::string blockKey(const Model& model, const FeatureBlock& block, const RetrievalOptions& retrieval) {
    const ModelInfo& info = model.info();
    const std::string ecg =
        fmt::format("{} {} {} {}", info.id, info.recipe.name, encoderKey(info.ppgEncoder), encoderKey(info.ecgEncoder));
    switch (block.kind) {
        case BlockKind::Ppg:
            return "ppg " + encoderKey(info.ppgEncoder);
        case BlockKind::PpgAlternative:
            return "alternative " + encoderKey(info.ppgEncoder);
        case BlockKind::Baseline:
            return "ppg " + encoderKey(block.baseline->spec());
        case BlockKind::MeanBeatEcg:
            return fmt::format("mean beat {} {} {}", ecg, retrieval.excluded.codes, retrieval.excluded.patches);
        case BlockKind::Coverage:
            return "coverage " + ecg;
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
    std::string digestOf(const TaskFile& file, FilePipeline& pipeline) {
        std::error_code error;
        const std::uintmax_t bytes = std::filesystem::file_size(file.path, error);
        if (error || bytes < slowFileBytes) return pipeline.digest();
        const std::string stamp =
            fmt::format("digest {}\n{} {} {}\n{}", std::filesystem::absolute(file.path).string(), bytes,
                        std::filesystem::last_write_time(file.path, error).time_since_epoch().count(), task_.windowRows,
                        file.readSettings);
        const Matrix digits = cached(stamp, [&] {
            const std::string digest = pipeline.digest();
            return Matrix(Eigen::Map<const Eigen::RowVectorX<char>>(digest.data(), std::ssize(digest)).cast<float>());
        });
        return {digits.data(), digits.data() + digits.size()};
    }

    FileFeatures embed(const TaskFile& file) {
        FilePipeline pipeline(model_, file, task_.windowRows, progress_);
        const std::string digest = digestOf(file, pipeline);
        FileFeatures features;
        if (task_.windowRows) features.windows = cached(digest + " windows", [&] { return pipeline.windows(); });
        for (std::size_t block = 0; block < blockKeys_.size(); ++block) {
            progress_.checkCancelled();
            features.blocks.push_back(cached(digest + blockKeys_[block], [&] {
                return pipeline.embed(request_.blocks[block], request_.retrieval);
            }));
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
};

/// A row of a file's blocks.
struct RowSource {
    std::size_t file = 0;
    Index row = 0;
};

Matrix averagedRows(const std::vector<FileFeatures>& files, const std::vector<std::vector<RowSource>>& sources,
                    std::size_t block) {
    Matrix rows = Matrix::Zero(std::ssize(sources), files[sources[0][0].file].blocks[block].cols());
    for (Index row = 0; row < rows.rows(); ++row) {
        for (const RowSource& source : sources[row]) rows.row(row) += files[source.file].blocks[block].row(source.row);
        rows.row(row) /= static_cast<float>(sources[row].size());
    }
    return rows;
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
            const std::string name =
                task.windowRows ? fmt::format("{}@{:.1f}", file.row, features.windows(row, 1)) : file.row;
            const auto [place, newRow] = rowIndex.try_emplace(name, sources.size());
            if (newRow) {
                sources.emplace_back();
                result.rowNames.push_back(name);
                result.subjectOfRow.push_back(subject->second);
                result.values.push_back(file.values.at(task.windowRows ? std::lround(features.windows(row, 0)) : 0));
            }
            sources[place->second].push_back({index, row});
        }
    }
    if (sources.empty()) throw Error(msg("None of the recordings could be used. The warnings say why."));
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
