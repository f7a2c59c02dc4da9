#include "widgets/help/keys_dialog.h"

#include <QtWidgets>

#include "widgets/common/text.h"

namespace p2evq {

void appendActionKeys(const QString& group, const QList<QAction*>& actions, QSet<const QAction*>& listed,
                      QList<KeyHelp>& keys) {
    for (const QAction* action : actions) {
        if (action->menu() != nullptr) appendActionKeys(group, action->menu()->actions(), listed, keys);
        if (action->shortcut().isEmpty() || listed.contains(action)) continue;
        listed << action;
        QStringList names;
        for (const QKeySequence& key : action->shortcuts()) names << key.toString(QKeySequence::NativeText);
        keys.append({group, names.join(", "), withoutMnemonic(action->text()).remove("…")});
    }
}

KeysDialog::KeysDialog(const QList<KeyHelp>& entries, QWidget* parent) : QDialog(parent) {
    setWindowTitle(tr("Keys"));
    auto* search = new QLineEdit;
    search->setPlaceholderText(tr("Search"));
    search->setAccessibleName(tr("Search"));
    auto* tree = new QTreeWidget;
    tree->setAccessibleName(tr("Keys"));
    tree->setHeaderLabels({tr("Keys"), tr("Effect")});
    tree->setAlternatingRowColors(true);

    QFont bold = font();
    bold.setBold(true);
    QMap<QString, QTreeWidgetItem*> groups;
    QList<QTreeWidgetItem*> rows;
    for (const KeyHelp& entry : entries) {
        QTreeWidgetItem*& group = groups[entry.group];
        if (group == nullptr) {
            group = new QTreeWidgetItem(tree, {entry.group});
            group->setFont(0, bold);
        }
        rows << new QTreeWidgetItem(group, {entry.keys, entry.effect});
    }
    tree->expandAll();
    tree->resizeColumnToContents(0);
    connect(search, &QLineEdit::textChanged, this, [rows](const QString& text) {
        for (QTreeWidgetItem* row : rows) {
            row->setHidden(!(row->text(0) + ' ' + row->text(1)).contains(text, Qt::CaseInsensitive));
        }
    });

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* column = new QVBoxLayout(this);
    column->addWidget(search);
    column->addWidget(tree);
    column->addWidget(buttons);
    resize(640, 600);
}

}  // namespace p2evq
