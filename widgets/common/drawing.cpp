#include "widgets/common/drawing.h"

#include <QPaintEngine>
#include <numbers>

#include "core/signal/signal.h"
#include "widgets/common/text.h"

namespace p2evq {
namespace {

bool drawsPixels(const QPainter& painter) {
    return painter.paintEngine()->type() == QPaintEngine::Raster;
}

/// An artefact can lie far outside its lane, and the rasteriser would walk all the way there.
double boundedPixel(double y) {
    return std::clamp(y, -4000.0, 8000.0);
}

void strokeRun(QPainter& painter, const QPolygonF& points, const QColor& color, double width) {
    if (points.size() < 2) return;
    if (!drawsPixels(painter)) {
        painter.setPen(QPen(color, std::max(0.35, width * 0.8), Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawPolyline(points);
        return;
    }
    // Qt draws a smooth hairline many times faster than any wider line, so a wide one is hairlines around a circle.
    const double ratio = painter.device()->devicePixelRatioF();
    const double radius = (width * ratio - 1) / 2;
    painter.setPen(QPen(color, 0));
    if (radius < 0.05 || radius > 0.8) painter.drawPolyline(points);
    const int passes = radius < 0.05 ? 0 : radius < 0.45 ? 2 : radius < 0.8 ? 4 : 6;
    for (int pass = 0; pass < passes; ++pass) {
        const double angle = std::numbers::pi * (0.25 + 2.0 * pass / passes);
        painter.drawPolyline(points.translated(QPointF(std::cos(angle), std::sin(angle)) * radius / ratio));
    }
}

void drawPaperLines(QPainter& painter, const QRectF& area, const TimeAxis& axis, double stepSeconds,
                    const QColor& color) {
    const double step = stepSeconds * axis.pixelsPerSecond;
    QList<QLineF> lines;
    for (double x = axis.x(std::ceil(axis.startSeconds / stepSeconds) * stepSeconds); x < area.right();) {
        lines.append({x, area.top(), x, area.bottom()});
        x += step;
    }
    for (int row = 0; row * step < area.height(); ++row) {
        lines.append({area.left(), area.bottom() - row * step, area.right(), area.bottom() - row * step});
    }
    painter.setPen(QPen(color, drawsPixels(painter) ? 0 : 0.6));
    painter.drawLines(lines);
}

}  // namespace

LinearMap LinearMap::vertical(Extent extent, const QRectF& area, double margin) {
    if (extent.empty()) return {area.center().y(), -1};
    if (extent.low == extent.high) return {area.center().y() + extent.low, -1};
    const double scale = -area.height() * (1 - 2 * margin) / (static_cast<double>(extent.high) - extent.low);
    return {area.bottom() - margin * area.height() - scale * extent.low, scale};
}

ClippedPainting::ClippedPainting(QPainter& painter, const QRectF& area) : painter_(painter) {
    painter.save();
    painter.setClipRect(area.toAlignedRect(), Qt::IntersectClip);
}

QFont labelFont(const QFont& font, bool bold) {
    QFont smaller = font;
    smaller.setPointSizeF(QFontInfo(font).pointSizeF() * 0.9);
    smaller.setBold(bold);
    return smaller;
}

void drawLabel(QPainter& painter, const QRectF& area, Qt::Alignment alignment, const QString& text,
               const QColor& color) {
    painter.setPen(color);
    painter.drawText(area, static_cast<int>(alignment | Qt::AlignVCenter) | Qt::TextSingleLine | Qt::TextDontClip,
                     painter.fontMetrics().elidedText(text, Qt::ElideRight, static_cast<int>(area.width())));
}

QRectF drawPill(QPainter& painter, const QRectF& area, Qt::Alignment alignment, const QString& text,
                const QColor& color, const QColor& fill) {
    constexpr double padding = 5;
    QRectF pill = area;
    pill.setWidth(std::min(area.width(), painter.fontMetrics().horizontalAdvance(text) + 2 * padding + 2));
    if (alignment.testFlag(Qt::AlignRight)) pill.moveRight(area.right());
    if (alignment.testFlag(Qt::AlignHCenter)) pill.moveCenter(area.center());
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(fill);
    painter.drawRoundedRect(pill, 3, 3);
    drawLabel(painter, pill.adjusted(padding, 0, -padding, 0), Qt::AlignHCenter, text, color);
    painter.restore();
    return pill;
}

void drawLegendEntry(QPainter& painter, QRectF& area, const QString& text, const QColor& line, const Theme& colors) {
    if (area.width() < 30) return;
    painter.fillRect(QRectF(area.left(), area.center().y() - 1, 11, 3), line);
    area.setLeft(area.left() + 15);
    drawLabel(painter, area, Qt::AlignLeft, text, colors.mutedText);
    area.setLeft(area.left() + painter.fontMetrics().horizontalAdvance(text) + 10);
}

void strokeSamples(QPainter& painter, std::span<const float> samples, LinearMap x, LinearMap y, const QColor& color,
                   double width) {
    painter.setRenderHint(QPainter::Antialiasing);
    QPolygonF points;
    points.reserve(static_cast<qsizetype>(samples.size()));
    for (std::size_t i = 0; i < samples.size(); ++i) {
        if (std::isfinite(samples[i])) {
            points.append({x(static_cast<double>(i)), boundedPixel(y(samples[i]))});
        } else {
            strokeRun(painter, points, color, width);
            points.clear();
        }
    }
    strokeRun(painter, points, color, width);
    painter.setRenderHint(QPainter::Antialiasing, false);
}

void drawSeries(QPainter& painter, const MinMaxPyramid& series, const TimeAxis& axis, LinearMap y, const QColor& color,
                double width, double delaySeconds) {
    const double first = (axis.startSeconds - delaySeconds) * modelRateHz;
    const double samplesPerPixel = modelRateHz / axis.pixelsPerSecond;
    if (axis.showsShapes()) {
        const auto index = [&](double position) {
            return static_cast<std::size_t>(std::clamp(position, 0.0, static_cast<double>(series.values().size())));
        };
        const std::size_t begin = index(first);
        const std::size_t end = index(first + axis.width * samplesPerPixel + 2);
        const LinearMap x{axis.left + (static_cast<double>(begin) - first) / samplesPerPixel, 1 / samplesPerPixel};
        strokeSamples(painter, series.values().subspan(begin, end - begin), x, y, color, width);
        return;
    }
    // Columns are tied to the recording and not to the screen, or the bars would shimmer while panning.
    const double firstColumn = std::floor(first / samplesPerPixel);
    std::vector<Extent> columns(static_cast<std::size_t>(axis.width));
    for (std::size_t column = 0; column < columns.size(); ++column) {
        const double begin = (firstColumn + static_cast<double>(column)) * samplesPerPixel;
        columns[column] = series.extent(std::llround(begin), std::llround(begin + samplesPerPixel) + 1);
    }
    drawColumns(painter, columns, axis.left, 1, y, color);
}

void drawColumns(QPainter& painter, std::span<const Extent> columns, double left, double columnWidth, LinearMap y,
                 const QColor& color) {
    // Filled row by row into an image: a thousand tall rectangles take ten times as long.
    const QRectF bounds = painter.clipBoundingRect();
    const double rowsPerUnit = drawsPixels(painter) ? painter.device()->devicePixelRatioF() : 3;
    const auto rowAt = [&](double position) {
        return static_cast<int>(
            std::lround((std::clamp(position, bounds.top(), bounds.bottom()) - bounds.top()) * rowsPerUnit));
    };
    std::vector<int> tops(columns.size());
    std::vector<unsigned> heights(columns.size());
    int firstRow = std::numeric_limits<int>::max();
    int endRow = 0;
    for (std::size_t column = 0; column < columns.size(); ++column) {
        if (columns[column].empty()) continue;
        tops[column] = rowAt(y(columns[column].high) - 0.6);
        const int bottom = rowAt(y(columns[column].low) + 0.6);
        heights[column] = bottom - tops[column];
        firstRow = std::min(firstRow, tops[column]);
        endRow = std::max(endRow, bottom);
    }
    if (firstRow >= endRow) return;
    QImage image(static_cast<int>(columns.size()), endRow - firstRow, QImage::Format_ARGB32_Premultiplied);
    const QRgb ink = qPremultiply(color.rgba());
    for (int row = firstRow; row < endRow; ++row) {
        auto* pixels = reinterpret_cast<QRgb*>(image.scanLine(row - firstRow));
        for (std::size_t column = 0; column < columns.size(); ++column) {
            pixels[column] = ink * static_cast<unsigned>(static_cast<unsigned>(row - tops[column]) < heights[column]);
        }
    }
    painter.drawImage(
        QRectF(left, bounds.top() + firstRow / rowsPerUnit, image.width() * columnWidth, image.height() / rowsPerUnit),
        image);
}

void drawStripes(QPainter& painter, const QRectF& area, const std::function<QColor(int column)>& colorOf) {
    QImage row(static_cast<int>(area.width()), 1, QImage::Format_ARGB32_Premultiplied);
    bool blank = true;
    for (int column = 0; column < row.width(); ++column) {
        const QRgb color = qPremultiply(colorOf(column).rgba());
        row.setPixel(column, 0, color);
        blank = blank && color == 0;
    }
    if (!blank) painter.drawImage(QRectF(area.topLeft(), QSizeF(row.width(), area.height())), row);
}

void drawEcgPaper(QPainter& painter, const QRectF& area, const TimeAxis& axis, const Theme& colors) {
    constexpr double smallSeconds = 0.04;
    constexpr double largeSeconds = 0.2;
    if (smallSeconds * axis.pixelsPerSecond >= 2.5)
        drawPaperLines(painter, area, axis, smallSeconds, colors.paperMinor);
    if (largeSeconds * axis.pixelsPerSecond >= 7) drawPaperLines(painter, area, axis, largeSeconds, colors.paperMajor);
}

void drawTimeLabels(QPainter& painter, const QRectF& area, const TimeAxis& axis, const Theme& colors) {
    static constexpr std::array steps = {0.1,  0.2,  1.0,  2.0,   5.0,   10.0,  15.0,   30.0,   60.0,
                                         120., 300., 600., 1800., 3600., 7200., 21600., 43200., 86400.};
    const double room = painter.fontMetrics().horizontalAdvance("00:00:00.0") + 8;
    const auto* fitting = std::ranges::find_if(steps, [&](double step) { return step * axis.pixelsPerSecond >= room; });
    const double step = fitting == steps.end() ? std::ceil(room / axis.pixelsPerSecond / 86400) * 86400 : *fitting;
    for (auto tick = std::llround(std::ceil(axis.startSeconds / step)); tick * step <= axis.endSeconds(); ++tick) {
        const double x = axis.x(tick * step);
        painter.fillRect(QRectF(x, area.top(), 1, 4), colors.mutedText);
        const QString text = formatTime(tick * step, step < 1 ? 1 : 0);
        const double half = painter.fontMetrics().horizontalAdvance(text) / 2.0 + 1;
        if (x + half > area.right()) break;
        const QRectF place(std::max(x - half, area.left()), area.top() + 3, 2 * half, area.height() - 3);
        drawLabel(painter, place, Qt::AlignHCenter, text, colors.mutedText);
    }
}

}  // namespace p2evq
