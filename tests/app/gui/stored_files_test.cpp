#include "core/audit/audit_file.h"
#include "core/base/hdf5_file.h"
#include "core/model/model_file.h"
#include "tests/app/gui/harness.h"
#include "widgets/recording/trace_view.h"

using namespace p2evq;
using namespace p2evq::test;

/// The files in tests/data/stored stand for what users have on their disks, so they are never written again.
class StoredFilesTest : public QObject {
    Q_OBJECT

    static void copyVersion1(const Scratch& scratch) {
        std::filesystem::copy(sourcePath("tests/data/stored/v1"), scratch.path(),
                              std::filesystem::copy_options::recursive);
    }

    static void compareResults(const std::filesystem::path& path, const std::filesystem::path& storedPath) {
        const Hdf5Reader now(path);
        const Hdf5Reader stored(storedPath);
        for (const char* attribute : {"format", "model_id", "recipe", "ppg_channel"})
            QVERIFY2(now.text("/", attribute) == stored.text("/", attribute).value(), attribute);
        // An embedding counts samples above a level, so another processor's rounding can move it by a few samples.
        for (const auto& [name, tolerance] : {std::pair("beats/time_s", 1e-4),
                                              {"beats/token", 0.0},
                                              {"beats/quality", 1e-3},
                                              {"pseudo_ecg", 1e-3},
                                              {"windows/start_s", 0.0},
                                              {"windows/ppg_embedding", 5e-3},
                                              {"windows/ecg_embedding", 5e-3}}) {
            const std::vector<double> values = now.read<double>(name);
            const std::vector<double> expected = stored.read<double>(name);
            const auto same = [limit = tolerance](double a, double b) {
                return std::isnan(a) ? std::isnan(b) : std::abs(a - b) <= limit;
            };
            QVERIFY2(!expected.empty() && std::ranges::equal(values, expected, same), name);
        }
    }

private slots:
    void aModelAndItsAuditGiveTheirResults() {
        const Scratch scratch;
        copyVersion1(scratch);
        const Audit audit = readAudit(*openModel(scratch / "model.h5"));
        QVERIFY(audit == Audit({{{4, {Verdict::Exclude}}, {5, {Verdict::Doubtful, "A note on a code"}}},
                                {{241, {Verdict::Exclude}}}}));
        QCOMPARE(runCli({"infer", scratch / "model.h5", scratch / "simulated.csv", "-o", scratch / "now.h5"}).exitCode,
                 0);
        compareResults(scratch / "now.h5", scratch / "infer_result.h5");
    }

    void aCaseOpensWithItsEditsAndNotes() {
        const Scratch scratch;
        copyVersion1(scratch);
        GuiHarness window;
        window.workspace().openFile(scratch / "case.p2case");
        QVERIFY(window.settle() && window.document().analysis());
        QCOMPARE(window.errorText(), "");
        const std::vector<CaseNote>& notes = window.findChild<TraceView*>()->session().scene().work.notes;
        QCOMPARE(notes.size(), 2U);
        QCOMPARE(notes[0].text, "Ärztin 心: \"a span\"");
        QVERIFY(notes[1].onBeat());

        const AnswerFileDialog answer(scratch / "now.h5");
        window.press(Qt::Key_E, Qt::ControlModifier);
        QVERIFY(window.settle());
        compareResults(scratch / "now.h5", scratch / "case_result.h5");
    }
};

P2EVQ_TEST(StoredFilesTest)
#include "stored_files_test.moc"
