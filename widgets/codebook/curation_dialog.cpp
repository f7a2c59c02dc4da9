#include "widgets/codebook/curation_dialog.h"

#include <QtWidgets>

#include "widgets/common/banner.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/path_field.h"
#include "widgets/common/text.h"

namespace p2evq {

CurationDialog::CurationDialog(ModelPtr model, const Exclusions& excluded, Purpose purpose,
                               const std::string& suggestedSubject, QWidget* parent)
    : QDialog(parent),
      model_(std::move(model)),
      share_(new QCheckBox(tr("For s&haring: drop subject ids, record names and all paths"))),
      open_(new QCheckBox(tr("O&pen the new model when it is saved"))),
      output_(new PathField(PathField::Mode::SaveFile, tr("New model"), tr("Models (*.h5)"))),
      problem_(new Banner(Banner::Kind::Error)) {
    setWindowTitle(QStringList{tr("Save curated model"), tr("Remove subject"), tr("Export model for sharing")}.at(
        static_cast<int>(purpose)));
    const std::filesystem::path& source = model_->path();
    output_->setPath(source.parent_path() /
                     (source.stem() += purpose == Purpose::Share ? "-shared.h5" : "-curated.h5"));

    auto* form = new QFormLayout(this);
    QLabel* summary = plainLabel(tr("The new model leaves out what the audit excludes (codes: %1, patches: %2). %3 is "
                                    "not changed, and keeps everything.")
                                     .arg(excluded.codes.size())
                                     .arg(excluded.patches.size())
                                     .arg(toQString(source.filename())));
    summary->setWordWrap(true);
    form->addRow(summary);
    if (purpose == Purpose::RemoveSubject) form->addRow(subjectChooser(suggestedSubject));
    if (purpose == Purpose::RemoveSubject || excluded != Exclusions())
        form->addRow(hintLabel(toQString(stillTrainedNotice())));
    form->addRow(tr("&New model"), output_);
    form->addRow(share_);
    form->addRow(hintLabel(toQString(sharingNotice())));
    form->addRow(open_);
    form->addRow(problem_);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &CurationDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &CurationDialog::reject);

    if (subjects_ != nullptr && subjects_->currentItem() != nullptr) subjects_->setFocus();
    share_->setChecked(purpose == Purpose::Share);
    open_->setChecked(purpose != Purpose::Share);
    const int width = 72 * fontMetrics().horizontalAdvance('0');
    resize(width, heightForWidth(width));
}

QWidget* CurationDialog::subjectChooser(const std::string& suggestedSubject) {
    auto* search = new QLineEdit;
    search->setPlaceholderText(tr("Find a subject"));
    search->setAccessibleName(search->placeholderText());
    subjects_ = new QListWidget;
    describeWidget(subjects_, tr("Subjects to remove"),
                   tr("Space ticks a subject. Their patches, id, record names and paths are left out."));
    subjects_->setUniformItemSizes(true);
    const auto add = [&](const std::string& id, const QString& text) {
        auto* item = new QListWidgetItem(text, subjects_);
        item->setData(Qt::UserRole, QByteArray::fromStdString(id));
        item->setCheckState(Qt::Unchecked);
        if (id == suggestedSubject) subjects_->setCurrentItem(item);
    };
    for (const std::string& id : model_->info().subjects) add(id, toQString(id));
    for (const std::string& id : model_->info().heldOutSubjects) add(id, tr("%1 (held out)").arg(toQString(id)));
    connect(search, &QLineEdit::textChanged, subjects_, [this](const QString& text) {
        // A ticked subject stays in sight, since it will be removed.
        for (QListWidgetItem* item : subjects_->findItems({}, Qt::MatchContains)) {
            item->setHidden(item->checkState() != Qt::Checked &&
                            !item->text().contains(text.trimmed(), Qt::CaseInsensitive));
        }
    });

    auto* group = new QGroupBox(subjects_->accessibleName());
    auto* column = new QVBoxLayout(group);
    column->addWidget(search);
    column->addWidget(subjects_);
    return group;
}

CurationOptions CurationDialog::options() const {
    CurationOptions options{.output = output_->path(), .share = share_->isChecked()};
    for (int row = 0; subjects_ != nullptr && row < subjects_->count(); ++row) {
        const QListWidgetItem* item = subjects_->item(row);
        if (item->checkState() == Qt::Checked)
            options.removeSubjects.push_back(item->data(Qt::UserRole).toByteArray().toStdString());
    }
    return options;
}

bool CurationDialog::opensResult() const {
    return open_->isChecked();
}

void CurationDialog::accept() {
    const CurationOptions chosen = options();
    if (subjects_ != nullptr && chosen.removeSubjects.empty())
        return problem_->setText(tr("Tick at least one subject."));
    if (chosen.output.empty()) return problem_->setText(tr("Give the new model a file name."));
    try {
        validate(*model_, chosen);
    } catch (const std::exception&) {
        return problem_->setText(failureText(std::current_exception()));
    }
    const QString output = toQString(chosen.output);
    if (QFileInfo::exists(output) && !confirm(this, tr("%1 exists already.").arg(output), tr("Replace"))) return;
    QDialog::accept();
}

}  // namespace p2evq
