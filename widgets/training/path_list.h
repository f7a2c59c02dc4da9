#pragma once

#include <QWidget>
#include <filesystem>
#include <vector>

class QListWidget;

namespace p2evq {

/// A list of files and folders, which are browsed for or dropped on it.
class PathList : public QWidget {
    Q_OBJECT

public:
    explicit PathList(QWidget* parent = nullptr);

    std::vector<std::filesystem::path> paths() const;
    /// Each path is listed once.
    void add(const std::filesystem::path& path);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QListWidget* list_;
};

}  // namespace p2evq
