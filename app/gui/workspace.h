#pragma once

#include <QKeySequence>
#include <filesystem>
#include <functional>
#include <optional>

#include "app/gui/document.h"
#include "app/gui/job_queue.h"

class QAction;
class QUndoStack;
class QWidget;

namespace p2evq {

enum class Tab { Start, Recording, Codebook, Experiments };

/// The places for menu entries. The File menu has three sections.
enum class Menu { FileOpen, FileSave, FileExport, Edit, View, Model, Tools, Help };

/// What an action needs to be enabled.
enum class Needs { Nothing, Model, Recording, Analysis };

/// A kind of file, other than recordings and models, that can be dropped, named on the command line or reopened.
struct FileKind {
    std::function<bool(const std::filesystem::path&)> accepts;  ///< Must be quick.
    std::function<void(const std::filesystem::path&)> open;     ///< An Error that it throws is shown.
};

struct RecordingRequest {
    std::filesystem::path path;
    std::optional<ImportOptions> options = {};  ///< Empty leaves them to the opener, which may remember some.
    std::optional<double> atSeconds = {};       ///< Where to go once it is open.
    std::function<void()> opened = {};          ///< Runs once the Document has the recording, before its pulses.
    bool addToRecent = true;
};

/// All that a feature sees of the window. A feature is a QObject in a folder of its own under app/gui, which plugs
/// itself in from its constructor:
///
///     class CodebookFeature : public QObject {
///     public:
///         explicit CodebookFeature(Workspace& workspace);
///     };
///     const bool codebookRegistered = registerFeature<CodebookFeature>("codebook");
///
/// When the window goes, jobs are stopped first, then the tabs are deleted, then the features, then the Document.
class Workspace {
public:
    virtual ~Workspace() = default;

    virtual Document& document() = 0;
    virtual JobQueue& jobs() = 0;
    virtual QWidget* dialogParent() = 0;

    /// Takes ownership of `page`. While it is in front, Undo and Redo act on `undoStack`, which stays the feature's.
    virtual void addTab(Tab tab, const QString& title, QWidget* page, QUndoStack* undoStack = nullptr) = 0;
    virtual void showTab(Tab tab) = 0;

    /// The shortcut works in the whole window. An Error that `run` throws is shown.
    virtual QAction* addMenuAction(Menu menu, const QString& text, const QKeySequence& shortcut, Needs needs,
                                   std::function<void()> run) = 0;
    /// For an action, or a submenu's menuAction(), that the feature owns and enables.
    virtual void addMenuAction(Menu menu, QAction* action) = 0;
    /// A large button on the start page. Lower ranks come first; Open recording is 10 and Train is 30.
    virtual void addStartAction(int rank, const QString& title, const QString& explanation,
                                std::function<void()> run) = 0;
    /// `?` lists the shortcuts of all QActions in the menus and tabs by itself. This adds keys and gestures that are
    /// no QAction, such as "Ctrl+wheel".
    virtual void addKeyHelp(Tab tab, const QString& keys, const QString& effect) = 0;

    // Opening returns at once and supersedes an earlier request of its kind. A failure is shown, and leaves what was
    // open as it was.

    /// Tries the added kinds, then a model, and takes anything else for a recording.
    virtual void openFile(const std::filesystem::path& path) = 0;
    virtual void openModel(const std::filesystem::path& path, std::function<void()> opened = {}) = 0;
    /// Goes through the opener.
    virtual void openRecording(const RecordingRequest& request) = 0;
    /// The file dialogs of File > Open, for buttons in empty states.
    virtual void askToOpenRecording() = 0;
    virtual void askToOpenModel() = 0;
    virtual void addFileKind(FileKind kind) = 0;
    virtual void addRecentFile(const std::filesystem::path& path) = 0;

    /// For the import feature, which reads the file in the background, asks what it leaves open, and ends in
    /// showRecording().
    virtual void setRecordingOpener(std::function<void(const RecordingRequest&)> opener) = 0;
    /// Asks the guards, hands the recording to the Document and shows the Recording tab. False if a guard refused.
    virtual bool showRecording(std::shared_ptr<const Recording> recording, const RecordingRequest& request) = 0;
    /// Runs before the open recording is replaced or closed, and before quitting. It may ask and save; false vetoes.
    virtual void addRecordingGuard(std::function<bool()> mayLeave) = 0;
    /// Shows the Recording tab and has the Document send timeRequested.
    virtual void showTime(double seconds) = 0;

    /// Runs `write` in the background and says when `path` is saved. Quitting before that asks first.
    virtual void saveFile(const std::filesystem::path& path, std::function<void(Progress&)> write) = 0;

    /// Plain text in the status bar, for a few seconds.
    virtual void showStatus(const QString& text) = 0;
    /// Plain text in a banner, until it is dismissed or a file is opened. It does not block.
    virtual void showError(const QString& text) = 0;
    /// Offers the exception to the failure handlers, which ask for missing weights, and otherwise shows its text.
    virtual void showFailure(const std::exception_ptr& failure) = 0;
    /// `handle` returns whether it has dealt with the failure.
    virtual void addFailureHandler(std::function<bool(const std::exception_ptr&)> handle) = 0;
};

using FeatureFactory = std::unique_ptr<QObject> (*)(Workspace&);

/// Every window makes these, in the order of their names.
std::map<std::string, FeatureFactory>& featureRegistry();

template <class Feature>
bool registerFeature(const char* name) noexcept {
    const FeatureFactory create = [](Workspace& workspace) -> std::unique_ptr<QObject> {
        return std::make_unique<Feature>(workspace);
    };
    return featureRegistry().emplace(name, create).second;
}

}  // namespace p2evq
