#include "core/base/statistics.h"
#include "core/cases/agreement.h"
#include "core/cases/enrolment.h"
#include "core/inference/personal_notice.h"
#include "core/signal/simulator.h"
#include "tests/support/small_model.h"

using namespace p2evq;
using namespace p2evq::test;

class PersonalTest : public QObject {
    Q_OBJECT
    Progress progress_;
    ModelPtr model_;

    static Recording simulated(std::uint64_t seed, Rhythm rhythm, double seconds = 90, double rateBpm = 70) {
        return simulate(
                   {.seed = seed, .durationSeconds = seconds, .heartRateBpm = rateBpm, .rhythm = rhythm, .noise = 0.01})
            .recording;
    }
    PersonPtr enrolled(Recording recording, bool ecgAlone = false, double seconds = 30) {
        if (ecgAlone) recording.ppg = {};
        return enrol(recording, {0, seconds}, progress_);
    }
    Analysis analysed(const Model& model, const Recording& recording, const PersonPtr& person) {
        return analyse(model, recording, detectPulses(recording.ppg.signal, progress_), model.defaultRetrieval(),
                       person, progress_);
    }
    Agreement agreementOf(const Analysis& analysis, const Recording& recording) {
        const std::vector<float> ecg = detectRPeaks(recording.ecg->signal, progress_).ecg;
        const std::vector<float>& drawn = analysis.pseudoEcg.samples;
        const LaggedTrace trace{drawn, estimateLag(drawn, ecg).value()};
        return measureAgreement(analysis.codes, trace, trace, ecg, progress_);
    }
    /// Among the usable beats of a span.
    static double personalShareOf(const Analysis& analysis, double fromSeconds = 0, double toSeconds = 1e9) {
        double sum = 0;
        double count = 0;
        for (std::size_t beat = 0; beat < analysis.codes.size(); ++beat) {
            const Beat& pulse = analysis.pulses.beats[beat];
            if (!pulse.usable() || pulse.peakSeconds < fromSeconds || pulse.peakSeconds > toSeconds) continue;
            sum += analysis.pseudoEcg.personalShare[beat];
            ++count;
        }
        return sum / count;
    }
    static bool sameBytes(const auto& a, const auto& b) {
        return std::ranges::equal(std::as_bytes(std::span(a)), std::as_bytes(std::span(b)));
    }
    static QString english(const Message& message) { return QString::fromStdString(message.english()); }

private slots:
    void initTestCase() {
        static const Scratch scratch;
        TrainOptions options = smallTraining(scratch / "model.h5", "rhythm");
        options.simulatedSubjects = 100;
        options.codes = 64;
        trainModel(options, progress_);
        model_ = openModel(options.output);
    }

    void personalBeatsAgreeBetterThanThePopulationsWithAnyModel() {
        for (const ModelPtr& model : {model_, smallModel("matched"), smallModel("paper")}) {
            std::array<double, 3> means{};
            for (std::uint64_t seed = 1; seed <= 6; ++seed) {
                const Recording recording = simulated(seed, Rhythm::Sinus);
                const std::array persons{PersonPtr(), enrolled(recording), enrolled(recording, true)};
                for (std::size_t i = 0; i < 3; ++i)
                    means[i] += agreementOf(analysed(*model, recording, persons[i]), recording).meanRetrieved / 6;
            }
            VERIFY_AT_LEAST(means[1], means[0] + 0.05);
            VERIFY_AT_LEAST(means[2], means[0] + 0.05);
        }
    }

    void aSinusStripDoesNotHideLaterFibrillation() {
        const Recording recording = simulated(2, Rhythm::Paroxysmal, 400);  // It fibrillates from 100 s to 200 s.
        const Analysis population = analysed(*model_, recording, nullptr);
        for (const bool ecgAlone : {false, true}) {
            const PersonPtr person = enrolled(simulated(2, Rhythm::Sinus), ecgAlone);
            const Analysis personal = analysed(*model_, recording, person);
            VERIFY_NEAR(personalShareOf(personal, 115, 185), 0, 0.05);
            VERIFY_AT_LEAST(personalShareOf(personal, 220), 0.7);
            QVERIFY(sameBytes(personal.pseudoEcg.evidence, population.pseudoEcg.evidence));
            // A model without evidence goes by the intervals.
            VERIFY_NEAR(personalShareOf(analysed(*smallModel("paper"), recording, person), 115, 185), 0, 0.2);
        }
    }

    void aFibrillatingStripServesFibrillationOnly() {
        const Recording fibrillation = simulated(3, Rhythm::AtrialFibrillation);
        const PersonPtr person = enrolled(fibrillation);
        VERIFY_AT_LEAST(personalShareOf(analysed(*model_, fibrillation, person)), 0.9);
        VERIFY_NEAR(personalShareOf(analysed(*model_, simulated(3, Rhythm::Sinus), person)), 0, 0.1);
    }

    void ectopicBeatsArePersonalOnlyOnceSeen() {
        const Simulation simulation =
            simulate({.seed = 5, .durationSeconds = 400, .heartRateBpm = 70, .rhythm = Rhythm::Ectopic, .noise = 0.01});
        const Analysis unseen = analysed(*model_, simulation.recording, enrolled(simulated(5, Rhythm::Sinus)));
        const Analysis seen = analysed(*model_, simulation.recording, enrolled(simulation.recording, false, 200));
        double count = 0;
        double fromPopulation = 0;
        double fromPersonalEctopics = 0;
        for (const double seconds : simulation.ectopicSeconds) {
            const auto pulse = std::ranges::lower_bound(seen.pulses.beats, seconds + 0.15, {}, &Beat::upstrokeSeconds);
            if (seconds < 200 || pulse == seen.pulses.beats.end() || pulse->upstrokeSeconds > seconds + 0.5 ||
                !pulse->usable())
                continue;
            const auto beat = static_cast<std::size_t>(pulse - seen.pulses.beats.begin());
            const std::vector<PersonalCandidate> items = candidatesOfBeat(*model_, seen, beat).personal.items;
            ++count;
            fromPopulation += 1 - unseen.pseudoEcg.personalShare[beat];
            fromPersonalEctopics += !items.empty() && has(items.front().findings, Ectopic) ? 1 : 0;
        }
        VERIFY_AT_LEAST(count, 5);
        VERIFY_AT_LEAST(fromPopulation / count, 0.8);
        VERIFY_AT_LEAST(fromPersonalEctopics / count, 0.8);
    }

    void aRateThatThePersonNeverShowedIsThePopulations() {
        const PersonPtr person = enrolled(simulated(1, Rhythm::Sinus, 30, 60));
        VERIFY_AT_LEAST(personalShareOf(analysed(*model_, simulated(1, Rhythm::Sinus, 60, 80), person)), 0.9);
        QCOMPARE(personalShareOf(analysed(*model_, simulated(1, Rhythm::Sinus, 60, 130), person)), 0);
    }

    void theCandidatesShownAreThoseAveraged() {
        const Recording recording = simulated(1, Rhythm::Sinus, 90, 60);
        Analysis analysis = analysed(*model_, recording, enrolled(recording));
        // On a sample and without blur, the QRS is drawn as it is.
        BeatCode& code = analysis.codes.at(60);
        const auto anchor = static_cast<std::size_t>(code.anchorSeconds * modelRateHz);
        code.anchorSeconds = static_cast<double>(anchor) / modelRateHz;
        code.spreadSeconds = 0;
        RetrievalOptions retrieval = analysis.retrieval;
        for (const int candidates : {100, 4}) {
            retrieval.candidates = candidates;
            const Analysis redrawn = reanalyse(*model_, recording, analysis, retrieval, analysis.person(), progress_);
            const PersonalCandidates shown = candidatesOfBeat(*model_, redrawn, 60).personal;
            QCOMPARE(shown.ecg.rows(), std::min<Index>(candidates, std::ssize(analysis.person()->beats)));
            for (int i = -20; i <= 6; ++i)
                VERIFY_NEAR(redrawn.pseudoEcg.samples[anchor + i], shown.ecg.col(patchAnchor + i).mean(), 1e-4);
        }
    }

    void takingThePersonAwayRestoresThePopulationsTrace() {
        const Recording recording = simulated(1, Rhythm::Ectopic);
        const Analysis before = analysed(*model_, recording, nullptr);
        const Analysis with = reanalyse(*model_, recording, before, before.retrieval, enrolled(recording), progress_);
        QVERIFY(sameBytes(with.pseudoEcg.samples, analysed(*model_, recording, with.person()).pseudoEcg.samples));
        const Analysis after = reanalyse(*model_, recording, with, before.retrieval, nullptr, progress_);
        QVERIFY(!after.personal && sameBytes(after.pseudoEcg.samples, before.pseudoEcg.samples));
        QVERIFY(std::ranges::none_of(after.codes, &BeatCode::enrolled));
    }

    void thePersonsTimingIsLearned() {
        // Unlike all that the model has seen, this ECG comes later the longer the interval before it was.
        Simulation simulation = simulate({.seed = 3,
                                          .durationSeconds = 240,
                                          .heartRateBpm = 70,
                                          .rhythm = Rhythm::AtrialFibrillation,
                                          .noise = 0.005});
        std::vector<float>& ecg = simulation.recording.ecg->signal.samples;
        const std::vector<float> original = ecg;
        const std::vector<double>& peaks = simulation.rPeakSeconds;
        for (std::size_t i = 2; i + 2 < peaks.size(); ++i) {
            const auto at = static_cast<std::ptrdiff_t>(peaks[i] * modelRateHz);
            const std::ptrdiff_t late = std::lround(15 * (peaks[i] - peaks[i - 1] - 0.86));
            std::copy_n(original.begin() + at - 20 - late, 60, ecg.begin() + at - 20);
        }
        const auto scoreOf = [&](bool ecgAlone) {
            const PersonPtr person = enrolled(simulation.recording, ecgAlone, 120);
            return agreementOf(analysed(*model_, simulation.recording, person), simulation.recording).meanRetrieved;
        };
        VERIFY_AT_LEAST(scoreOf(false), scoreOf(true) + 0.03);
    }

    void enrolledBeatsAreNeverScored() {
        Recording recording = simulated(1, Rhythm::Sinus);
        const PersonPtr person = enrol(recording, {20, 50}, progress_);
        recording.name = "renamed";
        const Analysis analysis = analysed(*model_, recording, person);
        const Agreement agreement = agreementOf(analysis, recording);
        for (std::size_t beat = 2; beat + 2 < analysis.codes.size(); ++beat) {
            const double seconds = analysis.codes[beat].anchorSeconds - agreement.lagSeconds;
            if (seconds > 20 && seconds < 50) QVERIFY(std::isnan(agreement.retrieved[beat]));
            if (seconds < 18 || seconds > 52) QVERIFY(!std::isnan(agreement.retrieved[beat]));
        }
        QVERIFY(enrolledSpans(*person, simulated(2, Rhythm::Sinus)).empty());
    }

    void theNoticeSaysWhichEcgAndHowOld() {
        Recording strip = simulated(1, Rhythm::Sinus);
        strip.name = "clinic";
        strip.start = CalendarTime{1e9, true};
        const PersonPtr person = enrolled(strip);
        VERIFY_CONTAINS(english(personalNotice(*person, strip)), "0 s to 30 s of this recording");
        Recording later = simulated(1, Rhythm::Sinus, 30, 80);
        const auto noticeAt = [&](std::optional<CalendarTime> start) {
            later.start = start;
            return english(noticeOf(analysed(*model_, later, person)));
        };
        VERIFY_CONTAINS(noticeAt({}), "clinic, taken an unknown time before");
        VERIFY_CONTAINS(noticeAt(CalendarTime{1e9 + 3 * 3600, true}), "3 hours before");
        VERIFY_CONTAINS(noticeAt(CalendarTime{1e9 + 3 * 3600, false}), "unknown time");
        VERIFY_CONTAINS(noticeAt(CalendarTime{1e9 - 9 * 86'400, false}), "9 days after");
        VERIFY_CONTAINS(noticeAt({}), "cannot show what has changed since");
    }
};

P2EVQ_TEST(PersonalTest)
#include "personal_test.moc"
