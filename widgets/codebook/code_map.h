#pragma once

#include "widgets/codebook/code_filter.h"
#include "widgets/codebook/map_colors.h"
#include "widgets/common/canvas.h"

namespace p2evq {

/// The codes on their two principal axes, with the recording's path. A click or an arrow key selects a code, the wheel
/// zooms and a drag pans. Codes that the table filters out are faint.
class CodeMap : public Canvas {
    Q_OBJECT

public:
    explicit CodeMap(const CodeFilter& filter, QWidget* parent = nullptr);

    /// A CodeTableModel::Column.
    void setColorColumn(int column);
    void setShowsPath(bool shown);
    QPointF positionOf(Token token) const;

    void applyTheme() override { invalidate(); }
    QSize minimumSizeHint() const override { return {160, 110}; }

protected:
    void paintCanvas(QPainter& painter) const override;
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    QRectF plotArea() const;
    double dotRadius() const;
    void paintCodes(QPainter& painter) const;
    void paintPath(QPainter& painter) const;
    void paintSelection(QPainter& painter) const;
    /// The shown code of least finite `cost`, which gets each one's position.
    std::optional<Token> cheapestCode(const std::function<double(QPointF)>& cost) const;
    std::optional<Token> codeAt(QPointF point) const;
    void stepTowards(QPointF direction);
    void zoom(double factor, QPointF fixedPoint);
    void fit();
    void invalidate();

    const CodeFilter& filter_;
    const CodebookState& state_;
    int colorColumn_ = CodeTableModel::CoherenceColumn;
    bool showsPath_ = true;
    QRectF bounds_;  ///< Of all codes, in map units.
    QRectF view_;
    std::optional<QPointF> pressedAt_;
    bool dragged_ = false;
    mutable QPixmap codesPicture_;  ///< Everything but the selection, which changes far more often.
};

}  // namespace p2evq
