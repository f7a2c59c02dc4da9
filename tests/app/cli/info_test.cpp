#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include "tests/support/test.h"

using namespace p2evq::test;

class InfoTest : public QObject {
    Q_OBJECT

private slots:
    void jsonGivesTheValuesAsStored() {
        const Scratch scratch;
        std::string text = "time,spo2,pleth\n0.00,97,0.123456789012\n0.01,97,\n";
        // A gap of a second follows the 50th row.
        for (int i = 2; i < 100; ++i)
            text += std::to_string(10 * i + (i < 50 ? 0 : 1000)) + "e-3,97," + std::to_string(i % 7) + "\n";
        const CliResult result = runCli({"info", scratch.write("a.csv", text).string(), "--json", "--invert"});
        QCOMPARE(result.exitCode, 0);
        const QJsonDocument json = QJsonDocument::fromJson(result.out.toUtf8());
        QCOMPARE(json["format"].toString(), "Text");
        QCOMPARE(json["channels"].toArray(), (QJsonArray{"spo2", "pleth"}));
        QCOMPARE(json["ppg"]["channel"].toString(), "pleth");
        QCOMPARE(json["ppg"]["rate_hz"].toDouble(), 100.0);
        QCOMPARE(json["ppg"]["samples"].toInt(), 100);
        QCOMPARE(json["ppg"]["missing"].toInt(), 1);
        QCOMPARE(json["ppg"]["first_value"].toDouble(), 0.123456789012);
        QCOMPARE(json["duration_s"].toDouble(), 2.0);
    }

    void aMissingRateNamesTheFlag() {
        const Scratch scratch;
        const std::string path = scratch.write("night.csv", "1\n5\n3\n2\n").string();
        const CliResult asked = runCli({"info", path, "--json"});
        QCOMPARE(asked.exitCode, 1);
        QCOMPARE(asked.out, "");
        VERIFY_CONTAINS(asked.err, "night.csv has no time column and states no sampling rate. Give it with --rate.");
        VERIFY_CONTAINS(runCli({"info", path, "--rate", "64"}).out, "column 1, 64 Hz, 4 samples, 0 missing");
    }
};

P2EVQ_TEST(InfoTest)
#include "info_test.moc"
