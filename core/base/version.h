#pragma once

namespace p2evq {

/// The product's version, such as "1.2.0". File formats carry versions of their own.
const char* productVersion();

}  // namespace p2evq
