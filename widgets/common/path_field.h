#pragma once

#include <QWidget>
#include <filesystem>

class QLineEdit;

namespace p2evq {

/// A path that is typed or browsed for. A leading "~/" is the home folder.
class PathField : public QWidget {
    Q_OBJECT

public:
    /// SaveFile does not ask before replacing a file: a typed path would escape the question, so the dialog asks.
    enum class Mode { OpenFile, SaveFile, Folder };

    /// `title` is the accessible name and the file dialog's title.
    PathField(Mode mode, const QString& title, const QString& filter = {}, QWidget* parent = nullptr);

    std::filesystem::path path() const;
    void setPath(const std::filesystem::path& path);
    void setPlaceholder(const QString& text);

signals:
    void changed();

private:
    QLineEdit* edit_;
};

}  // namespace p2evq
