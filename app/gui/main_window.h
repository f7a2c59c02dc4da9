#pragma once

#include <QMainWindow>

#include "app/gui/file_workspace.h"
#include "widgets/help/keys_dialog.h"

class QLabel;
class QUndoGroup;

namespace p2evq {

class Banner;

class StartPage;

/// The frame: menus, tabs, banners and the Jobs panel. It starts empty, with every registered feature plugged in.
class MainWindow : public QMainWindow, public FileWorkspace {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    QWidget* dialogParent() override { return this; }
    void addTab(Tab tab, const QString& title, QWidget* page, QUndoStack* undoStack = nullptr) override;
    void showTab(Tab tab) override;
    QAction* addMenuAction(Menu menu, const QString& text, const QKeySequence& shortcut, Needs needs,
                           std::function<void()> run) override;
    void addMenuAction(Menu menu, QAction* action) override;
    void addStartAction(int rank, const QString& title, const QString& explanation, std::function<void()> run) override;
    void addKeyHelp(Tab tab, const QString& keys, const QString& effect) override;
    void showStatus(const QString& text) override;
    void showError(const QString& text) override;

    Tab currentTab() const;
    QString errorText() const;

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    struct Page {
        QString title;
        QWidget* widget = nullptr;
        QUndoStack* undoStack = nullptr;
        QList<KeyHelp> keys;
    };

    void showRecentFiles() override;
    void buildMenus();
    void buildJobsPanel();
    void addViewActions();
    void followDocument();
    QList<KeyHelp> allKeys() const;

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
