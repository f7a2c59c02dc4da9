#include "core/recipes/heartbeat_findings.h"
#include "core/recipes/rhythm_context.h"
#include "core/signal/simulator.h"
#include "tests/support/event_matching.h"
#include "tests/support/test.h"

using namespace p2evq;
using namespace p2evq::test;

/// The reference is what the simulator put into the ECG.
class FindingsTest : public QObject {
    Q_OBJECT

    struct Measured {
        std::vector<double> seconds;
        std::vector<FindingSet> findings;
        Pairing pairing;

        /// The times of the R peaks that lie `later` beats after one with the finding.
        std::vector<double> with(Finding finding, std::size_t later = 0) const {
            std::vector<double> times;
            for (std::size_t i = 0; i + later < seconds.size(); ++i) {
                if (has(findings[i], finding)) times.push_back(seconds[i + later]);
            }
            return times;
        }
    };

    static Measured measure(const Recording& recording) {
        Progress progress;
        const PulseTrack pulses = detectPulses(recording.ppg.signal, progress);
        const EcgTrack ecg = detectRPeaks(recording.ecg->signal, progress);
        const Pairing pairing = pairBeats(pulses, ecg);
        return {ecg.rPeakSeconds, measureFindings(pulses, ecg, pairing), pairing};
    }

    static Simulation person(std::uint64_t seed, Rhythm rhythm) {
        return simulate({.seed = seed, .durationSeconds = 240, .heartRateBpm = 72, .rhythm = rhythm, .noise = 0.01});
    }

private slots:
    void aSinusRhythmHasNoRhythmFinding() {
        for (std::uint64_t seed = 1; seed <= 8; ++seed) {
            const Measured measured = measure(person(seed, Rhythm::Sinus).recording);
            for (const Finding finding : {IrregularNoP, Ectopic, HiddenBeat})
                QCOMPARE(measured.with(finding).size(), 0U);
        }
    }

    void fibrillationIsFoundWhereItIs() {
        for (std::uint64_t seed = 1; seed <= 8; ++seed) {
            const Measured measured = measure(person(seed, Rhythm::Paroxysmal).recording);
            const std::vector<double> found = measured.with(IrregularNoP);
            QCOMPARE(timesBetween(found, 45, 135).size(), found.size());
            VERIFY_AT_LEAST(static_cast<double>(timesBetween(found, 75, 105).size()),
                            0.9 * static_cast<double>(timesBetween(measured.seconds, 75, 105).size()));
        }
    }

    void ectopicBeatsAreFoundAndKept() {
        for (std::uint64_t seed = 1; seed <= 8; ++seed) {
            const Simulation truth = person(seed, Rhythm::Ectopic);
            const Measured measured = measure(truth.recording);
            VERIFY_AT_LEAST(eventF1(measured.with(Ectopic), truth.ectopicSeconds, 0.1), 0.95);
            VERIFY_AT_LEAST(eventF1(measured.with(HiddenBeat, 1), truth.pulselessSeconds, 0.1), 0.85);
            const auto kept = std::ranges::count_if(measured.pairing.pairs, [&](const BeatPair& pair) {
                return has(measured.findings[pair.rPeak], Ectopic);
            });
            VERIFY_AT_LEAST(static_cast<double>(kept),
                            0.9 * static_cast<double>(truth.ectopicSeconds.size() - truth.pulselessSeconds.size()));
        }
    }

    void aQrsIsWideFromAbout120Milliseconds() {
        for (const double widthSeconds : {0.08, 0.15}) {
            Recording recording = person(1, Rhythm::Sinus).recording;
            std::vector<float>& ecg = recording.ecg->signal.samples;
            for (std::size_t i = 0; i < ecg.size(); ++i) {
                const double fromPeak = std::abs(static_cast<double>(i % 100) - 50) / modelRateHz;
                ecg[i] = static_cast<float>(std::max(0.0, 1 - 2 * fromPeak / widthSeconds));
            }
            const Measured measured = measure(recording);
            QCOMPARE(measured.seconds.size(), 300U);
            QCOMPARE(measured.with(WideQrs).size(), widthSeconds > 0.12 ? 300U : 0U);
        }
    }

    void theContextIgnoresGainAndSurvivesAnyLength() {
        Progress progress;
        for (const double seconds : {0.5, 1.5, 2.5, 60.0}) {
            Signal ppg =
                simulate({.seed = 1, .durationSeconds = seconds, .rhythm = Rhythm::Ectopic}).recording.ppg.signal;
            const Matrix context = rhythmContext.of(detectPulses(ppg, progress));
            QVERIFY(context.allFinite());
            for (float& sample : ppg.samples) sample *= 1024;
            QVERIFY((rhythmContext.of(detectPulses(ppg, progress)) - context).isZero(1e-3F));
        }
    }
};

P2EVQ_TEST(FindingsTest)
#include "findings_test.moc"
