#pragma once

#include <map>

#include "core/base/files.h"

namespace p2evq {

/// The output guard for thousands of files, where comparing each output with each input would take hours.
class InputIndex {
public:
    void add(const Paths& inputs) {
        for (const std::filesystem::path& input : inputs) {
            if (const auto stamp = stampOf(input)) byStamp_.emplace(*stamp, input.string());
        }
    }

    /// requireSafeOutputs() for those of the outputs that exist.
    void requireSafe(const Paths& outputs) const {
        for (const std::filesystem::path& output : outputs) {
            const auto stamp = stampOf(output);
            if (!stamp) continue;
            Paths suspects;
            for (auto [input, end] = byStamp_.equal_range(*stamp); input != end; ++input)
                suspects.emplace_back(input->second);
            if (!suspects.empty()) requireSafeOutputs({output}, {suspects});
        }
    }

private:
    /// All names of one file have the same size and time.
    using Stamp = std::pair<std::uintmax_t, std::filesystem::file_time_type>;

    static std::optional<Stamp> stampOf(const std::filesystem::path& path) {
        std::error_code noSize;
        std::error_code noTime;
        const Stamp stamp{std::filesystem::file_size(path, noSize), std::filesystem::last_write_time(path, noTime)};
        return noSize || noTime ? std::nullopt : std::optional(stamp);
    }

    std::multimap<Stamp, std::string> byStamp_;
};

}  // namespace p2evq
