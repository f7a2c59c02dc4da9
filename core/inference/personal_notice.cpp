#include "core/inference/personal_notice.h"

#include <algorithm>
#include <cmath>

#include "core/base/statistics.h"
#include "core/signal/resample.h"

namespace p2evq {
namespace {

constexpr double daySeconds = 86'400;

/// Slopes are compared, since two baselines can drift alike by chance.
bool holdsStripAt(const Signal& signal, const Signal& strip, double fromSeconds) {
    constexpr double samePearson = 0.98;
    constexpr double fewestSamples = 3 * modelRateHz;
    const TimeSpan shared{std::max(0.0, -fromSeconds),
                          std::min(strip.durationSeconds(), signal.durationSeconds() - fromSeconds)};
    if ((shared.endSeconds - shared.startSeconds) * modelRateHz < fewestSamples) return false;
    const auto atModelRate = [](const Signal& part) { return resample(part.samples, part.rateHz, modelRateHz); };
    const std::vector<float> a = atModelRate(signalWithin(strip, shared));
    const std::vector<float> b =
        atModelRate(signalWithin(signal, {fromSeconds + shared.startSeconds, fromSeconds + shared.endSeconds}));
    std::vector<float> slopesOfA;
    std::vector<float> slopesOfB;
    for (std::size_t i = 2; i < std::min(a.size(), b.size()); ++i) {
        if (!std::isfinite(a[i] + a[i - 2] + b[i] + b[i - 2])) continue;
        slopesOfA.push_back(a[i] - a[i - 2]);
        slopesOfB.push_back(b[i] - b[i - 2]);
    }
    return static_cast<double>(slopesOfA.size()) >= fewestSamples &&
           std::abs(pearson(slopesOfA, slopesOfB)) > samePearson;
}

std::optional<TimeSpan> placeOfStrip(const PersonalStrip& strip, const Recording& recording) {
    std::vector<double> places{strip.fromSeconds};
    if (strip.start && recording.start) places.push_back(strip.start->seconds - recording.start->seconds);
    for (const double from : places) {
        if (holdsStripAt(recording.ppg.signal, strip.ppg, from) ||
            (recording.ecg && holdsStripAt(recording.ecg->signal, strip.ecg, from))) {
            return TimeSpan{std::max(0.0, from), from + strip.ecg.durationSeconds()};
        }
    }
    return std::nullopt;
}

Message roughDuration(double seconds) {
    constexpr double yearSeconds = 365.25 * daySeconds;
    if (seconds >= 2 * yearSeconds) return msg("%1 years", std::llround(seconds / yearSeconds));
    if (seconds >= 2 * daySeconds) return msg("%1 days", std::llround(seconds / daySeconds));
    if (seconds >= 7200) return msg("%1 hours", std::llround(seconds / 3600));
    if (seconds >= 120) return msg("%1 minutes", std::llround(seconds / 60));
    return msg("%1 s", std::llround(seconds));
}

/// `first` to `last` are the strips of one recording. `recording` may be null.
Message describeStrips(const PersonalStrip& first, const PersonalStrip& last, const Recording* recording) {
    Message name(first.recording);
    if (recording == nullptr) return name;
    const std::optional<TimeSpan> from = placeOfStrip(first, *recording);
    const std::optional<TimeSpan> to = placeOfStrip(last, *recording);
    if (from && to) {
        return msg("%1 s to %2 s of this recording, %3", std::llround(from->startSeconds), std::llround(to->endSeconds),
                   name);
    }
    if (first.start && recording->start) {
        const double earlier = recording->start->seconds - first.start->seconds;
        // An unknown time zone leaves most of a day in doubt.
        if (first.start->utc == recording->start->utc || std::abs(earlier) >= 2 * daySeconds) {
            return earlier >= 0 ? msg("%1, taken %2 before this recording", name, roughDuration(earlier))
                                : msg("%1, taken %2 after this recording began", name, roughDuration(-earlier));
        }
    }
    return msg("%1, taken an unknown time before this recording", name);
}

Message noticeFor(const Person& person, const Recording* recording) {
    constexpr int mostNamed = 3;
    const std::vector<PersonalStrip>& strips = person.strips;
    Message sources;
    int count = 0;
    for (std::size_t first = 0, last = 0; first < strips.size(); first = ++last) {
        while (last + 1 < strips.size() && strips[last + 1].recording == strips[first].recording) ++last;
        if (++count > mostNamed) continue;
        const Message source = describeStrips(strips[first], strips[last], recording);
        sources = count == 1 ? source : msg("%1; %2", sources, source);
    }
    if (count > mostNamed) sources = msg("%1; and %2 more", sources, count - mostNamed);
    return msg(
        "This personal pseudo-ECG was built from this person's ECG (%1): %2. It cannot show what has changed since, "
        "such as the ST segment or a new block. Beats unlike any enrolled come from other people. It is not for "
        "diagnosis.",
        person.lead, sources);
}

}  // namespace

std::vector<TimeSpan> enrolledSpans(const Person& person, const Recording& recording) {
    std::vector<TimeSpan> spans;
    for (const PersonalStrip& strip : person.strips) {
        if (const std::optional<TimeSpan> span = placeOfStrip(strip, recording)) spans.push_back(*span);
    }
    std::ranges::sort(spans, {}, &TimeSpan::startSeconds);
    return spans;
}

Message personalNotice(const Person& person, const Recording& recording) {
    return noticeFor(person, &recording);
}

Message personalNotice(const Person& person) {
    return noticeFor(person, nullptr);
}

}  // namespace p2evq
