#include "core/formats/timeline.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "core/base/statistics.h"
#include "core/formats/limits.h"
#include "core/signal/signal.h"

namespace p2evq {
namespace {

struct Cadence {
    double period = 0;     ///< The mean step, gaps left out.
    double usualStep = 0;  ///< The longest step that is no gap: the period, a clock's tick or the time between bursts.
    double gapStep = 0;    ///< A longer step may be a gap.
};

/// The steps of up to 32 stretches spread over the recording.
std::vector<double> sampledSteps(std::span<const double> times) {
    constexpr std::size_t stretch = 8192;
    std::vector<double> steps;
    for (std::size_t first = 1; first < times.size(); first += std::max(stretch, times.size() / 32)) {
        for (std::size_t i = first; i < std::min(first + stretch, times.size()); ++i) {
            if (std::isfinite(times[i] - times[i - 1])) steps.push_back(times[i] - times[i - 1]);
        }
    }
    return steps;
}

std::optional<Cadence> cadenceOf(std::span<const double> times) {
    std::vector<double> steps = sampledSteps(times);
    std::ranges::sort(steps);
    const auto from = [&](double step) { return std::ranges::lower_bound(steps, step); };
    const auto meanBetween = [&](double low, double high) {
        const auto end = std::ranges::upper_bound(steps, high);
        double sum = 0;
        for (auto step = from(low); step != end; ++step) sum += *step;
        return sum / static_cast<double>(end - from(low));
    };
    const std::span<const double> forward(std::ranges::upper_bound(steps, 0.0), steps.end());
    if (forward.empty()) return std::nullopt;
    const double middle = forward[(forward.size() - 1) / 2];
    // A long step that returns every few hundred rows is a burst. Gaps are rarer.
    const std::size_t rare = std::max<std::size_t>(3, steps.size() / 300);
    const double longest = rare < forward.size() ? std::max(middle, forward[forward.size() - 1 - rare]) : middle;
    const double overall = meanBetween(-1.75 * longest, 1.75 * longest);
    const double typical = meanBetween(0.45 * middle, 1.55 * middle);
    const auto shortSteps = static_cast<std::size_t>(from(0.45 * middle) - steps.begin());
    // Bursts have no room for a pulse; longer runs between pauses are recorded stretches.
    const auto longSteps = static_cast<std::size_t>(steps.end() - from(1.55 * middle));
    const bool steady = shortSteps * 50 <= steps.size() && (typical > 0.7 * overall || longSteps * 100 < steps.size());
    if (steady) return Cadence{typical, typical, 1.55 * middle};
    if (!(overall > 0)) return std::nullopt;
    return Cadence{overall, longest, 1.75 * longest};
}

bool mostlyFalls(std::span<const double> times) {
    std::ptrdiff_t balance = 0;
    for (const double step : sampledSteps(times)) balance += static_cast<int>(step > 0) - static_cast<int>(step < 0);
    return balance < 0;
}

/// Rows without a time, as in files that stamp only the first sample of a packet, get one from their neighbours.
bool fillMissingTimes(std::span<double> times) {
    const auto known = [](double time) { return std::isfinite(time); };
    if (std::ranges::all_of(times, known)) return times.size() > 1;
    const std::size_t first = std::ranges::find_if(times, known) - times.begin();
    std::size_t last = first;
    for (std::size_t i = first + 1; i < times.size(); ++i) {
        if (!known(times[i])) continue;
        for (std::size_t j = last + 1; j < i; ++j) {
            times[j] = std::lerp(times[last], times[i], static_cast<double>(j - last) / static_cast<double>(i - last));
        }
        last = i;
    }
    if (last == first) return false;
    const double step = (times[last] - times[first]) / static_cast<double>(last - first);
    for (std::size_t i = first; i-- > 0;) times[i] = times[i + 1] - step;
    for (std::size_t i = last + 1; i < times.size(); ++i) times[i] = times[i - 1] + step;
    return std::ranges::all_of(times, known);
}

/// A single stamp far from neighbours that agree, such as a 0 among Unix times, is no gap.
void mendStrayTimes(std::span<double> times, const Cadence& cadence) {
    const auto areClose = [&](std::size_t a, std::size_t b) {
        return std::abs(times[b] - times[a]) <= 2 * cadence.gapStep;
    };
    const auto areApart = [&](std::size_t a, std::size_t b) {
        return std::abs(times[b] - times[a]) > 100 * cadence.gapStep;
    };
    const std::size_t last = times.size() - 1;
    if (last < 2) return;
    for (std::size_t i = 1; i < last; ++i) {
        if (areApart(i - 1, i) && areClose(i - 1, i + 1)) times[i] = (times[i - 1] + times[i + 1]) / 2;
    }
    if (areApart(0, 1) && areClose(1, 2)) times[0] = times[1] - cadence.period;
    if (areApart(last - 1, last) && areClose(last - 2, last - 1)) times[last] = times[last - 1] + cadence.period;
}

/// A serial port hands over what it has buffered as soon as it is opened. Gives those first rows the times at which
/// they were taken, and returns their number.
std::size_t spreadOpeningBurst(std::span<double> times) {
    const std::size_t settled = times.size() * 2 / 3;
    const std::optional<Cadence> later = times.size() < 60 ? std::nullopt : cadenceOf(times.subspan(settled));
    if (!later) return 0;
    // A burst comes at least five times as fast as the samples do, and ends where it is furthest ahead of that pace.
    std::size_t last = 0;
    double furthest = 0;
    for (std::size_t i = 1; i < settled && times[i] >= times[i - 1]; ++i) {
        const double ahead = 0.2 * later->period * static_cast<double>(i) - (times[i] - times[0]);
        if (ahead < furthest - 2 * later->gapStep) break;
        if (ahead <= furthest) continue;
        furthest = ahead;
        last = i;
    }
    if (static_cast<double>(last) * later->period < 4 * later->usualStep) return 0;
    for (std::size_t i = last; i-- > 0;) times[i] = times[i + 1] - later->period;
    return last;
}

/// The time of row `at` that the promptest stamp of `rows` implies. Stamps come late, and never early.
double promptTime(std::span<const double> times, SampleRange rows, std::size_t at, double period) {
    double earliest = std::numeric_limits<double>::infinity();
    for (std::size_t i = rows.begin; i < rows.end; ++i) {
        earliest = std::min(earliest, times[i] - (static_cast<double>(i) - static_cast<double>(at)) * period);
    }
    return earliest;
}

struct TimedRun {
    SampleRange rows;
    double pauseBefore = 0;  ///< The time lost before it; negative where the clock was set back.
};

/// A long step is a gap only if the stamps after it stay late.
std::vector<TimedRun> runsOf(std::span<const double> times, const Cadence& cadence) {
    const auto window = static_cast<std::size_t>(std::clamp(3 * cadence.usualStep / cadence.period, 8.0, 8192.0));
    std::vector<TimedRun> runs = {{{0, times.size()}}};
    for (std::size_t i = 1; i < times.size(); ++i) {
        const double step = times[i] - times[i - 1];
        if (step <= cadence.gapStep && step >= -10 * cadence.gapStep) continue;
        const SampleRange before{std::max(runs.back().rows.begin, i - std::min(i, window)), i};
        const SampleRange after{i, std::min(times.size(), i + window)};
        const double shift = promptTime(times, after, i, cadence.period) - promptTime(times, before, i, cadence.period);
        const bool lost = step > 0 && shift > std::max(0.6 * cadence.period, 0.5 * (step - cadence.usualStep));
        if (!lost && !(step < 0 && shift < 0.5 * step)) continue;
        runs.back().rows.end = i;
        runs.push_back({{i, times.size()}, shift});
    }
    return runs;
}

/// Of rows that share a stamp or arrive together, only the last is on time. So a run is measured from the end of its
/// first bunch to the end of its last whole one.
SampleRange measurablePart(std::span<const double> times, SampleRange rows, const Cadence& cadence) {
    if (cadence.usualStep == cadence.period) return rows;
    const auto endsBunch = [&](std::size_t row) {
        return row + 1 < rows.end && times[row + 1] - times[row] > 0.5 * cadence.period;
    };
    SampleRange part = rows;
    while (part.size() > 1 && !endsBunch(part.end - 1)) --part.end;
    while (part.size() > 1 && !endsBunch(part.begin)) ++part.begin;
    return part;
}

/// Nine digits, which drops the rounding noise of the stamps: 125 and not 124.99999999.
double tidyRate(double rateHz) {
    if (std::abs(rateHz - std::round(rateHz)) < 2e-6 * rateHz) return std::round(rateHz);
    const double unit = std::pow(10.0, 8 - std::floor(std::log10(rateHz)));
    return std::round(rateHz * unit) / unit;
}

/// 0 if the stamps are too coarse to measure it.
double rateOfRuns(std::span<const double> times, const std::vector<TimedRun>& runs, const Cadence& cadence) {
    double steps = 0;
    double duration = 0;
    for (const TimedRun& run : runs) {
        const SampleRange part = measurablePart(times, run.rows, cadence);
        steps += static_cast<double>(part.size() - 1);
        duration += times[part.end - 1] - times[part.begin];
    }
    if (!(duration > 0)) return 0;
    const double rateHz = tidyRate(steps / duration);
    // Stamps that are rounded to a tick cannot tell a whole rate from its neighbours.
    const double whole = std::round(rateHz);
    const bool undecided = whole > 0 && std::abs(steps / whole - duration) < std::min(5e-4, 0.5 * cadence.period);
    return undecided ? whole : rateHz;
}

/// Knots every few seconds, if the stamps stray from an even grid for good, as a camera's frames do.
std::vector<std::pair<std::size_t, double>> driftKnots(std::span<const double> times, SampleRange rows,
                                                       const Cadence& cadence, double rateHz) {
    const auto spacing = static_cast<std::size_t>(std::clamp(std::max(4.0, 8 * cadence.usualStep) * rateHz, 8.0, 1e6));
    const auto timeAt = [&](std::size_t row) {
        return promptTime(times, {row, std::min(rows.end, row + spacing / 4)}, row, 1 / rateHz);
    };
    const double start = timeAt(rows.begin);
    std::vector<std::pair<std::size_t, double>> knots;
    double largest = 0;
    for (std::size_t row = rows.begin + spacing; row + spacing / 2 < rows.end; row += spacing) {
        knots.emplace_back(row, timeAt(row) - start);
        largest = std::max(largest, std::abs(knots.back().second - static_cast<double>(row - rows.begin) / rateHz));
    }
    if (largest < 0.2 + cadence.usualStep) return {};
    knots.emplace_back(rows.end, times[rows.end - 1] + 1 / rateHz - start);
    return knots;
}

}  // namespace

void Timeline::append(const std::filesystem::path& path, double startSeconds, std::size_t count) {
    const double first = std::max(static_cast<double>(end()), std::round(startSeconds * rateHz));
    limits::requireGrid(path, first + static_cast<double>(count));
    const auto firstSample = static_cast<std::size_t>(first);
    if (!spans.empty() && firstSample == end() && spans.back().values == spans.back().samples) {
        spans.back().values += count;
        spans.back().samples += count;
        return;
    }
    spans.push_back({spans.empty() ? 0 : spans.back().firstValue + spans.back().values, count, firstSample, count});
}

Message Timeline::gapNote() const {
    std::size_t gaps = 0;
    std::size_t lost = 0;
    for (std::size_t i = 1; i < spans.size(); ++i) {
        const std::size_t between = spans[i].firstSample - spans[i - 1].firstSample - spans[i - 1].samples;
        gaps += between > 0 ? 1 : 0;
        lost += between;
    }
    if (gaps == 0) return {};
    return msg("Gaps in the times: %1, with %2 s in all.", gaps, static_cast<double>(lost) / rateHz);
}

std::vector<float> Timeline::place(std::vector<float> values) const {
    if (reversed) std::ranges::reverse(values);
    if (spans.empty() || (spans.size() == 1 && spans[0].firstSample == 0 && spans[0].samples == values.size())) {
        return values;
    }
    std::vector<float> grid(end(), NAN);
    for (const Span& span : spans) {
        const float* from = values.data() + span.firstValue;
        if (span.samples == span.values) {
            std::copy_n(from, span.values, grid.data() + span.firstSample);
            continue;
        }
        for (std::size_t i = 0; i < span.samples; ++i) {
            const double position = static_cast<double>(i * span.values) / static_cast<double>(span.samples);
            const auto left = static_cast<std::size_t>(position);
            const std::size_t right = std::min(left + 1, values.size() - span.firstValue - 1);
            const auto share = static_cast<float>(position - static_cast<double>(left));
            grid[span.firstSample + i] = from[left] + share * (from[right] - from[left]);
        }
    }
    return grid;
}

std::optional<double> rateOfTimes(std::span<const double> times) {
    std::vector<double> start(times.begin(), times.begin() + std::min<std::ptrdiff_t>(std::ssize(times), 200'000));
    if (!fillMissingTimes(start)) return std::nullopt;
    if (mostlyFalls(start)) std::ranges::reverse(start);
    const std::size_t burst = spreadOpeningBurst(start);
    const std::optional<Cadence> cadence = cadenceOf(std::span(start).subspan(burst));
    return cadence ? std::optional(1 / cadence->period) : std::nullopt;
}

std::optional<Timeline> timelineOf(const std::filesystem::path& path, std::vector<double> seconds) {
    if (!fillMissingTimes(seconds)) return std::nullopt;
    Timeline timeline;
    timeline.reversed = mostlyFalls(seconds);
    if (timeline.reversed) {
        std::ranges::reverse(seconds);
        timeline.notes.push_back(msg("The newest row comes first, so the rows were put in time order."));
    }
    const std::size_t burst = spreadOpeningBurst(seconds);
    if (burst > 0)
        timeline.notes.push_back(msg("The first %1 rows arrived at once, so their times were not used.", burst + 1));
    const std::optional<Cadence> cadence = cadenceOf(std::span(seconds).subspan(burst));
    if (!cadence) return std::nullopt;
    mendStrayTimes(seconds, *cadence);
    const std::vector<TimedRun> runs = runsOf(seconds, *cadence);
    std::vector<TimedRun> measured = runs;
    measured[0].rows.begin = std::min(burst, measured[0].rows.end - 1);
    timeline.rateHz = rateOfRuns(seconds, measured, *cadence);
    if (!(timeline.rateHz > 1e-6 && timeline.rateHz < 1e9)) return std::nullopt;

    std::size_t resets = 0;
    bool drifts = false;
    for (const TimedRun& run : runs) {
        resets += run.pauseBefore < 0 ? 1 : 0;
        // How long a clock stood before it was set back is unknown; a second's gap keeps the two sides apart.
        const double pause = run.pauseBefore < 0 ? 1 : run.pauseBefore;
        const double start = std::round(static_cast<double>(timeline.end()) + pause * timeline.rateHz);
        const auto knots = driftKnots(seconds, run.rows, *cadence, timeline.rateHz);
        if (knots.empty()) timeline.append(path, start / timeline.rateHz, run.rows.size());
        std::size_t row = run.rows.begin;
        double first = start;
        for (const auto& [nextRow, elapsed] : knots) {
            const double end = std::max(first + 1, std::round(start + elapsed * timeline.rateHz));
            limits::requireGrid(path, end);
            timeline.spans.push_back(
                {row, nextRow - row, static_cast<std::size_t>(first), static_cast<std::size_t>(end - first)});
            row = nextRow;
            first = end;
            drifts = true;
        }
    }
    if (resets > 0) {
        timeline.notes.push_back(msg("Places where the clock jumps back: %1. Each became a gap of 1 s.", resets));
    }
    if (drifts) timeline.notes.push_back(msg("The rate varies, so the samples were interpolated to an even rate."));
    return timeline;
}

}  // namespace p2evq
