#pragma once

#include "core/evaluation/retrieval/efficiency.h"
#include "widgets/experiments/experiment_dialog.h"

class QCheckBox;

namespace p2evq {

class PathField;
class PathList;

/// Asks for the recordings of the fidelity or the efficiency experiment.
class PairedDialog : public ExperimentDialog {
    Q_OBJECT

public:
    /// If `start` names no recordings, it offers the folder in which the model's held-out subjects should be.
    PairedDialog(Experiment experiment, const EfficiencyOptions& start, const Model& model, QWidget* parent = nullptr);

    /// Fidelity uses only the `paired` part.
    EfficiencyOptions options() const;

protected:
    void check() const override;

private:
    PathList* paths_;
    QCheckBox* heldOut_;
    PathField* subjectTable_;
    QLineEdit* subjectPattern_ = nullptr;
    QLineEdit* channel_ = nullptr;
    QComboBox* polarity_ = nullptr;
    QLineEdit* ecgChannel_ = nullptr;
    QComboBox* ecgPolarity_ = nullptr;
    QDoubleSpinBox* rate_ = nullptr;
    QSpinBox* candidates_ = nullptr;
    QSpinBox* segments_ = nullptr;
    QSpinBox* enrol_ = nullptr;
    QCheckBox* ecgAlone_ = nullptr;
    QSpinBox* seed_ = nullptr;
};

}  // namespace p2evq
