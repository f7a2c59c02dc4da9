#include <fmt/format.h>

#include "app/cli/encoder_flags.h"
#include "app/cli/import_flags.h"
#include "core/audit/audit_table.h"
#include "core/base/files.h"
#include "core/inference/code_use.h"
#include "core/model/model_file.h"

namespace p2evq::cli {
namespace {

class AuditCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.add("MODEL", &model_, "The model file").required();
        arguments.add("-o,--output", &output_, "The CSV file to write; without it the table goes to stdout");
        arguments.add("--recording", &recording_, "Also count how often this recording uses each code");
        import_.declare(arguments);
        encoders_.declare(arguments);
    }

    void run(Progress& progress) override {
        const ModelPtr model = openModel(model_, encoders_.context());
        requireSafeOutputs({output_}, {filesOf(*model), filesOfRecording(recording_)});
        const Audit audit = applicableAudit(*model, progress);
        const auto beats = recordingBeats(*model, progress);
        const CodebookStatistics statistics = computeStatistics(model->memory(), model->codebook(), progress);
        const std::string table = auditTable(model->info(), statistics, audit, beats);
        if (output_.empty()) {
            fmt::print("{}", table);
            return;
        }
        writeFile(output_, table);
        fmt::print("{} codes, {} patches, {} subjects, perplexity {:.1f}\n", statistics.codes.size(),
                   model->memory().patchCount(), model->info().subjects.size(), statistics.perplexity);
        for (const CodeFlag flag : allCodeFlags) fmt::print("{:<15}{:>6}\n", nameOf(flag), statistics.flagged(flag));
    }

private:
    std::vector<std::vector<std::size_t>> recordingBeats(const Model& model, Progress& progress) const {
        if (recording_.empty()) return {};
        const Recording recording = openRecording(recording_, import_.options(), progress);
        for (const Message& note : recording.notes) progress.note(note);
        const PulseTrack pulses = detectPulses(recording.ppg.signal, progress);
        return beatsByCode(tokenise(model, pulses, progress), model.codebook().size());
    }

    std::filesystem::path model_;
    std::filesystem::path output_;
    std::filesystem::path recording_;
    ImportFlags import_;
    EncoderFlags encoders_;
};

const bool auditRegistered =
    registerCommand<AuditCommand>("audit", "Write statistics, flags and verdicts for each code");

}  // namespace
}  // namespace p2evq::cli
