#include "core/recipes/recipe.h"

#include "core/base/error.h"
#include "core/recipes/rhythm_context.h"
#include "core/recipes/timing_network.h"

namespace p2evq {

const std::vector<Recipe>& allRecipes() {
    static const std::vector<Recipe> recipes{{.name = "rhythm",
                                              .cutting = cutAtPulses,
                                              .scaleEcg = scaleByEnergy,
                                              .context = rhythmContext,
                                              .key = {contextColumns},
                                              .targets = {intervalColumns, findingColumns},
                                              .timing = networkTiming,
                                              .span = ownSpan,
                                              .perSubject = 5,
                                              .patchWeight = 0.02F,
                                              .codesPerSubject = 0.8F,
                                              .enoughSteps = 5000,
                                              .epochs = 10},
                                             {.name = "matched",
                                              .cutting = cutAtPulses,
                                              .scaleEcg = scaleByEnergy,
                                              .key = {intervalColumns},
                                              .targets = {intervalColumns},
                                              .timing = linearTiming,
                                              .span = ownSpan},
                                             {.name = "paper",
                                              .cutting = cutAtRPeaks,
                                              .scaleEcg = scaleAsPulseDb,
                                              .span = wholePatch,
                                              .perSubject = 0,
                                              .borrow = false,
                                              .maxEcgWidth = 512,
                                              .learningRate = 1e-4F}};
    return recipes;
}

std::vector<std::string> recipeNames() {
    std::vector<std::string> names;
    for (const Recipe& recipe : allRecipes()) names.push_back(recipe.name);
    return names;
}

const Recipe& recipeNamed(const std::string& name) {
    const auto found = std::ranges::find(allRecipes(), name, &Recipe::name);
    if (found != allRecipes().end()) return *found;
    throw Error(msg("There is no recipe named %1. Choose one of: %2.", name, joined(recipeNames())));
}

}  // namespace p2evq
