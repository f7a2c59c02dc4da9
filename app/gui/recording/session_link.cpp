#include "app/gui/recording/session_link.h"

#include <QScopedValueRollback>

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
    connect(&document_, &Document::timeRequested, this, [this](double seconds) { session_.selectNear(seconds); });
    connect(&document_.selection(), &Selection::beatChanged, this, &SessionLink::receiveBeat);
    connect(&document_.selection(), &Selection::tokenChanged, this, &SessionLink::receiveToken);
    connect(&jobs_, &JobQueue::ended, this, &SessionLink::runWaiting);
    connect(&session_, &CaseSession::editsChanged, this, &SessionLink::applyEdits);
    connect(&session_, &CaseSession::lagChanged, this, &SessionLink::compare);
    connect(&session_, &CaseSession::selectionChanged, this, &SessionLink::sendSelection);
    connect(&session_.window(), &TimeWindow::changed, this, &SessionLink::preview);
}

void SessionLink::forgetRequests() {
    for (JobId* job : {&inspectionJob_, &previewJob_, &comparisonJob_}) jobs_.cancel(std::exchange(*job, 0));
    requested_.reset();
    previewedSeconds_ = {};
}

void SessionLink::startRecording() {
    forgetRequests();
    detected_.reset();
    session_.reset(document_.recording() ? document_.recording()->ppg.signal.durationSeconds() : 0);
    for (const std::function<void()>& action : std::exchange(waiting_, {})) action();
}

void SessionLink::applyEdits() {
    editPending_ = true;
    if (detected_) document_.setBeats(editedBeats(*detected_, session_.scene().work.edits));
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
    const bool previewed = !analysis && coming && previewedSeconds_.second > 0;
    if (!document_.pulses() || previewed) return;
    if (analysis && document_.busy() && analysis->pulses.beats != document_.pulses()->beats) {
        jobs_.cancel(std::exchange(inspectionJob_, 0));  // It would take the selection back to before the edit.
        requested_.reset();
        return;
    }
    InspectionSource source{document_.recording(), document_.pulses(), nullptr, nullptr};
    if (analysis) source = {document_.recording(), {analysis, &analysis->pulses}, document_.model(), analysis};
    if (std::exchange(requested_, source.pulses) == source.pulses) return;

    const auto work = [source, previous = session_.scene().inspection,
                       lag = session_.scene().chosenLagSeconds](Progress& progress) {
        const InspectionPtr inspection = inspect(source, previous, progress);
        const std::optional<double> estimate = inspection->estimatedLagSeconds;
        return std::pair(inspection,
                         estimate ? compareWithTrueEcg(*inspection, lag.value_or(*estimate), progress) : nullptr);
    };
    jobs_.cancel(inspectionJob_);
    inspectionJob_ = jobs_.start(Lane::Interactive, tr("Preparing the traces"), this, work, [this](const auto& result) {
        jobs_.cancel(previewJob_);
        editPending_ = false;
        session_.setInspection(result.first, result.second, document_.tokenColors());
        compare();
    });
}

void SessionLink::preview() {
    const TraceScene& scene = session_.scene();
    const bool whole = scene.inspection && !scene.inspection->preview;
    if (whole || !document_.model() || session_.window().durationSeconds() < previewFromSeconds) return;
    const TimeAxis& visible = session_.window().axis();
    const double start = visible.startSeconds;
    const double end = std::min(visible.endSeconds(), start + longestPreviewSeconds);
    if (start >= previewedSeconds_.first && end <= previewedSeconds_.second) return;
    previewedSeconds_ = {start - previewMarginSeconds, end + 2 * previewMarginSeconds};
    const auto work = [model = document_.model(), recording = document_.recording(), retrieval = document_.retrieval(),
                       span = previewedSeconds_](Progress& progress) {
        return inspectPreview(model, recording, retrieval, span.first, span.second, progress);
    };
    jobs_.cancel(previewJob_);
    previewJob_ = jobs_.start(
        Lane::Interactive, tr("Analysing the visible span"), this, work,
        [this](const InspectionPtr& inspection) {
            session_.setInspection(inspection, nullptr, document_.tokenColors());
        },
        [](const std::exception_ptr& /*failure*/) {});  // The whole analysis meets the same failure, and reports it.
}

void SessionLink::compare() {
    const TraceScene& scene = session_.scene();
    jobs_.cancel(std::exchange(comparisonJob_, 0));
    if (!scene.comparable() || (scene.comparison && scene.comparison->agreement.lagSeconds == scene.lagSeconds()))
        return;
    comparisonJob_ = jobs_.start(
        Lane::Interactive, tr("Comparing with the true ECG"), this,
        [inspection = scene.inspection, lag = scene.lagSeconds()](Progress& progress) {
            return compareWithTrueEcg(*inspection, lag, progress);
        },
        [this](const ComparisonPtr& comparison) { session_.setComparison(comparison); });
}

void SessionLink::whenCurrent(std::function<void()> action) {
    waiting_.push_back(std::move(action));
    runWaiting();
}

void SessionLink::runWaiting() {
    if (document_.busy() || jobs_.isActive(inspectionJob_) || jobs_.isActive(comparisonJob_)) return;
    for (const std::function<void()>& action : std::exchange(waiting_, {})) action();
}

const PulseTrack* SessionLink::documentPulses() const {
    return document_.analysis() ? &document_.analysis()->pulses : document_.pulses().get();
}

/// The Document may be one analysis ahead of the session, so the selection travels as a time.
void SessionLink::sendSelection() {
    if (exchangingSelection_ || documentPulses() == nullptr || !session_.scene().inspection) return;
    const QScopedValueRollback exchanging(exchangingSelection_, true);
    const std::optional<double> seconds = session_.selectedSeconds();
    if (const auto beat = seconds ? nearestBeat(documentPulses()->beats, *seconds) : std::nullopt) {
        document_.selectBeat(*beat);
    } else {
        document_.selection().clearBeat();
    }
}

void SessionLink::receiveBeat() {
    // While an edit is being analysed, the Document reselects by the beats from before it.
    const std::optional<std::size_t> beat = document_.selection().beat();
    if (exchangingSelection_ || editPending_ || !beat || documentPulses() == nullptr) return;
    const QScopedValueRollback exchanging(exchangingSelection_, true);
    const double seconds = documentPulses()->beats.at(*beat).peakSeconds;
    if (seconds != session_.selectedSeconds()) session_.selectNear(seconds, session_.scene().inspection != nullptr);
}

void SessionLink::receiveToken() {
    const Selection& selection = document_.selection();
    if (exchangingSelection_ || selection.beat() || !selection.token()) return;
    const QScopedValueRollback exchanging(exchangingSelection_, true);
    session_.markToken(*selection.token());
}

}  // namespace p2evq
