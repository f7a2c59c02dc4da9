#pragma once

#include <QPainter>
#include <functional>
#include <span>

#include "core/signal/min_max_pyramid.h"
#include "widgets/common/theme.h"

namespace p2evq {

/// From values to pixels.
struct LinearMap {
    double offset = 0;
    double scale = 1;

    /// Puts `low` at the bottom of `area` and `high` at its top, each moved inwards by `margin` of its height.
    static LinearMap vertical(Extent extent, const QRectF& area, double margin);
    double operator()(double value) const { return offset + scale * value; }
};

/// The horizontal axis of a strip.
struct TimeAxis {
    double left = 0;
    double width = 1;
    double startSeconds = 0;
    double pixelsPerSecond = 1;

    double x(double seconds) const { return left + (seconds - startSeconds) * pixelsPerSecond; }
    double seconds(double x) const { return startSeconds + (x - left) / pixelsPerSecond; }
    double spanSeconds() const { return width / pixelsPerSecond; }
    double endSeconds() const { return startSeconds + spanSeconds(); }
    /// Whether a beat is wide enough to be drawn as a line.
    bool showsShapes() const { return pixelsPerSecond >= 30; }
};

/// Restores the painter when it goes, and clips to `area` until then.
class ClippedPainting {
public:
    ClippedPainting(QPainter& painter, const QRectF& area);
    ClippedPainting(const ClippedPainting&) = delete;
    ClippedPainting& operator=(const ClippedPainting&) = delete;
    ~ClippedPainting() { painter_.restore(); }

private:
    QPainter& painter_;
};

/// The painter's font, a little smaller, for labels.
QFont labelFont(const QFont& font, bool bold = false);

/// One line of plain text, shortened to fit.
void drawLabel(QPainter& painter, const QRectF& area, Qt::Alignment alignment, const QString& text,
               const QColor& color);
/// The same on a rounded patch of colour, as wide as the text, placed in `area` by `alignment`. Returns the patch.
QRectF drawPill(QPainter& painter, const QRectF& area, Qt::Alignment alignment, const QString& text,
                const QColor& color, const QColor& fill);
/// A sample of a line and its name, from `area`'s left. Moves that edge past them.
void drawLegendEntry(QPainter& painter, QRectF& area, const QString& text, const QColor& line, const Theme& colors);

/// A smooth line through the samples, broken at NaN; `x` maps their indices. Width 0 is the thinnest and fastest.
void strokeSamples(QPainter& painter, std::span<const float> samples, LinearMap x, LinearMap y, const QColor& color,
                   double width);

/// A series at modelRateHz, `delaySeconds` late: a line when zoomed in and one bar per pixel otherwise.
void drawSeries(QPainter& painter, const MinMaxPyramid& series, const TimeAxis& axis, LinearMap y, const QColor& color,
                double width, double delaySeconds = 0);

/// One bar for each column, from `left` on, within the painter's clip.
void drawColumns(QPainter& painter, std::span<const Extent> columns, double left, double columnWidth, LinearMap y,
                 const QColor& color);

/// Fills each pixel column of `area` with a colour of its own, which may be transparent.
void drawStripes(QPainter& painter, const QRectF& area, const std::function<QColor(int column)>& colorOf);

/// Squares of 40 ms and 200 ms. Those too small to see are left out.
void drawEcgPaper(QPainter& painter, const QRectF& area, const TimeAxis& axis, const Theme& colors);

/// Ticks and times along the top of `area`.
void drawTimeLabels(QPainter& painter, const QRectF& area, const TimeAxis& axis, const Theme& colors);

}  // namespace p2evq
