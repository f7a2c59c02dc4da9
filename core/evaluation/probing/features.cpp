#include "core/evaluation/probing/features.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "core/base/parallel.h"
#include "core/base/sha256.h"
#include "core/inference/windows.h"

namespace p2evq {
namespace {

constexpr double probeWindowSeconds = windowSamples / modelRateHz;
constexpr std::size_t mostFileWarnings = 8;
constexpr std::uintmax_t slowFileBytes = 1'000'000;

/// The file is at fault, not the model or the machine.
class UnusableFile : public Error {
    using Error::Error;
};

struct FileFeatures {
    std::vector<Matrix> blocks;  ///< One row for each window, or one row of their mean.
    Matrix windows;              ///< [windows, 2]: the span and the start in seconds.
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
            return "mean beat " + ecg;
        case BlockKind::Coverage:
            return "coverage " + ecg;
        case BlockKind::PseudoEcg:
            break;
    }
    return fmt::format("ecg {} {} {} {} {} {} {}", ecg, block.candidates, retrieval.perSubject, retrieval.borrow,
                       retrieval.seed, retrieval.excluded.codes, retrieval.excluded.patches);
}

/// One file on its way through the pipeline. Each step runs once, and only if something needs it.
class FilePipeline {
public:
    FilePipeline(const Model& model, const TaskFile& file, bool windowRows, const Progress& parent)
        : model_(model), file_(file), windowRows_(windowRows), progress_(parent) {}

    /// The SHA-256 of the decoded signal, so that a moved or converted file keeps its embeddings.
    std::string digest() {
        const TaskSignal& content = signal();
        return Sha256()
            .add(content.ppg.samples.data(), content.ppg.samples.size())
            .add(&content.ppg.rateHz, 1)
            .add(content.spans.data(), content.spans.size())
            .add(windowRows_ ? "windows" : "mean")
            .hex();
    }

    Matrix windows() {
        Matrix table(std::ssize(starts()), 2);
        for (Index row = 0; row < table.rows(); ++row) {
            table.row(row) << (windowRows_ ? spanOfWindow_[row] : 0.0F), static_cast<float>(starts_[row]);
        }
        return table;
    }

    Matrix embed(const FeatureBlock& block, const RetrievalOptions& retrieval) {
        const Matrix rows = embedEachWindow(block, retrieval);
        if (!rows.allFinite()) throw UnusableFile(msg("%1 gives embeddings that are not finite.", file_.path));
        return windowRows_ ? rows : Matrix(rows.cast<double>().colwise().mean().cast<float>());
    }

private:
    const TaskSignal& signal() {
        try {
            if (!signal_) signal_ = file_.read(progress_);
        } catch (const Error& error) {
            throw UnusableFile(error.message());
        }
        return *signal_;
    }

    const PulseTrack& pulses() {
        if (!pulses_) pulses_ = detectPulses(signal().ppg, progress_);
        return *pulses_;
    }

    const std::vector<BeatCode>& codes() {
        if (!codes_) codes_ = tokenise(model_, pulses(), progress_);
        return *codes_;
    }

    const std::vector<double>& starts() {
        if (!starts_.empty()) return starts_;
        if (!windowRows_) starts_ = windowStarts(pulses(), probeWindowSeconds);
        const std::vector<TimeSpan>& spans = signal().spans;
        for (std::size_t span = 0; span < spans.size(); ++span) {
            const double end = std::min(spans[span].endSeconds, signal().ppg.durationSeconds()) + 1e-6;
            for (double start = spans[span].startSeconds; start + probeWindowSeconds <= end;
                 start += probeWindowSeconds) {
                if (start < 0) continue;
                starts_.push_back(start);
                spanOfWindow_.push_back(static_cast<float>(span));
            }
        }
        if (starts_.empty()) throw UnusableFile(msg("%1 has no window with enough PPG signal.", file_.path));
        return starts_;
    }

    Matrix coverage() {
        const std::vector<float> samples = synthesiseMeanBeat(model_, pulses(), codes()).samples;
        Matrix shares(std::ssize(starts()), 1);
        for (Index row = 0; row < shares.rows(); ++row) {
            const auto first = std::min<std::size_t>(std::lround(starts_[row] * modelRateHz), samples.size());
            const auto window =
                std::span(samples).subspan(first, std::min<std::size_t>(windowSamples, samples.size() - first));
            const auto drawn = std::ranges::count_if(window, [](float value) { return !std::isnan(value); });
            shares(row, 0) = window.empty() ? 0 : static_cast<float>(drawn) / static_cast<float>(window.size());
        }
        return shares;
    }

    Matrix embedEachWindow(const FeatureBlock& block, RetrievalOptions retrieval) {
        const Signal& ppg = signal().ppg;
        switch (block.kind) {
            case BlockKind::Ppg:
                return embedPpg(model_.encoder(Modality::Ppg, progress_), ppg, starts(), progress_);
            case BlockKind::Baseline:
                return embedPpg(*block.baseline, ppg, starts(), progress_);
            case BlockKind::PpgAlternative:
                return model_.encoder(Modality::Ppg, progress_)
                    .embedAlternative(cutWindows(ppg.samples, ppg.rateHz, starts()), progress_);
            case BlockKind::MeanBeatEcg:
                return embedPseudoEcg(model_, synthesiseMeanBeat(model_, pulses(), codes()), starts(), progress_);
            case BlockKind::Coverage:
                return coverage();
            case BlockKind::PseudoEcg:
                break;
        }
        retrieval.candidates = block.candidates;
        return embedPseudoEcg(model_, synthesise(model_, pulses(), codes(), retrieval, progress_), starts(), progress_);
    }

    const Model& model_;
    const TaskFile& file_;
    bool windowRows_;
    QuietProgress progress_;
    std::optional<TaskSignal> signal_;
    std::optional<PulseTrack> pulses_;
    std::optional<std::vector<BeatCode>> codes_;
    std::vector<double> starts_;
    std::vector<float> spanOfWindow_;
};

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
