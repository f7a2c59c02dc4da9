#include "core/base/random.h"
#include "core/base/statistics.h"
#include "core/recipes/clock_slips.h"
#include "core/recipes/timing_context.h"
#include "core/recipes/timing_network.h"
#include "core/signal/simulator.h"
#include "tests/support/test.h"

using namespace p2evq;
using namespace p2evq::test;

class TimingTest : public QObject {
    Q_OBJECT
    Progress progress_;

    static double deviationOf(const Vector& values) {
        return std::sqrt((values.array() - values.mean()).square().mean());
    }

    /// A steady rhythm that sways with the breath, and 3 ms of jitter.
    static std::vector<double> steadyPulses(int count) {
        Random random(3);
        std::vector<double> seconds(count);
        for (int i = 0; i < count; ++i) seconds[i] = 1 + 0.8 * i + 0.01 * std::sin(1.3 * i) + 0.003 * random.normal();
        return seconds;
    }

private slots:
    void aSawtoothInTheClockIsTakenOut() {
        std::vector<double> seconds = steadyPulses(2000);
        Vector late(std::ssize(seconds));
        for (Index i = 0; i < late.size(); ++i) {
            late[i] = slipSeconds * static_cast<float>(std::fmod(seconds[i] + 20, 87.3) / 87.3);
            seconds[i] += late[i];
        }
        const ClockSlips slips = findClockSlips(seconds, std::vector(seconds.size(), true));
        VERIFY_AT_LEAST(slips.probability.minCoeff(), 0.99);
        VERIFY_AT_LEAST(deviationOf(late) / 3, deviationOf(late + slips.correctionSeconds));
    }

    void aTrueClockIsLeftAlone() {
        const std::vector<double> seconds = steadyPulses(600);
        const ClockSlips slips = findClockSlips(seconds, std::vector(seconds.size(), true));
        VERIFY_NEAR(slips.correctionSeconds.cwiseAbs().maxCoeff(), 0, 1e-4);
    }

    void theNetworkLearnsACurvedLawAndWhereItIsNoisy() {
        Random random(1);
        Matrix features(30'000, networkTiming.width);
        for (float& value : features.reshaped()) value = static_cast<float>(random.normal());
        const Vector law = 0.01F * (features.col(0) + features.col(1).cwiseAbs()).transpose();
        const Vector noise =
            (features.col(2).array() > 0).select(Vector::Constant(law.size(), 0.012F).transpose(), 0.003F).transpose();
        Vector offsets = law;
        for (Index i = 0; i < law.size(); ++i) offsets[i] += noise[i] * static_cast<float>(random.normal());

        const TimingModel model = networkTiming.fit(features.topRows(25'000), offsets.head(25'000));
        QCOMPARE(model.weights.size(), networkTiming.weightCount);
        const Placement placed = networkTiming.place(model, features.bottomRows(5000));
        // The best straight line is off by 6 ms.
        VERIFY_NEAR(deviationOf(placed.shiftSeconds - law.tail(5000)), 0, 0.003);
        VERIFY_AT_LEAST(pearson(spanOf(placed.spreadSeconds), spanOf(noise).last(5000)), 0.7);
    }

    void theContextIgnoresGainAndSurvivesGaps() {
        Signal ppg = simulate({.seed = 4, .durationSeconds = 90, .rhythm = Rhythm::Paroxysmal}).recording.ppg.signal;
        std::fill_n(ppg.samples.begin() + 5000, 700, NAN);
        PulseTrack pulses = detectPulses(ppg, progress_);
        const Matrix context = measureTimingContext(pulses);
        QVERIFY(context.rows() > 50 && context.allFinite());
        for (float& value : pulses.ppg) value *= 1024;
        VERIFY_NEAR((measureTimingContext(pulses) - context).cwiseAbs().maxCoeff(), 0, 0.01);
        for (const std::size_t count : {2U, 1U, 0U}) {
            pulses.beats.resize(count);
            const Matrix few = measureTimingContext(pulses);
            QVERIFY(few.rows() == static_cast<Index>(count) && few.allFinite());
        }
    }
};

P2EVQ_TEST(TimingTest)
#include "timing_test.moc"
