#include "widgets/recording/recording_actions.h"

#include <QInputDialog>
#include <QMenu>
#include <QToolBar>

#include "widgets/common/dialogs.h"
#include "widgets/common/evidence_text.h"
#include "widgets/common/text.h"
#include "widgets/patches/candidates_view.h"
#include "widgets/recording/beat_inspector.h"
#include "widgets/recording/case_text.h"

namespace p2evq {
namespace {

constexpr double oneSampleSeconds = 1 / modelRateHz;

}  // namespace

RecordingActions::RecordingActions(CaseSession& session, QWidget& page, QWidget& traces, BeatInspector& inspector)
    : QObject(&page),
      session_(session),
      page_(page),
      traces_(traces),
      toolBar_(new QToolBar(&page)),
      editMenu_(new QMenu(tr("&Beats and notes"), &page)) {
    toolBar_->setAccessibleName(tr("Recording tools"));
    toolBar_->setToolButtonStyle(Qt::ToolButtonTextOnly);
    addScaleActions();
    addGoActions();
    addCaliperActions();
    addEditActions();
    addComparisonActions();
    addCandidateActions(inspector);
    connect(&session_, &CaseSession::changed, this, &RecordingActions::follow);
    connect(&inspector.candidates(), &CandidatesView::shownChanged, this, &RecordingActions::follow);
    connect(&session_.window(), &TimeWindow::changed, this, &RecordingActions::follow);
    follow();
}

QAction* RecordingActions::add(QMenu* menu, const QString& text, const QList<QKeySequence>& keys,
                               const std::function<void()>& run, Condition enabled) {
    auto* action = new QAction(text, this);
    action->setShortcuts(keys);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    connect(action, &QAction::triggered, this, [this, run] {
        emit aboutToRun();
        run();
        follow();
    });
    page_.addAction(action);
    menu->addAction(action);
    enabled_.emplace_back(action, std::move(enabled));
    return action;
}

void RecordingActions::limitToTraces(const QList<QAction*>& actions) {
    for (QAction* action : actions) page_.removeAction(action);
    traces_.addActions(actions);
}

void RecordingActions::addButton(QAction* action, const QString& label, const QString& help) {
    action->setIconText(label);
    action->setToolTip(plainToolTip(tr("%1 Key: %2").arg(help, action->shortcut().toString(QKeySequence::NativeText))));
    if (action != overlay_ && action != estimateLag_) toolBar_->addAction(action);
}

QMenu* RecordingActions::addViewMenu(const QString& title) {
    return viewMenus_.emplace_back(new QMenu(title, &page_));
}

void RecordingActions::follow() {
    const bool open = session_.scene().inspection != nullptr;
    for (const auto& [action, enabled] : enabled_) action->setEnabled(open && (!enabled || enabled()));
    for (const auto& [action, checked] : checked_) {
        action->setCheckable(true);
        action->setChecked(checked());
    }
}

void RecordingActions::zoom(double factor) {
    TimeWindow& window = session_.window();
    const std::optional<double> selected = session_.selectedSeconds();
    const double middle = window.axis().startSeconds + window.axis().spanSeconds() / 2;
    window.zoomBy(factor, selected && window.shows(*selected) ? *selected : middle);
}

void RecordingActions::addScaleActions() {
    QMenu* menu = addViewMenu(tr("&Scale"));
    TimeWindow& window = session_.window();
    for (const auto& [speed, key] : {std::pair(25, Qt::Key_1), std::pair(50, Qt::Key_2)}) {
        const auto factor = [&window, wanted = speed] { return wanted / window.millimetresPerSecond(); };
        const QString text = tr("%1 mm/s").arg(speed);
        QAction* action = add(menu, text, {key}, [this, factor] { zoom(factor()); });
        addButton(action, text, tr("The speed of ECG paper: a small square is 40 ms and a large one 200 ms."));
        checked_.emplace_back(action, [factor] { return std::abs(factor() - 1) < 1e-3; });
    }
    addButton(add(menu, tr("Whole recording"), {Qt::Key_0}, [&window] { window.showAll(); }), tr("All"),
              tr("Show the whole recording."));
    add(menu, tr("Zoom in"), {Qt::Key_Plus, Qt::Key_Equal, QKeySequence::ZoomIn}, [this] { zoom(2); });
    add(menu, tr("Zoom out"), {Qt::Key_Minus, QKeySequence::ZoomOut}, [this] { zoom(0.5); });
    toolBar_->addSeparator();
}

void RecordingActions::addGoActions() {
    QMenu* menu = addViewMenu(tr("&Go"));
    TimeWindow& window = session_.window();
    add(menu, tr("Back to the traces"), {Qt::Key_Escape}, [this] { traces_.setFocus(); });
    add(menu, tr("Next beat"), {Qt::Key_Right}, [this] { session_.stepBeat(1); });
    add(menu, tr("Previous beat"), {Qt::Key_Left}, [this] { session_.stepBeat(-1); });
    add(menu, tr("Scroll forward"), {Qt::CTRL | Qt::Key_Right}, [&window] { window.scrollByPages(0.1); });
    add(menu, tr("Scroll back"), {Qt::CTRL | Qt::Key_Left}, [&window] { window.scrollByPages(-0.1); });
    limitToTraces({add(menu, tr("Next page"), {Qt::Key_PageDown}, [&window] { window.scrollByPages(1); }),
                   add(menu, tr("Previous page"), {Qt::Key_PageUp}, [&window] { window.scrollByPages(-1); }),
                   add(menu, tr("Start of the recording"), {Qt::Key_Home}, [&window] { window.scrollTo(0); }),
                   add(menu, tr("End of the recording"), {Qt::Key_End},
                       [&window] { window.scrollTo(window.durationSeconds()); })});
    addButton(add(menu, tr("Go to time…"), {Qt::CTRL | Qt::Key_G}, [this] { askForTime(); }), tr("Go to…"),
              tr("Go to a time or to a beat number."));
    menu->addSeparator();
    addEvidenceActions(menu);
    menu->addSeparator();
    const Condition analysed = [this] { return session_.scene().analysed(); };
    addButton(add(menu, tr("Next poor beat or signal"), {Qt::Key_P}, [this] { session_.findPoor(1); }), tr("Poor ›"),
              tr("The next place where the PPG is too poor to use."));
    add(menu, tr("Previous poor beat or signal"), {Qt::SHIFT | Qt::Key_P}, [this] { session_.findPoor(-1); });
    addButton(
        add(
            menu, tr("Next rare beat"), {Qt::Key_R}, [this] { session_.findFlagged(&BeatFlags::rare, 1); }, analysed),
        tr("Rare ›"), tr("The next beat whose token is among the least used in this recording."));
    add(
        menu, tr("Previous rare beat"), {Qt::SHIFT | Qt::Key_R}, [this] { session_.findFlagged(&BeatFlags::rare, -1); },
        analysed);
    addButton(add(
                  menu, tr("Next beat far from its code"), {Qt::Key_F},
                  [this] { session_.findFlagged(&BeatFlags::farFromCode, 1); }, analysed),
              tr("Far ›"), tr("The next pulse that is unlike those the model was trained on."));
    add(
        menu, tr("Previous beat far from its code"), {Qt::SHIFT | Qt::Key_F},
        [this] { session_.findFlagged(&BeatFlags::farFromCode, -1); }, analysed);
    toolBar_->addSeparator();
}

void RecordingActions::addEvidenceActions(QMenu* menu) {
    constexpr PerFinding<Qt::Key> keys{Qt::Key_I, Qt::Key_E, Qt::Key_H, Qt::Key_W};
    const Condition analysed = [this] { return session_.scene().analysed(); };
    for (const Finding finding : allFindings) {
        const QString name = toQString(describe(finding));
        const auto find = [this, finding](int direction) {
            return [this, finding, direction] { session_.findStretch(finding, direction); };
        };
        QAction* next = add(menu, tr("Next stretch: %1").arg(name), {keys[finding]}, find(1), analysed);
        add(menu, tr("Previous stretch: %1").arg(name), {Qt::SHIFT | keys[finding]}, find(-1), analysed);
        if (finding == WideQrs) continue;  // Few models can tell it, and the toolbar is full.
        addButton(next, EvidenceText::name(finding) + " ›",
                  tr("The next stretch in which the candidates often have this finding: %1.").arg(name));
    }
}

void RecordingActions::askForTime() {
    const double duration = session_.window().durationSeconds();
    const QString question = tr("A time such as 2:41.3, seconds such as 161, or a beat such as #214:");
    QString label = question;
    for (std::optional<QString> text = QString(); (text = askForLine(&page_, tr("Go to time"), label, *text));) {
        const InspectionPtr& inspection = session_.scene().inspection;
        if (!inspection) return;
        const qulonglong beat = text->startsWith('#') ? text->mid(1).toULongLong() : 0;
        std::optional<double> seconds = CaseText::parseTime(*text);
        if (beat >= 1 && beat <= inspection->beats().size()) seconds = inspection->beats()[beat - 1].peakSeconds;
        if (seconds && *seconds <= duration + 1) {
            session_.window().centreOn(*seconds);
            session_.selectNear(*seconds);
            return;
        }
        label = tr("That is not in this recording, which ends at %1.").arg(formatTime(duration)) + '\n' + question;
    }
}

void RecordingActions::moveCaliper(int steps) {
    Calipers calipers = *session_.scene().calipers;
    // Whole milliseconds, so that a step reads the same on every screen.
    const double step = std::max(1.0, std::round(400 / session_.window().axis().pixelsPerSecond)) / 1000;
    calipers.seconds[calipers.active] += steps * step;
    session_.setCalipers(calipers);
    if (!session_.window().shows(calipers.seconds[calipers.active]))
        session_.window().centreOn(calipers.seconds[calipers.active]);
}

void RecordingActions::addCaliperActions() {
    QMenu* menu = addViewMenu(tr("&Calipers"));
    const Condition shown = [this] { return session_.scene().calipers.has_value(); };
    QAction* toggle = add(menu, tr("Calipers"), {Qt::Key_C},
                          [this, shown] { shown() ? session_.setCalipers({}) : session_.placeCalipers(); });
    checked_.emplace_back(toggle, shown);
    addButton(toggle, tr("Calipers"),
              tr("Measure the time between two cursors. Drag them, or drag anywhere with Shift held."));
    add(menu, tr("Move the thick cursor right"), {Qt::SHIFT | Qt::Key_Right}, [this] { moveCaliper(1); }, shown);
    add(menu, tr("Move the thick cursor left"), {Qt::SHIFT | Qt::Key_Left}, [this] { moveCaliper(-1); }, shown);
    add(
        menu, tr("Move it right in large steps"), {Qt::CTRL | Qt::SHIFT | Qt::Key_Right}, [this] { moveCaliper(25); },
        shown);
    add(
        menu, tr("Move it left in large steps"), {Qt::CTRL | Qt::SHIFT | Qt::Key_Left}, [this] { moveCaliper(-25); },
        shown);
    add(
        menu, tr("Switch to the other cursor"), {Qt::Key_X},
        [this] {
            const Calipers& calipers = *session_.scene().calipers;
            session_.setCalipers(Calipers{calipers.seconds, 1 - calipers.active});
        },
        shown);
}

void RecordingActions::addBeat() {
    const TraceScene& scene = session_.scene();
    const TimeWindow& window = session_.window();
    const std::vector<Beat>& beats = scene.inspection->beats();
    if (scene.calipers && window.shows(scene.calipers->seconds[scene.calipers->active])) {
        session_.addBeat(scene.calipers->seconds[scene.calipers->active]);
    } else if (scene.selectedBeat && *scene.selectedBeat + 1 < beats.size()) {
        session_.addBeat(
            std::midpoint(beats[*scene.selectedBeat].peakSeconds, beats[*scene.selectedBeat + 1].peakSeconds));
    } else {
        emit session_.remarked(tr("Select the beat before the missing one, or put the thick caliper cursor on it."));
    }
}

void RecordingActions::askForNote(CaseNote note) {
    const CaseNote* old = session_.scene().work.noteAt(note.startSeconds, note.endSeconds);
    const QString place = CaseText::notePlace(note);
    const QString label =
        note.onBeat() ? tr("Note on the beat at %1:").arg(place) : tr("Note on the span %1:").arg(place);
    const InspectionPtr before = session_.scene().inspection;
    const auto text = askForLine(&page_, tr("Note"), label, old != nullptr ? toQString(old->text) : QString());
    // A job can open another recording while the dialog shows.
    const InspectionPtr& now = session_.scene().inspection;
    if (!text || !before || !now || now->recording != before->recording) return;
    note.text = text->toStdString();
    session_.setNote(note);
}

void RecordingActions::addEditActions() {
    const Condition selected = [this] { return session_.selectedSeconds().has_value(); };
    const Condition editable = [this] { return session_.editable(); };
    const Condition movable = [selected, editable] { return selected() && editable(); };
    const auto nudge = [this](double seconds) { session_.moveSelectedBeat(*session_.selectedSeconds() + seconds); };
    const auto noteOnSpan = [this] {
        const TimeSpan span = session_.selectedSpan();
        askForNote({span.startSeconds, span.endSeconds, ""});
    };
    const auto noteOnBeat = [this, noteOnSpan] {
        const std::optional<double> beat = session_.selectedSeconds();
        beat ? askForNote({*beat, *beat, ""}) : noteOnSpan();
    };
    addButton(add(editMenu_, tr("Note on the beat…"), {Qt::Key_N}, noteOnBeat), tr("Note…"),
              tr("Write a note on the selected beat or, with none selected, on the span."));
    add(editMenu_, tr("Note on the calipers' or visible span…"), {Qt::SHIFT | Qt::Key_N}, noteOnSpan);
    editMenu_->addSeparator();
    add(
        editMenu_, tr("Add a beat at the caliper, or after the selected one"), {Qt::Key_A, Qt::Key_Insert},
        [this] { addBeat(); }, editable);
    add(editMenu_, tr("Move the beat later"), {Qt::ALT | Qt::Key_Right}, [nudge] { nudge(oneSampleSeconds); }, movable);
    add(
        editMenu_, tr("Move the beat earlier"), {Qt::ALT | Qt::Key_Left}, [nudge] { nudge(-oneSampleSeconds); },
        movable);
    add(
        editMenu_, tr("Delete the beat"), {Qt::Key_Delete}, [this] { session_.deleteSelectedBeat(); }, movable)
        ->setAutoRepeat(false);
}

void RecordingActions::addComparisonActions() {
    QMenu* menu = addViewMenu(tr("True &ECG"));
    const Condition comparable = [this] { return session_.scene().comparable(); };
    const auto shift = [this](double seconds) { session_.setLag(session_.scene().lagSeconds() + seconds); };
    overlay_ = add(
        menu, tr("Overlay the true ECG"), {Qt::Key_O}, [this] { session_.setOverlay(!session_.scene().overlay); },
        comparable);
    checked_.emplace_back(overlay_, [this] { return session_.scene().showsOverlay(); });
    addButton(overlay_, tr("Overlay"),
              tr("Draw the true ECG over the pseudo-ECG, and show how well each beat matches."));
    QAction* align = add(
        menu, tr("Shift its lane by the lag"), {Qt::Key_S}, [this] { session_.setAligned(!session_.scene().aligned); },
        comparable);
    checked_.emplace_back(align, [this] { return session_.scene().aligned; });
    add(menu, tr("Longer lag"), {Qt::Key_Period}, [shift] { shift(oneSampleSeconds); }, comparable);
    add(menu, tr("Shorter lag"), {Qt::Key_Comma}, [shift] { shift(-oneSampleSeconds); }, comparable);
    estimateLag_ = add(menu, tr("Estimate the lag"), {Qt::Key_L}, [this] { session_.setLag({}); }, comparable);
    checked_.emplace_back(estimateLag_, [this] { return !session_.scene().chosenLagSeconds; });
    addButton(estimateLag_, tr("Auto"), tr("Use the lag at which the two traces match best."));
    const auto enrol = [this] {
        const TimeSpan shown = session_.selectedSpan();
        const double late = session_.scene().trueShiftSeconds();
        emit session_.enrolmentRequested({std::max(0.0, shown.startSeconds - late), shown.endSeconds - late});
    };
    enrol_ = add(menu, tr("&Use as this person's ECG"), {Qt::Key_U}, enrol,
                 [this] { return session_.scene().enrollable(); });
    enrol_->setStatusTip(
        tr("Draws the pseudo-ECG from the true ECG between the calipers, or else in the visible span."));
}

void RecordingActions::addCandidateActions(BeatInspector& inspector) {
    CandidatesView& candidates = inspector.candidates();
    QMenu* menu = addViewMenu(tr("C&andidates"));
    const Condition shown = [&candidates] { return !candidates.candidates().items.empty(); };
    limitToTraces({add(
                       menu, tr("Next candidate"), {Qt::Key_Down}, [&candidates] { candidates.step(1); }, shown),
                   add(menu, tr("Previous candidate"), {Qt::Key_Up}, [&candidates] { candidates.step(-1); }, shown)});
    add(
        menu, tr("Switch between overlay and grid"), {Qt::Key_V},
        [&candidates] { candidates.setShowsGrid(!candidates.showsGrid()); }, shown);
    add(menu, tr("Mark the next kind or finding"), {Qt::Key_K}, [&candidates] { candidates.stepTrait(); }, shown);
    add(
        menu, tr("Switch between personal and population"), {Qt::Key_B}, [&inspector] { inspector.switchSource(); },
        [this] { return session_.scene().personal(); });
}

}  // namespace p2evq
