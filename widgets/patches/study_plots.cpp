#include "widgets/patches/study_plots.h"

#include "widgets/common/text.h"
#include "widgets/common/value_text.h"
#include "widgets/patches/candidates_view.h"
#include "widgets/patches/study_painter.h"

namespace p2evq {

EvidencePlot::EvidencePlot(CandidatesView& view) : view_(view) {
    setAccessibleName(tr("Evidence"));
    setExportName("evidence");
    setFixedHeight(StudyPainter::evidenceLines * (QFontMetrics(labelFont(font())).height() + 1));
    connect(&view, &CandidatesView::shownChanged, this, [this] {
        const QStringList sentences = StudyPainter(view_.candidates(), rect()).evidenceSentences();
        describeWidget(this, accessibleName(),
                       (sentences + QStringList{tr("A click marks the candidates with that finding.")}).join("\n\n"));
        setCaption(toQString(pseudoEcgCaption(view_.candidates().simulated, view_.candidates().notice)));
        update();
    });
}

void EvidencePlot::paintCanvas(QPainter& painter) const {
    StudyPainter(view_.candidates(), rect()).paintEvidence(painter, theme(), view_.trait());
}

void EvidencePlot::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton)
        emit chosen(StudyPainter(view_.candidates(), rect()).findingAt(event->position()));
}

KindsPlot::KindsPlot(CandidatesView& view) : view_(view) {
    setAccessibleName(tr("Kinds"));
    setExportName("kinds");
    setFixedHeight(qRound(3.8 * QFontMetrics(labelFont(font())).height()));
    connect(&view, &CandidatesView::shownChanged, this, [this] {
        describeWidget(this, accessibleName(),
                       StudyPainter(view_.candidates(), rect()).kindsText() + "\n\n" +
                           tr("The candidates by the shape of their QRS complex, with the mean and the count of each "
                              "kind. A click marks one."));
        setCaption(toQString(pseudoEcgCaption(view_.candidates().simulated, view_.candidates().notice)));
        update();
    });
}

void KindsPlot::paintCanvas(QPainter& painter) const {
    StudyPainter(view_.candidates(), rect()).paintKinds(painter, theme(), view_.trait());
}

void KindsPlot::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton)
        view_.toggleTrait(StudyPainter(view_.candidates(), rect()).kindAt(event->position()));
}

}  // namespace p2evq
