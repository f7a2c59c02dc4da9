#include <QRegularExpression>

#include "core/audit/audit_file.h"
#include "core/base/hdf5_file.h"
#include "tests/support/cohort.h"
#include "tests/support/platform.h"
#include "tests/support/small_model.h"

using namespace p2evq;
using namespace p2evq::test;

namespace {

/// A command line, one of its output flags, and files that the job reads. Names are relative to the test's folder.
struct GuardedOutput {
    QString line;
    QString flag;
    QStringList inputs;
};

QList<GuardedOutput> guardedOutputs() {
    const QStringList model{"m.h5", "m.h5.audit.json", "weights.pt"};
    const QStringList record{"data/r.hea", "data/waves.dat"};
    const QStringList corpus = record + QStringList{"data/deep/a.csv", "bids/x_physio.json", "subjects.csv"};
    const QString corpusFlags = " data bids/x_physio.tsv --subject-table subjects.csv";
    QList<GuardedOutput> table{
        {"train --ppg-encoder papagei-s --ppg-weights weights.pt" + corpusFlags, "--output",
         corpus + QStringList{"weights.pt"}},
        {"train data/r.hea", "--output", record},
        {"infer m.h5 data/r", "--output", model + record},
        {"infer m.h5 data/r --person p.p2person", "--output", {"p.p2person"}},
        {"enrol m.h5 data/deep/a.csv data/r", "--output", model + record + QStringList{"data/deep/a.csv"}},
        {"batch m.h5" + corpusFlags, "--output", model + corpus},
        {"audit m.h5 --recording data/r.hea", "--output", model + record},
        {"curate m.h5", "--output", model},
        {"encode arrays.h5 --dataset x --encoder chronos --weights t5",
         "--output",
         {"arrays.h5", "t5/model.safetensors", "t5/config.json"}},
        {"fidelity m.h5" + corpusFlags, "--output", model + corpus},
        {"efficiency m.h5" + corpusFlags, "--output", model + corpus},
        {"runs old", "--output", {"home/runs/old.jsonl"}},
        {"probe m.h5 labels.csv --task custom --baseline chronos=t5", "--save-probe", {"labels.csv", "t5/config.json"}},
        {"probe m.h5 bp --task ppg-bp", "--predictions", {"bp/PPG-BP dataset.csv", "bp/0_subject/2_1.txt"}},
    };
    for (const QString command : {"probe", "controls", "candidates"}) {
        for (const char* flag : {"--output", "--predictions"}) {
            table.append({command + " m.h5 labels.csv --task custom --split split.csv", flag,
                          model + record + QStringList{"labels.csv", "split.csv", "data/deep/a.csv"}});
        }
    }
    return table;
}

/// Flags whose value is text, and is not a file that the command writes. `download --output` names a folder, in which
/// only checked files get the publisher's names.
const char* const notOutputs =
    "--channel --ecg-channel --subject-pattern --subject-table --ppg-weights --ecg-weights --weights --find-weights "
    "--recording --remove-subject --dataset --offsets --positive --split --baseline --from --keep --mirror --proxy "
    "--person --trust download--output";

}  // namespace

class OutputGuardTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    std::filesystem::path startFolder_ = std::filesystem::current_path();

    static CliResult run(const QString& line, const CliWords& more = {}) {
        CliWords arguments;
        for (const QString& word : line.split(' ')) arguments.push_back(word.toStdString());
        arguments.insert(arguments.end(), more.begin(), more.end());
        return runCli(arguments);
    }
    static QStringList captures(const QString& pattern, const QString& text) {
        QStringList found;
        for (const auto& match : QRegularExpression("(?m)" + pattern).globalMatch(text)) found << match.captured(1);
        return found;
    }

private slots:
    void initTestCase() {
        const ModelPtr plain = smallModel();
        ModelInfo info = plain->info();
        info.ecgEncoder = {"ecgfounder", scratch_.write("weights.pt", "weights"), std::string(64, 'a'), 1, {}};
        Progress progress;
        saveModel(scratch_ / "m.h5", info, plain->codebook(), plain->memory(), progress);
        updateAudit(*openModel(scratch_ / "m.h5"), [](Audit& audit) { audit.codes[0].note = "A note"; });
        scratch_.write("data/r.hea", "r 2 125 2\nwaves.dat 16 200 16 0 0 0 0 PLETH\nwaves.dat 16 200 16 0 0 0 0 II\n");
        scratch_.write("bids/x_physio.json", "{\"SamplingFrequency\": 125, \"Columns\": [\"cardiac\"]}");
        scratch_.write("subjects.csv", "record,subject\nr,1\na,2\n");
        scratch_.write("labels.csv", "file,subject,label\ndata/r.hea,1,1\ndata/deep/a.csv,2,\n");
        scratch_.write("bp/PPG-BP dataset.csv", "subject_ID,Hypertension\n2,Normal\n");
        for (const char* name :
             {"p.p2person", "data/waves.dat", "data/deep/a.csv", "bids/x_physio.tsv", "split.csv",
              "t5/model.safetensors", "t5/config.json", "home/runs/old.jsonl", "bp/0_subject/2_1.txt"}) {
            scratch_.write(name, "1\n2\n3\n4\n");
        }
        Hdf5Writer arrays(scratch_ / "arrays.h5");
        arrays.writeMatrix("x", Matrix::Zero(2, 125));
        arrays.commit();
        qputenv("P2EVQ_HOME", (scratch_ / "home").string().c_str());
        std::filesystem::current_path(scratch_.path());
    }
    void cleanupTestCase() { std::filesystem::current_path(startFolder_); }

    void everyOutputFlagIsInTheTable() {
        QStringList known = QString(notOutputs).split(' ');
        for (const GuardedOutput& output : guardedOutputs()) known << output.line.section(' ', 0, 0) + output.flag;
        const QStringList commands = captures("^  ([a-z]+) ", run("--help").out);
        QVERIFY(commands.contains("train") && commands.contains("runs"));
        const QString textFlag =
            R"(^  (?:-\w,)?(--[\w-]+) (?!(?:U?INT|FLOAT|HZ|C|N|S|SECONDS|FRACTION|I/N|Excludes|Needs)\b|TEXT:\{)\S)";
        for (const QString& command : commands) {
            const QStringList flags = captures(textFlag, run(command + " --help").out);
            QVERIFY(command != "probe" || flags.contains("--save-probe"));
            for (const QString& flag : flags) {
                QVERIFY2(known.contains(flag) || known.contains(command + flag), qPrintable(command + ' ' + flag));
            }
        }
    }

    void noOutputReplacesAnInput() {
        namespace fs = std::filesystem;
        for (const GuardedOutput& output : guardedOutputs()) {
            for (const QString& name : output.inputs) {
                const fs::path input = name.toStdString();
                const std::string before = contentsOf(input);
                // Every output may end in .csv, so a link of that name reaches any input.
                onWindows ? fs::create_hard_link(input, "soft.csv") : fs::create_symlink(input, "soft.csv");
                fs::create_hard_link(input, "hard.csv");
                for (const fs::path& target : {fs::path("soft.csv"), fs::path("hard.csv"), "data/.." / input}) {
                    const CliResult result = run(output.line, {output.flag.toStdString(), target});
                    const bool refused = result.err.contains("is the input") ||
                                         (target.extension() != ".csv" && result.err.contains(".csv, "));
                    QVERIFY2(result.exitCode == 1 && refused && contentsOf(input) == before,
                             qPrintable(QStringList({output.line, output.flag, name, result.err}).join(" | ")));
                }
                fs::remove("soft.csv");
                fs::remove("hard.csv");
            }
        }
    }

    void anAuditThatIsYetToBeMadeKeepsItsName() {
        std::filesystem::copy_file(smallModelPath(), "new.h5");
        VERIFY_CONTAINS(run("curate new.h5 -o data/../new.h5.audit.json").err, "is the input");
    }

    void twoOutputsDoNotShareAFile() {
        VERIFY_CONTAINS(run("probe m.h5 labels.csv --task custom -o x.csv --predictions ./x.csv").err, "two outputs");
    }

    void earlierResultsAmongTheRecordingsMayBeReplaced() {
        writeCohort(scratch_, 6);
        for (const char* line : {"train cohort --simulate 30 --recipe matched --epochs 5 --codes 32 -o cohort/own.h5",
                                 "fidelity cohort/own.h5 cohort -o cohort/own.csv -o cohort/own.json"}) {
            for (int time = 0; time < 2; ++time) {
                const CliResult result = run(line);
                QVERIFY2(result.exitCode == 0, qPrintable(result.err));
            }
        }
    }
};

P2EVQ_TEST(OutputGuardTest)
#include "output_guard_test.moc"
