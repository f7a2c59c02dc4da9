#include <QtEndian>

#include "core/evaluation/probing/splits.h"
#include "core/evaluation/tasks/task.h"
#include "tests/support/test.h"

using namespace p2evq;
using namespace p2evq::test;
using namespace std::string_literals;

namespace {

Task taskIn(const std::string& name, const std::filesystem::path& folder, const std::filesystem::path& offsets = {},
            const std::string& positive = {}) {
    Progress progress;
    return openTask({name, folder, offsets, positive, {}}, progress);
}

TaskSignal signalOf(const TaskFile& file) {
    Progress progress;
    return file.read(progress);
}

std::vector<double> allValues(const Task& task) {
    std::vector<double> values;
    for (const TaskFile& file : task.files) values.insert(values.end(), file.values.begin(), file.values.end());
    return values;
}

/// A sawtooth that rises slowly, which polarity detection would take for an inverted pulse.
std::string sawtoothText(int count, const char* separator) {
    std::string text;
    for (int i = 0; i < count; ++i) text.append(std::to_string(100 + i % 50)).append(separator);
    return text;
}

/// A float64 array as Python 2 pickles it.
std::string pickledArray(const std::vector<double>& values) {
    const auto int32 = [](std::size_t value) {
        const auto little = qToLittleEndian(static_cast<qint32>(value));
        return std::string(reinterpret_cast<const char*>(&little), 4);
    };
    return "cnumpy.core.multiarray\n_reconstruct\ncnumpy\nndarray\nK\0\x85U\1b\x87R(K\1J"s + int32(values.size()) +
           "\x85" + "cnumpy\ndtype\nU\2f8K\0K\1\x87R(K\3U\1<NNNJ\xff\xff\xff\xffJ\xff\xff\xff\xffK\0tb\x89T"s +
           int32(8 * values.size()) + std::string(reinterpret_cast<const char*>(values.data()), 8 * values.size()) +
           "tb";
}

/// A record of the Challenge's form, at 50 Hz. Each channel counts the seconds, from 0, 1000, 2000 ...
void writeAlarm(const Scratch& scratch, const std::string& name, const std::vector<std::string>& channels,
                const std::string& comments) {
    constexpr int frames = 330 * 50;
    const std::string record = std::filesystem::path(name).filename().string();
    std::string header = record + " " + std::to_string(channels.size()) + " 50 " + std::to_string(frames) + "\n";
    for (const std::string& channel : channels) {
        header.append(record).append(".mat 16+24 1/").append(channel == "PLETH" ? "NU" : "mV");
        header.append(" 16 0 0 0 0 ").append(channel).append("\n");
    }
    std::string samples(24, '\0');
    for (int frame = 0; frame < frames; ++frame) {
        for (int channel = 0; channel < std::ssize(channels); ++channel) {
            const auto little = qToLittleEndian(static_cast<qint16>(frame / 50 + 1000 * channel));
            samples.append(reinterpret_cast<const char*>(&little), 2);
        }
    }
    scratch.write(name + ".hea", header + comments);
    scratch.write(name + ".mat", samples);
}

const char* const wesadQuestionnaire =
    "# Subj;S2;;;;;;\n# ORDER;Base;Fun;Medi 1;TSST;Medi 2;sRead;\n# START;0.1;0.4;1.1;1.4;2.1;3;\n"
    "# END;0.3;1;1.3;2;2.35;3.1;\n;;;;;;;\n# DIM;7;2;;;;;\n# DIM;8;6;;;;;\n# DIM;5;1;;;;;\n# DIM;3;9;;;;;\n# "
    "DIM;6;5;;;;;\n";

}  // namespace

class TasksTest : public QObject {
    Q_OBJECT
private slots:
    void ppgBpCountsPrehypertensionAsPositive() {
        const Scratch scratch;
        scratch.write("PPG-BP dataset.csv", "Title,\nsubject_ID,Hypertension\n2,Normal\n3,Prehypertension\n6,\n");
        for (const char* name : {"2_1", "2_2", "3_1", "6_1"})
            scratch.write("0_subject/"s + name + ".txt", sawtoothText(2100, "\t"));
        const Task task = taskIn("ppg-bp", scratch.path());
        QCOMPARE(allValues(task), (std::vector<double>{0, 0, 1}));
        QCOMPARE(task.files[0].row, task.files[1].row);
        QCOMPARE(task.unlabelled, 1U);
        QCOMPARE(task.missingFiles, 5U);
        const Signal ppg = signalOf(task.files[0]).ppg;
        QCOMPARE(ppg.rateHz, 1000.0);
        QCOMPARE(ppg.samples.at(1), 101.0F);
    }

    void wesadPickleTakesItsConditionsFromTheLabels() {
        const Scratch scratch;
        scratch.write("WESAD/S2/S2_quest.csv", wesadQuestionnaire);
        std::vector<double> labels;
        for (const double code : {0, 1, 0, 3, 0, 4, 2, 6, 4}) labels.insert(labels.end(), 12 * 700, code);
        scratch.write("WESAD/S2/S2.pkl", "\x80\2}(U\6signal}U\5wrist}U\3BVP" +
                                             pickledArray(std::vector<double>(108 * 64, 3)) + "ssU\5chest}U\3ECG" +
                                             pickledArray(std::vector<double>(108 * 700, 2)) + "ssU\5label" +
                                             pickledArray(labels) + "u.");
        QCOMPARE(allValues(taskIn("wesad-valence", scratch.path())), (std::vector<double>{0, 0, 1, 1, 0}));
        const Task task = taskIn("wesad-arousal", scratch.path());
        QCOMPARE(allValues(task), (std::vector<double>{1, 0, 1, 0, 1}));
        const TaskSignal signal = signalOf(task.files.at(0));
        QCOMPARE(signal.ppg.durationSeconds(), 108.0);
        std::vector<double> starts(signal.spans.size());
        std::ranges::transform(signal.spans, starts.begin(), &TimeSpan::startSeconds);
        QCOMPARE(starts, (std::vector<double>{12, 36, 60, 72, 96}));
        Progress progress;
        const Signal ecg = task.files[0].readEcg(progress);
        QVERIFY(ecg.durationSeconds() == 108 && ecg.samples.back() == 2);
    }

    void wesadWristbandNeedsOffsets() {
        const Scratch scratch;
        scratch.write("S2/S2_quest.csv", wesadQuestionnaire);
        std::filesystem::copy(sourcePath("tests/data/evaluation/S2_E4_Data.zip"), scratch / "S2/S2_E4_Data.zip");
        VERIFY_CONTAINS(errorOf([&] { taskIn("wesad-valence", scratch.path()); }), "--offsets");
        const auto wrong = scratch.write("wrong.csv", "subject,offset_s\nS3,1\n");
        VERIFY_CONTAINS(errorOf([&] { taskIn("wesad-valence", scratch.path(), wrong); }), "no offset for S2");

        const auto offsets = scratch.write("offsets.csv", "subject,offset_s\nS2,100.5\n");
        const TaskSignal zipped = signalOf(taskIn("wesad-valence", scratch.path(), offsets).files.at(0));
        scratch.write("S2/S2_E4_Data/BVP.csv", "1495437325.000000\n64.000000\n" + sawtoothText(640, "\n"));
        const Task task = taskIn("wesad-valence", scratch.path(), offsets);
        QCOMPARE(task.files.at(0).path.filename(), "BVP.csv");
        const TaskSignal signal = signalOf(task.files[0]);
        QCOMPARE(signal.ppg.samples, zipped.ppg.samples);
        QCOMPARE(signal.spans.at(0).startSeconds, 110.5);
        QCOMPARE(signal.spans.at(4).endSeconds, 255.5);
    }

    void vitalDbGroupsCasesByPatient() {
        const Scratch scratch;
        scratch.write("clinical_data.csv",
                      "\xEF\xBB\xBF"
                      "caseid,subjectid,icu_days,dx\r\n1,55,0,\"a, b\"\r\n2,55,3,c\r\n3,9,1,d\r\n");
        std::filesystem::create_directory(scratch / "vital_files");
        for (const char* name : {"0001.vital", "0002.vital"}) {
            std::filesystem::copy(sourcePath("tests/data/evaluation/case.vital"), scratch / "vital_files" / name);
        }
        const Task task = taskIn("vitaldb-icu", scratch.path());
        QCOMPARE(allValues(task), (std::vector<double>{0, 1}));
        QCOMPARE(task.files[0].subject, task.files[1].subject);
        QVERIFY(task.files[0].row != task.files[1].row);
        QCOMPARE(std::ranges::count(task.files[1].aliases, "p000002_1"), 1);
        QCOMPARE(signalOf(task.files[0]).ppg.rateHz, 500.0);
    }

    void sdbTakesGradesOrEventsAnHour() {
        const Scratch scratch;
        for (const char* name : {"subject1.csv", "subject2.csv", "subject3.csv"}) {
            scratch.write(name, "pleth,spo2\n" + sawtoothText(1000, ",97\n"));
        }
        scratch.write("AHI.csv", "subjectNumber,AHI\n1,0\n2,1\n3,3\n");
        QCOMPARE(allValues(taskIn("sdb", scratch.path())), (std::vector<double>{0, 1, 1}));
        scratch.write("AHI.csv", "subjectNumber,AHI\n1,0\n2,4.9\n3,5\n");
        const Task task = taskIn("sdb", scratch.path());
        QCOMPARE(allValues(task), (std::vector<double>{0, 0, 1}));
        QCOMPARE(signalOf(task.files[0]).ppg.durationSeconds(), 16.0);
    }

    void ecsmpKeepsScoresForTheTrainingMedian() {
        const Scratch scratch;
        std::filesystem::copy(sourcePath("tests/data/evaluation/scale.xlsx"), scratch / "scale.xlsx");
        for (const char* id : {"001", "002", "004"}) {
            scratch.write("E4/"s + id + "/BVP.csv", "1495437325.000000\n64.000000\n" + sawtoothText(640, "\n"));
        }
        const Task task = taskIn("ecsmp", scratch.path());
        QVERIFY(task.aboveTrainingMedian);
        QCOMPARE(allValues(task), (std::vector<double>{100, 140}));
        QCOMPARE(task.unlabelled, 1U);
        QCOMPARE(signalOf(task.files[0]).ppg.rateHz, 64.0);
    }

    void customLabelsAreNeverGuessed() {
        const Scratch scratch;
        for (const char* name : {"a.csv", "b.csv", "c.csv"}) scratch.write(name, "");
        const auto table = scratch.write("t.csv", "Label;File;Subject\nAF;a.csv;07\nsinus;b.csv;7\nNA;c.csv;8\n");
        VERIFY_CONTAINS(errorOf([&] { taskIn("custom", table); }), "--positive");
        const Task task = taskIn("custom", table, {}, "af");
        QCOMPARE(allValues(task), (std::vector<double>{1, 0}));
        QCOMPARE(task.files[0].subject, task.files[1].subject);
        VERIFY_CONTAINS(errorOf([&] { taskIn("custom", scratch.write("u.csv", "file,label\na.csv,1\n")); }),
                        "file, subject, label");
        VERIFY_CONTAINS(errorOf([&] { taskIn("custom", scratch.write("v.csv", "file,subject,label\na.csv,1,\n")); }),
                        "1 have no label");
        VERIFY_CONTAINS(
            errorOf([&] { taskIn("custom", scratch.write("w.csv", "file,subject,label\na.csv,1,1\n./a.csv,2,0\n")); }),
            "twice");
        VERIFY_CONTAINS(errorOf([&] { taskIn("sdb", scratch.path()); }), "AHI.csv");
        VERIFY_CONTAINS(errorOf([&] { readSplitFile(scratch.write("s.csv", "subject,split\n1,train\n01,test\n")); }),
                        "both");
    }

    void customSpansAreChecked() {
        const Scratch scratch;
        scratch.write("a.csv", "");
        scratch.write("b.csv", "");
        const auto taskWith = [&](const std::string& rows) {
            return taskIn("custom", scratch.write("t.csv", "file,End_s,subject,label,start_s\n" + rows));
        };
        const Task task =
            taskWith("a.csv,20,p,1,\nb.csv,,q,,0\nb.csv,,q,,5\n./a.csv,,P,0,20\na.csv,50,p,,40\nc.csv,,r,1,\n");
        QCOMPARE(task.files.size(), 1U);
        QCOMPARE(allValues(task), (std::vector<double>{1, 0}));
        QCOMPARE(task.unlabelled, 3U);
        QCOMPARE(task.missingFiles, 1U);
        for (const auto& [rows, expected] :
             {std::pair("a.csv,1:30,p,1,0\n", "1:30"), std::pair("a.csv,20,p,1,-5\n", "-5"),
              std::pair("a.csv,9,p,1,0\n", "10 s"), std::pair("a.csv,20,p,1,40\n", "10 s"),
              std::pair("a.csv,20,p,1,0\na.csv,20.0,p,0,\n", "twice"),
              std::pair("a.csv,20,p,1,0\na.csv,40,q,0,20\n", "two subjects")}) {
            VERIFY_CONTAINS(errorOf([&, text = rows] { taskWith(text); }), expected);
        }
    }

    void alarmsHoldNothingFromAfterTheAlarm() {
        const Scratch scratch;
        VERIFY_CONTAINS(errorOf([&] { taskIn("challenge2015-alarm", scratch.path()); }), "a103l.hea");
        writeAlarm(scratch, "training/a1l", {"V", "II", "PLETH"}, "#Asystole\n#True alarm\n");
        writeAlarm(scratch, "training/t2l", {"I", "PLETH"}, "# Tachycardia\r\n# False alarm\r\n");
        writeAlarm(scratch, "training/v3l", {"II", "PLETH"}, "#Ventricular_Tachycardia\n#False alarm\n");
        writeAlarm(scratch, "training/v4l", {"II", "V"}, "#Ventricular_Tachycardia\n#True alarm\n");
        writeAlarm(scratch, "training/v5l", {"II", "PLETH"}, "#Ventricular_Tachycardia\n");
        TaskOptions options{"challenge2015-alarm", scratch.path(), {}, {}, {}};
        options.subjectTable = scratch.write("s.csv", "record,subject\na1l,x\nt2l,y\nv3l,x\n");
        Progress progress;
        const Task task = openTask(options, progress);
        QCOMPARE(allValues(task), (std::vector<double>{1, 0, 0}));
        QCOMPARE(task.unlabelled, 1U);
        QCOMPARE(task.files[0].subject, task.files[2].subject);
        QCOMPARE(task.files[1].covariates, (std::vector<float>{0, 0, 1, 0, 0}));
        QCOMPARE(task.files[2].covariates, (std::vector<float>{0, 0, 0, 1, 0}));
        const TaskSignal signal = signalOf(task.files[0]);
        QCOMPARE(signal.ppg.samples.back(), 2299.0F);
        QCOMPARE(signal.spans.at(0).endSeconds, 300.0);
        QCOMPARE(task.files[0].readEcg(progress).samples.back(), 1299.0F);
        QCOMPARE(task.files[1].readEcg(progress).samples.back(), 299.0F);

        writeAlarm(scratch, "copy/a1l", {"II", "PLETH"}, "#Asystole\n#True alarm\n");
        VERIFY_CONTAINS(errorOf([&] { openTask(options, progress); }), "same record");
    }

    void realDataSetsHaveTheirPublishedCounts() {
        REQUIRE_REAL_DATA("ppg-bp");
        REQUIRE_REAL_DATA("wesad");
        const std::vector<double> pressure = allValues(taskIn("ppg-bp", realData("ppg-bp")));
        QCOMPARE(pressure.size(), 3 * 219U);
        QCOMPARE(std::ranges::count(pressure, 0), 3 * 80);
        const auto offsets = realData("wesad/e4_offsets_derived.csv");
        QCOMPARE(std::ranges::count(allValues(taskIn("wesad-valence", realData("wesad"), offsets)), 1), 18);
        QCOMPARE(std::ranges::count(allValues(taskIn("wesad-arousal", realData("wesad"), offsets)), 1), 60);
    }
};

P2EVQ_TEST(TasksTest)
#include "tasks_test.moc"
