#include "core/base/random.h"
#include "core/signal/filters.h"
#include "core/signal/r_peaks.h"
#include "core/signal/simulator.h"
#include "tests/support/event_matching.h"
#include "tests/support/test.h"

using namespace p2evq;
using namespace p2evq::test;

class BeatDetectionTest : public QObject {
    Q_OBJECT

    static PulseTrack detect(const Signal& ppg) {
        Progress progress;
        return detectPulses(ppg, progress);
    }

    static Simulation steady() {
        return simulate({.seed = 3, .heartRateBpm = 70, .rhythm = Rhythm::Sinus, .noise = 0.005});
    }

    static double f1Between(const PulseTrack& track, const Simulation& truth, double from, double to) {
        return eventF1(timesBetween(peakTimes(track), from, to), timesBetween(truth.pulsePeakSeconds, from, to), 0.06);
    }

    static double markedSeconds(const PulseTrack& track, std::optional<Defect> defect = {}) {
        double seconds = 0;
        for (const BadStretch& stretch : track.stretches) {
            if (!defect || stretch.defect == defect) seconds += stretch.endSeconds - stretch.startSeconds;
        }
        return seconds;
    }

    /// A quick rise from `footSeconds` and a slow fall.
    static void addPulse(Signal& ppg, double footSeconds, double height) {
        for (std::size_t i = 0; i < ppg.samples.size(); ++i) {
            const double x = (static_cast<double>(i) / ppg.rateHz - footSeconds) / 0.11;
            if (x > 0)
                ppg.samples[i] += static_cast<float>(height * std::pow(x * std::exp(1 - x), 2) + 1e-4 * std::sin(x));
        }
    }

private slots:
    void findsSimulatedBeats_data() {
        QTest::addColumn<double>("bpm");
        QTest::addColumn<double>("rateHz");
        QTest::addColumn<int>("rhythm");
        for (const double bpm : {30, 45, 70, 120, 170, 220}) {
            for (const double rate : {25.0, 116.988, 2000.0})
                QTest::addRow("%g bpm, %g Hz", bpm, rate) << bpm << rate << 0;
        }
        QTest::addRow("ectopic") << 75.0 << 125.0 << static_cast<int>(Rhythm::Ectopic);
        QTest::addRow("AF") << 80.0 << 125.0 << static_cast<int>(Rhythm::AtrialFibrillation);
        QTest::addRow("rapid AF") << 130.0 << 125.0 << static_cast<int>(Rhythm::AtrialFibrillation);
    }
    void findsSimulatedBeats() {
        QFETCH(double, bpm);
        QFETCH(double, rateHz);
        QFETCH(int, rhythm);
        for (std::uint64_t seed = 1; seed <= 4; ++seed) {
            const Simulation truth = simulate({.seed = seed,
                                               .rateHz = rateHz,
                                               .heartRateBpm = bpm,
                                               .rhythm = static_cast<Rhythm>(rhythm),
                                               .noise = 0.01});
            const PulseTrack track = detect(truth.recording.ppg.signal);
            VERIFY_AT_LEAST(f1Between(track, truth, 0.5, 59.5), 0.98);
            VERIFY_AT_LEAST(usableShare(track), 0.95);
            if (rateHz < 100) continue;
            Progress progress;
            const EcgTrack ecg = detectRPeaks(truth.recording.ecg->signal, progress);
            VERIFY_AT_LEAST(
                eventF1(timesBetween(ecg.rPeakSeconds, 0.5, 59.5), timesBetween(truth.rPeakSeconds, 0.5, 59.5), 0.008),
                0.98);
        }
    }

    void findsRPeaksOfAnInvertedLead() {
        Simulation truth = steady();
        for (float& sample : truth.recording.ecg->signal.samples) sample = -sample;
        Progress progress;
        VERIFY_AT_LEAST(
            eventF1(detectRPeaks(truth.recording.ecg->signal, progress).rPeakSeconds, truth.rPeakSeconds, 0.004), 0.99);
    }

    void marksHolesAndResumesAfterThem_data() {
        QTest::addColumn<float>("value");
        QTest::addColumn<int>("defect");
        QTest::addRow("gap") << NAN << static_cast<int>(Defect::Missing);
        QTest::addRow("infinite") << INFINITY << static_cast<int>(Defect::Missing);
        QTest::addRow("flat") << 0.5F << static_cast<int>(Defect::Flat);
        QTest::addRow("rail") << 4000.0F << static_cast<int>(Defect::Flat);
    }
    void marksHolesAndResumesAfterThem() {
        QFETCH(float, value);
        QFETCH(int, defect);
        Simulation truth = steady();
        std::fill_n(truth.recording.ppg.signal.samples.begin() + 2500, 1250, value);
        const PulseTrack track = detect(truth.recording.ppg.signal);
        QVERIFY(timesBetween(peakTimes(track), 20, 30).empty());
        VERIFY_NEAR(markedSeconds(track, static_cast<Defect>(defect)), 10, 0.02);
        QCOMPARE(f1Between(track, truth, 0.3, 19.8), 1.0);
        QCOMPARE(f1Between(track, truth, 30.3, 59.8), 1.0);
        const auto firstAfter = static_cast<std::size_t>(
            std::ranges::lower_bound(track.beats, 30, {}, &Beat::peakSeconds) - track.beats.begin());
        QVERIFY(std::isnan(intervalBefore(track, firstAfter)));
        VERIFY_NEAR(intervalBefore(track, firstAfter + 1), 60.0 / 70, 0.1);
    }

    void startUpSpikeCostsOnlyItsOwnSeconds() {
        Simulation truth = steady();
        for (int i = 0; i < 60; ++i)
            truth.recording.ppg.signal.samples[i] += 300 * std::exp(-0.02F * (i - 20) * (i - 20));
        const PulseTrack track = detect(truth.recording.ppg.signal);
        QCOMPARE(f1Between(track, truth, 3, 59.8), 1.0);
        QVERIFY(!track.beats.front().usable());
        QVERIFY(track.stretches.back().endSeconds < 4);
    }

    void motionIsMarkedAndBeatsResume() {
        Simulation truth = steady();
        Random random(1);
        std::vector<float> motion(1250);
        for (float& sample : motion) sample = static_cast<float>(12 * random.normal());
        filterZeroPhase(bandPass(0.5, 4, 125), motion, 0);
        for (int i = 0; i < 1250; ++i) truth.recording.ppg.signal.samples[2500 + i] += motion[i];
        const PulseTrack track = detect(truth.recording.ppg.signal);
        VERIFY_NEAR(markedSeconds(track), 10, 3);
        QCOMPARE(f1Between(track, truth, 31.5, 59.8), 1.0);
    }

    void clippedCrestsKeepTheirBeats() {
        Simulation truth = steady();
        for (float& sample : truth.recording.ppg.signal.samples) sample = std::min(sample, 0.75F);
        const PulseTrack track = detect(truth.recording.ppg.signal);
        VERIFY_AT_LEAST(eventF1(peakTimes(track), truth.pulsePeakSeconds, 0.1), 0.99);
        QCOMPARE(markedSeconds(track, Defect::Flat), 0.0);
    }

    void heavyClippingIsMarked() {
        Simulation truth = steady();
        for (float& sample : truth.recording.ppg.signal.samples) sample = std::min(sample, 0.3F);
        VERIFY_AT_LEAST(markedSeconds(detect(truth.recording.ppg.signal), Defect::Clipped), 40);
    }

    void noiseIsNeverUsable_data() {
        QTest::addColumn<double>("lowHz");
        QTest::addColumn<double>("highHz");
        QTest::addRow("white") << 0.001 << 60.0;
        QTest::addRow("pulse band") << 0.5 << 5.0;
        QTest::addRow("narrow") << 0.8 << 2.5;
        QTest::addRow("drift") << 0.001 << 0.3;
    }
    void noiseIsNeverUsable() {
        QFETCH(double, lowHz);
        QFETCH(double, highHz);
        Random random(2);
        Signal noise{std::vector<float>(std::size_t{125} * 600), 125};
        for (float& sample : noise.samples) sample = static_cast<float>(random.normal());
        filterZeroPhase(bandPass(lowHz, highHz, 125), noise.samples, 375);
        const PulseTrack track = detect(noise);
        VERIFY_NEAR(usableShare(track), 0, 0.02);
        VERIFY_AT_LEAST(markedSeconds(track), 585);
    }

    void narrowPulsesWithStrongEchoesAreUsable() {
        std::vector<double> peaks;
        Signal ppg{std::vector<float>(6000), 100};
        for (double peak = 0.5; peak < 58; peak += 1 + 0.12 * std::sin(1.5 * peak)) {
            const double echo = peaks.size() % 7 == 3 ? 0.75 : 0.4;
            peaks.push_back(peak);
            for (std::size_t i = 0; i < ppg.samples.size(); ++i) {
                const double t = static_cast<double>(i) / 100 - peak;
                ppg.samples[i] +=
                    static_cast<float>(std::exp(-t * t / 0.005) + echo * std::exp(-(t - 0.33) * (t - 0.33) / 0.005));
            }
        }
        const PulseTrack track = detect(ppg);
        QCOMPARE(eventF1(peakTimes(track), peaks, 0.03), 1.0);
        QCOMPARE(usableShare(track), 1.0);
    }

    void weakPrematurePulsesAreFound_data() {
        QTest::addColumn<double>("couplingSeconds");
        QTest::addColumn<double>("height");
        QTest::addRow("faint") << 0.5 << 0.2;
        QTest::addRow("early") << 0.44 << 0.35;
        QTest::addRow("late") << 0.6 << 0.3;
    }
    void weakPrematurePulsesAreFound() {
        QFETCH(double, couplingSeconds);
        QFETCH(double, height);
        Signal ppg{std::vector<float>(std::size_t{125} * 30), 125};
        for (int pair = 0; pair < 20; ++pair) {
            addPulse(ppg, 0.3 + 1.5 * pair, 1);
            addPulse(ppg, 0.3 + 1.5 * pair + couplingSeconds, height);
        }
        const PulseTrack track = detect(ppg);
        QCOMPARE(track.beats.size(), 40U);
        QCOMPARE(usableShare(track), 1.0);
        QCOMPARE(markedSeconds(track), 0.0);
    }

    void aSlowPulsesDicroticWaveIsNoBeat() {
        Signal ppg{std::vector<float>(std::size_t{125} * 30), 125};
        for (int beat = 0; beat < 20; ++beat) {
            addPulse(ppg, 0.3 + 1.5 * beat, 1);
            addPulse(ppg, 0.66 + 1.5 * beat, 0.35);
        }
        QCOMPARE(detect(ppg).beats.size(), 20U);
    }

    void aJoltBetweenTwoBeatsIsMarked() {
        Signal ppg{std::vector<float>(std::size_t{125} * 30), 125};
        for (int beat = 0; beat < 37; ++beat) addPulse(ppg, 0.3 + 0.8 * beat, 1);
        addPulse(ppg, 15.2, 1.2);
        const PulseTrack track = detect(ppg);
        QCOMPARE(std::ranges::count_if(track.beats, &Beat::usable), 37);
        QCOMPARE(track.stretches.size(), 1U);
        QVERIFY(track.stretches[0].startSeconds < 15.25 && track.stretches[0].endSeconds > 15.25);
        QCOMPARE(track.stretches[0].defect, Defect::Artefact);
    }

    void randomSpikesAreNoPulse() {
        Random random(4);
        Signal spikes{std::vector<float>(std::size_t{125} * 600), 125};
        for (float& sample : spikes.samples) sample = random.below(100) == 0 ? static_cast<float>(random.uniform()) : 0;
        filterZeroPhase(bandPass(0.5, 8, 125), spikes.samples, 375);
        VERIFY_NEAR(usableShare(detect(spikes)), 0, 0.02);
    }

    void humAndTremorAreNoPulse() {
        for (const double hz : {5.0, 6.5, 9.0, 50.0, 60.0}) {
            Signal wave{std::vector<float>(std::size_t{500} * 60), 500};
            for (std::size_t i = 0; i < wave.samples.size(); ++i)
                wave.samples[i] = static_cast<float>(std::sin(2 * M_PI * hz * static_cast<double>(i) / 500));
            QVERIFY2(usableShare(detect(wave)) < 0.02, qPrintable(QString("%1 Hz").arg(hz)));
        }
    }

    void twoSecondsAreEnough() {
        const Simulation truth =
            simulate({.seed = 5, .durationSeconds = 2.1, .rateHz = 1000, .heartRateBpm = 80, .rhythm = Rhythm::Sinus});
        const PulseTrack track = detect(truth.recording.ppg.signal);
        QCOMPARE(f1Between(track, truth, 0.2, 2), 1.0);
        QCOMPARE(usableShare(track), 1.0);
    }

    void degenerateSignalsGiveNoBeats() {
        for (const Signal& signal :
             {Signal{{}, 125}, Signal{{1}, 1000}, Signal{{1, 2, 1}, 30}, Signal{std::vector<float>(999, NAN), 64},
              Signal{std::vector<float>(999, 3), 64}}) {
            const PulseTrack track = detect(signal);
            QVERIFY(track.beats.empty());
            VERIFY_NEAR(markedSeconds(track), signal.durationSeconds(), 0.01);
        }
    }

    void aBeatPlacedByHandMatchesTheDetectedOne() {
        const PulseTrack track = detect(steady().recording.ppg.signal);
        VERIFY_NEAR(beatAt(track, track.beats[9].peakSeconds)->upstrokeSeconds, track.beats[9].upstrokeSeconds, 1e-6);
        QVERIFY(!beatAt(track, -1) && !beatAt(track, 61));
    }
};

P2EVQ_TEST(BeatDetectionTest)
#include "beat_detection_test.moc"
