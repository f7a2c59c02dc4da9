#include "core/evaluation/retrieval/efficiency.h"
#include "core/evaluation/retrieval/exact_neighbours.h"
#include "core/evaluation/retrieval/fidelity.h"
#include "core/evaluation/retrieval/rate_beats.h"
#include "core/evaluation/retrieval/waveform_r.h"
#include "core/evaluation/runs/run_csv.h"
#include "core/evaluation/runs/run_json.h"
#include "tests/support/cohort.h"
#include "tests/support/small_model.h"

using namespace p2evq;
using namespace p2evq::test;

class RetrievalExperimentsTest : public QObject {
    Q_OBJECT

    Scratch shared_;
    PairedOptions options_;
    Progress progress_;

private slots:
    void initTestCase() {
        options_.corpus.paths = {writeCohort(shared_)};
        std::filesystem::remove(shared_ / "cohort/labels.csv");
    }

    void measuresFollowTheirDefinitions() {
        const PerMeasure<double> scores = compareToTruth(std::vector<float>{3, 4, 0}, std::vector<float>{0, 4, 3});
        VERIFY_NEAR(scores.cosine, 16.0 / 25, 1e-6);
        VERIFY_NEAR(scores.pearson, -1.0 / 26, 1e-6);
        VERIFY_NEAR(scores.l2, std::sqrt(18), 1e-6);
    }

    void retrievalBeatsShuffling() {
        const Run run = runFidelity(*smallModel(), options_, progress_);
        const auto& result = std::get<FidelityResult>(run.result);
        QVERIFY(run.warnings.empty() && !result.rAnchored);
        const FidelityTable& table = result.ppgOnly;
        QCOMPARE(table.subjects, 16U);
        QVERIFY(table.overShuffled.pearson.difference > 0 && table.overShuffled.l2.difference < 0);
        QVERIFY(table.overShuffled.pearson.winRate > 0.5 && table.overShuffled.l2.winRate > 0.5);
        QVERIFY(table.overShuffled.pearson.p < 0.001);
        const std::vector<int>& bins = table.meanBeat.pearsonHistogram;
        QCOMPARE(std::accumulate(bins.begin(), bins.end(), std::size_t{0}), table.beats);
    }

    /// The expected value is NumPy's, by the definition in docs/experiments.md.
    void waveformRFindsTheLagAndScoresBlanksAsZero() {
        std::vector<float> ecg(6000);
        std::vector<float> pseudo(6000);
        for (int i = 0; i < 6000; ++i) {
            ecg[i] = static_cast<float>(std::sin(1e-5 * i * i) + 0.5 * std::sin(0.9 * i));
            pseudo[i] = static_cast<float>(std::sin(1e-5 * (i - 37) * (i - 37)) + 0.3 * std::cos(0.2 * i) + 2);
        }
        std::fill_n(pseudo.begin() + 1500, 1800, NAN);
        VERIFY_NEAR(waveformR(pseudo, ecg, progress_), 0.500285, 1e-5);
        QCOMPARE(waveformR({}, ecg, progress_), 0);
        QVERIFY(std::isnan(waveformR(pseudo, std::span(ecg).first(2000), progress_)));
    }

    void beatsAreCountedAsFoundHiddenOrFalse() {
        const Recording recording = simulate({.seed = 1,
                                              .durationSeconds = 101,
                                              .heartRateBpm = 60,
                                              .rhythm = Rhythm::Sinus,
                                              .noise = 0.003,
                                              .lifelike = false})
                                        .recording;
        PulseTrack pulses = detectPulses(recording.ppg.signal, progress_);
        const EcgTrack ecg = detectRPeaks(recording.ecg->signal, progress_);
        const auto scoresOf = [&](std::span<const float> trace) {
            std::vector<BeatCode> codes;
            codes.reserve(pulses.beats.size());
            for (const Beat& beat : pulses.beats) codes.push_back({.anchorSeconds = beat.upstrokeSeconds});
            TraceTally tally;
            tally.add(RhythmTruth(pulses, ecg), codes, trace, progress_);
            return tally.scores();
        };
        const TraceScores whole = scoresOf(ecg.ecg);
        VERIFY_AT_LEAST(whole.foundBeats, 0.98);
        QCOMPARE(whole.falseBeats, 0);
        pulses.beats[20].upstrokeSeconds += 0.5;
        pulses.beats.erase(pulses.beats.begin() + 50, pulses.beats.begin() + 54);
        const TraceScores spoilt = scoresOf(ecg.ecg);
        VERIFY_NEAR(whole.foundBeats - spoilt.foundBeats, 0.05, 0.003);
        VERIFY_NEAR(spoilt.hiddenBeats - whole.hiddenBeats, 0.05, 0.003);
        VERIFY_NEAR(spoilt.falseBeats, 0.01, 0.002);
        QCOMPARE(scoresOf(std::vector<float>(ecg.ecg.size(), NAN)).hiddenBeats, 0);
    }

    void pHeightIsTheRiseOverTheChord() {
        std::vector<float> trace(4000);
        std::vector<double> rPeakSeconds;
        for (int at = 100; at < 3900; at += 100) {
            rPeakSeconds.push_back(at / modelRateHz);
            trace[at - 18] = 0.25;
            trace[at] = 2;
            trace[at + 3] = -0.5;
        }
        VERIFY_NEAR(pHeight(trace, rPeakSeconds), 0.1, 1e-6);
        QVERIFY(std::isnan(pHeight(trace, std::span(rPeakSeconds).first(19))));
    }

    void theControlsRespectExclusions() {
        const ModelPtr model = smallModel();
        Token kept = 0;
        while (model->memory().entry(kept).size() == 0) ++kept;
        Exclusions excluded;
        for (Token token = kept + 1; token < model->codebook().size(); ++token) excluded.codes.insert(token);
        const std::vector<PatchId> ids = model->memory().entry(kept).ids();
        excluded.patches = {ids.begin() + 1, ids.end()};
        const RateBeats rateBeats(*model, excluded, progress_);
        const PulseTrack pulses{{}, {{1, 1, 1}, {2, 2, 1}}, {}};
        QVERIFY(rateBeats.estimatesFor(pulses).at(0)->mean.isApprox(model->memory().ecg({ids.data(), 1})));
    }

    void theRhythmAndAnEnrolmentAreScoredAndStored() {
        const Scratch scratch;
        PairedOptions options;
        for (std::uint64_t seed = 1; seed <= 6; ++seed) {
            const Rhythm rhythm = seed % 2 == 0 ? Rhythm::Sinus : Rhythm::AtrialFibrillation;
            options.corpus.paths.push_back(
                writeSimulatedCsv(scratch, std::to_string(seed) + "x.csv",
                                  {.seed = seed, .durationSeconds = 80, .heartRateBpm = 65, .rhythm = rhythm}));
        }
        options.trial.enrolSeconds = 15;
        const Run run = runFidelity(*smallModel("rhythm"), options, progress_);
        const std::string json = runToJson(run, RunDetail::Full);
        const Run stored = runFromJson(json, RunDetail::Full, "run");
        QCOMPARE(runToJson(stored, RunDetail::Full), json);
        const auto& result = std::get<FidelityResult>(stored.result);
        const TraceFidelity& traces = result.traces.value();
        VERIFY_NEAR(traces.meanBeat.pHeightRatio, 1, 0.2);
        VERIFY_AT_LEAST(traces.evidence[IrregularNoP].intervalsAuroc, 0.9);
        const PersonalFidelity& trial = result.personal.value();
        VERIFY_NEAR(trial.personal.pHeightRatio, 0, 0.4);
        QVERIFY(trial.enrolled == 6 && trial.scoreFromSeconds == 30);
        VERIFY_AT_LEAST(std::min(trial.personal.waveformR, trial.medianBeat.waveformR),
                        trial.population.waveformR + 0.03);
        VERIFY_CONTAINS(QString::fromStdString(runsCsv({&stored, 1})), "enrolment/median_beat,,waveform_r,0.");

        options.trial.scoreFromSeconds = 10;
        VERIFY_CONTAINS(errorOf([&] { runFidelity(*smallModel(), options, progress_); }), "must not be scored");
        options.trial.scoreFromSeconds = 70;
        VERIFY_CONTAINS(errorOf([&] { runFidelity(*smallModel(), options, progress_); }), "No recording lasts");
    }

    void paperRecipeIsAlsoMeasuredAtRPeaks() {
        const auto result = std::get<FidelityResult>(runFidelity(*smallModel("paper"), options_, progress_).result);
        QVERIFY(result.rAnchored->retrieved.mean.pearson > result.rAnchored->shuffled.mean.pearson);
    }

    void trainingSubjectsAreNoticed() {
        const Scratch scratch;
        PairedOptions options;
        options.corpus.paths = {writeSimulatedCsv(scratch, smallModel()->info().subjects.at(0) + ".csv", {})};
        VERIFY_CONTAINS(QString::fromStdString(joined(runFidelity(*smallModel(), options, progress_).warnings)),
                        "Training subjects");
        options.heldOutOnly = true;
        VERIFY_CONTAINS(errorOf([&] { runFidelity(*smallModel(), options, progress_); }), "in the model's memory");
    }

    void trainingFilesAreNoticedThoughTheirSubjectsAreNamedOtherwise() {
        const Scratch scratch;
        TrainOptions training = smallTraining(scratch / "model.h5");
        training.corpus.paths = {shared_ / "cohort/p0.csv", shared_ / "cohort/p1.csv"};
        training.corpus.subjectPattern = R"(p(\d+)\.csv)";
        trainModel(training, progress_);
        const Run run = runFidelity(*openModel(training.output), options_, progress_);
        QCOMPARE(std::get<FidelityResult>(run.result).counts.trainingSubjects, 2U);
    }

    void neighboursAreExact() {
        const Matrix points = Matrix::Random(200, 8);
        ExactNeighbours index(8, 200);
        for (Index row = 0; row < 200; ++row) index.add(rowOf(points, row), 1000 + row);
        std::vector<PatchId> expected(200);
        std::iota(expected.begin(), expected.end(), 1000);
        std::ranges::sort(expected, {}, [&](PatchId id) { return (points.row(id - 1000) - points.row(5)).norm(); });
        QCOMPARE(index.nearest(rowOf(points, 5), 500), expected);
    }

    void efficiencyScoresTheSameBeatsAsFidelity() {
        const ModelPtr model = smallModel();
        const auto result = std::get<EfficiencyResult>(runEfficiency(*model, {options_, 1000}, progress_).result);
        const FidelityTable fidelity =
            std::get<FidelityResult>(runFidelity(*model, options_, progress_).result).ppgOnly;
        QCOMPARE(result.beats, fidelity.beats);
        VERIFY_NEAR(result.tokens.fidelity.pearson, fidelity.retrieved.mean.pearson, 1e-3);
        // Exact neighbours have no cap per subject, so they need not beat even a shuffled token.
        VERIFY_AT_LEAST(result.neighbours.fidelity.pearson, 0.5);
        QCOMPARE(result.tokens.comparisons, 32U);
        QCOMPARE(static_cast<PatchId>(result.neighbours.comparisons), model->memory().patchCount());
        QCOMPARE(std::get<EfficiencyResult>(runEfficiency(*model, {options_, 5}, progress_).result).segments, 5U);
    }
};

P2EVQ_TEST(RetrievalExperimentsTest)
#include "retrieval_test.moc"
