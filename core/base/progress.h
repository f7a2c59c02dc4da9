#pragma once

#include <atomic>
#include <string_view>

#include "core/base/error.h"

namespace p2evq {

/// The progress-and-cancel handle of one long operation. The base class reports to nobody; the command line and the job
/// queue override the hooks, which may be called from any of the operation's threads.
class Progress {
public:
    Progress() = default;
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;
    virtual ~Progress() = default;

    /// Starts a named stage, at fraction 0.
    void stage(const Message& name) {
        checkCancelled();
        onStage(name);
    }
    /// How much of the stage is done. Throws Cancelled, so call it several times a second.
    void report(double done, double total) {
        checkCancelled();
        onFraction(total > 0 ? done / total : 0);
    }
    void checkCancelled() const {
        if (cancelled()) throw Cancelled();
    }
    /// Safe from any thread and from a signal handler.
    void cancel() { cancelled_ = true; }

    virtual bool cancelled() const { return cancelled_; }
    virtual void note(const Message& /*text*/) {}
    virtual void warn(const Message& /*text*/) {}
    /// A point of a live curve. Training sends "loss", "perplexity" and "code_use" (0..1) against the epoch.
    virtual void curve(std::string_view /*name*/, double /*x*/, double /*y*/) {}

protected:
    virtual void onStage(const Message& /*name*/) {}
    virtual void onFraction(double /*fraction*/) {}

private:
    std::atomic<bool> cancelled_ = false;
};

/// For a step inside a larger stage: it follows the parent's cancellation and reports nothing.
class QuietProgress : public Progress {
public:
    explicit QuietProgress(const Progress& parent) : parent_(parent) {}
    bool cancelled() const override { return parent_.cancelled(); }

private:
    const Progress& parent_;
};

}  // namespace p2evq
