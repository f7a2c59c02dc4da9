#pragma once

#include "core/formats/import.h"
#include "tests/support/platform.h"
#include "tests/support/test.h"

namespace p2evq::test {

// The signals of tests/data/formats/generate.py.

inline float fixturePpg(std::size_t index) {
    const auto phase = static_cast<int>(index % 100);
    return static_cast<float>((phase < 10 ? 9 * phase : 100 - phase) - 40);
}

inline float fixtureEcg(std::size_t index) {
    return static_cast<float>(std::max(0, 100 - 40 * std::abs(static_cast<int>(index % 100) - 80)));
}

/// The first index at which `samples` differ from `expected`, or -1. NaN equals NaN.
inline int firstDifference(std::span<const float> samples, const std::function<float(std::size_t)>& expected) {
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const float wanted = expected(i);
        const bool same = std::isnan(wanted) ? std::isnan(samples[i])
                                             : std::abs(samples[i] - wanted) <= 1e-6F * (1 + std::abs(wanted));
        if (!same) return static_cast<int>(i);
    }
    return -1;
}

inline std::string rowsOf(std::size_t count, const std::function<std::string(std::size_t)>& row) {
    std::string text;
    for (std::size_t i = 0; i < count; ++i) text += row(i) + "\n";
    return text;
}

inline std::filesystem::path fixture(const std::string& name) {
    return sourcePath("tests/data/formats") / name;
}

/// Whether the fixture needs matio, which the Windows build lacks.
inline bool needsMissingLibrary(std::string_view name) {
    return onWindows && (name == "v4.mat" || name == "v5_matrix.mat" || name == "v7_structs.mat");
}

inline Import importOf(const std::filesystem::path& path, const ImportOptions& options = {}) {
    Progress progress;
    return importRecording(*openSource(path, progress), options, progress);
}

inline ImportOptions atRate(double rateHz) {
    ImportOptions options;
    options.rateHz = rateHz;
    return options;
}

inline QString importErrorOf(const std::filesystem::path& path, const ImportOptions& options = {}) {
    return errorOf([&] { importOf(path, options); });
}

inline QString notesOf(const Recording& recording) {
    QString text;
    for (const Message& note : recording.notes) text += QString::fromStdString(note.english()) + "\n";
    return text;
}

}  // namespace p2evq::test
