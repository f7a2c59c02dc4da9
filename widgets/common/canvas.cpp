#include "widgets/common/canvas.h"

#include "widgets/common/theme.h"

namespace p2evq {

/// Plot saves what is on its layers.
class Canvas::ExportLayer : public QCPLayerable {
public:
    explicit ExportLayer(Canvas* canvas) : QCPLayerable(canvas), canvas_(canvas) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}
    void draw(QCPPainter* painter) override {
        painter->fillRect(canvas_->rect(), theme().background);
        painter->setFont(canvas_->font());
        canvas_->paintCanvas(*painter);
    }

private:
    Canvas* canvas_;
};

Canvas::Canvas(QWidget* parent) : Plot(parent) {
    plotLayout()->clear();
    new ExportLayer(this);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::NoFocus);
}

void Canvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), theme().background);
    painter.save();
    paintCanvas(painter);
    painter.restore();
    if (hasFocus()) {
        painter.setPen(blend(palette().color(QPalette::Highlight), theme().background, 0.7));
        painter.drawRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5));
    }
}

/// The base class would also draw into buffers that are never shown.
void Canvas::resizeEvent(QResizeEvent* /*event*/) {
    setViewport(rect());
}

}  // namespace p2evq
