#include "core/memory/code_statistics.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <mutex>

#include "core/base/parallel.h"
#include "core/base/statistics.h"
#include "core/signal/signal.h"

namespace p2evq {
namespace {

constexpr PatchId thinPatches = 10;
constexpr float dominantShare = 0.8F;
constexpr float incoherentPearson = 0.5F;
constexpr float duplicateSpacing = 0.25F;  ///< Of the median distance from a code to its nearest.
constexpr int qrsHalfWidth = 10;           ///< 80 ms on either side of the R peak.
constexpr PatchId statisticsBlock = 1024;  ///< Half a megabyte a read, so the window never waits long for the file.

float qrsHeight(const Eigen::Ref<const Vector>& patch) {
    const auto qrs = patch.segment(patchAnchor - qrsHalfWidth, 2 * qrsHalfWidth + 1);
    return qrs.maxCoeff() - qrs.minCoeff();
}

/// Running sums over the patches of one entry.
class EntrySums {
public:
    void addEcg(const Matrix& patches) {
        for (const auto& patch : patches.rowwise()) {
            const Vector centred = patch.array() - patch.mean();
            const Eigen::RowVectorXd shape = centred.cast<double>().normalized();  // A flat patch stays zero.
            shapes_ += shape;
            selfProducts_ += shape.squaredNorm();
            ecg_ += patch.cast<double>();
            qrsHeights_ += qrsHeight(patch);
        }
    }

    void addPpg(const Matrix& patches, const Vector& prototype) {
        squaredError_ += (patches.rowwise() - prototype).squaredNorm();
    }

    void addOrigins(const std::vector<PatchOrigin>& origins) {
        for (const PatchOrigin& origin : origins) {
            ++bySubject_[origin.subject];
            for (const Finding finding : allFindings) withFinding_[finding] += has(origin.findings, finding) ? 1 : 0;
            if (origin.intervalSeconds > 0) intervals_.push_back(origin.intervalSeconds);
        }
    }

    Vector meanEcg(PatchId patches) const { return (ecg_ / static_cast<double>(patches)).cast<float>(); }

    /// `code.patches` is set and positive.
    void summarise(CodeStatistics& code) const {
        const auto count = static_cast<double>(code.patches);
        const auto top = std::ranges::max_element(bySubject_, {}, [](const auto& item) { return item.second; });
        code.subjects = static_cast<int>(bySubject_.size());
        for (const Finding finding : allFindings)
            code.findings[finding] = static_cast<float>(withFinding_[finding] / count);
        code.topSubject = top->first;
        code.topShare = static_cast<float>(static_cast<double>(top->second) / count);
        // The squared length of a sum of unit vectors holds every pair's product, so no pair is visited.
        if (count > 1)
            code.coherence = static_cast<float>((shapes_.squaredNorm() - selfProducts_) / (count * (count - 1)));
        if (qrsHeights_ > 0)
            code.amplitudeKept = static_cast<float>(qrsHeight(meanEcg(code.patches)) * count / qrsHeights_);
        code.pulseRateBpm = static_cast<float>(60 / median({intervals_.begin(), intervals_.end()}));
        code.reconstructionError = static_cast<float>(std::sqrt(squaredError_ / (count * patchSamples)));
    }

private:
    Eigen::RowVectorXd ecg_ = Eigen::RowVectorXd::Zero(patchSamples);
    Eigen::RowVectorXd shapes_ = Eigen::RowVectorXd::Zero(patchSamples);
    double selfProducts_ = 0;
    double qrsHeights_ = 0;
    double squaredError_ = 0;
    std::map<int, PatchId> bySubject_;
    PerFinding<double> withFinding_ = {};
    std::vector<float> intervals_;
};

void findNearestCode(const Codebook& codebook, Token token, CodeStatistics& code) {
    if (codebook.size() < 2) return;
    Eigen::VectorXf squared = (codebook.codes.rowwise() - codebook.codes.row(token)).rowwise().squaredNorm();
    squared[token] = std::numeric_limits<float>::infinity();
    code.nearestDistance = std::sqrt(squared.minCoeff(&code.nearest));
}

void raiseFlags(std::vector<CodeStatistics>& codes) {
    std::vector<double> spacings;
    for (const CodeStatistics& code : codes) {
        if (!std::isnan(code.nearestDistance)) spacings.push_back(code.nearestDistance);
    }
    const double duplicateDistance = duplicateSpacing * median(std::move(spacings));
    for (CodeStatistics& code : codes) {
        if (code.patches < thinPatches) code.flags.push_back(code.patches == 0 ? CodeFlag::Dead : CodeFlag::Thin);
        if (code.topShare >= dominantShare) code.flags.push_back(CodeFlag::Dominated);
        if (code.coherence < incoherentPearson) code.flags.push_back(CodeFlag::Incoherent);
        if (code.nearestDistance <= duplicateDistance) code.flags.push_back(CodeFlag::NearDuplicate);
    }
}

double perplexityOfEntries(const EcgMemory& memory) {
    double entropy = 0;
    for (Token token = 0; token < memory.codeCount(); ++token) {
        const double share = static_cast<double>(memory.entry(token).size()) / static_cast<double>(memory.patchCount());
        if (share > 0) entropy -= share * std::log(share);
    }
    return std::exp(entropy);
}

}  // namespace

const char* nameOf(CodeFlag flag) {
    constexpr std::array names{"dead", "thin", "dominated", "incoherent", "near_duplicate"};
    return names.at(static_cast<std::size_t>(flag));
}

Message describe(CodeFlag flag) {
    const std::array labels{msg("dead"), msg("thin"), msg("dominated"), msg("incoherent"), msg("near-duplicate")};
    return labels.at(static_cast<std::size_t>(flag));
}

Message explain(CodeFlag flag) {
    const std::array rules{
        msg("The entry is empty, so all candidates are borrowed from other codes."),
        msg("The entry has fewer than %1 patches, too few for a reliable mean.", thinPatches),
        msg("One subject gave at least %1% of the patches. The code may show that person rather than a population, "
            "which is also a privacy risk.",
            std::lround(100 * dominantShare)),
        msg("The ECG patches disagree: their mean pairwise r is below %1.", incoherentPearson),
        msg("Another code lies within %1% of the median distance between nearest codes.",
            std::lround(100 * duplicateSpacing))};
    return rules.at(static_cast<std::size_t>(flag));
}

bool CodeStatistics::has(CodeFlag flag) const {
    return std::ranges::find(flags, flag) != flags.end();
}

Token CodebookStatistics::flagged(CodeFlag flag) const {
    return static_cast<Token>(
        std::ranges::count_if(codes, [flag](const CodeStatistics& code) { return code.has(flag); }));
}

CodebookStatistics computeStatistics(const EcgMemory& memory, const Codebook& codebook, Progress& progress) {
    progress.stage(msg("Measuring the codes"));
    CodebookStatistics result;
    result.codes.resize(codebook.size());
    result.prototypes.resize(codebook.size(), patchSamples);
    result.meanEcg = Matrix::Zero(codebook.size(), patchSamples);

    std::mutex mutex;
    PatchId done = 0;
    const auto advance = [&](PatchId steps) {
        const std::scoped_lock lock(mutex);
        progress.report(static_cast<double>(done += steps), static_cast<double>(memory.patchCount() + codebook.size()));
    };
    parallelFor(result.codes.size(), [&](std::size_t index) {
        const auto token = static_cast<Token>(index);
        CodeStatistics& code = result.codes[index];
        const Vector prototype = codebook.prototype(token);
        result.prototypes.row(token) = prototype;
        findNearestCode(codebook, token, code);
        advance(1);

        const PatchRange entry = memory.entry(token);
        code.patches = entry.size();
        if (code.patches == 0) return;
        EntrySums sums;
        for (PatchId first = entry.begin; first < entry.end; first += statisticsBlock) {
            const std::vector<PatchId> ids = PatchRange{first, std::min(first + statisticsBlock, entry.end)}.ids();
            sums.addEcg(memory.ecg(ids));
            sums.addPpg(memory.ppg(ids), prototype);
            sums.addOrigins(memory.origins(ids));
            advance(std::ssize(ids));
        }
        sums.summarise(code);
        result.meanEcg.row(token) = sums.meanEcg(code.patches);
    });
    raiseFlags(result.codes);
    result.map = codebook.principalCoordinates(2);
    result.perplexity = perplexityOfEntries(memory);
    return result;
}

SimilarCode compareCodes(const Codebook& codebook, const CodebookStatistics& statistics, Token token, Token other) {
    const auto between = [&](const Matrix& rows) {
        return static_cast<float>(pearson(rowOf(rows, token), rowOf(rows, other)));
    };
    const bool filled = statistics.codes.at(token).patches > 0 && statistics.codes.at(other).patches > 0;
    return {other, (codebook.codes.row(token) - codebook.codes.row(other)).norm(), between(statistics.prototypes),
            filled ? between(statistics.meanEcg) : CodeStatistics::undefined};
}

std::vector<SimilarCode> similarCodes(const Codebook& codebook, const CodebookStatistics& statistics, Token token,
                                      std::size_t count) {
    std::vector<SimilarCode> similar;
    for (const Assignment& neighbour : codebook.neighbours(token)) {
        if (similar.size() == count) break;
        similar.push_back(compareCodes(codebook, statistics, token, neighbour.token));
    }
    return similar;
}

}  // namespace p2evq
