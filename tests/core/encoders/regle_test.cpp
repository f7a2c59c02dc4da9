#include "core/encoders/networks/regle.h"

#include <fstream>
#include <iterator>

#include "tests/core/encoders/encoder_fixtures.h"

using namespace p2evq;
using namespace p2evq::test;

class RegleTest : public QObject {
    Q_OBJECT

    /// Pulses that rise for a quarter of the beat and fall for the rest.
    static Signal skewedPulses(double rateHz, double seconds, double beatSeconds) {
        Signal signal{{}, rateHz};
        for (int i = 0; i < seconds * rateHz; ++i) {
            const double phase = std::fmod(i / rateHz / beatSeconds + 0.7, 1);
            const double angle = phase < 0.25 ? phase / 0.25 : 1 + (phase - 0.25) / 0.75;
            signal.samples.push_back(static_cast<float>(2000 - 50 * std::cos(M_PI * angle)));
        }
        return signal;
    }

private slots:
    void takesTheMeanBeatFromFootToFoot() {
        for (const Signal& window :
             {skewedPulses(64, 10, 0.6), skewedPulses(125, 10, 1), skewedPulses(1000, 2.1, 0.7)}) {
            const std::vector<float> beat = regleInput(window);
            QCOMPARE(beat.size(), 100U);
            VERIFY_NEAR(std::ranges::max(beat), 10, 1e-5);
            VERIFY_NEAR(std::ranges::max_element(beat) - beat.begin(), 25, 5);
            VERIFY_NEAR(beat.front(), 0, 1.5);
            VERIFY_NEAR(beat.back(), 0, 1.5);
        }
    }

    void findsABeatInMostTwoSecondRecordings() {
        REQUIRE_REAL_DATA("ppg-bp");
        double files = 0;
        double withBeat = 0;
        for (const auto& entry : std::filesystem::directory_iterator(realData("ppg-bp/Data File/0_subject"))) {
            std::ifstream file(entry.path());
            const Signal ppg{{std::istream_iterator<float>(file), {}}, 1000};
            files += 1;
            withBeat += std::ranges::max(regleInput(ppg)) > 0 ? 1 : 0;
        }
        qInfo() << withBeat << "of" << files;
        VERIFY_AT_LEAST(withBeat / files, 0.9);
    }

    void givesZerosWithoutAWholeBeat() {
        const std::vector<float> zeros(100);
        QCOMPARE(regleInput({std::vector<float>(1250, 7), 125}), zeros);
        QCOMPARE(regleInput(skewedPulses(125, 0.5, 1)), zeros);
        QCOMPARE(regleInput({{}, 125}), zeros);
    }
};

P2EVQ_TEST(RegleTest)
#include "regle_test.moc"
