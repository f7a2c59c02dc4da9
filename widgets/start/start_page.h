#pragma once

#include <QWidget>
#include <functional>

class QListWidget;
class QVBoxLayout;

namespace p2evq {

/// What the product does, the ways to begin, and the recent files.
class StartPage : public QWidget {
    Q_OBJECT

public:
    explicit StartPage(const QString& notice, QWidget* parent = nullptr);

    void addChoice(const QString& title, const QString& explanation, const std::function<void()>& run);
    void setRecentFiles(const QStringList& paths);

signals:
    void recentFileChosen(const QString& path);

private:
    QVBoxLayout* column_;
    QListWidget* recent_;
};

}  // namespace p2evq
