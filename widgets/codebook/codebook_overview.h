#pragma once

#include <QTabWidget>

#include "widgets/codebook/code_filter.h"

class QLabel;

namespace p2evq {

class CurvesPlot;

/// The codebook as a whole: the map, a summary of its use, what it can tell, and the training curves.
class CodebookOverview : public QTabWidget {
    Q_OBJECT

public:
    explicit CodebookOverview(const CodeFilter& filter, QWidget* parent = nullptr);

private:
    QWidget* mapPage(const CodeFilter& filter);
    QWidget* summaryPage();
    QWidget* findingsPage();
    void showSummary();
    void showCurves();

    const CodebookState& state_;
    QLabel* summary_;
    CurvesPlot* use_;
    CurvesPlot* training_;
};

}  // namespace p2evq
