#include "app/gui/workspace.h"

namespace p2evq {

std::map<std::string, FeatureFactory>& featureRegistry() {
    static std::map<std::string, FeatureFactory> features;
    return features;
}

}  // namespace p2evq
