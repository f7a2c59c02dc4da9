#include "widgets/downloads/downloads_dialog.h"

#include <QtWidgets>

#include "widgets/common/banner.h"
#include "widgets/common/text.h"

namespace p2evq {

DownloadsDialog::DownloadsDialog(QWidget* parent)
    : QDialog(parent), list_(new QTreeWidget), details_(plainLabel()), problem_(new Banner(Banner::Kind::Error)) {
    setWindowTitle(tr("Downloads"));
    list_->setAccessibleName(tr("Downloads"));
    list_->setHeaderLabels({tr("Name"), tr("Kind"), tr("Size"), tr("Status")});
    list_->setRootIsDecorated(false);
    list_->setAllColumnsShowFocus(true);
    list_->header()->setDefaultSectionSize(22 * fontMetrics().averageCharWidth());
    details_->setObjectName("details");
    details_->setWordWrap(true);
    details_->setAlignment(Qt::AlignTop);
    details_->setMinimumHeight(7 * fontMetrics().height());

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    const auto addRequest = [this, buttons](const QString& text, void (DownloadsDialog::*request)(const QString&)) {
        QPushButton* button = buttons->addButton(text, QDialogButtonBox::ActionRole);
        connect(button, &QPushButton::clicked, this, [this, request] { emit(this->*request)(current().name); });
        return button;
    };
    download_ = addRequest(tr("&Download"), &DownloadsDialog::downloadRequested);
    localCopy_ = addRequest(tr("&Use a file I already have…"), &DownloadsDialog::localCopyRequested);
    cancel_ = addRequest(tr("&Stop"), &DownloadsDialog::cancelRequested);
    buttons->button(QDialogButtonBox::Close)->setDefault(true);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(list_, &QTreeWidget::currentItemChanged, this, &DownloadsDialog::followCurrent);

    auto* column = new QVBoxLayout(this);
    column->addWidget(
        hintLabel(tr("The program works without these files, and uses the network only when you press "
                     "Download. The proxy and mirror are set in Preferences.")));
    column->addWidget(list_, 1);
    column->addWidget(details_);
    column->addWidget(problem_);
    column->addWidget(buttons);
    resize(760, 440);
}

void DownloadsDialog::setEntries(const QList<DownloadEntry>& entries) {
    entries_ = entries;
    for (int row = 0; row < entries.size(); ++row) {
        const DownloadEntry& entry = entries[row];
        QTreeWidgetItem* item =
            row < list_->topLevelItemCount() ? list_->topLevelItem(row) : new QTreeWidgetItem(list_);
        const QString stored = entry.present              ? tr("Present")
                               : !entry.problem.isEmpty() ? tr("Failed")
                                                          : tr("Not downloaded");
        const QStringList cells{entry.title, entry.kind, entry.size,
                                entry.activity.isEmpty() ? stored : entry.activity};
        for (int cell = 0; cell < cells.size(); ++cell) item->setText(cell, cells[cell]);
    }
    if (list_->currentItem() == nullptr) list_->setCurrentItem(list_->topLevelItem(0));
    followCurrent();
}

void DownloadsDialog::select(const QString& name) {
    for (int row = 0; row < entries_.size(); ++row) {
        if (entries_[row].name == name) list_->setCurrentItem(list_->topLevelItem(row));
    }
}

DownloadEntry DownloadsDialog::current() const {
    return entries_.value(list_->indexOfTopLevelItem(list_->currentItem()));
}

void DownloadsDialog::followCurrent() {
    const DownloadEntry entry = current();
    details_->setText(entry.details);
    if (problem_->text() != entry.problem) problem_->setText(entry.problem);
    download_->setEnabled(entry.activity.isEmpty());
    localCopy_->setEnabled(entry.activity.isEmpty());
    cancel_->setEnabled(!entry.activity.isEmpty());
}

}  // namespace p2evq
