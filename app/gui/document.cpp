#include "app/gui/document.h"

#include <algorithm>

namespace p2evq {
namespace {

/// An edit moves a beat by less than this; a beat farther away is another one.
constexpr double sameBeatSeconds = 0.25;

}  // namespace

Document::Document(JobQueue& jobs) : jobs_(jobs) {
    connect(&jobs_, &JobQueue::ended, this, &Document::updateBusy);
}

bool Document::busy() const {
    return analysisScheduled_ || jobs_.isActive(detectionJob_) || jobs_.isActive(analysisJob_);
}

void Document::selectBeat(std::size_t beat) {
    if (shownPulses() == nullptr || beat >= shownPulses()->beats.size()) return;
    selection_.selectBeat(beat, analysis_ ? std::optional(analysis_->codes.at(beat).token) : std::nullopt);
}

void Document::setModel(ModelPtr model) {
    if (model == model_) return;
    const std::optional<double> selected = selectedSeconds();
    const bool same = model && model_ && model->info().id == model_->info().id && model->path() == model_->path();
    model_ = std::move(model);
    analysis_.reset();
    if (!same) {
        retrieval_ = model_ ? model_->defaultRetrieval() : RetrievalOptions();
        tokenColors_ = model_ ? TokenColors(model_->codebook()) : TokenColors();
        scoreLanes_.clear();
    }
    {
        // Views must not hear of the selection while they still hold the old model, nor find an old token after.
        const QSignalBlocker quiet(selection_);
        selection_.clear();
    }
    scheduleAnalysis();
    emit modelChanged();
    emit retrievalChanged();
    emit analysisChanged();
    emit scoreLanesChanged();
    emit selection_.beatChanged();
    emit selection_.tokenChanged();
    emit selection_.candidateChanged();
    emit selection_.changed();
    reselect(selected);
}

void Document::setRecording(std::shared_ptr<const Recording> recording, const ImportOptions& options) {
    selection_.clearBeat();
    jobs_.cancel(std::exchange(detectionJob_, 0));
    recording_ = std::move(recording);
    importOptions_ = options;
    pulses_.reset();
    analysis_.reset();
    earlyBeats_.reset();
    scoreLanes_.clear();
    if (recording_) {
        detectionJob_ = jobs_.start(
            Lane::Interactive, tr("Finding pulses"), this,
            [source = recording_](Progress& progress) { return detectPulses(source->ppg.signal, progress); },
            [this](PulseTrack pulses) {
                if (earlyBeats_) pulses.beats = *std::exchange(earlyBeats_, {});
                adoptPulses(std::move(pulses));
            });
    }
    scheduleAnalysis();
    emit recordingChanged();
    emit pulsesChanged();
    emit analysisChanged();
    emit scoreLanesChanged();
}

void Document::setRetrieval(const RetrievalOptions& options) {
    if (options == retrieval_) return;
    retrieval_ = options;
    scheduleAnalysis();
    emit retrievalChanged();
}

void Document::setCandidateCount(int candidates) {
    RetrievalOptions options = retrieval_;
    options.candidates = candidates;
    setRetrieval(options);
}

void Document::setExclusions(const Exclusions& exclusions) {
    RetrievalOptions options = retrieval_;
    options.excluded = exclusions;
    setRetrieval(options);
}

void Document::setBeats(std::vector<Beat> beats) {
    if (pulses_) {
        adoptPulses({pulses_->ppg, std::move(beats), pulses_->stretches});
    } else {
        earlyBeats_ = std::move(beats);
    }
}

void Document::setScoreLane(ScoreLane lane) {
    std::erase_if(scoreLanes_, [&](const ScoreLane& other) { return other.title == lane.title; });
    scoreLanes_.push_back(std::move(lane));
    emit scoreLanesChanged();
}

void Document::removeScoreLane(const QString& title) {
    std::erase_if(scoreLanes_, [title](const ScoreLane& lane) { return lane.title == title; });
    emit scoreLanesChanged();
}

const PulseTrack* Document::shownPulses() const {
    return analysis_ ? &analysis_->pulses : pulses_.get();
}

std::optional<double> Document::selectedSeconds() const {
    const auto beat = selection_.beat();
    if (!beat || shownPulses() == nullptr || *beat >= shownPulses()->beats.size()) return {};
    return shownPulses()->beats[*beat].peakSeconds;
}

void Document::reselect(std::optional<double> seconds) {
    if (!seconds || shownPulses() == nullptr) return;
    const std::vector<Beat>& beats = shownPulses()->beats;
    const auto distance = [&](const Beat& beat) { return std::abs(beat.peakSeconds - *seconds); };
    const auto nearest = std::ranges::min_element(beats, {}, distance);
    if (nearest != beats.end() && distance(*nearest) < sameBeatSeconds) {
        selectBeat(nearest - beats.begin());
    } else {
        selection_.clearBeat();
    }
}

void Document::adoptPulses(PulseTrack pulses) {
    const std::optional<double> selected = analysis_ ? std::nullopt : selectedSeconds();
    if (!analysis_ && selection_.beat() >= pulses.beats.size()) selection_.clearBeat();
    const auto beat = selection_.beat();
    pulses_ = std::make_shared<const PulseTrack>(std::move(pulses));
    scheduleAnalysis();
    emit pulsesChanged();
    if (!selection_.beat() || selection_.beat() == beat) reselect(selected);
}

/// Waits for the event loop, so that several changes in a row cost one analysis.
void Document::scheduleAnalysis() {
    jobs_.cancel(std::exchange(analysisJob_, 0));
    if (std::exchange(analysisScheduled_, true)) return;
    QTimer::singleShot(0, this, [this] {
        analysisScheduled_ = false;
        if (model_ && pulses_) startAnalysis();
        updateBusy();
    });
}

void Document::startAnalysis() {
    const auto work = [model = model_, pulses = pulses_, previous = analysis_,
                       retrieval = retrieval_](Progress& progress) -> Analysis {
        if (!previous || previous->pulses.beats != pulses->beats) return analyse(*model, *pulses, retrieval, progress);
        return {*pulses, previous->codes, retrieval, synthesise(*model, *pulses, previous->codes, retrieval, progress)};
    };
    const auto adopt = [this](std::shared_ptr<const Analysis> analysis) {
        const std::optional<double> selected = selectedSeconds();
        if (selection_.beat() >= (analysis ? analysis->pulses : *pulses_).beats.size()) selection_.clearBeat();
        const auto beat = selection_.beat();
        analysis_ = std::move(analysis);
        emit analysisChanged();
        if (selection_.beat() == beat) reselect(selected);  // Unless a view has just chosen another.
    };
    analysisJob_ = jobs_.start(
        Lane::Interactive, tr("Retrieving the pseudo-ECG"), this, work,
        [adopt](Analysis analysis) { adopt(std::make_shared<const Analysis>(std::move(analysis))); },
        [this, adopt](const std::exception_ptr& failure) {
            adopt(nullptr);  // The old trace would pass for the result of the new settings.
            emit jobs_.unhandledFailure(failure);
        });
}

void Document::updateBusy() {
    if (std::exchange(wasBusy_, busy()) != busy()) emit busyChanged();
}

}  // namespace p2evq
