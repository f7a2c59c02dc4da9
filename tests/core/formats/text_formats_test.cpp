#include <fmt/format.h>

#include <QStringEncoder>

#include "core/base/random.h"
#include "core/formats/stated_rate.h"
#include "core/formats/table.h"
#include "core/formats/text/plain_rows.h"
#include "tests/core/formats/fixtures.h"

using namespace p2evq;
using namespace p2evq::test;

class TextFormatsTest : public QObject {
    Q_OBJECT

    /// Crosses a thousand, and has a fraction.
    static float wave(std::size_t index) { return 1000 + 1.25F * fixturePpg(index); }

    static std::string encoded(const QString& text, std::size_t encoding) {
        if (encoding == 0) return text.toStdString();
        if (encoding == 1) return text.toLatin1().toStdString();
        constexpr std::array kinds = {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE,
                                      QStringConverter::Utf32LE};
        // The last one is UTF-16 without a mark.
        QStringEncoder encoder(kinds[encoding == 6 ? 1 : encoding - 2],
                               encoding == 6 ? QStringConverter::Flag::Default : QStringConverter::Flag::WriteBom);
        return QByteArray(encoder(text)).toStdString();
    }

    const Scratch scratch_;

    Import importText(const std::string& text, const ImportOptions& options = {},
                      const std::string& name = "a.csv") const {
        return importOf(scratch_.write(name, text), options);
    }

private slots:
    void anyDialectReadsLikeTheCleanFile() {
        for (std::uint64_t seed = 0; seed < 400; ++seed) {
            Random random(seed);
            const auto oneIn = [&](std::size_t count) { return random.below(count) == 0; };
            const QString separator = QStringList{",", ";", "\t", "|", " ", ", "}[random.below(6)];
            const QString ending = QStringList{"\n", "\r\n", "\r"}[random.below(3)];
            const bool grouped = oneIn(5);
            const bool commas = oneIn(2);
            const bool quoted = oneIn(4) || (separator.startsWith(',') && (commas || grouped));
            const bool timed = oneIn(2);
            const bool named = !oneIn(4);
            const bool paired = named && oneIn(2);
            const bool trailing = oneIn(4);
            QLocale locale(commas ? QLocale::German : QLocale::English);
            if (!grouped) locale.setNumberOptions(QLocale::OmitGroupSeparator);

            QString text = oneIn(3) ? "Messung für Zimmer 12" + ending + "# exported 2024-01-02" + ending + ending : "";
            const auto addRow = [&](const QString& time, const QString& ppg, const QString& ecg) {
                QStringList cells = {ppg};
                if (timed) cells.prepend(time);
                if (paired) cells << ecg;
                for (QString& cell : cells) cell = quoted ? '"' + cell + '"' : cell;
                text += cells.join(separator) + (trailing ? separator : "") + ending;
            };
            if (named) addRow("Time", "Pleth", "II");
            if (named && oneIn(3)) addRow("s", "a.u.", "µV");
            for (std::size_t i = 0; i < 300; ++i) {
                addRow(locale.toString(static_cast<double>(i) / 125, 'f', 3), locale.toString(wave(i), 'f', 2),
                       locale.toString(fixtureEcg(i)));
                if (i == 100 && oneIn(4)) text += ending;
            }
            const auto path = scratch_.write("a.csv", encoded(text, random.below(7)));
            const ImportOptions options = timed ? ImportOptions() : atRate(125);
            const QByteArray context =
                QString("seed %1: %2 %3").arg(seed).arg(text.left(160), importErrorOf(path, options)).toUtf8();
            QVERIFY2(importErrorOf(path, options).isEmpty(), context);
            const Recording recording = importOf(path, options).recording;
            const Signal& ppg = recording.ppg.signal;
            QVERIFY2(ppg.rateHz == 125 && ppg.samples.size() == 300 && firstDifference(ppg.samples, wave) == -1,
                     context);
            QVERIFY2(recording.ecg.has_value() == paired, context);
        }
    }

    void timesInAnyFormGiveTheRate() {
        const auto clock = [](const char* format, std::size_t i, const char* start = "2024-12-31T23:59:58") {
            return QLocale::c()
                .toString(QDateTime::fromString(start, Qt::ISODate).addMSecs(8 * static_cast<qint64>(i)), format)
                .toStdString();
        };
        const std::vector<std::pair<std::string, std::function<std::string(std::size_t)>>> columns = {
            {"t", [](auto i) { return std::to_string(8 * i); }},
            {"Time (µs)", [](auto i) { return std::to_string(8000 * i); }},
            {"timestamp", [](auto i) { return std::to_string(1'700'000'000'000'000'000 + 8'000'000 * i); }},
            {"unix", [](auto i) { return fmt::format("{:.3f}", 1.7e9 + 0.008 * static_cast<double>(i)); }},
            {"minutes", [](auto i) { return fmt::format("{}", static_cast<double>(i) / 7500); }},
            {"Date", [](auto i) { return fmt::format("{}", 45000 + static_cast<double>(i) / 125 / 86400); }},
            {"when", [&](auto i) { return clock("yyyy-MM-ddTHH:mm:ss.zzz+01:00", i); }},
            {"when", [&](auto i) { return clock("dd.MM.yyyy HH:mm:ss.zzz", i); }},
            {"when", [&](auto i) { return clock("M/d/yyyy h:mm:ss.zzz AP", i); }},
            {"when", [&](auto i) { return clock("dd-MMM-yyyy HH:mm:ss:zzz", i); }},
            {"when", [&](auto i) { return clock("mm:ss.zzz", i); }},
            {"when", [&](auto i) { return clock("yyyyMMdd_HHmmss.zzz", i); }},
            {"when", [&](auto i) { return clock("yyyyMMddHHmmsszzz", i); }},
            {"when", [&](auto i) { return clock("yyyy-MM-dd HH:mm:ss", i + 40); }},
            {"", [&](auto i) { return clock("'0 days' HH:mm:ss.zzz", i, "2024-01-01T00:00:00"); }},
            {"wrapping time", [](auto i) { return std::to_string((65000 + 8 * i) % 65536); }},
            {"stray time", [](auto i) { return std::to_string(i % 500 == 0 ? 0 : 1'700'000'000'000 + 8 * i); }},
            {"time", [](auto i) { return i % 25 == 0 ? std::to_string(8 * i) : ""; }},
        };
        for (const auto& [name, time] : columns) {
            const std::string text = name + ",ppg\n" + rowsOf(1000, [&, cell = time](auto i) {
                                         return fmt::format("{},{}", cell(i), fixturePpg(i));
                                     });
            const Signal ppg = importText(text).recording.ppg.signal;
            QVERIFY2(ppg.rateHz == 125 && ppg.samples.size() == 1000,
                     qPrintable(QString("%1 Hz: %2").arg(ppg.rateHz).arg(time(1).c_str())));
        }
    }

    void aRateIsNeverAssumed() {
        const auto ppgAfter = [](const std::function<std::string(std::size_t)>& first) {
            return rowsOf(500, [&](auto i) { return fmt::format("{}{}", first(i), fixturePpg(i)); });
        };
        const auto counted = ppgAfter([](auto i) { return std::to_string(i) + ","; });
        const auto plain = ppgAfter([](auto) { return ""; });
        for (const std::string& text :
             {plain, counted, "time,ppg\n" + counted, ",0\n" + counted, "# Heart rate: 72\n# Filter: 50 Hz\n" + plain,
              "time,ppg\n" + ppgAfter([](auto) { return "1.65E+12,"; }),
              "time (ticks),ppg\n" + ppgAfter([](auto i) { return std::to_string(256 * i) + ","; }),
              "time,ppg\n" + ppgAfter([](auto i) { return i < 99 ? "1/2/24 10:00," : "1/2/24 10:01,"; })}) {
            VERIFY_CONTAINS(importErrorOf(scratch_.write("lowpass_30Hz.csv", text)), "--rate");
            const Signal ppg = importText(text, atRate(50)).recording.ppg.signal;
            QVERIFY2(ppg.samples.size() == 500 && firstDifference(ppg.samples, fixturePpg) == -1,
                     text.substr(0, 40).c_str());
        }
    }

    void statedRatesAreFound() {
        for (const char* text :
             {"# Sampling Rate (Hz):= 62.50", "fs=62.5", "Abtastrate: 62,5 Hz", "Sample interval: 16 ms", "Rate,62.5,,",
              "Recorded at 62.5 Hz", "Sampling frequency (kHz)\t0.0625", "ECG sample rate: 500\nPPG sample rate: 62.5",
              "Notch: 50 Hz\nSampleRate 6.25e+01"}) {
            QVERIFY2(rateInText(text) == 62.5, text);
        }
        for (const char* text : {"Pulse rate: 72", "Baud rate 9600", "Band 0.5-40 Hz", "Samples: 1000", "Subject 125"})
            QVERIFY2(!rateInText(text), text);

        const std::string values =
            rowsOf(300, [](auto i) { return fmt::format("{}\t{}", fixturePpg(i / 7), fixturePpg(i)); });
        scratch_.write("task-a_physio.json", R"({"SamplingFrequency": 50, "Columns": ["respiratory", "cardiac"]})");
        scratch_.write("task-b_physio.json", R"({"SamplingFrequency": 99})");
        const Recording bids = importText(values, {}, "sub-1/func/sub-1_task-a_physio.tsv").recording;
        QCOMPARE(bids.ppg.signal.rateHz, 50.0);
        QCOMPARE(firstDifference(bids.ppg.signal.samples, fixturePpg), -1);
        QCOMPARE(importText("x\tPPG (64 Hz)\n" + values).recording.ppg.signal.rateHz, 64.0);
    }

    void devicesAreRecognisedByContent() {
        const auto plain = rowsOf(300, [](auto i) { return fmt::format("{:.2f}", fixturePpg(i)); });
        const auto timed = [](const char* format, std::uint64_t start, std::uint64_t step) {
            return rowsOf(
                300, [=](auto i) { return fmt::format(fmt::runtime(format), start + step * i, fixturePpg(i), i); });
        };
        for (const auto& [text, channel] : std::vector<std::pair<std::string, std::string>>{
                 {"Wrist\n\n1600000000.00\n\n50.000000\n" + plain, "Wrist"},
                 {"Export of night 2\n\"\"\nfs: 50\n\"\"\nppg\n" + plain, "ppg"},
                 {"\"sep=\t\"\nShimmer_A1_TimestampSync_Unix_CAL\tShimmer_A1_PPG_A13_CAL\tShimmer_A1_PPGtoHR_"
                  "CAL\t\nms\tmV\tBPM\t\n" +
                      timed("{0}\t{1}\t-1\t", 1'600'000'000'000, 20),
                  "Shimmer_A1_PPG_A13_CAL"},
                 {"Starting\nSample rate: 50\n" + timed("Red={2}, IR={1}", 0, 0), "IR"},
                 {"Shimmer\tShimmer\nTimestamp\tPPG_A13\nCAL\tCAL\nmSecs\tmVolts\n" + timed("{0}\t{1}", 5, 20),
                  "PPG_A13"},
                 {"Phone timestamp;sensor timestamp [ns];channel 0;ambient\n" +
                      timed("2022-01-01T10:00:00.000;{0};{1};{1};", 7e17, 2e7),
                  "channel 0"},
                 {"# OpenSignals Text File Format\n# {\"a\": {\"sensor\": [\"BVP\"], \"column\": [\"nSeq\", \"A1\"], "
                  "\"sampling rate\": 50}}\n" +
                      timed("{0}\t{1}\t", 0, 1),
                  "A1"},
                 {timed("{0},{2},1,PI,1,100,{1}\n{0},{2},2,AX,1,100,0.1,0.2", 900, 20), "PI"},
                 {"'Elapsed time','PLETH'\n'seconds','NU'\n" +
                      rowsOf(300,
                             [](auto i) {
                                 return fmt::format("'0:{:06.3f}',{}", 0.02 * static_cast<double>(i), fixturePpg(i));
                             }),
                  "PLETH"}}) {
            const Recording recording = importText(text).recording;
            QCOMPARE(recording.ppg.name, channel);
            QCOMPARE(recording.ppg.signal.rateHz, 50.0);
            QCOMPARE(recording.ppg.signal.samples.size(), 300U);
            QCOMPARE(firstDifference(recording.ppg.signal.samples, fixturePpg), -1);
        }
    }

    void missingAndDirtyCellsKeepTheirPlace() {
        const std::map<std::size_t, std::string> odd = {{0, "NaN"}, {5, "\"\""}, {6, "#N/A"}, {7, "oops"},
                                                        {50, ""},   {51, ""},    {52, ""}};
        const auto rows =
            rowsOf(300, [&](auto i) { return odd.contains(i) ? odd.at(i) : fmt::format("{}", fixturePpg(i)); });
        const auto [recording, stored] = importText("ppg\n" + rows + "End of file\n\n", atRate(125));
        QCOMPARE(stored.samples, 300U);
        QCOMPARE(firstDifference(recording.ppg.signal.samples,
                                 [&](auto i) { return odd.contains(i) ? NAN : fixturePpg(i); }),
                 -1);
        VERIFY_CONTAINS(notesOf(recording), "\"oops\" in line 9");
        VERIFY_CONTAINS(notesOf(recording), "\"End of file\" in line 302");
    }

    void aSlowerSensorInASharedTableGetsItsOwnRate() {
        const auto row = [](std::size_t i) {
            return fmt::format("{},{},{}", 2 * i, fixtureEcg(i / 4),
                               i % 4 == 0 ? fmt::format("{}", fixturePpg(i / 4)) : "");
        };
        const Recording recording = importText("ms,ecg,ppg\n" + rowsOf(2000, row)).recording;
        QCOMPARE(recording.ecg->signal.rateHz, 500.0);
        QCOMPARE(recording.ppg.signal.rateHz, 125.0);
        QCOMPARE(firstDifference(recording.ppg.signal.samples, fixturePpg), -1);
    }

    void samplesLostAtRandomChangeNoRate() {
        Random random(1);
        const auto row = [&](std::size_t i) {
            return fmt::format("{},{}", 8 * i, i > 0 && random.below(3) == 0 ? "" : fmt::format("{}", fixturePpg(i)));
        };
        const Signal ppg = importText("ms,ppg\n" + rowsOf(3000, row)).recording.ppg.signal;
        QCOMPARE(ppg.rateHz, 125.0);
        QCOMPARE(firstDifference(ppg.samples, [&](auto i) { return std::isnan(ppg.samples[i]) ? NAN : fixturePpg(i); }),
                 -1);
    }

    void sensorsSideBySideKeepTheirOwnTimes() {
        const auto row = [](std::size_t i) {
            return fmt::format("{},{},{},{}", 8 * i, fixturePpg(i), 4 * i, fixtureEcg(i));
        };
        const Recording recording = importText("ms,ppg,ms,ecg\n" + rowsOf(500, row)).recording;
        QCOMPARE(recording.ppg.signal.rateHz, 125.0);
        QCOMPARE(recording.ecg->signal.rateHz, 250.0);
    }

    void aSensorMayStartLate() {
        const auto expected = [](std::size_t i) { return i < 3000 ? NAN : fixturePpg(i); };
        for (const std::string missing : {"nan", "\"\"", ""}) {
            const auto row = [&](std::size_t i) {
                const std::string time = missing.empty() ? fmt::format("{:.3f},", 0.008 * static_cast<double>(i)) : "";
                return time + (i < 3000 ? missing : fmt::format("{}", fixturePpg(i)));
            };
            const Signal ppg =
                importText((missing.empty() ? "t,ppg\n" : "") + rowsOf(4000, row), atRate(125)).recording.ppg.signal;
            QCOMPARE(ppg.samples.size(), 4000U);
            QCOMPARE(firstDifference(ppg.samples, expected), -1);
        }
    }

    void rowsHoldSegmentsOrLabelledChannels() {
        const auto row = [](const std::function<float(std::size_t)>& value) {
            std::string text;
            for (std::size_t i = 0; i < 5000; ++i) text += fmt::format("{};", value(i));
            return text + "\n";
        };
        QCOMPARE(importText(row(fixturePpg), atRate(125)).storedPpg.samples, 5000U);
        ImportOptions second = atRate(125);
        second.segment = 1;
        const Recording segment = importText("a;" + row(fixtureEcg) + "b;" + row(fixturePpg), second).recording;
        QCOMPARE(segment.segmentCount, 2U);
        QCOMPARE(firstDifference(segment.ppg.signal.samples, fixturePpg), -1);
        const auto times = row([](auto i) { return static_cast<float>(4 * i); });
        const Recording channels =
            importText("time;" + times + "ECG;" + row(fixtureEcg) + "PPG;" + row(fixturePpg)).recording;
        QVERIFY(channels.segmentCount == 1 && channels.ecg);
        QCOMPARE(channels.ppg.signal.rateHz, 250.0);
        QCOMPARE(firstDifference(channels.ppg.signal.samples, fixturePpg), -1);
    }

    void plainRowsRoundAsQtDoes() {
        Random random(1);
        std::vector<double> expected;
        const std::string text =
            rowsOf(20'000,
                   [&](auto) {
                       const double number = random.normal() * std::pow(10.0, static_cast<double>(random.below(12)));
                       std::string cell = random.below(9) == 0 ? fmt::format("{:e}", number)
                                                               : fmt::format("{:.{}f}", number, random.below(12));
                       expected.push_back(QByteArray::fromStdString(cell).toDouble());
                       return cell;
                   }) +
            "1 mV\n";
        std::string_view rest = text;
        std::vector<double> values;
        PlainRows(',', {'.'}).take(rest, values);
        QVERIFY(values == expected && rest == "1 mV\n");
    }

    void aFileOfManyBlocksLosesNothingAtTheirEdges() {
        const auto text = rowsOf(200'000, [](auto i) { return fmt::format("{};{}\r", 8 * i, fixturePpg(i)); });
        const Signal ppg = importText(encoded(QString::fromStdString("ms;ppg\r\n" + text), 3)).recording.ppg.signal;
        QCOMPARE(ppg.samples.size(), 200'000U);
        QCOMPARE(firstDifference(ppg.samples, fixturePpg), -1);
    }

    void whatCannotBeReadNamesItsCause() {
        const auto refusal = [&](const std::string& text) { return importErrorOf(scratch_.write("a.csv", text)); };
        VERIFY_CONTAINS(refusal(""), "is empty");
        VERIFY_CONTAINS(refusal("time,ppg\n"), "no column of numbers");
        VERIFY_CONTAINS(refusal(std::string(99, '\1')), "neither text");
        VERIFY_CONTAINS(
            refusal("time,ppg\n" + rowsOf(99, [](auto i) { return fmt::format("0,{:03},1,{}", 8 * i, i); })),
            "decimal marks");
        const std::string schema = rowsOf(300, [](auto i) { return fmt::format("field,{},{}", i, i % 7); });
        Random random(1);
        std::string bytes(20'000, ' ');
        for (char& byte : bytes) byte = static_cast<char>(random.below(256));
        VERIFY_CONTAINS(refusal(schema + schema + bytes), "neither text");
        for (const char* header :
             {"Recorder 1.0\n[Common]\nData=a.bin\nInterval=8000\n[Channels]\nCh1=PPG,,1,V\nCh2=ECG,,1,V\n",
              "a 2 125 7800\na.dat 16 200 16 0 1 2 0 PLETH\na.dat 16 200 16 0 3 4 0 II\n",
              "<?xml version=\"1.0\"?>\n<a> 1 </a>\n<a> 2 </a>\n"}) {
            VERIFY_CONTAINS(refusal(header), "not a table of samples");
        }
    }

    void aStatedRateBeatsAGuessedUnit() {
        // Hours, days, minutes, and the ticks of a 32,768 Hz clock.
        for (const double perSecond : {1 / 3600.0, 1 / 86400.0, 1 / 60.0, 32768.0}) {
            const auto row = [&](auto i) {
                return fmt::format("{},{}", perSecond * static_cast<double>(i) / 125, fixturePpg(i));
            };
            const Signal ppg =
                importText("# Sampling rate: 125 Hz\ntime,ppg\n" + rowsOf(1000, row)).recording.ppg.signal;
            QCOMPARE(ppg.rateHz, 125.0);
            QCOMPARE(ppg.samples.size(), 1000U);
        }
        // What a device did still beats what it was set to.
        const auto slow = rowsOf(1000, [](auto i) { return fmt::format("{},{}", 8 * i, fixturePpg(i)); });
        QCOMPARE(importText("# Sampling rate: 128 Hz\ntime,ppg\n" + slow).recording.ppg.signal.rateHz, 125.0);
    }

    void aSampleBelowAStartTimeIsNoRate() {
        for (const float level : {104.0F, 257.0F}) {
            const auto value = [=](std::size_t i) { return level + fixturePpg(i); };
            const std::string text = "1600000000\n" + rowsOf(500, [&](auto i) { return fmt::format("{}", value(i)); });
            VERIFY_CONTAINS(importErrorOf(scratch_.write("a.csv", text)), "--rate");
            const Recording recording = importText(text, atRate(125)).recording;
            QCOMPARE(recording.ppg.signal.samples.size(), 500U);
            QCOMPARE(firstDifference(recording.ppg.signal.samples, value), -1);
            QCOMPARE(recording.start, (CalendarTime{1.6e9, true}));
        }
    }

    void jsonReadsInAnyEncoding() {
        const auto json =
            QString::fromStdString("{\"rate\": 125, \"ppg\": [" +
                                   rowsOf(300, [](auto i) { return fmt::format("{},", fixturePpg(i)); }) + "-40]}");
        for (std::size_t encoding = 0; encoding < 7; ++encoding) {
            const Signal ppg = importText(encoded(json, encoding), {}, "b.json").recording.ppg.signal;
            QVERIFY(ppg.rateHz == 125 && ppg.samples.size() == 301 && firstDifference(ppg.samples, fixturePpg) == -1);
            scratch_.write("c.json", encoded("{\"fs\": 50}", encoding));
            QCOMPARE(importText("ppg\n1\n3\n2\n", {}, "c.csv").recording.ppg.signal.rateHz, 50.0);
        }
    }

    void labelTablesKeepTheirText() {
        const TableRows expected = {{"Title"}, {"file", "subject"}, {"a, b.csv", "Zoë \"Z\""}, {"c.csv", "2"}};
        const QString text = "Title\r\n\r\nfile;subject\r\na, b.csv ;\"Zoë \"\"Z\"\"\"\r\nc.csv;2";
        for (std::size_t encoding = 0; encoding < 7; ++encoding)
            QCOMPARE(readTable(scratch_.write("t.csv", encoded(text, encoding))), expected);
    }
};

P2EVQ_TEST(TextFormatsTest)
#include "text_formats_test.moc"
