#include <fmt/format.h>

#include <algorithm>

#include "app/cli/encoder_flags.h"
#include "app/cli/import_flags.h"
#include "core/audit/audit_file.h"
#include "core/cases/enrolment.h"
#include "core/cases/person_file.h"
#include "core/inference/personal_memory.h"
#include "core/model/model_file.h"

namespace p2evq::cli {
namespace {

class EnrolCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.add("MODEL", &model_, "A model file; the person file serves any other too").required();
        arguments.add("RECORDING", &paths_, "One person's recordings with an ECG, with or without a PPG").required();
        arguments.add("-o,--output", &output_, "The person file, ending in .p2person").valueName("PERSON").required();
        arguments.add("--from", &fromSeconds_, "Where to start in each recording").valueName("S").between(0, 1e9);
        arguments.add("--to", &toSeconds_, "Where to stop in each recording").valueName("S").between(0, 1e9);
        import_.declare(arguments);
        encoders_.declare(arguments);
    }

    void run(Progress& progress) override {
        const TimeSpan span{fromSeconds_, toSeconds_.value_or(wholeRecording.endSeconds)};
        if (!(span.startSeconds < span.endSeconds)) throw UsageError(msg("--to must be later than --from."));
        const ModelPtr model = openModel(model_, encoders_.context());
        Paths inputs;
        for (const std::filesystem::path& path : paths_)
            std::ranges::move(filesOfRecording(path), std::back_inserter(inputs));
        requirePersonPath(output_, {filesOf(*model), inputs});

        const PersonPtr person = enrolFiles({paths_, import_.options(), span}, progress);
        const PersonalMemory memory(*model, person, progress);
        savePerson(output_, *person);
        std::set<std::optional<Token>> tokens(memory.tokens().begin(), memory.tokens().end());
        tokens.erase(std::nullopt);
        fmt::print(
            "{}: {} heartbeats of {}, {} with a pulse, under {} tokens\n", output_.string(), person->beats.size(),
            person->lead,
            std::ranges::count_if(person->beats, [](const PersonalBeat& beat) { return beat.pulse.has_value(); }),
            tokens.size());
        progress.note(msg("%1 is patient data. Keep it as you keep the recordings.", output_));
    }

private:
    std::filesystem::path model_;
    Paths paths_;
    std::filesystem::path output_;
    double fromSeconds_ = 0;
    std::optional<double> toSeconds_;
    ImportFlags import_;
    EncoderFlags encoders_;
};

const bool enrolRegistered =
    registerCommand<EnrolCommand>("enrol", "Keep a person's own heartbeats, for a personal pseudo-ECG");

}  // namespace
}  // namespace p2evq::cli
