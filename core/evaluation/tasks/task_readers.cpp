#include "core/evaluation/tasks/task_readers.h"

#include <fmt/format.h>

namespace p2evq {

std::string importSettings(const ImportOptions& import) {
    return fmt::format("{}\n{}\n{}\n{}\n{}\n{}", import.channel, import.rateHz.value_or(0),
                       static_cast<int>(import.polarity), import.segment, import.ecgChannel,
                       static_cast<int>(import.ecgPolarity));
}

bool addTaskFile(Task& task, const std::filesystem::path& path, const ImportOptions& import, const std::string& subject,
                 const std::string& row, std::optional<double> value) {
    if (std::error_code error; !std::filesystem::exists(path, error)) {
        ++task.missingFiles;
        return false;
    }
    task.sources.push_back(path);
    if (!value) {
        ++task.unlabelled;
        return false;
    }
    // The ECG is read apart, so that a fault in it costs no other condition a row.
    ImportOptions ppgAlone = import;
    ppgAlone.ecgChannel = noChannel;
    const auto read = [path, ppgAlone](Progress& progress) {
        return TaskSignal{openRecording(path, ppgAlone, progress).ppg.signal, {}};
    };
    task.files.push_back({path, subject, row, {*value}, {}, importSettings(import), read});
    if (import.ecgChannel != noChannel) {
        task.files.back().readEcg = [path, import](Progress& progress) {
            return openRecording(path, import, progress).ecg.value_or(Channel()).signal;
        };
    }
    return true;
}

void setSpans(TaskFile& file, const std::vector<TimeSpan>& spans) {
    for (const TimeSpan& span : spans) file.readSettings += fmt::format(" {} {}", span.startSeconds, span.endSeconds);
    file.read = [whole = file.read, spans](Progress& progress) { return TaskSignal{whole(progress).ppg, spans}; };
}

}  // namespace p2evq
