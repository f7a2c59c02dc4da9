#include "core/signal/filters.h"

#include "core/signal/resample.h"
#include "tests/support/test.h"

using namespace p2evq;

class FiltersTest : public QObject {
    Q_OBJECT

    static double sineAt(double hz, double seconds) { return std::sin(2 * std::acos(-1.0) * hz * seconds); }

    static std::vector<float> sine(double hz, double rateHz, double seconds, double offset = 0) {
        std::vector<float> samples(static_cast<std::size_t>(rateHz * seconds));
        for (std::size_t i = 0; i < samples.size(); ++i)
            samples[i] = static_cast<float>(offset + sineAt(hz, i / rateHz));
        return samples;
    }

private slots:
    void bandPassHasButterworthGainAndNoDelay_data() {
        QTest::addColumn<double>("hz");
        for (const double hz : {0.2, 0.5, 2.0, 10.0, 30.0}) QTest::addRow("%g Hz", hz) << hz;
    }
    void bandPassHasButterworthGainAndNoDelay() {
        QFETCH(double, hz);
        const auto warped = [](double f) { return std::tan(std::acos(-1.0) * f / 125); };
        const double gain =
            1 / (1 + std::pow(warped(0.5) / warped(hz), 4)) / (1 + std::pow(warped(hz) / warped(10), 4));
        std::vector<float> samples = sine(hz, 125, 60, 5);
        filterZeroPhase(bandPass(0.5, 10, 125), samples, 375);
        for (int i = 3000; i < 3700; ++i) VERIFY_NEAR(samples[i], gain * sineAt(hz, i / 125.0), 1e-4);
    }

    void resamplingFollowsTheSignal_data() {
        QTest::addColumn<double>("rateHz");
        for (const double rate : {25.0, 64.0, 116.988, 250.0, 2000.0}) QTest::addRow("%g Hz", rate) << rate;
    }
    void resamplingFollowsTheSignal() {
        QFETCH(double, rateHz);
        const std::vector<float> out = resample(sine(3, rateHz, 10, 1000), rateHz, 125);
        VERIFY_NEAR(static_cast<double>(out.size()), 1250, 1);
        for (int i = 60; i < 1190; ++i) VERIFY_NEAR(out[i], 1000 + sineAt(3, i / 125.0), 3e-3);
    }

    void resamplingRemovesWhatWouldAlias() {
        const std::vector<float> out = resample(sine(120, 1000, 4), 1000, 125);
        for (int i = 20; i < 480; ++i) VERIFY_NEAR(out[i], 0, 2e-3);
    }

    void gapsKeepTheirPlace() {
        std::vector<float> samples = sine(1, 500, 4);
        std::fill(samples.begin() + 500, samples.begin() + 1000, NAN);
        std::vector<float> out = resample(samples, 500, 125);
        filterZeroPhase(bandPass(0.5, 10, 125), out, 375);
        for (int i = 0; i < 500; ++i) QCOMPARE(std::isnan(out[i]), i >= 125 && i < 250);
    }

    void onlyShortInnerGapsAreBridged() {
        std::vector<float> samples{NAN, 0, NAN, 2, NAN, NAN, 5};
        bridgeGaps(samples, 1);
        QCOMPARE(samples[2], 1.0F);
        QVERIFY(std::isnan(samples[0]) && std::isnan(samples[4]));
    }
};

P2EVQ_TEST(FiltersTest)
#include "filters_test.moc"
