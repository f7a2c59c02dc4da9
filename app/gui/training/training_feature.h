#pragma once

#include "app/gui/workspace.h"
#include "core/training/training.h"

namespace p2evq {

/// Queues the job. The new model is opened at its end; if another real one is in use by then, the user is asked.
void startTraining(Workspace& workspace, const TrainOptions& options);

}  // namespace p2evq
