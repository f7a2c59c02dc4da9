#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include "core/base/random.h"
#include "core/encoders/networks/network_encoder.h"
#include "core/encoders/networks/preprocessing.h"
#include "core/encoders/networks/residual_checkpoints.h"
#include "core/encoders/networks/torch_networks.h"
#include "core/encoders/networks/tuned_network.h"
#include "core/weights/weights_search.h"
#include "tests/core/encoders/encoder_fixtures.h"

using namespace p2evq;
using namespace p2evq::test;

/// Full-size networks and their preprocessing against what the authors' own code computed.
class GoldenTest : public QObject {
    Q_OBJECT

    Progress progress_;

    /// The weights behind the golden files: element i of row t of the manifest is the first SplitMix64 draw from the
    /// seed t · 2³² + i.
    TensorFile syntheticWeights(const std::string& model) {
        const QStringList rows = QString::fromStdString(contentsOf(realData("encoders/" + model + ".tensors.csv")))
                                     .split('\n', Qt::SkipEmptyParts)
                                     .mid(1);
        std::map<std::string, StoredTensor> tensors;
        for (qsizetype row = 0; row < rows.size(); ++row) {
            const QStringList cells = rows[row].trimmed().split(',');
            if (cells[2] != "float32") continue;
            StoredTensor& tensor = tensors[cells[0].toStdString()];
            std::size_t count = 1;
            for (const QString& size : cells[1].split('x')) count *= tensor.shape.emplace_back(size.toInt());
            tensor.readStorage = [row, count, scale = cells[3].toDouble(), offset = cells[4].toDouble()] {
                std::string bytes(count * sizeof(float), '\0');
                for (std::size_t i = 0; i < count; ++i) {
                    const std::uint64_t draw = Random((static_cast<std::uint64_t>(row) << 32U) + i).next() >> 40U;
                    const auto value = static_cast<float>(offset + scale * (static_cast<double>(draw) * 0x1p-23 - 1));
                    std::memcpy(&bytes[i * sizeof value], &value, sizeof value);
                }
                return bytes;
            };
        }
        return {model, 1U << 30U, std::move(tensors), progress_};
    }

    static Matrix rowFromJson(const QJsonValue& array) {
        const QJsonArray values = array.toArray();
        Matrix row(1, values.size());
        for (Index i = 0; i < row.size(); ++i) row(i) = static_cast<float>(values[i].toDouble());
        return row;
    }

private slots:
    void bothPathsMatch_data() {
        QTest::addColumn<QString>("encoder");
        QTest::addColumn<QStringList>("groups");
        QTest::newRow("papagei_s") << "papagei-s" << QStringList{"len125/", "len1250/"};
        QTest::newRow("papagei_p") << "papagei-p" << QStringList{"len125/", "len1250/"};
        QTest::newRow("ecgfounder_1lead") << "ecgfounder" << QStringList{"len5000/"};
    }

    void bothPathsMatch() {
        QFETCH(QString, encoder);
        QFETCH(QStringList, groups);
        const std::string model = QTest::currentDataTag();
        REQUIRE_REAL_DATA("encoders/" + model + ".golden.h5");
        const Hdf5Reader golden(realData("encoders/" + model + ".golden.h5"));
        TensorFile file = syntheticWeights(model);
        const ResidualNetwork description = readResidualNetwork(encoder.toStdString(), file);
        for (const auto& network : {makeCpuNetwork(description),
                                    builtWithLibTorch() ? makeTorchNetwork(description, Device::Cpu) : nullptr}) {
            if (!network) continue;
            for (const QString& group : groups) {
                const auto read = [&](const char* name) { return golden.readMatrix(group.toStdString() + name); };
                const NetworkOutputs outputs = network->forward(read("input"), progress_);
                const double error = description.head
                                         ? std::max(largestDifference(outputs.embedding, read("embedding")),
                                                    largestDifference(outputs.pooled, read("pooled")))
                                         : largestDifference(outputs.embedding, read("pooled"));
                qInfo() << group << "largest difference" << error;
                VERIFY_NEAR(error, 0, 1e-4);
            }
        }
    }

    void preprocessingMatches() {
        REQUIRE_REAL_DATA("encoders/preprocess.golden.h5");
        const Hdf5Reader golden(realData("encoders/preprocess.golden.h5"));
        const auto errorOfGroup = [&](const std::string& encoder, NetworkEncoder::Preprocessing prepare, int rateHz) {
            const std::string group = encoder + "/fs" + std::to_string(rateHz);
            const double error = largestDifference(prepare({golden.read<float>(group + "/raw"), 1.0 * rateHz}),
                                                   golden.read<float>(group + "/output"));
            qInfo() << group.c_str() << "largest difference" << error;
            return error;
        };
        // The golden filter is itself ill-conditioned at high rates: at 1000 Hz only length and padding can be told.
        for (const auto& [rateHz, tolerance] :
             std::map<int, double>{{64, 1e-5}, {125, 1e-5}, {250, 1e-4}, {500, 2e-2}, {1000, 0.3}}) {
            VERIFY_NEAR(errorOfGroup("papagei", papageiInput, rateHz), 0, tolerance);
        }
        for (const int rateHz : {125, 500}) VERIFY_NEAR(errorOfGroup("ecgfounder", ecgFounderInput, rateHz), 0, 1e-4);
    }

    void containerMimicsLoadAndRun() {
        REQUIRE_REAL_DATA("encoders/containers");
        const auto expected = QJsonDocument::fromJson(
            QByteArray::fromStdString(contentsOf(realData("encoders/containers/expected.json"))));
        for (const auto& [name, file, output] : {std::tuple("papagei-s", "papagei_like.pt", "embedding"),
                                                 std::tuple("ecgfounder", "ecgfounder_like.pth", "pooled")}) {
            const QJsonObject forward = expected.object().value(file).toObject().value("forward").toObject();
            const Matrix actual = encoderFrom(name, realData("encoders/containers") / file)
                                      ->encode(rowFromJson(forward["input"]), progress_);
            VERIFY_NEAR(largestDifference(actual, rowFromJson(forward[output])), 0, 1e-5);
        }
    }

    void regleMatchesOnItsRealWeights() {
        REQUIRE_REAL_DATA("encoders/regle");
        const Hdf5Reader check(realData("encoders/regle/plencs_encoder.h5"));
        const Matrix actual =
            encoderFrom("regle", realData("encoders/regle"))->encode(check.readMatrix("check/input"), progress_);
        VERIFY_NEAR(largestDifference(actual, check.readMatrix("check/z_mean")), 0, 1e-4);
    }

    void officialPapageiWeightsGiveThePublishedEmbeddings_data() {
        QTest::addColumn<QString>("encoder");
        QTest::newRow("papagei_s") << "papagei-s";
        QTest::newRow("papagei_p") << "papagei-p";
    }

    void officialPapageiWeightsGiveThePublishedEmbeddings() {
        QFETCH(QString, encoder);
        REQUIRE_REAL_DATA("encoders/papagei_real.h5");
        const std::filesystem::path folder = qEnvironmentVariable("P2EVQ_REAL_WEIGHTS").toStdString();
        if (folder.empty() || !weightsPresent(encoder.toStdString(), {folder})) {
            QSKIP("Set P2EVQ_REAL_WEIGHTS to a folder with the official papagei_s.pt and papagei_p.pt.");
        }
        const Hdf5Reader published(realData("encoders/papagei_real.h5"));
        const Matrix expected = published.readMatrix(QTest::currentDataTag());
        const Matrix actual =
            encoderFrom(encoder.toStdString(), folder)->encode(published.readMatrix("input"), progress_);
        QCOMPARE(actual.cols(), expected.cols());
        // They were computed on a GPU. Different rows are at least 0.12 apart.
        for (Index row = 0; row < expected.rows(); ++row) {
            VERIFY_NEAR((actual.row(row) - expected.row(row)).norm() / expected.row(row).norm(), 0, 1e-2);
        }
    }
};

P2EVQ_TEST(GoldenTest)
#include "golden_test.moc"
