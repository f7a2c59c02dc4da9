#include "widgets/codebook/code_map.h"

#include <QToolTip>
#include <set>

#include "widgets/codebook/code_text.h"
#include "widgets/common/text.h"

namespace p2evq {
namespace {

constexpr std::size_t mapTrailBeats = 6;         ///< Drawn boldly before the selected beat.
constexpr qsizetype mostSmoothPathSteps = 2000;  ///< More are drawn without antialiasing, which is slow.
constexpr double mostMapZoom = 200;

}  // namespace

CodeMap::CodeMap(const CodeFilter& filter, QWidget* parent)
    : Canvas(parent), filter_(filter), state_(filter.codes().state()) {
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Map of the codes"));
    setAccessibleDescription(
        tr("Similar codes lie close together. Arrow keys move between codes, plus and minus zoom, and 0 shows all."));
    setExportName("code-map");
    connect(&filter, &CodeFilter::modelReset, this, &CodeMap::fit);
    connect(&filter, &CodeFilter::rowsInserted, this, &CodeMap::invalidate);
    connect(&filter, &CodeFilter::rowsRemoved, this, &CodeMap::invalidate);
    connect(&state_, &CodebookState::analysisChanged, this, &CodeMap::invalidate);
    connect(&state_, &CodebookState::auditChanged, this, [this] {
        if (colorColumn_ == CodeTableModel::VerdictColumn || colorColumn_ == CodeTableModel::NoteColumn) invalidate();
    });
    connect(&state_.selection(), &Selection::changed, this, [this] {
        if (state_.token() && !plotArea().contains(positionOf(*state_.token()))) {
            const auto point = state_.statistics().map.row(*state_.token());
            view_.moveCenter({point[0], point[1]});
            invalidate();
        }
        update();
    });
}

void CodeMap::setColorColumn(int column) {
    colorColumn_ = column;
    invalidate();
}

void CodeMap::setShowsPath(bool shown) {
    showsPath_ = shown;
    invalidate();
}

void CodeMap::invalidate() {
    codesPicture_ = {};
    update();
}

void CodeMap::fit() {
    if (state_.codeCount() > 0) {
        const Vector low = state_.statistics().map.colwise().minCoeff();
        const Vector high = state_.statistics().map.colwise().maxCoeff();
        const double marginX = std::max(0.04 * (high[0] - low[0]), 1e-3);
        const double marginY = std::max(0.05 * (high[1] - low[1]), 1e-3);
        bounds_ =
            QRectF(QPointF(low[0], low[1]), QPointF(high[0], high[1])).adjusted(-marginX, -marginY, marginX, marginY);
        view_ = bounds_;
    }
    invalidate();
}

QRectF CodeMap::plotArea() const {
    return QRectF(rect()).adjusted(0, 0, 0, -fontMetrics().height() - 6);
}

QPointF CodeMap::positionOf(Token token) const {
    const Matrix& map = state_.statistics().map;
    const QRectF area = plotArea();
    return {(map(token, 0) - view_.left()) / view_.width() * area.width(),
            (map(token, 1) - view_.top()) / view_.height() * area.height()};
}

double CodeMap::dotRadius() const {
    const double spacing = std::sqrt(plotArea().width() * plotArea().height() / state_.codeCount());
    return std::clamp(0.2 * spacing * bounds_.width() / view_.width(), 1.5, 5.0);
}

void CodeMap::paintCanvas(QPainter& painter) const {
    if (state_.codeCount() == 0) return;
    if (painter.device() != this) {
        paintCodes(painter);  // A saved plot gets its own resolution, or vectors.
    } else {
        if (const QSize pixels = size() * devicePixelRatio(); codesPicture_.size() != pixels) {
            codesPicture_ = QPixmap(pixels);
            codesPicture_.setDevicePixelRatio(devicePixelRatio());
            codesPicture_.fill(theme().background);
            QPainter picture(&codesPicture_);
            picture.setFont(font());
            paintCodes(picture);
        }
        painter.drawPixmap(0, 0, codesPicture_);
    }
    paintSelection(painter);
}

void CodeMap::paintCodes(QPainter& painter) const {
    const MapColors colors(filter_.codes(), colorColumn_);
    painter.setFont(labelFont(font()));
    colors.paintLegend(painter, QRectF(plotArea().bottomLeft(), QPointF(width(), height())).adjusted(6, 2, -6, -2));
    const ClippedPainting clip(painter, plotArea());
    if (showsPath_ && state_.analysis() != nullptr) paintPath(painter);

    painter.setRenderHint(QPainter::Antialiasing);
    const double radius = dotRadius();
    enum Layer { Hidden, Plain, Valued, Visited };
    std::array<std::vector<Token>, 4> layers;
    for (Token token = 0; token < state_.codeCount(); ++token) {
        const bool visited = showsPath_ && !state_.beats().empty() && !state_.beats()[token].empty();
        layers.at(!filter_.indexOf(token).isValid() ? Hidden
                  : visited                         ? Visited
                  : colors(token)                   ? Valued
                                                    : Plain)
            .push_back(token);
    }
    for (const Layer layer : {Hidden, Plain, Valued, Visited}) {
        painter.setPen(layer == Visited ? QPen(theme().text, 1.2) : QPen(Qt::NoPen));
        const double size = layer == Hidden ? 0.7 * radius : layer == Visited ? radius + 1.2 : radius;
        for (const Token token : layers.at(layer)) {
            painter.setBrush(layer == Hidden ? theme().grid : colors(token).value_or(theme().candidate));
            painter.drawEllipse(positionOf(token), size, size);
        }
    }
}

/// Each step between two codes is drawn once, however often a long recording takes it.
void CodeMap::paintPath(QPainter& painter) const {
    const Analysis& analysis = *state_.analysis();
    std::set<std::pair<Token, Token>> steps;
    for (std::size_t beat = 1; beat < analysis.codes.size(); ++beat) {
        if (!analysis.pulses.beats[beat - 1].usable() || !analysis.pulses.beats[beat].usable()) continue;
        steps.insert(std::minmax(analysis.codes[beat - 1].token, analysis.codes[beat].token));
    }
    QList<QLineF> lines;
    for (const auto& [from, to] : steps) lines.append({positionOf(from), positionOf(to)});
    painter.setRenderHint(QPainter::Antialiasing, lines.size() <= mostSmoothPathSteps);
    painter.setPen(QPen(blend(theme().mutedText, theme().background, 0.6), 0));
    painter.drawLines(lines);
}

void CodeMap::paintSelection(QPainter& painter) const {
    if (!state_.token()) return;
    const ClippedPainting clip(painter, plotArea());
    painter.setRenderHint(QPainter::Antialiasing);
    if (const auto beat = state_.beat(); beat && showsPath_) {
        const std::vector<BeatCode>& codes = state_.analysis()->codes;
        for (std::size_t age = std::min(*beat, mapTrailBeats); age > 0; --age) {
            painter.setPen(QPen(theme().selection, 2.8 - 0.3 * static_cast<double>(age)));
            painter.drawLine(positionOf(codes[*beat - age].token), positionOf(codes[*beat - age + 1].token));
        }
    }
    const double radius = dotRadius() + 4.5;
    painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(theme().background, 5), QPen(theme().selection, 2.5)}) {
        painter.setPen(pen);
        painter.drawEllipse(positionOf(*state_.token()), radius, radius);
    }
}

std::optional<Token> CodeMap::cheapestCode(const std::function<double(QPointF)>& cost) const {
    std::optional<Token> best;
    double least = qInf();
    for (Token token = 0; token < state_.codeCount(); ++token) {
        const double value = cost(positionOf(token));
        if (value < least && filter_.indexOf(token).isValid()) {
            least = value;
            best = token;
        }
    }
    return best;
}

std::optional<Token> CodeMap::codeAt(QPointF point) const {
    return cheapestCode([&](QPointF position) {
        const double distance = QLineF(point, position).length();
        return distance < dotRadius() + 8 ? distance : qInf();
    });
}

void CodeMap::stepTowards(QPointF direction) {
    const QPointF from = state_.token() ? positionOf(*state_.token()) : plotArea().center();
    const auto next = cheapestCode([&](QPointF position) {
        const double ahead = QPointF::dotProduct(position - from, direction);
        return ahead > 0 ? ahead + 3 * (position - from - ahead * direction).manhattanLength() : qInf();
    });
    if (next) state_.selection().selectToken(*next);
}

void CodeMap::zoom(double factor, QPointF fixedPoint) {
    const double scale = std::max(1 / factor, bounds_.width() / mostMapZoom / view_.width());
    if (view_.width() * scale >= bounds_.width()) return fit();
    const QPointF shift(fixedPoint.x() / plotArea().width() * view_.width(),
                        fixedPoint.y() / plotArea().height() * view_.height());
    view_ = QRectF(view_.topLeft() + shift * (1 - scale), view_.size() * scale);
    invalidate();
}

bool CodeMap::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) return Canvas::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QString text = accessibleDescription();
    if (const auto token = codeAt(help->pos())) {
        text = tr("Token %1").arg(*token) + '\n' +
               CodeText::entry(state_.statistics().codes[*token], state_.model()->info());
        if (colorColumn_ >= CodeTableModel::CoherenceColumn) {
            text += '\n' + CodeTableModel::title(colorColumn_) + ": " + filter_.codes().text(*token, colorColumn_);
        }
        if (const auto finding = CodeTableModel::findingOf(colorColumn_))
            text += " · " + filter_.codes().baseRate(*finding);
    }
    QToolTip::showText(help->globalPos(), plainToolTip(text), this, QRect(help->pos() - QPoint(3, 3), QSize(7, 7)));
    return true;
}

void CodeMap::keyPressEvent(QKeyEvent* event) {
    const QPointF centre = state_.token() ? positionOf(*state_.token()) : plotArea().center();
    switch (event->key()) {
        case Qt::Key_Left:
            return stepTowards({-1, 0});
        case Qt::Key_Right:
            return stepTowards({1, 0});
        case Qt::Key_Up:
            return stepTowards({0, -1});
        case Qt::Key_Down:
            return stepTowards({0, 1});
        case Qt::Key_Plus:
        case Qt::Key_Equal:
            return zoom(1.5, centre);
        case Qt::Key_Minus:
            return zoom(1 / 1.5, centre);
        case Qt::Key_0:
            return fit();
        default:
            event->ignore();
    }
}

void CodeMap::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) pressedAt_ = event->position();
    dragged_ = false;
}

void CodeMap::mouseMoveEvent(QMouseEvent* event) {
    if (!pressedAt_) return;
    const QPointF moved = event->position() - *pressedAt_;
    if (!dragged_ && moved.manhattanLength() < QApplication::startDragDistance()) return;
    dragged_ = true;
    pressedAt_ = event->position();
    view_.translate(-moved.x() / plotArea().width() * view_.width(), -moved.y() / plotArea().height() * view_.height());
    invalidate();
}

void CodeMap::mouseReleaseEvent(QMouseEvent* event) {
    if (!std::exchange(pressedAt_, {}) || dragged_) return;
    if (const auto token = codeAt(event->position())) state_.selection().selectToken(*token);
}

void CodeMap::mouseDoubleClickEvent(QMouseEvent* event) {
    if (!codeAt(event->position())) fit();
}

void CodeMap::wheelEvent(QWheelEvent* event) {
    zoom(std::pow(1.25, event->angleDelta().y() / 120.0), event->position());
}

}  // namespace p2evq
