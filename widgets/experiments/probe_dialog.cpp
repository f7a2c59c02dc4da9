#include "widgets/experiments/probe_dialog.h"

#include <QtWidgets>

#include "core/evaluation/probing/conditions.h"
#include "widgets/common/path_field.h"
#include "widgets/common/text.h"

namespace p2evq {
namespace {

constexpr const char* lastTaskKey = "experiments/task";
constexpr const char* skippedBaselinesKey = "experiments/skipped_baselines";
constexpr const char* ownBaselineKey = "experiments/torchscript_baseline";

}  // namespace

ProbeDialog::ProbeDialog(ProbingOptions start, const Model& model, QWidget* parent)
    : ExperimentDialog(start.experiment, model, parent), start_(std::move(start)) {
    addTaskFields();
    addSplitFields();
    addFeatureFields();
    resample_ = new QComboBox;
    resample_->addItems({tr("Resample subjects"), tr("Resample rows, as in the paper")});
    resample_->setCurrentIndex(start_.resampleRows ? 1 : 0);
    addField(tr("Intervals"), resample_, tr("Resampling rows overstates certainty when a subject has many rows."));
    seed_ = addSeed(start_.seed);
    labels_ = new QComboBox;
    labels_->addItems({tr("As given"), tr("Shuffled between subjects"), tr("Shuffled between rows")});
    addField(tr("Labels"), labels_,
             tr("A check: with shuffled labels every AUROC should be near 0.5. Only shuffling between subjects can "
                "show a leak."));
    for (const QComboBox* choice : {task_, split_}) {
        connect(choice, &QComboBox::currentIndexChanged, this, &ProbeDialog::showRelevantFields);
    }
    connect(task_, &QComboBox::currentIndexChanged, this, &ProbeDialog::restoreDataSet);
    connect(this, &QDialog::accepted, this, &ProbeDialog::remember);
    restoreDataSet();
    showRelevantFields();
    task_->setFocus();
}

void ProbeDialog::addTaskFields() {
    const TaskOptions& task = start_.task;
    const QString tables = tr("Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)");
    task_ = new QComboBox;
    for (const TaskDescription& description : taskDescriptions()) {
        task_->addItem(toQString(description.title), toQString(description.name));
    }
    task_->setCurrentIndex(std::max(0, task_->findData(QSettings().value(lastTaskKey).toString())));
    addField(tr("Task"), task_, tr("What the probe predicts."));
    folder_ = new PathField(PathField::Mode::Folder, tr("Data set"));
    table_ = new PathField(PathField::Mode::OpenFile, tr("Label table"), tables);
    addField(tr("Data set"), folder_, tr("The data set's folder, as it was downloaded."));
    addField(tr("Label table"), table_, tr("File names in the table start from the table's own folder."));
    layoutHint_ = hintLabel();
    form().addRow(QString(), layoutHint_);

    offsets_ = new PathField(PathField::Mode::OpenFile, tr("Clock offsets"), tables);
    offsets_->setPlaceholder(tr("Not needed with the .pkl files"));
    addField(tr("Clock offsets"), offsets_,
             tr("A table of subject and offset_s that aligns BVP.csv with the questionnaires."));
    subjectTable_ = new PathField(PathField::Mode::OpenFile, tr("Subject table"), tables);
    subjectTable_->setPlaceholder(tr("Without one, each record is a subject"));
    addField(tr("Subject table"), subjectTable_,
             tr("A table of record and subject that keeps a patient's records together."));
    positive_ = addOptionalText(tr("Positive label"), task.positive,
                                tr("Needed unless the labels are 0 and 1, or yes and no."));
    channel_ = addChannel(tr("PPG channel"), task.import.channel);
    ecgChannel_ = addChannel(tr("ECG channel"), task.import.ecgChannel);
    polarity_ = addPolarity(tr("PPG polarity"), task.import.polarity);
    rate_ = addRate(task.import.rateHz);
    mostWindows_ =
        addNumber(tr("Windows"), 0, 1'000'000, task.mostWindows,
                  tr("How many 10 s windows to take, evenly spread, of each span or file. Fewer are quicker."));
    mostWindows_->setSpecialValueText(tr("All"));
}

void ProbeDialog::addSplitFields() {
    split_ = new QComboBox;
    split_->addItems({tr("Folds by subject"), tr("From a split file"), tr("One random split by subject"),
                      tr("Leave one subject out")});
    addField(tr("Split"), split_, tr("No subject is ever on both sides. Subjects in the model's memory are left out."));
    folds_ = addNumber(tr("Folds"), 2, 1000, start_.split.folds,
                       tr("Each subject is tested once, and the predictions are pooled."));
    splitFile_ = new PathField(PathField::Mode::OpenFile, tr("Split file"));
    addField(tr("Split file"), splitFile_,
             tr("A table of subject and split. The probe is fitted on train, and scored on val and test."));
    testPercent_ = addNumber(tr("Test subjects, %"), 1, 99, qRound(100 * start_.split.testShare),
                             tr("The rest are for training."));
}

void ProbeDialog::addFeatureFields() {
    if (start_.experiment == Experiment::Candidates) {
        QStringList counts;
        for (const int count : start_.candidateCounts) counts << QString::number(count);
        counts_ = new QLineEdit(counts.join(", "));
        addField(tr("Candidates"), counts_, tr("The values of C to compare, where 0 is PPG only."));
        return;
    }
    candidates_ = addCandidateCount(start_.candidates);
    if (start_.experiment != Experiment::Comparison) return;
    const QStringList skipped = QSettings().value(skippedBaselinesKey).toStringList();
    auto* boxes = new QGridLayout;
    for (const EncoderSpec& spec : start_.baselines) {
        const int place = boxes->count();
        QCheckBox* box = baselines_.emplace_back(new QCheckBox(toQString(encoderTitle(spec.name))));
        box->setChecked(!skipped.contains(toQString(spec.name)));
        boxes->addWidget(box, place / 3, place % 3);
    }
    if (baselines_.empty())
        boxes->addWidget(hintLabel(tr("None. Get PaPaGei, REGLE, Chronos or MOMENT from Downloads.")));
    form().addRow(tr("Other encoders"), boxes);
    ownBaseline_ = new PathField(PathField::Mode::OpenFile, tr("Your own encoder"));
    ownBaseline_->setPlaceholder(tr("A TorchScript file, if you have one"));
    ownBaseline_->setPath(toPath(QSettings().value(ownBaselineKey).toString()));
    addField(tr("Your own encoder"), ownBaseline_, tr("One more PPG encoder to compare with."));
}

void ProbeDialog::restoreDataSet() {
    const QString group =
        "experiments/" + toQString(taskName().starts_with("wesad") ? std::string("wesad") : taskName());
    if (group == std::exchange(dataSetGroup_, group)) return;
    QSettings settings;
    settings.beginGroup(group);
    for (PathField* field : {folder_, table_}) field->setPath(toPath(settings.value("path").toString()));
    offsets_->setPath(toPath(settings.value("offsets").toString()));
    subjectTable_->setPath(toPath(settings.value("subject_table").toString()));
    splitFile_->setPath(toPath(settings.value("split_file").toString()));
    split_->setCurrentIndex(std::clamp(settings.value("split").toInt(), 0, split_->count() - 1));
}

void ProbeDialog::remember() const {
    const ProbingOptions answers = options();
    QSettings settings;
    settings.setValue(lastTaskKey, toQString(answers.task.name));
    QStringList skipped;
    for (std::size_t place = 0; place < baselines_.size(); ++place) {
        if (!baselines_[place]->isChecked()) skipped << toQString(start_.baselines[place].name);
    }
    if (!baselines_.empty()) settings.setValue(skippedBaselinesKey, skipped);
    if (ownBaseline_ != nullptr) settings.setValue(ownBaselineKey, toQString(ownBaseline_->path()));
    settings.beginGroup(dataSetGroup_);
    settings.setValue("path", toQString(answers.task.folder));
    settings.setValue("offsets", toQString(answers.task.offsets));
    settings.setValue("subject_table", toQString(answers.task.subjectTable));
    settings.setValue("split_file", toQString(answers.split.file));
    settings.setValue("split", split_->currentIndex());
}

std::string ProbeDialog::taskName() const {
    return task_->currentData().toString().toStdString();
}

SplitKind ProbeDialog::splitKind() const {
    return static_cast<SplitKind>(split_->currentIndex());
}

void ProbeDialog::showRelevantFields() {
    const bool custom = taskName() == "custom";
    layoutHint_->setText(toQString(taskDescriptions().at(task_->currentIndex()).layout));
    form().setRowVisible(folder_, !custom);
    for (QWidget* field : std::initializer_list<QWidget*>{table_, positive_, channel_, rate_, polarity_}) {
        form().setRowVisible(field, custom);
    }
    form().setRowVisible(offsets_, taskName().starts_with("wesad"));
    form().setRowVisible(subjectTable_, taskName() == alarmTaskName);
    form().setRowVisible(ecgChannel_, custom && start_.experiment == Experiment::Controls);
    form().setRowVisible(mostWindows_, taskName() != alarmTaskName && taskName() != "ppg-bp");
    form().setRowVisible(folds_, splitKind() == SplitKind::Folds);
    form().setRowVisible(splitFile_, splitKind() == SplitKind::File);
    form().setRowVisible(testPercent_, splitKind() == SplitKind::Ratio);
    layout()->activate();
    resize(width(), heightForWidth(width()));
}

ProbingOptions ProbeDialog::options() const {
    ProbingOptions options = start_;
    TaskOptions& task = options.task = {};
    task.name = taskName();
    task.folder = (task.name == "custom" ? table_ : folder_)->path();
    if (task.name.starts_with("wesad")) task.offsets = offsets_->path();
    if (task.name == alarmTaskName) task.subjectTable = subjectTable_->path();
    if (!mostWindows_->isHidden()) task.mostWindows = mostWindows_->value();
    if (task.name == "custom") {
        task.positive = positive_->text().trimmed().toStdString();
        task.import.channel = channel_->text().trimmed().toStdString();
        task.import.ecgChannel = ecgChannel_->text().trimmed().toStdString();
        task.import.polarity = polarityOf(*polarity_);
        task.import.rateHz = rateOf(*rate_);
    }
    options.split = {splitKind(), folds_->value(), testPercent_->value() / 100.0, splitFile_->path()};
    if (counts_ != nullptr) {
        options.candidateCounts.clear();
        for (const QString& count : counts_->text().replace(',', ' ').split(' ', Qt::SkipEmptyParts)) {
            bool whole = false;
            const int value = count.toInt(&whole);
            options.candidateCounts.push_back(whole ? value : -1);
        }
    } else {
        options.candidates = candidates_->value();
    }
    options.baselines.clear();
    for (std::size_t place = 0; place < baselines_.size(); ++place) {
        if (baselines_[place]->isChecked()) options.baselines.push_back(start_.baselines[place]);
    }
    if (ownBaseline_ != nullptr && !ownBaseline_->path().empty()) {
        options.baselines.push_back({std::string(torchScriptName), ownBaseline_->path(), "", 1, {}});
    }
    options.resampleRows = resample_->currentIndex() == 1;
    options.seed = seed_->value();
    options.shuffleLabels = labels_->currentIndex() > 0;
    options.shuffleRows = labels_->currentIndex() == 2;
    return options;
}

void ProbeDialog::check() const {
    validate(options());
    if (ownBaseline_ != nullptr && !ownBaseline_->path().empty()) requireReadableFile(ownBaseline_->path());
}

}  // namespace p2evq
