#include <fmt/format.h>

#include "tests/core/formats/fixtures.h"

using namespace p2evq;
using namespace p2evq::test;

/// Text that is no plain table: interleaved sensors, packets, terminal captures, laboratory exports and JSON.
class SensorLogsTest : public QObject {
    Q_OBJECT

    static constexpr std::size_t sampleCount = 1000;
    const Scratch scratch_;

    static std::string samplesFrom(std::size_t first, std::size_t count, const char* between) {
        std::string text;
        for (std::size_t i = 0; i < count; ++i)
            text += fmt::format("{}{}", i > 0 ? between : "", fixturePpg(first + i));
        return text;
    }

    /// The pattern's fields are the time in ms, the PPG, the ECG and the time in s.
    static std::string timedRows(const char* pattern) {
        return rowsOf(sampleCount, [&](std::size_t i) {
            return fmt::format(fmt::runtime(pattern), 8 * i, fixturePpg(i), fixtureEcg(i),
                               0.008 * static_cast<double>(i));
        });
    }

    static std::string packetRows(const char* pattern, const char* between) {
        return rowsOf(sampleCount / 25, [&](std::size_t i) {
            return fmt::format(fmt::runtime(pattern), 1'700'000'000'000 + 200 * i, samplesFrom(25 * i, 25, between));
        });
    }

private slots:
    void everyLayoutGivesTheSameSamples_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("channel");
        QTest::addColumn<bool>("paired");
        const auto add = [](const char* name, const std::string& text, const char* channel, bool paired) {
            QTest::newRow(name) << QByteArray::fromStdString(text) << channel << paired;
        };
        add("a sensor a row", "ms,sensor,value\n" + timedRows("{0},PPG,{1}\n{0},ECG,{2}\n{0},ACC,1"), "PPG", true);
        add("packets in cells", "timestamp,ppg\n" + packetRows("{},{}", ","), "ppg", false);
        add("packets in lists", "timestamp,ppg\n" + packetRows("{},\"[{}]\"", ", "), "ppg", false);
        add("terminal times", timedRows("10:00:{3:06.3f} -> IR={1}, ECG={2}"), "IR", true);
        add("printed table", "time [s] | ppg\n---------+----\n" + timedRows("{3:.3f} | {1}"), "ppg", false);
        add("AcqKnowledge",
            "night.acq\n8 msec/sample\n2 channels\nECG100C\nmV\nPPG100C\nVolts\nCH1\tCH2\n1000\t1000\n" +
                timedRows("{2}\t{1}"),
            "PPG100C", true);
        add("AcqKnowledge in hours",
            "night.acq\n8 msec/sample\n1 channels\nPPG100C\nVolts\nhrs\tCH1\n\t1000\n" +
                rowsOf(sampleCount,
                       [](auto i) {
                           return fmt::format("{:.3g}\t{}", static_cast<double>(i) / 125 / 3600, fixturePpg(i));
                       }),
            "PPG100C", false);
        add("LabChart",
            "Interval=\t0.008 s\nChannelTitle=\tECG\tPulse\nRange=\t2 V\t2 V\n" + timedRows("{3:.3f}\t{2}\t{1}"),
            "Pulse", true);
        add("JSON lists", "{\"fs\": 125, \"signals\": {\"ppg\": [" + samplesFrom(0, sampleCount, ", ") + "]}}",
            "signals/ppg", false);
        add("JSON lines", timedRows("{{\"time_ms\": {0}, \"ppg\": {1}, \"ecg\": {2}}}"), "ppg", true);
    }
    void everyLayoutGivesTheSameSamples() {
        QFETCH(QByteArray, text);
        QFETCH(QString, channel);
        QFETCH(bool, paired);
        const auto path = scratch_.write("log.txt", text.toStdString());
        QCOMPARE(importErrorOf(path), "");
        const Recording recording = importOf(path).recording;
        QCOMPARE(recording.ppg.name, channel.toStdString());
        QCOMPARE(recording.ppg.signal.rateHz, 125.0);
        QCOMPARE(recording.ppg.signal.samples.size(), sampleCount);
        QCOMPARE(firstDifference(recording.ppg.signal.samples, fixturePpg), -1);
        QCOMPARE(recording.ecg.has_value(), paired);
        if (paired) QCOMPARE(firstDifference(recording.ecg->signal.samples, fixtureEcg), -1);
    }

    void aSensorThatStartsLaterStaysInStep() {
        const std::string rows = rowsOf(sampleCount, [](std::size_t i) {
            return fmt::format("{},ECG,{}", 8 * i, fixtureEcg(i)) +
                   (i < 130 ? "" : fmt::format("\n{},PPG,{}", 8 * i, fixturePpg(i)));
        });
        const Recording recording = importOf(scratch_.write("late.csv", "ms,sensor,value\n" + rows)).recording;
        QCOMPARE(recording.ppg.signal.samples.size(), sampleCount);
        QCOMPARE(firstDifference(recording.ppg.signal.samples, [](auto i) { return i < 130 ? NAN : fixturePpg(i); }),
                 -1);
        QCOMPARE(firstDifference(recording.ecg->signal.samples, fixtureEcg), -1);
    }

    void rowsOfAnotherSensorAreNoSamples() {
        // Between two samples, with the time of one, and with no times at all.
        for (const char* other : {"{:.4f},,{}", "{:.2f},,{}", ",{1}"}) {
            const bool timed = other[0] != ',';
            const std::string rows = rowsOf(sampleCount, [&](std::size_t i) {
                const double seconds = static_cast<double>(i) / 100;
                return (timed ? fmt::format("{:.2f},", seconds) : "") + fmt::format("{},", fixturePpg(i)) +
                       (i % 12 == 5 ? "\n" + fmt::format(fmt::runtime(other), seconds + 0.0033, 900 + i % 7) : "");
            });
            const auto path = scratch_.write("mixed.csv", (timed ? "time [s],ppg,acc_x\n" : "ppg,acc_x\n") + rows);
            const auto [recording, stored] = importOf(path, timed ? ImportOptions() : atRate(100));
            QCOMPARE(recording.ppg.signal.rateHz, 100.0);
            QCOMPARE(stored.samples, sampleCount);
            QCOMPARE(firstDifference(recording.ppg.signal.samples, fixturePpg), -1);
        }
        const std::string events = rowsOf(sampleCount, [](std::size_t i) {
            return fmt::format("{},{},", 8 * i, fixturePpg(i)) +
                   (i % 200 == 5 ? fmt::format("\n{},,button", 8 * i + 3) : "");
        });
        const Signal ppg = importOf(scratch_.write("events.csv", "ms,ppg,event\n" + events)).recording.ppg.signal;
        QVERIFY(ppg.rateHz == 125 && firstDifference(ppg.samples, fixturePpg) == -1);
    }

    void jsonKeepsItsGapsAndNamesItsFaults() {
        const std::string start = "{\"sampling_rate\": 125, \"ppg\": [null, NaN, " + samplesFrom(2, 500, ",");
        const Signal ppg = importOf(scratch_.write("whole.json", start + "]}")).recording.ppg.signal;
        QCOMPARE(ppg.samples.size(), 502U);
        QCOMPARE(firstDifference(ppg.samples, [](auto i) { return i < 2 ? NAN : fixturePpg(i); }), -1);
        VERIFY_CONTAINS(importErrorOf(scratch_.write("cut.json", start)), "not valid JSON");
        VERIFY_CONTAINS(importErrorOf(scratch_.write("deep.json", std::string(99, '[') + std::string(99, ']'))), "32");
    }

    void anArrayOfSegmentsChannelsAndSamplesIsSplit() {
        std::string header = "{'descr': '<f4', 'fortran_order': False, 'shape': (40, 2, 1250), }";
        header.resize(118, ' ');
        std::vector<float> values;
        for (std::size_t row = 0; row < 80; ++row) {
            for (std::size_t i = 0; i < 1250; ++i) values.push_back(row % 2 == 0 ? 0 : fixturePpg(i + row / 2));
        }
        const std::string bytes = std::string("\x93NUMPY\1\0\x76\0", 10) + header +
                                  std::string(reinterpret_cast<const char*>(values.data()), 4 * values.size());
        ImportOptions options = atRate(125);
        options.channel = "channel 2";
        options.segment = 7;
        const Recording recording = importOf(scratch_.write("cube.npy", bytes), options).recording;
        QCOMPARE(recording.segmentCount, 40U);
        QCOMPARE(recording.ppg.signal.samples.size(), 1250U);
        QCOMPARE(firstDifference(recording.ppg.signal.samples, [](auto i) { return fixturePpg(i + 7); }), -1);
    }
};

P2EVQ_TEST(SensorLogsTest)
#include "sensor_logs_test.moc"
