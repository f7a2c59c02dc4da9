#pragma once

#include <filesystem>

#include "app/gui/workspace.h"

namespace p2evq {

/// Opens what the command line names; either path may be empty. Without a model it takes the one used last, or else the
/// demo model, which comes with the demo recording if no file was named.
void openAtStartup(Workspace& workspace, const std::filesystem::path& file, const std::filesystem::path& model);

}  // namespace p2evq
