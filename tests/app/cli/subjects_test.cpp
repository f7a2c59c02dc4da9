#include "core/cases/inspection.h"
#include "tests/support/cohort.h"
#include "tests/support/small_model.h"

using namespace p2evq;
using namespace p2evq::test;

/// One person is one subject, from training to scoring.
class SubjectsTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    std::filesystem::path cohort_;
    std::filesystem::path model_ = scratch_ / "m.h5";
    CliResult trained_;

    /// Scores copies of two recordings, so that only their ids can give them away.
    CliResult fidelityOf(const std::filesystem::path& model, const std::string& firstId) const {
        const auto table = scratch_.write("test.csv", "record,subject\nx," + firstId + "\ny,stranger\n");
        return runCli({"fidelity", model, scratch_ / "test", "--subject-table", table, "--held-out"});
    }

private slots:
    void initTestCase() {
        cohort_ = writeCohort(scratch_, 10);
        CliWords command{"train",    "--recipe", "matched", "--codes", "8",
                         "--epochs", "200",      "-o",      model_,    "--subject-table"};
        command.push_back(scratch_.write(
            "subjects.csv", "record,subject\na,s01182\nB,p001182_0\nZo\u00eb,Zo\u00eb\nd,ZOE\u0308.\ntypo,other\n"));
        std::uint64_t seed = 300;
        for (const std::string name : {"a", "b", "Zoe\u0308", "d"}) {
            command.push_back(writeSimulatedCsv(scratch_, name + ".csv", {.seed = ++seed, .durationSeconds = 60}));
        }
        trained_ = runCli(command);
        QVERIFY2(trained_.exitCode == 0, qPrintable(trained_.err));
        for (const std::string name : {"x", "y"}) {
            writeSimulatedCsv(scratch_, "test/" + name + ".csv", {.seed = ++seed, .durationSeconds = 30});
        }
    }

    void trainingJoinsSpellingsAndSaysSo() {
        QCOMPARE(openModel(model_)->info().subjects, (std::vector<std::string>{"Zo\u00eb", "s01182"}));
        VERIFY_CONTAINS(trained_.err, "\"s01182\" and \"p001182_0\" are taken for one person");
        VERIFY_CONTAINS(trained_.err, "match no file: 1 (typo)");
    }

    void heldOutLeavesOutEverySpelling() {
        for (const char* id : {"p001182", "p001182_0", "zo\u00cb"})
            VERIFY_CONTAINS(fidelityOf(model_, id).out, "training subjects: 1; unusable");
        VERIFY_CONTAINS(fidelityOf(model_, "p001182_1").out, "training subjects: 0; unusable");
    }

    void probesLeaveOutEverySpelling() {
        std::string labels = contentsOf(cohort_.string() + "/labels.csv");
        labels.replace(labels.find(",p0,"), 4, ",p001182,");
        const auto table = scratch_.write("cohort/renamed.csv", labels);
        VERIFY_CONTAINS(runCli({"probe", model_, table, "--task", "custom", "--folds", "2", "--draws", "100"}).err,
                        "in the model's memory: 1.");
    }

    void removingAPersonTakesAnySpelling() {
        QCOMPARE(runCli({"curate", model_, "-o", scratch_ / "less.h5", "--remove-subject", "p001182"}).exitCode, 0);
        QCOMPARE(openModel(scratch_ / "less.h5")->info().subjects, std::vector<std::string>{"Zo\u00eb"});
    }

    void aSharedModelSaysThatItRecognisesNobody() {
        const auto shared = scratch_ / "shared.h5";
        VERIFY_CONTAINS(runCli({"curate", model_, "-o", shared, "--share"}).err, "cannot recognise its subjects");
        const CliResult result = fidelityOf(shared, "subject-1");
        VERIFY_CONTAINS(result.err, "cannot recognise its subjects");
        VERIFY_CONTAINS(result.out, "recordings: 2;");
        VERIFY_CONTAINS(result.out, "training subjects: unknown");
        QVERIFY(!result.out.contains("training subjects: 0"));
        const CliResult probed =
            runCli({"probe", shared, cohort_, "--task", "custom", "--folds", "2", "--draws", "100"});
        VERIFY_CONTAINS(probed.err, "cannot recognise its subjects");
        VERIFY_CONTAINS(probed.out, "subjects in the memory: unknown");
        QVERIFY(!fidelityOf(smallModelPath(), "subject-1").err.contains("cannot recognise"));
    }
};

P2EVQ_TEST(SubjectsTest)
#include "subjects_test.moc"
