#pragma once

#include <QString>
#include <filesystem>
#include <functional>
#include <optional>
#include <vector>

class QWidget;

namespace p2evq {

/// A window that has files open which no dialog under it may replace.
class FileUser {
public:
    virtual ~FileUser() = default;
    virtual std::vector<std::filesystem::path> filesInUse() const = 0;
};

// These block until the user answers. A path is empty if they cancel. `filter` is as for QFileDialog, such as
// "PNG image (*.png);;PDF (*.pdf)". File dialogs start in the folder that was used last.

std::filesystem::path askOpenPath(QWidget* parent, const QString& title, const QString& filter = {});
std::vector<std::filesystem::path> askOpenPaths(QWidget* parent, const QString& title, const QString& filter);
std::filesystem::path askFolder(QWidget* parent, const QString& title);
/// A name without an ending gets that of the chosen filter. `suggestion` is a file name or a whole path. A file that
/// the window uses is refused, with the reason. Without `confirmOverwrite`, that too is left to the caller.
std::filesystem::path askSavePath(QWidget* parent, const QString& title, const QString& filter,
                                  const QString& suggestion, bool confirmOverwrite = true);

/// Asks for one line, which comes back trimmed. Empty if the user cancels.
std::optional<QString> askForLine(QWidget* parent, const QString& title, const QString& label, const QString& text);

/// A plain-text question with Cancel as the default. `action` names the other button, such as "Replace".
bool confirm(QWidget* parent, const QString& question, const QString& action);

/// A plain-text question that does not block, for one that the user did not cause just now. Each choice is a button's
/// text and what it does; `dismiss` names the default button, which does nothing but close the box.
void offer(QWidget* parent, const QString& question,
           const std::vector<std::pair<QString, std::function<void()>>>& choices, const QString& dismiss);

/// Runs a quick `action`. If it throws, shows why in a message box, without blocking, and returns false.
bool tryOrExplain(QWidget* parent, const std::function<void()>& action);

}  // namespace p2evq
