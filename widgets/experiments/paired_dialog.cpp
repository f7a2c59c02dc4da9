#include "widgets/experiments/paired_dialog.h"

#include <QtWidgets>

#include "core/base/files.h"
#include "widgets/common/path_field.h"
#include "widgets/common/text.h"
#include "widgets/training/path_list.h"

namespace p2evq {
namespace {

/// Empty unless some subjects were held out and all the others came from one folder that is still there.
std::filesystem::path folderOfHeldOutSubjects(const ModelInfo& info) {
    if (info.heldOutSubjects.empty() || info.records.empty()) return {};
    const std::filesystem::path folder = info.records.front().path.parent_path();
    const auto inFolder = [&](const SourceRecord& record) { return record.path.parent_path() == folder; };
    std::error_code absent;
    return std::ranges::all_of(info.records, inFolder) && std::filesystem::exists(folder, absent) ? folder : "";
}

}  // namespace

PairedDialog::PairedDialog(Experiment experiment, const EfficiencyOptions& start, const Model& model, QWidget* parent)
    : ExperimentDialog(experiment, model, parent),
      paths_(new PathList),
      heldOut_(new QCheckBox(tr("Leave out subjects who are in the model's memory"))),
      subjectTable_(new PathField(PathField::Mode::OpenFile, tr("Subject table"))) {
    const CorpusOptions& corpus = start.paired.corpus;
    for (const std::filesystem::path& path : corpus.paths) paths_->add(path);
    if (corpus.paths.empty()) paths_->add(folderOfHeldOutSubjects(model.info()));
    addField(tr("Recordings"), paths_, tr("Recordings that have both PPG and ECG, or folders of them."));
    heldOut_->setChecked(start.paired.heldOutOnly);
    addField(heldOut_->text(), heldOut_, tr("Their own ECG could be retrieved, which would flatter the model."));

    const QString asInTraining = tr("Subjects must be named as they were in training, to be recognised.");
    subjectTable_->setPath(corpus.subjectTable);
    subjectTable_->setPlaceholder(tr("Only if training used one"));
    addField(tr("Subject table"), subjectTable_, asInTraining);
    subjectPattern_ = addOptionalText(tr("Subject pattern"), corpus.subjectPattern, asInTraining);
    subjectPattern_->setPlaceholderText(tr("Only if training used one"));
    channel_ = addChannel(tr("PPG channel"), corpus.import.channel);
    polarity_ = addPolarity(tr("PPG polarity"), corpus.import.polarity);
    ecgChannel_ = addChannel(tr("ECG channel"), corpus.import.ecgChannel);
    ecgPolarity_ = addPolarity(tr("ECG polarity"), corpus.import.ecgPolarity);
    rate_ = addRate(corpus.import.rateHz);

    candidates_ = addCandidateCount(start.paired.candidates);
    segments_ = addNumber(tr("Segments"), 1, 1'000'000, start.segments, tr("How many 10 s segments are timed."));
    form().setRowVisible(segments_, experiment == Experiment::Efficiency);
    enrol_ = addNumber(
        tr("Seconds to enrol"), 0, 600, static_cast<int>(start.paired.trial.enrolSeconds),
        tr("Also scores a personal trace. Each recording's start is enrolled, and scoring begins at twice that time."));
    enrol_->setSpecialValueText(tr("No personal trace"));
    ecgAlone_ = new QCheckBox(tr("Enrol without the PPG"));
    ecgAlone_->setChecked(start.paired.trial.ecgAlone);
    ecgAlone_->setEnabled(enrol_->value() > 0);
    connect(enrol_, &QSpinBox::valueChanged, ecgAlone_, [this](int seconds) { ecgAlone_->setEnabled(seconds > 0); });
    addField(ecgAlone_->text(), ecgAlone_, tr("As with a strip from a clinic or a watch."));
    form().setRowVisible(enrol_, experiment == Experiment::Fidelity);
    form().setRowVisible(ecgAlone_, experiment == Experiment::Fidelity);
    seed_ = addSeed(start.paired.seed);
    paths_->setFocus();
}

EfficiencyOptions PairedDialog::options() const {
    EfficiencyOptions options;
    CorpusOptions& corpus = options.paired.corpus;
    corpus.paths = paths_->paths();
    corpus.subjectTable = subjectTable_->path();
    corpus.subjectPattern = subjectPattern_->text().toStdString();
    corpus.import.channel = channel_->text().trimmed().toStdString();
    corpus.import.polarity = polarityOf(*polarity_);
    corpus.import.ecgChannel = ecgChannel_->text().trimmed().toStdString();
    corpus.import.ecgPolarity = polarityOf(*ecgPolarity_);
    corpus.import.rateHz = rateOf(*rate_);
    options.paired.heldOutOnly = heldOut_->isChecked();
    options.paired.candidates = candidates_->value();
    options.paired.seed = seed_->value();
    options.paired.trial.enrolSeconds = enrol_->value();
    options.paired.trial.ecgAlone = ecgAlone_->isChecked();
    options.segments = segments_->value();
    return options;
}

void PairedDialog::check() const {
    if (paths_->paths().empty()) throw Error(msg("Choose the recordings."));
    for (const std::filesystem::path& path : paths_->paths()) {
        if (!std::filesystem::exists(path)) throw Error(msg("%1 does not exist.", path));
    }
    if (!subjectTable_->path().empty()) requireReadableFile(subjectTable_->path());
}

}  // namespace p2evq
