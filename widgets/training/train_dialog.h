#pragma once

#include <QDialog>

#include "core/training/training.h"

class QComboBox;
class QDoubleSpinBox;
class QLineEdit;
class QSpinBox;
class QTabWidget;

namespace p2evq {

class Banner;
class ExplainedForm;
class PathField;
class PathList;

/// Collects the options of a training job. It is accepted only with options that pass validate(), and after the user
/// has agreed to replace or resume what is at the output path. It opens with the options last accepted, also after a
/// restart, because resuming needs the same ones.
class TrainDialog : public QDialog {
    Q_OBJECT

public:
    explicit TrainDialog(EncoderContext context, QWidget* parent = nullptr);

    TrainOptions options() const;
    void accept() override;

private:
    struct EncoderFields {
        QComboBox* name = nullptr;
        PathField* weights = nullptr;
    };

    ExplainedForm* addPage(const QString& title);
    void buildDataPage();
    void buildSettingsPage();
    void buildEncodersPage();
    void buildFilesPage();
    EncoderFields addEncoderFields(ExplainedForm& form, Modality modality);
    /// Names a field for the settings.
    template <class Field>
    Field* remembered(const char* key, Field* field);
    void restoreFields();
    void storeFields() const;
    QString findProblem() const;
    bool settleOutput();

    EncoderContext context_;
    QTabWidget* pages_;
    Banner* problem_;
    QList<QWidget*> remembered_;
    PathList* data_ = nullptr;
    PathField* output_ = nullptr;
    QComboBox* recipe_ = nullptr;
    QSpinBox* codes_ = nullptr;
    QSpinBox* epochs_ = nullptr;
    QSpinBox* holdout_ = nullptr;
    QSpinBox* seed_ = nullptr;
    QSpinBox* simulated_ = nullptr;
    EncoderFields ppgEncoder_;
    EncoderFields ecgEncoder_;
    QLineEdit* subjectPattern_ = nullptr;
    PathField* subjectTable_ = nullptr;
    QLineEdit* ppgChannel_ = nullptr;
    QLineEdit* ecgChannel_ = nullptr;
    QDoubleSpinBox* rate_ = nullptr;
    QComboBox* ppgPolarity_ = nullptr;
    QComboBox* ecgPolarity_ = nullptr;
    bool resume_ = false;
};

}  // namespace p2evq
