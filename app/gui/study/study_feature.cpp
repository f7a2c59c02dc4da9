#include <QtWidgets>

#include "app/gui/features.h"
#include "app/gui/study/study_page.h"
#include "widgets/codebook/codebook_view.h"
#include "widgets/codebook/related_lists.h"
#include "widgets/common/text.h"
#include "widgets/study/code_users.h"
#include "widgets/study/review_bar.h"
#include "widgets/study/worklist_view.h"

namespace p2evq {
namespace {

/// Adds the Study tab, and the review keys, which work in every tab: on the chosen row while the worklist is in front,
/// and otherwise on the open recording.
class StudyFeature : public QObject {
    Q_DECLARE_TR_FUNCTIONS(StudyFeature)

public:
    explicit StudyFeature(MainWindow& window)
        : workspace_(window.workspace()),
          session_(workspace_),
          worklist_(session_.worklist()),
          page_(new StudyPage(workspace_, session_)),
          view_(&page_->view()) {
        window.addTab(Tab::Study, tr("Study"), page_);
        window.addKeyHelp(Tab::Study, tr("Enter"), tr("Open the chosen recording"));
        addOpening(window);
        addReviewKeys(window);
        addCodeUsers(window);

        connect(&session_, &StudySession::studyChanged, this, &StudyFeature::followStudy);
        connect(&workspace_.document(), &Document::recordingChanged, this, &StudyFeature::chooseOpenRecording);
        connect(page_, &StudyPage::visibilityChanged, this, &StudyFeature::showTarget);
        connect(&worklist_, &WorklistModel::changed, this, &StudyFeature::showTarget);
        connect(&workspace_.jobs(), &JobQueue::ended, this, [this] {
            if (!isStepping() && std::exchange(stepped_, false)) showTarget();
        });
        connect(view_, &WorklistView::choiceChanged, this, &StudyFeature::showTarget);
        connect(view_, &WorklistView::activated, this, [this](int row) { session_.openRecording(worklist_.at(row)); });
        showTarget();
    }

private:
    void addOpening(MainWindow& window) {
        workspace_.addFileKind({[](const std::filesystem::path& path) {
                                    std::error_code ignored;
                                    return std::filesystem::is_directory(path, ignored);
                                },
                                [this](const std::filesystem::path& path) { session_.open(path); }});
        const auto ask = [this] { page_->askForFolder(); };
        window.addMenuAction(Menu::FileOpen, tr("Open &folder…"), Qt::CTRL | Qt::SHIFT | Qt::Key_F, Needs::Nothing,
                             ask);
        window.addStartAction(tr("Open folder…"), tr("Sort and review all the recordings of a study."), ask);
        QAction* refresh = window.addMenuAction(Menu::FileOpen, tr("Refresh study"), Qt::Key_F5, Needs::Nothing,
                                                [this] { workspace_.openFile(worklist_.folder()); });
        QAction* close =
            window.addMenuAction(Menu::FileOpen, tr("Close study"), {}, Needs::Nothing, [this] { session_.close(); });
        export_ = window.addMenuAction(Menu::FileExport, tr("Export study table…"), {}, Needs::Nothing,
                                       [this] { exportTable(); });
        export_->setIconText(tr("Export table…"));
        view_->addButton(export_);
        needStudy_ = {refresh, close, export_};
    }

    void addReviewKeys(MainWindow& window) {
        const auto add = [&](Menu menu, const QString& text, const QString& label, Qt::Key key,
                             const std::function<void()>& run) {
            QAction* action = window.addMenuAction(menu, text, key, Needs::Nothing, run);
            action->setIconText(label);
            action->setAutoRepeat(menu == Menu::View);
            return action;
        };
        note_ = add(Menu::Edit, tr("Note on the recording…"), tr("Note"), Qt::Key_F2, [this] { askForNote(); });
        flag_ = add(Menu::Edit, tr("Flag the recording"), tr("⚑ Flagged"), Qt::Key_F3,
                    [this] { toggle(ReviewStatus::Flagged); });
        seen_ = add(Menu::Edit, tr("Mark the recording as seen"), tr("✓ Seen"), Qt::Key_F4,
                    [this] { toggle(ReviewStatus::Seen); });
        QAction* previous =
            add(Menu::View, tr("Previous recording of the study"), tr("Previous"), Qt::Key_F7, [this] { step(-1); });
        QAction* next = add(Menu::View, tr("Next recording of the study"), tr("Next"), Qt::Key_F8, [this] { step(1); });
        for (QAction* action : {flag_, seen_}) action->setCheckable(true);
        needStudy_ << previous << next;
        view_->table().addActions({note_, flag_, seen_, export_});
        bar_ = new ReviewBar({note_, flag_, seen_, previous, next});
        window.statusBar()->addPermanentWidget(bar_);
    }

    void addCodeUsers(const MainWindow& window) {
        auto* users = new CodeUsers(worklist_, workspace_.document().selection());
        auto* lists = window.findChild<RelatedLists*>();
        const int tab = lists->addTab(users, tr("Study"));
        lists->setTabToolTip(tab, users->accessibleName());
        lists->setTabVisible(tab, false);
        connect(&session_, &StudySession::studyChanged, lists,
                [this, lists, tab] { lists->setTabVisible(tab, session_.isOpen()); });
        connect(users, &CodeUsers::recordingActivated, this, [this](const ReviewKey& key, double seconds) {
            session_.openRecording(worklist_.rows().at(key), seconds);
        });
        QAction* list =
            window.findChild<CodebookView*>()->addAction(users->accessibleName(), Qt::Key_R, lists, [lists, users] {
                lists->setCurrentWidget(users);
                users->setFocus();
            });
        list->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        needStudy_ << list;
    }

    void followStudy(bool again) {
        if (!again) view_->clearFilter();
        if (session_.isOpen() && !again) workspace_.showTab(Tab::Study);
        view_->chooseFirst();
        chooseOpenRecording();
    }

    void chooseOpenRecording() {
        const StudyRow* open = session_.openRow();
        if (const int row = open != nullptr ? worklist_.rowOf(open->key) : -1; row >= 0) view_->choose(row);
        showTarget();
    }

    const StudyRow* chosen() const {
        const int row = view_->chosenRow();
        return row >= 0 && row < worklist_.rowCount() ? &worklist_.at(row) : nullptr;
    }
    /// A mark right after a step is meant for the recording that is on its way.
    const StudyRow* target() const { return page_->isVisible() || isStepping() ? chosen() : session_.openRow(); }
    bool isStepping() const { return stepped_ && workspace_.jobs().isActive(Topic::Recording); }

    void showTarget() {
        if (!view_ || !bar_) return;  // The window is going.
        session_.setChosen(chosen() != nullptr ? std::optional(chosen()->key) : std::nullopt);
        const StudyRow* row = target();
        for (QAction* action : std::as_const(needStudy_)) action->setEnabled(session_.isOpen());
        for (QAction* action : {note_, flag_, seen_}) action->setEnabled(row != nullptr);
        flag_->setChecked(row != nullptr && row->mark.status == ReviewStatus::Flagged);
        seen_->setChecked(row != nullptr && row->mark.status == ReviewStatus::Seen);
        bar_->setVisible(session_.isOpen());
        if (row == nullptr) return bar_->setText({}, {}, {});
        const int place = worklist_.rowOf(row->key);
        bar_->setText(place < 0 ? QString() : tr("%1 of %2").arg(place + 1).arg(worklist_.rowCount()), row->name,
                      toQString(row->mark.note));
    }

    /// The first step opens the chosen row, unless that is open already. Files that cannot be read are passed over.
    void step(int by) {
        const StudyRow* open = session_.openRow();
        const int openPlace = open != nullptr ? worklist_.rowOf(open->key) : -1;
        int row = view_->chosenRow();
        if (row < 0) {
            row = by > 0 ? 0 : worklist_.rowCount() - 1;
        } else if (row == openPlace || isStepping()) {
            row += by;
        } else if (!page_->isVisible() && openPlace >= 0) {
            row = openPlace + by;
        }
        while (row >= 0 && row < worklist_.rowCount() && worklist_.at(row).summary.failed()) row += by;
        if (row < 0 || row >= worklist_.rowCount()) {
            workspace_.showStatus(by > 0 ? tr("This is the end of the worklist.")
                                         : tr("This is the start of the worklist."));
            return;
        }
        view_->choose(row);
        session_.openRecording(worklist_.at(row));
        stepped_ = true;
        showTarget();
    }

    void toggle(ReviewStatus status) {
        const StudyRow* row = target();
        if (row == nullptr) return;
        const ReviewStatus wanted = row->mark.status == status ? ReviewStatus::None : status;
        workspace_.attempt([&] { session_.mark(row->key, [wanted](ReviewMark& mark) { mark.status = wanted; }); });
        showTarget();
    }

    void askForNote() {
        const StudyRow* row = target();
        if (row == nullptr) return;
        const ReviewKey key = row->key;
        const std::filesystem::path folder = worklist_.folder();
        const auto draft = unsaved_.find({folder, key});
        const std::optional<QString> note =
            askForLine(workspace_.dialogParent(), row->name, tr("Note on the recording"),
                       draft != unsaved_.end() ? draft->second : toQString(row->mark.note));
        if (!note) return;
        unsaved_[{folder, key}] = *note;
        if (folder != worklist_.folder()) return;
        session_.mark(key, [&](ReviewMark& mark) { mark.note = note->toStdString(); });
        unsaved_.erase({folder, key});
    }

    void exportTable() {
        const auto path = askSavePath(workspace_.dialogParent(), tr("Export study table"), tr("CSV table (*.csv)"),
                                      toQString(worklist_.folder().filename()) + "-review.csv");
        if (path.empty()) return;
        workspace_.saveFile(path, [path, table = worklist_.table()](Progress&) { writeFile(path, table); });
    }

    Workspace& workspace_;
    StudySession session_;
    WorklistModel& worklist_;
    StudyPage* page_;
    QPointer<WorklistView> view_;
    QPointer<ReviewBar> bar_;
    QAction* note_ = nullptr;
    QAction* flag_ = nullptr;
    QAction* seen_ = nullptr;
    QAction* export_ = nullptr;
    QList<QAction*> needStudy_;
    bool stepped_ = false;
    /// Notes that could not be saved, which are offered again.
    std::map<std::pair<std::filesystem::path, ReviewKey>, QString> unsaved_;
};

}  // namespace

void addStudy(MainWindow& window) {
    window.keep(std::make_unique<StudyFeature>(window));
}

}  // namespace p2evq
