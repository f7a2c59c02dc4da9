#pragma once

#include <optional>
#include <string>
#include <vector>

namespace p2evq {

/// The serial output of a sensor board, where each value carries its name: "IR=51234, Red=48020" or "R[480] IR[512]".
/// A terminal may have put its time before each line.
class LabelledLog {
public:
    /// Empty unless most lines of `start`, a file's first block, have the same labels.
    static std::optional<LabelledLog> detect(std::string_view start);

    /// A block of lines as a tab-separated table, valid until the next call. The first block gets a row of names, and
    /// lines without labels become comments.
    std::string_view tableOf(std::string_view block);

private:
    std::vector<std::string> labels_;
    std::string table_;
    bool timed_ = false;
    bool named_ = false;
};

}  // namespace p2evq
