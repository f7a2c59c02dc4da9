#include "app/cli/encoder_flags.h"

#include "app/common/folders.h"

namespace p2evq::cli {

void EncoderFlags::declare(Arguments& arguments) {
    arguments.add("--device", &device_, "Where networks run").oneOf({"auto", "cpu", "cuda"});
    arguments.add("--find-weights", &searchPaths_, "A file or folder in which to look for encoder weights; repeatable");
}

EncoderContext EncoderFlags::context() const {
    EncoderContext context = defaultEncoderContext();
    context.searchPaths.insert(context.searchPaths.begin(), searchPaths_.begin(), searchPaths_.end());
    if (device_ != "auto") context.device = device_ == "cuda" ? Device::Cuda : Device::Cpu;
    return context;
}

}  // namespace p2evq::cli
