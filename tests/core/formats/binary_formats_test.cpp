#include <fmt/format.h>

#include "core/base/hdf5_file.h"
#include "core/base/random.h"
#include "core/formats/table.h"
#include "tests/core/formats/fixtures.h"

#ifdef Q_OS_UNIX
#include <sys/file.h>
#endif

using namespace p2evq;
using namespace p2evq::test;

class BinaryFormatsTest : public QObject {
    Q_OBJECT

    static std::string replaced(std::string text, const std::string& from, const std::string& to) {
        return text.replace(text.find(from), from.size(), to);
    }

private slots:
    void otherWritersFilesReadBack_data() {
        QTest::addColumn<QString>("format");
        QTest::addColumn<int>("ecgRateHz");
        QTest::newRow("plain.edf") << "EDF" << 250;
        QTest::newRow("plus.edf") << "EDF+" << 250;
        QTest::newRow("plus.bdf") << "BDF+" << 250;
        QTest::newRow("v4.mat") << "MAT v4" << 125;
        QTest::newRow("v5_matrix.mat") << "MAT v5" << 125;
        QTest::newRow("v7_structs.mat") << "MAT v5" << 250;
        QTest::newRow("v73.mat") << "MAT v7.3" << 250;
        QTest::newRow("v73_matrix.mat") << "MAT v7.3" << 0;
        QTest::newRow("table.h5") << "HDF5" << 125;
        QTest::newRow("vector_125Hz.npy") << "NumPy" << 0;
        QTest::newRow("segments_125Hz.npy") << "NumPy" << 0;
        QTest::newRow("named.npz") << "NumPy" << 125;
        QTest::newRow("book.xlsx") << "Excel" << 125;
        QTest::newRow("pulsedb_subject.mat") << "PulseDB subject" << 125;
        QTest::newRow("pulsedb_single.mat") << "PulseDB subject" << 125;
        QTest::newRow("pulsedb_subset.mat") << "PulseDB subset" << 125;
    }
    void otherWritersFilesReadBack() {
        QFETCH(QString, format);
        QFETCH(int, ecgRateHz);
        if (needsMissingLibrary(QTest::currentDataTag())) {
            VERIFY_CONTAINS(importErrorOf(fixture(QTest::currentDataTag())), "Save it with -v7.3");
            return;
        }
        const auto [recording, stored] = importOf(fixture(QTest::currentDataTag()));
        QCOMPARE(recording.format, format.toStdString());
        QCOMPARE(recording.ppg.signal.rateHz, 125.0);
        QCOMPARE(recording.ppg.signal.samples.size(), format.startsWith("PulseDB") ? 1250U : 500U);
        QCOMPARE(firstDifference(recording.ppg.signal.samples, fixturePpg), -1);
        VERIFY_NEAR(stored.firstValue, -40, 1e-12);
        QCOMPARE(recording.ecg ? recording.ecg->signal.rateHz : 0, ecgRateHz);
        if (!recording.ecg) return;
        QCOMPARE(
            firstDifference(recording.ecg->signal.samples, [&](auto i) { return fixtureEcg(i * 125 / ecgRateHz); }),
            -1);
    }

    void wfdbFormatsGivePhysicalValuesAndGaps() {
        for (const int format : {16, 24, 32, 80, 212, 508, 516, 524}) {
            const auto [recording, stored] = importOf(fixture(fmt::format("wfdb_{}.dat", format)));
            QCOMPARE(stored.samples, 500U);
            QCOMPARE(stored.missing, 10U);
            const auto expected = [](std::size_t i) { return i >= 200 && i < 210 ? NAN : fixturePpg(i) / 2; };
            QCOMPARE(firstDifference(recording.ppg.signal.samples, expected), -1);
            QCOMPARE(recording.ecg->name, "II");
            QCOMPARE(firstDifference(recording.ecg->signal.samples, [](auto i) { return fixtureEcg(i) / 2; }), -1);
        }
        const Recording frames = importOf(fixture("wfdb_frames.hea")).recording;
        QCOMPARE(frames.ecg->signal.rateHz, 250.0);
        QCOMPARE(firstDifference(frames.ecg->signal.samples, [](auto i) { return fixtureEcg(i / 2) / 2; }), -1);
        QCOMPARE(firstDifference(frames.ppg.signal.samples, [](auto i) { return fixturePpg(i) / 2; }), -1);
    }

    /// The wfdb package writes none of these, so the bytes of 1, -2 and 3 are worked out from signal(5).
    void rareWfdbFormats() {
        using namespace std::string_literals;
        const Scratch scratch;
        for (const auto& [format, bytes] : {std::pair("8", "\x00\xFD\x05"s),
                                            {"61", "\x00\x01\xFF\xFE\x00\x03"s},
                                            {"160", "\x01\x80\xFE\x7F\x03\x80"s},
                                            {"310", "\x02\x18\xFC\x07"s},
                                            {"311", "\x01\xF8\x3F\x00"s},
                                            {"16+2", "xx\x01\x00\xFE\xFF\x03\x00"s}}) {
            scratch.write("r.dat", bytes);
            const auto header = scratch.write("r.hea", fmt::format("r 1 100\nr.dat {} 1 10 0 1 0 0 PLETH\n", format));
            QCOMPARE(importOf(header).recording.ppg.signal.samples, (std::vector<float>{1, -2, 3}));
        }
    }

    void wfdbSegmentsAreJoinedByName() {
        const Recording recording = importOf(fixture("multi.hea")).recording;
        const auto ppg = [](std::size_t i) {
            return i < 200 ? fixturePpg(i) / 2 : (i < 300 ? NAN : fixturePpg(i) / 4);
        };
        QCOMPARE(recording.ppg.signal.samples.size(), 500U);
        QCOMPARE(firstDifference(recording.ppg.signal.samples, ppg), -1);
        QCOMPARE(
            firstDifference(recording.ecg->signal.samples, [](auto i) { return i < 200 ? fixtureEcg(i) / 2 : NAN; }),
            -1);
    }

    void discontinuousFilesKeepTheirTimes() {
        // Both have 2 s of signal, 3 s of nothing and 2 s of signal; the Vital case starts 2 s before its waves.
        for (const auto& [name, start] : {std::pair("gaps.edf", 0U), std::pair("case.vital", 250U)}) {
            const auto [recording, stored] = importOf(fixture(name));
            QCOMPARE(stored.samples, 500U);
            QCOMPARE(stored.missing, 0U);
            QCOMPARE(recording.ppg.signal.samples.size(), start + 875);
            const auto expected = [first = start](std::size_t i) {
                if (i < first || (i >= first + 250 && i < first + 625)) return NAN;
                return fixturePpg(i - first - (i < first + 250 ? 0 : 375));
            };
            QCOMPARE(firstDifference(recording.ppg.signal.samples, expected), -1);
            QCOMPARE(recording.ecg->signal.durationSeconds(), recording.ppg.signal.durationSeconds());
            VERIFY_CONTAINS(notesOf(recording), "Gaps in the times: 1, with 3 s");
        }
        const std::vector<float> pieces = importOf(fixture("case.vital")).recording.ppg.signal.samples;
        const std::vector<float> packed = importOf(fixture("packed.vital")).recording.ppg.signal.samples;
        QCOMPARE(firstDifference(pieces, [&](auto i) { return packed.at(i); }), -1);
        QCOMPARE(importOf(fixture("case.vital")).recording.ecg->name, "SNUADC/ECG_II");
    }

    void segmentsHaveTheirOwnSamplesAndSubjects() {
        for (const auto& [name, count, shift, subject] : {std::tuple("pulsedb_subject.mat", 3U, 2U, "p000160_0"),
                                                          {"pulsedb_single.mat", 1U, 0U, "p000160_1"},
                                                          {"pulsedb_subset.mat", 4U, 3U, "p000002_0"},
                                                          {"v7_structs.mat", 2U, 1U, "s1"},
                                                          {"segments_125Hz.npy", 50U, 37U * 49, ""}}) {
            if (needsMissingLibrary(name)) continue;
            ImportOptions options;
            options.segment = count - 1;
            const Recording recording = importOf(fixture(name), options).recording;
            QCOMPARE(recording.segmentCount, count);
            QCOMPARE(recording.subject, subject);
            QCOMPARE(firstDifference(recording.ppg.signal.samples, [by = shift](auto i) { return fixturePpg(i + by); }),
                     -1);
            options.segment = count;
            VERIFY_CONTAINS(importErrorOf(fixture(name), options), "--segment");
        }
        QCOMPARE(importOf(fixture("plus.edf")).recording.subject, "P017");
    }

    void linksOutOfAnHdf5FileAreNotFollowed() {
        QCOMPARE(joined(importOf(fixture("table.h5")).recording.channelNames),
                 "session/rows/bvp, session/rows/lead II");
    }

    void hdf5FiltersAndLayoutsAreReadOrNamed() {
        const Signal ppg = importOf(fixture("lzf.h5")).recording.ppg.signal;
        QCOMPARE(ppg.samples.size(), 500U);
        QCOMPARE(firstDifference(ppg.samples, fixturePpg), -1);
        VERIFY_CONTAINS(importErrorOf(fixture("lzf_short_chunk.h5")), "damaged");
        VERIFY_CONTAINS(importErrorOf(fixture("unknown_filter.h5")), "filter 32999");
        // Whether this one opens depends on the library's age.
        if (const QString error = importErrorOf(fixture("latest.h5")); !error.isEmpty()) {
            VERIFY_CONTAINS(error, "newer HDF5 library");
        } else {
            QCOMPARE(firstDifference(importOf(fixture("latest.h5")).recording.ppg.signal.samples, fixturePpg), -1);
        }
    }

    void anHdf5FileThatAnotherProgramHasLockedOpens() {
#ifdef Q_OS_UNIX
        const Scratch scratch;
        const auto path = scratch.write("a.mat", contentsOf(fixture("pulsedb_subject.mat")));
        QFile holder(path);
        QVERIFY(holder.open(QIODevice::ReadWrite) && flock(holder.handle(), LOCK_EX) == 0);
        QCOMPARE(firstDifference(importOf(path).recording.ppg.signal.samples, fixturePpg), -1);
        QCOMPARE(firstDifference(importOf(fixture("still_open.h5")).recording.ppg.signal.samples, fixturePpg), -1);
#else
        QSKIP("Needs flock().");
#endif
    }

    void everyReaderOpensAUnicodeFolder() {
        namespace fs = std::filesystem;
        const Scratch scratch;
        const fs::path folder = sourcePath("tests/data/formats");
        for (const fs::path& file : fs::recursive_directory_iterator(folder)) {
            if (is_regular_file(file)) scratch.write(unicodeName / file.lexically_relative(folder), contentsOf(file));
        }
        for (const char* name :
             {"plus.edf", "v5_matrix.mat", "v73.mat", "lzf.h5", "vector_125Hz.npy", "named.npz", "book.xlsx",
              "packed.vital", "multi.hea", "wfdb_516.hea", "devices/e4.zip", "devices/float.vhdr",
              "devices/streams.xdf", "devices/deflate.avro", "devices/compressed.acq"}) {
            if (needsMissingLibrary(name)) continue;
            const std::vector<float> expected = importOf(fixture(name)).recording.ppg.signal.samples;
            const std::vector<float> samples = importOf(scratch / unicodeName / name).recording.ppg.signal.samples;
            QCOMPARE(samples.size(), expected.size());
            QCOMPARE(firstDifference(samples, [&](std::size_t i) { return expected[i]; }), -1);
        }
    }

    void sheetsReadAsTables() {
        QCOMPARE(readTable(fixture("book.xlsx")), (TableRows{{"Name", "", "Age"}, {"Zoë \"Z\"; jr", "", "41"}}));
        QCOMPARE(readTable(fixture("book.xlsx"), "Data")[2][1], "2024-02-29 23:59:58");
        VERIFY_CONTAINS(errorOf([] { readTable(fixture("book.xlsx"), "None"); }), "About, Data");
    }

    void lyingHeadersAllocateNothing() {
        const Scratch scratch;
        const auto refusal = [&](const std::string& name, const std::string& bytes) {
            return importErrorOf(scratch.write(name, bytes));
        };
        const auto notes = [&](const std::string& name, const std::string& bytes) {
            return notesOf(importOf(scratch.write(name, bytes), atRate(125)).recording);
        };
        const std::string edf = contentsOf(fixture("plain.edf"));
        VERIFY_CONTAINS(notes("a.edf", std::string(edf).replace(236, 8, "99999999")), "4 of the 99999999 data records");
        VERIFY_CONTAINS(refusal("a.edf", std::string(edf).replace(252, 4, "9999")), "more than 4096 channels");
        VERIFY_CONTAINS(refusal("a.edf", std::string(edf).replace(244, 3, "one")), "\"record duration\" holds \"one\"");
        QCOMPARE(refusal("a.edf", std::string(edf).replace(236, 2, "-1")), "");
        VERIFY_CONTAINS(
            notes("a.npy", replaced(contentsOf(fixture("vector_125Hz.npy")), "(500,), }      ", "(500000000,), }")),
            "500 of the 500000000 rows");
        scratch.write("r.dat", "1234");
        VERIFY_CONTAINS(notes("r.hea", "r 1 125 1000\nr.dat 16 1 16 0 0 0 0 PLETH\n"), "2 of the 1000 frames");
        VERIFY_CONTAINS(notes("r.hea", "r 1 125 99999999999\nr.dat 16 1 16 0 0 0 0 PLETH\n"),
                        "2 of the 99999999999 frames");
        VERIFY_CONTAINS(refusal("r.hea", "r 1 125\n../r.dat 16 1 16 0 0 0 0 PLETH\n"), "not a valid WFDB header");
        VERIFY_CONTAINS(refusal("r.hea", "r 1 125\n/r.dat 16 1 16 0 0 0 0 PLETH\n"), "not a valid WFDB header");
        VERIFY_CONTAINS(refusal("r.hea", "r 1 125\ngone.dat 16 1 16 0 0 0 0 PLETH\n"),
                        "needs the signal file gone.dat");
        VERIFY_CONTAINS(refusal("r.hea", "r/1 1 125\nr 10\n"), "does not fit the record");

        std::string deep = "x";
        for (int level = 0; level < 40; ++level) deep += "/x";
        Hdf5Writer writer(scratch / "deep.h5");
        writer.write(deep, std::vector<float>(100));
        writer.commit();
        VERIFY_CONTAINS(importErrorOf(scratch / "deep.h5"), "nested more than 32");
    }

    void truncatedFilesAreNeverReadSilently() {
        const Scratch scratch;
        Random random(1);
        for (const char* name : {"plus.edf", "plus.bdf", "v5_matrix.mat", "v7_structs.mat", "v73.mat", "table.h5",
                                 "vector_125Hz.npy", "named.npz", "book.xlsx", "case.vital", "pulsedb_subset.mat"}) {
            const std::string bytes = contentsOf(fixture(name));
            for (int trial = 0; trial < 10; ++trial) {
                const auto path = scratch.write(name, bytes.substr(0, random.below(bytes.size())));
                if (const QString error = importErrorOf(path); !error.isEmpty()) {
                    VERIFY_CONTAINS(error, name);
                } else {
                    VERIFY_CONTAINS(notesOf(importOf(path).recording), "cut short");
                }
            }
        }
    }
};

P2EVQ_TEST(BinaryFormatsTest)
#include "binary_formats_test.moc"
