#pragma once

#include "widgets/common/plot.h"

namespace p2evq {

/// A plot that draws itself with a QPainter, so that the screen, saved pictures and the case report share one routine.
/// Call update() after a change.
class Canvas : public Plot {
    Q_OBJECT

public:
    explicit Canvas(QWidget* parent = nullptr);

    void applyTheme() override { update(); }

protected:
    /// Draws within rect(), over the theme's background.
    virtual void paintCanvas(QPainter& painter) const = 0;

    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    class ExportLayer;
};

}  // namespace p2evq
