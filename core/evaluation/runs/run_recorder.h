#pragma once

#include <mutex>

#include "core/evaluation/runs/run.h"

namespace p2evq {

/// The Progress of one experiment. It passes everything on, and keeps the warnings for the Run.
class RunRecorder : public Progress {
public:
    explicit RunRecorder(Progress& parent) : parent_(parent) {}

    bool cancelled() const override { return parent_.cancelled(); }
    void note(const Message& text) override { parent_.note(text); }
    void warn(const Message& text) override;

    /// A Run with all but its result.
    Run finish(Experiment experiment, const Model& model, const RetrievalOptions& retrieval,
               const std::vector<std::filesystem::path>& data, std::uint64_t seed);

protected:
    void onStage(const Message& name) override { parent_.stage(name); }
    void onFraction(double fraction) override { parent_.report(fraction, 1); }

private:
    Progress& parent_;
    std::mutex mutex_;
    std::vector<std::string> warnings_;
};

}  // namespace p2evq
