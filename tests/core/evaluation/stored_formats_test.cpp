#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include "core/evaluation/runs/report.h"
#include "core/evaluation/runs/run_history.h"
#include "core/evaluation/runs/run_json.h"
#include "tests/support/test.h"

using namespace p2evq;
using namespace p2evq::test;

namespace {

/// What `probe`, `fidelity` and `efficiency` wrote in format version 1, from simulated data. Never write these files
/// again: they stand for what users have on their disks.
std::filesystem::path format1Folder() {
    return sourcePath("tests/data/stored/v1/experiments");
}

QJsonObject jsonObjectOf(const std::string& text) {
    return QJsonDocument::fromJson(QByteArray::fromStdString(text)).object();
}

/// The place of the first value of `stored` that `now` lacks, or an empty string. Later versions may add keys.
QString firstLostValue(const QJsonValue& stored, const QJsonValue& now, const QString& place = "/") {
    QString lost;
    if (stored.isObject()) {
        for (const QString& key : stored.toObject().keys()) {
            if (lost.isEmpty() && key != "format_version")
                lost = firstLostValue(stored[key], now[key], place + key + '/');
        }
    } else if (stored.isArray() && stored.toArray().size() == now.toArray().size()) {
        for (int i = 0; lost.isEmpty() && i < stored.toArray().size(); ++i)
            lost = firstLostValue(stored[i], now[i], place);
    } else if (stored != now) {
        lost = place;
    }
    return lost;
}

}  // namespace

class StoredExperimentFormatsTest : public QObject {
    Q_OBJECT

private slots:
    void aVersion1HistoryOpensWhole() {
        const RunHistory history(format1Folder());
        Progress progress;
        const std::vector<Run> summaries = history.summaries(progress);
        QCOMPARE(summaries.size(), 3U);
        for (const Run& summary : summaries) {
            const std::string text = contentsOf(format1Folder() / (summary.id + ".jsonl"));
            const QJsonObject stored = jsonObjectOf(text.substr(text.find('\n')));
            QCOMPARE(stored["format_version"].toInt(), 1);
            QCOMPARE(firstLostValue(stored, jsonObjectOf(runToJson(history.open(summary.id), RunDetail::Full))), "");
        }
    }

    void version1RunsGiveTheirFigures() {
        const RunHistory history(format1Folder());
        const Run comparison = history.open("20261219-011106-600704");
        QCOMPARE(runHeadline(comparison).english(), "AUROC 0.720 PPG only, 0.680 fused");
        const ProbingResult& probing = *comparison.probing();
        for (const ConditionResult& condition : probing.conditions) {
            QCOMPARE(probing.ranking(condition).metrics().auroc, condition.metrics.auroc);
        }
        QCOMPARE(probing.probes.at(1).classifier.weights.size(), 1024U);

        const auto fidelity = std::get<FidelityResult>(history.open("20261219-011106-b6a660").result);
        QCOMPARE(fidelity.ppgOnly.retrieved.mean.pearson, 0.5760716166784278);
        QCOMPARE(fidelity.rAnchored.value().retrieved.sd.l2, 0.020045972625945402);
        const auto efficiency = std::get<EfficiencyResult>(history.open("20261219-011106-f53852").result);
        QCOMPARE(efficiency.neighbours.comparisons, 4982U);
        QCOMPARE(efficiency.neighbours.totalMs, 1.4907);
    }

    void aVersion1ProbeOpensWholeAndScoresAlike() {
        const Scratch scratch;
        const SavedProbe probe = openProbe(format1Folder() / "probe.json");
        saveProbe(scratch / "again.json", probe);
        const QJsonObject stored = jsonObjectOf(contentsOf(format1Folder() / "probe.json"));
        QCOMPARE(stored["format_version"].toInt(), 1);
        QCOMPARE(firstLostValue(stored, jsonObjectOf(contentsOf(scratch / "again.json"))), "");

        std::vector<float> features(512);
        for (std::size_t i = 0; i < features.size(); ++i) features[i] = static_cast<float>(i % 8) / 8;
        const double probability = probe.classifier.probability(features);
        // NumPy's dot product of the file's weights, plus its intercept.
        VERIFY_NEAR(std::log(probability / (1 - probability)), 13.787397266114354, 1e-6);
    }
};

P2EVQ_TEST(StoredExperimentFormatsTest)
#include "stored_formats_test.moc"
