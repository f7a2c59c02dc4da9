#pragma once

#include "core/base/progress.h"
#include "core/memory/retrieval.h"

namespace p2evq {

/// Counts shares against what was true, to a thousandth.
class ShareTally {
public:
    /// `share` is from 0 to 1; NaN is not counted.
    void add(float share, bool truth);

    /// NaN unless both outcomes occurred.
    double auroc() const;
    /// The mean gap between share and outcome over ten equal bins; NaN if nothing was counted.
    double calibrationError() const;

private:
    static constexpr int steps = 1000;
    std::vector<std::array<double, 2>> counts_ = std::vector<std::array<double, 2>>(steps + 1);  ///< False, true.
};

/// Each stored heartbeat asks for the candidates of its token, less those of its own subject, and their shares are held
/// against its findings.
MemoryFindings assessFindings(const EcgMemory& memory, const Codebook& codebook, const RetrievalOptions& options,
                              const Progress& progress);

}  // namespace p2evq
