#pragma once

#include <cstdint>
#include <mutex>
#include <utility>

namespace p2evq {

/// HDF5 is not thread-safe in every build. Hold this (it is recursive) around every call, matio's too, and keep it
/// short.
std::unique_lock<std::recursive_mutex> lockHdf5();

/// Owns an HDF5 identifier of any kind. A negative one, which is how HDF5 reports failure, is false.
class Hdf5Handle {
public:
    explicit Hdf5Handle(std::int64_t id = -1) : id_(id) {}
    Hdf5Handle(Hdf5Handle&& other) noexcept : id_(other.release()) {}
    Hdf5Handle& operator=(Hdf5Handle&& other) noexcept {
        std::swap(id_, other.id_);
        return *this;
    }
    ~Hdf5Handle();

    std::int64_t id() const { return id_; }
    explicit operator bool() const { return id_ >= 0; }
    std::int64_t release() { return std::exchange(id_, -1); }

private:
    std::int64_t id_;
};

}  // namespace p2evq
