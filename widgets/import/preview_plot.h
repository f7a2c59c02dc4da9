#pragma once

#include "core/formats/import_session.h"
#include "widgets/common/plot.h"

namespace p2evq {

/// The PPG of an import preview, with a dot on each pulse.
class PreviewPlot : public Plot {
    Q_OBJECT

public:
    explicit PreviewPlot(QWidget* parent = nullptr);

    void setPreview(const ImportPreview& preview);
    void applyTheme() override;

private:
    void colourGraphs();

    QCPGraph* trace_;
    QCPGraph* pulses_;
};

}  // namespace p2evq
