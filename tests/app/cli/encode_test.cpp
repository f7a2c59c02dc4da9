#include "tests/core/encoders/encoder_fixtures.h"

using namespace p2evq;
using namespace p2evq::test;

class EncodeTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    std::string input_ = (scratch_ / "in.h5").string();
    std::string output_ = (scratch_ / "out.h5").string();

    CliResult encode(const std::string& dataset, const std::string& encoder, const std::string& weights = "") const {
        CliWords arguments{"encode", input_, "--dataset", dataset, "--encoder", encoder, "-o", output_};
        if (!weights.empty()) arguments.insert(arguments.end(), {"--weights", encoderFixture(weights).string()});
        return runCli(arguments);
    }

private slots:
    void initTestCase() {
        Matrix inputs = Hdf5Reader(encoderFixture("expected.h5")).readMatrix("inputs");
        Hdf5Writer writer(input_);
        writer.create<float>("good", {3, 1, 603});
        writer.writeRows("good", 0, 3, inputs.data());
        writer.create<float>("leads", {1, 3, 603});
        writer.writeRows("leads", 0, 1, inputs.data());
        inputs(2, 5) = NAN;
        writer.writeMatrix("gap", inputs);
        writer.commit();
    }

    void writesEachEncoderAtItsOwnWidth() {
        const Hdf5Reader expected(encoderFixture("expected.h5"));
        for (const auto& [name, weights] : std::map<std::string, std::string>{{"papagei-s", "papagei_tiny.pt"},
                                                                              {"ecgfounder", "ecgfounder_tiny.pth"},
                                                                              {"chronos", "chronos"},
                                                                              {"moment", "moment"}}) {
            QCOMPARE(encode("good", name, weights).exitCode, 0);
            const Hdf5Reader written(output_);
            VERIFY_NEAR(largestDifference(written.readMatrix("embedding"), expected.readMatrix(name + "/603")), 0,
                        1e-4);
            QCOMPARE(written.has("pooled"), name == "papagei-s");
            QCOMPARE(written.text("/", "encoder").value(), name);
        }
        QCOMPARE(encode("good", "builtin").exitCode, 0);
        QCOMPARE(Hdf5Reader(output_).shape("embedding"), (Shape{3, 512}));
    }

    void badInputLeavesTheOutputAlone() {
        scratch_.write("out.h5", "earlier");
        VERIFY_CONTAINS(encode("leads", "builtin").err, "[1, 3, 603]");
        VERIFY_CONTAINS(encode("gap", "builtin").err, "row 2");
        QCOMPARE(encode("absent", "builtin").exitCode, 1);
        QCOMPARE(encode("good", "papagei-s", "absent.pt").exitCode, 1);
        QCOMPARE(encode("good", "nonsense").exitCode, 2);
        QCOMPARE(encode("good", "builtin", "papagei_tiny.pt").exitCode, 2);
        QCOMPARE(contentsOf(output_), "earlier");
        VERIFY_CONTAINS(runCli({"encode", input_, "--dataset", "good", "--encoder", "builtin", "-o", input_}).err,
                        "is the input");
    }
};

P2EVQ_TEST(EncodeTest)
#include "encode_test.moc"
