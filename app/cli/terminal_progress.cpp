#include "app/cli/terminal_progress.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdio>

#include "core/base/platform.h"

namespace p2evq::cli {

using namespace std::chrono_literals;

TerminalProgress::TerminalProgress(bool quiet) : quiet_(quiet), interactive_(errorsGoToTerminal()) {}

TerminalProgress::~TerminalProgress() {
    eraseBar();
}

void TerminalProgress::note(const Message& text) {
    if (!quiet_) printLine(text.english());
}

void TerminalProgress::warn(const Message& text) {
    printLine("warning: " + text.english());
}

void TerminalProgress::onStage(const Message& name) {
    if (!quiet_ && !interactive_) printLine(name.english());
    const std::lock_guard lock(mutex_);
    stage_ = name.english();
    stageStart_ = Clock::now();
}

void TerminalProgress::onFraction(double fraction) {
    const std::lock_guard lock(mutex_);
    const Clock::time_point now = Clock::now();
    if (fraction >= 1) eraseBar();
    if (quiet_ || fraction >= 1 || now - lastDrawn_ < (interactive_ ? 100ms : 10000ms)) return;
    lastDrawn_ = now;

    std::string status = fmt::format("{:3.0f}%", 100 * fraction);
    if (const double elapsed = std::chrono::duration<double>(now - stageStart_).count(); elapsed > 1 && fraction > 0) {
        const auto left = static_cast<long>(elapsed * (1 - fraction) / fraction) + 1;
        status += fmt::format(", {}:{:02} left", left / 60, left % 60);
    }
    if (!interactive_) {
        fmt::print(stderr, "{}: {}\n", stage_, status);
        return;
    }
    constexpr int width = 24;
    const std::string filled(std::clamp(static_cast<int>(fraction * width), 0, width), '#');
    // The cursor returns to the start of the line, so that results on stdout overwrite the bar.
    fmt::print(stderr, "\033[K{:.32} [{:-<{}}] {}\r", stage_, filled, width, status);
    barShown_ = true;
}

void TerminalProgress::eraseBar() {
    if (barShown_) std::fputs("\033[K", stderr);
    barShown_ = false;
}

void TerminalProgress::printLine(const std::string& line) {
    const std::lock_guard lock(mutex_);
    eraseBar();
    fmt::print(stderr, "{}\n", line);
}

}  // namespace p2evq::cli
