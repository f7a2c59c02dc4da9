#include "widgets/recording/trace_painter.h"

#include "core/signal/resample.h"
#include "widgets/common/text.h"

namespace p2evq {
namespace {

/// Below this, a second is too narrow to hatch or to label.
constexpr double hatchedPixelsPerSecond = 4;

}  // namespace

TracePainter::TracePainter(QPainter& painter, const TraceScene& scene, const TraceLayout& layout, const TimeAxis& axis,
                           const Theme& colors)
    : painter_(painter),
      scene_(scene),
      inspection_(*scene.inspection),
      beats_(inspection_.beats()),
      layout_(layout),
      axis_(axis),
      colors_(colors),
      clip_(painter, layout.gutter | layout.times),
      font_(labelFont(painter.font())),
      boldFont_(labelFont(painter.font(), true)) {
    const auto beatFrom = [&](double seconds) {
        return std::ranges::lower_bound(beats_, seconds, {}, &Beat::peakSeconds) - beats_.begin();
    };
    firstBeat_ = std::max<std::ptrdiff_t>(0, beatFrom(axis_.startSeconds) - 1);
    endBeat_ = std::min(std::ssize(beats_), beatFrom(axis_.endSeconds()) + 1);
    if (static_cast<double>(endBeat_ - firstBeat_) * 5 < axis_.width) return;
    const double firstColumn = std::floor(axis_.startSeconds * axis_.pixelsPerSecond);
    for (int column = 0; column <= axis_.width; ++column) {
        columnBeats_.push_back(beatFrom((firstColumn + column) / axis_.pixelsPerSecond));
    }
}

void TracePainter::paint(double millimetresPerSecond) {
    painter_.setFont(font_);
    paintBackground();
    paintPoorSignal();
    paintPpg();
    paintTokens();
    paintPseudoEcg();
    paintTrueEcg();
    paintAgreement();
    paintEvidence();
    paintRate();
    for (std::size_t lane = 0; lane < layout_.scores.size(); ++lane) {
        paintScores(*scene_.scoreLanes[lane], layout_.scores[lane]);
    }
    paintPoorSignalReasons();
    paintHiddenBeats();
    paintNotes();
    paintCalipers();
    paintNotice();
    drawTimeLabels(painter_, layout_.times, axis_, colors_);
    const QString speed = QLocale().toString(millimetresPerSecond, 'g', 3);
    drawLabel(
        painter_,
        {layout_.gutter.left() + 6, layout_.times.top() + 3, layout_.gutter.width() - 8, layout_.times.height() - 3},
        Qt::AlignLeft, tr("%1 mm/s").arg(speed), colors_.text);
}

void TracePainter::paintTitle(const QRectF& lane, const QString& title, const QString& detail, const QColor& color) {
    const double line = layout_.lineHeight;
    const bool twoLines = !detail.isEmpty() && detail != title && lane.height() >= 2 * line;
    QRectF place(layout_.gutter.left() + 6, lane.center().y() - (twoLines ? line : line / 2),
                 layout_.gutter.width() - 8, line);
    painter_.setFont(boldFont_);
    drawLabel(painter_, place, Qt::AlignLeft, title, color);
    painter_.setFont(font_);
    if (twoLines) drawLabel(painter_, place.translated(0, line), Qt::AlignLeft, detail, colors_.mutedText);
    painter_.fillRect(QRectF(layout_.gutter.left(), lane.bottom() - 1, lane.right() - layout_.gutter.left(), 1),
                      colors_.grid);
}

QString TracePainter::channelLabel(const Channel& channel) {
    return channel.inverted ? tr("flipped %1").arg(toQString(channel.name)) : toQString(channel.name);
}

void TracePainter::paintBackground() {
    painter_.fillRect(layout_.gutter, blend(colors_.grid, colors_.background, 0.3));
    painter_.fillRect(QRectF(layout_.gutter.right() - 1, layout_.gutter.top(), 1, layout_.gutter.height()),
                      colors_.grid);
    const ClippedPainting clip(painter_, layout_.lanes);
    if (scene_.selectedBeat) {
        const auto [start, end] = beatSpanSeconds(beats_, *scene_.selectedBeat);
        const double width = std::max(2.0, (end - start) * axis_.pixelsPerSecond);
        const QRectF band(axis_.x(start), layout_.ppg.top(), width, layout_.lanes.bottom() - layout_.ppg.top());
        if (band.intersects(layout_.lanes)) {
            painter_.fillRect(band, blend(colors_.selection, colors_.background, width < 8 ? 0.7 : 0.13));
        }
    }
    drawEcgPaper(painter_, layout_.pseudoEcg | layout_.trueEcg, axis_, colors_);
}

void TracePainter::forVisibleStretches(const std::vector<BadStretch>& stretches,
                                       const std::function<void(const BadStretch&, double, double)>& draw) const {
    auto stretch = std::ranges::upper_bound(stretches, axis_.startSeconds, {}, &BadStretch::endSeconds);
    for (; stretch != stretches.end() && stretch->startSeconds < axis_.endSeconds(); ++stretch) {
        draw(*stretch, std::max(axis_.x(stretch->startSeconds), layout_.lanes.left()),
             std::min(axis_.x(stretch->endSeconds), layout_.lanes.right()));
    }
}

void TracePainter::paintPoorSignal() {
    const QRectF area = layout_.ppg | layout_.pseudoEcg;
    const QColor hatch = blend(colors_.mutedText, colors_.background, 0.45);
    if (axis_.pixelsPerSecond < hatchedPixelsPerSecond) {
        drawStripes(painter_, area, [&](int column) {
            const double share =
                inspection_.poor.share(axis_.seconds(axis_.left + column), axis_.seconds(axis_.left + column + 1));
            return share < 0.02 ? Qt::transparent : blend(hatch, colors_.background, share);
        });
        return;
    }
    forVisibleStretches(inspection_.pulses->stretches, [&](const BadStretch&, double left, double right) {
        const QRectF patch(left, area.top(), right - left, area.height());
        const ClippedPainting clip(painter_, patch);
        QColor veil = colors_.grid;
        veil.setAlphaF(0.35F);
        painter_.fillRect(patch, veil);
        constexpr double pitch = 9;
        const double phase = std::fmod(left - axis_.x(0), pitch);
        QList<QLineF> lines;
        for (int line = -static_cast<int>(area.height() / pitch) - 1; line * pitch - phase < patch.width(); ++line) {
            const double x = left - phase + line * pitch;
            lines.append({x, area.bottom(), x + area.height(), area.top()});
        }
        painter_.setPen(QPen(hatch, 0));
        painter_.drawLines(lines);
    });
}

void TracePainter::paintPoorSignalReasons() {
    if (axis_.pixelsPerSecond < hatchedPixelsPerSecond) return;
    forVisibleStretches(inspection_.pulses->stretches, [&](const BadStretch& stretch, double left, double right) {
        paintReason(toQString(describe(stretch.defect)), left, right, colors_.background, colors_.mutedText);
    });
}

void TracePainter::paintReason(const QString& reason, double left, double right, const QColor& color,
                               const QColor& fill) {
    const QRectF room(QPointF(left, layout_.pseudoEcg.top() + layout_.lineHeight + 4),
                      QPointF(right, layout_.pseudoEcg.bottom()));
    // Level if it can be and upright if it must, but never shortened: the tooltip has it too.
    for (const bool upright : {false, true}) {
        const QSizeF size = (upright ? room.size().transposed() : room.size()) - QSizeF(8, 2);
        const QRectF area(QPointF(-size.width(), -size.height()) / 2, size);
        constexpr int flags = Qt::AlignCenter | Qt::TextWordWrap;
        const QRectF text = painter_.boundingRect(area, flags, reason);
        if (text.width() > size.width() || text.height() > size.height()) continue;
        const ClippedPainting clip(painter_, room);
        painter_.translate(room.center());
        if (upright) painter_.rotate(-90);
        painter_.fillRect(text.adjusted(-4, -1, 4, 1), fill);
        painter_.setPen(color);
        painter_.drawText(area, flags, reason);
        return;
    }
}

void TracePainter::paintPpg() {
    paintTitle(layout_.ppg, tr("PPG"), channelLabel(inspection_.recording->ppg), colors_.ppg);
    const ClippedPainting clip(painter_, layout_.ppg);
    const Extent visible = inspection_.ppg.extent(std::llround(axis_.startSeconds * modelRateHz),
                                                  std::llround(axis_.endSeconds() * modelRateHz) + 1);
    const LinearMap y = LinearMap::vertical(visible, layout_.ppg.adjusted(0, 5, 0, 0), 0.07);
    drawSeries(painter_, inspection_.ppg, axis_, y, colors_.ppg, 1.5);
    if (columnBeats_.empty()) paintBeatMarks(y);
}

/// A disc is a usable beat, a cross a poor one and a square one that the user placed. An empty square is one that they
/// took away.
void TracePainter::paintBeatMarks(LinearMap y) {
    painter_.setRenderHint(QPainter::Antialiasing);
    const auto onPulse = [&](double seconds) {
        const float height = sampleAt(inspection_.pulses->ppg, seconds * modelRateHz);
        return QPointF(axis_.x(seconds), std::isfinite(height) ? y(height) : layout_.ppg.center().y());
    };
    painter_.setPen(QPen(colors_.text, 1));
    painter_.setBrush(colors_.background);
    for (const double seconds : scene_.work.edits.removedSeconds) {
        if (seconds < axis_.startSeconds || seconds > axis_.endSeconds()) continue;
        painter_.drawRect(QRectF(onPulse(seconds) - QPointF(3, 3), QSizeF(6, 6)));
    }
    for (std::size_t beat = firstBeat_; beat < endBeat_; ++beat) {
        const double peak = beats_[beat].peakSeconds;
        const QPointF at = onPulse(peak);
        const bool selected = beat == scene_.selectedBeat;
        const double radius = selected ? 4.5 : axis_.showsShapes() ? 3 : 2;
        const QColor color = selected ? colors_.selection : beats_[beat].usable() ? colors_.ppg : colors_.bad;
        const QRectF mark(at - QPointF(radius, radius), at + QPointF(radius, radius));
        if (!beats_[beat].usable()) {
            painter_.setPen(QPen(color, 1.6));
            painter_.drawLine(mark.topLeft(), mark.bottomRight());
            painter_.drawLine(mark.bottomLeft(), mark.topRight());
        } else if (scene_.work.edits.wasAdded(peak)) {
            painter_.fillRect(mark.adjusted(-0.5, -0.5, 0.5, 0.5), selected ? color : colors_.text);
        } else {
            painter_.setPen(Qt::NoPen);
            painter_.setBrush(color);
            painter_.drawEllipse(mark);
        }
    }
}

void TracePainter::paintTokens() {
    paintTitle(layout_.tokens, tr("Token"), {}, colors_.text);
    if (!inspection_.analysis) return;
    const ClippedPainting clip(painter_, layout_.tokens);
    const QRectF lane = layout_.tokens.adjusted(0, 2, 0, -3);
    const std::vector<BeatCode>& codes = inspection_.analysis->codes;
    const auto colorOf = [&](std::size_t beat) {
        return beats_[beat].usable() ? scene_.tokenColors(codes[beat].token) : colors_.grid;
    };
    if (!columnBeats_.empty()) {
        drawStripes(painter_, lane, [&](int column) -> QColor {
            const auto beat = static_cast<std::size_t>(std::min(columnBeats_[column], std::ssize(beats_) - 1));
            const bool nearby = std::abs(beats_[beat].peakSeconds - axis_.seconds(axis_.left + column)) < 1.5;
            return nearby || columnBeats_[column + 1] > columnBeats_[column] ? colorOf(beat) : Qt::transparent;
        });
        return;
    }
    for (std::size_t beat = firstBeat_; beat < endBeat_; ++beat) {
        const auto [start, end] = beatSpanSeconds(beats_, beat);
        const QRectF box(QPointF(std::round(axis_.x(start)), lane.top()),
                         QPointF(std::round(axis_.x(end)) - 1, lane.bottom()));
        const bool outlined = beat == scene_.selectedBeat || codes[beat].token == scene_.markedToken;
        if (outlined) painter_.fillRect(box.adjusted(-1, -2, 1, 2), colors_.selection);
        painter_.fillRect(outlined ? box.adjusted(1, 0, -1, 0) : box, colorOf(beat));
        const QRectF visible = box & lane;  // Half a number would read as another number.
        if (visible.width() < layout_.lineHeight) continue;
        const BeatFlags& flags = inspection_.flags[beat];
        const QString number = QString::number(codes[beat].token);
        const QString flagged = flags.farFromCode ? tr("%1 far").arg(number)
                                : flags.rare      ? tr("%1 rare").arg(number)
                                                  : number;
        painter_.setFont(flags.farFromCode || flags.rare ? boldFont_ : font_);
        const auto fits = [&](const QString& text) {
            return painter_.fontMetrics().horizontalAdvance(text) + 2 < visible.width();
        };
        if (!fits(number)) painter_.setFont(font_);
        if (!fits(number)) continue;
        drawLabel(painter_, visible, Qt::AlignHCenter, fits(flagged) ? flagged : number,
                  flags.poor ? colors_.mutedText : Qt::black);
    }
}

void TracePainter::paintPseudoEcg() {
    paintTitle(layout_.pseudoEcg, tr("Pseudo-ECG"), scene_.personal() ? tr("personal") : tr("unitless"),
               scene_.personal() ? colors_.personal : colors_.pseudoEcg);
    const ClippedPainting clip(painter_, layout_.pseudoEcg);
    const bool pending = inspection_.preview && (axis_.endSeconds() <= inspection_.startSeconds ||
                                                 axis_.startSeconds >= inspection_.endSeconds);
    if (!inspection_.analysis || pending) {
        const QRectF line(axis_.left, layout_.pseudoEcg.center().y() - layout_.lineHeight, axis_.width,
                          2 * layout_.lineHeight);
        if (!scene_.absence.isEmpty())
            drawPill(painter_, line, Qt::AlignHCenter, scene_.absence, colors_.text, colors_.background);
        return;
    }
    // The two have no common unit: the true ECG gets the pseudo-ECG's baseline and height.
    const EcgScale& pseudo = inspection_.pseudoScale;
    const EcgScale& truth = inspection_.trueScale;
    const double gain =
        (pseudo.extent.high - pseudo.extent.low) / static_cast<double>(truth.extent.high - truth.extent.low);
    const LinearMap toPseudo{pseudo.baseline - gain * truth.baseline, gain};
    const bool overlay = scene_.showsOverlay() && axis_.showsShapes() && std::isfinite(gain);
    Extent extent = pseudo.extent;
    if (overlay)
        extent.add({static_cast<float>(toPseudo(truth.extent.low)), static_cast<float>(toPseudo(truth.extent.high))});
    const LinearMap y = LinearMap::vertical(extent, layout_.pseudoEcg.adjusted(0, layout_.lineHeight + 2, 0, 0), 0.14);

    const auto inBothColors = [this, personal = personalRegion()](const std::function<void(const QColor&)>& paint) {
        if (personal.isEmpty()) return paint(colors_.pseudoEcg);
        for (const bool isPersonal : {false, true}) {
            const ClippedPainting part(painter_, layout_.pseudoEcg);
            painter_.setClipRegion(isPersonal ? personal : QRegion(layout_.pseudoEcg.toAlignedRect()) - personal,
                                   Qt::IntersectClip);
            paint(isPersonal ? colors_.personal : colors_.pseudoEcg);
        }
    };
    inBothColors([&](const QColor& color) { paintSpread(y, color); });
    if (overlay) {
        drawSeries(painter_, *inspection_.trueEcg, axis_, {y(toPseudo.offset), y.scale * gain}, colors_.trueEcg, 1,
                   scene_.lagSeconds());
    }
    inBothColors([&](const QColor& color) { drawSeries(painter_, inspection_.pseudoEcg, axis_, y, color, 1.95); });
}

void TracePainter::paintSpread(LinearMap y, QColor band) {
    if (!axis_.showsShapes()) return;
    const PseudoEcg& pseudo = inspection_.analysis->pseudoEcg;
    const auto count = std::ssize(pseudo.samples);
    const double step = painter_.device()->devicePixelRatioF() > 1 ? 0.5 : 1;
    std::vector<Extent> columns(static_cast<std::size_t>(axis_.width / step));
    for (std::size_t column = 0; column < columns.size(); ++column) {
        for (const double edge : {0.0, 0.5, 1.0}) {
            const double position =
                axis_.seconds(axis_.left + (static_cast<double>(column) + edge) * step) * modelRateHz;
            const auto i = static_cast<std::ptrdiff_t>(position);
            if (i < 0 || i + 1 >= count) continue;
            const auto share = static_cast<float>(position - static_cast<double>(i));
            const float mean = std::lerp(pseudo.samples[i], pseudo.samples[i + 1], share);
            const float spread = std::lerp(pseudo.spread[i], pseudo.spread[i + 1], share);
            columns[column].add({mean - spread, mean + spread});
        }
    }
    band.setAlphaF(0.22F);
    drawColumns(painter_, columns, axis_.left, step, y, band);
}

void TracePainter::paintNotice() {
    const ClippedPainting clip(painter_, layout_.lanes);
    const double height = layout_.lineHeight + 2;
    if (inspection_.simulated()) {
        const QString text = inspection_.recording->simulated      ? tr("Simulated recording")
                             : inspection_.model->info().simulated ? tr("Simulated model")
                                                                   : tr("Simulated person");
        drawPill(painter_, {axis_.left, layout_.ppg.bottom() - height - 3, axis_.width - 4, height}, Qt::AlignRight,
                 text, colors_.text, blend(colors_.warning, colors_.background, 0.3));
    }
    if (!inspection_.analysis) return;
    QRectF line(axis_.left + 3, layout_.pseudoEcg.top() + 2, axis_.width - 6, height);
    // The notice is never shortened: in a narrow window it gets smaller.
    const QString notice =
        scene_.personal()
            ? tr("Drawn from this person's enrolled ECG. It cannot show what has changed since. Not for diagnosis.")
            : toQString(pseudoEcgNotice());
    const QColor tint = scene_.personal() ? colors_.personal : colors_.pseudoEcg;
    QFont fitting = font_;
    fitting.setPointSizeF(
        font_.pointSizeF() *
        std::min(1.0, 0.9 * line.width() / QFontMetricsF(font_, painter_.device()).horizontalAdvance(notice)));
    painter_.setFont(fitting);
    line.setLeft(
        drawPill(painter_, line, Qt::AlignLeft, notice, colors_.text, blend(tint, colors_.background, 0.16)).right() +
        8);
    painter_.setFont(font_);

    std::vector<std::pair<QString, QColor>> entries;
    if (scene_.personal()) entries = {{tr("personal"), colors_.personal}, {tr("population"), colors_.pseudoEcg}};
    if (axis_.showsShapes()) entries.emplace_back(tr("± 1 SD"), blend(tint, colors_.background, 0.35));
    if (entries.empty()) return;
    if (scene_.showsOverlay() && axis_.showsShapes()) {
        entries.emplace_back(tr("true ECG %1 ms later").arg(qRound(scene_.lagSeconds() * 1000)), colors_.trueEcg);
    }
    double width = 4;
    for (const auto& [text, color] : entries) width += painter_.fontMetrics().horizontalAdvance(text) + 25;
    if (width > line.width()) line.moveBottom(layout_.pseudoEcg.bottom() - 2);
    line.setLeft(line.right() - width);
    painter_.fillRect(line, colors_.background);
    line.setLeft(line.left() + 4);
    for (const auto& [text, color] : entries) drawLegendEntry(painter_, line, text, color, colors_);
}

void TracePainter::paintTrueEcg() {
    if (layout_.trueEcg.isEmpty()) return;
    paintTitle(layout_.trueEcg, tr("True ECG"), channelLabel(*inspection_.recording->ecg), colors_.trueEcg);
    const ClippedPainting clip(painter_, layout_.trueEcg);
    paintEnrolled();
    const double late = scene_.trueShiftSeconds();
    if (scene_.comparable()) {
        const int milliseconds = qRound(late * 1000);
        const QString shift = !scene_.aligned    ? tr("at its recorded time")
                              : milliseconds < 0 ? tr("shifted %1 ms earlier, to meet its pulses").arg(-milliseconds)
                                                 : tr("shifted %1 ms later, to meet its pulses").arg(milliseconds);
        drawPill(painter_,
                 {axis_.left, layout_.trueEcg.bottom() - layout_.lineHeight - 2, axis_.width - 4, layout_.lineHeight},
                 Qt::AlignRight, shift, colors_.text, colors_.grid);
    }
    // Room for a tall ventricular beat in view, but not for any artefact.
    Extent extent = inspection_.trueScale.extent;
    if (axis_.showsShapes()) {
        const float height = extent.high - extent.low;
        const Extent visible = inspection_.trueEcg->extent(std::llround((axis_.startSeconds - late) * modelRateHz),
                                                           std::llround((axis_.endSeconds() - late) * modelRateHz));
        extent.add({std::max(visible.low, extent.low - height), std::min(visible.high, extent.high + height)});
    }
    drawSeries(painter_, *inspection_.trueEcg, axis_, LinearMap::vertical(extent, layout_.trueEcg, 0.08),
               colors_.trueEcg, 1.2, late);
}

void TracePainter::paintNotes() {
    if (layout_.notes.isEmpty()) return;
    paintTitle(layout_.notes, tr("Notes"), {}, colors_.text);
    const ClippedPainting clip(painter_, layout_.notes);
    const std::vector<CaseNote>& notes = scene_.work.notes;
    const QRectF lane = layout_.notes.adjusted(0, 1, 0, -2);
    for (std::size_t i = 0; i < notes.size(); ++i) {
        if (notes[i].endSeconds < axis_.startSeconds || notes[i].startSeconds > axis_.endSeconds()) continue;
        const double left = std::max(lane.left() - 3, axis_.x(notes[i].startSeconds));
        const double right = std::min(lane.right() + 3, axis_.x(notes[i].endSeconds));
        painter_.fillRect(QRectF(left, lane.top(), right - left, lane.height()),
                          blend(colors_.good, colors_.background, 0.22));
        for (const double x : {left, right})
            painter_.fillRect(QRectF(x - 1, lane.top(), 2, lane.height()), colors_.good);
        const double next =
            i + 1 < notes.size() ? std::min(lane.right(), axis_.x(notes[i + 1].startSeconds)) : lane.right();
        if (next - left < 2 * layout_.lineHeight) continue;
        const double textRight = right - left > 4 * layout_.lineHeight ? std::min(right, next) : next;
        drawLabel(painter_, {left + 5, lane.top(), textRight - left - 8, lane.height()}, Qt::AlignLeft,
                  toQString(notes[i].text).simplified(), colors_.text);
    }
}

void TracePainter::paintCalipers() {
    if (!scene_.calipers) return;
    const Calipers& calipers = *scene_.calipers;
    if (calipers.endSeconds() < axis_.startSeconds || calipers.startSeconds() > axis_.endSeconds()) return;
    const ClippedPainting clip(painter_, layout_.lanes);
    const auto visibleX = [&](double seconds) {
        return std::clamp(axis_.x(seconds), axis_.left - 5, layout_.lanes.right() + 5);
    };
    for (int cursor = 0; cursor < 2; ++cursor) {
        const double width = cursor == calipers.active ? 2 : 1;
        painter_.fillRect(
            QRectF(visibleX(calipers.seconds[cursor]) - width / 2, layout_.ppg.top(), width, layout_.lanes.height()),
            colors_.good);
    }
    const double left = visibleX(calipers.startSeconds());
    const double right = visibleX(calipers.endSeconds());
    const double y = layout_.pseudoEcg.bottom() - layout_.lineHeight / 2 - 3;
    painter_.fillRect(QRectF(left, y, right - left, 1), colors_.good);

    const double seconds = calipers.endSeconds() - calipers.startSeconds();
    QString text = seconds < 10 ? tr("%1 ms").arg(qRound(seconds * 1000)) : formatTime(seconds, 2);
    if (seconds >= 0.2 && seconds <= 3)
        text = tr("%1 ms · %2/min").arg(qRound(seconds * 1000)).arg(qRound(60 / seconds));
    constexpr double shortestStripSeconds = 5;
    if (seconds >= shortestStripSeconds && scene_.enrollable() && scene_.showsHints)
        text = tr("%1 · U: use as this person's ECG").arg(text);
    painter_.setFont(boldFont_);
    const double width = painter_.fontMetrics().horizontalAdvance(text) + 14;
    const double outside = right + width + 4 < layout_.lanes.right() ? right + 4 : left - width - 4;
    const double x = width + 8 < right - left ? (left + right - width) / 2 : outside;
    drawPill(painter_, {x, y - layout_.lineHeight / 2 - 1, width, layout_.lineHeight + 2}, Qt::AlignHCenter, text,
             colors_.background, colors_.good);
}

}  // namespace p2evq
