#pragma once

#include <QDialog>

#include "core/evaluation/runs/run.h"
#include "core/formats/import.h"

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLineEdit;
class QSpinBox;

namespace p2evq {

class Banner;

/// The frame of the dialogs that start an experiment: its purpose, a form, and what is wrong with the answers.
class ExperimentDialog : public QDialog {
    Q_OBJECT

public:
    /// Stays open and says why if check() throws.
    void accept() override;

protected:
    ExperimentDialog(Experiment experiment, const Model& model, QWidget* parent);

    /// Throws an Error for the first answer that cannot work.
    virtual void check() const = 0;

    /// `name` is the row's label and the accessible name.
    void addField(const QString& name, QWidget* field, const QString& help);
    QSpinBox* addNumber(const QString& name, int lowest, int highest, int value, const QString& help);
    QSpinBox* addCandidateCount(int value);
    QSpinBox* addSeed(std::uint64_t value);
    QLineEdit* addOptionalText(const QString& name, const std::string& text, const QString& help);
    QLineEdit* addChannel(const QString& name, const std::string& channel);
    /// Read it with rateOf().
    QDoubleSpinBox* addRate(std::optional<double> rateHz);
    static std::optional<double> rateOf(const QDoubleSpinBox& box);
    /// Read it with polarityOf().
    QComboBox* addPolarity(const QString& name, Polarity polarity);
    static Polarity polarityOf(const QComboBox& box);
    QFormLayout& form() { return *form_; }

private:
    QFormLayout* form_;
    Banner* problem_;
};

}  // namespace p2evq
