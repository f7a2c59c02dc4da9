#include "widgets/recording/beat_inspector.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSpinBox>

#include <QTabBar>
#include "widgets/common/canvas.h"
#include "widgets/common/text.h"
#include "widgets/patches/candidates_view.h"
#include "widgets/patches/patch_painter.h"
#include "widgets/patches/study_plots.h"
#include "widgets/recording/case_text.h"

namespace p2evq {

namespace {

enum SourceTab { PersonalTab, PopulationTab };

}  // namespace

class QueryPlot : public Canvas {
public:
    void setPatches(Vector query, Vector prototype) {
        query_ = std::move(query);
        prototype_ = std::move(prototype);
        update();
    }
    QSize sizeHint() const override { return {300, 90}; }
    QSize minimumSizeHint() const override { return {160, 64}; }

protected:
    void paintCanvas(QPainter& painter) const override {
        if (query_.size() > 0) PatchPainter(painter, rect(), theme()).paintQuery(query_, prototype_);
    }

private:
    Vector query_;
    Vector prototype_;
};

BeatInspector::BeatInspector(const CaseSession& session, QWidget* parent)
    : QWidget(parent),
      session_(session),
      title_(plainLabel()),
      remarks_(hintLabel()),
      query_(new QueryPlot),
      candidates_(new CandidatesView(session.selection())),
      count_(new QSpinBox),
      sources_(new QTabBar) {
    setMinimumWidth(42 * fontMetrics().horizontalAdvance('0'));
    QFont bold = font();
    bold.setBold(true);
    title_->setFont(bold);
    title_->setObjectName("beatTitle");
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    remarks_->setAlignment(Qt::AlignTop);
    describeWidget(query_, tr("Pulse and code"),
                   tr("One second of PPG around this beat, and the pulse shape that its token stands for. The less "
                      "alike they are, the less the candidates mean."));
    query_->setExportName("pulse");
    count_->setRange(1, 1000);
    count_->setPrefix(tr("C = "));
    count_->setKeyboardTracking(false);
    count_->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
    describeWidget(count_, tr("Number of candidates"),
                   tr("How many ECG beats are averaged for each pulse. Fewer keep more of single people's shapes; more "
                      "give a smoother trace."));

    sources_->setAccessibleName(tr("Whose candidates"));
    sources_->setDrawBase(false);
    sources_->setUsesScrollButtons(false);
    sources_->setElideMode(Qt::ElideRight);
    sources_->setFocusPolicy(Qt::NoFocus);
    sources_->setTabToolTip(sources_->addTab({}), tr("This person's enrolled heartbeats"));
    sources_->setTabToolTip(sources_->addTab({}), tr("Other people's heartbeats. The evidence is always theirs."));
    auto* evidence = new EvidencePlot(*candidates_);

    auto* heading = new QHBoxLayout;
    heading->addWidget(title_, 1);
    heading->addWidget(count_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 4, 6, 0);
    column->setSpacing(3);
    column->addLayout(heading);
    column->addWidget(remarks_);
    column->addWidget(query_, 1);
    column->addWidget(evidence);
    column->addWidget(sources_);
    column->addWidget(candidates_, 5);

    connect(sources_, &QTabBar::currentChanged, this, &BeatInspector::showCandidates);
    connect(evidence, &EvidencePlot::chosen, this, [this](const std::optional<CandidateTrait>& trait) {
        if (trait) sources_->setCurrentIndex(PopulationTab);
        candidates_->toggleTrait(trait);
    });
    connect(count_, &QSpinBox::valueChanged, this, &BeatInspector::candidateCountChosen);
    connect(&session_, &CaseSession::selectionChanged, this, &BeatInspector::showBeat);
    connect(&session_, &CaseSession::detailArrived, this, &BeatInspector::showDetail);
    connect(&session_, &CaseSession::changed, this, &BeatInspector::showRemarks);
    showBeat();
}

void BeatInspector::setCandidateCount(int count) {
    const QSignalBlocker quiet(count_);
    count_->setMaximum(std::max(count, count_->maximum()));
    count_->setValue(count);
}

void BeatInspector::showBeat() {
    const TraceScene& scene = session_.scene();
    title_->setText(scene.selectedBeat ? CaseText::beatTitle(*scene.inspection, *scene.selectedBeat)
                                       : tr("No beat selected"));
    count_->setEnabled(scene.analysed());
    sources_->setVisible(scene.personal());
    // Room for most remarks, so that the plots keep still while the user steps through the beats.
    remarks_->setMinimumHeight((scene.personal() ? 3 : 2) * fontMetrics().lineSpacing() + 2);
    if (scene.inspection) query_->setCaption(scene.inspection->simulated() ? tr("Simulated data") : QString());
}

void BeatInspector::showDetail(const BeatDetail& detail, const QString& failure) {
    failure_ = failure;
    query_->setPatches(detail.query, detail.prototype);
    detail_ = detail;
    const bool personal = !detail.personal.items.empty();
    const QSignalBlocker quiet(sources_);
    sources_->setTabText(PersonalTab, personal ? tr("Personal: averaged") : tr("Personal: none"));
    sources_->setTabText(PopulationTab, personal ? tr("Population: evidence only") : tr("Population: averaged"));
    sources_->setTabEnabled(PersonalTab, personal);
    sources_->setCurrentIndex(personal ? PersonalTab : PopulationTab);
    showCandidates();
    showRemarks();
}

void BeatInspector::showCandidates() {
    candidates_->setCandidates(sources_->currentIndex() == PersonalTab ? detail_.personal : detail_.population);
}

void BeatInspector::switchSource() {
    if (sources_->isTabEnabled(PersonalTab)) sources_->setCurrentIndex(1 - sources_->currentIndex());
}

void BeatInspector::showRemarks() {
    const TraceScene& scene = session_.scene();
    if (!failure_.isEmpty()) {
        remarks_->setText(failure_);
    } else if (!scene.analysed()) {
        remarks_->setText(scene.absence);
    } else if (!scene.selectedBeat) {
        remarks_->setText(tr("Click a beat, or press the left or right arrow key, to see what was retrieved for it."));
    } else {
        remarks_->setText(CaseText::beatRemarks(scene, *scene.selectedBeat, detail_));
    }
}

}  // namespace p2evq
