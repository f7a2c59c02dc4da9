#include "core/base/random.h"
#include "core/base/statistics.h"
#include "core/inference/assembly.h"
#include "core/inference/windows.h"
#include "core/signal/r_peaks.h"
#include "core/signal/simulator.h"
#include "tests/support/small_model.h"

using namespace p2evq;
using namespace p2evq::test;

class PseudoEcgTest : public QObject {
    Q_OBJECT
    Progress progress_;

    Analysis analysed(const Model& model, const Recording& recording) {
        return analyse(model, recording, model.defaultRetrieval(), progress_);
    }

    /// Pearson's r at the best lag of up to 0.6 s, with blanks as zeros.
    double bestCorrelation(std::vector<float> pseudo, const Recording& recording) {
        std::ranges::replace_if(pseudo, [](float value) { return std::isnan(value); }, 0);
        const std::vector<float> ecg = detectRPeaks(recording.ecg->signal, progress_).ecg;
        double best = -1;
        for (int lag = 0; lag < 75; ++lag)
            best = std::max(best, pearson(std::span(ecg).first(7000), std::span(pseudo).subspan(lag, 7000)));
        return best;
    }

private slots:
    void retrievalKeepsUpWithTheMeanBeatOnUnseenSimulatedSubjects() {
        const ModelPtr model = smallModel();
        double retrieved = 0;
        double control = 0;
        for (std::uint64_t seed = 1; seed <= 10; ++seed) {
            const Recording recording = simulate({.seed = seed}).recording;
            const Analysis analysis = analysed(*model, recording);
            retrieved += bestCorrelation(analysis.pseudoEcg.samples, recording) / 10;
            control +=
                bestCorrelation(synthesiseMeanBeat(*model, analysis.pulses, analysis.codes, {}).samples, recording) /
                10;
        }
        VERIFY_AT_LEAST(retrieved, 0.6);  // Simulated people differ in ways that no pulse shows.
        VERIFY_AT_LEAST(retrieved, control - 0.02);
    }

    void theTrueEcgIsNeverUsed() {
        Recording recording = simulate({.seed = 1}).recording;
        const Analysis with = analysed(*smallModel(), recording);
        recording.ecg.reset();
        const Analysis without = analysed(*smallModel(), recording);
        QVERIFY(std::ranges::equal(std::as_bytes(std::span(with.pseudoEcg.samples)),
                                   std::as_bytes(std::span(without.pseudoEcg.samples))));
    }

    void whatIsDrawnIsTheMeanOfTheCandidatesShown() {
        const ModelPtr model = smallModel("paper");
        PulseTrack pulses{std::vector<float>(1000), {{.peakSeconds = 2, .upstrokeSeconds = 1.9, .quality = 1}}, {}};
        const std::vector<BeatCode> codes{{.token = 3, .anchorSeconds = 2}};
        RetrievalOptions options = model->defaultRetrieval();
        for (const int candidates : {100, 3}) {
            options.candidates = candidates;
            const PseudoEcg drawn = synthesise(*model, pulses, codes, options, progress_);
            const Vector mean = model->retrieve(3, options).ecg.colwise().mean();
            for (int i = 0; i < patchSamples; ++i) VERIFY_NEAR(drawn.samples[250 - patchAnchor + i], mean[i], 1e-5);
            QVERIFY(std::isnan(drawn.samples[100]) && std::isnan(drawn.samples[400]));
        }
    }

    void crossFadesAndFilledGapsKeepAConstantLevel() {
        const BeatEstimate level{Vector::Constant(patchSamples, 0.7F), Vector::Zero(patchSamples), 0.8F};
        PulseTrack pulses{std::vector<float>(1000), {}, {}};
        std::vector<BeatCode> codes;
        for (const double seconds : {0.5, 0.803, 1.6, 3.7, 4.2}) {
            pulses.beats.push_back({seconds, seconds, 1});
            codes.push_back({.anchorSeconds = seconds});
        }
        for (const char* recipe : {"matched", "paper"}) {
            const PseudoEcg drawn = assemble(smallModel(recipe)->info(), pulses, codes,
                                             std::vector<const BeatEstimate*>(5, &level), progress_);
            for (int i = 40; i < 540; ++i) VERIFY_NEAR(drawn.samples[i], 0.7, 1e-5);
        }
    }

    void badSignalStaysBlank() {
        Recording recording =
            simulate({.seed = 1, .durationSeconds = 90, .rateHz = 250, .rhythm = Rhythm::Sinus}).recording;
        std::vector<float>& ppg = recording.ppg.signal.samples;
        std::fill_n(ppg.begin() + 2500, 2500, NAN);
        Random random(1);
        for (int i = 10'000; i < 15'000; ++i) ppg[i] = static_cast<float>(random.normal());
        for (const char* recipe : {"matched", "paper"}) {
            const std::vector<float> drawn = analysed(*smallModel(recipe), recording).pseudoEcg.samples;
            QCOMPARE(drawn.size(), 90U * 125);
            for (int i = 125; i < 89 * 125; ++i) {
                const double seconds = i / 125.0;
                if ((seconds >= 10 && seconds < 20) || (seconds > 41 && seconds < 59)) QVERIFY(std::isnan(drawn[i]));
                if (seconds < 9 || (seconds > 21.5 && seconds < 38) || seconds > 62) QVERIFY(std::isfinite(drawn[i]));
            }
        }
    }

    void windowsOverlapByHalfAndSkipGaps() {
        const ModelPtr model = smallModel();
        Recording recording = simulate({.seed = 1, .durationSeconds = 42, .rateHz = 64}).recording;
        std::fill_n(recording.ppg.signal.samples.begin() + 1344, 192, NAN);  // 21 to 24 s
        const WindowEmbeddings windows = embedWindows(*model, recording, analysed(*model, recording), progress_);
        QCOMPARE(windows.startSeconds, (std::vector<double>{0, 5, 10, 25, 30}));
        const Matrix fused = windows.fused();
        QCOMPARE(fused.cols(), 1024);
        QVERIFY(fused.allFinite() && fused.leftCols(512) == windows.ppg && fused.rightCols(512) == windows.ecg);
    }

    void aShortOrEmptyRecordingIsNoError() {
        const ModelPtr model = smallModel();
        Recording recording = simulate({.seed = 1, .durationSeconds = 2.1, .rateHz = 1000}).recording;
        QCOMPARE(embedWindows(*model, recording, analysed(*model, recording), progress_).fused().rows(), 1);
        std::ranges::fill(recording.ppg.signal.samples, 1.0F);
        const Analysis flat = analysed(*model, recording);
        QVERIFY(flat.codes.empty());
        QCOMPARE(embedWindows(*model, recording, flat, progress_).fused().rows(), 0);
    }
};

P2EVQ_TEST(PseudoEcgTest)
#include "pseudo_ecg_test.moc"
