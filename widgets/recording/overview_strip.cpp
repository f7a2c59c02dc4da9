#include "widgets/recording/overview_strip.h"

#include "widgets/common/evidence_text.h"
#include "widgets/common/text.h"
#include "widgets/recording/trace_layout.h"

namespace p2evq {
namespace {

TimeAxis overviewAxis(const QRectF& area, double lineHeight, double durationSeconds) {
    const double gutter = TraceLayout::gutterWidth(lineHeight);
    const double width = std::max(1.0, area.width() - gutter);
    return {area.left() + gutter, width, 0, width / std::max(durationSeconds, 1e-3)};
}

void drawOverviewRate(QPainter& painter, const QRectF& lane, const TimeAxis& axis, const Inspection& inspection,
                      const QColor& color) {
    if (!std::isfinite(inspection.medianRateBpm)) return;
    const std::vector<Beat>& beats = inspection.beats();
    std::vector<Extent> columns(static_cast<std::size_t>(axis.width));
    auto next = beats.begin();
    for (std::size_t column = 0; column < columns.size(); ++column) {
        const std::ptrdiff_t first = next - beats.begin();
        next = std::ranges::lower_bound(next, beats.end(), static_cast<double>(column + 1) / axis.pixelsPerSecond, {},
                                        &Beat::peakSeconds);
        // A beat's rate holds for the interval before it, and a column that holds the beat reaches on to the next rate.
        columns[column] = inspection.rateBpm.extent(first, next - beats.begin() + 1);
    }
    const auto usual = static_cast<float>(inspection.medianRateBpm);
    const Extent all = inspection.rateBpm.extent(0, std::ssize(beats));
    const Extent range{std::clamp(all.low, 0.4F * usual, 0.85F * usual),
                       std::clamp(all.high, 1.15F * usual, 2 * usual)};
    const ClippedPainting clip(painter, lane);
    drawColumns(painter, columns, axis.left, 1, LinearMap::vertical(range, lane, 0.1), color);
}

constexpr double overviewRowLines = 0.85;

struct OverviewRow {
    QString name;
    QColor color;
    const Coverage* coverage;
};

std::vector<OverviewRow> overviewRows(const TraceScene& scene, const Theme& colors) {
    std::vector<OverviewRow> rows;
    for (const Finding finding : scene.toldFindings()) {
        rows.push_back(
            {EvidenceText::name(finding), colors.findings.at(finding), &scene.inspection->evidence[finding].coverage});
    }
    if (scene.personal()) rows.push_back({OverviewStrip::tr("Personal"), colors.personal, &scene.inspection->personal});
    return rows;
}

/// Each is named in the gutter. Even one beat in a night leaves a mark.
void drawOverviewRows(QPainter& painter, QRectF place, const TimeAxis& axis, const TraceScene& scene,
                      const Theme& colors) {
    for (const OverviewRow& row : overviewRows(scene, colors)) {
        const QRectF bar(axis.left, place.top() + 2, axis.width, place.height() - 3);
        drawLabel(painter, {place.left() + 6, place.top(), axis.left - place.left() - 8, place.height()}, Qt::AlignLeft,
                  row.name, row.color);
        painter.fillRect(bar, blend(colors.grid, colors.background, 0.3));
        drawStripes(painter, bar, [&](int column) {
            const double share =
                row.coverage->share(column / axis.pixelsPerSecond, (column + 1) / axis.pixelsPerSecond);
            return share < 1e-3 ? Qt::transparent : blend(row.color, colors.background, 0.3 + 0.7 * share);
        });
        place.translate(0, place.height());
    }
}

}  // namespace

double OverviewStrip::preferredHeight(const TraceScene& scene, double lineHeight) {
    return (3.5 + overviewRowLines * static_cast<double>(overviewRows(scene, lightTheme()).size())) * lineHeight;
}

OverviewStrip::OverviewStrip(CaseSession& session, QWidget* parent) : Canvas(parent), session_(session) {
    describeWidget(
        this, tr("Overview"),
        tr("The whole recording: its pulse rate above a bar that is thin where the PPG is usable and thick "
           "where it is poor, and the stretches in which the candidates often have a finding. Click to go there."));
    setExportName("overview");
    const auto fit = [this] {
        setFixedHeight(qRound(preferredHeight(session_.scene(), QFontMetrics(labelFont(font())).height())));
    };
    fit();
    connect(&session_, &CaseSession::inspectionChanged, this, fit);
    connect(&session_, &CaseSession::changed, this, qOverload<>(&QWidget::update));
    connect(&session_.window(), &TimeWindow::changed, this, qOverload<>(&QWidget::update));
}

TimeAxis OverviewStrip::paintRecording(QPainter& painter, const QRectF& area, const TraceScene& scene,
                                       const Theme& colors) {
    const ClippedPainting clip(painter, area);
    const Inspection& inspection = *scene.inspection;
    const QFont font = painter.font();
    painter.setFont(labelFont(font));
    const double line = painter.fontMetrics().height();
    const TimeAxis axis = overviewAxis(area, line, inspection.recording->ppg.signal.durationSeconds());
    const QRectF times(axis.left, area.bottom() - line - 3, axis.width, line + 3);
    const double rows = overviewRowLines * line * static_cast<double>(overviewRows(scene, lightTheme()).size());
    const QRectF quality(axis.left, times.top() - rows - 7, axis.width, 7);

    painter.fillRect(QRectF(area.topLeft(), QPointF(axis.left, area.bottom())),
                     blend(colors.grid, colors.background, 0.3));
    painter.fillRect(QRectF(axis.left - 1, area.top(), 1, area.height()), colors.grid);
    const QRectF title(area.left() + 6, area.top() + 1, axis.left - area.left() - 8, line);
    drawLabel(painter, title.translated(0, line), Qt::AlignLeft, tr("rate, quality"), colors.mutedText);
    drawTimeLabels(painter, times, axis, colors);
    drawOverviewRate(painter, {QPointF(axis.left, area.top() + 2), quality.topRight()}, axis, inspection, colors.ppg);

    drawOverviewRows(painter, {area.left(), quality.bottom(), area.width(), overviewRowLines * line}, axis, scene,
                     colors);
    const double firstX = axis.x(inspection.startSeconds);
    painter.fillRect(QRectF(firstX, quality.bottom() - 3, axis.x(inspection.endSeconds) - firstX, 3),
                     blend(colors.good, colors.background, 0.6));
    drawStripes(painter, quality, [&](int column) {
        const double share = inspection.poor.share(column / axis.pixelsPerSecond, (column + 1) / axis.pixelsPerSecond);
        return share < 1e-3 ? Qt::transparent : blend(colors.bad, colors.background, 0.3 + 0.7 * share);
    });
    for (const CaseNote& note : scene.work.notes) {
        const double width = (note.endSeconds - note.startSeconds) * axis.pixelsPerSecond;
        painter.fillRect(QRectF(axis.x(note.startSeconds) - 2, area.top(), width + 4, 5), colors.good);
    }
    painter.setFont(labelFont(font, true));
    drawLabel(painter, title, Qt::AlignLeft, tr("Overview"), colors.text);
    return axis;
}

void OverviewStrip::paintCanvas(QPainter& painter) const {
    const TraceScene& scene = session_.scene();
    if (!scene.inspection) return;
    const TimeAxis axis = paintRecording(painter, rect(), scene, theme());
    const TimeAxis& visible = session_.window().axis();
    const double left = axis.x(visible.startSeconds);
    const double right = std::min<double>(width() - 1, axis.x(visible.endSeconds()));
    QColor tint = theme().selection;
    tint.setAlphaF(0.15F);
    painter.setPen(theme().selection);
    painter.setBrush(tint);
    painter.drawRect(
        QRectF(left, 0.5, std::max(2.0, right - left), height() - QFontMetrics(labelFont(font())).height() - 3));
}

void OverviewStrip::mouseMoveEvent(QMouseEvent* event) {
    if (!event->buttons().testFlag(Qt::LeftButton)) return;
    const TimeAxis axis =
        overviewAxis(rect(), QFontMetrics(labelFont(font())).height(), session_.window().durationSeconds());
    session_.window().centreOn(axis.seconds(event->position().x()));
}

void OverviewStrip::wheelEvent(QWheelEvent* event) {
    session_.window().scrollByPages(-(event->angleDelta().x() + event->angleDelta().y()) / 120.0);
}

}  // namespace p2evq
