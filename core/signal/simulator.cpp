#include "core/signal/simulator.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <numbers>

#include "core/base/random.h"
#include "core/signal/resample.h"

namespace p2evq {
namespace {

constexpr double fullTurn = 2 * std::numbers::pi;

struct GaussianWave {
    double atSeconds;
    double widthSeconds;
    double height;
};

struct SimulatedSubject {
    Rhythm rhythm;
    double intervalSeconds;
    double variability;
    double breathHz;
    double noise;
    double delaySeconds;  ///< From the R peak to the pulse's foot.
    double riseSeconds;
    double reflectionSeconds;
    double reflectionHeight;
    std::array<GaussianWave, 5> pqrst;  ///< The T wave's time is for 60 bpm.
};

struct Heartbeat {
    double rSeconds;
    double intervalSeconds;  ///< Since the previous one.
    bool ectopic = false;
    bool pulseless = false;
    bool fibrillating = false;
    double lateSeconds = 0;  ///< How much longer than usual its pulse takes.
};

/// One hidden trait, arterial stiffness, shapes both the pulse and the ECG, so that there is something to retrieve.
SimulatedSubject drawSubject(const SimulationOptions& options, Random& random) {
    const double stiffness = random.uniform();
    const double kind = random.uniform();
    const Rhythm drawn = kind < 0.7 ? Rhythm::Sinus : (kind < 0.87 ? Rhythm::Ectopic : Rhythm::AtrialFibrillation);
    const double qrsWidth = 0.009 + 0.007 * stiffness + random.uniform(0, 0.002);
    return {.rhythm = options.rhythm.value_or(drawn),
            .intervalSeconds = 60 / options.heartRateBpm.value_or(random.uniform(50, 115)),
            .variability = 0.045 - 0.03 * stiffness,
            .breathHz = random.uniform(0.18, 0.33),
            .noise = options.noise.value_or(random.uniform(0.003, 0.025)),
            .delaySeconds = 0.24 - 0.08 * stiffness + random.uniform(0, 0.1),
            .riseSeconds = 0.13 + 0.06 * stiffness + random.uniform(0, 0.02),
            .reflectionSeconds = 0.27 - 0.1 * stiffness,
            .reflectionHeight = random.uniform(0.2, 0.4),
            .pqrst = {{{-0.15 - 0.04 * stiffness, 0.022, random.uniform(0.07, 0.18)},
                       {-2.2 * qrsWidth, 0.008, -random.uniform(0.03, 0.15)},
                       {0, qrsWidth, random.uniform(0.8, 1.3)},
                       {2.4 * qrsWidth, qrsWidth, -random.uniform(0.05, 0.2) - 0.2 * stiffness},
                       {0.27 + 0.04 * stiffness, 0.05, 0.42 - 0.3 * stiffness + random.uniform(-0.05, 0.05)}}}};
}

/// What no pulse reveals: the heart's axis, its conduction and its repolarisation. Real people differ in these far more
/// than in anything else.
void addOwnLooks(std::array<GaussianWave, 5>& pqrst, Random& random) {
    auto& [p, q, r, s, t] = pqrst;
    p.atSeconds += random.uniform(-0.015, 0.03);
    s.height = -r.height * 0.75 * std::pow(random.uniform(), 2);
    t.height = random.uniform() < 0.25 ? -random.uniform(0.1, 0.4) : random.uniform(0.05, 0.6);
    t.atSeconds += random.uniform(-0.05, 0.05);
    const double widening = random.uniform() < 0.12 ? 2 : random.uniform(0.8, 1.2);
    const double axis = random.uniform() < 0.1 ? -1 : 1;
    for (GaussianWave* wave : {&q, &r, &s}) {
        *wave = {wave->atSeconds * widening, wave->widthSeconds * widening, wave->height * axis};
    }
}

std::vector<Heartbeat> drawHeartbeats(const SimulatedSubject& subject, const SimulationOptions& options,
                                      Random& random) {
    const double usual = subject.intervalSeconds;
    std::vector<Heartbeat> beats{{-2 - random.uniform() * usual, usual}};
    double drift = 0;
    while (beats.back().rSeconds < options.durationSeconds + 1) {
        const Heartbeat last = beats.back();
        drift = 0.95 * drift + 0.2 * subject.variability * random.normal();
        double interval =
            usual * (1 + drift + subject.variability * std::sin(fullTurn * subject.breathHz * last.rSeconds));
        const double share = last.rSeconds / options.durationSeconds;
        const bool paroxysmal = subject.rhythm == Rhythm::Paroxysmal;
        Heartbeat beat{0, interval};
        beat.fibrillating =
            subject.rhythm == Rhythm::AtrialFibrillation || (paroxysmal && share >= 0.25 && share < 0.5);
        if (beat.fibrillating) {
            interval = usual * std::clamp(std::exp(0.2 * random.normal()), 0.65, 1.7);
        } else if (last.ectopic) {
            interval = 2 * usual - last.intervalSeconds;
        } else if ((subject.rhythm == Rhythm::Ectopic || paroxysmal) && random.uniform() < 0.08) {
            const double coupling = random.uniform(options.lifelike ? 0.55 : 0.65, 0.75);
            beat.ectopic = true;
            beat.pulseless = coupling < 0.65;
            interval = usual * coupling;
        }
        beat.rSeconds = last.rSeconds + interval;
        beat.intervalSeconds = interval;
        beats.push_back(beat);
    }
    return beats;
}

/// Adds shape(t - atSeconds) for t - atSeconds in [from, to).
template <class Shape>
void addShape(Signal& signal, double atSeconds, double from, double to, const Shape& shape) {
    const auto indexOf = [&](double seconds) {
        return static_cast<std::size_t>(
            std::clamp(std::ceil(seconds * signal.rateHz), 0.0, static_cast<double>(signal.samples.size())));
    };
    for (std::size_t i = indexOf(atSeconds + from), end = indexOf(atSeconds + to); i < end; ++i) {
        signal.samples[i] += static_cast<float>(shape(static_cast<double>(i) / signal.rateHz - atSeconds));
    }
}

void addComplex(Signal& ecg, const SimulatedSubject& subject, const Heartbeat& beat) {
    std::array<GaussianWave, 5> waves = subject.pqrst;
    if (beat.ectopic) waves = {{{0, 1, 0}, {0, 1, 0}, {0, 0.026, 1.5}, {0.075, 0.028, -0.5}, {0.33, 0.065, -0.45}}};
    if (beat.fibrillating) {
        waves[0].height = 0;
        addShape(ecg, beat.rSeconds, -beat.intervalSeconds, 0,
                 [&](double t) { return 0.03 * std::sin(fullTurn * 6.3 * (beat.rSeconds + t)); });
    }
    const double pace = std::sqrt(std::min(1.3, 0.5 * (subject.intervalSeconds + beat.intervalSeconds)));
    waves[4].atSeconds *= pace;
    waves[4].widthSeconds *= pace;
    for (const GaussianWave& wave : waves) {
        if (wave.height == 0) continue;
        addShape(ecg, beat.rSeconds + wave.atSeconds, -4 * wave.widthSeconds, 4 * wave.widthSeconds, [&](double t) {
            return wave.height * std::exp(-0.5 * t * t / (wave.widthSeconds * wave.widthSeconds));
        });
    }
}

/// A forward wave, its reflection and a slow run-off. Returns the time at which the forward wave peaks.
double addPulse(Signal& ppg, const SimulatedSubject& subject, const Heartbeat& beat) {
    const double pace = std::min(1.0, std::pow(subject.intervalSeconds / 0.8, 0.6));
    const double filling = std::clamp(beat.intervalSeconds / subject.intervalSeconds, 0.6, 1.3);
    const double breath = std::sin(fullTurn * subject.breathHz * beat.rSeconds);
    const double height = std::pow(filling, 0.8) * (beat.ectopic ? 0.75 : 1) * (1 + 0.08 * breath);
    const double rise = subject.riseSeconds * pace;
    const double footSeconds =
        beat.rSeconds + subject.delaySeconds + 0.03 * (1 - filling) - 0.002 * breath + beat.lateSeconds;
    const auto wave = [](double x) { return x > 0 ? std::pow(x * std::exp(1 - x), 4) : 0; };
    addShape(ppg, footSeconds, 0, 2.5 * pace, [&](double t) {
        const double reflected = wave((t - subject.reflectionSeconds * pace) / (1.15 * rise));
        const double runOff = (1 - std::exp(-std::pow(t / rise, 3))) * std::exp(-t / (0.4 * pace));
        return height * (0.8 * wave(t / rise) + subject.reflectionHeight * 0.8 * reflected + 0.45 * runOff);
    });
    return footSeconds + rise;
}

/// Climbs from `seconds` to the nearest maximum; empty if that runs into an end.
std::optional<double> summitNear(const Signal& ppg, double seconds) {
    const std::vector<float>& x = ppg.samples;
    if (seconds * ppg.rateHz < 1) return std::nullopt;
    for (auto i = static_cast<std::size_t>(seconds * ppg.rateHz); i > 0 && i + 1 < x.size();
         i = x[i + 1] > x[i] ? i + 1 : i - 1) {
        if (x[i] >= x[i - 1] && x[i] >= x[i + 1]) return refinedPeak(x, i) / ppg.rateHz;
    }
    return std::nullopt;
}

}  // namespace

Simulation simulate(const SimulationOptions& options) {
    Random random(options.seed, 0);
    Random unseen(options.seed, 1);
    SimulatedSubject subject = drawSubject(options, random);
    if (options.lifelike) addOwnLooks(subject.pqrst, unseen);
    const auto length = static_cast<std::size_t>(options.durationSeconds * options.rateHz);
    Signal ppg{std::vector<float>(length), options.rateHz};
    Signal ecg = ppg;

    Simulation simulation;
    std::vector<double> crests;
    double lateSeconds = 0;
    for (Heartbeat beat : drawHeartbeats(subject, options, random)) {
        // The pulse's delay wanders by about 14 ms with the blood pressure.
        if (options.lifelike) beat.lateSeconds = lateSeconds = 0.9 * lateSeconds + 0.006 * unseen.normal();
        addComplex(ecg, subject, beat);
        if (!beat.pulseless) crests.push_back(addPulse(ppg, subject, beat));
        if (beat.rSeconds < 0 || beat.rSeconds >= options.durationSeconds) continue;
        simulation.rPeakSeconds.push_back(beat.rSeconds);
        if (beat.ectopic) simulation.ectopicSeconds.push_back(beat.rSeconds);
        if (beat.pulseless) simulation.pulselessSeconds.push_back(beat.rSeconds);
    }
    for (const double crest : crests) {
        if (const auto summit = summitNear(ppg, crest)) simulation.pulsePeakSeconds.push_back(*summit);
    }

    for (std::size_t i = 0; i < length; ++i) {
        const double t = static_cast<double>(i) / options.rateHz;
        const double breath = std::sin(fullTurn * subject.breathHz * t + 1);
        ppg.samples[i] += static_cast<float>(0.1 * breath + subject.noise * random.normal());
        ecg.samples[i] += static_cast<float>(0.05 * breath + 0.7 * subject.noise * random.normal());
    }

    Recording& recording = simulation.recording;
    recording.name = recording.subject = fmt::format("simulated-{}", options.seed);
    recording.format = "simulated";
    recording.simulated = true;
    recording.channelNames = {"PPG", "ECG"};
    recording.ppg = {"PPG", "", std::move(ppg)};
    recording.ecg = Channel{"ECG", "mV", std::move(ecg)};
    return simulation;
}

}  // namespace p2evq
