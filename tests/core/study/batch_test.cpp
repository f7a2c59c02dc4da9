#include "core/study/batch.h"

#include "core/base/hdf5_file.h"
#include "core/base/parallel.h"
#include "core/cases/export.h"
#include "core/formats/table.h"
#include "core/study/study_files.h"
#include "tests/support/platform.h"
#include "tests/support/simulated_files.h"
#include "tests/support/small_model.h"

using namespace p2evq;
using namespace p2evq::test;

namespace {

namespace fs = std::filesystem;
using NamedRow = std::map<std::string, std::string>;

std::vector<NamedRow> namedRowsOf(const fs::path& path) {
    const TableRows table = readTable(path);
    std::vector<NamedRow> rows(table.size() - 1);
    for (std::size_t row = 1; row < table.size(); ++row) {
        for (std::size_t column = 0; column < table[0].size(); ++column)
            rows[row - 1][table[0][column]] = table[row].at(column);
    }
    return rows;
}

/// A scratch folder with recordings in `in`, and a batch of them into `out`.
struct BatchFixture {
    Scratch scratch;
    ModelPtr model = smallModel();
    BatchOptions options{{.corpus = {{scratch / "in"}, {}, {}, {}}, .retrieval = model->defaultRetrieval()},
                         scratch / "out"};

    fs::path add(const std::string& name, std::uint64_t seed, double bpm = 70) const {
        return writeSimulatedCsv(
            scratch, "in/" + name,
            {.seed = 7000 + seed, .durationSeconds = 20, .heartRateBpm = bpm, .rhythm = Rhythm::Sinus, .noise = 0.01});
    }
    /// "analysed unchanged failed"
    QString run() const {
        Progress progress;
        const BatchResult result = runBatch(model, options, progress);
        return QString("%1 %2 %3").arg(result.analysed).arg(result.unchanged).arg(result.failed);
    }
    std::vector<NamedRow> rows(const char* name = summaryFileName) const { return namedRowsOf(options.folder / name); }
};

}  // namespace

class BatchTest : public QObject {
    Q_OBJECT

private slots:
    void resultsAreThoseOfOneExportAndTheRowsFitThem() {
        BatchFixture batch;
        batch.model = smallModel("rhythm");
        batch.options.survey.retrieval = batch.model->defaultRetrieval();
        batch.options.embeddings = true;
        const fs::path slow = batch.add("a.csv", 1, 55);
        batch.add("b.csv", 2, 105);
        QCOMPARE(batch.run(), "2 0 0");

        Progress progress;
        const Recording recording = openRecording(slow, {}, progress);
        exportAnalysis(batch.scratch / "one.h5", *batch.model, recording,
                       analyse(*batch.model, recording, batch.model->defaultRetrieval(), progress), progress);
        QVERIFY(contentsOf(batch.scratch / "one.h5") == contentsOf(batch.scratch / "out/a.h5"));

        const std::vector<NamedRow> rows = batch.rows();
        const auto number = [&](std::size_t row, const std::string& column) {
            return std::stod(rows.at(row).at(column));
        };
        QCOMPARE(rows[0].at("file"), slow.generic_string());
        QCOMPARE(rows[0].at("result") + rows[0].at("subject") + rows[0].at("error"), "a.h5a");
        QCOMPARE(rows[0].at("simulated") + rows[0].at("seen_in_training") + rows[0].at("ecg_channel"), "10ECG");
        VERIFY_NEAR(number(0, "duration_s"), 20, 0.01);
        VERIFY_NEAR(number(0, "pulse_rate_bpm"), 55, 3);
        VERIFY_NEAR(number(1, "pulse_rate_bpm"), 105, 4);
        VERIFY_AT_LEAST(number(0, "usable_share"), 0.85);

        const Hdf5Reader result(batch.scratch / "one.h5");
        QCOMPARE(number(0, "beats"), result.shape("beats/token")[0]);
        int known = 0;
        for (const Finding finding : allFindings) {
            const std::string name = nameOf(finding);
            std::vector<float> shares = result.read<float>("beats/evidence/" + name);
            std::erase_if(shares, [](float share) { return std::isnan(share); });
            QCOMPARE(rows[0].at("evidence_" + name).empty(), shares.empty());
            if (shares.empty()) continue;
            ++known;
            VERIFY_NEAR(number(0, "evidence_" + name), std::reduce(shares.begin(), shares.end(), 0.0) / shares.size(),
                        1e-5);
        }
        QVERIFY(known > 0);
        const NamedRow pooled = batch.rows(embeddingsFileName).at(0);
        const Matrix ecg = result.readMatrix("windows/ecg_embedding");
        VERIFY_NEAR(std::stod(pooled.at("ppg_3")), result.readMatrix("windows/ppg_embedding").col(3).mean(), 1e-5);
        VERIFY_NEAR(std::stod(pooled.at("ecg_" + std::to_string(ecg.cols() - 1))), ecg.rightCols(1).mean(), 1e-5);

        batch.options.format = "csv";
        QCOMPARE(batch.run(), "2 0 0");
        QCOMPARE(batch.rows(embeddingsFileName).at(0).at("ecg_5"), pooled.at("ecg_5"));
    }

    void whatIsUnknownStaysBlank() {
        BatchFixture batch;
        batch.model = openModel(sourcePath("tests/data/stored/v1/model.h5"));
        batch.add("a.csv", 1);
        std::string flat = "time_s,PPG\n";
        for (int i = 0; i < 2000; ++i) flat += csvNumber(i / 100.0) + ",5\n";
        batch.scratch.write("in/flat.csv", flat);
        QCOMPARE(batch.run(), "2 0 0");
        const std::vector<NamedRow> rows = batch.rows();
        QCOMPARE(rows[0].at("evidence_irregular_no_p") + rows[0].at("base_rate_ectopic"), "");
        QVERIFY(!rows[0].at("agreement_r").empty() && !rows[0].at("far_share").empty());
        QCOMPARE(rows[1].at("usable_share"), "0");
        QCOMPARE(rows[1].at("pulse_rate_bpm") + rows[1].at("far_share") + rows[1].at("agreement_r"), "");
        QVERIFY(rows[1].at("import_notes").find("flat") != std::string::npos);
    }

    void aBadFileCostsOnlyItsRowAndIsTriedAgain() {
        if (onWindows) QSKIP("Needs a symbolic link.");
        const BatchFixture batch;
        batch.scratch.write("in/a.edf", "");
        batch.add("b.csv", 1);
        fs::create_symlink("nowhere", batch.scratch / "in/c.csv");
        QCOMPARE(batch.run(), "1 0 2");
        const std::vector<NamedRow> rows = batch.rows();
        QVERIFY(rows.at(0).at("error").find("is empty") != std::string::npos);
        QCOMPARE(rows[0].at("result") + rows[0].at("beats") + rows[1].at("error"), "");
        QVERIFY(rows.at(2).at("error").find("does not exist") != std::string::npos);
        QCOMPARE(batch.run(), "0 1 2");
    }

    void onlyWhatChangedIsRedone() {
        BatchFixture batch;
        const fs::path first = batch.add("a.csv", 1);
        batch.add("b.csv", 2);
        QCOMPARE(batch.run(), "2 0 0");
        const std::string table = contentsOf(batch.options.folder / summaryFileName);
        batch.add("a.csv", 1);
        QCOMPARE(batch.run(), "0 2 0");
        QCOMPARE(contentsOf(batch.options.folder / summaryFileName), table);

        // One digit, with the size and the time as they were.
        const fs::file_time_type time = fs::last_write_time(first);
        std::string text = contentsOf(first);
        char& digit = text[text.find_last_of("0123456789")];
        digit = digit == '1' ? '2' : '1';
        fs::last_write_time(batch.scratch.write("in/a.csv", text), time);
        QCOMPARE(batch.run(), "1 1 0");
        fs::remove(batch.scratch / "out/b.h5");
        QCOMPARE(batch.run(), "1 1 0");
        fs::resize_file(batch.scratch / "out/b.h5", 100);
        QCOMPARE(batch.run(), "1 1 0");
        fs::resize_file(recordOfResult(batch.scratch / "out/a.h5"), 100);
        QCOMPARE(batch.run(), "1 1 0");

        SurveyOptions& survey = batch.options.survey;
        const std::vector<std::function<void()>> changes{
            [&] { survey.retrieval.candidates = 7; }, [&] { survey.retrieval.excluded.codes = {1}; },
            [&] { survey.retrieval.excluded.patches = {1}; }, [&] { survey.corpus.import.ecgChannel = "none"; },
            [&] { batch.model = smallModel("rhythm"); }};
        for (const auto& change : changes) {
            change();
            QCOMPARE(batch.run(), "2 0 0");
        }
        survey.corpus.subjectTable = batch.scratch.write("in/who.csv", "record,subject\na,Ann\n");
        QCOMPARE(batch.run(), "0 1 1");
        QCOMPARE(batch.rows()[0].at("subject"), "Ann");
        QVERIFY(batch.rows()[1].at("error").find("not in the subject table") != std::string::npos);
    }

    void aChangedCompanionCounts() {
        const BatchFixture batch;
        batch.scratch.write("in/r.hea", "r 1 125 2000\nwaves.dat 16 200 16 0 0 0 0 PLETH\n");
        batch.scratch.write("in/waves.dat", std::string(4000, 'a'));
        QCOMPARE(batch.run(), "1 0 0");
        QCOMPARE(batch.run(), "0 1 0");
        batch.scratch.write("in/waves.dat", std::string(4000, 'b'));
        QCOMPARE(batch.run(), "1 0 0");
    }

    void aCancelledRunLosesNothingFinished() {
        class StopAfterTwo : public Progress {
            void onFraction(double fraction) override {
                if (fraction >= 0.5 && fraction < 1) cancel();
            }
        };
        const BatchFixture batch;
        for (int i = 0; i < 4; ++i) batch.add(std::to_string(i) + ".csv", i);
        StopAfterTwo progress;
        setThreadLimit(1);
        QVERIFY_THROWS_EXCEPTION(Cancelled, runBatch(batch.model, batch.options, progress));
        setThreadLimit(0);
        // As a kill in the middle of a write leaves it.
        batch.scratch.write(claimOfResult(batch.scratch / "out/2.h5"), "");
        const fs::path abandoned = batch.scratch.write("out/.2.h5.0123abcd.part", "half");
        QCOMPARE(batch.run(), "2 2 0");
        QVERIFY(!fs::exists(abandoned));
    }

    void namesNeverCollide() {
        const Paths files{"/d/x/a.csv",          "/d/y/a.csv",     "/d/b.csv",   "/d/B.edf",
                          "/d/b.csv.gz",         "/d/c d.txt",     "/d/c_d.txt", "/d/e.1.edf",
                          "/d/e.1.segment1.edf", "/d/summary.edf", "/d/f.csv",   "/d/f.csv.segment1"};
        for (const char* ending : {".h5", ".csv", ".hea"}) {
            std::set<QString> written{summaryFileName};
            for (const fs::path& name : resultNames(files, files, ending)) {
                for (const std::size_t segment : {0, 1}) {
                    for (const fs::path& file : filesOfExport(resultOfSegment(name, segment))) {
                        QVERIFY2(file.empty() || written.insert(QString(file.string().c_str()).toLower()).second,
                                 file.string().c_str());
                    }
                }
            }
        }
        const Paths names = resultNames(files, files, ".h5");
        QCOMPARE(names[0], "x/a.h5");
        QCOMPARE(names[2], "b.csv.h5");
        QCOMPARE(names[7], "e.1.h5");
    }

    void itsOwnOutputsAreNoRecordings() {
        BatchFixture batch;
        fs::rename(batch.add("a.csv", 1), batch.scratch / "in/a.txt");
        batch.options.embeddings = true;
        for (const char* folder : {"in", "in/out"}) {
            for (const char* format : {"h5", "csv", "edf", "hea"}) {
                batch.options.folder = batch.scratch / folder;
                batch.options.format = format;
                QCOMPARE(batch.run(), "1 0 0");
                QCOMPARE(batch.run(), "0 1 0");
            }
        }
        fs::remove(batch.scratch / "in/out/a.hea");
        QCOMPARE(batch.run(), "1 0 0");
    }

    void noOutputReplacesAnInput() {
        BatchFixture batch;
        const fs::path input = batch.add("a.csv", 1);
        const std::string before = contentsOf(input);
        fs::create_directory(batch.options.folder);
        batch.options.embeddings = true;
        for (const char* name : {"a.h5", summaryFileName, embeddingsFileName}) {
            for (const bool hard : {false, true}) {
                const fs::path link = batch.options.folder / name;
                hard || onWindows ? fs::create_hard_link(input, link) : fs::create_symlink(input, link);
                VERIFY_CONTAINS(errorOf([&] { batch.run(); }), "is the input");
                fs::remove(link);
            }
        }
        batch.options.folder = input.parent_path();
        batch.options.format = "csv";
        VERIFY_CONTAINS(errorOf([&] { batch.run(); }), "is the input");
        QCOMPARE(contentsOf(input), before);
    }

    void everySegmentGetsARow() {
        BatchFixture batch;
        std::string text = "time_s,PPG\n";
        for (int day = 0; day < 3; ++day) {
            const Signal ppg = simulate({.durationSeconds = 20, .heartRateBpm = 60 + 20 * day, .rhythm = Rhythm::Sinus})
                                   .recording.ppg.signal;
            for (std::size_t i = 0; i < ppg.samples.size(); ++i)
                text += csvNumber(2 * 86400 * day + i / ppg.rateHz) + ',' + csvNumber(ppg.samples[i]) + '\n';
        }
        batch.scratch.write("in/days.csv", text);
        QCOMPARE(batch.run(), "3 0 0");
        const std::vector<NamedRow> rows = batch.rows();
        for (int day = 0; day < 3; ++day) VERIFY_NEAR(std::stod(rows.at(day).at("pulse_rate_bpm")), 60 + 20 * day, 4);
        QCOMPARE(rows[2].at("result"), "days.segment2.h5");
        fs::remove(batch.scratch / "out/days.segment1.h5");
        QCOMPARE(batch.run(), "1 2 0");
    }

    void shardsAddUpToTheWhole() {
        BatchFixture batch;
        for (int i = 0; i < 3; ++i) batch.add(std::to_string(i) + ".csv", i);
        batch.scratch.write("in/3.edf", "");
        QCOMPARE(batch.run(), "3 0 1");
        const std::string whole = contentsOf(batch.options.folder / summaryFileName);
        batch.options.folder = batch.scratch / "shared";
        batch.options.survey.shard = {1, 2};
        QCOMPARE(batch.run(), "1 0 1");
        QCOMPARE(batch.rows().size(), 2U);
        batch.options.survey.shard = {0, 2};
        QCOMPARE(batch.run(), "2 0 0");
        QCOMPARE(contentsOf(batch.options.folder / summaryFileName), whole);
        batch.options.survey.shard = {};
        QCOMPARE(batch.run(), "0 3 1");
    }
};

P2EVQ_TEST(BatchTest)
#include "batch_test.moc"
