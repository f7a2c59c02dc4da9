#include "core/base/files.h"
#include "core/cases/case_file.h"
#include "core/signal/simulator.h"
#include "tests/support/test.h"

using namespace p2evq;
using namespace p2evq::test;

class CaseTest : public QObject {
    Q_OBJECT

    static PulseTrack cleanPulses() {
        Progress progress;
        return detectPulses(simulate({.heartRateBpm = 60, .rhythm = Rhythm::Sinus, .noise = 0.01}).recording.ppg.signal,
                            progress);
    }

    static Case sampleCase(const Scratch& scratch) {
        Case saved;
        saved.recordingPath = scratch.write("ward/data/night.csv", "ppg");
        saved.modelPath = scratch.write("models/m.h5", "model");
        saved.import.channel = "Pleth,";
        saved.import.rateHz = 62.5;
        saved.import.polarity = Polarity::Inverted;
        saved.import.segment = 3;
        saved.fingerprint = "abc";
        saved.modelId = "def";
        saved.candidates = 25;
        saved.lagSeconds = 0.548;
        saved.positionSeconds = 12.5;
        saved.work.edits = {{1.0 / 3}, {2.25, 7}};
        saved.work.notes = {{2.25, 2.25, "<b>\"ectopic\"</b>\nÄrztin 心"}, {5, 9, "=1+1"}};
        return saved;
    }

private slots:
    void editsAddMoveAndDelete() {
        const PulseTrack pulses = cleanPulses();
        const double moved = pulses.beats[10].peakSeconds;
        const double between = pulses.beats[20].peakSeconds + 0.5;
        CaseWork work;
        work.setNote({moved, moved, "late"});
        work.edits.remove(pulses.beats[5].peakSeconds);
        work.moveBeat(moved, moved + 0.008);
        work.moveBeat(moved + 0.008, moved + 0.3);
        work.edits.add(between);
        work.edits.add(1e6);
        QCOMPARE(work.edits.removedSeconds.size(), 2U);

        const std::vector<Beat> beats = editedBeats(pulses, work.edits);
        QCOMPARE(beats.size(), pulses.beats.size());
        QVERIFY(std::ranges::is_sorted(beats, {}, &Beat::peakSeconds));
        QCOMPARE(beats[5], pulses.beats[6]);
        VERIFY_NEAR(beats[9].peakSeconds, moved + 0.3, 1e-9);
        VERIFY_NEAR(beats[20].peakSeconds, between, 1e-9);
        QCOMPARE(work.notes.size(), 1U);
        QCOMPARE(work.noteAt(moved + 0.3, moved + 0.3)->text, "late");

        work.edits.remove(between);
        QCOMPARE(editedBeats(pulses, work.edits).size(), pulses.beats.size() - 1);
    }

    void aClickNearAPeakSnapsToIt() {
        const PulseTrack pulses = cleanPulses();
        const double peak = pulses.beats[7].peakSeconds;
        VERIFY_NEAR(snapToPeak(pulses, peak + 0.05), peak, 0.01);
        QCOMPARE(nearestBeat(pulses.beats, peak - 0.3), 7U);
        QCOMPARE(nearestBeat(pulses.beats, 1e6), pulses.beats.size() - 1);
        QVERIFY(!nearestBeat({}, 1));
    }

    void reopensAfterItsFolderHasMoved() {
        const Scratch scratch;
        Case saved = sampleCase(scratch);
        saveCase(scratch / "ward/a.p2case", saved);
        QVERIFY(openCase(scratch / "ward/a.p2case") == saved);

        std::filesystem::create_directories(scratch / "archive");
        std::filesystem::rename(scratch / "ward", scratch / "archive/2020");
        saved.recordingPath = scratch / "archive/2020/data/night.csv";
        QVERIFY(openCase(scratch / "archive/2020/a.p2case") == saved);
    }

    void noticesAnotherRecordingOrModel() {
        Recording recording = simulate({}).recording;
        Case saved;
        saved.fingerprint = fingerprintOf(recording);
        saved.modelId = "one";
        QVERIFY(caseMismatches(saved, fingerprintOf(recording), "one").empty());
        QVERIFY(caseMismatches(saved, saved.fingerprint, "two").at(0).english().find("another model") !=
                std::string::npos);
        recording.ppg.signal.samples[100] += 0.01F;
        QVERIFY(caseMismatches(saved, fingerprintOf(recording), "one").at(0).english().find("changed") !=
                std::string::npos);
    }

    void refusesWhatItCannotRead() {
        const Scratch scratch;
        const Case saved = sampleCase(scratch);
        VERIFY_CONTAINS(errorOf([&] { saveCase(saved.recordingPath, saved); }), "would be lost");
        saveCase(scratch / "a.p2case", saved);
        const QString good = QString::fromStdString(contentsOf(scratch / "a.p2case"));
        const auto errorWith = [&](const QString& from, const QString& to) {
            return errorOf([&] { openCase(scratch.write("b.p2case", QString(good).replace(from, to).toStdString())); });
        };
        VERIFY_CONTAINS(errorWith("\"format_version\": 1", "\"format_version\": 3"), "newer version");
        VERIFY_CONTAINS(errorWith("p2evq-case", "other"), "not a case file");
        VERIFY_CONTAINS(errorWith("\"candidates\": 25", "\"candidates\": 0"), "damaged");
        VERIFY_CONTAINS(errorWith("12.5", "\"noon\""), "damaged");
        VERIFY_CONTAINS(errorWith(good.right(40), ""), "damaged");
    }
};

P2EVQ_TEST(CaseTest)
#include "case_test.moc"
