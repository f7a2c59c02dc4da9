#pragma once

#include <string>

#include "core/recipes/beat_spans.h"
#include "core/recipes/columns.h"
#include "core/recipes/cutting.h"
#include "core/recipes/patches.h"
#include "core/recipes/timing.h"

namespace p2evq {

/// A choice of parts and settings for the one pipeline. docs/method.md explains each.
struct Recipe {
    std::string name;
    Cutting cutting;
    EcgScaling scaleEcg = nullptr;
    PulseFeatures context = {};         ///< Stored with each patch, for `key` to draw on.
    std::vector<Columns> key = {};      ///< What follows the encoded patch in a key.
    std::vector<Columns> targets = {};  ///< What the decoder must predict after the patch.
    Timing timing = {};                 ///< What places a beat; without any it stays at its patch's anchor.
    SpanRule span = nullptr;
    int perSubject = 2;         ///< See RetrievalOptions.
    bool borrow = true;         ///< See RetrievalOptions.
    int maxEcgWidth = 0;        ///< A wider ECG embedding is averaged in adjacent groups down to this; 0 keeps it.
    float patchWeight = 1;      ///< Of the encoded patch in training, where its values have unit variance.
    float codesPerSubject = 0;  ///< Limits the default K, so that an entry holds many people; 0 does not.
    int enoughSteps = 0;        ///< Lowers the default epochs, since more would only learn who is who; 0 does not.
    int epochs = 30;            ///< The default.
    float learningRate = 3e-3F;
};

/// The default first.
const std::vector<Recipe>& allRecipes();
std::vector<std::string> recipeNames();
/// An unknown name throws Error.
const Recipe& recipeNamed(const std::string& name);

}  // namespace p2evq
