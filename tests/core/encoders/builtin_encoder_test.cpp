#include "core/encoders/encoder.h"
#include "tests/support/test.h"

using namespace p2evq;
using namespace p2evq::test;

class BuiltinEncoderTest : public QObject {
    Q_OBJECT

    Progress progress_;

    std::shared_ptr<const Encoder> builtin(const EncoderSpec& spec = {}) {
        return loadEncoder(spec, Modality::Ppg, {}, progress_);
    }

    static Signal twoTones(double rateHz, double seconds, double pulseHz, double gain = 1, double offset = 0) {
        Signal signal{std::vector<float>(static_cast<std::size_t>(rateHz * seconds)), rateHz};
        for (std::size_t i = 0; i < signal.samples.size(); ++i) {
            const double phase = 2 * M_PI * pulseHz * static_cast<double>(i) / rateHz;
            signal.samples[i] = static_cast<float>(offset + gain * (std::sin(phase) + 0.4 * std::sin(2 * phase + 1)));
        }
        return signal;
    }

private slots:
    void matchesTheDefinition() {
        const auto encoder = builtin();
        const Matrix input = Matrix::Random(1, 701);
        const Matrix features = encoder->encode(input, progress_);
        const std::array dilations{1, 2, 3, 4, 6, 8, 16, 30};
        for (int k = 0; k < 128; ++k) {
            const int dilation = dilations[k / 16];
            VERIFY_NEAR(encoder->spec().kernels.row(k).sum(), 0, 1e-5);
            std::vector<double> response(701 - 8 * dilation);
            double squares = 0;
            for (std::size_t i = 0; i < response.size(); ++i) {
                for (int tap = 0; tap < 9; ++tap) {
                    response[i] += encoder->spec().kernels(k, tap) * input(0, i + tap * dilation);
                }
                squares += response[i] * response[i];
            }
            const auto count = static_cast<double>(response.size());
            int column = 4 * k;
            for (const double level : {-1.0, -0.3, 0.3, 1.0}) {
                const auto above = std::ranges::count_if(
                    response, [&](double value) { return value / std::sqrt(squares / count) > level; });
                VERIFY_NEAR(features(0, column++), static_cast<double>(above) / count, 1.1 / count);
            }
        }
    }

    void ignoresRateAndScaleButNotThePulse() {
        const std::vector windows{twoTones(125, 10, 1.2), twoTones(64, 10, 1.2, 300, 5e4), twoTones(125, 10, 2)};
        const Matrix features = builtin()->embed(windows, progress_);
        VERIFY_AT_LEAST((features.row(0) - features.row(2)).norm(), 5 * (features.row(0) - features.row(1)).norm());
    }

    void flatAndShortWindowsStayFinite() {
        const std::vector windows{twoTones(100, 10, 1, 0, 7.3), Signal{{}, 125}, twoTones(125, 0.5, 1)};
        const Matrix features = builtin()->embed(windows, progress_);
        QVERIFY(features.allFinite());
        QVERIFY(features.row(0) == features.row(1));
    }

    void storedKernelsOutrankTheSeed() {
        EncoderSpec stored = builtin()->spec();
        stored.seed = 99;
        const std::vector windows{twoTones(125, 10, 1.2)};
        QVERIFY(builtin(stored)->embed(windows, progress_) == builtin()->embed(windows, progress_));
        QVERIFY(builtin()->embedAlternative(windows, progress_) != builtin()->embed(windows, progress_));
        stored.kernels = Matrix::Zero(3, 9);
        VERIFY_CONTAINS(errorOf([&] { builtin(stored); }), "damaged");
    }
};

P2EVQ_TEST(BuiltinEncoderTest)
#include "builtin_encoder_test.moc"
