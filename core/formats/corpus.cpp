#include "core/formats/corpus.h"

#include <algorithm>
#include <set>

#include "core/formats/import_ecg.h"
#include "core/formats/strings.h"
#include "core/formats/subjects.h"

namespace p2evq {

namespace fs = std::filesystem;

namespace {

bool mayBeRecording(const fs::path& path, std::string_view patterns) {
    const std::string name = lowerCase(path.filename().string());
    // What data sets keep beside their recordings, and the lock files of an open spreadsheet.
    if (isOneOf(lowerCase(path.stem().string()), "readme license licence sha256sums md5sums records annotators") ||
        name.starts_with("~$")) {
        return false;
    }
    return isOneOf("*" + lowerCase(path.extension().string()), patterns);
}

void addFolder(const fs::path& folder, std::vector<fs::path>& files, const Progress& progress) {
    const std::string patterns = recordingPatterns();
    std::error_code error;
    fs::recursive_directory_iterator entry(folder, fs::directory_options::skip_permission_denied, error);
    for (; !error && entry != fs::recursive_directory_iterator(); entry.increment(error)) {
        progress.checkCancelled();
        std::error_code ignored;
        if (entry->path().filename().string().starts_with('.')) {
            entry.disable_recursion_pending();
        } else if (!entry->is_directory(ignored) && mayBeRecording(entry->path(), patterns)) {
            files.push_back(entry->path());
        }
    }
    if (error) throw Error(msg("%1 cannot be read: %2.", folder, error.message()));
}

fs::path identityOf(const fs::path& path) {
    std::error_code error;
    const fs::path canonical = fs::weakly_canonical(path, error);
    return error ? path : canonical;
}

/// Pins what was inferred for one segment, so that the others need not infer it again.
ImportOptions answersOf(const Recording& recording, ImportOptions options) {
    const auto polarityOf = [](const Channel& c) { return c.inverted ? Polarity::Inverted : Polarity::Upright; };
    options.channel = recording.ppg.name;
    options.polarity = polarityOf(recording.ppg);
    options.ecgChannel = recording.ecg->name;
    options.ecgPolarity = polarityOf(*recording.ecg);
    return options;
}

/// The paired segments of one file, one after another.
class PairedSegments {
public:
    PairedSegments(fs::path path, ImportOptions options, const SubjectNames& subjects, const Progress& parent)
        : path_(std::move(path)), options_(std::move(options)), subjects_(subjects), progress_(parent) {}

    std::optional<Recording> next() {
        while (next_ < count_) {
            progress_.checkCancelled();
            try {
                return read(next_++);
            } catch (const ImportQuestion& question) {
                // It would be the same for each of the other segments.
                const std::size_t others = segmentsAreAlike() ? count_ - next_ : 0;
                skip(question.message(), others + 1);
                next_ += others;
            } catch (const Error& error) {
                skip(error.message(), 1);
            } catch (const std::bad_alloc&) {
                skip(msg("%1 does not fit into this computer's memory.", path_), 1);
            }
        }
        return std::nullopt;
    }

    double fractionDone() const { return static_cast<double>(next_) / static_cast<double>(count_); }

    std::optional<SkippedFile> skipped() const {
        if (failures_ == 0) return std::nullopt;
        if (failures_ == count_) return SkippedFile{path_, firstFailure_};
        return SkippedFile{path_, msg("%1 of %2 segments were left out. %3", failures_, count_, firstFailure_)};
    }

private:
    bool segmentsAreAlike() const { return !source_ || &source_->infoOf(0) == &source_->info(); }

    Recording read(std::size_t segment) {
        if (!source_) {
            source_ = openSource(path_, progress_);
            count_ = std::max<std::size_t>(1, source_->info().segmentCount);
        }
        options_.segment = segment;
        Recording recording = importPaired(*source_, options_, progress_);
        count_ = recording.segmentCount;
        if (segmentsAreAlike()) options_ = answersOf(recording, options_);
        recording.subject = subjects_.of(recording);
        return recording;
    }

    void skip(const Message& reason, std::size_t segments) {
        if (failures_ == 0) firstFailure_ = reason;
        failures_ += segments;
    }

    fs::path path_;
    ImportOptions options_;
    const SubjectNames& subjects_;
    QuietProgress progress_;
    std::unique_ptr<Source> source_;
    std::size_t next_ = 0;
    std::size_t count_ = 1;
    std::size_t failures_ = 0;
    Message firstFailure_;
};

}  // namespace

std::vector<fs::path> listRecordings(const std::vector<fs::path>& paths, Progress& progress) {
    std::vector<fs::path> files;
    for (const fs::path& path : paths) {
        std::error_code error;
        if (fs::is_directory(path, error)) {
            addFolder(path, files, progress);
        } else if (const fs::path main = mainFileOf(path); fs::exists(main, error)) {
            files.push_back(main);
        } else {
            throw Error(msg("%1 does not exist.", path));
        }
    }
    std::ranges::sort(files);
    std::set<fs::path> seen;
    for (const fs::path& file : files) {
        progress.checkCancelled();
        for (const fs::path& part : partsOfHeader(file)) seen.insert(identityOf(part));
    }
    std::vector<fs::path> recordings;
    for (fs::path& file : files) {
        progress.checkCancelled();
        if (seen.insert(identityOf(file)).second) recordings.push_back(std::move(file));
    }
    return recordings;
}

std::vector<fs::path> filesOfCorpus(const CorpusOptions& options, Progress& progress) {
    std::vector<fs::path> files;
    if (!options.subjectTable.empty()) files.push_back(options.subjectTable);
    for (const fs::path& recording : listRecordings(options.paths, progress)) {
        progress.checkCancelled();
        std::ranges::copy(filesOfRecording(recording), std::back_inserter(files));
    }
    return files;
}

std::vector<SkippedFile> forEachPairedRecording(const CorpusOptions& options,
                                                const std::function<void(Recording)>& visit, Progress& progress) {
    std::vector<fs::path> files = listRecordings(options.paths, progress);
    if (!options.subjectTable.empty()) {
        const fs::path table = identityOf(options.subjectTable);
        std::erase_if(files, [&](const fs::path& file) { return identityOf(file) == table; });
    }
    const SubjectNames subjects(options.subjectPattern, options.subjectTable, files);
    subjects.reportUnusedRows(files, progress);
    SubjectSpellings spellings;
    std::vector<SkippedFile> skipped;
    for (std::size_t i = 0; i < files.size(); ++i) {
        const auto total = static_cast<double>(files.size());
        progress.report(static_cast<double>(i), total);
        PairedSegments segments(files[i], options.import, subjects, progress);
        while (std::optional<Recording> recording = segments.next()) {
            recording->subject = spellings.join(recording->subject, progress);
            visit(std::move(*recording));
            progress.report(static_cast<double>(i) + segments.fractionDone(), total);
        }
        if (auto entry = segments.skipped()) skipped.push_back(std::move(*entry));
    }
    return skipped;
}

}  // namespace p2evq
