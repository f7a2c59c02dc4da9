#include "core/base/hdf5_file.h"
#include "core/base/random.h"
#include "core/cases/case_file.h"
#include "core/cases/enrolment.h"
#include "core/cases/export.h"
#include "core/cases/person_file.h"
#include "tests/support/recorded_progress.h"
#include "tests/support/simulated_files.h"
#include "tests/support/small_model.h"

using namespace p2evq;
using namespace p2evq::test;

class PersonTest : public QObject {
    Q_OBJECT
    Progress progress_;

    static SimulationOptions sinus(double seconds = 60) {
        return {.seed = 11, .durationSeconds = seconds, .heartRateBpm = 60, .rhythm = Rhythm::Sinus, .noise = 0.01};
    }
    static QString textOf(const std::filesystem::path& path) {
        return QString::fromLatin1(QByteArray::fromStdString(contentsOf(path)));
    }
    static void fillWithNoise(std::span<float> samples) {
        Random random(1);
        for (float& value : samples) value = static_cast<float>(0.3 * random.normal());
    }

    /// 30 s as an Apple Watch exports it.
    static std::filesystem::path writeWatchFile(const Scratch& scratch) {
        SimulationOptions options = sinus(30);
        options.rateHz = 512;
        std::string text =
            "Name,Erika Mustermann\nDate of Birth,\"12 Aug 1964\"\nRecorded Date,2023-05-15 16:05:09 +0200\n"
            "Classification,Sinus Rhythm\nSymptoms,\nSoftware Version,1.90\nDevice,\"Watch6,2\"\nSample Rate,512 "
            "hertz\n\n\n"
            "Lead,Lead I\nUnit,µV\n\n";
        const Recording recording = simulate(options).recording;
        for (const float value : recording.ecg->signal.samples) text += csvNumber(1000 * value) + '\n';
        return scratch.write("ecg_2023-05-15.csv", text);
    }

private slots:
    void theCleanBeatsOfTheSpanAreEnrolled() {
        Simulation simulation = simulate(sinus());
        fillWithNoise(std::span(simulation.recording.ecg->signal.samples).subspan(30 * 125, 10 * 125));
        const PersonPtr person = enrol(simulation.recording, {10, 40}, progress_);
        VERIFY_NEAR(person->beats.size(), 19, 2);
        for (const PersonalBeat& beat : person->beats) {
            const double seconds = 10 + beat.rPeakSeconds;
            QVERIFY(seconds < 30.3);
            VERIFY_NEAR(simulation.rPeakSeconds[nearestTime(simulation.rPeakSeconds, seconds)], seconds, 0.01);
        }
        VERIFY_NEAR(person->pulseDelaySeconds().value(), 0.33, 0.13);  // The simulator's range.
    }

    void aLongSpanIsSampled() {
        const PersonPtr person = enrol(simulate(sinus(1500)).recording, wholeRecording, progress_);
        QCOMPARE(person->strips.size(), 10U);
        QCOMPARE(person->strips.back().toSeconds(), 1500);
        VERIFY_NEAR(person->beats.size(), 590, 20);
    }

    void whatCannotBeEnrolledSaysWhy() {
        Recording recording = simulate(sinus()).recording;
        const auto errorFor = [&](TimeSpan span) { return errorOf([&] { enrol(recording, span, progress_); }); };
        VERIFY_CONTAINS(errorFor({0, 3}), "Too few clean heartbeats");
        VERIFY_CONTAINS(errorFor({5, 5.001}), "span");
        VERIFY_CONTAINS(errorFor({70, 100}), "lasts 60 s");
        fillWithNoise(recording.ecg->signal.samples);
        VERIFY_CONTAINS(errorFor(wholeRecording), "Too few clean heartbeats");
        std::ranges::fill(recording.ecg->signal.samples, 0.5F);
        VERIFY_CONTAINS(errorFor(wholeRecording), "flat");
        recording.ecg.reset();
        VERIFY_CONTAINS(errorFor(wholeRecording), "no ECG");
    }

    void aWatchStripIsEnrolledWithoutItsHeader() {
        const Scratch scratch;
        const PersonPtr person = enrolFiles({{writeWatchFile(scratch)}, {}}, progress_);
        QVERIFY(person->beats.size() > 25 && !person->pulseDelaySeconds());
        QCOMPARE(person->strips.at(0).start.value().seconds, 1'684'159'509);  // date -ud '2023-05-15 14:05:09' +%s
        savePerson(scratch / "a.p2person", *person);
        for (const char* secret : {"Mustermann", "Aug 1964"}) QVERIFY(!textOf(scratch / "a.p2person").contains(secret));
    }

    void leadsAreNotMixed() {
        const Scratch scratch;
        RecordedProgress progress;
        const PersonPtr person =
            enrolFiles({{writeWatchFile(scratch), writeSimulatedCsv(scratch, "ward.csv", sinus())}, {}}, progress);
        QCOMPARE(person->strips.size(), 1U);
        QCOMPARE(person->strips[0].recording, "ward");
        VERIFY_CONTAINS(progress.warnings, "ecg_2023-05-15 is left out: its lead");
    }

    void aChannelThatIsNoEcgIsQuestioned() {
        const Scratch scratch;
        EnrolOptions options{{writeSimulatedCsv(scratch, "ward.csv", sinus())}, {}};
        RecordedProgress progress;
        enrolFiles(options, progress);
        QCOMPARE(progress.warnings, "");
        options.import.ecgChannel = "PPG";
        const QString error = errorOf([&] { enrolFiles(options, progress); });
        QVERIFY(progress.warnings.contains("does not look like an ECG") || error.contains("Too few"));
    }

    void anotherSubjectIsNoticedThoughNoIdIsStored() {
        const Scratch scratch;
        Recording recording = simulate(sinus()).recording;
        recording.subject = "Mustermann1";
        savePerson(scratch / "a.p2person", *enrol(recording, {0, 30}, progress_));
        QVERIFY(!textOf(scratch / "a.p2person").contains("Mustermann", Qt::CaseInsensitive));
        const PersonPtr person = openPerson(scratch / "a.p2person");
        for (const auto& [subject, warnings] : {std::pair("MUSTERMANN1", 0U), {"", 0U}, {"Meier2", 1U}}) {
            recording.subject = subject;
            QCOMPARE(personMismatches(*person, recording).size(), warnings);
        }
    }

    void aPersonFileKeepsEverySampleAndRefusesDamage() {
        const Scratch scratch;
        Recording recording = simulate(sinus()).recording;
        std::fill_n(recording.ecg->signal.samples.begin() + 1000, 100, NAN);
        for (const double end : {20.0, 20.008, 20.016}) {  // Each length of base64's padding.
            const PersonPtr person = enrol(recording, {0, end}, progress_);
            savePerson(scratch / "a.p2person", *person);
            QCOMPARE(personText(*openPerson(scratch / "a.p2person")), personText(*person));
        }
        const auto errorFor = [&](const QString& text) {
            return errorOf([&] { openPerson(scratch.write("b.p2person", text.toStdString())); });
        };
        const QString text = textOf(scratch / "a.p2person");
        VERIFY_CONTAINS(errorFor(text.left(5000)), "damaged");
        VERIFY_CONTAINS(errorFor(QString(text).replace(5000, 4, "AAAA")), "damaged");
        VERIFY_CONTAINS(errorFor(QString(text).replace("\"format_version\": 1", "\"format_version\": 2")),
                        "newer version");
        VERIFY_CONTAINS(errorOf([&] { savePerson(scratch / "a.h5", *openPerson(scratch / "a.p2person")); }),
                        ".p2person");
    }

    void aCaseHoldsItsPerson() {
        const Scratch scratch;
        Case saved;
        saveCase(scratch / "a.p2case", saved);
        VERIFY_CONTAINS(textOf(scratch / "a.p2case"), "\"format_version\": 1");
        saved.work.person = enrol(simulate(sinus()).recording, {0, 30}, progress_);
        QVERIFY(openCase(scratch / "a.p2case") != saved);
        saveCase(scratch / "a.p2case", saved);
        QVERIFY(openCase(scratch / "a.p2case") == saved);
        QVERIFY(!textOf(scratch / "a.p2case").contains("population prior"));
    }

    /// Both hold 2 s to 14 s of a simulated recording at 60 beats a minute. Never write them again.
    void storedPersonsOpenWhole() {
        const Case stored = openCase(sourcePath("tests/data/stored/v2/person.p2case"));
        const Recording source = openRecording(stored.recordingPath, stored.import, progress_);
        QCOMPARE(stored.fingerprint, fingerprintOf(source));
        QCOMPARE(stored.work.notes.at(0).text, "Simulated");
        for (const PersonPtr& person :
             {stored.work.person, openPerson(sourcePath("tests/data/stored/v2/person.p2person"))}) {
            const PersonalStrip& strip = person->strips.at(0);
            QVERIFY(strip.simulated && strip.fromSeconds == 2 && strip.start == CalendarTime(1e9 + 2, true));
            QCOMPARE(strip.ecg.samples, signalWithin(source.ecg->signal, {2, 14}).samples);
            QCOMPARE(strip.ppg.samples, signalWithin(source.ppg.signal, {2, 14}).samples);
            VERIFY_AT_LEAST(person->beats.size(), 8);
        }
    }

    void everyExportCarriesThePersonalNotice() {
        const Scratch scratch;
        const ModelPtr model = smallModel();
        Recording recording = simulate(sinus()).recording;
        recording.name = "night\n" + std::string(90, 'x');
        const Analysis analysis = analyse(*model, recording, detectPulses(recording.ppg.signal, progress_),
                                          model->defaultRetrieval(), enrol(recording, {0, 30}, progress_), progress_);
        for (const char* name : {"a.h5", "a.csv", "a.edf", "a.hea"}) {
            exportAnalysis(scratch / name, *model, recording, analysis, progress_);
            const QString text = textOf(scratch / name);
            for (const char* part : {"It cannot show what has changed since", "not for diagnosis", "night"})
                QVERIFY2(text.contains(part), name);
            QVERIFY2(!text.contains("population prior"), name);
        }
        const Hdf5Reader file(scratch / "a.h5");
        QCOMPARE(file.read<float>("beats/personal_share"), analysis.pseudoEcg.personalShare);
        QCOMPARE(file.text("person", "id"), analysis.person()->id);
        ImportOptions options;
        options.channel = "personal";
        options.ecgChannel = noChannel;
        options.polarity = Polarity::Upright;
        VERIFY_NEAR(openRecording(scratch / "a.hea", options, progress_).ppg.signal.samples.at(45 * 125), 1, 1e-3);
    }

    void aLostEcgIsFound() {
        Recording recording = simulate(sinus(200)).recording;
        const PulseTrack pulses = detectPulses(recording.ppg.signal, progress_);
        const auto loss = [&] { return findEcgLoss(detectRPeaks(recording.ecg->signal, progress_), pulses); };
        QVERIFY(!loss());
        const std::span<float> ecg = recording.ecg->signal.samples;
        fillWithNoise(ecg.subspan(120 * 125));
        VERIFY_NEAR(loss().value().lostSeconds, 120, 3);
        std::ranges::fill(ecg.subspan(100 * 125), 0.0F);
        VERIFY_NEAR(loss().value().lostSeconds, 100, 2);
        VERIFY_AT_LEAST(enrol(recording, loss().value().span, progress_)->beats.size(), 55);
        std::ranges::fill(ecg, 0.0F);
        QVERIFY(!loss());
    }
};

P2EVQ_TEST(PersonTest)
#include "person_test.moc"
