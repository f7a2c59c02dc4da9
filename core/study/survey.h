#pragma once

#include "core/audit/memory_subjects.h"
#include "core/base/shard.h"
#include "core/formats/corpus.h"
#include "core/formats/subjects.h"
#include "core/study/summary_record.h"

namespace p2evq {

struct SurveyOptions {
    CorpusOptions corpus;
    RetrievalOptions retrieval;
    PersonPtr person = {};  ///< Null for the population's pseudo-ECG.
    Shard shard = {};       ///< Deals whole files.

    // For the window. Both functions are called from any thread.

    /// Answers that replace `corpus.import` for files of this shape.
    std::function<std::optional<ImportOptions>(const std::string& shape)> answersFor = {};
    std::function<std::string(const Message&)> translate = {};
    std::string language = {};  ///< What `translate` gives.
};

/// Summarises each segment of many files on all cores, with one recording in memory for each. A summary is reused while
/// all that it was made from is unchanged. A bad file gets a summary that says why, and is tried again next time.
class Survey {
public:
    /// Throws Error for a subject table or pattern that cannot be used.
    Survey(ModelPtr model, SurveyOptions options, Paths files);
    virtual ~Survey() = default;

    void run(Progress& progress);

protected:
    // `file` is an index into files(). These four are called from several threads.

    virtual std::filesystem::path recordPath(std::size_t file, std::size_t segment) const = 0;
    virtual bool isReusable(std::size_t /*file*/, const RecordingSummary& /*summary*/) const { return true; }
    /// What it throws is that recording's error.
    virtual void save(std::size_t /*file*/, const Recording& /*recording*/, const Analysis& /*analysis*/,
                      RecordingSummary& /*summary*/, Progress& /*progress*/) {}
    /// `unkept` says why the record could not be saved, if so.
    virtual void finish(std::size_t file, RecordingSummary summary, bool reused, const Message& unkept,
                        Progress& progress) = 0;

    const Model& model() const { return *model_; }
    const Paths& files() const { return files_; }
    /// The summary on the disk, if it was made with these settings. Its file may have changed since.
    std::optional<RecordingSummary> recall(std::size_t file, std::size_t segment) const;

private:
    struct OpenFile;

    /// Returns the file's number of segments.
    std::size_t visit(OpenFile& file, std::size_t segment, Progress& progress);
    void analyseSegment(OpenFile& file, RecordingSummary& summary, Progress& parent);
    ImportOptions importFor(const std::string& shape, std::size_t segment) const;
    std::string sourceDigest(const OpenFile& file, const RecordingSummary& summary) const;
    Worded worded(const Message& message) const;
    /// Adds what depends on the file's place and the subject flags, which records therefore leave out.
    void identify(std::size_t file, RecordingSummary& summary) const;

    ModelPtr model_;
    SurveyOptions options_;
    Paths files_;
    SubjectNames subjects_;
    MemorySubjects memorySubjects_;
    std::string settings_;
};

/// For the worklist: hands each summary to `deliver`, from any thread, and keeps the records in `cacheFolder`.
void surveyStudy(const ModelPtr& model, const SurveyOptions& options, const Paths& files,
                 const std::filesystem::path& cacheFolder, const std::function<void(RecordingSummary)>& deliver,
                 Progress& progress);

}  // namespace p2evq
