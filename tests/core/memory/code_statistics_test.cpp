#include "core/memory/code_statistics.h"

#include "core/base/random.h"
#include "core/base/statistics.h"
#include "core/memory/entry_pages.h"
#include "core/signal/signal.h"
#include "tests/support/test.h"

using namespace p2evq;
using namespace p2evq::test;

namespace {

enum PlantedCode : Token { Sound, Dead, Thin, Dominated, Noise, Twin, OtherTwin, Opposed, Large, PlantedCount };

/// Codes one apart on a line, but for the twins. Each prototype is zero, and each PPG patch is 0.5 throughout.
Codebook plantedCodebook() {
    Codebook codebook;
    codebook.codes = Matrix::Zero(PlantedCount, 2);
    for (Token token = 0; token < PlantedCount; ++token) codebook.codes(token, 0) = static_cast<float>(token);
    codebook.codes(OtherTwin, 0) = codebook.codes(Twin, 0) + 0.1F;
    codebook.decoder = {Matrix::Zero(1, 2), Vector::Zero(1), Matrix::Zero(patchSamples, 1), Vector::Zero(patchSamples)};
    return codebook;
}

ResidentMemory plantedMemory() {
    constexpr std::array sizes{20, 0, 9, 10, 40, 20, 20, 20, 2550};
    Random random(1);
    std::vector<Token> tokens;
    std::vector<PatchOrigin> origins;
    Matrix ecg = Matrix::Zero(std::accumulate(sizes.begin(), sizes.end(), 0), patchSamples);
    for (Token token = 0; token < PlantedCount; ++token) {
        for (int member = 0; member < sizes.at(token); ++member) {
            auto patch = ecg.row(std::ssize(tokens));
            patch[patchAnchor] = token == Opposed && member < 5 ? -1 : 1;
            for (float& sample : patch) sample += token == Noise ? static_cast<float>(random.normal()) : 0;
            tokens.push_back(token);
            const int subject = token == Dominated ? (member < 8 ? 6 : 0) : member % 5;
            origins.push_back({.subject = subject,
                               .intervalSeconds = member == 0 ? NAN : 0.8F,
                               .findings = member % 10 == 0 ? only(Ectopic) : FindingSet{0}});
        }
    }
    return {PlantedCount, tokens, ecg, Matrix::Constant(ecg.rows(), patchSamples, 0.5F), origins};
}

}  // namespace

class CodeStatisticsTest : public QObject {
    Q_OBJECT
    const Codebook codebook_ = plantedCodebook();
    const ResidentMemory memory_ = plantedMemory();
    CodebookStatistics statistics_;

private slots:
    void initTestCase() {
        Progress progress;
        statistics_ = computeStatistics(memory_, codebook_, progress);
    }

    void eachPlantedFaultRaisesItsFlagAlone() {
        const std::vector<std::vector<CodeFlag>> expected{{},
                                                          {CodeFlag::Dead},
                                                          {CodeFlag::Thin},
                                                          {CodeFlag::Dominated},
                                                          {CodeFlag::Incoherent},
                                                          {CodeFlag::NearDuplicate},
                                                          {CodeFlag::NearDuplicate},
                                                          {CodeFlag::Incoherent},
                                                          {}};
        for (Token token = 0; token < PlantedCount; ++token) QCOMPARE(statistics_.codes[token].flags, expected[token]);
        QCOMPARE(statistics_.flagged(CodeFlag::NearDuplicate), 2);
    }

    void valuesMatchThePlantedOnesAcrossBlocks() {
        const CodeStatistics& large = statistics_.codes[Large];
        QCOMPARE(large.patches, 2550);
        QCOMPARE(large.findings, (Evidence{0, 0.1F, 0, 0}));
        QVERIFY(std::isnan(statistics_.codes[Dead].findings[Ectopic]));
        QCOMPARE(large.subjects, 5);
        VERIFY_NEAR(large.topShare, 0.2, 1e-6);
        VERIFY_NEAR(large.coherence, 1, 1e-5);
        VERIFY_NEAR(large.amplitudeKept, 1, 1e-5);
        VERIFY_NEAR(large.pulseRateBpm, 75, 1e-3);
        VERIFY_NEAR(large.reconstructionError, 0.5, 1e-5);
        VERIFY_NEAR(statistics_.codes[Opposed].amplitudeKept, (15.0 - 5) / 20, 1e-6);
        QCOMPARE(statistics_.codes[Dominated].topSubject, 6);
        QVERIFY(std::isnan(statistics_.codes[Dead].coherence));
        QVERIFY(statistics_.perplexity > 1 && statistics_.perplexity < 2);
    }

    void coherenceIsTheMeanOverAllPairs() {
        const Matrix ecg = memory_.ecg(memory_.entry(Noise).ids());
        double sum = 0;
        for (Index a = 0; a < ecg.rows(); ++a) {
            for (Index b = 0; b < a; ++b) sum += pearson(rowOf(ecg, a), rowOf(ecg, b));
        }
        VERIFY_NEAR(statistics_.codes[Noise].coherence, sum / (40.0 * 39 / 2), 1e-6);
    }

    void similarCodesComeNearestFirst() {
        const auto similar = similarCodes(codebook_, statistics_, Twin, 3);
        QCOMPARE(similar.size(), 3U);
        QCOMPARE(similar[0].token, OtherTwin);
        QCOMPARE(statistics_.codes[Twin].nearest, OtherTwin);
        VERIFY_NEAR(similar[0].distance, 0.1, 1e-5);
        VERIFY_NEAR(similar[0].ecgPearson, 1, 1e-5);
        QVERIFY(std::isnan(compareCodes(codebook_, statistics_, Sound, Dead).ecgPearson));
    }

    void pagesCoverAnEntryOnce() {
        std::vector<PatchId> seen;
        for (int page = 0; page < entryPageCount(memory_, Large); ++page) {
            const Candidates candidates = entryPage(memory_, Large, page);
            for (const Candidate& candidate : candidates.items) seen.push_back(candidate.id);
        }
        QCOMPARE(seen, memory_.entry(Large).ids());
        QCOMPARE(entrySample(memory_, Thin), memory_.entry(Thin).ids());
        VERIFY_NEAR(entrySample(memory_, Large).at(50), seen[seen.size() / 2], 1);
        QCOMPARE(entryPageCount(memory_, Dead), 1);
        QVERIFY(entryPage(memory_, Dead, 0).items.empty());
    }

    void cancellingStopsInsideTheMemory() {
        class CancelHalfWay : public Progress {
            void onFraction(double fraction) override {
                if (fraction > 0.3) cancel();
            }
        } progress;
        QVERIFY_THROWS_EXCEPTION(Cancelled, computeStatistics(memory_, codebook_, progress));
    }
};

P2EVQ_TEST(CodeStatisticsTest)
#include "code_statistics_test.moc"
