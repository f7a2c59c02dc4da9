#pragma once

#include <cstddef>
#include <string>

namespace p2evq {

/// One of `count` shares of a list of work items, so that separate processes can split a job without talking.
struct Shard {
    int index = 0;  ///< From 0.
    int count = 1;

    /// Items are dealt in turn, which spreads long and short ones evenly.
    bool owns(std::size_t item) const { return item % count == static_cast<std::size_t>(index); }
};

/// Reads "I/N", where I counts from 0. Anything else throws Error.
Shard parseShard(const std::string& text);

}  // namespace p2evq
