#pragma once

#include <QCoreApplication>

#include "app/gui/workspace.h"
#include "core/training/training.h"

namespace p2evq {

/// Model > Train.
class TrainingFeature : public QObject {
    Q_DECLARE_TR_FUNCTIONS(p2evq::TrainingFeature)

public:
    explicit TrainingFeature(Workspace& workspace);

    /// Queues the job. The new model is opened at its end; if another real one is in use by then, the user is asked.
    static void startTraining(Workspace& workspace, const TrainOptions& options);
};

}  // namespace p2evq
