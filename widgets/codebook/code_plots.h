#pragma once

#include "core/memory/retrieval.h"
#include "widgets/recording/canvas.h"
#include "widgets/recording/drawing.h"

namespace p2evq {

/// Spreads the samples of a patch over the width of `area`.
LinearMap patchAxis(const QRectF& area);

/// The PPG side of a code. Whatever is empty is not drawn.
struct CodePulses {
    Vector prototype;
    Matrix members;
    Vector candidate = {};  ///< The pulse that came with the current ECG candidate.
    Vector query = {};      ///< The pulse of the recording's selected beat.
};

/// A code's member pulses under its decoded prototype.
class MemberPlot : public Canvas {
    Q_OBJECT

public:
    explicit MemberPlot(QWidget* parent = nullptr);

    void setPulses(CodePulses pulses);
    const CodePulses& pulses() const { return pulses_; }
    static void paintPulses(QPainter& painter, const QRectF& area, const CodePulses& pulses);

    QSize minimumSizeHint() const override { return {150, 110}; }

protected:
    void paintCanvas(QPainter& painter) const override { paintPulses(painter, rect(), pulses_); }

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
        Candidates candidates;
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
