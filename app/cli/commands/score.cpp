#include <iostream>
#include <nlohmann/json.hpp>

#include "app/cli/encoder_flags.h"
#include "app/cli/import_flags.h"
#include "core/evaluation/runs/run_csv.h"
#include "core/evaluation/runs/run_json.h"
#include "core/model/model_file.h"

namespace p2evq::cli {
namespace {

class ScoreCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.add("MODEL", &model_, "The model with which the probe was fitted").required();
        arguments.add("PROBE", &probe_, "A file from probe --save-probe").required();
        arguments.add("FILE", &recording_, "The recording").required();
        arguments.flag("--json", &json_, "Print JSON, not CSV");
        import_.declare(arguments);
        encoders_.declare(arguments);
    }

    void run(Progress& progress) override {
        const SavedProbe probe = openProbe(probe_);
        const ModelPtr model = openModel(model_, encoders_.context());
        const Recording recording = openRecording(recording_, import_.options(), progress);
        for (const Message& note : recording.notes) progress.note(note);
        const ProbeScores scores = applyProbe(*model, probe, recording.ppg.signal, progress);
        if (!json_) {
            std::cout << scoresCsv(scores);
            return;
        }
        const nlohmann::ordered_json json{{"notice", researchOutputNotice().english()},
                                          {"task", probe.task},
                                          {"positive_class", probe.positiveClass},
                                          {"overall", scores.overall},
                                          {"start_s", scores.startSeconds},
                                          {"score", scores.scores}};
        std::cout << json.dump(2) << '\n';
    }

private:
    std::filesystem::path model_;
    std::filesystem::path probe_;
    std::filesystem::path recording_;
    bool json_ = false;
    ImportFlags import_;
    EncoderFlags encoders_;
};

const bool scoreRegistered = registerCommand<ScoreCommand>("score", "Apply a saved probe to a recording, for research");

}  // namespace
}  // namespace p2evq::cli
