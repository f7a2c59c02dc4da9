#include "core/base/parallel.h"
#include "core/encoders/torchscript/script_input.h"
#include "core/encoders/torchscript/torchscript_encoder.h"
#include "tests/core/encoders/encoder_fixtures.h"
#include "tests/support/torchscript_files.h"

using namespace p2evq;
using namespace p2evq::test;

class TorchScriptTest : public QObject {
    Q_OBJECT

    Progress progress_;
    Scratch scratch_;

    std::shared_ptr<const Encoder> chosen(const std::filesystem::path& file, Modality modality = Modality::Ppg) {
        const EncoderSpec spec = identified({"torchscript", file, "", 1, {}}, progress_);
        return loadEncoder(spec, modality, {Device::Cpu, {}, {spec.sha256}}, progress_);
    }
    QString refusalOf(const std::string& bytes) {
        return errorOf([&] { chosen(scratch_.write("net.pt", bytes)); });
    }
    static ScriptInput inputOf(std::size_t samples, const std::string& preprocessing, double rateHz = 125) {
        return {{"", false, rateHz, samples, preprocessing, ""}, "net.pt"};
    }
    static std::vector<float> valuesOf(const Matrix& matrix) { return {matrix.data(), matrix.data() + matrix.size()}; }

private slots:
    void cleanup() { setThreadLimit(0); }

    void anExportedNetworkMatchesPyTorchAndSciPy() {
        if (!builtWithLibTorch()) QSKIP("Built without LibTorch.");
        const Hdf5Reader expected(encoderFixture("torchscript_expected.h5"));
        std::shared_ptr<const Encoder> encoder;
        // Loaded twice, since running one module must not spoil the loading of the next.
        for (const int threads : {1, 4}) {
            setThreadLimit(threads);
            encoder = chosen(encoderFixture("torchscript_tiny.pt"), Modality::Ecg);
            const Matrix outputs = encoder->encode(expected.readMatrix("inputs").replicate(20, 1), progress_);
            VERIFY_NEAR(largestDifference(outputs, expected.readMatrix("outputs").replicate(20, 1)), 0, 1e-5);
        }
        const std::vector<Signal> windows(300, {valuesOf(expected.readMatrix("window_125_hz")), 125});
        VERIFY_NEAR(largestDifference(encoder->embed(windows, progress_),
                                      expected.readMatrix("window_output").replicate(300, 1)),
                    0, 1e-4);
        VERIFY_CONTAINS(errorOf([&] { encoder->encode(Matrix::Zero(1, 499), progress_); }), "shape [n, 1, 500]");
    }

    void signalsAreCutScaledAndPadded() {
        using Values = std::vector<float>;
        QCOMPARE(valuesOf(inputOf(4, "none").ofWindow({{1, 2, 3, 4, 5, 6}, 125})), (Values{1, 2, 3, 4, 3, 4, 5, 6}));
        QCOMPARE(valuesOf(inputOf(4, "").ofWindow({{7, 9}, 125})), (Values{0, -1, 1, 0}));
        QCOMPARE(valuesOf(inputOf(5, "rank").ofWindow({{3, 90, 3, -2, 4}, 125})), (Values{-0.25, 1, -0.25, -1, 0.5}));
        for (const std::string name : {"zscore", "rank"}) {
            QVERIFY(inputOf(50, name).ofWindow({Values(20, 0.3F), 50}).isZero());
            QVERIFY(inputOf(50, name).ofWindow({{}, 50}).isZero());
        }
        QCOMPARE(inputOf(1250, "zscore").ofWindow({Values(1253, 1), 125}).rows(), 1);
        for (const std::string name : {"papagei", "ecgfounder"})
            QCOMPARE(inputOf(500, name, 250).ofWindow({Values(640, 1), 64}).rows(), 5);
    }

    void aLongWindowIsTheMeanOfItsPieces() {
        if (!builtWithLibTorch()) QSKIP("Built without LibTorch.");
        const ScriptFixture net{.manifest =
                                    R"({"signal": "ppg", "rate_hz": 125, "samples": 125, "preprocessing": "none"})"};
        std::vector<Signal> windows{{std::vector<float>(125, 2), 125}, {std::vector<float>(125, 7), 125}};
        windows[0].samples.resize(250, 4);
        const Matrix means = chosen(scratch_.write("net.pt", net.bytes()))->embed(windows, progress_);
        QVERIFY(means.row(0).isConstant(3) && means.row(1).isConstant(7));
    }

    void aBadFileOrManifestIsNamed() {
        VERIFY_CONTAINS(refusalOf("<html>"), "not a TorchScript file");
        VERIFY_CONTAINS(refusalOf(""), "net.pt");
        VERIFY_CONTAINS(refusalOf(ScriptFixture().bytes().substr(0, 300)), "truncated");
        VERIFY_CONTAINS(refusalOf(contentsOf(encoderFixture("papagei_tiny.pt"))), "torch.save");
        for (const auto& [manifest, cause] : std::map<std::string, QString>{
                 {"", "lacks the extra file p2evq.json"},
                 {"{signal", "not a JSON object"},
                 {R"({"signal": "eeg", "rate_hz": 125, "samples": 125})", "signal must be"},
                 {R"({"signal": "ppg", "rate_hz": "125", "samples": 125})", "rate_hz must be"},
                 {R"({"signal": "ppg", "rate_hz": 125, "samples": 12.5})", "samples must be"},
                 {R"({"signal": "ppg", "rate_hz": 125, "samples": 125, "preprocessing": "x"})",
                  "unknown preprocessing x"},
                 {R"({"signal": "ecg", "rate_hz": 125, "samples": 125})", "for the signal ECG"},
                 {R"({"format_version": 2})", "newer release"}}) {
            VERIFY_CONTAINS(refusalOf(ScriptFixture{.manifest = manifest}.bytes()), cause);
        }
    }

    void aBadModuleIsNamed() {
        if (!builtWithLibTorch()) QSKIP("Built without LibTorch.");
        for (const auto& [returns, cause] : std::map<std::string, QString>{
                 {"x", "returns the shape [2, 1, 125]"},
                 {"torch.mean(x, [0])", "returns the shape [1, 125] for [2, 1, 125]"},
                 {"torch.squeeze(x)", "returns the shape [125] for [1, 1, 125]"},
                 {"torch.reshape(x, [-1, 1000])", "shape '[-1, 1000]' is invalid"},
                 {"(x, x)", "returns Tuple[Tensor, Tensor]"},
                 {"torch.argmax(x, 1)", "floating-point"},
                 {"torch.log(torch.flatten(x, 1))", "not finite"},
                 {"torch.not_invented_yet(x)", "operator aten::not_invented_yet, which is unknown"},
                 {"ops.mine.scan(x)", "unknown operator mine::scan"},
                 {"torch.flatten(x, 1, 2, 3, 4, 5)", "too new a PyTorch: it calls the operator aten::flatten"},
                 {"(((", "cannot be loaded"}}) {
            const QString refusal = refusalOf(ScriptFixture{.returns = returns}.bytes());
            VERIFY_CONTAINS(refusal, cause);
            QVERIFY2(refusal.contains("net.pt") && !refusal.contains('\n'), qPrintable(refusal));
        }
        VERIFY_CONTAINS(refusalOf(ScriptFixture{.version = "99"}.bytes()), "is from too new a PyTorch");

        const ScriptFixture reciprocal{.returns = "torch.reciprocal(torch.sum(x, [2]))"};
        const auto encoder = chosen(scratch_.write("net.pt", reciprocal.bytes()));
        VERIFY_CONTAINS(errorOf([&] { encoder->encode(Matrix::Zero(9, 125), progress_); }), "not finite");
    }

    void onlyTrustedBytesAreLoaded() {
        const ScriptFixture net{.witness = scratch_ / "loaded"};
        const ScriptFixture harmless;
        const auto file = scratch_.write("theirs/net.pt", net.bytes());
        const auto load = [&](const std::string& recorded, const std::string& trusted) {
            loadEncoder({"torchscript", file, recorded, 1, {}}, Modality::Ppg,
                        {Device::Cpu, {file, file.parent_path()}, {trusted}}, progress_);
        };
        QVERIFY_THROWS_EXCEPTION(UntrustedEncoder, load(net.sha256(), harmless.sha256()));
        QVERIFY_THROWS_EXCEPTION(MissingWeights, load(harmless.sha256(), harmless.sha256()));
        QVERIFY_THROWS_EXCEPTION(Error, load("", ""));
        QVERIFY_THROWS_EXCEPTION(Error, encoderFrom("papagei-s", file));
        // As if it had been replaced just after the search had hashed it.
        VERIFY_CONTAINS(errorOf([&] { readTorchScriptFile({"torchscript", file, harmless.sha256()}); }), "changed");
        QVERIFY(!std::filesystem::exists(net.witness));

        if (!builtWithLibTorch()) return;
        load(net.sha256(), net.sha256());
        QVERIFY(std::filesystem::exists(net.witness));
    }
};

P2EVQ_TEST(TorchScriptTest)
#include "torchscript_test.moc"
