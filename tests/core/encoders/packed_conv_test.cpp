#include "core/encoders/kernels/packed_conv.h"

#include <hwy/targets.h>

#include "tests/support/test.h"

using namespace p2evq;

namespace {

/// The definition, for one input of [time, channel].
Matrix plainConvolution(const ConvLayer& layer, const Matrix& input) {
    const SamePadding padding(input.rows(), layer.taps, layer.stride);
    Matrix output = layer.bias.replicate(padding.outputLength, 1);
    for (Index step = 0; step < output.rows(); ++step) {
        for (Index tap = 0; tap < layer.taps; ++tap) {
            const Index from = step * layer.stride + tap - padding.left;
            if (from < 0 || from >= input.rows()) continue;
            for (Index channel = 0; channel < layer.outputs(); ++channel) {
                const Index first = channel / (layer.outputs() / layer.groups) * layer.groupInputs();
                for (Index i = 0; i < layer.groupInputs(); ++i)
                    output(step, channel) += input(from, first + i) * layer.weight(channel, i * layer.taps + tap);
            }
        }
    }
    return output.array() / (1 + (-output.array()).exp());
}

}  // namespace

class PackedConvTest : public QObject {
    Q_OBJECT
private slots:
    void cleanup() { hwy::SetSupportedTargetsForTest(0); }

    void everyTileWidthMatchesTheDefinition_data() {
        QTest::addColumn<int>("channels");
        QTest::addColumn<int>("groups");
        QTest::addRow("four, two and one panel") << 107 << 1;
        QTest::addRow("a group for each panel") << 80 << 5;
        QTest::addRow("groups of five panels") << 160 << 2;
        QTest::addRow("groups that straddle panels") << 120 << 5;
    }
    void everyTileWidthMatchesTheDefinition() {
        QFETCH(int, channels);
        QFETCH(int, groups);
        constexpr Index taps = 5;
        const ConvLayer layer{.weight = Matrix::Random(channels, channels / groups * taps),
                              .bias = Vector::Random(channels),
                              .taps = taps,
                              .stride = 2,
                              .groups = groups,
                              .activation = Activation::Swish};
        const Matrix signal = Matrix::Random(15, channels);
        const Matrix expected = plainConvolution(layer, signal);
        FeatureMap input(taps);
        input.reshape(signal.rows(), 1, channels);
        for (Index step = 0; step < signal.rows(); ++step) std::ranges::copy(rowOf(signal, step), input.row(step));

        for (std::int64_t targets = hwy::SupportedTargets(); targets != 0; targets &= targets - 1) {
            hwy::SetSupportedTargetsForTest(targets);
            FeatureMap output(0);
            convolve(PackedConv(layer), input, output);
            QCOMPARE(output.rows(), expected.rows());
            for (Index step = 0; step < expected.rows(); ++step) {
                const Eigen::Map<const Vector> actual(output.row(step), channels);
                VERIFY_NEAR((actual - expected.row(step)).cwiseAbs().maxCoeff(), 0, 1e-4);
            }
        }
    }
};

P2EVQ_TEST(PackedConvTest)
#include "packed_conv_test.moc"
