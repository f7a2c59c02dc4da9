#include "widgets/experiments/experiment_dialog.h"

#include <QtWidgets>

#include "widgets/common/banner.h"
#include "widgets/common/text.h"
#include "widgets/experiments/experiments_view.h"

namespace p2evq {

ExperimentDialog::ExperimentDialog(Experiment experiment, const Model& model, QWidget* parent)
    : QDialog(parent), form_(new QFormLayout), problem_(new Banner(Banner::Kind::Error)) {
    setWindowTitle(toQString(describe(experiment)));
    setMinimumWidth(620);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(hintLabel(experimentPurpose(experiment)));
    layout->addSpacing(layout->spacing());
    layout->addLayout(form_);
    layout->addStretch(1);
    layout->addWidget(problem_);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    layout->addWidget(buttons);
    // A button becomes the default only once it is inside the dialog.
    buttons->addButton(tr("Run"), QDialogButtonBox::AcceptRole)->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &ExperimentDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    form_->addRow(tr("Model"), plainLabel(toQString(model.path().filename())));
}

void ExperimentDialog::accept() {
    try {
        check();
        QDialog::accept();
    } catch (const std::exception&) {
        problem_->setText(failureText(std::current_exception()));
    }
}

void ExperimentDialog::addField(const QString& name, QWidget* field, const QString& help) {
    describeWidget(field, name, help);
    form_->addRow(qobject_cast<QCheckBox*>(field) != nullptr ? QString() : name, field);
}

QSpinBox* ExperimentDialog::addNumber(const QString& name, int lowest, int highest, int value, const QString& help) {
    auto* box = new QSpinBox;
    box->setRange(lowest, highest);
    box->setValue(value);
    addField(name, box, help);
    return box;
}

QSpinBox* ExperimentDialog::addCandidateCount(int value) {
    return addNumber(tr("Candidates"), 1, 100'000, value, tr("C: how many ECG patches are averaged for each beat."));
}

QSpinBox* ExperimentDialog::addSeed(std::uint64_t value) {
    return addNumber(tr("Seed"), 0, std::numeric_limits<int>::max(), static_cast<int>(value),
                     tr("The same seed makes the same random choices."));
}

QLineEdit* ExperimentDialog::addOptionalText(const QString& name, const std::string& text, const QString& help) {
    auto* edit = new QLineEdit(toQString(text));
    edit->setPlaceholderText(tr("Automatic"));
    addField(name, edit, help);
    return edit;
}

QLineEdit* ExperimentDialog::addChannel(const QString& name, const std::string& channel) {
    return addOptionalText(name, channel, tr("Its name in the files."));
}

QDoubleSpinBox* ExperimentDialog::addRate(std::optional<double> rateHz) {
    auto* box = new QDoubleSpinBox;
    box->setRange(0, 100'000);
    box->setDecimals(3);
    box->setSpecialValueText(tr("Automatic"));
    box->setValue(rateHz.value_or(0));
    addField(tr("Sampling rate, Hz"), box, tr("Needed only for files that do not state it."));
    return box;
}

std::optional<double> ExperimentDialog::rateOf(const QDoubleSpinBox& box) {
    return box.value() > 0 ? std::optional(box.value()) : std::nullopt;
}

QComboBox* ExperimentDialog::addPolarity(const QString& name, Polarity polarity) {
    auto* box = new QComboBox;
    box->addItems({tr("Detect in each file"), tr("Upright in all files"), tr("Upside down in all files")});
    box->setCurrentIndex(static_cast<int>(polarity));
    addField(name, box, tr("State it if one device made all the files: detection can err on noisy ones."));
    return box;
}

Polarity ExperimentDialog::polarityOf(const QComboBox& box) {
    return static_cast<Polarity>(box.currentIndex());
}

}  // namespace p2evq
