#include "widgets/experiments/paired_dialog.h"

#include <QtWidgets>

#include "core/base/files.h"
#include "widgets/common/path_field.h"
#include "widgets/common/text.h"

namespace p2evq {

PairedDialog::PairedDialog(Experiment experiment, const EfficiencyOptions& start, const Model& model, QWidget* parent)
    : ExperimentDialog(experiment, model, parent),
      path_(new PathField(PathField::Mode::Folder, tr("Recordings"))),
      subjectTable_(new PathField(PathField::Mode::OpenFile, tr("Subject table"))),
      subjectPattern_(new QLineEdit(toQString(start.paired.corpus.subjectPattern))),
      channel_(new QLineEdit(toQString(start.paired.corpus.import.channel))),
      ecgChannel_(new QLineEdit(toQString(start.paired.corpus.import.ecgChannel))),
      heldOut_(new QCheckBox(tr("Leave out subjects who are in the model's memory"))) {
    const CorpusOptions& corpus = start.paired.corpus;
    if (!corpus.paths.empty()) path_->setPath(corpus.paths.front());
    addField(tr("Recordings"), path_,
             tr("A folder of recordings that have both PPG and ECG, or the path of one file."));
    heldOut_->setChecked(start.paired.heldOutOnly);
    addField(heldOut_->text(), heldOut_, tr("Their own ECG could be retrieved, which would flatter the model."));
    addField(tr("PPG channel"), channel_, tr("Its name in the files."));
    addField(tr("ECG channel"), ecgChannel_, tr("Its name in the files."));
    subjectTable_->setPath(corpus.subjectTable);
    subjectTable_->setPlaceholder(tr("Only if training used one"));
    addField(tr("Subject table"), subjectTable_,
             tr("Subjects must be named as they were in training, to be recognised."));
    subjectPattern_->setPlaceholderText(tr("Only if training used one"));
    addField(tr("Subject pattern"), subjectPattern_,
             tr("Subjects must be named as they were in training, to be recognised."));
    for (QLineEdit* edit : {channel_, ecgChannel_}) edit->setPlaceholderText(tr("Automatic"));
    candidates_ = addCandidateCount(start.paired.candidates);
    segments_ = addNumber(tr("Segments"), 1, 1'000'000, start.segments, tr("How many 10 s segments are timed."));
    form().setRowVisible(segments_, experiment == Experiment::Efficiency);
    seed_ = addSeed(start.paired.seed);
    path_->setFocus();
}

EfficiencyOptions PairedDialog::options() const {
    EfficiencyOptions options;
    CorpusOptions& corpus = options.paired.corpus;
    corpus.paths = {path_->path()};
    corpus.subjectTable = subjectTable_->path();
    corpus.subjectPattern = subjectPattern_->text().toStdString();
    corpus.import.channel = channel_->text().trimmed().toStdString();
    corpus.import.ecgChannel = ecgChannel_->text().trimmed().toStdString();
    options.paired.heldOutOnly = heldOut_->isChecked();
    options.paired.candidates = candidates_->value();
    options.paired.seed = seed_->value();
    options.segments = segments_->value();
    return options;
}

void PairedDialog::check() const {
    if (path_->path().empty()) throw Error(msg("Choose the recordings."));
    if (!std::filesystem::exists(path_->path())) throw Error(msg("%1 does not exist.", path_->path()));
    if (!subjectTable_->path().empty()) requireReadableFile(subjectTable_->path());
}

}  // namespace p2evq
