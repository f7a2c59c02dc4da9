// Times `p2evq batch` against `p2evq infer` called once for each file, and against itself on ten times the files.
// Usage: bench_batch [FOLDER [MODEL]]. FOLDER is alarms/test of the real recordings unless given, and MODEL is trained
// on simulated subjects. It fails if batch is not twice as fast, or if its time or memory grow faster than they should.

#include <fcntl.h>
#include <fmt/format.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <vector>

#include "core/formats/corpus.h"
#include "tests/bench/measure.h"

using namespace p2evq;

namespace {

namespace fs = std::filesystem;

struct Cost {
    double seconds = 0;
    double peakMb = 0;
};

/// Runs the `p2evq` beside this program, whole, as a user's script would.
Cost costOf(std::vector<std::string> words) {
    words.insert(words.begin(), fs::read_symlink("/proc/self/exe").replace_filename("p2evq"));
    std::vector<char*> arguments(words.size() + 1);
    std::ranges::transform(words, arguments.begin(), [](std::string& word) { return word.data(); });
    posix_spawn_file_actions_t silence;
    posix_spawn_file_actions_init(&silence);
    for (const int stream : {1, 2}) posix_spawn_file_actions_addopen(&silence, stream, "/dev/null", O_WRONLY, 0);
    int status = -1;
    rusage usage{};
    const double seconds = bench::secondsOf([&] {
        pid_t child = 0;
        if (posix_spawn(&child, arguments[0], &silence, nullptr, arguments.data(), environ) == 0)
            wait4(child, &status, 0, &usage);
    });
    posix_spawn_file_actions_destroy(&silence);
    if (status != 0) throw std::runtime_error("This failed: " + joined(words));
    return {seconds, static_cast<double>(usage.ru_maxrss) * 1024 / 1e6};
}

bool runBenchmark(const fs::path& folder, fs::path model, const fs::path& scratch) {
    constexpr int copies = 10;
    Progress progress;
    const std::vector<fs::path> files = listRecordings({folder}, progress);
    if (model.empty()) {
        model = scratch / "model.h5";
        costOf({"train", "--simulate", "100", "-o", model});
    }
    fs::create_directories(scratch / "many");
    for (int copy = 0; copy < copies; ++copy)
        fs::copy(folder, scratch / "many" / std::to_string(copy), fs::copy_options::recursive);
    sync();

    double singly = 0;
    for (std::size_t i = 0; i < files.size(); ++i)
        singly += costOf({"infer", model, files[i], "-o", scratch / fmt::format("{}.h5", i)}).seconds;
    const Cost once = costOf({"batch", model, folder, "-o", scratch / "once"});
    const Cost again = costOf({"batch", model, folder, "-o", scratch / "once"});
    const Cost many = costOf({"batch", model, scratch / "many", "-o", scratch / "tenfold"});

    fmt::print("infer, {} times: {:.1f} s\n", files.size(), singly);
    fmt::print("batch: {:.1f} s, {:.0f} MB; {:.2f}x as fast\n", once.seconds, once.peakMb, singly / once.seconds);
    fmt::print("batch again, nothing changed: {:.2f} s\n", again.seconds);
    fmt::print("batch, {} files: {:.1f} s, {:.0f} MB; {:.1f}x the time, {:.2f}x the memory\n", copies * files.size(),
               many.seconds, many.peakMb, many.seconds / once.seconds, many.peakMb / once.peakMb);
    return singly >= 2 * once.seconds && many.seconds <= 1.2 * copies * once.seconds &&
           many.peakMb <= 1.1 * once.peakMb;
}

}  // namespace

int main(int argc, char** argv) try {
    const char* data = std::getenv("P2EVQ_DATA_DIR");
    const fs::path real = data != nullptr ? fs::path(data) : fs::path(P2EVQ_BENCH_DIR) / "../../../shared/data";
    const fs::path folder = argc > 1 ? fs::path(argv[1]) : real / "alarms/test";
    if (argc == 1 && !fs::exists(folder)) {
        fmt::print("Skipped: the real recordings are not here. Name a folder of recordings.\n");
        return 0;
    }
    const struct ScratchFolder {
        fs::path path = fs::temp_directory_path() / fmt::format("p2evq-bench-batch-{}", getpid());
        ~ScratchFolder() {
            std::error_code ignored;
            fs::remove_all(path, ignored);
        }
    } scratch;
    fs::create_directories(scratch.path);
    return runBenchmark(folder, argc > 2 ? argv[2] : "", scratch.path) ? 0 : 1;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
