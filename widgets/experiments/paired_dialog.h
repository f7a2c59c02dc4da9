#pragma once

#include "core/evaluation/retrieval/efficiency.h"
#include "widgets/experiments/experiment_dialog.h"

class QCheckBox;
class QLineEdit;

namespace p2evq {

class PathField;

/// Asks for the recordings of the fidelity or the efficiency experiment.
class PairedDialog : public ExperimentDialog {
    Q_OBJECT

public:
    PairedDialog(Experiment experiment, const EfficiencyOptions& start, const Model& model, QWidget* parent = nullptr);

    /// Fidelity uses only the `paired` part.
    EfficiencyOptions options() const;

protected:
    void check() const override;

private:
    PathField* path_;
    PathField* subjectTable_;
    QLineEdit* subjectPattern_;
    QLineEdit* channel_;
    QLineEdit* ecgChannel_;
    QCheckBox* heldOut_;
    QSpinBox* candidates_ = nullptr;
    QSpinBox* segments_ = nullptr;
    QSpinBox* seed_ = nullptr;
};

}  // namespace p2evq
