#pragma once

#include "widgets/codebook/plain_cell_delegate.h"

namespace p2evq {

/// Draws a recording's small picture, for a view on a WorklistModel.
class SketchDelegate : public PlainCellDelegate {
public:
    using PlainCellDelegate::PlainCellDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
};

}  // namespace p2evq
