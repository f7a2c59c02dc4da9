#pragma once

#include <chrono>
#include <mutex>

#include "core/base/progress.h"

namespace p2evq::cli {

/// Progress on stderr: a bar with the time left on a terminal, and plain lines in a log.
class TerminalProgress : public Progress {
public:
    explicit TerminalProgress(bool quiet);
    ~TerminalProgress() override;

    void note(const Message& text) override;
    void warn(const Message& text) override;

protected:
    void onStage(const Message& name) override;
    void onFraction(double fraction) override;

private:
    using Clock = std::chrono::steady_clock;

    void eraseBar();
    void printLine(const std::string& line);

    const bool quiet_;
    const bool interactive_;
    std::mutex mutex_;
    std::string stage_;
    Clock::time_point stageStart_ = Clock::now();
    Clock::time_point lastDrawn_ = Clock::now();
    bool barShown_ = false;
};

}  // namespace p2evq::cli
