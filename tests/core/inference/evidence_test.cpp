#include "core/audit/curation.h"
#include "core/base/hdf5_file.h"
#include "core/cases/export.h"
#include "core/formats/import.h"
#include "core/formats/table.h"
#include "core/memory/finding_skill.h"
#include "core/model/keys.h"
#include "core/recipes/pairing.h"
#include "core/signal/r_peaks.h"
#include "core/signal/simulator.h"
#include "tests/support/small_model.h"

using namespace p2evq;
using namespace p2evq::test;

class EvidenceTest : public QObject {
    Q_OBJECT
    Progress progress_;
    Scratch scratch_;
    ModelPtr model_;

    static Simulation unseen(Rhythm rhythm, std::uint64_t seed = 1) {
        return simulate({.seed = seed, .durationSeconds = 240, .heartRateBpm = 72, .rhythm = rhythm, .noise = 0.01});
    }

    Analysis analysed(const Recording& recording) {
        return analyse(*model_, recording, model_->defaultRetrieval(), progress_);
    }

    /// The mean rise before the QRS over the chord from 240 ms to 80 ms before it, after intervals with room for it.
    static double pHeight(const Analysis& analysis) {
        Eigen::VectorXd sum = Eigen::VectorXd::Zero(21);
        double count = 0;
        for (std::size_t beat = 2; beat < analysis.codes.size(); ++beat) {
            const std::ptrdiff_t first = std::lround(analysis.codes[beat].anchorSeconds * modelRateHz) - 30;
            const Eigen::Map<const Eigen::VectorXf> wave(&analysis.pseudoEcg.samples[first], 21);
            if (intervalBefore(analysis.pulses, beat) < 0.75 || !wave.allFinite()) continue;
            sum += wave.cast<double>();
            ++count;
        }
        return (sum - Eigen::VectorXd::LinSpaced(21, sum[0], sum[20])).maxCoeff() / count;
    }

private slots:
    void initTestCase() {
        TrainOptions options;
        options.simulatedSubjects = 120;
        options.output = scratch_ / "rhythm.h5";
        trainModel(options, progress_);
        model_ = openModel(options.output);
        QCOMPARE(model_->info().recipe.name, "rhythm");
    }

    void theModelKnowsWhatItCanTell() {
        const MemoryFindings& findings = model_->info().findings;
        for (const Finding finding : {IrregularNoP, Ectopic, HiddenBeat})
            VERIFY_AT_LEAST(findings.skills[finding].auroc, 0.9);
        // The simulated QRS is widened at random, which no pulse shows.
        QVERIFY(findings.skills[WideQrs].known() && !findings.skills[WideQrs].ppgCanTell());
    }

    void fibrillationShowsInTheEvidenceAndLosesItsPWave() {
        ShareTally tally;
        for (std::uint64_t seed = 1; seed <= 4; ++seed) {
            const Analysis sinus = analysed(unseen(Rhythm::Sinus, seed).recording);
            const Analysis irregular = analysed(unseen(Rhythm::AtrialFibrillation, seed).recording);
            for (const Evidence& shares : sinus.pseudoEcg.evidence) tally.add(shares[IrregularNoP], false);
            for (const Evidence& shares : irregular.pseudoEcg.evidence) tally.add(shares[IrregularNoP], true);
            VERIFY_AT_LEAST(0.35 * pHeight(sinus), pHeight(irregular));
        }
        VERIFY_AT_LEAST(tally.auroc(), 0.98);
    }

    void noQuietBaselineIsDrawnOverAHiddenBeat() {
        const Simulation truth = unseen(Rhythm::Ectopic);
        const Analysis analysis = analysed(truth.recording);
        const double delay =
            pairBeats(analysis.pulses, detectRPeaks(truth.recording.ecg->signal, progress_)).delaySeconds;
        QVERIFY(truth.pulselessSeconds.size() >= 3);
        for (const double seconds : truth.pulselessSeconds) {
            QVERIFY(std::isnan(analysis.pseudoEcg.samples.at(std::lround((seconds + delay) * modelRateHz))));
        }
        QCOMPARE(analysis.pseudoEcg.hiddenBeats.size(), truth.pulselessSeconds.size());
        QVERIFY(analysed(unseen(Rhythm::Sinus).recording).pseudoEcg.hiddenBeats.empty());
    }

    void evidenceCountsTheCandidatesShown() {
        const Recording recording = unseen(Rhythm::Paroxysmal).recording;
        RetrievalOptions changed = model_->defaultRetrieval();
        changed.candidates = 7;
        for (PatchId id = 0; id < model_->memory().patchCount(); id += 2) changed.excluded.patches.insert(id);
        for (const RetrievalOptions& options : {model_->defaultRetrieval(), changed}) {
            const Analysis analysis = analyse(*model_, recording, options, progress_);
            for (std::size_t beat = 0; beat < analysis.codes.size(); beat += 5) {
                if (!analysis.pulses.beats[beat].usable()) continue;
                const std::vector<Candidate> items = model_->retrieve(analysis.codes[beat].token, options).items;
                for (const Finding finding : allFindings) {
                    const auto count = std::ranges::count_if(
                        items, [&](const Candidate& one) { return has(one.origin.findings, finding); });
                    VERIFY_NEAR(analysis.pseudoEcg.evidence[beat][finding],
                                static_cast<double>(count) / options.candidates, 1e-6);
                }
            }
        }
    }

    void theMeanBeatLeavesOutWhatIsExcluded() {
        const EcgMemory& memory = model_->memory();
        const Exclusions excluded{{0, 1, 2, 3}, {memory.entry(2).begin, memory.patchCount() - 1}};
        const std::vector<PatchId> kept = PatchRange{memory.entry(4).begin, memory.patchCount() - 1}.ids();
        const Vector expected = memory.ecg(kept).cast<double>().colwise().mean().cast<float>();
        QVERIFY(!model_->info().meanBeat.isApprox(expected, 1e-4F));
        QVERIFY(model_->meanBeat(excluded).mean.isApprox(expected, 1e-5F));
    }

    void aCuratedCopyKeepsFindingsAndKeys() {
        curateModel(*model_, {}, {.output = scratch_ / "curated.h5", .removeSubjects = {model_->info().subjects[0]}},
                    progress_);
        const ModelPtr curated = openModel(scratch_ / "curated.h5");
        VERIFY_AT_LEAST(curated->info().findings.skills[IrregularNoP].auroc, 0.9);
        PatchId id = 0;
        PatchId same = 0;
        for (const Assignment& found : curated->codebook().assign(memoryKeys(*curated, {0, 3000}, progress_))) {
            same += found.token == curated->memory().tokenOf(id++) ? 1 : 0;
        }
        VERIFY_AT_LEAST(static_cast<double>(same), 2990);
    }

    void exportsCarryTheEvidence() {
        const Recording recording = unseen(Rhythm::Paroxysmal).recording;
        const Analysis analysis = analysed(recording);
        for (const char* name : {"out.h5", "out.csv", "out.edf", "out.hea"})
            exportAnalysis(scratch_ / name, *model_, recording, analysis, progress_);
        const Hdf5Reader file(scratch_ / "out.h5");
        const auto table = readTable(scratch_ / "out.csv");
        constexpr std::size_t releasedColumns = 10;
        for (const Finding finding : allFindings) {
            const std::string name = std::string("beats/evidence/") + nameOf(finding);
            QCOMPARE(file.read<float>(name).at(100), analysis.pseudoEcg.evidence[100][finding]);
            VERIFY_NEAR(file.number(name, "base_rate").value(), model_->info().findings.skills[finding].baseRate, 1e-9);
            QCOMPARE(table[0].at(releasedColumns + finding), std::string("evidence_") + nameOf(finding));
            VERIFY_NEAR(std::stod(table[101].at(releasedColumns + finding)), analysis.pseudoEcg.evidence[100][finding],
                        1e-4);
        }
        for (const char* name : {"out.edf", "out.hea"}) {
            for (const char* remark : {"Candidates irregular_no_p ", "Left blank"}) {
                QVERIFY2(contentsOf(scratch_ / name).find(remark) != std::string::npos, remark);
            }
        }
        const std::vector<std::string> reasons = file.readStrings("bad_stretches/reason");
        QCOMPARE(std::ranges::count(reasons, "hidden_beat"), std::ssize(analysis.pseudoEcg.hiddenBeats));
    }

    void aModelOfVersion2GivesItsStoredResults() {
        const std::filesystem::path folder = sourcePath("tests/data/stored/v2");
        const ModelPtr model = openModel(folder / "model.h5");
        const Analysis analysis =
            analyse(*model, openRecording(folder / "paired.csv", {}, progress_), model->defaultRetrieval(), progress_);
        const Hdf5Reader stored(folder / "infer_result.h5");
        const auto same = [](float a, float b) { return std::isnan(a) ? std::isnan(b) : std::abs(a - b) <= 1e-3F; };
        QVERIFY(std::ranges::equal(analysis.codes, stored.read<Token>("beats/token"), {}, &BeatCode::token));
        QVERIFY(std::ranges::equal(analysis.pseudoEcg.samples, stored.read<float>("pseudo_ecg"), same));
        QVERIFY(model->info().findings.skills[IrregularNoP].ppgCanTell());
        for (const Finding finding : allFindings) {
            QVERIFY(std::ranges::equal(analysis.pseudoEcg.evidence,
                                       stored.read<float>(std::string("beats/evidence/") + nameOf(finding)), same,
                                       [&](const Evidence& shares) { return shares[finding]; }));
        }
    }

    void aModelOfVersion1HasUnknownEvidence() {
        const ModelPtr old = openModel(sourcePath("tests/data/stored/v1/model.h5"));
        curateModel(*old, {}, {.output = scratch_ / "old.h5"}, progress_);
        for (const ModelPtr& model : {old, openModel(scratch_ / "old.h5")}) {
            const Analysis analysis =
                analyse(*model, unseen(Rhythm::Paroxysmal).recording, model->defaultRetrieval(), progress_);
            QVERIFY(!model->info().findings.measured && analysis.pseudoEcg.hiddenBeats.empty());
            QCOMPARE(analysis.pseudoEcg.evidence.size(), analysis.codes.size());
            for (const Evidence& shares : analysis.pseudoEcg.evidence) {
                QVERIFY(std::ranges::all_of(shares, [](float share) { return std::isnan(share); }));
            }
        }
    }
};

P2EVQ_TEST(EvidenceTest)
#include "evidence_test.moc"
