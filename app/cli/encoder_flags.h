#pragma once

#include "app/cli/command.h"
#include "core/encoders/encoder.h"

namespace p2evq::cli {

/// The flags of every command that runs a model's encoders.
class EncoderFlags {
public:
    void declare(Arguments& arguments);
    EncoderContext context() const;

private:
    std::string device_ = "auto";
    std::vector<std::filesystem::path> searchPaths_;
};

}  // namespace p2evq::cli
