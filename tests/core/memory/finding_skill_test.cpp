#include "core/memory/finding_skill.h"

#include "core/base/random.h"
#include "tests/support/test.h"

using namespace p2evq;
using namespace p2evq::test;

class FindingSkillTest : public QObject {
    Q_OBJECT

    /// Two codes, and 20 people with ten heartbeats under each.
    static MemoryFindings assess(const std::function<FindingSet(Token, int subject)>& findingsOf) {
        std::vector<Token> tokens;
        std::vector<PatchOrigin> origins;
        for (int row = 0; row < 400; ++row) {
            tokens.push_back(row % 2);
            origins.push_back({.subject = row / 20, .findings = findingsOf(row % 2, row / 20)});
        }
        const ResidentMemory memory(2, tokens, Matrix(400, 0), Matrix(400, 0), origins);
        RetrievalOptions options;
        options.perSubject = 5;
        return assessFindings(memory, {{}, Matrix::Identity(2, 2), {}}, options, Progress());
    }

private slots:
    void aurocIsTheShareOfOrderedPairs() {
        Random random(1);
        ShareTally tally;
        std::array<std::vector<float>, 2> shares;
        for (int i = 0; i < 300; ++i) {
            const float share = static_cast<float>(random.below(21)) / 20;
            const bool truth = random.uniform() < share;
            tally.add(share, truth);
            shares[truth ? 1 : 0].push_back(share);
        }
        tally.add(NAN, true);
        double ordered = 0;
        for (const float no : shares[0]) {
            for (const float yes : shares[1]) ordered += yes > no ? 1 : (yes == no ? 0.5 : 0);
        }
        VERIFY_NEAR(tally.auroc(), ordered / static_cast<double>(shares[0].size() * shares[1].size()), 1e-12);
    }

    void calibrationErrorWeighsEachBinByItsCount() {
        ShareTally tally;
        QVERIFY(std::isnan(tally.calibrationError()) && std::isnan(tally.auroc()));
        for (int i = 0; i < 30; ++i) tally.add(0.2F, i < 6);
        for (int i = 0; i < 10; ++i) tally.add(0.9F, i < 5);
        VERIFY_NEAR(tally.calibrationError(), 0.25 * 0.4, 1e-9);
    }

    void aFindingThatFollowsTheTokenCanBeTold() {
        const MemoryFindings findings = assess([](Token token, int) { return token == 1 ? only(Ectopic) : 0; });
        const FindingSkill& skill = findings.skills[Ectopic];
        QCOMPARE(skill.people, 20);
        QCOMPARE(skill.baseRate, 0.5F);
        QCOMPARE(skill.auroc, 1.0F);
        QCOMPARE(skill.calibrationError, 0.0F);
        QVERIFY(skill.ppgCanTell());
    }

    void aPersonsOwnBeatsDoNotVouchForThem() {
        const MemoryFindings findings = assess([](Token, int subject) { return subject < 6 ? only(WideQrs) : 0; });
        // Without their own, those who have it see 5 others of 19, and the rest see 6.
        QCOMPARE(findings.skills[WideQrs].auroc, 0.0F);
        VERIFY_CONTAINS(QString::fromStdString(findings.summary(WideQrs).english()), "a PPG cannot tell");
    }

    void aFindingOfFewPeopleIsUnknownAndNotZero() {
        const MemoryFindings findings = assess([](Token token, int subject) {
            return static_cast<FindingSet>((subject < 4 ? only(IrregularNoP) : 0) |
                                           (token == 0 ? only(HiddenBeat) : 0));
        });
        const Evidence shown = findings.whereKnown({0.2F, 0, 0, 0});
        QVERIFY(std::isnan(shown[IrregularNoP]) && std::isnan(shown[Ectopic]));
        QCOMPARE(shown[HiddenBeat], 0.0F);
        VERIFY_CONTAINS(QString::fromStdString(findings.summary(IrregularNoP).english()), "too few people");
    }
};

P2EVQ_TEST(FindingSkillTest)
#include "finding_skill_test.moc"
