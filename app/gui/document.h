#pragma once

#include <QObject>

#include "app/gui/job_queue.h"
#include "core/formats/import.h"
#include "core/inference/analysis.h"
#include "widgets/common/score_lane.h"
#include "widgets/common/selection.h"
#include "widgets/common/token_colors.h"

namespace p2evq {

/// What is open, and what follows from it. The values are immutable and shared, so views and jobs may keep them.
///
/// A recording arrives in steps: recordingChanged (the raw signal), pulsesChanged, and, if a model is open,
/// analysisChanged. Every change analyses again off the GUI thread, and a result that is out of date is dropped. All
/// getters hold their new values before the first signal of a change is sent.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(JobQueue& jobs);

    /// Each of these four is null while there is none.
    const ModelPtr& model() const { return model_; }
    const std::shared_ptr<const Recording>& recording() const { return recording_; }
    /// The latest pulses, edits included. They need no model.
    const std::shared_ptr<const PulseTrack>& pulses() const { return pulses_; }
    /// Always of model() and recording(). After an edit or new retrieval options the old one stays until the new one
    /// is ready, so index its codes with its own pulses, and browse candidates with its own retrieval options.
    const std::shared_ptr<const Analysis>& analysis() const { return analysis_; }

    /// Those with which recording() was read.
    const ImportOptions& importOptions() const { return importOptions_; }
    const RetrievalOptions& retrieval() const { return retrieval_; }
    /// Whose enrolled ECG the analysis draws on; null for the population alone. It goes with the recording.
    const PersonPtr& person() const { return person_; }
    const TokenColors& tokenColors() const { return tokenColors_; }
    const std::vector<ScoreLane>& scoreLanes() const { return scoreLanes_; }
    /// Whether pulses or an analysis are on their way.
    bool busy() const;

    Selection& selection() { return selection_; }

    /// Features open files through the Workspace, which asks the guards first. Null closes. Another model resets
    /// retrieval() to its defaults; set exclusions from modelChanged, before the analysis starts.
    void setModel(ModelPtr model);
    void setRecording(std::shared_ptr<const Recording> recording, const ImportOptions& options = {});

    void setRetrieval(const RetrievalOptions& options);
    void setCandidateCount(int candidates);
    void setExclusions(const Exclusions& exclusions);
    void setPerson(PersonPtr person);

    /// Replaces the beats, which are in time order, and analyses again. pulses() changes at once. If it is still null,
    /// as when a case is reopened, these beats replace the ones that are about to be found.
    void setBeats(std::vector<Beat> beats);

    /// Adds the lane, or replaces the one with its title. Lanes go when the recording or the model does.
    void setScoreLane(ScoreLane lane);
    void removeScoreLane(const QString& title);

signals:
    void modelChanged();
    void recordingChanged();
    void pulsesChanged();
    void analysisChanged();
    void retrievalChanged();
    void scoreLanesChanged();
    void busyChanged();

private:
    void adoptPulses(PulseTrack pulses);
    void scheduleAnalysis();
    void startAnalysis();
    void updateBusy();

    JobQueue& jobs_;
    ModelPtr model_;
    std::shared_ptr<const Recording> recording_;
    std::shared_ptr<const PulseTrack> pulses_;
    std::shared_ptr<const Analysis> analysis_;
    std::optional<std::vector<Beat>> earlyBeats_;
    ImportOptions importOptions_;
    RetrievalOptions retrieval_;
    PersonPtr person_;
    TokenColors tokenColors_;
    std::vector<ScoreLane> scoreLanes_;
    Selection selection_;
    bool analysisScheduled_ = false;
    bool wasBusy_ = false;
};

}  // namespace p2evq
