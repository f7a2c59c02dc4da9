#include <fmt/format.h>

#include "app/cli/command.h"
#include "core/audit/curation.h"
#include "core/audit/memory_subjects.h"
#include "core/model/model_file.h"

namespace p2evq::cli {
namespace {

class CurateCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.add("MODEL", &model_, "The model file; what its audit excludes is left out").required();
        arguments.add("-o,--output", &options_.output, "The new model file").required();
        arguments.add("--remove-subject", &options_.removeSubjects, "Leave this subject out; may be repeated")
            .valueName("ID");
        arguments.flag("--share", &options_.share,
                       "Replace subject ids and record names by numbers, and drop all paths");
    }

    void run(Progress& progress) override {
        const ModelPtr model = openModel(model_);
        // Unlike retrieval, this stops at another model's audit: the copy would pass for curated and not be.
        const CurationResult result = curateModel(*model, readAudit(*model), options_, progress);
        fmt::print("{}\n", describe(result, options_.output).english());
        if (result.patchesRemoved > 0) progress.note(stillTrainedNotice());
        if (!options_.share) return;
        progress.note(sharingNotice());
        progress.note(unrecognisableNotice());
    }

private:
    std::filesystem::path model_;
    CurationOptions options_;
};

const bool curateRegistered =
    registerCommand<CurateCommand>("curate", "Copy a model without excluded patches or a subject, or for sharing");

}  // namespace
}  // namespace p2evq::cli
