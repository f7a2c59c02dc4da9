#include "core/recipes/pairing.h"

#include <numeric>

#include "core/base/random.h"
#include "core/formats/import.h"
#include "core/formats/table.h"
#include "core/recipes/patches.h"
#include "core/recipes/timing.h"
#include "core/signal/simulator.h"
#include "tests/support/event_matching.h"
#include "tests/support/test.h"

using namespace p2evq;
using namespace p2evq::test;

class PairingTest : public QObject {
    Q_OBJECT
    Progress progress_;

    static bool isRegular(const std::vector<double>& beats) {
        if (beats.size() < 5) return false;
        std::vector<double> intervals(beats.size());
        std::adjacent_difference(beats.begin(), beats.end(), intervals.begin());
        const auto [shortest, longest] = std::minmax_element(intervals.begin() + 1, intervals.end());
        return *longest < 1.3 * *shortest;
    }

private slots:
    void followsAMonitorDelayLongerThanABeat() {
        const Recording recording =
            simulate({.seed = 2, .durationSeconds = 120, .heartRateBpm = 95, .rhythm = Rhythm::Sinus}).recording;
        const EcgTrack ecg = detectRPeaks(recording.ecg->signal, progress_);
        const double own = pairBeats(detectPulses(recording.ppg.signal, progress_), ecg).delaySeconds;
        VERIFY_NEAR(own, 0.33, 0.12);  // The simulator's range.
        Signal delayed = recording.ppg.signal;
        delayed.samples.insert(delayed.samples.begin(), 100, NAN);
        const Pairing pairing = pairBeats(detectPulses(delayed, progress_), ecg);
        VERIFY_NEAR(pairing.delaySeconds, own + 0.8, 0.005);
        VERIFY_AT_LEAST(static_cast<double>(pairing.pairs.size()), 0.97 * static_cast<double>(ecg.rPeakSeconds.size()));
    }

    void publishedPatchesFollowThePaper() {
        const Recording recording = simulate({.seed = 2, .heartRateBpm = 160, .rhythm = Rhythm::Sinus}).recording;
        const EcgTrack ecg = detectRPeaks(recording.ecg->signal, progress_);
        const PulseTrack pulses = detectPulses(recording.ppg.signal, progress_);
        const std::vector<double> anchors = rAnchors(pulses, ecg);
        QCOMPARE(anchors.size(), 6U * 20);
        const Matrix ecgRows = ecgPatches(ecg, anchors, scaleAsPulseDb);
        VERIFY_AT_LEAST(ecgRows.col(patchAnchor).minCoeff(), 0.8);
        QVERIFY(ecgRows.minCoeff() > -0.1F && ecgRows.maxCoeff() < 1.1F);
        const Matrix ppgRows = ppgPatches(pulses, anchors);
        VERIFY_NEAR(ppgRows.row(7).mean(), 0, 1e-5);
        VERIFY_NEAR(ppgRows.row(7).squaredNorm(), patchSamples, 1e-2);
    }

    void timingRecoversALinearLawDespiteOutliers() {
        Random random(1);
        const Matrix features = Matrix::Random(4000, linearTiming.width);
        const Vector law = 0.005F * Vector::Random(linearTiming.width);
        Vector offsets = law.lazyProduct(features.transpose());
        for (Index i = 0; i < offsets.size(); ++i)
            offsets[i] += i % 20 == 0 ? 0.14F : static_cast<float>(0.004 * random.normal());
        const TimingModel model = linearTiming.fit(features, offsets);
        VERIFY_NEAR((model.weights - law).cwiseAbs().maxCoeff(), 0, 5e-4);
        VERIFY_NEAR(model.spreadSeconds, 0.004, 6e-4);
    }

    /// The reference is the ECG's heartbeats. A 10 s window is clean if no part is marked and its ECG is regular, which
    /// leaves out premature beats that give no pulse.
    void pulsesMatchTheEcgOnCleanRealSignal() {
        REQUIRE_REAL_DATA("bidmc");
        std::vector<double> found;
        std::vector<double> truth;
        double offset = 0;
        for (const std::vector<std::string>& row : readTable(realData("bidmc-split.csv"))) {
            if (row.at(2) != "train") continue;
            const Recording recording = openRecording(realData("bidmc/" + row[0] + ".hea"), {}, progress_);
            const PulseTrack pulses = detectPulses(recording.ppg.signal, progress_);
            const EcgTrack ecg = detectRPeaks(recording.ecg->signal, progress_);
            const double delay = pairBeats(pulses, ecg).delaySeconds;
            std::vector<double> upstrokes(pulses.beats.size());
            std::ranges::transform(pulses.beats, upstrokes.begin(),
                                   [&](const Beat& beat) { return beat.upstrokeSeconds - delay; });
            for (int start = 0; start < 470; start += 10) {
                const std::vector<double> beats = timesBetween(ecg.rPeakSeconds, start, start + 10);
                const auto overlaps = [&](const BadStretch& bad) {
                    return bad.startSeconds - delay < start + 10 && bad.endSeconds - delay > start;
                };
                if (!isRegular(beats) || std::ranges::any_of(pulses.stretches, overlaps)) continue;
                for (const double time : beats) truth.push_back(offset + time);
                for (const double time : timesBetween(upstrokes, beats.front() - 0.15, beats.back() + 0.15))
                    found.push_back(offset + time);
            }
            offset += 500;
        }
        const double f1 = eventF1(found, truth, 0.15);
        qInfo("F1 %.4f on %zu heartbeats", f1, truth.size());
        VERIFY_AT_LEAST(static_cast<double>(truth.size()), 15'000);
        VERIFY_AT_LEAST(f1, 0.995);
    }

    void realAtrialFibrillationStaysUsable() {
        REQUIRE_REAL_DATA("mimic-perform-af");
        const Recording recording = openRecording(realData("mimic-perform-af/mimic_perform_af_019.hea"), {}, progress_);
        const PulseTrack pulses = detectPulses(recording.ppg.signal, progress_);
        const EcgTrack ecg = detectRPeaks(recording.ecg->signal, progress_);
        VERIFY_AT_LEAST(static_cast<double>(pairBeats(pulses, ecg).pairs.size()),
                        0.85 * static_cast<double>(ecg.rPeakSeconds.size()));
    }
};

P2EVQ_TEST(PairingTest)
#include "pairing_test.moc"
