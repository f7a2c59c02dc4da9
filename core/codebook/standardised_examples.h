#pragma once

#include "core/codebook/batches.h"
#include "core/codebook/codebook.h"

namespace p2evq {

/// Examples whose first key columns are centred and scaled. A network's embeddings are a large common vector plus
/// small differences; left like that, all latents move as one and the codebook collapses to a few codes.
class StandardisedExamples : public ExampleSource {
public:
    /// Measures `columns` columns on examples from all over `source`; 0 changes nothing. Their deviation becomes
    /// `weight`.
    StandardisedExamples(const ExampleSource& source, Index columns, float weight = 1);

    Index exampleCount() const override { return source_.exampleCount(); }
    Index keyWidth() const override { return source_.keyWidth(); }
    Index targetWidth() const override { return source_.targetWidth(); }
    void readExamples(Index first, Eigen::Ref<Matrix> keys, Eigen::Ref<Matrix> targets) const override;

    /// Turns a head that was trained on these examples into one that takes the source's keys.
    void foldInto(Mlp& head) const;

private:
    const ExampleSource& source_;
    Vector mean_;
    float scale_ = 1;
};

}  // namespace p2evq
