#include "app/gui/recording/session_link.h"

#include "widgets/common/text.h"

namespace p2evq {
namespace {

/// Shorter recordings are analysed whole before a preview would have been of use.
constexpr double previewFromSeconds = 30 * 60;
constexpr double longestPreviewSeconds = 5 * 60;
constexpr double previewMarginSeconds = 30;

}  // namespace

SessionLink::SessionLink(Workspace& workspace, CaseSession& session)
    : document_(workspace.document()), jobs_(workspace.jobs()), session_(session) {
    connect(&document_, &Document::recordingChanged, this, &SessionLink::startRecording);
    connect(&document_, &Document::modelChanged, this, [this] {
        forgetRequests();
        session_.setInspection(nullptr, nullptr, {});
    });
    connect(&document_, &Document::pulsesChanged, this, [this] {
        if (detected_ || !document_.pulses()) return;
        detected_ = document_.pulses();
        if (!session_.scene().work.edits.empty()) applyEdits();
    });
    for (const auto change : {&Document::pulsesChanged, &Document::analysisChanged, &Document::busyChanged}) {
        connect(&document_, change, this, &SessionLink::refresh);
    }
    connect(&document_, &Document::scoreLanesChanged, this, [this] { session_.setScoreLanes(document_.scoreLanes()); });
    connect(&jobs_, &JobQueue::ended, this, &SessionLink::runWaiting);
    connect(&session_, &CaseSession::editsChanged, this, &SessionLink::applyEdits);
    connect(&session_, &CaseSession::workChanged, this, &SessionLink::applyPerson);
    connect(&session_, &CaseSession::lagChanged, this, &SessionLink::compare);
    connect(&session_, &CaseSession::selectionChanged, this, &SessionLink::loadDetail);
    connect(&session_.window(), &TimeWindow::changed, this, &SessionLink::preview);
}

void SessionLink::forgetRequests() {
    for (const Topic topic : {Topic::Inspection, Topic::Preview, Topic::Comparison}) jobs_.drop(topic);
    requested_.reset();
    whole_.reset();
    previewed_ = {};
}

void SessionLink::startRecording() {
    forgetRequests();
    detected_.reset();
    session_.reset(document_.recording() ? document_.recording()->ppg.signal.durationSeconds() : 0);
    for (const std::function<void()>& action : std::exchange(waiting_, {})) action();
}

void SessionLink::applyEdits() {
    if (detected_) document_.setBeats(editedBeats(*detected_, session_.scene().work.edits));
}

void SessionLink::applyPerson() {
    if (document_.person() == session_.scene().work.person) return;
    document_.setPerson(session_.scene().work.person);
    jobs_.drop(Topic::Preview);
    previewed_ = {};
    preview();
}

void SessionLink::refresh() {
    if (!document_.recording()) return;
    const bool coming = document_.busy() || document_.analysis();
    session_.setAbsence(!document_.pulses() && coming ? tr("Finding pulses…")
                        : !document_.model()          ? tr("Open or train a model to see tokens and a pseudo-ECG.")
                        : coming                      ? tr("Retrieving the pseudo-ECG…")
                                 : tr("The analysis did not finish. Open the recording again to retry."));
    preview();
    const std::shared_ptr<const Analysis>& analysis = document_.analysis();
    const bool previewed = !analysis && coming && previewed_.endSeconds > 0;
    if (!document_.pulses() || previewed) return;
    if (analysis && document_.busy() && analysis->pulses.beats != document_.pulses()->beats) {
        jobs_.drop(Topic::Inspection);  // It would show the beats from before the edit.
        requested_.reset();
        return;
    }
    InspectionSource source{document_.recording(), document_.pulses(), nullptr, nullptr};
    if (analysis) source = {document_.recording(), {analysis, &analysis->pulses}, document_.model(), analysis};
    if (std::exchange(requested_, source.pulses) == source.pulses) return;

    const auto work = [source, previous = whole_, lag = session_.scene().chosenLagSeconds](Progress& progress) {
        const InspectionPtr inspection = inspect(source, previous, progress);
        const std::optional<double> estimate = inspection->estimatedLagSeconds;
        return std::pair(inspection,
                         estimate ? compareWithTrueEcg(*inspection, lag.value_or(*estimate), progress) : nullptr);
    };
    jobs_.supersede(Topic::Inspection, tr("Preparing the traces"), this, work, [this](const auto& result) {
        jobs_.drop(Topic::Preview);
        whole_ = result.first;
        session_.setInspection(result.first, result.second, document_.tokenColors());
        compare();
    });
}

void SessionLink::preview() {
    const TraceScene& scene = session_.scene();
    const bool outdated = scene.analysed() && scene.inspection->analysis->person() != document_.person();
    const bool whole = scene.inspection && !scene.inspection->preview && !outdated;
    if (whole || !document_.model() || session_.window().durationSeconds() < previewFromSeconds) return;
    const TimeAxis& visible = session_.window().axis();
    const double start = visible.startSeconds;
    const double end = std::min(visible.endSeconds(), start + longestPreviewSeconds);
    if (start >= previewed_.startSeconds && end <= previewed_.endSeconds) return;
    previewed_ = {start - previewMarginSeconds, end + 2 * previewMarginSeconds};
    const auto work = [model = document_.model(), recording = document_.recording(), retrieval = document_.retrieval(),
                       person = document_.person(), span = previewed_](Progress& progress) {
        return inspectPreview(model, recording, retrieval, person, span, progress);
    };
    jobs_.supersede(
        Topic::Preview, tr("Analysing the visible span"), this, work,
        [this](const InspectionPtr& inspection) {
            session_.setInspection(inspection, nullptr, document_.tokenColors());
        },
        [](const std::exception_ptr& /*failure*/) {});  // The whole analysis meets the same failure, and reports it.
}

void SessionLink::compare() {
    const TraceScene& scene = session_.scene();
    jobs_.drop(Topic::Comparison);
    if (!scene.comparable() || (scene.comparison && scene.comparison->agreement.lagSeconds == scene.lagSeconds()))
        return;
    jobs_.supersede(
        Topic::Comparison, tr("Comparing with the true ECG"), this,
        [inspection = scene.inspection, lag = scene.lagSeconds()](Progress& progress) {
            return compareWithTrueEcg(*inspection, lag, progress);
        },
        [this](const ComparisonPtr& comparison) { session_.setComparison(comparison); });
}

void SessionLink::loadDetail() {
    const TraceScene& scene = session_.scene();
    if (!scene.selectedBeat || !scene.analysed()) {
        jobs_.drop(Topic::BeatDetail);
        emit session_.detailArrived({}, {});
        return;
    }
    jobs_.supersede(
        Topic::BeatDetail, tr("Retrieving candidates"), this,
        [inspection = scene.inspection, beat = *scene.selectedBeat](Progress&) {
            return detailOfBeat(*inspection, beat);
        },
        [this](const BeatDetail& detail) { emit session_.detailArrived(detail, {}); },
        [this](const std::exception_ptr& failure) { emit session_.detailArrived({}, failureText(failure)); });
}

void SessionLink::whenCurrent(std::function<void()> action) {
    waiting_.push_back(std::move(action));
    runWaiting();
}

void SessionLink::runWaiting() {
    if (document_.busy() || jobs_.isActive(Topic::Inspection) || jobs_.isActive(Topic::Comparison)) return;
    for (const std::function<void()>& action : std::exchange(waiting_, {})) action();
}

}  // namespace p2evq
