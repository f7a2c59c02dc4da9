#pragma once

#include "core/encoders/encoder.h"
#include "core/recipes/recipe.h"
#include "core/signal/recording.h"

namespace p2evq {

/// One paired heartbeat is one row of floats. These are the first columns of its parts.
struct ExampleLayout {
    explicit ExampleLayout(const Recipe& recipe)
        : context(timingFeatures + recipe.timing.width), encoded(context + recipe.context.width) {}

    static constexpr Index ecg = 0;
    static constexpr Index ppg = ecg + patchSamples;
    static constexpr Index intervals = ppg + patchSamples;
    static constexpr Index findings = intervals + IntervalColumns;  ///< 0 or 1 for each Finding.
    static constexpr Index timingOffset = findings + allFindings.size();
    static constexpr Index timingFeatures = timingOffset + 1;
    Index context;
    /// The encoded PPG patch, to the end of the row. It is absent when the encoder returns the patch itself.
    Index encoded;

    BeatFacts factsOf(const Matrix& rows) const {
        return {rows.middleCols(intervals, findings - intervals), rows.middleCols(context, encoded - context),
                rows.middleCols(findings, timingOffset - findings)};
    }
};

/// The paired heartbeats of one or more recordings.
struct Examples {
    Matrix rows;
    std::vector<double> timeSeconds;      ///< Of each PPG patch's anchor.
    std::vector<std::int32_t> recording;  ///< Which of the recordings each came from.
};

/// Detects, pairs and cuts one recording, which has an ECG. The rows are not encoded yet.
Examples extractExamples(const Recording& recording, const Recipe& recipe, Progress& progress);

/// Joins the examples of one or more recordings, in order, and encodes each patch once.
Examples joinAndEncode(std::span<const Examples> ofRecordings, const Encoder& encoder, Progress& progress);

}  // namespace p2evq
