#include "core/weights/tensor_file.h"
#include "tests/core/encoders/encoder_fixtures.h"

using namespace p2evq;
using namespace p2evq::test;

class CheckpointErrorsTest : public QObject {
    Q_OBJECT

    Progress progress_;

    static QString errorLoading(const std::string& name, const std::filesystem::path& weights) {
        return errorOf([&] { encoderFrom(name, weights); });
    }

private slots:
    void namesTheNetworkThatAWrongFileHolds() {
        VERIFY_CONTAINS(errorLoading("ecgfounder", encoderFixture("ecgfounder_12_leads.pth")), "12-lead");
        VERIFY_CONTAINS(errorLoading("ecgfounder", encoderFixture("papagei_tiny.pt")), "holds PaPaGei-S weights");
        VERIFY_CONTAINS(errorLoading("papagei-p", encoderFixture("papagei_tiny.pt")), "give papagei_p.pt");
        VERIFY_CONTAINS(errorLoading("papagei-s", encoderFixture("ecgfounder_tiny.pth")), "holds ECGFounder weights");
        VERIFY_CONTAINS(errorLoading("papagei-s", encoderFixture("array_protocol2.pkl")), "not a checkpoint");
        VERIFY_CONTAINS(errorLoading("chronos", encoderFixture("moment")), "another model");
        VERIFY_CONTAINS(errorLoading("moment", encoderFixture("chronos")), "lacks the tensor");
        VERIFY_CONTAINS(errorLoading("moment", encoderFixture("papagei_tiny.pt")), "safetensors");
        VERIFY_CONTAINS(errorLoading("regle", encoderFixture("papagei_tiny.pt")), "not REGLE's PPG model");
    }

    void namesWhatAFailedDownloadLeft() {
        const Scratch scratch;
        const std::string whole = contentsOf(encoderFixture("papagei_tiny.pt"));
        VERIFY_CONTAINS(errorLoading("papagei-s", scratch.write("a.pt", whole.substr(0, whole.size() / 2))),
                        "truncated");
        VERIFY_CONTAINS(errorLoading("papagei-s", scratch.write("a.pt", "")), "empty");
        VERIFY_CONTAINS(errorLoading("papagei-s", scratch.write("a.pt", "\n<!DOCTYPE html><html>")), "web page");
        VERIFY_CONTAINS(errorLoading("regle", scratch.write("a", "version https://git-lfs.github.com/spec")), "LFS");

        const std::string tensors = contentsOf(encoderFixture("moment/model.safetensors"));
        const auto cut = scratch.write("model.safetensors", tensors.substr(0, tensors.size() - 1));
        VERIFY_CONTAINS(errorLoading("moment", cut), "truncated");
        VERIFY_CONTAINS(errorLoading("moment", scratch.write("model.safetensors", tensors)), "config.json");
        VERIFY_CONTAINS(errorLoading("moment", scratch.write("config.json", "{")), "not valid JSON");
    }

    void noticesAFlippedWeightButNeverReadsTheOptimizer() {
        const Scratch scratch;
        const std::string whole = contentsOf(encoderFixture("ecgfounder_tiny.pth"));
        const auto withFlippedEntry = [&](const std::string& name) {
            std::string bytes = whole;
            const std::size_t at = bytes.find(name + "FB");  // torch.save() pads each entry with an extra field, "FB".
            const auto extraBytes = static_cast<unsigned char>(bytes.at(at - 2));
            bytes.at(at + name.size() + extraBytes) ^= 1;
            return scratch.write("flipped.pth", bytes);
        };
        VERIFY_CONTAINS(errorLoading("ecgfounder", withFlippedEntry("ecgfounder_tiny/data/31")), "damaged");
        QCOMPARE(errorLoading("ecgfounder", withFlippedEntry("ecgfounder_tiny/data/32")), "");
    }

    void refusesViewsOutsideTheirStorageAndNonFiniteWeights() {
        const auto errorReading = [&](const Dimensions& shape, const Dimensions& strides, Index offset, float value) {
            const std::vector<float> values(6, value);
            const auto storage = [&] { return std::string(reinterpret_cast<const char*>(values.data()), 24); };
            TensorFile file("x.pt", 100, {{"w", {shape, strides, offset, ElementType::Float32, storage}}}, progress_);
            return errorOf([&] { file.matrix("w", {anySize, 2}); });
        };
        QCOMPARE(errorReading({3, 2}, {1, 3}, 0, 1), "");
        VERIFY_CONTAINS(errorReading({3, 2}, {}, 1, 1), "damaged");
        VERIFY_CONTAINS(errorReading({3, 2}, {-1, 1}, 4, 1), "damaged");
        VERIFY_CONTAINS(errorReading({Index{1} << 40, 2}, {0, 0}, 0, 1), "damaged");
        VERIFY_CONTAINS(errorReading({3, 2}, {}, 0, INFINITY), "damaged");
        VERIFY_CONTAINS(errorReading({2, 3}, {}, 0, 1), "shape [2, 3]");
    }

    void refusesAnUnknownNameOrTheWrongModality() {
        VERIFY_CONTAINS(errorLoading("papagei", ""), "builtin, papagei-s, papagei-p, regle, chronos, moment");
        VERIFY_CONTAINS(errorOf([&] { loadEncoder({"papagei-s", "", "", 1, {}}, Modality::Ecg, {}, progress_); }),
                        "builtin, ecgfounder");
    }

    void warnsOnceAboutUnofficialWeights() {
        struct Warnings : Progress {
            int count = 0;
            void warn(const Message& /*text*/) override { ++count; }
        } warnings;
        const EncoderSpec chosen{"papagei-s", encoderFixture("papagei_tiny.pt"), "", 1, {}};
        const EncoderSpec recorded = loadEncoder(chosen, Modality::Ppg, {}, warnings)->spec();
        QCOMPARE(warnings.count, 1);
        loadEncoder(recorded, Modality::Ppg, {}, warnings);
        QCOMPARE(warnings.count, 1);
    }
};

P2EVQ_TEST(CheckpointErrorsTest)
#include "checkpoint_errors_test.moc"
