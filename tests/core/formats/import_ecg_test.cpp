#include <fmt/format.h>

#include "core/formats/calendar.h"
#include "core/formats/import_ecg.h"
#include "tests/core/formats/fixtures.h"

using namespace p2evq;
using namespace p2evq::test;

class ImportEcgTest : public QObject {
    Q_OBJECT

    const Scratch scratch_;

    EcgRecording ecgOf(const std::string& text, const ImportOptions& options = {}, const char* name = "a.csv") const {
        Progress progress;
        return openEcg(scratch_.write(name, text), options, progress);
    }

    static float watchSample(std::size_t index) { return -12.5F * fixtureEcg(index) + 0.125F; }

    static std::string watchRows(char decimalMark) {
        std::string rows = rowsOf(2000, [](auto i) { return fmt::format("{:.3f}", watchSample(i)); });
        std::ranges::replace(rows, '.', decimalMark);
        return rows;
    }

    static constexpr const char* english =
        "Name,Erika Muster\nDate of Birth,\"Aug 12, 1964\"\nRecorded Date,2023-05-15 16:05:09 "
        "+0200\nClassification,Sinus "
        "Rhythm\nSymptoms,\nSoftware Version,1.90\nDevice,\"Watch6,2\"\nSample Rate,512.844 hertz\n\n\nLead,Lead "
        "I\nUnit,µV\n\n";
    static constexpr const char* german =
        "Name,Erika Muster\nGeburtsdatum,12.08.1964\nAufzeichnungsdatum,2023-05-15 16:05:09 "
        "+0200\nKlassifizierung,Sinusrhythmus\n"
        "Symptome,\nSoftwareversion,1.90\nGerät,\"Watch6,2\"\nMessrate,512,844 Hertz\n\n\nAbleitung,Ableitung "
        "I\nEinheit,µV\n\n";

private slots:
    void aWatchExportReadsInAnyRegion() {
        for (const std::string& text : {english + watchRows('.'), english + watchRows(','), german + watchRows(',')}) {
            const EcgRecording strip = ecgOf(text);
            QCOMPARE(strip.ecg.name, "Lead I");
            QCOMPARE(strip.ecg.unit, "µV");
            QCOMPARE(strip.ecg.signal.rateHz, 512.844);
            QCOMPARE(strip.ecg.signal.samples.size(), 2000U);
            QCOMPARE(firstDifference(strip.ecg.signal.samples, watchSample), -1);
            QCOMPARE(isoText(*strip.start), "2023-05-15T14:05:09Z");
            QVERIFY(strip.subject.empty() && strip.notes.empty());
        }
    }

    void theWearerIsInNoMessageHoweverTheFileIsDamaged() {
        for (const std::string header : {english, german}) {
            for (std::size_t length = 0; length <= header.size(); length += 3) {
                for (const std::string& rest :
                     {std::string(), length + 3 > header.size() ? "\n" + watchRows('.') + header : "\n"}) {
                    QString said = importErrorOf(scratch_.write("a.csv", header.substr(0, length) + rest));
                    said += errorOf([&] {
                        const EcgRecording strip = ecgOf(header.substr(0, length) + rest, atRate(125));
                        said += QString::fromStdString(strip.subject + strip.ecg.name);
                        for (const Message& note : strip.notes) said += QString::fromStdString(note.english());
                    });
                    QVERIFY2(!said.contains("Erika") && !said.contains("1964"), qPrintable(said));
                }
            }
        }
    }

    void anEcgNeedsNoPpgAndFollowsTheOptions() {
        const auto column = rowsOf(2000, [](auto i) { return fmt::format("{}", fixtureEcg(i)); });
        VERIFY_CONTAINS(errorOf([&] { ecgOf(column); }), "--rate");
        QCOMPARE(ecgOf(column, atRate(125)).ecg.signal.samples.size(), 2000U);
        const auto leads = "time,V5,II\n" + rowsOf(2000, [](auto i) {
                               return fmt::format("2024-03-05T10:00:{:06.3f},{},{}", 0.008 * static_cast<double>(i),
                                                  -fixtureEcg(i), fixtureEcg(i));
                           });
        QCOMPARE(ecgOf(leads).ecg.name, "II");
        QCOMPARE(isoText(*ecgOf(leads).start), "2024-03-05T10:00:00");
        ImportOptions options;
        options.ecgChannel = "V5";
        options.ecgPolarity = Polarity::Inverted;
        QCOMPARE(firstDifference(ecgOf(leads, options).ecg.signal.samples, fixtureEcg), -1);
    }

    void noEcgAndAFlatLeadAreToldApart() {
        const auto rows = rowsOf(2000, [](auto i) { return fmt::format("{},{},0", 8 * i, fixturePpg(i)); });
        VERIFY_CONTAINS(errorOf([&] { ecgOf("ms,ppg,x\n" + rows); }), "has no ECG");
        VERIFY_CONTAINS(errorOf([&] { ecgOf("ms,ppg,ecg\n" + rows); }), "\"ecg\" is flat");
        Progress progress;
        VERIFY_CONTAINS(errorOf([&] { importPaired(*openSource(scratch_ / "a.csv", progress), {}, progress); }),
                        "\"ecg\" is flat");
    }

    void anEdfGivesItsSubjectAndItsStartUnlessThatWasRemoved() {
        const std::string plain = contentsOf(fixture("plain.edf"));
        QCOMPARE(isoText(*ecgOf(std::string(plain).replace(168, 16, "31.12.9923.59.58"), {}, "a.edf").start),
                 "1999-12-31T23:59:58");
        QVERIFY(!ecgOf(std::string(plain).replace(168, 16, "01.01.8500.00.00"), {}, "a.edf").start);
        QCOMPARE(ecgOf(contentsOf(fixture("plus.edf")), {}, "a.edf").subject, "P017");
    }
};

P2EVQ_TEST(ImportEcgTest)
#include "import_ecg_test.moc"
