#include "widgets/recording/trace_view.h"

#include <QApplication>
#include <QScreen>
#include <QToolTip>

#include "widgets/common/evidence_text.h"
#include "widgets/common/text.h"
#include "widgets/recording/case_text.h"
#include "widgets/recording/trace_painter.h"

namespace p2evq {
namespace {

constexpr double grabPixels = 6;

/// Projectors and virtual screens report sizes that no screen has.
double pixelsPerMillimetreOf(const QWidget& widget) {
    const double dotsPerInch = widget.screen()->physicalDotsPerInchX();
    return (dotsPerInch >= 45 && dotsPerInch <= 250 ? dotsPerInch : 96) / 25.4;
}

}  // namespace

TraceView::TraceView(CaseSession& session, QWidget* parent) : Canvas(parent), session_(session) {
    setAccessibleName(tr("Traces"));
    setAccessibleDescription(
        tr("The left and right arrow keys step through the beats. The question mark lists all keys."));
    setFocusPolicy(Qt::StrongFocus);
    setExportName("traces");
    connect(&session_, &CaseSession::changed, this, qOverload<>(&QWidget::update));
    connect(&session_.window(), &TimeWindow::changed, this, qOverload<>(&QWidget::update));
}

TraceLayout TraceView::lanes() const {
    return {session_.scene(), rect(), static_cast<double>(QFontMetrics(labelFont(font())).height())};
}

void TraceView::paintCanvas(QPainter& painter) const {
    if (!session_.scene().inspection) {
        drawLabel(painter, rect(), Qt::AlignHCenter, session_.scene().absence, theme().mutedText);
        return;
    }
    const TraceLayout layout = lanes();
    TracePainter(painter, session_.scene(), layout, axis(), theme()).paint(session_.window().millimetresPerSecond());
    if (drag_ == Drag::Beat)
        painter.fillRect(QRectF(dragX_ - 1, layout.ppg.top(), 2, layout.ppg.height()), theme().selection);
}

void TraceView::resizeEvent(QResizeEvent* event) {
    Canvas::resizeEvent(event);
    const QRectF area = lanes().lanes;
    session_.window().setGeometry(area.left(), area.width(), pixelsPerMillimetreOf(*this));
}

std::optional<int> TraceView::caliperAt(const QPointF& point) const {
    const std::optional<Calipers>& calipers = session_.scene().calipers;
    for (const int cursor : {1, 0}) {
        if (calipers && std::abs(axis().x(calipers->seconds[cursor]) - point.x()) <= grabPixels) return cursor;
    }
    return std::nullopt;
}

bool TraceView::onSelectedPeak(const QPointF& point) const {
    const std::optional<double> peak = session_.selectedSeconds();
    return peak && session_.editable() && axis().showsShapes() && lanes().ppg.contains(point) &&
           std::abs(axis().x(*peak) - point.x()) <= grabPixels;
}

std::optional<std::size_t> TraceView::beatUnder(const QPointF& point) const {
    const std::vector<Beat>& beats = session_.scene().inspection->beats();
    const double seconds = axis().seconds(point.x());
    const std::optional<std::size_t> nearest = nearestBeat(beats, seconds);
    if (!nearest || point.x() < axis().left) return std::nullopt;
    for (std::size_t beat = std::max<std::size_t>(*nearest, 1) - 1; beat <= *nearest + 1 && beat < beats.size();
         ++beat) {
        const auto [start, end] = beatSpanSeconds(beats, beat);
        if (seconds >= start && seconds < end) return beat;
    }
    return std::abs(axis().x(beats[*nearest].peakSeconds) - point.x()) <= grabPixels ? nearest : std::nullopt;
}

void TraceView::mousePressEvent(QMouseEvent* event) {
    if (!session_.scene().inspection) return;
    const QPointF point = event->position();
    pressX_ = dragX_ = point.x();
    pressSeconds_ = axis().seconds(point.x());
    if (event->button() == Qt::RightButton) {
        if (const auto beat = beatUnder(point)) session_.selectBeat(*beat, false);
    }
    if (event->button() != Qt::LeftButton || point.x() < axis().left) return;
    if (event->modifiers().testFlag(Qt::ControlModifier)) {
        session_.addBeat(pressSeconds_);
    } else if (event->modifiers().testFlag(Qt::ShiftModifier)) {
        drag_ = Drag::Caliper;
        session_.setCalipers(Calipers{.seconds = {pressSeconds_, pressSeconds_}});
    } else if (const auto cursor = caliperAt(point)) {
        drag_ = Drag::Caliper;
        session_.setCalipers(Calipers{session_.scene().calipers->seconds, *cursor});
    } else {
        drag_ = onSelectedPeak(point) ? Drag::Beat : Drag::Click;
    }
}

void TraceView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF point = event->position();
    dragX_ = point.x();
    if (drag_ == Drag::Click && std::abs(dragX_ - pressX_) >= QApplication::startDragDistance()) drag_ = Drag::Pan;
    if (drag_ == Drag::Pan) {
        session_.window().scrollTo(pressSeconds_ - (dragX_ - axis().left) / axis().pixelsPerSecond);
    } else if (drag_ == Drag::Caliper && session_.scene().calipers) {
        Calipers calipers = *session_.scene().calipers;
        calipers.seconds[calipers.active] = axis().seconds(dragX_);
        session_.setCalipers(calipers);
    } else if (drag_ == Drag::Beat) {
        update();
    }
    const bool grabs = drag_ == Drag::Caliper || drag_ == Drag::Beat || caliperAt(point) || onSelectedPeak(point);
    setCursor(drag_ == Drag::Pan ? Qt::ClosedHandCursor : grabs ? Qt::SizeHorCursor : Qt::ArrowCursor);
}

void TraceView::mouseReleaseEvent(QMouseEvent* event) {
    const Drag drag = std::exchange(drag_, Drag::None);
    unsetCursor();
    update();
    if (!session_.scene().inspection) return;
    const double x = event->position().x();
    if (drag == Drag::Click) {
        if (const auto beat = beatUnder(event->position())) session_.selectBeat(*beat, false);
    } else if (drag == Drag::Beat && std::abs(x - pressX_) >= 3) {
        session_.moveSelectedBeat(axis().seconds(x));
    }
}

void TraceView::wheelEvent(QWheelEvent* event) {
    const double notches = (event->angleDelta().x() + event->angleDelta().y()) / 120.0;
    if (event->modifiers().testFlag(Qt::ControlModifier)) {
        session_.window().zoomBy(std::pow(1.25, notches), axis().seconds(std::max(axis().left, event->position().x())));
    } else {
        session_.window().scrollByPages(-notches / 10);
    }
}

bool TraceView::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) return Canvas::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const QString text = session_.scene().inspection ? helpAt(help->pos()) : QString();
    QToolTip::showText(help->globalPos(), text.isEmpty() ? text : plainToolTip(text), this);
    return true;
}

/// The gutter explains each lane; over the traces only what might not be legible is told.
QString TraceView::helpAt(const QPointF& point) const {
    const TraceScene& scene = session_.scene();
    const TraceLayout layout = lanes();
    const auto in = [&](const QRectF& lane) { return point.y() >= lane.top() && point.y() < lane.bottom(); };
    for (std::size_t lane = 0; lane < layout.scores.size(); ++lane) {
        if (in(layout.scores[lane])) return scene.scoreLanes[lane]->lane.note;
    }
    if (in(layout.evidenceTitle)) {
        return (QStringList{tr("For each beat, the share of its candidates with a finding. They are other people, so "
                               "it never says that this person has a condition.")} +
                EvidenceText::skills(scene.findings()))
            .join("\n\n");
    }
    for (const auto& [finding, lane] : layout.evidence) {
        if (!in(lane)) continue;
        const std::optional<std::size_t> beat = beatUnder(point);
        return beat ? CaseText::beatEvidence(*scene.inspection, *beat, finding)
                    : EvidenceText::skill(scene.findings(), finding);
    }
    if (layout.gutter.contains(point)) {
        if (in(layout.ppg))
            return tr(
                "The pulse wave, filtered and scaled to fit. A dot is a usable beat, a cross a poor one, a full square "
                "one that you placed, and an empty square one that you took away.");
        if (in(layout.tokens))
            return tr("The pulse shape that the model recognised. Similar shapes have similar colours.");
        if (in(layout.pseudoEcg) && scene.personal()) return toQString(scene.inspection->notice());
        if (in(layout.pseudoEcg))
            return tr(
                "The mean ECG beat of other people with such a pulse; the band shows how much they differ. Beats are "
                "drawn at the pulses, later than the true R peaks. Do not read intervals or ST segments from it.");
        if (in(layout.trueEcg))
            return tr(
                "The ECG recorded in this file, filtered to 0.5-40 Hz and scaled to fit. The model never sees it. It "
                "is drawn later by the lag, so that each heartbeat lies under its pulse; S shows it at its recorded "
                "time.");
        if (in(layout.agreement))
            return tr(
                "How well each beat matches the overlaid true ECG: 1 is the same shape. Retrieval helps only where it "
                "beats the model's one mean beat.");
        if (in(layout.rate)) return tr("The pulse rate of each beat, with the intervals from upstroke to upstroke.");
        return {};
    }
    const double seconds = axis().seconds(point.x());
    const double slack = 2 * grabPixels / axis().pixelsPerSecond;
    QStringList lines;
    for (const CaseNote& note : scene.work.notes) {
        if (in(layout.notes) && seconds >= note.startSeconds - slack && seconds <= note.endSeconds + slack)
            lines << toQString(note.text);
    }
    const std::vector<BadStretch>& stretches = scene.inspection->pulses->stretches;
    const auto stretch = std::ranges::upper_bound(stretches, seconds, {}, &BadStretch::endSeconds);
    if (stretch != stretches.end() && stretch->startSeconds <= seconds && !in(layout.notes)) {
        lines << tr("Poor PPG from %1 to %2: %3")
                     .arg(formatTime(stretch->startSeconds), formatTime(stretch->endSeconds),
                          toQString(describe(stretch->defect)));
    }
    if (scene.analysed() && in(layout.pseudoEcg)) {
        const std::vector<BadStretch>& hidden = scene.inspection->analysis->pseudoEcg.hiddenBeats;
        const auto blank = std::ranges::upper_bound(hidden, seconds, {}, &BadStretch::endSeconds);
        if (blank != hidden.end() && blank->startSeconds <= seconds)
            lines << tr("Left blank: after most of the candidates came a heartbeat that gave no pulse.");
    }
    return lines.join('\n');
}

}  // namespace p2evq
