#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "core/base/files.h"
#include "core/evaluation/tasks/label_table.h"
#include "core/evaluation/tasks/task_readers.h"
#include "core/formats/strings.h"
#include "core/weights/numpy_array.h"

namespace p2evq {
namespace {

namespace fs = std::filesystem;

constexpr double wristRateHz = 64;
constexpr double chestRateHz = 700;  // Of the ECG and of the labels.

/// One of the five parts of the protocol.
struct WesadPart {
    int code = 0;                  ///< As in the .pkl's `label`.
    std::optional<TimeSpan> span;  ///< On the chest device's clock.
    std::optional<double> rating;
};

int wesadCodeOf(const std::string& name) {
    const std::string lower = lowerCase(name);
    if (lower == "base") return 1;
    if (lower == "tsst") return 2;
    if (lower == "fun") return 3;
    return lower.starts_with("medi") ? 4 : 0;
}

/// Questionnaires write minutes.seconds, so 50.3 is 50:30.
std::optional<double> questionnaireSeconds(const std::vector<std::string>& row, std::size_t column) {
    const std::optional<double> value = column < row.size() ? numberFrom(row[column]) : std::nullopt;
    if (!value) return std::nullopt;
    return 60 * std::floor(*value) + std::round(100 * (*value - std::floor(*value)));
}

std::vector<WesadPart> readQuestionnaire(const fs::path& path, WesadScale scale) {
    std::map<std::string, TableRows> tagged;
    for (std::vector<std::string>& row : readTable(path)) {
        const std::vector<std::string> words = wordsOf(row.at(0));
        if (!words.empty()) tagged[words[0]].push_back(std::move(row));
    }
    const Error malformed(
        msg("%1 is not a WESAD questionnaire: it needs ORDER, START and END, and a DIM row for each condition.", path));
    if (tagged["order"].empty() || tagged["start"].empty() || tagged["end"].empty()) throw Error(malformed);
    const std::vector<std::string>& order = tagged["order"][0];
    const std::size_t ratingColumn = scale == WesadScale::Valence ? 1 : 2;
    std::vector<WesadPart> parts;
    for (std::size_t column = 1; column < order.size(); ++column) {
        WesadPart part{wesadCodeOf(order[column]), {}, {}};
        if (part.code == 0) continue;
        if (parts.size() == tagged["dim"].size()) throw Error(malformed);
        const std::vector<std::string>& ratings = tagged["dim"][parts.size()];
        if (ratingColumn < ratings.size()) part.rating = numberFrom(ratings[ratingColumn]);
        const auto start = questionnaireSeconds(tagged["start"][0], column);
        const auto end = questionnaireSeconds(tagged["end"][0], column);
        if (start && end) part.span = TimeSpan{*start, *end};
        parts.push_back(part);
    }
    return parts;
}

/// The n-th run of a code in the labels is the n-th part with that code.
std::vector<TimeSpan> labelledSpans(const std::vector<double>& labels, const std::vector<WesadPart>& parts,
                                    const fs::path& path) {
    std::map<double, std::deque<TimeSpan>> runs;
    for (std::size_t first = 0, end = 0; first < labels.size(); first = end) {
        for (end = first + 1; end < labels.size() && labels[end] == labels[first];) ++end;
        if (!(labels[first] >= 1 && labels[first] <= 4)) continue;
        runs[labels[first]].push_back(
            {static_cast<double>(first) / chestRateHz, static_cast<double>(end) / chestRateHz});
    }
    for (int code = 1; code <= 4; ++code) {
        if (std::ranges::count(parts, code, &WesadPart::code) != std::ssize(runs[code])) {
            throw Error(msg("The conditions in %1 do not match its questionnaire.", path));
        }
    }
    std::vector<TimeSpan> spans;
    for (const WesadPart& part : parts) {
        if (part.rating) spans.push_back(runs[part.code].front());
        runs[part.code].pop_front();
    }
    return spans;
}

Signal pickledSignal(const std::vector<double>& values, double rateHz, Polarity polarity) {
    Signal signal{std::vector<float>(values.size()), rateHz};
    std::ranges::transform(values, signal.samples.begin(), [&](double value) {
        return static_cast<float>(polarity == Polarity::Inverted ? -value : value);
    });
    return signal;
}

TaskSignal readWesadPickle(const fs::path& path, const std::vector<WesadPart>& parts, Polarity polarity,
                           Progress& progress) {
    const Pickle pickle(path, progress);
    return {pickledSignal(readNumpyArray(pickle, {"signal", "wrist", "BVP"}).values, wristRateHz, polarity),
            labelledSpans(readNumpyArray(pickle, {"label"}).values, parts, path)};
}

void usePickle(TaskFile& file, const fs::path& folder, const std::vector<WesadPart>& parts,
               const ImportOptions& import) {
    file.path = folder / (file.subject + ".pkl");
    for (const WesadPart& part : parts) file.readSettings += fmt::format(" {} {}", part.code, part.rating.has_value());
    file.read = [path = file.path, parts, polarity = import.polarity](Progress& progress) {
        return readWesadPickle(path, parts, polarity, progress);
    };
    if (import.ecgChannel == noChannel) return;
    file.readEcg = [path = file.path, polarity = import.ecgPolarity](Progress& progress) {
        const Pickle pickle(path, progress);
        return pickledSignal(readNumpyArray(pickle, {"signal", "chest", "ECG"}).values, chestRateHz, polarity);
    };
}

void useWristband(TaskFile& file, const fs::path& folder, const std::vector<WesadPart>& parts, ImportOptions import,
                  double offsetSeconds) {
    import.ecgChannel = noChannel;
    for (const std::string& name :
         {file.subject + "_E4_Data/BVP.csv", std::string("BVP.csv"), file.subject + "_E4_Data.zip"}) {
        file.path = folder / name;
        if (fs::exists(file.path)) break;
    }
    std::vector<TimeSpan> spans;
    for (const WesadPart& part : parts) {
        if (!part.rating) continue;
        const TimeSpan span = part.span.value_or(TimeSpan());
        spans.push_back({span.startSeconds + offsetSeconds, span.endSeconds + offsetSeconds});
        file.readSettings += fmt::format(" {} {}", spans.back().startSeconds, spans.back().endSeconds);
    }
    file.read = [path = file.path, spans, import](Progress& progress) {
        return TaskSignal{openRecording(path, import, progress).ppg.signal, spans};
    };
}

/// The folders S2, S3 ... by number.
std::map<std::int64_t, fs::path> wesadSubjectFolders(const fs::path& folder) {
    const fs::path root = fs::is_directory(folder / "WESAD") ? folder / "WESAD" : folder;
    std::map<std::int64_t, fs::path> folders;
    std::error_code unlisted;
    for (const fs::directory_entry& entry : fs::directory_iterator(root, unlisted)) {
        const std::string name = entry.path().filename().string();
        const auto number = integerFrom(name.substr(1));
        if (name.starts_with('S') && number && entry.is_directory()) folders[*number] = entry.path();
    }
    if (folders.empty()) throw Error(msg("%1 has no WESAD subject folders, such as S2.", folder));
    return folders;
}

double offsetOf(const std::string& subject, const TableRows& offsets, const fs::path& table) {
    for (const auto& row : offsets) {
        const std::optional<double> seconds = numberFrom(row[1]);
        if (seconds && (lowerCase(row[0]) == lowerCase(subject) || row[0] == subject.substr(1))) return *seconds;
    }
    throw Error(msg("%1 has no offset for %2. Add a row for this subject.", table, subject));
}

}  // namespace

Task openWesad(const TaskOptions& options, WesadScale scale) {
    const bool wristband = !options.offsets.empty();
    const TableRows offsets = wristband ? readColumns(options.offsets, {{"subject"}, {"offset_s"}}) : TableRows();
    Task task;
    task.windowing.rows = RowUnit::Window;
    task.positiveClass = scale == WesadScale::Valence ? msg("low valence, rated 5 or less of 9")
                                                      : msg("low arousal, rated 5 or less of 9");
    for (const auto& [number, folder] : wesadSubjectFolders(options.folder)) {
        TaskFile file;
        file.subject = file.row = folder.filename().string();
        file.readSettings = importSettings(options.import);
        const fs::path questionnaire = folder / (file.subject + "_quest.csv");
        task.sources.push_back(questionnaire);
        const auto parts =
            fs::exists(questionnaire) ? readQuestionnaire(questionnaire, scale) : std::vector<WesadPart>();
        for (const WesadPart& part : parts) {
            if (part.rating) file.values.push_back(*part.rating <= 5 ? 1 : 0);
        }
        task.unlabelled += std::max<std::size_t>(parts.size(), 1) - file.values.size();
        if (file.values.empty()) continue;
        if (wristband) {
            useWristband(file, folder, parts, options.import, offsetOf(file.subject, offsets, options.offsets));
        } else {
            usePickle(file, folder, parts, options.import);
        }
        task.sources.push_back(file.path);
        if (fs::exists(file.path)) {
            task.files.push_back(std::move(file));
        } else {
            ++task.missingFiles;
        }
    }
    if (task.files.empty() && task.missingFiles > 0 && !wristband) {
        throw Error(
            msg("%1 has no .pkl files. The wristband's BVP.csv runs on another clock than the questionnaires, so it "
                "needs a table of subject and offset_s (--offsets).",
                options.folder));
    }
    return task;
}

}  // namespace p2evq
