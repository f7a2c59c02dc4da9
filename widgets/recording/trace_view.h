#pragma once

#include "widgets/common/canvas.h"
#include "widgets/recording/case_session.h"
#include "widgets/recording/trace_layout.h"

namespace p2evq {

/// The linked lanes of a session, with the mouse. Its keys are in RecordingActions.
class TraceView : public Canvas {
    Q_OBJECT

public:
    explicit TraceView(CaseSession& session, QWidget* parent = nullptr);

    CaseSession& session() const { return session_; }
    TraceLayout lanes() const;
    QSize sizeHint() const override { return {900, 480}; }
    QSize minimumSizeHint() const override { return {480, 260}; }

protected:
    void paintCanvas(QPainter& painter) const override;
    bool event(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override { mousePressEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    enum class Drag { None, Click, Pan, Caliper, Beat };

    const TimeAxis& axis() const { return session_.window().axis(); }
    std::optional<int> caliperAt(const QPointF& point) const;
    bool onSelectedPeak(const QPointF& point) const;
    std::optional<std::size_t> beatUnder(const QPointF& point) const;
    QString helpAt(const QPointF& point) const;

    CaseSession& session_;
    Drag drag_ = Drag::None;
    double pressX_ = 0;
    double pressSeconds_ = 0;
    double dragX_ = 0;
};

}  // namespace p2evq
