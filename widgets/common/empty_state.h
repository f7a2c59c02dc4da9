#pragma once

#include <QWidget>
#include <functional>

class QHBoxLayout;
class QLabel;
class QPushButton;

namespace p2evq {

/// Stands in for a view that has nothing to show: what is missing, and buttons that supply it.
class EmptyState : public QWidget {
    Q_OBJECT

public:
    EmptyState(const QString& title, const QString& explanation, QWidget* parent = nullptr);

    void setText(const QString& title, const QString& explanation);
    QPushButton* addButton(const QString& text, const std::function<void()>& action);

private:
    QLabel* title_;
    QLabel* explanation_;
    QHBoxLayout* buttons_;
};

}  // namespace p2evq
