#pragma once

#include "widgets/common/canvas.h"
#include "widgets/patches/patch_painter.h"

namespace p2evq {

/// A code's member pulses under its decoded prototype.
class MemberPlot : public Canvas {
    Q_OBJECT

public:
    explicit MemberPlot(QWidget* parent = nullptr);

    void setPulses(CodePulses pulses);
    const CodePulses& pulses() const { return pulses_; }

    QSize minimumSizeHint() const override { return {150, 110}; }

protected:
    void paintCanvas(QPainter& painter) const override;

private:
    CodePulses pulses_;
};

/// Two codes side by side, each with its pulses and its ECG candidates.
class ComparisonPlot : public Canvas {
    Q_OBJECT

public:
    struct Side {
        QString title;
        QString facts;
        QColor color;
        CodePulses pulses;
        CandidateStudy candidates;
    };

    explicit ComparisonPlot(QWidget* parent = nullptr);

    /// `likeness` is written below both.
    void setSides(std::vector<Side> sides, const QString& likeness);
    const std::vector<Side>& sides() const { return sides_; }

protected:
    void paintCanvas(QPainter& painter) const override;

private:
    std::vector<Side> sides_;
    QString likeness_;
};

}  // namespace p2evq
