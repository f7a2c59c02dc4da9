#include <hwy/targets.h>

#include "core/base/parallel.h"
#include "core/encoders/networks/preprocessing.h"
#include "core/encoders/networks/residual_checkpoints.h"
#include "core/encoders/networks/time_series_models.h"
#include "core/encoders/networks/torch_networks.h"
#include "core/weights/torch_checkpoint.h"
#include "tests/core/encoders/encoder_fixtures.h"

using namespace p2evq;
using namespace p2evq::test;

/// Tiny networks against the outputs of other implementations, so no shared data is needed.
class NetworksTest : public QObject {
    Q_OBJECT

    Progress progress_;
    Hdf5Reader expected_{encoderFixture("expected.h5")};
    Matrix inputs_ = expected_.readMatrix("inputs");
    const std::map<std::string, std::string> checkpoints_{{"papagei-s", "papagei_tiny.pt"},
                                                          {"ecgfounder", "ecgfounder_tiny.pth"}};

    double errorAt(const std::string& name, int length, const Matrix& actual) const {
        return largestDifference(actual, expected_.readMatrix(name + "/" + std::to_string(length)));
    }
    Signal firstInput(double rateHz, int length = 603) const {
        return {{inputs_.data(), inputs_.data() + length}, rateHz};
    }

private slots:
    void cleanup() {
        hwy::SetSupportedTargetsForTest(0);
        setThreadLimit(0);
    }

    void tunedPathMatchesOnEveryInstructionSet() {
        const std::int64_t supported = hwy::SupportedTargets();
        for (const auto& [name, file] : checkpoints_) {
            const auto encoder = encoderFrom(name, encoderFixture(file));
            for (std::int64_t targets = supported; targets != 0; targets &= targets - 1) {
                hwy::SetSupportedTargetsForTest(targets);
                for (const int length : {1, 2, 37, 603}) {
                    VERIFY_NEAR(errorAt(name, length, encoder->encode(inputs_.leftCols(length), progress_)), 0, 1e-4);
                }
            }
        }
    }

    void libTorchPathMatches() {
        if (!builtWithLibTorch()) QSKIP("Built without LibTorch.");
        for (const auto& [name, path] : checkpoints_) {
            TensorFile file = openTorchCheckpoint(encoderFixture(path), progress_);
            const auto network = makeTorchNetwork(readResidualNetwork(name, file), Device::Cpu);
            for (const int length : {1, 2, 37, 603}) {
                VERIFY_NEAR(errorAt(name, length, network->forward(inputs_.leftCols(length), progress_).embedding), 0,
                            1e-4);
            }
        }
    }

    void chronosAndMomentMatchTheUpstreamPackages() {
        for (const std::string name : {"chronos", "moment"}) {
            const auto encoder = encoderFrom(name, encoderFixture(name));
            TensorFile file = openSafetensors(encoder->spec().weights, progress_);
            const auto read = name == "chronos" ? readChronos : readMoment;
            const auto reference =
                !builtWithLibTorch()
                    ? nullptr
                    : makeTorchNetwork(read(file, ModelConfig(encoderFixture(name + "/config.json"))), Device::Cpu);
            for (const int length : {37, 603}) {
                const Matrix inputs = inputs_.leftCols(length);
                VERIFY_NEAR(errorAt(name, length, encoder->encode(inputs, progress_)), 0, 1e-5);
                if (!reference) continue;
                VERIFY_NEAR(errorAt(name, length, reference->forward(inputs, progress_).embedding), 0, 1e-5);
            }
        }
    }

    void momentRefusesLengthsItHasNoPositionsFor() {
        const auto moment = encoderFrom("moment", encoderFixture("moment"));
        VERIFY_CONTAINS(errorOf([&] { moment->encode(Matrix::Ones(1, 7), progress_); }), "at least 8");
        VERIFY_CONTAINS(errorOf([&] { moment->encode(Matrix::Ones(1, 2000), progress_); }), "at most 1280");
    }

    void aRowDependsOnNeitherItsBatchNorTheThreads() {
        const Matrix inputs = Matrix::Random(41, 125);
        for (const auto& [name, file] : checkpoints_) {
            const auto encoder = encoderFrom(name, encoderFixture(file));
            setThreadLimit(5);
            const Matrix together = encoder->encode(inputs, progress_);
            setThreadLimit(1);
            QVERIFY(encoder->encode(inputs, progress_) == together);
            for (Index row = 0; row < inputs.rows(); ++row) {
                QVERIFY(encoder->encode(inputs.row(row), progress_) == together.row(row));
            }
        }
    }

    void preprocessingMatchesSciPy() {
        for (const auto& [rateHz, name] : std::map<double, std::string>{{62.5, "62.5"}, {100, "100"}, {256, "256"}}) {
            VERIFY_NEAR(largestDifference(cleanPpg(firstInput(rateHz)), expected_.read<float>("clean_ppg/" + name)), 0,
                        1e-5);
        }
        VERIFY_NEAR(largestDifference(ecgFounderInput(firstInput(125)), expected_.read<float>("clean_ecg")), 0, 1e-4);
    }

    void embedKeepsTheOrderOfWindowsOfMixedLengths() {
        std::vector<Signal> windows;
        windows.reserve(130);
        for (int i = 0; i < 130; ++i) windows.push_back(firstInput(125, 100 + i % 7));
        const auto encoder = encoderFrom("ecgfounder", encoderFixture("ecgfounder_tiny.pth"));
        setThreadLimit(1);
        const Matrix embeddings = encoder->embed(windows, progress_);
        for (const int i : {0, 5, 122, 129}) {
            const std::vector<float> input = ecgFounderInput(windows[i]);
            const Matrix alone =
                encoder->encode(Eigen::Map<const Matrix>(input.data(), 1, std::ssize(input)), progress_);
            QVERIFY(alone == embeddings.row(i));
        }
        QCOMPARE(encoder->embedAlternative(windows, progress_).cols(), 0);
    }

    void oddWindowsGiveFiniteEmbeddings() {
        const std::vector<Signal> windows{Signal(),          {{1}, 500},          {std::vector<float>(1250, 3), 125},
                                          {{1, NAN, 2}, 64}, firstInput(20, 200), firstInput(124.945)};
        auto fixtures = checkpoints_;
        fixtures.insert({{"chronos", "chronos"}, {"moment", "moment"}});
        for (const auto& [name, file] : fixtures) {
            const auto encoder = encoderFrom(name, encoderFixture(file));
            QVERIFY(encoder->embed(windows, progress_).allFinite());
            QCOMPARE(encoder->embed({}, progress_).cols(), encoder->width());
        }
        const Matrix pooled =
            encoderFrom("papagei-s", encoderFixture("papagei_tiny.pt"))->embedAlternative(windows, progress_);
        QCOMPARE(pooled.cols(), 17);
        QVERIFY(pooled.minCoeff() >= 0);
    }

    void cancels() {
        const auto encoder = encoderFrom("papagei-s", encoderFixture("papagei_tiny.pt"));
        Progress cancelled;
        cancelled.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, encoder->encode(inputs_, cancelled));
    }
};

P2EVQ_TEST(NetworksTest)
#include "networks_test.moc"
