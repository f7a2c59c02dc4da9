#pragma once

#include <string>

namespace p2evq {

/// The method's choices, as one set of options over one pipeline. docs/method.md explains each.
struct Recipe {
    std::string name;
    /// Key on the pulse of the same heartbeat, with its neighbouring intervals, and draw each beat over its own span.
    /// Otherwise, as published: learn at R peaks, ask at systolic peaks, and overlap-add whole patches.
    bool pulseAnchored = true;
    int perSubject = 2;   ///< See RetrievalOptions.
    bool borrow = true;   ///< See RetrievalOptions.
    int maxEcgWidth = 0;  ///< A wider ECG embedding is averaged in adjacent groups down to this; 0 keeps it.
    int epochs = 30;      ///< The default.
    float learningRate = 1e-3F;
};

/// "matched" or "paper"; anything else throws Error.
Recipe recipeNamed(const std::string& name);

}  // namespace p2evq
