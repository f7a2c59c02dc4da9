#pragma once

#include "core/weights/tensor_file.h"

namespace p2evq {

TensorFile openSafetensors(const std::filesystem::path& path, Progress& progress);

/// The scalars of a config.json, by JSON pointer, such as "/chronos_config/n_tokens".
class ModelConfig {
public:
    explicit ModelConfig(const std::filesystem::path& path);

    /// Booleans count as 0 and 1.
    double number(const std::string& key, double fallback) const;
    std::string text(const std::string& key, const std::string& fallback) const;
    /// Throws invalid() unless the number lies in [low, high].
    Index integer(const std::string& key, Index fallback, Index low, Index high) const;
    Error invalid(const std::string& key) const;

private:
    std::filesystem::path path_;
    std::map<std::string, double> numbers_;
    std::map<std::string, std::string> texts_;
};

}  // namespace p2evq
