#include "app/gui/study/study_session.h"

#include <QApplication>

#include "app/common/folders.h"
#include "app/gui/import/remembered_answers.h"
#include "core/model/model_file.h"
#include "core/study/study_files.h"
#include "core/study/survey.h"
#include "widgets/common/text.h"

namespace p2evq {
namespace {

constexpr int collectSummariesMs = 300;
/// Verdicts and changes of C come in bursts, and each would start the whole study again.
constexpr int surveyAfterChangeMs = 1500;

struct ListedStudy {
    Paths files;
    Paths inputs;
    ReviewFile review;
};

ListedStudy listFolder(const std::filesystem::path& folder, const std::filesystem::path& spareFolder,
                       Progress& progress) {
    ListedStudy study{listStudy({folder}, {}, progress), {}, ReviewFile(folder, spareFolder)};
    std::erase_if(study.files, [](const auto& file) { return file.extension() == ".h5" && isModelFile(file); });
    if (study.files.empty()) {
        throw Error(msg("%1 holds no recordings. It was searched for these files: %2", folder, recordingPatterns()));
    }
    study.inputs = {study.review.path()};
    for (const std::filesystem::path& file : study.files) {
        progress.checkCancelled();
        std::ranges::copy(filesOfRecording(file), std::back_inserter(study.inputs));
    }
    return study;
}

}  // namespace

StudySession::StudySession(Workspace& workspace) : workspace_(workspace) {
    const Document& document = workspace.document();
    due_.setSingleShot(true);
    connect(&due_, &QTimer::timeout, this, &StudySession::startSurvey);
    connect(&collecting_, &QTimer::timeout, this, &StudySession::collect);
    connect(&document, &Document::modelChanged, this, [this, &document] {
        stopSurvey();
        worklist_.setModelFindings(document.model() ? std::optional(document.model()->info().findings) : std::nullopt);
        scheduleSurvey(0);
    });
    connect(&document, &Document::retrievalChanged, this, [this] {
        // A new model brings its audit along, which need not delay the first survey.
        if (!due_.isActive() || due_.interval() > 0) scheduleSurvey(surveyAfterChangeMs);
    });
    connect(&document, &Document::recordingChanged, this, &StudySession::followAnswers);
    connect(qApp, &QApplication::applicationStateChanged, this, [this](Qt::ApplicationState state) {
        if (state == Qt::ApplicationActive && isOpen()) readReview();
    });
}

void StudySession::open(const std::filesystem::path& folder) {
    const std::filesystem::path real = std::filesystem::canonical(folder);
    workspace_.showError({});
    workspace_.jobs().supersede(
        Topic::StudyFolder, tr("Opening %1").arg(toQString(real.filename())), this,
        [real, spareFolder = dataFolder() / "reviews"](Progress& progress) {
            return listFolder(real, spareFolder, progress);
        },
        [this, real](ListedStudy study) {
            const bool again = real == worklist_.folder();
            stopSurvey();
            files_ = std::move(study.files);
            review_ = std::move(study.review);
            worklist_.setStudy(real, files_);
            readReview();
            workspace_.addFilesInUse(study.inputs);
            workspace_.addRecentFile(real);
            emit studyChanged(again);
            startSurvey();
        });
}

void StudySession::close() {
    workspace_.jobs().drop(Topic::StudyFolder);
    stopSurvey();
    files_.clear();
    review_.reset();
    worklist_.setStudy({}, {});
    readReview();
    emit studyChanged(false);
}

void StudySession::stopSurvey() {
    workspace_.jobs().drop(Topic::Study);
    due_.stop();
    collecting_.stop();
    inbox_.reset();
}

void StudySession::scheduleSurvey(int delayMs) {
    if (!isOpen()) return;
    stopSurvey();
    worklist_.outdateSummaries();
    due_.start(delayMs);
}

void StudySession::startSurvey() {
    const Document& document = workspace_.document();
    if (!isOpen() || !document.model()) return;
    SurveyOptions options;
    options.retrieval = document.retrieval();
    options.answersFor = rememberedAnswers;
    options.translate = [](const Message& message) { return toQString(message).toStdString(); };
    options.language = tr("Analysing the study").toStdString();  // Any translated text tells the languages apart.
    inbox_ = std::make_shared<Inbox>();
    collecting_.start(collectSummariesMs);
    workspace_.jobs().supersede(
        Topic::Study, tr("Analysing the study"), this,
        [model = document.model(), options, files = files_, cache = cacheFolder() / "studies",
         inbox = inbox_](Progress& progress) {
            const auto deliver = [&inbox](RecordingSummary summary) {
                const std::lock_guard lock(inbox->mutex);
                inbox->summaries.push_back(std::move(summary));
            };
            surveyStudy(model, options, files, cache, deliver, progress);
        },
        [this] { collect(); });
}

void StudySession::collect() {
    if (!inbox_) return;
    if (!workspace_.jobs().isActive(Topic::Study)) collecting_.stop();
    std::vector<RecordingSummary> summaries;
    {
        const std::lock_guard lock(inbox_->mutex);
        summaries.swap(inbox_->summaries);
    }
    if (!summaries.empty()) worklist_.addSummaries(std::move(summaries), chosen_);
}

/// Answers that the user gave for one file, and chose to keep, hold for all of its shape.
void StudySession::followAnswers() {
    const StudyRow* row = openRow();
    if (row == nullptr || row->summary.shape.empty() || !rememberedAnswers(row->summary.shape)) return;
    const RecordingSummary& summary = row->summary;
    const Recording& recording = *workspace_.document().recording();
    const bool readAlike = summary.ppgChannel == recording.ppg.name && summary.rateHz == recording.ppg.signal.rateHz &&
                           summary.ppgInverted == recording.ppg.inverted &&
                           summary.ecgChannel == (recording.ecg ? recording.ecg->name : "");
    if (!readAlike) scheduleSurvey(0);
}

const StudyRow* StudySession::openRow() const {
    const auto& recording = workspace_.document().recording();
    if (!isOpen() || !recording || recording->path.empty()) return nullptr;
    const auto rowAt = [&](const std::filesystem::path& path) {
        const auto row = worklist_.rows().find(reviewKeyOf(worklist_.folder(), path, recording->segment));
        return row == worklist_.rows().end() ? nullptr : &row->second;
    };
    if (const StudyRow* row = rowAt(recording->path)) return row;
    std::error_code ignored;
    return rowAt(std::filesystem::canonical(recording->path.parent_path(), ignored) / recording->path.filename());
}

void StudySession::openRecording(const StudyRow& row, std::optional<double> atSeconds) {
    if (&row == openRow()) {
        workspace_.jobs().drop(Topic::Recording);
        return atSeconds ? workspace_.showTime(*atSeconds) : workspace_.showTab(Tab::Recording);
    }
    RecordingRequest request{.path = row.summary.file, .atSeconds = atSeconds, .addToRecent = false};
    if (row.key.segment > 0) {
        request.options = rememberedAnswers(row.summary.shape).value_or(ImportOptions());
        request.options->segment = row.key.segment;
    }
    workspace_.openRecording(request);
}

void StudySession::mark(const ReviewKey& key, const std::function<void(ReviewMark&)>& change) {
    if (!review_) return;
    try {
        worklist_.setReview(review_->update(key, change));
    } catch (const Error&) {
        readReview();
        throw;
    }
    if (!problem_.isEmpty()) readReview();
}

std::filesystem::path StudySession::spareReviewPath() const {
    return review_ && !review_->isInStudy() ? review_->path() : std::filesystem::path();
}

void StudySession::readReview() {
    problem_.clear();
    try {
        if (review_) worklist_.setReview(review_->read());
    } catch (const Error& error) {
        problem_ = toQString(error.message());
    }
    emit problemChanged();
}

std::filesystem::path StudySession::setReviewAside() {
    std::filesystem::path aside = review_ ? review_->setAside() : std::filesystem::path();
    readReview();
    return aside;
}

}  // namespace p2evq
