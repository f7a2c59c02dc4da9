#pragma once

#include "app/cli/command.h"
#include "core/encoders/encoder.h"

namespace p2evq::cli {

/// The flags of every command that runs a model's encoders.
class EncoderFlags {
public:
    void declare(Arguments& arguments);
    /// Takes an encoder that the command line names as the user's choice: a TorchScript file gets its checksum, and is
    /// trusted by context() from now on. Never pass one that came out of a file.
    void choose(EncoderSpec& spec, Progress& progress);
    EncoderContext context() const;

private:
    std::string device_ = "auto";
    std::vector<std::filesystem::path> searchPaths_;
    std::vector<std::string> trusted_;
};

}  // namespace p2evq::cli
