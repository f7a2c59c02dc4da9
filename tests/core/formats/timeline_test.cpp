#include "core/formats/timeline.h"

#include "core/base/random.h"
#include "tests/support/test.h"

using namespace p2evq;

class TimelineTest : public QObject {
    Q_OBJECT

    /// The furthest, in seconds, that a sample lands from the time at which it was really taken.
    static double worstMisplacement(const Timeline& timeline, const std::vector<double>& trueSeconds) {
        const std::vector<float> placed = timeline.place({trueSeconds.begin(), trueSeconds.end()});
        double worst = 0;
        for (std::size_t i = 0; i < placed.size(); ++i) {
            if (!std::isnan(placed[i]))
                worst = std::max(worst, std::abs(placed[i] - static_cast<double>(i) / timeline.rateHz));
        }
        return worst;
    }

private slots:
    void anyStampingGivesTheTrueRateAndGaps() {
        enum Stamping : std::uint8_t { Exact, Rounded, Jittered, Bursts, Arrivals, WholeSeconds, Kinds };
        for (std::uint64_t seed = 0; seed < 300; ++seed) {
            Random random(seed);
            const auto stamping = static_cast<Stamping>(seed % Kinds);
            const double rateHz = random.uniform(25, 500);
            const std::size_t burst = 3 + random.below(20);
            const std::size_t gapAt =
                seed % 4 == 0
                    ? SIZE_MAX
                    : burst * static_cast<std::size_t>(random.uniform(20, 40) * rateHz / static_cast<double>(burst));
            const double gapSeconds = random.uniform(4, 100);
            std::vector<double> truth;
            std::vector<double> stamps;
            for (std::size_t i = 0; i < static_cast<std::size_t>(60 * rateHz); ++i) {
                const double time = static_cast<double>(i) / rateHz + (i >= gapAt ? gapSeconds : 0);
                const double sent = time + static_cast<double>(burst - 1 - i % burst) / rateHz;
                const std::array<double, Kinds> forms = {time,
                                                         std::round(time * 1000) / 1000,
                                                         time + random.uniform(0, 1.5) / rateHz,
                                                         std::round(sent * 1e6) / 1e6,
                                                         sent + 1e-5 * static_cast<double>(i % burst),
                                                         std::floor(time)};
                truth.push_back(time);
                stamps.push_back(forms[stamping]);
            }
            const auto timeline = timelineOf("x", stamps);
            QVERIFY(timeline);
            const QByteArray context = QString("seed %1: %2 Hz for %3 Hz, %4 spans, off by %5 s")
                                           .arg(seed)
                                           .arg(timeline->rateHz)
                                           .arg(rateHz)
                                           .arg(timeline->spans.size())
                                           .arg(worstMisplacement(*timeline, truth))
                                           .toUtf8();
            QVERIFY2(std::abs(timeline->rateHz / rateHz - 1) < 0.002, context);
            QVERIFY2(timeline->spans.size() == (gapAt == SIZE_MAX ? 1 : 2), context);
            QVERIFY2(worstMisplacement(*timeline, truth) < 0.2, context);
        }
    }

    void singleDroppedRowsBecomeSingleMissingSamples() {
        Random random(1);
        std::vector<double> seconds;
        for (int i = 0; i < 5000; ++i) {
            if (i == 0 || random.uniform() > 0.05) seconds.push_back(i / 100.0);
        }
        const Timeline timeline = *timelineOf("x", seconds);
        QCOMPARE(timeline.rateHz, 100.0);
        QVERIFY(worstMisplacement(timeline, seconds) < 1e-4);
    }

    void aBufferedBurstAtTheStartChangesNoRate() {
        for (const std::size_t burst : {30U, 400U, 1500U}) {
            for (const double tick : {0.001, 0.033}) {
                std::vector<double> truth;
                std::vector<double> stamps;
                for (std::size_t i = 0; i < 3000; ++i) {
                    truth.push_back(static_cast<double>(i) / 100);
                    const double opened =
                        static_cast<double>(burst) / 100 - 2e-4 * (static_cast<double>(burst) - static_cast<double>(i));
                    stamps.push_back(std::ceil(std::max(truth.back(), opened) / tick - 1e-6) * tick);
                }
                const Timeline timeline = *timelineOf("x", stamps);
                VERIFY_NEAR(timeline.rateHz, 100, 0.15);
                QCOMPARE(timeline.end(), 3000U);
            }
        }
    }

    void aWanderingRateIsEvenedOut() {
        std::vector<double> seconds = {0};
        while (seconds.back() < 120) seconds.push_back(seconds.back() + 1 / (27 + 3 * std::sin(seconds.back() / 20)));
        QVERIFY(worstMisplacement(*timelineOf("x", seconds), seconds) < 0.25);
    }

    void clocksThatRunOrJumpBack() {
        std::vector<double> seconds(1000);
        for (std::size_t i = 0; i < seconds.size(); ++i) seconds[i] = static_cast<double>(i % 500) / 50;
        QCOMPARE(timelineOf("x", seconds)->end(), 1050U);
        seconds.resize(500);
        std::ranges::reverse(seconds);
        QVERIFY(worstMisplacement(*timelineOf("x", seconds), seconds) < 1e-4);
        QVERIFY(!timelineOf("x", std::vector<double>(100, 5.0)));
    }
};

P2EVQ_TEST(TimelineTest)
#include "timeline_test.moc"
