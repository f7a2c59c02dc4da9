#pragma once

#include "core/memory/retrieval.h"

namespace p2evq {

/// An entry can hold more patches than fit in RAM or on a screen, so it is browsed in pages of this many.
inline constexpr PatchId entryPageSize = 100;

/// At least 1: an empty entry has one empty page.
int entryPageCount(const EcgMemory& memory, Token token);

/// The patches of a page, counted from 0, whether excluded or not. `mean` and `spread` are those of the page, and empty
/// if it is.
Candidates entryPage(const EcgMemory& memory, Token token, int page);

/// At most a page of patches, evenly spread over the entry, whose first page may be all one subject's.
std::vector<PatchId> entrySample(const EcgMemory& memory, Token token);

}  // namespace p2evq
