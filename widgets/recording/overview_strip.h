#pragma once

#include "widgets/common/canvas.h"
#include "widgets/recording/case_session.h"

namespace p2evq {

/// The whole recording: its pulse rate, its signal quality, the stretches of evidence, the notes and the visible span,
/// which a click or drag moves.
class OverviewStrip : public Canvas {
    Q_OBJECT

public:
    explicit OverviewStrip(CaseSession& session, QWidget* parent = nullptr);

    static double preferredHeight(const TraceScene& scene, double lineHeight);
    /// The parts that do not follow the visible span. Returns the time axis. The scene has an inspection.
    static TimeAxis paintRecording(QPainter& painter, const QRectF& area, const TraceScene& scene, const Theme& colors);

protected:
    void paintCanvas(QPainter& painter) const override;
    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseDoubleClickEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    CaseSession& session_;
};

}  // namespace p2evq
