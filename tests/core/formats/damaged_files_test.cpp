#include <fmt/format.h>

#include "core/base/statistics.h"
#include "tests/core/formats/fixtures.h"

using namespace p2evq;
using namespace p2evq::test;

/// What is left of a recording opens, with a note on what is not.
class DamagedFilesTest : public QObject {
    Q_OBJECT

    const Scratch scratch_;

    template <class... Numbers>
    static std::string bytesOf(Numbers... numbers) {
        return (std::string(reinterpret_cast<const char*>(&numbers), sizeof(numbers)) + ...);
    }

    /// One stored block of gzip, without the trailer.
    static std::string unfinishedGzip(const std::string& bytes) {
        const auto size = static_cast<std::uint16_t>(bytes.size());
        return std::string("\x1F\x8B\x08\0\0\0\0\0\0\3\1", 11) + bytesOf(size, static_cast<std::uint16_t>(~size)) +
               bytes;
    }

    static std::string vitalPacket(char type, const std::string& body) {
        return bytesOf(type, static_cast<std::uint32_t>(body.size())) + body;
    }

    /// A wave of unsigned bytes at 125 Hz.
    static std::string vitalTrack(std::uint16_t id, const std::string& name) {
        return vitalPacket(0, bytesOf(id, '\1', '\4', static_cast<std::uint32_t>(name.size())) + name +
                                  std::string(16, '\0') + bytesOf(125.0F, 1.0, 0.0));
    }

    /// It reaches 255.
    static float vitalSample(std::size_t index) { return fixturePpg(index) + 205; }

    static std::string vitalRecord(std::uint16_t id, double seconds, std::size_t first, std::uint32_t count) {
        std::string body = bytesOf(std::uint16_t{10}, seconds, id, count);
        for (std::size_t i = first; i < first + count; ++i) body += static_cast<char>(static_cast<int>(vitalSample(i)));
        return vitalPacket(1, body);
    }

    /// 100 records of 10 samples. `lateness` gives each one's delay in seconds, or NaN to leave it out.
    static std::string vitalCase(const std::function<double(std::size_t)>& lateness = [](auto) { return 0; }) {
        std::string bytes = "VITA" + bytesOf(3U, std::uint16_t{10}) + std::string(10, '\0') + vitalTrack(1, "PLETH");
        for (std::size_t i = 0; i < 100; ++i) {
            const double seconds = 1.7e9 + 0.08 * static_cast<double>(i) + lateness(i);
            if (!std::isnan(seconds)) bytes += vitalRecord(1, seconds, 10 * i, 10);
        }
        return bytes;
    }

    Recording opened(const std::string& name, const std::string& bytes) const {
        return importOf(scratch_.write(name, bytes)).recording;
    }

private slots:
    void anEdfThatWasCutKeepsItsWholeRecords() {
        const std::string edf = contentsOf(fixture("plain.edf"));
        const Recording recording = opened("a.edf", edf.substr(0, edf.size() - 10));
        QCOMPARE(recording.ppg.signal.samples.size(), 375U);
        QCOMPARE(firstDifference(recording.ppg.signal.samples, fixturePpg), -1);
        VERIFY_CONTAINS(notesOf(recording), "1 s are missing");
    }

    void aBadRangeCostsOnlyThatChannelsScale() {
        const std::string edf = contentsOf(fixture("plain.edf"));
        const std::size_t count = std::stoul(edf.substr(252, 4));
        const Recording whole = opened("a.edf", edf);
        for (std::size_t channel = 0; channel < count; ++channel) {
            const auto field = [&](std::size_t before) { return 256 + before * count + 8 * channel; };
            for (const std::string& bad : {std::string(edf).replace(field(104), 8, "        "),
                                           std::string(edf).replace(field(128), 8, "n/a     "),
                                           std::string(edf).replace(field(112), 8, edf.substr(field(104), 8))}) {
                const Recording recording = opened("a.edf", bad);
                VERIFY_NEAR(pearson(recording.ppg.signal.samples, whole.ppg.signal.samples), 1, 1e-6);
                VERIFY_NEAR(pearson(recording.ecg->signal.samples, whole.ecg->signal.samples), 1, 1e-6);
                VERIFY_CONTAINS(notesOf(recording), "digital values");
            }
        }
    }

    void oneBlankNumberOfSamplesFollowsFromTheSize() {
        std::string edf = contentsOf(fixture("plain.edf"));
        edf.replace(256 + 216 * std::stoul(edf.substr(252, 4)), 8, "        ");
        const Recording recording = opened("a.edf", edf);
        QVERIFY(recording.ppg.signal.rateHz == 125 && recording.ecg->signal.rateHz == 250);
        QCOMPARE(firstDifference(recording.ppg.signal.samples, fixturePpg), -1);
        VERIFY_CONTAINS(notesOf(recording), "from the file's size");
        edf.resize(edf.size() - 2);
        VERIFY_CONTAINS(importErrorOf(scratch_.write("a.edf", edf)), "samples per record");
    }

    void aWfdbRecordOpensWithoutItsLostParts() {
        scratch_.write("r.dat", bytesOf<std::int16_t, std::int16_t, std::int16_t>(1, -2, 3));
        const Recording cut =
            opened("r.hea", "r 2 100 103\nr.dat 16 ?/mV 16 0 0 0 0 PLETH\ngone.dat 16 1 16 0 0 0 0 II\n");
        QCOMPARE(cut.ppg.signal.samples, (std::vector<float>{1, -2, 3}));
        for (const char* note : {"1 s are missing", "digital values", "gone.dat"}) VERIFY_CONTAINS(notesOf(cut), note);

        for (const char* name : {"multi_layout.hea", "multi_2.hea", "multi_2.dat"})
            scratch_.write(name, contentsOf(fixture(name)));
        const Recording holed = opened("multi.hea", contentsOf(fixture("multi.hea")));
        QCOMPARE(holed.ppg.signal.samples.size(), 500U);
        QCOMPARE(firstDifference(holed.ppg.signal.samples, [](auto i) { return i < 300 ? NAN : fixturePpg(i) / 4; }),
                 -1);
        VERIFY_CONTAINS(notesOf(holed), "multi_1");
    }

    void aLogThatWasCutKeepsItsWholeLines() {
        const auto table =
            "ms,ppg\n" + rowsOf(500, [](auto i) { return fmt::format("{},{}", 8 * i, fixturePpg(i)); }) + "4000,-4";
        const auto lines =
            rowsOf(500, [](auto i) { return fmt::format("{{\"ms\": {}, \"ppg\": {}}}", 8 * i, fixturePpg(i)); }) +
            "{\"ms\": 4000, \"pp";
        for (const Recording& recording : {opened("a.csv.gz", unfinishedGzip(table)), opened("a.jsonl", lines)}) {
            QCOMPARE(recording.ppg.signal.samples.size(), 500U);
            QCOMPARE(firstDifference(recording.ppg.signal.samples, fixturePpg), -1);
            VERIFY_CONTAINS(notesOf(recording), "cut short");
        }
    }

    void aVitalFileKeepsItsWholePackets() {
        const std::string whole = vitalCase();
        for (const auto& [lost, samples, read] : {std::tuple(0U, 1000U, 1000U), {4U, 1000U, 996U}, {28U, 990U, 990U}}) {
            const Recording recording = opened("a.vital", unfinishedGzip(whole.substr(0, whole.size() - lost)));
            QCOMPARE(recording.ppg.signal.samples.size(), samples);
            QCOMPARE(firstDifference(recording.ppg.signal.samples,
                                     [end = read](auto i) { return i < end ? vitalSample(i) : NAN; }),
                     -1);
            VERIFY_CONTAINS(notesOf(recording), "cut short");
        }
    }

    void aVitalTrackWithAWrongDateMovesNothing() {
        for (const double seconds : {0.0, 1.7e9 - 3 * 86400, 1.7e9 - 5 * 3600, 1.7e9 + 400 * 86400}) {
            const Recording recording =
                opened("a.vital", vitalCase() + vitalTrack(2, "CO2") + vitalRecord(2, seconds, 0, 25));
            QCOMPARE(recording.ppg.signal.samples.size(), 1000U);
            QCOMPARE(recording.start, (CalendarTime{1.7e9, true}));
        }
    }

    void aLostVitalRecordIsAGapAndALateOneIsNot() {
        const auto [lossy, stored] =
            importOf(scratch_.write("a.vital", vitalCase([](auto i) { return i == 40 || i == 43 ? NAN : 0; })));
        QCOMPARE(stored.samples, 1000U);
        QCOMPARE(stored.missing, 20U);
        QCOMPARE(firstDifference(lossy.ppg.signal.samples,
                                 [](auto i) { return i / 10 == 40 || i / 10 == 43 ? NAN : vitalSample(i); }),
                 -1);
        const Recording late = opened("a.vital", vitalCase([](auto i) { return i % 4 == 2 ? 0.075 : 0; }));
        QCOMPARE(late.ppg.signal.samples.size(), 1000U);
        QCOMPARE(firstDifference(late.ppg.signal.samples, vitalSample), -1);
    }
};

P2EVQ_TEST(DamagedFilesTest)
#include "damaged_files_test.moc"
