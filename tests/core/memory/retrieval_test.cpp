#include "core/memory/retrieval.h"

#include "tests/support/test.h"

using namespace p2evq;
using namespace p2evq::test;

class RetrievalTest : public QObject {
    Q_OBJECT

    /// Five codes on a line. Code 0 has 40 patches of subject 0, code 1 none, and codes 2 to 4 have ten patches of each
    /// of subjects 1 to 3, 4 to 6 and 7 to 9. Every sample of a patch is its row number.
    static ResidentMemory makeMemory() {
        std::vector<Token> tokens(130);
        std::vector<PatchOrigin> origins(130);
        for (int i = 40; i < 130; ++i) {
            tokens[i] = 2 + (i - 40) / 30;
            origins[i].subject = 1 + (i - 40) / 10;
        }
        const Matrix patches = Vector::LinSpaced(130, 0, 129).transpose().replicate(1, 125);
        return {5, tokens, patches, patches, origins};
    }

    Candidates ask(Token token, const RetrievalOptions& options) const {
        Codebook codebook;
        codebook.codes = Eigen::Matrix<float, 5, 1>(0, 2, 3, 7, 15);
        return retrieve(memory_, codebook, token, options);
    }

    static std::set<PatchId> idsOf(const Candidates& candidates) {
        std::set<PatchId> ids;
        for (const Candidate& candidate : candidates.items) ids.insert(candidate.id);
        return ids;
    }

    static RetrievalOptions asPublished(int candidates, std::uint64_t seed = 1) {
        return {candidates, 0, false, seed, {}};
    }

    ResidentMemory memory_ = makeMemory();

private slots:
    void samplesWithoutReplacementAndRepeatably() {
        const std::set<PatchId> ids = idsOf(ask(0, asPublished(25)));
        QCOMPARE(ids.size(), 25U);
        QVERIFY(*ids.rbegin() < 40);
        QVERIFY(ids == idsOf(ask(0, asPublished(25))));
        QVERIFY(ids != idsOf(ask(0, asPublished(25, 2))));
    }

    void aSmallEntryIsAveragedWhole() {
        const Candidates candidates = ask(0, asPublished(100));
        QCOMPARE(candidates.items.size(), 40U);
        VERIFY_NEAR(candidates.mean[60], 19.5, 1e-4);
        VERIFY_NEAR(candidates.spread[60], std::sqrt((40 * 40 - 1) / 12.0), 1e-3);
        for (Index i = 0; i < 40; ++i) QCOMPARE(candidates.ecg(i, 0), static_cast<float>(candidates.items[i].id));
    }

    void anEmptyEntryUsesTheNearestFilledCode() {
        const Candidates candidates = ask(1, asPublished(100));
        QCOMPARE(candidates.items.size(), 30U);
        for (const Candidate& candidate : candidates.items) QCOMPARE(memory_.tokenOf(candidate.id), 2);
    }

    void theCapBorrowsFromTheNearestCodesFirst() {
        std::vector<Token> sources;
        for (const Candidate& candidate : ask(0, {9, 2, true, 1, {}}).items) sources.push_back(candidate.token);
        QCOMPARE(sources, (std::vector<Token>{0, 0, 2, 2, 2, 2, 2, 2, 3}));
    }

    void theCapRisesEvenlyWhenSubjectsRunOut() {
        std::vector<int> perSubject(10);
        for (const Candidate& candidate : ask(0, {70, 2, true, 1, {}}).items) ++perSubject[candidate.origin.subject];
        QCOMPARE(perSubject, std::vector<int>(10, 7));
    }

    void excludingAPatchReplacesOnlyThatPatch() {
        RetrievalOptions options = asPublished(10);
        std::set<PatchId> before = idsOf(ask(0, options));
        const PatchId excluded = before.extract(before.begin()).value();
        options.excluded.patches = {excluded};
        const std::set<PatchId> after = idsOf(ask(0, options));
        QVERIFY(after.size() == 10 && !after.contains(excluded) && std::ranges::includes(after, before));
    }

    void excludedCodesCountAsEmpty() {
        RetrievalOptions options = asPublished(10);
        options.excluded.codes = {0, 2};
        QCOMPARE(ask(0, options).items.front().token, 3);
        options.excluded.codes = {0, 2, 3, 4};
        VERIFY_CONTAINS(errorOf([&] { ask(0, options); }), "excluded");
    }
};

P2EVQ_TEST(RetrievalTest)
#include "retrieval_test.moc"
