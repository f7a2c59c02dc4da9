#pragma once

#include "core/evaluation/probing/probing.h"
#include "widgets/experiments/experiment_dialog.h"

class QCheckBox;
class QLabel;

namespace p2evq {

class PathField;

/// Asks for the task and the split of a comparison, the controls or the candidates experiment.
class ProbeDialog : public ExperimentDialog {
    Q_OBJECT

public:
    /// It starts from `start`, whose baselines are those on offer. The task, the encoders left out, and each data set's
    /// files and split are remembered between sessions.
    ProbeDialog(ProbingOptions start, const Model& model, QWidget* parent = nullptr);

    ProbingOptions options() const;

protected:
    void check() const override;

private:
    void addTaskFields();
    void addSplitFields();
    void addFeatureFields();
    void showRelevantFields();
    void restoreDataSet();
    void remember() const;
    std::string taskName() const;
    SplitKind splitKind() const;

    ProbingOptions start_;
    QString dataSetGroup_;  ///< In the settings, of the data set whose answers are shown.
    QComboBox* task_ = nullptr;
    PathField* folder_ = nullptr;
    PathField* table_ = nullptr;
    QLabel* layoutHint_ = nullptr;
    PathField* offsets_ = nullptr;
    PathField* subjectTable_ = nullptr;
    QLineEdit* positive_ = nullptr;
    QLineEdit* channel_ = nullptr;
    QLineEdit* ecgChannel_ = nullptr;
    QDoubleSpinBox* rate_ = nullptr;
    QComboBox* polarity_ = nullptr;
    QSpinBox* mostWindows_ = nullptr;
    QComboBox* split_ = nullptr;
    QSpinBox* folds_ = nullptr;
    PathField* splitFile_ = nullptr;
    QSpinBox* testPercent_ = nullptr;
    QSpinBox* candidates_ = nullptr;
    QLineEdit* counts_ = nullptr;
    std::vector<QCheckBox*> baselines_;
    PathField* ownBaseline_ = nullptr;
    QComboBox* resample_ = nullptr;
    QSpinBox* seed_ = nullptr;
    QComboBox* labels_ = nullptr;
};

}  // namespace p2evq
