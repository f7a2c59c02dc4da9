#include <algorithm>
#include <array>
#include <map>

#include "core/evaluation/tasks/task_readers.h"
#include "core/formats/strings.h"
#include "core/formats/subjects.h"
#include "core/formats/wfdb/wfdb_header.h"

namespace p2evq {
namespace {

namespace fs = std::filesystem;

// Every record's alarm sounds at 5:00, for an event that began at most 10 s earlier. Half of them go on for 30 s more.
constexpr TimeSpan beforeAlarm{290, 300};
constexpr std::array<std::string_view, 5> alarmTypes{"asystole", "bradycardia", "tachycardia",
                                                     "ventricular_tachycardia", "ventricular_flutter_fib"};

/// The headers in the folder and below it, by record name.
std::map<fs::path, fs::path> alarmHeaders(const fs::path& folder) {
    std::map<fs::path, fs::path> headers;
    std::error_code unlisted;
    for (fs::recursive_directory_iterator entry(folder, fs::directory_options::skip_permission_denied, unlisted), end;
         !unlisted && entry != end; entry.increment(unlisted)) {
        const fs::path& path = entry->path();
        if (path.extension() != ".hea") continue;
        if (const auto [other, isNew] = headers.emplace(path.stem(), path); !isNew) {
            throw Error(
                msg("%1 and %2 are the same record. Choose a folder that holds each once.", other->second, path));
        }
    }
    if (headers.empty()) throw Error(msg("%1 has no Challenge 2015 records, such as a103l.hea.", folder));
    return headers;
}

bool hasComment(const WfdbHeader& header, std::string_view text) {
    return std::ranges::any_of(linesOf(header.comments), [&](std::string_view line) {
        return lowerCase(trimmed(line.substr(line.find('#') + 1))) == text;
    });
}

bool hasChannel(const WfdbHeader& header, const std::string& name) {
    return std::ranges::count(header.channels, name, &WfdbSignal::description) > 0;
}

/// By the header alone, since judging the signals would look past the alarm.
std::string alarmLead(const WfdbHeader& header) {
    if (hasChannel(header, "II")) return "II";
    const auto lead = std::ranges::find(header.channels, "mV", &WfdbSignal::unit);
    return lead == header.channels.end() ? std::string(noChannel) : lead->description;
}

/// Filters run both ways and a beat's key holds the beats after it, so the cut comes before everything else.
Signal endedAtAlarm(Signal signal) {
    signal.samples.resize(
        std::min(signal.samples.size(), static_cast<std::size_t>(beforeAlarm.endSeconds * signal.rateHz)));
    return signal;
}

void addAlarm(Task& task, const WfdbHeader& header, const ImportOptions& import, const SubjectNames& subjects) {
    std::vector<float> type(alarmTypes.size());
    std::ranges::transform(alarmTypes, type.begin(),
                           [&](std::string_view name) { return hasComment(header, name) ? 1.0F : 0.0F; });
    const bool isTrue = hasComment(header, "true alarm");
    const auto verdict = isTrue != hasComment(header, "false alarm") ? std::optional<double>(isTrue) : std::nullopt;
    Recording record;
    record.path = header.path;
    record.name = header.path.stem().string();
    if (!addTaskFile(task, header.path, import, verdict ? subjects.of(record) : record.name, record.name, verdict))
        return;

    TaskFile& file = task.files.back();
    file.covariates = std::move(type);
    file.read = [whole = file.read](Progress& progress) { return TaskSignal{endedAtAlarm(whole(progress).ppg), {}}; };
    if (file.readEcg)
        file.readEcg = [whole = file.readEcg](Progress& progress) { return endedAtAlarm(whole(progress)); };
    setSpans(file, {beforeAlarm});
}

}  // namespace

Task openAlarms(const TaskOptions& options, Progress& progress) {
    const SubjectNames subjects({}, options.subjectTable);
    Task task;
    task.positiveClass = msg("a true alarm");
    // A window stays even if it has no pulse, which is what a true asystole looks like.
    task.windowing.rows = RowUnit::Window;
    task.covariatesName = "alarm_type";
    std::size_t withoutPpg = 0;
    for (const auto& [name, path] : alarmHeaders(options.folder)) {
        progress.checkCancelled();
        WfdbHeader header;
        try {
            header = readWfdbHeader(path);
        } catch (const Error& error) {
            progress.warn(msg("Left out: %1", error.message()));
            continue;
        }
        ImportOptions import = options.import;
        if (import.channel.empty() && !hasChannel(header, "PLETH")) {
            task.sources.push_back(path);
            ++withoutPpg;
            continue;
        }
        if (import.channel.empty()) import.channel = "PLETH";
        if (import.ecgChannel.empty()) import.ecgChannel = alarmLead(header);
        addAlarm(task, header, import, subjects);
    }
    if (withoutPpg > 0) progress.warn(msg("Records left out because they have no PPG: %1.", withoutPpg));
    if (options.subjectTable.empty() && !task.files.empty()) {
        progress.warn(
            msg("Each record counts as one subject, although a patient may have given several. A subject table "
                "(--subject-table) keeps them on one side of the split."));
    }
    return task;
}

}  // namespace p2evq
