#pragma once

#include "core/base/hdf5_file.h"
#include "core/encoders/encoder.h"
#include "core/libtorch/libtorch.h"
#include "tests/support/test.h"

namespace p2evq::test {

/// A file that tests/data/encoders/make_networks.py wrote.
inline std::filesystem::path encoderFixture(const std::string& name) {
    return sourcePath("tests/data/encoders/" + name);
}

inline std::shared_ptr<const Encoder> encoderFrom(const std::string& name, const std::filesystem::path& weights) {
    Progress progress;
    return loadEncoder({name, weights, "", 1, {}}, name == "ecgfounder" ? Modality::Ecg : Modality::Ppg,
                       {Device::Cpu, {}}, progress);
}

/// Infinite if the shapes differ or a value is not finite.
inline double largestDifference(const Matrix& a, const Matrix& b) {
    if (a.rows() != b.rows() || a.cols() != b.cols() || !a.allFinite() || !b.allFinite()) return INFINITY;
    return (a - b).cwiseAbs().maxCoeff();
}

inline double largestDifference(const std::vector<float>& a, const std::vector<float>& b) {
    return largestDifference(Eigen::Map<const Matrix>(a.data(), 1, std::ssize(a)),
                             Eigen::Map<const Matrix>(b.data(), 1, std::ssize(b)));
}

}  // namespace p2evq::test
