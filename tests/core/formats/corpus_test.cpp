#include "core/formats/corpus.h"

#include "core/base/hdf5_file.h"
#include "tests/core/formats/fixtures.h"

using namespace p2evq;
using namespace p2evq::test;

class CorpusTest : public QObject {
    Q_OBJECT

    /// "name:subject" for each recording, and then "!reason" for each skipped file.
    static QStringList outcomeOf(const CorpusOptions& options) {
        QStringList lines;
        Progress progress;
        const auto visit = [&](const Recording& recording) {
            lines << QString::fromStdString(recording.name + ":" + recording.subject);
        };
        for (const SkippedFile& file : forEachPairedRecording(options, visit, progress))
            lines << "!" + QString::fromStdString(file.reason.english());
        return lines;
    }

private slots:
    void partsOfARecordAreNoRecordings() {
        const Scratch scratch;
        for (const char* name :
             {"multi.hea", "multi_layout.hea", "multi_1.hea", "multi_1.dat", "multi_2.hea", "multi_2.dat", "v4.mat"}) {
            scratch.write(name, contentsOf(fixture(name)));
        }
        scratch.write("a.hea", "a 1 125\na.mat 16+24\n");
        for (const char* name : {"a.mat", "README.txt", "._v4.mat", ".git/x.csv", "notes.pdf"})
            scratch.write(name, "x");
        Progress progress;
        const std::vector expected = {scratch / "a.hea", scratch / "multi.hea", scratch / "v4.mat"};
        QCOMPARE(listRecordings({scratch.path(), scratch / "a.mat", scratch / "v4.mat"}, progress), expected);
        VERIFY_CONTAINS(errorOf([&] { listRecordings({scratch / "none"}, progress); }), "does not exist");
    }

    void everyFileThatIsReadIsListed() {
        const Scratch scratch;
        CorpusOptions options;
        options.paths = {scratch.path()};
        options.subjectTable = scratch.write("who.tab", "x");
        std::vector read = {options.subjectTable, scratch.write("b.csv", "1"), scratch.write("b.json", "{}"),
                            scratch.write("broken.hea", "broken 2\nc.dat ?\n"), scratch.write("c.dat", "x")};
        for (const char* name : {"multi.hea", "multi_layout.hea", "multi_1.hea", "multi_1.dat", "multi_2.hea",
                                 "multi_2.dat", "plain.edf"}) {
            read.push_back(scratch.write(name, contentsOf(fixture(name))));
        }
        const auto unread = scratch.write("plain.json", "{}");
        Progress progress;
        const auto files = filesOfCorpus(options, progress);
        for (const auto& file : read) QVERIFY2(std::ranges::count(files, file) > 0, file.string().c_str());
        QCOMPARE(std::ranges::count(files, unread), 0);
        QCOMPARE(filesOfRecording(scratch / "multi_1.dat")[0], scratch / "multi_1.hea");
        QCOMPARE(filesOfRecording(scratch / "multi")[0], scratch / "multi.hea");
    }

    void subjectsComeFromTheTableThePatternTheFileOrItsName() {
        const Scratch scratch;
        scratch.write("id7/a.edf", contentsOf(fixture("plain.edf")));
        scratch.write("id8/b.edf", contentsOf(fixture("plus.edf")));
        CorpusOptions options;
        options.paths = {scratch.path()};
        QCOMPARE(outcomeOf(options), (QStringList{"a:a", "b:P017"}));
        options.subjectPattern = "/id(\\d+)/";
        QCOMPARE(outcomeOf(options), (QStringList{"a:7", "b:8"}));
        options.subjectTable = scratch.write("who.csv", "Subject ID;File\nAnn;id8\\b.edf\n");
        QCOMPARE(outcomeOf(options), (QStringList{"a:7", "b:Ann"}));
        options.subjectPattern.clear();
        VERIFY_CONTAINS(outcomeOf(options).last(), "a.edf is not in the subject table");
        options.subjectPattern = "(";
        VERIFY_CONTAINS(errorOf([&] { outcomeOf(options); }), "not a valid regular expression");
    }

    void filesOfOneNameInTwoFoldersAreTwoSubjects() {
        const Scratch scratch;
        for (const char* name : {"ann/night.edf", "bob/night.edf"})
            scratch.write(name, contentsOf(fixture("plain.edf")));
        CorpusOptions options;
        options.paths = {scratch.path()};
        QCOMPARE(outcomeOf(options), (QStringList{"night:ann/night", "night:bob/night"}));
    }

    void unusableFilesAreListedWithTheirReasons() {
        const Scratch scratch;
        scratch.write("a.edf", contentsOf(fixture("plus.edf")).substr(0, 1100));
        scratch.write("b_125Hz.npy", contentsOf(fixture("segments_125Hz.npy")));
        scratch.write("c.mat", contentsOf(fixture("pulsedb_subset.mat")));
        CorpusOptions options;
        options.paths = {scratch.path()};
        const QStringList outcome = outcomeOf(options);
        QCOMPARE(outcome.first(4), (QStringList{"c:p000001_1", "c:p000001_1", "c:p000002_0", "c:p000002_0"}));
        QCOMPARE(outcome.size(), 6);
        VERIFY_CONTAINS(outcome[4], "a.edf is truncated");
        VERIFY_CONTAINS(outcome[5], "b_125Hz.npy has no ECG");
    }

    void aLargeSubsetStreamsInOrderAndCancels() {
        constexpr std::size_t segments = 500;
        const Scratch scratch;
        std::vector<float> values(1250 * 3 * segments);
        for (std::size_t i = 0; i < values.size(); ++i) values[i] = static_cast<float>(i);
        Hdf5Writer writer(scratch / "subset.mat");
        writer.create<float>("Subset/Signals", {1250, 3, segments});
        writer.writeRows("Subset/Signals", 0, 1250, values.data());
        writer.commit();

        CorpusOptions options;
        options.paths = {scratch.path()};
        Progress progress;
        std::size_t next = 0;
        const auto check = [&](const Recording& recording) {
            QCOMPARE(recording.segment, next++);
            for (const std::size_t i : {0, 1, 700, 1249}) {
                QVERIFY(recording.ecg->signal.samples[i] == values[i * 3 * segments + recording.segment]);
                QVERIFY(recording.ppg.signal.samples[i] == values[(i * 3 + 1) * segments + recording.segment]);
            }
        };
        QVERIFY(forEachPairedRecording(options, check, progress).empty());
        QCOMPARE(next, segments);
        QVERIFY_THROWS_EXCEPTION(
            Cancelled, forEachPairedRecording(options, [&](const Recording&) { progress.cancel(); }, progress));
    }
};

P2EVQ_TEST(CorpusTest)
#include "corpus_test.moc"
