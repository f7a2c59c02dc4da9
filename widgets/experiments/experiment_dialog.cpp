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
    layout->addLayout(form_);
    layout->addStretch();
    layout->addWidget(problem_);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(tr("Run"), QDialogButtonBox::AcceptRole)->setDefault(true);
    layout->addWidget(buttons);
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

}  // namespace p2evq
