#include "widgets/recording/recording_view.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QSpinBox>
#include <QToolBar>
#include <QToolButton>

#include "widgets/common/banner.h"

#include "widgets/common/text.h"
#include "widgets/recording/beat_inspector.h"
#include "widgets/recording/case_tables.h"
#include "widgets/recording/case_text.h"
#include "widgets/recording/overview_strip.h"
#include "widgets/recording/person_banner.h"
#include "widgets/recording/recording_actions.h"
#include "widgets/recording/trace_view.h"

namespace p2evq {

RecordingView::RecordingView(CaseSession& session, QWidget* parent)
    : QWidget(parent),
      session_(session),
      traces_(new TraceView(session)),
      inspector_(new BeatInspector(session)),
      actions_(new RecordingActions(session, *this, *traces_, *inspector_)),
      cautions_(new Banner(Banner::Kind::Note)),
      caseWarning_(new Banner(Banner::Kind::Warning)),
      personWarning_(new Banner(Banner::Kind::Warning)),
      summary_(plainLabel()),
      agreement_(plainLabel()),
      lag_(new QSpinBox),
      lagControls_(buildLagControls()) {
    cautions_->setObjectName("importNotes");
    caseWarning_->setObjectName("caseWarning");
    personWarning_->setObjectName("personWarning");
    summary_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    agreement_->setObjectName("agreement");
    agreement_->setMinimumWidth(1);
    agreement_->setToolTip(
        plainToolTip(tr("The mean correlation of each pseudo-ECG beat with the true ECG at the chosen lag, and the "
                        "same for the model's one mean beat at its own best lag. Retrieval adds something only if the "
                        "first is higher.")));
    auto* tables = new CaseTables(session);

    auto* tools = new QHBoxLayout;
    tools->addWidget(actions_->toolBar(), 1);
    tools->addWidget(lagControls_);
    auto* facts = new QHBoxLayout;
    facts->setContentsMargins(6, 0, 4, 3);
    facts->setSpacing(12);
    facts->addWidget(summary_, 1);
    facts->addWidget(agreement_);
    auto* strips = new QWidget;
    auto* stripColumn = new QVBoxLayout(strips);
    stripColumn->setContentsMargins({});
    stripColumn->setSpacing(1);
    stripColumn->addLayout(tools);
    stripColumn->addLayout(facts);
    stripColumn->addWidget(new OverviewStrip(session));
    stripColumn->addWidget(traces_, 1);

    auto* left = new QSplitter(Qt::Vertical);
    left->addWidget(strips);
    left->addWidget(tables);
    left->setCollapsible(0, false);
    left->setSizes({8200, 1800});
    auto* sides = new QSplitter;
    sides->addWidget(left);
    sides->addWidget(inspector_);
    sides->setCollapsible(0, false);
    sides->setSizes({7300, 2700});
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(caseWarning_);
    column->addWidget(personWarning_);
    column->addWidget(cautions_);
    column->addWidget(new PersonBanner(session));
    column->addWidget(sides, 1);
    setFocusProxy(traces_);
    QWidget* previous = traces_;
    for (const QWidget* part : std::initializer_list<QWidget*>{tables, inspector_, lagControls_}) {
        for (QWidget* child : part->findChildren<QWidget*>()) {
            if ((child->focusPolicy() & Qt::TabFocus) == 0 || child->focusProxy() != nullptr) continue;
            setTabOrder(std::exchange(previous, child), child);
        }
    }

    extendTraceMenu();
    connect(tables, &CaseTables::noteEditRequested, actions_, &RecordingActions::askForNote);
    connect(&session_, &CaseSession::changed, this, &RecordingView::follow);
    connect(&session_.undoStack(), &QUndoStack::cleanChanged, this, &RecordingView::follow);
    follow();
}

QWidget* RecordingView::buildLagControls() {
    lag_->setRange(qRound(earliestLagSeconds * 1000), qRound(latestLagSeconds * 1000));
    lag_->setSingleStep(8);
    lag_->setPrefix(tr("lag "));
    lag_->setSuffix(tr(" ms"));
    lag_->setKeyboardTracking(false);
    describeWidget(lag_, tr("Lag"),
                   tr("How much later the true ECG is drawn, in its lane and in the overlay. It includes the monitor's "
                      "own delay, so it "
                      "is not a pulse transit time."));
    connect(lag_, &QSpinBox::valueChanged, this, [this](int milliseconds) { session_.setLag(milliseconds / 1000.0); });

    const auto buttonFor = [](QAction* action) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setAutoRaise(true);
        button->setFocusPolicy(Qt::NoFocus);
        return button;
    };
    auto* controls = new QWidget;
    auto* row = new QHBoxLayout(controls);
    row->setContentsMargins(0, 0, 4, 0);
    row->setSpacing(3);
    row->addWidget(buttonFor(actions_->overlayAction()));
    row->addWidget(lag_);
    row->addWidget(buttonFor(actions_->estimateLagAction()));
    return controls;
}

void RecordingView::extendTraceMenu() {
    connect(traces_, &Plot::aboutToShowMenu, this, [this](QMenu* menu, const QPoint& position) {
        const double seconds = session_.window().axis().seconds(position.x());
        menu->addAction(tr("Add a beat here"), this, [this, seconds] { session_.addBeat(seconds); })
            ->setEnabled(session_.editable() && session_.window().shows(seconds));
        menu->addAction(actions_->enrolAction());
        menu->addSeparator();
        menu->addActions(actions_->editMenu()->actions());
    });
}

void RecordingView::setCaseWarning(const QString& text) {
    caseWarning_->setText(text);
}

void RecordingView::follow() {
    const TraceScene& scene = session_.scene();
    QString summary = scene.inspection ? CaseText::summary(*scene.inspection) : QString();
    if (!session_.undoStack().isClean()) summary = tr("%1 · unsaved changes").arg(summary);
    summary_->setText(summary);
    agreement_->setText(CaseText::agreement(scene));
    cautions_->setText(scene.inspection ? CaseText::cautions(*scene.inspection).join(' ') : QString());
    if (scene.inspection) traces_->setCaption(toQString(CaseText::caption(*scene.inspection)));
    personWarning_->setText(scene.inspection ? CaseText::personWarning(*scene.inspection) : QString());
    lagControls_->setVisible(scene.inspection && scene.inspection->trueEcg);
    lag_->setEnabled(scene.comparable());
    const QSignalBlocker quiet(lag_);
    if (const int milliseconds = qRound(scene.lagSeconds() * 1000); milliseconds != lag_->value())
        lag_->setValue(milliseconds);
}

}  // namespace p2evq
