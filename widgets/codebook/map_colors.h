#pragma once

#include "widgets/codebook/code_table_model.h"
#include "widgets/common/drawing.h"

namespace p2evq {

/// Colours the codes by one column of the table: numbers on a colour-blind-safe ramp, and the rest by kind.
class MapColors {
    Q_DECLARE_TR_FUNCTIONS(MapColors)

public:
    MapColors(const CodeTableModel& codes, int column);

    /// Empty for a code that has no value in the column.
    std::optional<QColor> operator()(Token token) const;
    /// On one line.
    void paintLegend(QPainter& painter, QRectF area) const;

private:
    void paintRamp(QPainter& painter, QRectF area) const;

    const CodeTableModel& codes_;
    int column_;
    std::vector<double> values_;  ///< Those that are not NaN.
    double low_ = 0;
    double high_ = 0;
};

}  // namespace p2evq
