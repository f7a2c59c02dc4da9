#include "app/gui/main_window.h"

#include <QtWidgets>

#include "app/gui/activity_indicator.h"
#include "app/gui/document_text.h"
#include "app/gui/features.h"
#include "widgets/common/banner.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/dropped_files.h"
#include "widgets/common/text.h"
#include "widgets/jobs/jobs_panel.h"
#include "widgets/start/start_page.h"

namespace p2evq {
namespace {

constexpr const char* windowGeometryKey = "window/geometry";
constexpr const char* windowStateKey = "window/state";

/// Qt lets one-key shortcuts through while a menu is open, so that the A of About would add a beat.
class MenuKeyKeeper : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() != QEvent::ShortcutOverride) return false;
        const bool inMenu = qobject_cast<QMenu*>(watched) != nullptr;
        if (!inMenu || static_cast<QKeyEvent*>(event)->modifiers().testFlag(Qt::ControlModifier)) return false;
        event->accept();
        return true;
    }
};

}  // namespace

MainWindow::MainWindow()
    : tabs_(new QTabWidget),
      start_(new StartPage(toQString(pseudoEcgNotice()))),
      error_(new Banner(Banner::Kind::Error)),
      simulated_(new Banner(Banner::Kind::Warning)),
      modelLine_(plainLabel()),
      undoGroup_(new QUndoGroup(this)) {
    setAcceptDrops(true);
    error_->makeDismissible();
    simulated_->setObjectName("simulationNotice");
    modelLine_->setObjectName("modelLine");
    modelLine_->setContentsMargins(8, 0, 8, 4);
    tabs_->setDocumentMode(true);
    tabs_->setCornerWidget(modelLine_);
    tabs_->setAccessibleName(tr("Views"));
    setCentralWidget(new QWidget);
    auto* column = new QVBoxLayout(centralWidget());
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(error_);
    column->addWidget(simulated_);
    column->addWidget(tabs_, 1);
    statusBar()->addPermanentWidget(new ActivityIndicator(workspace_.jobs()));

    buildMenus();
    buildJobsPanel();
    // Before the features come, or their toolbars would show again with nothing to act on.
    restoreState(QSettings().value(windowStateKey).toByteArray());
    jobsDock_->hide();

    addTab(Tab::Start, tr("Start"), start_);
    addStartAction(tr("Open recording…"), tr("A PPG file from a monitor, a wearable or a data set."),
                   [this] { workspace_.askToOpenRecording(); });
    addStartAction(tr("Open model…"), tr("A codebook with its memory of ECG beats."),
                   [this] { workspace_.askToOpenModel(); });
    connect(
        start_, &StartPage::recentFileChosen, this, [this](const QString& path) { workspace_.openFile(toPath(path)); },
        Qt::QueuedConnection);
    connect(tabs_, &QTabWidget::currentChanged, this,
            [this] { undoGroup_->setActiveStack(pages_[currentTab()].undoStack); });
    followWorkspace();
    addFeatures();
    addViewActions();
    followDocument();
    showRecentFiles();

    if (!restoreGeometry(QSettings().value(windowGeometryKey).toByteArray())) {
        resize(QSize(1500, 900).boundedTo(screen()->availableSize() - QSize(8, 40)));
    }

    start_->setFocus();
}

MainWindow::~MainWindow() {
    workspace_.jobs().shutDown();
    tabs_->disconnect(this);
    workspace_.document().disconnect(this);
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    delete takeCentralWidget();
    while (!features_.empty()) features_.pop_back();
}

/// Tabs, menu entries and start buttons appear in this order.
void MainWindow::addFeatures() {
    keepLog(*this);
    addImport(*this);
    addRecordingView(*this);
    addTraining(*this);
    addCodebookView(*this);
    addDownloads(*this);
    addEncoderTrust(*this);
    addExperimentsView(*this);
    addStudy(*this);
    addDemo(*this);
    addPreferences(*this);
    addAbout(*this);
    rememberLayout(*this);
}

void MainWindow::followWorkspace() {
    connect(&workspace_, &Workspace::tabRequested, this, &MainWindow::showTab);
    connect(&workspace_, &Workspace::errorRaised, error_, &Banner::setText);
    connect(&workspace_, &Workspace::statusRaised, this,
            [this](const QString& text) { statusBar()->showMessage(text, 8000); });
    connect(&workspace_, &Workspace::recentFilesChanged, this, &MainWindow::showRecentFiles);
    for (const auto change : {&Document::modelChanged, &Document::recordingChanged, &Document::analysisChanged}) {
        connect(&workspace_.document(), change, this, &MainWindow::followDocument);
    }
}

void MainWindow::buildMenus() {
    qApp->installEventFilter(new MenuKeyKeeper(this));
    const auto section = [this](Menu name, QMenu* menu) { sections_[name] = {menu, menu->addSeparator()}; };
    QMenu* file = menuBar()->addMenu(tr("&File"));
    for (const Menu name : {Menu::FileOpen, Menu::FileSave, Menu::FileExport}) section(name, file);
    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    QAction* undo = undoGroup_->createUndoAction(this);
    QAction* redo = undoGroup_->createRedoAction(this);
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    edit->addActions({undo, redo});
    edit->addSeparator();
    section(Menu::Edit, edit);
    section(Menu::View, menuBar()->addMenu(tr("&View")));
    section(Menu::Person, menuBar()->addMenu(tr("Pers&on")));
    section(Menu::Model, menuBar()->addMenu(tr("&Model")));
    section(Menu::Tools, menuBar()->addMenu(tr("&Tools")));
    section(Menu::Help, menuBar()->addMenu(tr("&Help")));

    addMenuAction(Menu::FileOpen, tr("&Open recording…"), QKeySequence::Open, Needs::Nothing,
                  [this] { workspace_.askToOpenRecording(); });
    addMenuAction(Menu::FileOpen, tr("Open &model…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O, Needs::Nothing,
                  [this] { workspace_.askToOpenModel(); });
    recentMenu_ = new QMenu(tr("Open &recent"), this);
    addMenuAction(Menu::FileOpen, recentMenu_->menuAction());
    needs_.emplace_back(
        file->addAction(tr("&Close recording"), Qt::CTRL | Qt::Key_W, this, [this] { workspace_.closeRecording(); }),
        Needs::Recording);
    file->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close)->setMenuRole(QAction::QuitRole);
    addMenuAction(Menu::Help, tr("&Keys"), {}, Needs::Nothing, [this] {
        KeysDialog(allKeys(), this).exec();
    })->setShortcuts({Qt::Key_Question, Qt::Key_F1});
}

void MainWindow::buildJobsPanel() {
    auto* panel = new JobsPanel;
    jobsDock_ = new QDockWidget(tr("Jobs"), this);
    jobsDock_->setObjectName("jobs");
    jobsDock_->setWidget(panel);
    jobsDock_->setAllowedAreas(Qt::TopDockWidgetArea | Qt::BottomDockWidgetArea);
    jobsDock_->toggleViewAction()->setShortcut(Qt::CTRL | Qt::Key_J);
    addDockWidget(Qt::BottomDockWidgetArea, jobsDock_);

    connect(panel, &JobsPanel::cancelRequested, &workspace_.jobs(), &JobQueue::cancel);
    connect(&workspace_.jobs(), &JobQueue::changed, panel, [this, panel](const JobStatus& status) {
        if (status.lane != Lane::Queued) return;
        panel->showStatus(status);
        if (status.state == JobState::Waiting && jobsDock_->isHidden()) {
            jobsShownUnasked_ = true;
            jobsDock_->show();
        }
    });
    // The traces need the height, so a panel that came by itself goes by itself.
    connect(&workspace_.document(), &Document::recordingChanged, this, [this] {
        if (workspace_.jobs().activeCount(Lane::Queued) == 0 && std::exchange(jobsShownUnasked_, false))
            jobsDock_->hide();
    });
}

void MainWindow::addViewActions() {
    QMenu* view = sections_.at(Menu::View).first;
    for (const auto& [tab, page] : pages_) {
        const QKeySequence key(QString("Ctrl+%1").arg(tabs_->indexOf(page.widget) + 1));
        view->addAction(page.title, key, this, [this, shown = tab] { showTab(shown); });
    }
    view->addSeparator();
    view->addAction(jobsDock_->toggleViewAction());
    view->addAction(tr("&Full screen"), Qt::Key_F11, this,
                    [this] { setWindowState(windowState() ^ Qt::WindowFullScreen); });
}

void MainWindow::addTab(Tab tab, const QString& title, QWidget* page, QUndoStack* undoStack) {
    pages_[tab] = {title, page, undoStack};
    if (undoStack != nullptr) undoGroup_->addStack(undoStack);
    tabs_->addTab(page, title);
}

void MainWindow::showTab(Tab tab) {
    QWidget* page = pages_.at(tab).widget;
    tabs_->setCurrentWidget(page);
    if (!page->isAncestorOf(focusWidget())) page->setFocus();
}

Tab MainWindow::currentTab() const {
    for (const auto& [tab, page] : pages_) {
        if (page.widget == tabs_->currentWidget()) return tab;
    }
    return Tab::Start;
}

QAction* MainWindow::addMenuAction(Menu menu, const QString& text, const QKeySequence& shortcut, Needs needs,
                                   std::function<void()> run) {
    auto* action = new QAction(text, this);
    action->setShortcut(shortcut);
    connect(action, &QAction::triggered, this, [this, run = std::move(run)] { workspace_.attempt(run); });
    if (needs != Needs::Nothing) needs_.emplace_back(action, needs);
    addMenuAction(menu, action);
    return action;
}

void MainWindow::addMenuAction(Menu menu, QAction* action) {
    const auto [parentMenu, end] = sections_.at(menu);
    parentMenu->insertAction(end, action);
}

void MainWindow::addStartAction(const QString& title, const QString& explanation, std::function<void()> run) {
    start_->addChoice(title, explanation, [this, run = std::move(run)] { workspace_.attempt(run); });
}

void MainWindow::addKeyHelp(Tab tab, const QString& keys, const QString& effect) {
    pages_.at(tab).keys.append({{}, keys, effect});
}

QList<KeyHelp> MainWindow::allKeys() const {
    QList<KeyHelp> keys;
    QSet<const QAction*> listed;
    const auto appendPage = [&](const Page& page) {
        const QString group = withoutMnemonic(page.title);
        for (const KeyHelp& key : page.keys) keys.append({group, key.keys, key.effect});
        appendActionKeys(group, page.widget->actions() + page.widget->findChildren<QAction*>(), listed, keys);
    };
    appendPage(pages_.at(currentTab()));
    for (const auto& [tab, page] : pages_) {
        if (tab != currentTab()) appendPage(page);
    }
    appendActionKeys(tr("Menus"), menuBar()->actions(), listed, keys);
    return keys;
}

QString MainWindow::errorText() const {
    return error_->text();
}

void MainWindow::showRecentFiles() {
    const QStringList paths = Workspace::recentFiles();
    start_->setRecentFiles(paths);
    // One of the old actions may be the one that is running.
    for (QAction* old : recentMenu_->actions()) {
        recentMenu_->removeAction(old);
        old->deleteLater();
    }
    for (const QString& path : paths) {
        recentMenu_->addAction(plainMenuText(QDir::toNativeSeparators(path)), this,
                               [this, path] { workspace_.openFile(toPath(path)); });
    }
    recentMenu_->addSeparator();
    recentMenu_->addAction(tr("Clear list"), this, [this] { workspace_.setRecentFiles({}); });
    recentMenu_->setEnabled(!paths.isEmpty());
}

void MainWindow::followDocument() {
    const Document& open = workspace_.document();
    setWindowTitle(open.recording() ? toQString(open.recording()->name) : QString());
    modelLine_->setText(DocumentText::modelLine(open.model()));
    modelLine_->setToolTip(plainToolTip(DocumentText::modelDetails(open.model())));
    simulated_->setText(DocumentText::simulationNotice(open));
    const std::map<Needs, bool> met{{Needs::Model, open.model() != nullptr},
                                    {Needs::Recording, open.recording() != nullptr},
                                    {Needs::Analysis, open.analysis() != nullptr}};
    for (const auto& [action, needs] : needs_) action->setEnabled(met.at(needs));
}

void MainWindow::closeEvent(QCloseEvent* event) {
    const bool stay = workspace_.hasUnfinishedWork() &&
                      !confirm(this,
                               tr("A job is still running. Quitting cancels it and any that are waiting. Training and "
                                  "downloads can be resumed later."),
                               tr("Quit"));
    if (stay || !workspace_.mayLeaveRecording()) {
        event->ignore();
        return;
    }
    QSettings settings;
    settings.setValue(windowGeometryKey, saveGeometry());
    settings.setValue(windowStateKey, saveState());
    workspace_.jobs().shutDown();
    event->accept();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    acceptDroppedFiles(*event);
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Opening may ask a question, and the file manager is frozen until the drop returns.
    QTimer::singleShot(0, this, [this, paths = acceptDroppedFiles(*event)] {
        for (const auto& path : paths) workspace_.openFile(path);
    });
}

}  // namespace p2evq
