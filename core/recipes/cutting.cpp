#include "core/recipes/cutting.h"

#include "core/recipes/columns.h"

namespace p2evq {
namespace {

Cuts pairedCuts(const PulseTrack& pulses, const EcgTrack& /*ecg*/, const Pairing& pairing) {
    Cuts cuts;
    for (const BeatPair& pair : pairing.pairs) {
        cuts.ppgSeconds.push_back(pulses.beats[pair.beat].upstrokeSeconds);
        cuts.rPeaks.push_back(pair.rPeak);
        cuts.beats.push_back(pair.beat);
    }
    cuts.intervals = intervalsAround(pulses)(cuts.beats, Eigen::all);
    return cuts;
}

Cuts publishedCuts(const PulseTrack& pulses, const EcgTrack& ecg, const Pairing& /*pairing*/) {
    constexpr double longestIntervalSeconds = 3;  // A longer one spans lost signal.
    Cuts cuts;
    cuts.ppgSeconds = rAnchors(pulses, ecg);
    for (const double anchor : cuts.ppgSeconds) cuts.rPeaks.push_back(nearestTime(ecg.rPeakSeconds, anchor));
    std::vector<float> sincePrevious(ecg.rPeakSeconds.size(), std::numeric_limits<float>::quiet_NaN());
    for (std::size_t i = 1; i < sincePrevious.size(); ++i) {
        const double seconds = ecg.rPeakSeconds[i] - ecg.rPeakSeconds[i - 1];
        if (seconds < longestIntervalSeconds) sincePrevious[i] = static_cast<float>(seconds);
    }
    cuts.intervals = intervalsAround(sincePrevious)(cuts.rPeaks, Eigen::all);
    return cuts;
}

}  // namespace

const Cutting cutAtPulses{pairedCuts, &Beat::upstrokeSeconds, true};
const Cutting cutAtRPeaks{publishedCuts, &Beat::peakSeconds, false};

std::vector<double> Cutting::queryAnchors(const PulseTrack& pulses) const {
    std::vector<double> anchors(pulses.beats.size());
    std::ranges::transform(pulses.beats, anchors.begin(), queryAnchor);
    return anchors;
}

}  // namespace p2evq
