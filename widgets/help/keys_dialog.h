#pragma once

#include <QDialog>

namespace p2evq {

struct KeyHelp {
    QString group;
    QString keys;
    QString effect;
};

/// Adds the shortcuts of `actions` and of their submenus, but for the actions already `listed`.
void appendActionKeys(const QString& group, const QList<QAction*>& actions, QSet<const QAction*>& listed,
                      QList<KeyHelp>& keys);

/// Keys and gestures by group, in the order given, with a search field.
class KeysDialog : public QDialog {
    Q_OBJECT

public:
    explicit KeysDialog(const QList<KeyHelp>& entries, QWidget* parent = nullptr);
};

}  // namespace p2evq
