#include "core/base/hdf5_file.h"
#include "tests/support/simulated_files.h"
#include "tests/support/small_model.h"

using namespace p2evq;
using namespace p2evq::test;

class EnrolCommandTest : public QObject {
    Q_OBJECT

private slots:
    void aPersonEnrolledWithOneModelServesAnother() {
        const Scratch scratch;
        const auto recording = writeSimulatedCsv(scratch, "a.csv", {.seed = 11, .rhythm = Rhythm::Sinus});
        const auto person = scratch / "a.p2person";
        const CliResult enrolled =
            runCli({"enrol", smallModelPath("paper"), recording, "--from", "5", "--to", "25", "-o", person});
        QVERIFY2(enrolled.exitCode == 0, qPrintable(enrolled.err));
        const CliResult inferred =
            runCli({"infer", smallModelPath(), recording, "--person", person, "-o", scratch / "a.h5"});
        VERIFY_CONTAINS(inferred.err, "5 s to 25 s of this recording");
        const Hdf5Reader file(scratch / "a.h5");
        const std::vector<float> shares = file.read<float>("beats/personal_share");
        QCOMPARE(shares.size(), file.shape("beats/token").at(0));
        VERIFY_AT_LEAST(std::ranges::count(shares, 1.0F), 0.8 * static_cast<double>(shares.size()));
    }

    void fidelityEnrolsEachRecordingsStart() {
        const Scratch scratch;
        const auto recording = writeSimulatedCsv(scratch, "a.csv", {.seed = 11, .rhythm = Rhythm::Sinus});
        const CliResult result =
            runCli({"fidelity", smallModelPath(), recording, "--enrol", "15", "--enrol-ecg-alone"});
        for (const char* part : {"first 15 s of the ECG alone", "median beat", "Scored from 30 s on", "1 of 1"})
            VERIFY_CONTAINS(result.out, part);
        QCOMPARE(runCli({"fidelity", smallModelPath(), recording, "--score-from", "15"}).exitCode, 2);
    }

    void badInputLeavesNoFile() {
        const Scratch scratch;
        const auto recording = writeSimulatedCsv(scratch, "a.csv", {.seed = 11});
        const auto enrolWith = [&](const char* flag, const char* value) {
            return runCli(
                {"enrol", smallModelPath(), recording, "--from", "9", flag, value, "-o", scratch / "a.p2person"});
        };
        QCOMPARE(enrolWith("--to", "3").exitCode, 2);
        VERIFY_CONTAINS(enrolWith("--to", "11").err, "Too few clean heartbeats");
        QCOMPARE(enrolWith("--ecg-channel", "none").exitCode, 1);
        QVERIFY(!std::filesystem::exists(scratch / "a.p2person"));
    }
};

P2EVQ_TEST(EnrolCommandTest)
#include "enrol_test.moc"
