#include "core/study/batch.h"

#include <fstream>

#include "core/audit/audit_file.h"
#include "core/base/hdf5_file.h"
#include "core/cases/export.h"
#include "core/inference/windows.h"
#include "core/study/input_index.h"
#include "core/study/study_files.h"
#include "core/study/study_table.h"

namespace p2evq {

namespace fs = std::filesystem;

namespace {

void makeResultFolder(const fs::path& folder) {
    std::error_code error;
    fs::create_directories(folder, error);
    if (error) throw Error(msg("The folder %1 cannot be made: %2. Choose another place.", folder, error.message()));
}

std::vector<float> meanOfWindows(const Matrix& windows) {
    if (windows.rows() == 0) return {};
    const Vector mean = windows.cast<double>().colwise().mean().cast<float>();
    return {mean.data(), mean.data() + mean.size()};
}

/// 0 for a file that is missing.
std::vector<std::uintmax_t> bytesOfExport(const fs::path& result) {
    std::vector<std::uintmax_t> sizes;
    for (const fs::path& file : filesOfExport(result)) {
        std::error_code missing;
        const std::uintmax_t size = fs::file_size(file, missing);
        sizes.push_back(missing ? 0 : size);
    }
    return sizes;
}

/// Marks the result's files as a batch's and as unfinished, and clears away what a killed run left of them.
void claimResult(const fs::path& result) {
    makeResultFolder(claimOfResult(result).parent_path());
    std::error_code ignored;
    const bool finishedBefore = fs::remove(recordOfResult(result), ignored);
    for (const fs::path& file : filesOfExport(result)) {
        if (file.empty()) continue;
        if (fs::exists(claimOfResult(file), ignored)) {
            if (!finishedBefore) removeAbandonedWrites(file);
            // The export refuses a signal file that has no header, since it may be somebody else's.
            if (file != result && !fs::exists(result, ignored)) fs::remove(file, ignored);
        } else if (file == result || !fs::exists(file, ignored)) {
            std::ofstream(claimOfResult(file)).close();
        }
    }
}

/// A table that is saved line by line.
class TableWriter {
public:
    TableWriter(const fs::path& path, const std::string& header)
        : path_(path), write_(path), out_(write_.temporaryPath(), std::ios::binary) {
        add(header);
    }
    void add(const std::string& line) { out_ << line << '\n'; }
    void commit() {
        out_.close();
        if (!out_) throw Error(msg("%1 cannot be saved: %2.", path_, std::generic_category().message(errno)));
        write_.commit();
    }

private:
    fs::path path_;
    SafeWrite write_;
    std::ofstream out_;
};

class Batch : public Survey {
public:
    Batch(const ModelPtr& model, const BatchOptions& options, Paths listed, const Paths& others, Progress& progress)
        : Survey(model, options.survey, std::move(listed)),
          options_(options),
          names_(resultNames(options.survey.corpus.paths, files(), '.' + options.format)) {
        inputs_.add(others);
        for (const fs::path& file : files()) {
            progress.checkCancelled();
            inputs_.add(filesOfRecording(file));
        }
    }

    BatchResult runAll(Progress& progress) {
        prepareFolder(progress);
        if (options_.embeddings || options_.format == "h5") model().encoder(Modality::Ecg, progress);
        run(progress);
        progress.stage(msg("Saving %1", summaryFileName));
        writeTables(progress);
        return result_;
    }

private:
    fs::path resultPath(std::size_t file, std::size_t segment) const {
        return options_.folder / resultOfSegment(names_[file], segment);
    }

    void prepareFolder(const Progress& progress) const {
        const fs::path& folder = options_.folder;
        inputs_.requireSafe({folder});
        std::error_code ignored;
        if (fs::exists(folder, ignored) && !fs::is_directory(folder, ignored))
            throw Error(msg("%1 is a file. Name a folder for the results.", folder));
        const Paths tables{folder / summaryFileName, options_.embeddings ? folder / embeddingsFileName : fs::path()};
        inputs_.requireSafe(tables);
        for (std::size_t file = 0; file < files().size(); ++file) {
            progress.checkCancelled();
            inputs_.requireSafe(filesOfExport(resultPath(file, 0)));
        }
        makeResultFolder(folder);
        requireSafeOutputs(tables, {});
    }

    fs::path recordPath(std::size_t file, std::size_t segment) const override {
        return recordOfResult(resultPath(file, segment));
    }

    bool isReusable(std::size_t file, const RecordingSummary& summary) const override {
        return (summary.pooled || !options_.embeddings) &&
               summary.resultBytes == bytesOfExport(resultPath(file, summary.segment));
    }

    void save(std::size_t file, const Recording& recording, const Analysis& analysis, RecordingSummary& summary,
              Progress& progress) override {
        const fs::path path = resultPath(file, summary.segment);
        inputs_.requireSafe(filesOfExport(path));
        claimResult(path);
        exportAnalysis(path, model(), recording, analysis, progress);
        summary.resultBytes = bytesOfExport(path);
        if (options_.format == "h5") {
            // Reading them back costs next to nothing, and a later run that asks for the table need not embed again.
            const Hdf5Reader result(path);
            summary.ppgEmbedding = meanOfWindows(result.readMatrix("windows/ppg_embedding"));
            summary.ecgEmbedding = meanOfWindows(result.readMatrix("windows/ecg_embedding"));
        } else if (options_.embeddings) {
            const WindowEmbeddings windows = embedWindows(model(), recording, analysis, progress);
            summary.ppgEmbedding = meanOfWindows(windows.ppg);
            summary.ecgEmbedding = meanOfWindows(windows.ecg);
        }
        summary.pooled = options_.format == "h5" || options_.embeddings;
    }

    void finish(std::size_t file, RecordingSummary summary, bool reused, const Message& unkept,
                Progress& progress) override {
        const std::lock_guard lock(mutex_);
        if (!unkept.empty() && !summary.failed()) summary.error.english = unkept.english();
        if (summary.failed()) {
            ++result_.failed;
            progress.warn(causeOf(summary));
        } else {
            ++(reused ? result_.unchanged : result_.analysed);
        }
        if (!unkept.empty()) unkept_[{file, summary.segment}] = std::move(summary);
    }

    /// Most causes name the file themselves.
    static Message causeOf(const RecordingSummary& summary) {
        const std::string& cause = summary.error.english;
        if (summary.segmentCount > 1) return msg("%1, segment %2: %3", summary.file, summary.segment, cause);
        return cause.find(summary.file.string()) != std::string::npos ? Message(cause)
                                                                      : msg("%1: %2", summary.file, cause);
    }

    /// Reading all the other shards' files would undo the sharing of work, so their times must do.
    bool isFinishedElsewhere(std::size_t file, const RecordingSummary& summary) const {
        std::error_code ignored;
        const fs::file_time_type made = fs::last_write_time(recordPath(file, summary.segment), ignored);
        return (!summary.analysed || isReusable(file, summary)) &&
               std::ranges::none_of(filesOfRecording(files()[file]),
                                    [&](const fs::path& part) { return fs::last_write_time(part, ignored) > made; });
    }

    /// From the records, one at a time, so that memory does not grow with the study. Returns how many files lack one.
    std::size_t forEachFinished(const std::function<void(RecordingSummary&)>& visitRow, Progress& progress) const {
        std::size_t waiting = 0;
        for (std::size_t file = 0; file < files().size(); ++file) {
            bool whole = true;
            for (std::size_t segment = 0, count = 1; segment < count; ++segment) {
                progress.report(static_cast<double>(file), static_cast<double>(files().size()));
                const auto unkept = unkept_.find({file, segment});
                std::optional<RecordingSummary> summary =
                    unkept != unkept_.end() ? std::optional(unkept->second) : recall(file, segment);
                if (!summary || (!options_.survey.shard.owns(file) && !isFinishedElsewhere(file, *summary))) {
                    whole = false;
                    continue;
                }
                if (segment == 0) count = summary->segmentCount;
                if (summary->analysed) summary->result = resultOfSegment(names_[file], segment);
                visitRow(*summary);
            }
            waiting += whole ? 0 : 1;
        }
        return waiting;
    }

    void writeTables(Progress& progress) {
        SubjectSpellings spellings;
        const auto joinSubject = [&](RecordingSummary& summary) {
            if (!summary.subject.empty()) summary.subject = spellings.join(summary.subject, progress);
        };
        std::size_t ppgWidth = 0;
        std::size_t ecgWidth = 0;
        TableWriter table(options_.folder / summaryFileName, summaryHeader());
        result_.waiting = forEachFinished(
            [&](RecordingSummary& summary) {
                joinSubject(summary);
                ppgWidth = std::max(ppgWidth, summary.ppgEmbedding.size());
                ecgWidth = std::max(ecgWidth, summary.ecgEmbedding.size());
                table.add(summaryLine(summary, model().info().findings));
            },
            progress);
        table.commit();
        if (!options_.embeddings) return;
        TableWriter embeddings(options_.folder / embeddingsFileName, embeddingHeader(ppgWidth, ecgWidth));
        forEachFinished(
            [&](RecordingSummary& summary) {
                joinSubject(summary);
                embeddings.add(embeddingLine(summary, ppgWidth, ecgWidth));
            },
            progress);
        embeddings.commit();
    }

    const BatchOptions& options_;
    Paths names_;
    InputIndex inputs_;
    std::mutex mutex_;
    BatchResult result_;
    std::map<std::pair<std::size_t, std::size_t>, RecordingSummary> unkept_;  ///< By file and segment.
};

}  // namespace

BatchResult runBatch(const ModelPtr& model, const BatchOptions& options, Progress& progress) {
    const CorpusOptions& corpus = options.survey.corpus;
    Paths others = filesOf(*model);
    others.push_back(corpus.subjectTable);
    if (options.survey.person) std::ranges::copy(options.survey.person->files, std::back_inserter(others));
    Paths files = listStudy(corpus.paths, others, progress);
    if (files.empty()) {
        throw Error(msg("No recordings were found. Folders are searched for these files: %1", recordingPatterns()));
    }
    return Batch(model, options, std::move(files), others, progress).runAll(progress);
}

}  // namespace p2evq
