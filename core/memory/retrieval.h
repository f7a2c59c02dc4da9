#pragma once

#include <set>

#include "core/memory/ecg_memory.h"

namespace p2evq {

/// What an audit has ruled out.
struct Exclusions {
    std::set<Token> codes;  ///< Treated as empty.
    std::set<PatchId> patches;

    bool operator==(const Exclusions&) const = default;
};

/// C in the paper; gains flatten from about 50.
inline constexpr int defaultCandidates = 100;

struct RetrievalOptions {
    int candidates = defaultCandidates;  ///< At least 1.
    int perSubject = 2;  ///< Keeps one patient from defining a code; 0 is no cap. It rises if C needs more.
    bool borrow = true;  ///< Fill up to C from the nearest codes. An empty entry always borrows.
    std::uint64_t seed = 1;
    Exclusions excluded;

    bool operator==(const RetrievalOptions&) const = default;
};

struct Candidate {
    PatchId id = 0;
    Token token = 0;  ///< The entry it came from; borrowed if that is not the token asked for.
    PatchOrigin origin;
};

struct Candidates {
    Token token = 0;
    std::vector<Candidate> items;  ///< The token's own first, then the borrowed ones by distance.
    Matrix ecg;                    ///< [items, patchSamples]
    Vector mean;
    Vector spread;  ///< The standard deviation over candidates.
};

/// What a token contributes to a pseudo-ECG.
struct BeatEstimate {
    Vector mean;
    Vector spread;
    float intervalSeconds = 0;            ///< The candidates' mean usual interval.
    Evidence evidence = unknownEvidence;  ///< Pass it through MemoryFindings::whereKnown before showing it.
};

/// The share of the candidates with each finding; NaN if there are none.
Evidence sharesOf(std::span<const Candidate> candidates);
BeatEstimate estimateFrom(const Candidates& candidates);

/// The ECG patches behind `token`, the same on every call. Throws Error if every patch is excluded.
Candidates retrieve(const EcgMemory& memory, const Codebook& codebook, Token token, const RetrievalOptions& options);
/// The same choice, without reading the patches.
std::vector<Candidate> chooseCandidates(const EcgMemory& memory, const Codebook& codebook, Token token,
                                        const RetrievalOptions& options);

}  // namespace p2evq
