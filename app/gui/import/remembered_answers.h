#pragma once

#include "core/formats/import.h"

namespace p2evq {

// The import answers that the user chose to keep, by ImportSession::shape(). They live in QSettings, and may be used
// from any thread.

std::optional<ImportOptions> rememberedAnswers(const std::string& shape);
/// Empty `answers` forgets the shape.
void rememberAnswers(const std::string& shape, const std::optional<ImportOptions>& answers);

}  // namespace p2evq
