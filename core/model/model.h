#pragma once

#include <array>
#include <functional>
#include <memory>
#include <mutex>

#include "core/encoders/encoder.h"
#include "core/memory/retrieval.h"
#include "core/recipes/recipe.h"
#include "core/recipes/timing.h"

namespace p2evq {

struct SourceRecord {
    std::string name;
    std::filesystem::path path;  ///< Empty if simulated or withheld.
};

/// Everything in a model file but the codebook and the memory.
struct ModelInfo {
    std::string id;  ///< SHA-256 of the codebook and the memory; saving sets it.
    Recipe recipe;
    std::uint64_t seed = 1;
    bool simulated = false;  ///< Some of the memory is simulated.
    EncoderSpec ppgEncoder;
    EncoderSpec ecgEncoder;
    std::vector<std::string> subjects;  ///< Those in the memory.
    std::vector<std::string> heldOutSubjects;
    std::vector<SourceRecord> records;
    TrainingCurves curves;
    Vector meanBeat;                ///< The mean of all ECG patches, which is the no-retrieval control; saving sets it.
    float farDistance = 0;          ///< 99% of training patches lie closer than this to their code.
    float meanIntervalSeconds = 0;  ///< The interval that goes with the mean beat; saving sets it.
    TimingModel timing;
    MemoryFindings findings;  ///< Saving sets their skills.

    /// The recipe's retrieval, with C = 100 and nothing excluded.
    RetrievalOptions defaultRetrieval() const;
};

/// Looks up a token's estimate under the default retrieval, from any thread.
using EstimateTable = std::function<BeatEstimate(Token)>;

/// An open model. It does not change, so threads share it freely.
class Model {
public:
    Model(std::filesystem::path path, ModelInfo info, Codebook codebook, std::shared_ptr<const EcgMemory> memory,
          EstimateTable defaultEstimates, EncoderContext context);

    const std::filesystem::path& path() const { return path_; }
    const ModelInfo& info() const { return info_; }
    const Codebook& codebook() const { return codebook_; }
    const EcgMemory& memory() const { return *memory_; }
    const EncoderContext& encoderContext() const { return context_; }

    /// Loaded on first use, which can take seconds and throw MissingWeights.
    const Encoder& encoder(Modality modality, Progress& progress) const;

    RetrievalOptions defaultRetrieval() const { return info_.defaultRetrieval(); }
    Candidates retrieve(Token token, const RetrievalOptions& options) const;
    /// The aggregate of retrieve() for each token. It is remembered until the options change.
    std::vector<std::shared_ptr<const BeatEstimate>> estimates(std::span<const Token> tokens,
                                                               const RetrievalOptions& options,
                                                               Progress& progress) const;
    /// The no-retrieval control: the mean of all patches that are not excluded. Throws Error if there is none.
    BeatEstimate meanBeat(const Exclusions& excluded) const;

private:
    std::filesystem::path path_;
    ModelInfo info_;
    Codebook codebook_;
    std::shared_ptr<const EcgMemory> memory_;
    EstimateTable defaultEstimates_;  ///< May be empty.
    EncoderContext context_;
    mutable std::mutex encoderMutex_;
    mutable std::array<std::shared_ptr<const Encoder>, 2> encoders_;
    mutable std::mutex estimateMutex_;
    mutable RetrievalOptions estimateOptions_;
    mutable std::vector<std::shared_ptr<const BeatEstimate>> estimates_;
};

using ModelPtr = std::shared_ptr<const Model>;

}  // namespace p2evq
