#include <fmt/format.h>

#include <algorithm>

#include "app/cli/encoder_flags.h"
#include "app/cli/import_flags.h"
#include "core/audit/audit_file.h"
#include "core/base/files.h"
#include "core/cases/enrolment.h"
#include "core/cases/export.h"
#include "core/cases/person_file.h"
#include "core/model/model_file.h"

namespace p2evq::cli {
namespace {

void warnOfBadSignal(const Recording& recording, const PulseTrack& pulses, Progress& progress) {
    double badSeconds = 0;
    for (const BadStretch& stretch : pulses.stretches) badSeconds += stretch.endSeconds - stretch.startSeconds;
    if (std::ranges::none_of(pulses.beats, &Beat::usable)) {
        progress.warn(
            msg("%1 has no usable pulse, so its pseudo-ECG is blank. Check the channel, the rate and the polarity.",
                recording.path));
    } else if (badSeconds > 0) {
        progress.note(msg("%1 s of %2 s have poor or no signal, and no pseudo-ECG.", std::round(10 * badSeconds) / 10,
                          std::round(10 * recording.ppg.signal.durationSeconds()) / 10));
    }
}

class InferCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.add("MODEL", &model_, "A model file").required();
        arguments.add("FILE", &file_, "A recording with PPG").required();
        arguments
            .add("-o,--output", &output_, ".h5 for everything, .csv for the beat table, .edf or .hea for the traces")
            .valueName("OUT")
            .required();
        arguments.add("--candidates", &candidates_, "ECG patches to average per beat")
            .valueName("C")
            .between(1, 100'000);
        arguments.add("--person", &person_, "Draw from this person's enrolled heartbeats where they fit")
            .valueName("PERSON");
        import_.declare(arguments);
        encoders_.declare(arguments);
    }

    void run(Progress& progress) override {
        const ModelPtr model = openModel(model_, encoders_.context());
        requireSafeOutputs(filesOfExport(output_), {filesOf(*model), filesOfRecording(file_), {person_}});
        const PersonPtr person = person_.empty() ? nullptr : openPerson(person_);
        RetrievalOptions retrieval = auditedRetrieval(*model, progress);
        retrieval.candidates = candidates_;
        if (model->info().simulated) progress.warn(msg("%1 was built from simulated data.", model_));

        const Recording recording = openRecording(file_, import_.options(), progress);
        for (const Message& note : recording.notes) progress.note(note);
        if (recording.segmentCount > 1) {
            progress.warn(
                msg("This is only segment %1 of the file's %2 segments. Give --segment from 0 to %3 for the others.",
                    recording.segment, recording.segmentCount, recording.segmentCount - 1));
        }
        if (person) {
            for (const Message& mismatch : personMismatches(*person, recording)) progress.warn(mismatch);
        }
        progress.stage(msg("Finding pulses"));
        const Analysis analysis =
            analyse(*model, recording, detectPulses(recording.ppg.signal, progress), retrieval, person, progress);
        warnOfBadSignal(recording, analysis.pulses, progress);
        exportAnalysis(output_, *model, recording, analysis, progress);
        fmt::print("{}: {} beats, {} usable\n", output_.string(), analysis.pulses.beats.size(),
                   std::ranges::count_if(analysis.pulses.beats, &Beat::usable));
        if (person) {
            progress.note(msg("Personal beats: %1. The others that are drawn come from the population.",
                              std::ranges::count(analysis.pseudoEcg.personalShare, 1.0F)));
        }
        progress.note(noticeOf(analysis));
    }

private:
    std::filesystem::path model_;
    std::filesystem::path file_;
    std::filesystem::path output_;
    std::filesystem::path person_;
    int candidates_ = RetrievalOptions().candidates;
    ImportFlags import_;
    EncoderFlags encoders_;
};

const bool inferRegistered =
    registerCommand<InferCommand>("infer", "Turn a PPG into tokens, a pseudo-ECG and embeddings");

}  // namespace
}  // namespace p2evq::cli
