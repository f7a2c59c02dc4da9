#include <set>

#include "core/formats/corpus.h"
#include "core/formats/table.h"
#include "core/signal/likeness.h"
#include "core/signal/polarity.h"
#include "tests/support/platform.h"
#include "tests/support/test.h"

using namespace p2evq;
using namespace p2evq::test;

/// The importer against the real recordings, where they are present.
class RealSignalsTest : public QObject {
    Q_OBJECT

    static Recording asStored(const std::filesystem::path& path, std::optional<double> rateHz = {}) {
        ImportOptions options;
        options.rateHz = rateHz;
        options.polarity = options.ecgPolarity = Polarity::Upright;
        Progress progress;
        return openRecording(path, options, progress);
    }

    static std::vector<std::filesystem::path> waveformsIn(const std::string& folder) {
        Progress progress;
        auto files = listRecordings({realData(folder)}, progress);
        std::erase_if(files, [&](const std::filesystem::path& file) {
            const std::string name = file.filename().string();
            return name.ends_with("n.hea") || (folder == "wesad" && name != "BVP.csv") ||
                   (folder == "ppg-bp" && !name.ends_with(".txt"));
        });
        return files;
    }

    static Signal negated(Signal signal) {
        for (float& value : signal.samples) value = -value;
        return signal;
    }

private slots:
    void everyManifestRowReadsRight() {
        REQUIRE_REAL_DATA("wild/manifest.csv");
        const TableRows rows = readTable(realData("wild/manifest.csv"));
        QVERIFY(rows.size() > 20);
        Progress progress;
        for (const auto& row : std::span(rows).subspan(1)) {
            const auto path = realData("wild") / row[0];
            if (onWindows && path.extension() == ".mat") continue;  // They need matio.
            if (row[8].starts_with("NOT VALID")) {
                VERIFY_CONTAINS(errorOf([&] { openSource(path, progress); }), "not valid EDF");
                continue;
            }
            ImportOptions options;
            if (row[5] == "no") options.rateHz = QString::fromStdString(row[4]).toDouble();
            const auto [recording, stored] = importRecording(*openSource(path, progress), options, progress);
            VERIFY_NEAR(recording.ppg.signal.rateHz, QString::fromStdString(row[4]).toDouble(), 0.001);
            QCOMPARE(std::to_string(stored.samples), row[6]);
            VERIFY_NEAR(stored.firstValue, QString::fromStdString(row[7]).toDouble(), 1e-12);
            // These two store light, and their plots fall fast and rise slowly.
            const bool light = row[0].starts_with("polar") || row[0].starts_with("emotibit");
            QVERIFY2(recording.ppg.inverted == light, row[0].c_str());
        }
    }

    void uprightSetsStayAndNegatedOnesFlip_data() {
        QTest::addColumn<QString>("folder");
        QTest::addColumn<double>("leastFlipped");
        QTest::newRow("BIDMC") << "bidmc" << 0.95;
        QTest::newRow("Challenge 2015") << "challenge2015" << 0.95;
        QTest::newRow("WESAD") << "wesad" << 0.9;
        QTest::newRow("PPG-BP, mostly too short to judge") << "ppg-bp" << 0.0;
    }
    void uprightSetsStayAndNegatedOnesFlip() {
        QFETCH(QString, folder);
        QFETCH(double, leastFlipped);
        REQUIRE_REAL_DATA(folder.toStdString());
        const auto files = waveformsIn(folder.toStdString());
        int flipped = 0;
        for (const auto& file : files) {
            const Signal ppg = asStored(file, folder == "ppg-bp" ? std::optional(1000.0) : std::nullopt).ppg.signal;
            QVERIFY2(!ppgIsUpsideDown(ppg), file.string().c_str());
            flipped += ppgIsUpsideDown(negated(ppg)) ? 1 : 0;
        }
        qInfo("%d of %zu negated recordings were flipped back.", flipped, files.size());
        VERIFY_AT_LEAST(flipped, leastFlipped * static_cast<double>(files.size()));
    }

    void channelsAreToldApartByLook() {
        REQUIRE_REAL_DATA("bidmc");
        std::map<std::string, std::array<int, 3>> seen;  // All, like a PPG, like an ECG.
        Progress progress;
        for (const auto& file : waveformsIn("bidmc")) {
            const auto source = openSource(file, progress);
            for (std::size_t i = 0; i < source->info().channels.size(); ++i) {
                const std::string& name = source->info().channels[i].name;
                if (name != "PLETH" && name != "II" && name != "RESP") continue;
                const Signal signal{source->read(i, 0, progress).values, 125};
                seen[name][0] += 1;
                seen[name][1] += looksLikePpg(signal) ? 1 : 0;
                seen[name][2] += looksLikeEcg(signal) ? 1 : 0;
            }
        }
        for (const auto& [name, n] : seen)
            qInfo("%s: %d, like a PPG %d, like an ECG %d", name.c_str(), n[0], n[1], n[2]);
        VERIFY_AT_LEAST(seen["PLETH"][1], 51);
        VERIFY_AT_LEAST(seen["II"][2], 45);
        QCOMPARE(seen["PLETH"][2] + seen["RESP"][2], 0);
        QVERIFY(seen["II"][1] + seen["RESP"][1] <= 5);
    }

    void bidmcPatientsKeepTheirRecordsTogether() {
        REQUIRE_REAL_DATA("bidmc");
        CorpusOptions options;
        options.paths = {realData("bidmc")};
        std::map<std::string, std::string> subjects;
        std::set<std::string> distinct;
        Progress progress;
        const auto visit = [&](const Recording& recording) {
            distinct.insert(subjects[recording.name] = recording.subject);
            QCOMPARE(recording.ecg->name, "II");
        };
        QCOMPARE(forEachPairedRecording(options, visit, progress).size(), 2U);  // The two 1 Hz records.
        QCOMPARE(subjects.size(), 53U);
        QCOMPARE(distinct.size(), 46U);
        QCOMPARE(subjects["bidmc06"], subjects["bidmc09"]);
    }
};

P2EVQ_TEST(RealSignalsTest)
#include "real_signals_test.moc"
