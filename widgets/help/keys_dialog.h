#pragma once

#include <QDialog>

namespace p2evq {

struct KeyHelp {
    QString group;
    QString keys;
    QString effect;
};

/// Keys and gestures by group, in the order given, with a search field.
class KeysDialog : public QDialog {
    Q_OBJECT

public:
    explicit KeysDialog(const QList<KeyHelp>& entries, QWidget* parent = nullptr);
};

}  // namespace p2evq
