#pragma once

#include <QMainWindow>

#include "app/gui/workspace.h"
#include "widgets/common/dialogs.h"
#include "widgets/help/keys_dialog.h"

class QLabel;
class QUndoGroup;
class QUndoStack;

namespace p2evq {

class Banner;
class StartPage;

/// The places for menu entries. The File menu has three sections.
enum class Menu { FileOpen, FileSave, FileExport, Edit, View, Person, Model, Tools, Help };

/// What an action needs to be enabled.
enum class Needs { Nothing, Model, Recording, Analysis };

/// The frame: menus, tabs, banners and the Jobs panel, into which the features of features.h plug themselves.
class MainWindow : public QMainWindow, public FileUser {
    Q_OBJECT
public:
    MainWindow();
    ~MainWindow() override;

    Workspace& workspace() { return workspace_; }
    Tab currentTab() const;
    QString errorText() const;
    Paths filesInUse() const override { return workspace_.filesInUse(); }

    /// When the window goes, jobs are stopped first, then the tabs are deleted, then these, then the Workspace.
    void keep(std::unique_ptr<QObject> feature) { features_.push_back(std::move(feature)); }
    /// Takes ownership of `page`. While it is in front, Undo and Redo act on `undoStack`, which stays the feature's.
    void addTab(Tab tab, const QString& title, QWidget* page, QUndoStack* undoStack = nullptr);
    /// The shortcut works in the whole window. An Error that `run` throws is shown.
    QAction* addMenuAction(Menu menu, const QString& text, const QKeySequence& shortcut, Needs needs,
                           std::function<void()> run);
    /// For an action, or a submenu's menuAction(), that the feature owns and enables.
    void addMenuAction(Menu menu, QAction* action);
    /// A large button on the start page.
    void addStartAction(const QString& title, const QString& explanation, std::function<void()> run);
    /// `?` lists the shortcuts of all QActions in the menus and tabs by itself. This adds keys and gestures that are
    /// no QAction, such as "Ctrl+wheel".
    void addKeyHelp(Tab tab, const QString& keys, const QString& effect);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    struct Page {
        QString title;
        QWidget* widget = nullptr;
        QUndoStack* undoStack = nullptr;
        QList<KeyHelp> keys = {};
    };

    void buildMenus();
    void buildJobsPanel();
    void addFeatures();
    void addViewActions();
    void followWorkspace();
    void followDocument();
    void showTab(Tab tab);
    void showRecentFiles();
    QList<KeyHelp> allKeys() const;

    Workspace workspace_{this};
    QTabWidget* tabs_;
    StartPage* start_;
    Banner* error_;
    Banner* simulated_;
    QLabel* modelLine_;
    QUndoGroup* undoGroup_;
    QMenu* recentMenu_ = nullptr;
    QDockWidget* jobsDock_ = nullptr;
    bool jobsShownUnasked_ = false;
    std::map<Tab, Page> pages_;
    std::map<Menu, std::pair<QMenu*, QAction*>> sections_;  ///< Each ends at a separator.
    std::vector<std::pair<QAction*, Needs>> needs_;
    std::vector<std::unique_ptr<QObject>> features_;
};

}  // namespace p2evq
