#include "core/base/shard.h"

#include <charconv>

#include "core/base/error.h"

namespace p2evq {

Shard parseShard(const std::string& text) {
    Shard shard;
    const char* end = text.data() + text.size();
    const auto index = std::from_chars(text.data(), end, shard.index);
    if (index.ec == std::errc() && index.ptr != end && *index.ptr == '/') {
        const auto count = std::from_chars(index.ptr + 1, end, shard.count);
        if (count.ec == std::errc() && count.ptr == end && shard.index >= 0 && shard.index < shard.count) return shard;
    }
    throw Error(msg("%1 is not a shard. Write I/N with I from 0 to N-1, such as 0/8.", text));
}

}  // namespace p2evq
