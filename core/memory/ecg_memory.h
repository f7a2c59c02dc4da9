#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/codebook/codebook.h"
#include "core/memory/findings.h"

namespace p2evq {

/// A row of the memory. It is stable within one model file.
using PatchId = std::int64_t;

struct PatchOrigin {
    std::int32_t subject = 0;   ///< Into ModelInfo::subjects.
    std::int32_t record = 0;    ///< Into ModelInfo::records.
    std::int32_t segment = 0;   ///< Of that record's file.
    float intervalSeconds = 0;  ///< Since the previous heartbeat.
    double timeSeconds = 0;     ///< Of the PPG patch's anchor in its recording.
    float nextIntervalSeconds = 0;
    float usualIntervalSeconds = 0;  ///< The median over the beats around it.
    FindingSet findings = 0;         ///< On its true ECG; none unless MemoryFindings::measured.
};

/// Patches [begin, end).
struct PatchRange {
    PatchId begin = 0;
    PatchId end = 0;

    PatchId size() const { return end - begin; }
    std::vector<PatchId> ids() const;
};

/// Phase 2: real ECG patches, contiguous by token. Rows are read on demand, from any thread, and fastest in ascending
/// order. A damaged file throws Error on reading.
class EcgMemory {
public:
    virtual ~EcgMemory() = default;

    /// K + 1 values: the patches of token k are offsets[k] to offsets[k + 1].
    virtual const std::vector<PatchId>& offsets() const = 0;
    /// [ids, patchSamples], with the R peak at patchAnchor. Unitless.
    virtual Matrix ecg(std::span<const PatchId> ids) const = 0;
    /// [ids, patchSamples]: the z-scored PPG patches that chose the token.
    virtual Matrix ppg(std::span<const PatchId> ids) const = 0;
    virtual std::vector<PatchOrigin> origins(std::span<const PatchId> ids) const = 0;
    /// [ids, the recipe's width]: what joined each PPG patch in its key, besides the intervals.
    virtual Matrix context(std::span<const PatchId> ids) const { return Matrix(ids.size(), 0); }

    Token codeCount() const { return static_cast<Token>(offsets().size() - 1); }
    PatchId patchCount() const { return offsets().back(); }
    PatchRange entry(Token token) const { return {offsets().at(token), offsets().at(token + 1)}; }
    Token tokenOf(PatchId id) const;
};

/// Where each of a list of rows goes when they are filed under their tokens, keeping their order within a token.
struct Filing {
    std::vector<PatchId> offsets;
    std::vector<PatchId> rows;  ///< The original row of each patch.
};
Filing fileByToken(Token codeCount, std::span<const Token> tokens);

/// A memory held whole in RAM. The rows may come in any order; they are filed under their tokens.
class ResidentMemory : public EcgMemory {
public:
    ResidentMemory(Token codeCount, std::span<const Token> tokens, Matrix ecg, Matrix ppg,
                   std::vector<PatchOrigin> origins);

    const std::vector<PatchId>& offsets() const override { return filing_.offsets; }
    Matrix ecg(std::span<const PatchId> ids) const override;
    Matrix ppg(std::span<const PatchId> ids) const override;
    std::vector<PatchOrigin> origins(std::span<const PatchId> ids) const override;

private:
    Filing filing_;
    Matrix ecg_;
    Matrix ppg_;
    std::vector<PatchOrigin> origins_;
};

}  // namespace p2evq
