#include "core/recipes/recipe.h"

#include "core/base/error.h"

namespace p2evq {

Recipe recipeNamed(const std::string& name) {
    if (name == "matched") return {.name = name, .learningRate = 3e-3F};
    if (name == "paper") {
        return {.name = name,
                .pulseAnchored = false,
                .perSubject = 0,
                .borrow = false,
                .maxEcgWidth = 512,
                .learningRate = 1e-4F};
    }
    throw Error(msg("There is no recipe named %1. Choose matched or paper.", name));
}

}  // namespace p2evq
