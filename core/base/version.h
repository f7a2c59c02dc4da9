#pragma once

namespace p2evq {

/// The product's version, such as "1.2.0". File formats carry versions of their own.
const char* productVersion();

/// A SHA-256 of the engine's sources, for the keys of whatever is cached: no other code may reuse what this computed.
const char* engineDigest();

}  // namespace p2evq
