#include "widgets/training/path_list.h"

#include <QtWidgets>

#include "core/formats/import.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/dropped_files.h"
#include "widgets/common/text.h"

namespace p2evq {

PathList::PathList(QWidget* parent) : QWidget(parent), list_(new QListWidget) {
    setAcceptDrops(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    list_->setAccessibleName(tr("Files and folders"));
    list_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    list_->setTextElideMode(Qt::ElideMiddle);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->addWidget(list_, 0, 0, 3, 1);
    const auto addButton = [this, grid](int row, const QString& text, const std::function<void()>& action) {
        auto* button = new QPushButton(text);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, action);
        grid->addWidget(button, row, 1);
        return button;
    };
    setFocusProxy(addButton(0, tr("Add folder…"), [this] { add(askFolder(this, tr("Add folder"))); }));
    addButton(1, tr("Add files…"), [this] {
        const QString filter = tr("Recordings (%1);;All files (*)").arg(toQString(recordingPatterns()));
        for (const auto& path : askOpenPaths(this, tr("Add files"), filter)) add(path);
    });
    QPushButton* remove = addButton(2, tr("Remove"), [this] { qDeleteAll(list_->selectedItems()); });
    remove->setEnabled(false);
    connect(list_, &QListWidget::itemSelectionChanged, remove,
            [this, remove] { remove->setEnabled(!list_->selectedItems().isEmpty()); });
}

std::vector<std::filesystem::path> PathList::paths() const {
    std::vector<std::filesystem::path> listed(list_->count());
    for (int row = 0; row < list_->count(); ++row) listed[row] = toPath(list_->item(row)->text());
    return listed;
}

void PathList::add(const std::filesystem::path& path) {
    const QString text = toQString(path);
    if (!text.isEmpty() && list_->findItems(text, Qt::MatchExactly).isEmpty()) list_->addItem(text);
}

void PathList::dragEnterEvent(QDragEnterEvent* event) {
    acceptDroppedFiles(*event);
}

void PathList::dropEvent(QDropEvent* event) {
    for (const auto& path : acceptDroppedFiles(*event)) add(path);
}

}  // namespace p2evq
