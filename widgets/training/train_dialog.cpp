#include "widgets/training/train_dialog.h"

#include <QtWidgets>

#include "core/weights/weights_search.h"
#include "widgets/common/banner.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/explained_form.h"
#include "widgets/common/path_field.h"
#include "widgets/common/text.h"
#include "widgets/training/path_list.h"

namespace p2evq {
namespace {

/// 0 reads `automatic`, if that is given.
QSpinBox* trainingCountBox(int maximum, const QString& automatic = {}) {
    auto* box = new QSpinBox;
    box->setRange(0, maximum);
    box->setSpecialValueText(automatic);
    box->setMinimumWidth(22 * box->fontMetrics().averageCharWidth());
    return box;
}

std::optional<int> countUnlessAutomatic(const QSpinBox& box) {
    return box.value() > 0 ? std::optional(box.value()) : std::nullopt;
}

std::string chosenTrainingName(const QComboBox& box) {
    return box.currentData().toString().toStdString();
}

}  // namespace

TrainDialog::TrainDialog(EncoderContext context, QWidget* parent)
    : QDialog(parent), context_(std::move(context)), pages_(new QTabWidget), problem_(new Banner(Banner::Kind::Error)) {
    setWindowTitle(tr("Train a model"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    auto* column = new QVBoxLayout(this);
    column->addWidget(pages_, 1);
    column->addWidget(problem_);
    column->addWidget(buttons);
    buildDataPage();
    buildSettingsPage();
    buildEncodersPage();
    buildFilesPage();
    buttons->addButton(tr("&Train"), QDialogButtonBox::AcceptRole)->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &TrainDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    restoreFields();
    data_->setFocus();
    resize(740, 440);
}

template <class Field>
Field* TrainDialog::remembered(const char* key, Field* field) {
    field->setObjectName(key);
    remembered_ << field;
    return field;
}

ExplainedForm* TrainDialog::addPage(const QString& title) {
    auto* page = new QWidget;
    pages_->addTab(page, title);
    auto* form = new ExplainedForm;
    auto* column = new QVBoxLayout(page);
    column->addLayout(form);
    column->addStretch(1);
    return form;
}

void TrainDialog::buildDataPage() {
    ExplainedForm* form = addPage(tr("&Data"));
    data_ = new PathList;
    form->addField(tr("&Recordings"), data_,
                   tr("Each needs a PPG and an ECG that were recorded together. Folders are searched with their "
                      "subfolders. Files that cannot be used are skipped and listed in the job's log."));
    output_ = remembered("output", new PathField(PathField::Mode::SaveFile, tr("Save model as"), tr("Models (*.h5)")));
    output_->setPath(toPath(QDir::home().filePath("model.h5")));
    form->addField(tr("Save &model as"), output_,
                   tr("The model will hold real ECG beats of these subjects. Protect it as you do the recordings."));
    recipe_ = remembered("recipe_name", new QComboBox);
    recipe_->addItem(tr("Rhythm (recommended)"), "rhythm");
    recipe_->addItem(tr("Matched"), "matched");
    recipe_->addItem(tr("Paper"), "paper");
    // Release 0.1 stored its default, matched, under this key whether or not the user had chosen it.
    if (QSettings().value("train/recipe") == "paper") recipe_->setCurrentIndex(recipe_->findData("paper"));
    form->addField(tr("Re&cipe"), recipe_,
                   tr("Rhythm looks a pulse up by the rhythm around it, so its candidates show fibrillation and "
                      "ectopic beats. Matched looks it up by its shape. Paper is the method as published; its "
                      "pseudo-ECG is poorer on small cohorts."));
}

void TrainDialog::buildSettingsPage() {
    ExplainedForm* form = addPage(tr("&Settings"));
    codes_ = remembered("codes", trainingCountBox(65536, tr("Automatic")));
    form->addField(tr("&Codes"), codes_,
                   tr("How many kinds of pulse the model tells apart. Automatic follows the number of subjects and "
                      "heartbeats, up to 4096."));
    epochs_ = remembered("epochs", trainingCountBox(10000, tr("Automatic")));
    form->addField(tr("E&pochs"), epochs_,
                   tr("Passes over the data. Automatic is %1 for Rhythm, %2 for Matched and %3 for Paper.")
                       .arg(recipeNamed("rhythm").epochs)
                       .arg(recipeNamed("matched").epochs)
                       .arg(recipeNamed("paper").epochs));
    holdout_ = remembered("holdout", trainingCountBox(90, tr("None")));
    holdout_->setSuffix("%");
    form->addField(tr("Held-&out subjects"), holdout_,
                   tr("Keeps some people out of the model, so that you can measure it on strangers."));
    seed_ = remembered("seed", trainingCountBox(std::numeric_limits<int>::max()));
    seed_->setValue(static_cast<int>(TrainOptions().seed));
    form->addField(tr("&Random seed"), seed_, tr("The same data and seed give the same model on this computer."));
    simulated_ = remembered("simulated", trainingCountBox(10000, tr("None")));
    form->addField(tr("Si&mulated subjects"), simulated_,
                   tr("Adds made-up recordings, for trying things out. The model is then marked as simulated."));
}

TrainDialog::EncoderFields TrainDialog::addEncoderFields(ExplainedForm& form, Modality modality) {
    const bool ppg = modality == Modality::Ppg;
    const QString weightsTitle = ppg ? tr("PPG weights") : tr("ECG weights");
    const EncoderFields fields{
        remembered(ppg ? "ppg_encoder" : "ecg_encoder", new QComboBox),
        remembered(ppg ? "ppg_weights" : "ecg_weights", new PathField(PathField::Mode::OpenFile, weightsTitle))};
    QStringList withWeights;
    for (const EncoderDescription& encoder : encodersFor(modality)) {
        if (encoder.forModels) fields.name->addItem(toQString(encoder.title), toQString(encoder.name));
        if (encoder.needsWeights) withWeights << toQString(encoder.name);
    }
    const auto followEncoder = [this, fields, withWeights] {
        const bool needed = withWeights.contains(fields.name->currentData().toString());
        fields.weights->setEnabled(needed);
        const std::string name = chosenTrainingName(*fields.name);
        fields.weights->setPlaceholder(!needed                                      ? tr("None needed")
                                       : name == torchScriptName                    ? tr("The file that you exported")
                                       : weightsPresent(name, context_.searchPaths) ? tr("Found automatically")
                                                                                    : tr("Not downloaded"));
    };
    connect(fields.name, &QComboBox::currentIndexChanged, this, followEncoder);
    followEncoder();
    form.addField(ppg ? tr("&PPG encoder") : tr("E&CG encoder"), fields.name);
    form.addField(weightsTitle, fields.weights,
                  ppg ? tr("Describes each pulse before it gets its token. The paper uses PaPaGei-S.")
                      : tr("Describes the pseudo-ECG for experiments. The paper uses ECGFounder."));
    return fields;
}

void TrainDialog::buildEncodersPage() {
    ExplainedForm* form = addPage(tr("&Encoders"));
    ppgEncoder_ = addEncoderFields(*form, Modality::Ppg);
    ecgEncoder_ = addEncoderFields(*form, Modality::Ecg);
}

void TrainDialog::buildFilesPage() {
    ExplainedForm* form = addPage(tr("Subjects and c&hannels"));
    subjectPattern_ = remembered("subject_pattern", new QLineEdit);
    subjectPattern_->setPlaceholderText(tr("The file's own subject id, or else its name"));
    form->addField(tr("Subject &pattern"), subjectPattern_,
                   tr("For people with several files: a regular expression whose first group finds the subject in "
                      "the path, such as patient(\\d+)."));
    subjectTable_ = remembered("subject_table", new PathField(PathField::Mode::OpenFile, tr("Subject table")));
    form->addField(tr("Subject ta&ble"), subjectTable_, tr("Or a table with the columns record and subject."));

    const auto addChannel = [&](const char* key, const QString& label) {
        QLineEdit* name = remembered(key, new QLineEdit);
        name->setPlaceholderText(tr("Found automatically"));
        form->addField(label, name);
        return name;
    };
    const auto addPolarity = [&](const char* key, const QString& label) {
        QComboBox* polarity = remembered(key, new QComboBox);
        polarity->addItem(tr("Automatic"), static_cast<int>(Polarity::Detect));
        polarity->addItem(tr("Upright"), static_cast<int>(Polarity::Upright));
        polarity->addItem(tr("Upside down"), static_cast<int>(Polarity::Inverted));
        form->addField(label, polarity);
        return polarity;
    };
    ppgChannel_ = addChannel("channel", tr("PPG channel"));
    ppgPolarity_ = addPolarity("polarity", tr("PPG polarity"));
    ecgChannel_ = addChannel("ecg_channel", tr("ECG channel"));
    ecgPolarity_ = addPolarity("ecg_polarity", tr("ECG polarity"));
    rate_ = remembered("rate", new QDoubleSpinBox);
    rate_->setRange(0, 100'000);
    rate_->setDecimals(3);
    rate_->setSuffix(" Hz");
    rate_->setSpecialValueText(tr("As each file states"));
    form->addField(tr("Sampling &rate"), rate_, tr("Channels, polarities and the rate apply to every file."));
}

void TrainDialog::restoreFields() {
    QSettings settings;
    settings.beginGroup("train");
    for (const QString& path : settings.value("paths").toStringList()) data_->add(toPath(path));
    for (QWidget* field : remembered_) {
        const QVariant value = settings.value(field->objectName());
        if (!value.isValid()) continue;
        if (auto* path = qobject_cast<PathField*>(field)) {
            path->setPath(toPath(value.toString()));
        } else if (auto* choice = qobject_cast<QComboBox*>(field)) {
            choice->setCurrentIndex(qMax(0, choice->findData(value.toString(), Qt::UserRole, Qt::MatchFixedString)));
        } else {
            field->metaObject()->userProperty().write(field, value);
        }
    }
}

void TrainDialog::storeFields() const {
    QSettings settings;
    settings.beginGroup("train");
    QStringList paths;
    for (const auto& path : data_->paths()) paths << toQString(path);
    settings.setValue("paths", paths);
    for (const QWidget* field : remembered_) {
        const auto* path = qobject_cast<const PathField*>(field);
        const auto* choice = qobject_cast<const QComboBox*>(field);
        settings.setValue(field->objectName(), path != nullptr     ? toQString(path->path())
                                               : choice != nullptr ? choice->currentData()
                                                                   : field->metaObject()->userProperty().read(field));
    }
}

TrainOptions TrainDialog::options() const {
    const auto encoderOf = [](const EncoderFields& fields) {
        EncoderSpec spec;
        spec.name = chosenTrainingName(*fields.name);
        if (fields.weights->isEnabled()) spec.weights = fields.weights->path();
        return spec;
    };
    TrainOptions chosen;
    chosen.corpus.paths = data_->paths();
    chosen.corpus.subjectPattern = subjectPattern_->text().toStdString();
    chosen.corpus.subjectTable = subjectTable_->path();
    ImportOptions& reading = chosen.corpus.import;
    reading.channel = ppgChannel_->text().trimmed().toStdString();
    reading.ecgChannel = ecgChannel_->text().trimmed().toStdString();
    reading.polarity = static_cast<Polarity>(ppgPolarity_->currentData().toInt());
    reading.ecgPolarity = static_cast<Polarity>(ecgPolarity_->currentData().toInt());
    if (rate_->value() > 0) reading.rateHz = rate_->value();
    chosen.simulatedSubjects = simulated_->value();
    chosen.output = output_->path();
    if (chosen.output.has_filename() && !chosen.output.has_extension()) chosen.output += ".h5";
    chosen.recipe = chosenTrainingName(*recipe_);
    chosen.codes = countUnlessAutomatic(*codes_);
    chosen.epochs = countUnlessAutomatic(*epochs_);
    chosen.seed = seed_->value();
    chosen.holdout = holdout_->value() / 100.0;
    chosen.resume = resume_;
    chosen.ppgEncoder = encoderOf(ppgEncoder_);
    chosen.ecgEncoder = encoderOf(ecgEncoder_);
    chosen.encoderContext = context_;
    return chosen;
}

QString TrainDialog::findProblem() const {
    const TrainOptions chosen = options();
    if (chosen.corpus.paths.empty() && chosen.simulatedSubjects == 0) {
        return tr("Add a folder or files of recordings to train on.");
    }
    if (chosen.output.empty()) return tr("Choose where to save the model.");
    for (const EncoderFields& encoder : {ppgEncoder_, ecgEncoder_}) {
        if (encoder.weights->path().empty() && chosenTrainingName(*encoder.name) == torchScriptName) {
            return tr("Choose the TorchScript file under Encoders.");
        }
        if (encoder.weights->path().empty() &&
            !weightsPresent(chosenTrainingName(*encoder.name), context_.searchPaths)) {
            return tr("%1 needs its weights. Choose their file under Encoders, or get them with Tools > Downloads.")
                .arg(encoder.name->currentText());
        }
    }
    try {
        validate(chosen);
        return {};
    } catch (const std::exception&) {
        return failureText(std::current_exception());
    }
}

bool TrainDialog::settleOutput() {
    const std::filesystem::path output = options().output;
    if (QFileInfo::exists(toQString(output)) &&
        !confirm(this, tr("%1 exists. It is replaced only if training succeeds.").arg(toQString(output)),
                 tr("Replace"))) {
        return false;
    }
    if (!hasCheckpoint(output)) return true;
    QMessageBox box(QMessageBox::Question, windowTitle(),
                    tr("Training of this model was interrupted. With the same data and settings it can go on from "
                       "where it was."),
                    QMessageBox::Cancel, this);
    QPushButton* resume = box.addButton(tr("Resume"), QMessageBox::AcceptRole);
    const QPushButton* restart = box.addButton(tr("Start again"), QMessageBox::DestructiveRole);
    box.setDefaultButton(resume);
    box.exec();
    resume_ = box.clickedButton() == resume;
    return resume_ || box.clickedButton() == restart;
}

void TrainDialog::accept() {
    resume_ = false;
    problem_->setText(findProblem());
    if (!problem_->text().isEmpty() || !settleOutput()) return;
    storeFields();
    QDialog::accept();
}

}  // namespace p2evq
