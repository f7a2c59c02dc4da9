#include "widgets/recording/trace_painter.h"

namespace p2evq {

void TracePainter::paintLevels(const QRectF& lane, LinearMap y, double low, double high) {
    const double line = layout_.lineHeight;
    for (const double level : {low, high}) {
        painter_.fillRect(QRectF(lane.left(), y(level), lane.width(), 1), blend(colors_.grid, colors_.background, 0.7));
    }
    if (lane.height() < 1.8 * line) return;
    for (const double level : {low, high}) {
        const double top = std::clamp(y(level) - line / 2, lane.top(), lane.bottom() - line);
        drawLabel(painter_, {layout_.gutter.left(), top, layout_.gutter.width() - 4, line}, Qt::AlignRight,
                  QLocale().toString(level), colors_.mutedText);
    }
}

void TracePainter::paintPerBeat(const MinMaxPyramid& series, LinearMap y, const QColor& color, bool filled) {
    if (!columnBeats_.empty()) {
        std::vector<Extent> columns(columnBeats_.size() - 1);
        for (std::size_t i = 0; i < columns.size(); ++i) {
            // Reaching on to the next beat, if that comes soon, joins the bars into a line.
            const std::ptrdiff_t next = columnBeats_[i + 1];
            const bool soon = next < std::ssize(beats_) &&
                              beats_[next].peakSeconds - axis_.seconds(axis_.left + static_cast<double>(i + 1)) < 2;
            columns[i] = series.extent(columnBeats_[i], soon ? next + 1 : next);
        }
        drawColumns(painter_, columns, axis_.left, 1, y, color);
        return;
    }
    const std::span<const float> values = series.values();
    const auto pointOf = [&](std::size_t beat) {
        return QPointF(axis_.x(beats_[beat].upstrokeSeconds), y(values[beat]));
    };
    painter_.setRenderHint(QPainter::Antialiasing);
    painter_.setPen(QPen(color, 1));
    for (std::size_t beat = firstBeat_ + 1; beat < endBeat_; ++beat) {
        const bool adjacent = beats_[beat].peakSeconds - beats_[beat - 1].peakSeconds < 3;
        if (adjacent && std::isfinite(values[beat - 1] + values[beat]))
            painter_.drawLine(pointOf(beat - 1), pointOf(beat));
    }
    painter_.setBrush(filled ? color : colors_.background);
    const double radius = filled ? 2 : 4;  // A ring stays visible around a dot of the same value.
    for (std::size_t beat = firstBeat_; beat < endBeat_ && axis_.showsShapes(); ++beat) {
        if (std::isfinite(values[beat])) painter_.drawEllipse(pointOf(beat), radius, radius);
    }
    // A beat between two unknown ones has no line to show it.
    for (std::size_t beat = firstBeat_; beat < endBeat_ && !axis_.showsShapes(); ++beat) {
        if (std::isfinite(values[beat])) painter_.fillRect(QRectF(pointOf(beat) - QPointF(1, 1), QSizeF(2, 2)), color);
    }
    painter_.setRenderHint(QPainter::Antialiasing, false);
}

void TracePainter::paintRate() {
    paintTitle(layout_.rate, tr("Pulse"), tr("per min"), colors_.text);
    const Extent visible = inspection_.rateBpm.extent(firstBeat_, endBeat_);
    if (visible.empty()) return;
    const double line = layout_.lineHeight;
    const bool labelled = columnBeats_.empty() && axis_.pixelsPerSecond >= 40 && layout_.rate.height() >= 2 * line;
    const Extent range{std::floor((visible.low - 2) / 10) * 10, std::ceil((visible.high + 2) / 10) * 10};
    const LinearMap y = LinearMap::vertical(range, layout_.rate.adjusted(0, 0, 0, labelled ? 3 - line : 0), 0.14);
    paintLevels(layout_.rate, y, range.low, range.high);
    const ClippedPainting clip(painter_, layout_.rate);
    paintPerBeat(inspection_.rateBpm, y, colors_.ppg, true);
    for (std::size_t beat = firstBeat_ + 1; labelled && beat < endBeat_; ++beat) {
        const float rate = inspection_.rateBpm.values()[beat];
        if (!std::isfinite(rate)) continue;
        const double left = axis_.x(beats_[beat - 1].upstrokeSeconds);
        const QRectF between = layout_.rate & QRectF(left, layout_.rate.bottom() - line - 1,
                                                     axis_.x(beats_[beat].upstrokeSeconds) - left, line);
        const int milliseconds = qRound(60'000 / rate);
        for (const QString& text : {tr("%1 ms").arg(milliseconds), QString::number(milliseconds)}) {
            if (painter_.fontMetrics().horizontalAdvance(text) + 4 > between.width()) continue;
            drawLabel(painter_, between, Qt::AlignHCenter, text, colors_.mutedText);
            break;
        }
    }
}

void TracePainter::paintAgreement() {
    if (layout_.agreement.isEmpty()) return;
    paintTitle(layout_.agreement, tr("Match"), tr("r per beat"), colors_.text);
    if (!scene_.comparison) return;
    const Comparison& comparison = *scene_.comparison;
    Extent visible = comparison.retrieved.extent(firstBeat_, endBeat_);
    visible.add(comparison.meanBeat.extent(firstBeat_, endBeat_));
    const float low = visible.low < 0 ? -1 : 0;
    const LinearMap y = LinearMap::vertical({low, 1}, layout_.agreement, 0.12);
    paintLevels(layout_.agreement, y, low, 1);
    const ClippedPainting clip(painter_, layout_.agreement);
    const QString retrieved = tr("retrieved");
    const QString meanBeat = scene_.personal() ? tr("median beat") : tr("mean beat");
    const QColor color = scene_.personal() ? colors_.personal : colors_.pseudoEcg;
    const double width = painter_.fontMetrics().horizontalAdvance(retrieved + meanBeat) + 52;
    QRectF legend(layout_.agreement.right() - width, layout_.agreement.bottom() - layout_.lineHeight - 1, width,
                  layout_.lineHeight);
    painter_.fillRect(legend.adjusted(-4, 0, 0, 0), colors_.background);
    drawLegendEntry(painter_, legend, retrieved, color, colors_);
    drawLegendEntry(painter_, legend, meanBeat, colors_.mutedText, colors_);
    paintPerBeat(comparison.meanBeat, y, colors_.mutedText, false);
    paintPerBeat(comparison.retrieved, y, color, true);
}

void TracePainter::paintScores(const IndexedScores& scores, const QRectF& lane) {
    paintTitle(lane, tr("Score"), tr("research"), colors_.text);
    const LinearMap y = LinearMap::vertical({0, 1}, lane, 0.1);
    paintLevels(lane, y, 0, 1);
    const ClippedPainting clip(painter_, lane);
    const std::vector<double>& starts = scores.lane.startSeconds;
    const double half = scores.lane.windowSeconds / 2;
    std::vector<Extent> columns(static_cast<std::size_t>(axis_.width));
    const auto firstCentredFrom = [&](double seconds) {
        return std::ranges::lower_bound(starts, seconds - half) - starts.begin();
    };
    for (std::size_t column = 0; column < columns.size() && !starts.empty(); ++column) {
        const double seconds = axis_.seconds(axis_.left + static_cast<double>(column));
        std::ptrdiff_t begin = firstCentredFrom(seconds);
        std::ptrdiff_t end = firstCentredFrom(seconds + 1 / axis_.pixelsPerSecond);
        if (begin == end) {
            // Windows overlap, so each moment shows the one whose middle is nearest.
            const auto distance = [&](std::ptrdiff_t window) { return std::abs(starts[window] + half - seconds); };
            if (begin == std::ssize(starts) || (begin > 0 && distance(begin - 1) < distance(begin))) --begin;
            end = distance(begin) <= half ? begin + 1 : begin;
        }
        columns[column] = scores.scores.extent(begin, end);
    }
    std::vector<Extent> filled = columns;
    for (Extent& column : filled) column.low = column.empty() ? column.low : 0;
    const QColor color = colors_.series[3];
    drawColumns(painter_, filled, axis_.left, 1, y, blend(color, colors_.background, 0.3));
    drawColumns(painter_, columns, axis_.left, 1, y, color);
    drawPill(painter_, {lane.left() + 3, lane.top() + 1, lane.width() - 6, layout_.lineHeight}, Qt::AlignLeft,
             tr("Research output, not for diagnosis: %1").arg(scores.lane.title), colors_.text,
             blend(colors_.warning, colors_.background, 0.22));
}

}  // namespace p2evq
