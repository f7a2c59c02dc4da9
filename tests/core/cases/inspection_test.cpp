#include "core/cases/inspection.h"

#include "core/cases/beat_edits.h"
#include "core/signal/simulator.h"
#include "tests/support/small_model.h"

using namespace p2evq;
using namespace p2evq::test;

class InspectionTest : public QObject {
    Q_OBJECT

    Progress progress_;

    /// Smooth spikes at irregular times, so that only one lag fits.
    static double spikeSeconds(int beat) { return 1 + 0.8 * beat + 0.2 * std::sin(beat * beat); }
    static std::vector<float> spikeTrain(double delaySeconds, double widthSeconds) {
        std::vector<float> samples(60 * 125);
        for (int beat = 0; beat < 70; ++beat) {
            for (std::size_t i = 0; i < samples.size(); ++i) {
                samples[i] += std::exp(-std::pow((i / 125.0 - spikeSeconds(beat) - delaySeconds) / widthSeconds, 2));
            }
        }
        return samples;
    }

    InspectionPtr inspected(const ModelPtr& model, const Recording& source) {
        const auto recording = std::make_shared<const Recording>(source);
        const auto analysis =
            std::make_shared<const Analysis>(analyse(*model, source, model->defaultRetrieval(), progress_));
        return inspect({recording, {analysis, &analysis->pulses}, model, analysis}, nullptr, progress_);
    }

private slots:
    void anySpellingOfATrainingSubjectIsSeenInTraining() {
        const ModelPtr model = smallModel();
        Recording recording = simulate({.seed = 3, .durationSeconds = 10}).recording;
        QVERIFY(!inspected(model, recording)->seenInTraining);
        recording.subject = QString::fromStdString(model->info().subjects.front()).toUpper().toStdString() + '.';
        QVERIFY(inspected(model, recording)->seenInTraining);
    }

    void lagIsFoundBetweenSamplesAndPastGaps() {
        const std::vector<float> truth = spikeTrain(0, 0.02);
        for (const double lag : {-0.1, 0.243, 1.1}) {
            std::vector<float> late = spikeTrain(lag, 0.02);
            std::fill_n(late.begin() + 1000, 3000, NAN);
            VERIFY_NEAR(estimateLag(late, truth).value(), lag, 0.002);
        }
        QVERIFY(!estimateLag(std::vector<float>(truth.size(), NAN), truth));
        QVERIFY(!estimateLag(truth, {}));
    }

    void lagLaysQrsOnQrsInADownwardLead() {
        std::vector<float> truth = spikeTrain(0, 0.02);
        const std::vector<float> tWaves = spikeTrain(0.25, 0.06);
        for (std::size_t i = 0; i < truth.size(); ++i) truth[i] = 0.4F * tWaves[i] - truth[i];
        VERIFY_NEAR(estimateLag(spikeTrain(0.5, 0.02), truth).value(), 0.5, 0.09);
    }

    void agreementRewardsTheRightShapeAtTheRightLag() {
        std::vector<BeatCode> codes(70);
        for (int beat = 0; beat < 70; ++beat) codes[beat].anchorSeconds = spikeSeconds(beat) + 0.3;
        std::vector<float> truth = spikeTrain(0, 0.02);
        truth[std::lround(spikeSeconds(10) * 125)] = NAN;
        const auto at = [&](double lag) {
            return measureAgreement(codes, {spikeTrain(0.3, 0.02), lag}, {spikeTrain(0.32, 0.06), 0.32}, truth,
                                    progress_);
        };
        const Agreement aligned = at(0.3);
        QCOMPARE(aligned.beatsCompared, 69U);
        QVERIFY(std::isnan(aligned.retrieved[10]) && std::isnan(aligned.meanBeat[10]));
        VERIFY_NEAR(aligned.meanRetrieved, 1, 1e-3);
        // Gaussians whose widths differ threefold have a cosine of sqrt(6 / 10); centring takes a little off.
        VERIFY_NEAR(aligned.meanOfMeanBeat, 0.76, 0.03);
        QVERIFY(at(0.4).meanRetrieved < 0.1);
        VERIFY_NEAR(at(0.4).meanOfMeanBeat, aligned.meanOfMeanBeat, 0.01);
    }

    void flagsPickThePoorTheRareAndTheFar() {
        Codebook codebook;
        codebook.codes = (Matrix(4, 1) << 0, 1, 9, 5).finished();
        Analysis analysis;
        analysis.pulses.beats.assign(101, Beat{.quality = 1});
        analysis.codes.resize(101);
        for (const int beat : {10, 11}) analysis.codes[beat].token = 1;
        for (const int beat : {20, 21}) analysis.codes[beat].token = 2;
        analysis.codes[30].distance = 3;
        analysis.codes[40] = {.token = 3, .distance = 3};
        analysis.pulses.beats[40].quality = 0;
        const std::vector<BeatFlags> flags = flagBeats(codebook, 2, analysis);
        for (std::size_t beat = 0; beat < flags.size(); ++beat) {
            QCOMPARE(flags[beat].rare, beat == 20 || beat == 21);
            QCOMPARE(flags[beat].farFromCode, beat == 30);
            QCOMPARE(flags[beat].poor, beat == 40);
        }
    }

    void lagAndRateMatchTheSimulation() {
        Simulation simulation = simulate({.seed = 9002, .heartRateBpm = 70, .rhythm = Rhythm::Ectopic, .noise = 0.01});
        std::fill_n(simulation.recording.ppg.signal.samples.begin() + 30 * 125, 6 * 125, NAN);
        const InspectionPtr inspection = inspected(smallModel(), simulation.recording);
        const double anchor = inspection->analysis->codes[5].anchorSeconds;
        const double rPeak = std::ranges::upper_bound(simulation.rPeakSeconds, anchor)[-1];
        VERIFY_NEAR(inspection->estimatedLagSeconds.value(), anchor - rPeak, 0.03);
        VERIFY_NEAR(inspection->medianRateBpm, 70, 3);
        VERIFY_NEAR(inspection->poor.share(31, 35), 1, 1e-6);
        VERIFY_NEAR(inspection->poor.share(10, 50), 6.0 / 40, 0.05);
        QVERIFY(!inspection->seenInTraining);
        simulation.recording.subject = smallModel()->info().subjects.at(0);
        QVERIFY(inspected(smallModel(), simulation.recording)->seenInTraining);
    }

    void aPreviewAgreesWithTheWholeAnalysis() {
        const ModelPtr model = smallModel();
        const InspectionPtr whole =
            inspected(model, simulate({.seed = 9003, .durationSeconds = 200, .rateHz = 250, .noise = 0.01}).recording);
        const InspectionPtr preview =
            inspectPreview(model, whole->recording, model->defaultRetrieval(), nullptr, {100.4, 160}, progress_);
        QVERIFY(preview->preview && preview->beats().front().peakSeconds > 100);
        const std::size_t there = nearestBeat(preview->beats(), 130).value();
        const std::size_t here = nearestBeat(whole->beats(), 130).value();
        VERIFY_NEAR(preview->beats()[there].peakSeconds, whole->beats()[here].peakSeconds, 1e-3);
        QCOMPARE(preview->analysis->codes[there].token, whole->analysis->codes[here].token);
        VERIFY_NEAR(preview->estimatedLagSeconds.value(), whole->estimatedLagSeconds.value(), 0.02);
        VERIFY_NEAR(preview->pseudoEcg.values()[130 * 125], whole->pseudoEcg.values()[130 * 125], 0.05);
        VERIFY_NEAR(preview->trueEcg->values()[130 * 125], whole->trueEcg->values()[130 * 125], 0.01);
    }
};

P2EVQ_TEST(InspectionTest)
#include "inspection_test.moc"
