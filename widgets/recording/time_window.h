#pragma once

#include <QObject>

#include "widgets/common/drawing.h"

namespace p2evq {

/// Which span of a recording is on screen. It never leaves the recording.
class TimeWindow : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    const TimeAxis& axis() const { return axis_; }
    double durationSeconds() const { return durationSeconds_; }
    double millimetresPerSecond() const { return axis_.pixelsPerSecond / pixelsPerMillimetre_; }
    bool shows(double seconds) const { return seconds >= axis_.startSeconds && seconds <= axis_.endSeconds(); }

    /// Goes to the start, at 25 mm/s.
    void reset(double durationSeconds);
    /// Keeps the paper speed.
    void setGeometry(double left, double width, double pixelsPerMillimetre);

    void scrollTo(double startSeconds);
    void scrollByPages(double pages) { scrollTo(axis_.startSeconds + pages * axis_.spanSeconds()); }
    void centreOn(double seconds) { scrollTo(seconds - axis_.spanSeconds() / 2); }
    /// Scrolls only if the time is out of sight or at the very edge.
    void reveal(double seconds);
    /// `fixedSeconds` stays where it is on screen.
    void zoomBy(double factor, double fixedSeconds);
    void showAll() { zoomBy(axis_.spanSeconds() / std::max(durationSeconds_, 1.0), 0); }

signals:
    void changed();

private:
    static constexpr double paperMillimetresPerSecond = 25;

    double pixelsPerMillimetre_ = 96 / 25.4;
    TimeAxis axis_{.width = 1000, .pixelsPerSecond = paperMillimetresPerSecond * pixelsPerMillimetre_};
    double durationSeconds_ = 0;
};

}  // namespace p2evq
