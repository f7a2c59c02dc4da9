#pragma once

#include <QWidget>

class QLabel;

namespace p2evq {

/// For the status bar: which of the study's recordings the review keys act on, and a button for each key.
class ReviewBar : public QWidget {
    Q_OBJECT

public:
    /// The buttons show the actions' iconText() and key.
    explicit ReviewBar(const QList<QAction*>& actions, QWidget* parent = nullptr);

    void setText(const QString& place, const QString& name, const QString& note);

private:
    QLabel* label_;
};

}  // namespace p2evq
