#include "widgets/recording/time_window.h"

namespace p2evq {

void TimeWindow::reset(double durationSeconds) {
    durationSeconds_ = durationSeconds;
    axis_.pixelsPerSecond = paperMillimetresPerSecond * pixelsPerMillimetre_;
    scrollTo(0);
}

void TimeWindow::setGeometry(double left, double width, double pixelsPerMillimetre) {
    axis_.left = left;
    axis_.width = std::max(1.0, width);
    axis_.pixelsPerSecond = millimetresPerSecond() * pixelsPerMillimetre;
    pixelsPerMillimetre_ = pixelsPerMillimetre;
    zoomBy(1, axis_.startSeconds);
}

void TimeWindow::scrollTo(double startSeconds) {
    axis_.startSeconds = std::clamp(startSeconds, 0.0, std::max(0.0, durationSeconds_ - axis_.spanSeconds()));
    emit changed();
}

void TimeWindow::reveal(double seconds) {
    const double margin = std::min(0.5, axis_.spanSeconds() / 10);
    if (!shows(seconds - margin) || !shows(seconds + margin)) centreOn(seconds);
}

void TimeWindow::zoomBy(double factor, double fixedSeconds) {
    const double paper = paperMillimetresPerSecond * pixelsPerMillimetre_;
    const double widest = std::min(paper, axis_.width / std::max(durationSeconds_, 1.0));
    const double offset = axis_.x(fixedSeconds) - axis_.left;
    axis_.pixelsPerSecond = std::clamp(axis_.pixelsPerSecond * factor, widest, 16 * paper);
    scrollTo(fixedSeconds - offset / axis_.pixelsPerSecond);
}

}  // namespace p2evq
