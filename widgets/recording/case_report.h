#pragma once

#include <QFont>

#include "widgets/recording/trace_scene.h"

namespace p2evq {

struct CaseReport {
    TraceScene scene;         ///< With an analysis.
    double startSeconds = 0;  ///< Of the first strip.
    QString warning;          ///< What does not fit between a reopened case and this recording or model.
    QFont font;
};

/// A PDF with the identity of the recording and the model, the overview, a strip at 25 mm/s, a strip for each note,
/// and the candidates of the selected beat and of each beat with a note. It may run on any thread.
void writeCaseReport(const std::filesystem::path& path, const CaseReport& report, Progress& progress);

}  // namespace p2evq
