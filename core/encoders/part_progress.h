#pragma once

#include "core/base/progress.h"

namespace p2evq {

/// For a step that covers `size` of a stage's `total` items, from `first` on: its fractions become the stage's.
class PartProgress : public QuietProgress {
public:
    PartProgress(Progress& stage, std::size_t first, std::size_t size, std::size_t total)
        : QuietProgress(stage), stage_(stage), first_(first), size_(size), total_(total) {}

protected:
    void onFraction(double fraction) override { stage_.report(first_ + fraction * size_, total_); }

private:
    Progress& stage_;
    double first_;
    double size_;
    double total_;
};

}  // namespace p2evq
