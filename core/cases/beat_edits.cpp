#include "core/cases/beat_edits.h"

#include <algorithm>
#include <cmath>

#include "core/signal/resample.h"

namespace p2evq {
namespace {

bool isSameBeat(double aSeconds, double bSeconds) {
    return std::abs(aSeconds - bSeconds) < beatMatchSeconds;
}

void eraseBeatAt(std::vector<Beat>& beats, double seconds) {
    const std::optional<std::size_t> nearest = nearestBeat(beats, seconds);
    if (nearest && isSameBeat(beats[*nearest].peakSeconds, seconds)) beats.erase(beats.begin() + *nearest);
}

}  // namespace

void BeatEdits::remove(double peakSeconds) {
    const auto same = [&](double seconds) { return isSameBeat(seconds, peakSeconds); };
    std::erase_if(addedSeconds, same);
    // An addition may have replaced a detected beat, which must not come back.
    if (std::ranges::none_of(removedSeconds, same)) removedSeconds.push_back(peakSeconds);
}

bool BeatEdits::wasAdded(double peakSeconds) const {
    return std::ranges::any_of(addedSeconds, [&](double added) { return isSameBeat(added, peakSeconds); });
}

std::vector<Beat> editedBeats(const PulseTrack& detected, const BeatEdits& edits) {
    std::vector<Beat> beats = detected.beats;
    for (const double seconds : edits.removedSeconds) eraseBeatAt(beats, seconds);
    for (const double seconds : edits.addedSeconds) {
        const std::optional<Beat> beat = beatAt(detected, seconds);
        if (!beat) continue;
        eraseBeatAt(beats, beat->peakSeconds);
        beats.insert(std::ranges::upper_bound(beats, beat->peakSeconds, {}, &Beat::peakSeconds), *beat);
    }
    return beats;
}

std::optional<std::size_t> nearestBeat(std::span<const Beat> beats, double seconds) {
    if (beats.empty()) return std::nullopt;
    const auto next = std::ranges::lower_bound(beats, seconds, {}, &Beat::peakSeconds);
    const bool previousIsNearer =
        next == beats.end() || (next != beats.begin() && seconds - next[-1].peakSeconds < next->peakSeconds - seconds);
    return next - beats.begin() - (previousIsNearer ? 1 : 0);
}

double snapToPeak(const PulseTrack& track, double seconds) {
    constexpr auto reach = static_cast<std::ptrdiff_t>(0.08 * modelRateHz);
    const std::vector<float>& ppg = track.ppg;
    const std::ptrdiff_t centre = std::llround(seconds * modelRateHz);
    std::optional<std::ptrdiff_t> top;
    for (auto i = std::max<std::ptrdiff_t>(1, centre - reach); i <= centre + reach && i + 1 < std::ssize(ppg); ++i) {
        if (ppg[i] > ppg[i - 1] && ppg[i] >= ppg[i + 1] && (!top || ppg[i] > ppg[*top])) top = i;
    }
    return top ? refinedPeak(ppg, *top) / modelRateHz : seconds;
}

}  // namespace p2evq
