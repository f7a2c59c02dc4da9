#include "core/base/version.h"

namespace p2evq {

const char* productVersion() {
    return P2EVQ_VERSION;
}

}  // namespace p2evq
