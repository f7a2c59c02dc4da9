#include "core/cases/candidate_study.h"
#include "core/cases/evidence_stretches.h"
#include "tests/support/test.h"

using namespace p2evq;
using namespace p2evq::test;

class CaseEvidenceTest : public QObject {
    Q_OBJECT

    static constexpr FindingSkill skilled{.people = 20, .baseRate = 0.1F, .auroc = 0.9F};

    /// One beat a second: '#' has the share 0.8 of every finding, '.' 0.2, and '?' is unknown.
    static Analysis analysisOf(const std::string& pattern) {
        Analysis analysis;
        for (const char mark : pattern) {
            Beat& beat = analysis.pulses.beats.emplace_back();
            beat.upstrokeSeconds = static_cast<double>(analysis.pulses.beats.size() - 1);
            beat.peakSeconds = beat.upstrokeSeconds + 0.1;
            analysis.pseudoEcg.evidence.emplace_back().fill(mark == '#' ? 0.8F : mark == '.' ? 0.2F : unknownShare);
        }
        return analysis;
    }

    static Vector bump(float height, float widthSamples) {
        return height *
               (-((Vector::LinSpaced(patchSamples, 0, patchSamples - 1).array() - patchAnchor) / widthSamples).square())
                   .exp();
    }

    /// 90 narrow upright beats, 7 narrow downward ones, and 3 wide downward ones that are ectopic.
    static CandidateStudy mixedStudy(bool measured) {
        ModelInfo info;
        info.subjects = {"a"};
        info.records = {{"night", {}}};
        info.findings.measured = measured;
        if (measured) info.findings.skills = {skilled, skilled, {.people = 2}, skilled};
        Candidates candidates;
        candidates.items.resize(100);
        candidates.ecg.resize(100, patchSamples);
        for (int row = 0; row < 100; ++row) {
            candidates.ecg.row(row) = bump(row < 90 ? 1 : -1, row < 97 ? 2 : 7).array() + 5;
            if (row >= 97 && measured)
                candidates.items[row].origin.findings = only(WideQrs) | only(Ectopic) | only(HiddenBeat);
        }
        candidates.mean = candidates.ecg.colwise().mean();
        return studyCandidates(info, candidates);
    }

private slots:
    void bigeminyIsOneStretchAndALoneBeatAnother() {
        const std::vector<EvidenceStretch> stretches =
            evidenceStretches(analysisOf("..#.#.#...??.#."), Ectopic, skilled);
        QCOMPARE(stretches.size(), 2U);
        QCOMPARE(stretches[0].firstBeat, 2U);
        QCOMPARE(stretches[0].notableBeats, 3U);
        QCOMPARE(stretches[0].endSeconds, 7.0);
        QCOMPARE(stretches[0].meanShare, 0.8F);
        QCOMPARE(stretches[1].firstBeat, 13U);
        const Coverage coverage(stretches);
        QCOMPARE(coverage.totalSeconds(), 6.0);
        QCOMPARE(coverage.share(0, 4), 0.5);
        QCOMPARE(coverage.share(8, 12), 0.0);
    }

    void anIrregularStretchNeedsSeveralBeatsAndOutlastsAPause() {
        const Analysis analysis = analysisOf("###............#####...??#####");
        const std::vector<EvidenceStretch> stretches = evidenceStretches(analysis, IrregularNoP, skilled);
        QCOMPARE(stretches.size(), 1U);
        QCOMPARE(stretches[0].firstBeat, 15U);
        QCOMPARE(stretches[0].notableBeats, 10U);
    }

    void whatAPpgCannotTellHasNoStretches() {
        const Analysis analysis = analysisOf("##########");
        QVERIFY(evidenceStretches(analysis, WideQrs, {.people = 20, .baseRate = 0.1F, .auroc = 0.55F}).empty());
        QVERIFY(evidenceStretches(analysis, WideQrs, {.people = 2, .baseRate = 0.1F, .auroc = 0.95F}).empty());
    }

    void aMinorityKeepsItsShapeWithOrWithoutFindings() {
        for (const bool measured : {true, false}) {
            const CandidateStudy study = mixedStudy(measured);
            QCOMPARE(study.groupWith(BeatKind::Upright)->rows.size(), 90U);
            QCOMPARE(study.groupWith(BeatKind::Downward)->rows.size(), 7U);
            QVERIFY(study.groupWith(BeatKind::WideUpright) == nullptr);
            const CandidateGroup* wide = study.groupWith(BeatKind::WideDownward);
            QCOMPARE(wide->rows, (std::vector{97, 98, 99}));
            QVERIFY(wide->mean.isApprox(Vector(bump(-1, 7).array() + 5)));
        }
    }

    void aFindingFromTooFewPeopleIsUnknownAndNotZero() {
        const CandidateStudy study = mixedStudy(true);
        QCOMPARE(study.evidence[Ectopic], 0.03F);
        QCOMPARE(study.evidence[IrregularNoP], 0.0F);
        QVERIFY(std::isnan(study.evidence[HiddenBeat]) && study.groupWith(HiddenBeat) == nullptr);
        QVERIFY(std::isnan(mixedStudy(false).evidence[Ectopic]));
    }
};

P2EVQ_TEST(CaseEvidenceTest)
#include "evidence_test.moc"
