#include "app/gui/document.h"

#include <algorithm>

namespace p2evq {

Document::Document(JobQueue& jobs) : jobs_(jobs) {
    connect(&jobs_, &JobQueue::ended, this, &Document::updateBusy);
}

bool Document::busy() const {
    return analysisScheduled_ || jobs_.isActive(Topic::Pulses) || jobs_.isActive(Topic::Analysis);
}

void Document::setModel(ModelPtr model) {
    if (model == model_) return;
    selection_.forgetToken();
    const bool same = model && model_ && model->info().id == model_->info().id && model->path() == model_->path();
    model_ = std::move(model);
    analysis_.reset();
    if (!same) {
        retrieval_ = model_ ? model_->defaultRetrieval() : RetrievalOptions();
        tokenColors_ = model_ ? TokenColors(model_->codebook()) : TokenColors();
        scoreLanes_.clear();
    }
    scheduleAnalysis();
    emit modelChanged();
    emit retrievalChanged();
    emit analysisChanged();
    emit scoreLanesChanged();
}

void Document::setRecording(std::shared_ptr<const Recording> recording, const ImportOptions& options) {
    selection_.goTo(0, 0);
    selection_.follow(nullptr, nullptr);
    jobs_.drop(Topic::Pulses);
    recording_ = std::move(recording);
    importOptions_ = options;
    pulses_.reset();
    analysis_.reset();
    earlyBeats_.reset();
    person_.reset();
    scoreLanes_.clear();
    if (recording_) {
        jobs_.supersede(
            Topic::Pulses, tr("Finding pulses"), this,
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

void Document::setPerson(PersonPtr person) {
    if (person == person_) return;
    person_ = std::move(person);
    scheduleAnalysis();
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

void Document::adoptPulses(PulseTrack pulses) {
    pulses_ = std::make_shared<const PulseTrack>(std::move(pulses));
    selection_.follow(pulses_, analysis_);
    scheduleAnalysis();
    emit pulsesChanged();
}

/// Waits for the event loop, so that several changes in a row cost one analysis.
void Document::scheduleAnalysis() {
    jobs_.drop(Topic::Analysis);
    if (std::exchange(analysisScheduled_, true)) return;
    QTimer::singleShot(0, this, [this] {
        analysisScheduled_ = false;
        if (model_ && pulses_) startAnalysis();
        updateBusy();
    });
}

void Document::startAnalysis() {
    const auto work = [model = model_, recording = recording_, pulses = pulses_, previous = analysis_,
                       retrieval = retrieval_, person = person_](Progress& progress) {
        if (previous && previous->pulses.beats == pulses->beats)
            return reanalyse(*model, *recording, *previous, retrieval, person, progress);
        return analyse(*model, *recording, *pulses, retrieval, person, progress);
    };
    const auto adopt = [this](std::shared_ptr<const Analysis> analysis) {
        analysis_ = std::move(analysis);
        selection_.follow(pulses_, analysis_);
        emit analysisChanged();
    };
    jobs_.supersede(
        Topic::Analysis, tr("Retrieving the pseudo-ECG"), this, work,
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
