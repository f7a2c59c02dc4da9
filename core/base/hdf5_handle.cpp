#include "core/base/hdf5_handle.h"

#include <hdf5.h>

namespace p2evq {

static_assert(std::is_same_v<hid_t, std::int64_t>);

std::unique_lock<std::recursive_mutex> lockHdf5() {
    static std::recursive_mutex mutex;
    std::unique_lock lock(mutex);
    // HDF5's exit handler crashes on a file whose close failed on a full disk.
    [[maybe_unused]] static const herr_t noExitHandler = H5dont_atexit();
    // Failures become Errors; the library's own stack dump is switched off, which it keeps per thread.
    [[maybe_unused]] thread_local const herr_t silenced = H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
    return lock;
}

Hdf5Handle::~Hdf5Handle() {
    if (id_ < 0) return;
    const auto lock = lockHdf5();
    H5Idec_ref(id_);
}

}  // namespace p2evq
