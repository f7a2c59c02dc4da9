#pragma once

#include <array>
#include <limits>

#include "core/base/progress.h"
#include "core/memory/ecg_memory.h"

namespace p2evq {

/// Reasons to look at a code. They prompt a verdict and change nothing by themselves.
enum class CodeFlag { Dead, Thin, Dominated, Incoherent, NearDuplicate };

inline constexpr std::array allCodeFlags{CodeFlag::Dead, CodeFlag::Thin, CodeFlag::Dominated, CodeFlag::Incoherent,
                                         CodeFlag::NearDuplicate};

/// A stable name for files, such as "near_duplicate".
const char* nameOf(CodeFlag flag);
/// A word or two for a label.
Message describe(CodeFlag flag);
/// The rule and why it matters, as a sentence.
Message explain(CodeFlag flag);

/// One code's entry as it is stored, whatever an audit excludes. What an entry is too small for is NaN.
struct CodeStatistics {
    static constexpr float undefined = std::numeric_limits<float>::quiet_NaN();

    PatchId patches = 0;
    int subjects = 0;
    int topSubject = -1;  ///< The one with most patches, into ModelInfo::subjects; -1 for an empty entry.
    float topShare = undefined;
    float coherence = undefined;            ///< The mean Pearson r over all pairs of its ECG patches.
    float amplitudeKept = undefined;        ///< The QRS height of their mean over their mean QRS height: 0..1.
    float pulseRateBpm = undefined;         ///< From the median interval.
    float reconstructionError = undefined;  ///< RMS between its z-scored PPG patches and its prototype.
    Token nearest = -1;                     ///< The closest other code; -1 if there is none.
    float nearestDistance = undefined;
    Evidence findings = unknownEvidence;  ///< Shares of its patches. Pass them through MemoryFindings::whereKnown.
    std::vector<CodeFlag> flags;          ///< In the order of allCodeFlags.

    bool has(CodeFlag flag) const;
};

struct CodebookStatistics {
    std::vector<CodeStatistics> codes;
    Matrix prototypes;      ///< [K, patchSamples]: the decoded PPG.
    Matrix meanEcg;         ///< [K, patchSamples]: over the whole entry; zeros for an empty one.
    Matrix map;             ///< [K, 2]: the codes on their principal axes.
    double perplexity = 0;  ///< How many equally used codes would have the memory's entropy.

    Token flagged(CodeFlag flag) const;
};

/// Reads the memory once, in blocks, on all threads. It keeps four bytes a patch of the entries being read.
CodebookStatistics computeStatistics(const EcgMemory& memory, const Codebook& codebook, Progress& progress);

struct SimilarCode {
    Token token = 0;
    float distance = 0;    ///< In the latent space.
    float ppgPearson = 0;  ///< Between the prototypes.
    float ecgPearson = 0;  ///< Between the entries' mean ECGs; NaN if either entry is empty.
};

SimilarCode compareCodes(const Codebook& codebook, const CodebookStatistics& statistics, Token token, Token other);

/// The `count` nearest other codes, nearest first.
std::vector<SimilarCode> similarCodes(const Codebook& codebook, const CodebookStatistics& statistics, Token token,
                                      std::size_t count);

}  // namespace p2evq
