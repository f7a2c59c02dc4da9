#include "core/study/batch.h"

#include <fmt/format.h>

#include "app/cli/encoder_flags.h"
#include "app/cli/import_flags.h"
#include "core/audit/audit_file.h"
#include "core/cases/person_file.h"
#include "core/model/model_file.h"
#include "core/study/study_files.h"

namespace p2evq::cli {
namespace {

class BatchCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.add("MODEL", &model_, "A model file").required();
        corpus_.declare(arguments, "Recordings with PPG, or folders of them").required();
        arguments.add("-o,--output", &options_.folder, "Gets a result for each recording, and summary.csv")
            .valueName("FOLDER")
            .required();
        arguments.add("--format", &options_.format, "Of the results: what infer writes for that ending")
            .oneOf({"h5", "csv", "edf", "hea"});
        arguments.flag("--embeddings", &options_.embeddings,
                       "Also write embeddings.csv, with each recording's mean embeddings");
        arguments.add("--candidates", &candidates_, "ECG patches to average per beat")
            .valueName("C")
            .between(1, 100'000);
        arguments.add("--person", &person_, "All recordings are this person's: draw from their enrolled heartbeats")
            .valueName("PERSON");
        arguments.add("--shard", &shard_, "Only analyse share I (from 0) of N of the files").valueName("I/N");
        encoders_.declare(arguments);
    }

    void run(Progress& progress) override {
        if (options_.folder.empty()) throw UsageError(msg("Name the folder for the results with -o."));
        SurveyOptions& survey = options_.survey;
        survey.shard = shard();
        survey.corpus = corpus_.options();
        const ModelPtr model = openModel(model_, encoders_.context());
        if (!person_.empty()) survey.person = openPerson(person_);
        survey.retrieval = auditedRetrieval(*model, progress);
        survey.retrieval.candidates = candidates_;
        if (model->info().simulated) progress.warn(msg("%1 was built from simulated data.", model_));

        const BatchResult result = runBatch(model, options_, progress);
        const std::filesystem::path summary = options_.folder / summaryFileName;
        fmt::print("{}: {} analysed, {} unchanged, {} failed\n", summary.string(), result.analysed, result.unchanged,
                   result.failed);
        if (result.waiting > 0) {
            progress.note(
                msg("Files that are not finished, and not in the table yet: %1. A last run without --shard adds them.",
                    result.waiting));
        }
        if (!survey.person) progress.note(pseudoEcgNotice());
        if (result.failed > 0) {
            throw Error(msg("%1 of %2 recordings failed. The column \"error\" of %3 says why.", result.failed,
                            result.analysed + result.unchanged + result.failed, summary));
        }
    }

private:
    Shard shard() const {
        try {
            return shard_.empty() ? Shard() : parseShard(shard_);
        } catch (const Error& error) {
            throw UsageError(error.message());
        }
    }

    std::filesystem::path model_;
    std::filesystem::path person_;
    std::string shard_;
    int candidates_ = defaultCandidates;
    BatchOptions options_;
    CorpusFlags corpus_;
    EncoderFlags encoders_;
};

const bool batchRegistered =
    registerCommand<BatchCommand>("batch", "Analyse many recordings, and write a table with a row for each");

}  // namespace
}  // namespace p2evq::cli
