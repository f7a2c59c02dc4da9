#include "core/study/survey.h"

#include <fmt/format.h>

#include <deque>

#include "core/base/parallel.h"
#include "core/base/sha256.h"
#include "core/base/version.h"
#include "core/cases/enrolment.h"
#include "core/formats/import_session.h"
#include "core/formats/strings.h"

namespace p2evq {

namespace fs = std::filesystem;

namespace {

std::string importText(const ImportOptions& options) {
    return fmt::format("{}\n{}\n{} {} {} {}\n", options.channel, options.ecgChannel, options.rateHz.value_or(0),
                       nameOf(options.polarity), nameOf(options.ecgPolarity), options.segment);
}

std::string settingsDigest(const ModelInfo& info, const SurveyOptions& options) {
    const RetrievalOptions& retrieval = options.retrieval;
    std::string text = fmt::format("{} {} {} {} {}\n", engineDigest(), productVersion(), info.id, info.recipe.name,
                                   withholdsSubjects(info));
    for (const EncoderSpec* encoder : {&info.ppgEncoder, &info.ecgEncoder})
        text += fmt::format("{} {} {}\n", encoder->name, encoder->sha256, encoder->seed);
    text += fmt::format("{} {} {} {}\n", retrieval.candidates, retrieval.perSubject, retrieval.borrow, retrieval.seed);
    for (const Token token : retrieval.excluded.codes) text += fmt::format("c{}", token);
    for (const PatchId patch : retrieval.excluded.patches) text += fmt::format("p{}", patch);
    text += fmt::format("\n{}\n{}\n", options.language, options.person ? options.person->id : "");
    return Sha256().add(text).add(importText(options.corpus.import)).hex();
}

/// By content, so that a study may be copied or moved. Whether a companion may be missing is for its reader to say.
std::string contentDigest(const fs::path& file, Progress& progress) {
    Sha256 digest;
    for (const fs::path& part : filesOfRecording(file)) {
        std::error_code ignored;
        digest.add(part.filename().string()).add("\n");
        if (fs::is_regular_file(part, ignored)) digest.add(sha256OfFile(part, progress));
    }
    return digest.hex();
}

class CachedSurvey : public Survey {
public:
    CachedSurvey(const ModelPtr& model, const SurveyOptions& options, const Paths& files, fs::path folder,
                 std::function<void(RecordingSummary)> deliver)
        : Survey(model, options, files), folder_(std::move(folder)), deliver_(std::move(deliver)) {}

private:
    fs::path recordPath(std::size_t file, std::size_t segment) const override {
        return folder_ / Sha256().add(fmt::format("{}\n{}", fs::absolute(files()[file]).string(), segment)).hex();
    }
    void finish(std::size_t /*file*/, RecordingSummary summary, bool /*reused*/, const Message& unkept,
                Progress& progress) override {
        if (!unkept.empty() && !warned_.test_and_set()) progress.warn(unkept);
        deliver_(std::move(summary));
    }

    fs::path folder_;
    std::function<void(RecordingSummary)> deliver_;
    std::atomic_flag warned_ = {};
};

}  // namespace

/// It is opened only once a segment has to be analysed.
struct Survey::OpenFile {
    std::size_t index = 0;
    std::string content = {};
    std::size_t segmentCount = 1;
    std::shared_ptr<ImportSession> session = {};
    std::mutex opening = {};
    std::atomic<std::size_t> segmentsDone = 1;
};

Survey::Survey(ModelPtr model, SurveyOptions options, Paths files)
    : model_(std::move(model)),
      options_(std::move(options)),
      files_(std::move(files)),
      subjects_(options_.corpus.subjectPattern, options_.corpus.subjectTable, files_),
      memorySubjects_(model_->info()),
      settings_(settingsDigest(model_->info(), options_)) {}

void Survey::run(Progress& progress) {
    subjects_.reportUnusedRows(files_, progress);
    // Missing weights are no fault of a recording, and must stop the job.
    model_->encoder(Modality::Ppg, progress);
    std::vector<std::size_t> owned;
    for (std::size_t file = 0; file < files_.size(); ++file) {
        if (options_.shard.owns(file)) owned.push_back(file);
    }

    // Only its first segment tells how many a file has.
    std::deque<OpenFile> segmented;
    std::mutex segmentedMutex;
    std::atomic<std::size_t> done = 0;
    progress.stage(msg("Analysing recordings"));
    parallelFor(owned.size(), [&](std::size_t i) {
        OpenFile file{.index = owned[i]};
        if (const std::size_t count = visit(file, 0, progress); count > 1) {
            const std::lock_guard lock(segmentedMutex);
            OpenFile& later = segmented.emplace_back();
            later.index = file.index;
            later.content = file.content;
            later.segmentCount = count;
        }
        progress.report(static_cast<double>(++done), static_cast<double>(owned.size()));
    });

    std::vector<std::pair<OpenFile*, std::size_t>> segments;
    for (OpenFile& file : segmented) {
        for (std::size_t segment = 1; segment < file.segmentCount; ++segment) segments.emplace_back(&file, segment);
    }
    if (segments.empty()) return;
    done = 0;
    progress.stage(msg("Analysing further segments"));
    parallelFor(segments.size(), [&](std::size_t i) {
        OpenFile& file = *segments[i].first;
        visit(file, segments[i].second, progress);
        if (++file.segmentsDone == file.segmentCount) file.session.reset();
        progress.report(static_cast<double>(++done), static_cast<double>(segments.size()));
    });
}

std::size_t Survey::visit(OpenFile& file, std::size_t segment, Progress& progress) {
    progress.checkCancelled();
    QuietProgress quiet(progress);
    const fs::path& path = files_[file.index];
    SummaryRecord record{settings_, {}, {}};
    RecordingSummary& summary = record.summary;
    summary.segment = segment;
    summary.segmentCount = file.segmentCount;
    bool reused = false;
    const auto fail = [&](const Message& cause) {
        RecordingSummary failure;
        failure.segment = segment;
        failure.segmentCount = summary.segmentCount;
        failure.shape = summary.shape;
        failure.error = worded(cause);
        summary = std::move(failure);
    };
    try {
        if (segment == 0) file.content = contentDigest(path, quiet);
        std::optional<SummaryRecord> old = findRecord(recordPath(file.index, segment));
        reused = old && old->settings == settings_ && old->summary.analysed &&
                 old->source == sourceDigest(file, old->summary) && isReusable(file.index, old->summary);
        if (reused) {
            summary = std::move(old->summary);
        } else {
            analyseSegment(file, summary, progress);
        }
    } catch (const Error& error) {
        fail(error.message());
    } catch (const std::bad_alloc&) {
        fail(msg("%1 does not fit into this computer's memory.", path));
    } catch (const Cancelled&) {
        throw;
    } catch (const std::exception& error) {
        fail(msg("%1: %2", path, error.what()));
    }

    Message unkept;
    try {
        record.source = sourceDigest(file, summary);
        if (!reused) saveRecord(recordPath(file.index, segment), record);
    } catch (const Error& error) {
        unkept = error.message();
    }
    identify(file.index, summary);
    const std::size_t count = summary.segmentCount;
    finish(file.index, std::move(summary), reused, unkept, progress);
    return count;
}

void Survey::analyseSegment(OpenFile& file, RecordingSummary& summary, Progress& parent) {
    QuietProgress progress(parent);
    {
        const std::lock_guard lock(file.opening);
        if (!file.session) file.session = std::make_shared<ImportSession>(files_[file.index], progress);
    }
    summary.shape = file.session->shape();
    summary.segmentCount = std::max(summary.segmentCount, file.session->info().segmentCount);
    const auto recording =
        std::make_shared<const Recording>(file.session->read(importFor(summary.shape, summary.segment), progress));
    summary.segmentCount = recording->segmentCount;
    if (summary.segment == 0) file.session.reset();  // It may hold all samples a second time.

    const auto analysis =
        std::make_shared<const Analysis>(analyse(*model_, *recording, detectPulses(recording->ppg.signal, progress),
                                                 options_.retrieval, options_.person, progress));
    summarise(model_, recording, analysis, summary, progress);
    for (const Message& note : recording->notes) summary.notes.push_back(worded(note));
    if (options_.person) {
        for (const Message& mismatch : personMismatches(*options_.person, *recording)) {
            summary.notes.push_back(worded(mismatch));
            parent.warn(msg("%1: %2", recording->path, mismatch));
        }
    }
    save(file.index, *recording, *analysis, summary, progress);
}

ImportOptions Survey::importFor(const std::string& shape, std::size_t segment) const {
    ImportOptions options = options_.corpus.import;
    if (options_.answersFor) options = options_.answersFor(shape).value_or(options);
    options.segment = segment;
    return options;
}

std::string Survey::sourceDigest(const OpenFile& file, const RecordingSummary& summary) const {
    return Sha256().add(file.content).add(importText(importFor(summary.shape, summary.segment))).hex();
}

Worded Survey::worded(const Message& message) const {
    return {message.english(), options_.translate ? options_.translate(message) : std::string()};
}

std::optional<RecordingSummary> Survey::recall(std::size_t file, std::size_t segment) const {
    std::optional<SummaryRecord> record = findRecord(recordPath(file, segment));
    if (!record || record->settings != settings_) return std::nullopt;
    identify(file, record->summary);
    return std::move(record->summary);
}

void Survey::identify(std::size_t file, RecordingSummary& summary) const {
    summary.file = files_[file];
    Recording recording;
    recording.path = summary.file;
    recording.name = summary.name;
    recording.subject = summary.subject;
    const bool told = !options_.corpus.subjectPattern.empty() || !options_.corpus.subjectTable.empty();
    if (!summary.analysed && !told) return;  // The file may name a subject that could not be read.
    try {
        summary.subject = asUtf8(subjects_.of(recording));
    } catch (const Error& error) {
        if (!summary.failed()) summary.error = worded(error.message());
    }
    if (!withholdsSubjects(model_->info()))
        summary.seenInTraining = memorySubjects_.holds(summary.subject, summary.file);
}

void surveyStudy(const ModelPtr& model, const SurveyOptions& options, const Paths& files, const fs::path& cacheFolder,
                 const std::function<void(RecordingSummary)>& deliver, Progress& progress) {
    CachedSurvey(model, options, files, cacheFolder, deliver).run(progress);
}

}  // namespace p2evq
