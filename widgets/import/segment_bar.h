#pragma once

#include <QToolBar>

class QLabel;
class QSpinBox;

namespace p2evq {

/// Steps through a file of separate segments. It is hidden for any other file.
class SegmentBar : public QToolBar {
    Q_OBJECT

public:
    explicit SegmentBar(QWidget* parent = nullptr);

    /// Segments count from 0, as with --segment.
    void showSegment(std::size_t segment, std::size_t count);
    QAction* previousAction() const { return previous_; }
    QAction* nextAction() const { return next_; }

signals:
    void segmentChosen(std::size_t segment);

private:
    QAction* previous_;
    QSpinBox* number_;
    QAction* next_ = nullptr;
    QLabel* explanation_;
};

}  // namespace p2evq
