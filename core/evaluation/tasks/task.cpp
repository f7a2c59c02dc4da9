#include "core/evaluation/tasks/task.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/evaluation/tasks/label_table.h"
#include "core/evaluation/tasks/task_readers.h"
#include "core/formats/strings.h"
#include "core/formats/subject_ids.h"

namespace p2evq {
namespace {

namespace fs = std::filesystem;

std::optional<double> labelAbove(const std::string& cell, double threshold) {
    const std::optional<double> value = numberFrom(cell);
    return value ? std::optional<double>(*value > threshold) : std::nullopt;
}

Task openPpgBp(const TaskOptions& options) {
    const fs::path table =
        findInDataSet(options.folder, {"Data File/PPG-BP dataset.xlsx", "PPG-BP dataset.xlsx", "PPG-BP dataset.csv"});
    const fs::path signals = findInDataSet(table.parent_path(), {"0_subject"});
    ImportOptions import = options.import;
    import.rateHz = import.rateHz.value_or(1000);
    import.ecgChannel = noChannel;
    Task task;
    task.sources = {table};
    task.positiveClass = msg("prehypertension or hypertension");
    for (const auto& row : readColumns(table, {{"subject_id"}, {"hypertension"}})) {
        const std::string grade = lowerCase(row[1]);
        const bool raised = grade.find("hypertension") != std::string::npos;
        const auto label = raised || grade == "normal" ? std::optional<double>(raised) : std::nullopt;
        for (int take = 1; take <= 3; ++take) {
            addTaskFile(task, signals / fmt::format("{}_{}.txt", row[0], take), import, row[0], row[0], label);
        }
    }
    return task;
}

Task openVitalDb(const TaskOptions& options) {
    const fs::path table = findInDataSet(options.folder, {"clinical_data.csv", "cases.csv"});
    ImportOptions import = options.import;
    if (import.channel.empty()) import.channel = "SNUADC/PLETH";
    if (import.ecgChannel.empty()) import.ecgChannel = "SNUADC/ECG_II";

    const fs::path signals = options.folder / (fs::is_directory(options.folder / "vital_files") ? "vital_files" : "");
    Task task;
    task.sources = {table};
    task.positiveClass = msg("ICU admission after surgery");
    for (const auto& row : readColumns(table, {{"caseid"}, {"subjectid"}, {"icu_days"}})) {
        fs::path path = signals / fmt::format("{:0>4}.vital", row[0]);
        if (!fs::exists(path)) path = signals / (row[0] + ".vital");
        if (!addTaskFile(task, path, import, row[1], row[0], labelAbove(row[2], 0))) continue;
        // PulseDB does not say whether its ids are VitalDB's cases or its subjects, so either rules a patient out.
        for (const std::string& id : {row[0], row[1]}) {
            task.files.back().aliases.push_back(fmt::format("p{:0>6}", id));
            task.files.back().aliases.push_back(fmt::format("p{:0>6}_1", id));
        }
    }
    return task;
}

Task openSdb(const TaskOptions& options) {
    const fs::path table = findInDataSet(options.folder, {"AHI.csv"});
    const TableRows rows = readColumns(table, {{"subjectnumber"}, {"ahi"}});
    const bool grades = std::ranges::all_of(rows, [](const auto& row) {
        const double value = numberFrom(row[1]).value_or(0);
        return value == std::floor(value) && value <= 3;
    });
    ImportOptions import = options.import;
    if (import.channel.empty()) import.channel = "pleth";
    import.rateHz = import.rateHz.value_or(62.5);
    import.ecgChannel = noChannel;
    Task task;
    task.sources = {table};
    task.positiveClass = grades ? msg("an AHI grade above 0") : msg("an AHI of 5 or more events an hour");
    for (const auto& row : rows) {
        addTaskFile(task, options.folder / ("subject" + row[0] + ".csv"), import, row[0], row[0],
                    labelAbove(row[1], grades ? 0 : std::nextafter(5.0, 0.0)));
    }
    return task;
}

Task openEcsmp(const TaskOptions& options) {
    const fs::path table = findInDataSet(options.folder, {"scale.xlsx", "POMS.csv"});
    const fs::path signals = findInDataSet(options.folder, {"E4"});
    const std::vector<std::string> idNames{"id", "subject", "subject id", "subject_id", "no.", "no", "number"};
    ImportOptions import = options.import;
    import.ecgChannel = noChannel;  // Its ECG comes from another device, on another clock.
    Task task;
    task.sources = {table};
    task.positiveClass = msg("total mood disturbance above the training median");
    task.aboveTrainingMedian = true;
    for (const auto& row : readColumns(table, {idNames, {"tmd"}}, table.extension() == ".xlsx" ? "POMS" : "")) {
        const std::string id = fmt::format("{:0>3}", row[0]);
        addTaskFile(task, signals / id / "BVP.csv", import, id, id, numberFrom(row[1]));
    }
    return task;
}

Task openNamedTask(const TaskOptions& options, Progress& progress) {
    if (options.name == "ppg-bp") return openPpgBp(options);
    if (options.name == "wesad-valence") return openWesad(options, WesadScale::Valence);
    if (options.name == "wesad-arousal") return openWesad(options, WesadScale::Arousal);
    if (options.name == "vitaldb-icu") return openVitalDb(options);
    if (options.name == "sdb") return openSdb(options);
    if (options.name == "ecsmp") return openEcsmp(options);
    if (options.name == alarmTaskName) return openAlarms(options, progress);
    if (options.name == "custom") return openCustom(options);
    throw Error(msg("There is no task called %1.", options.name));
}

}  // namespace

std::vector<TaskDescription> taskDescriptions() {
    const Message wesad = msg("Folders S2 to S17, each with its questionnaire and its .pkl or wristband files.");
    return {
        {"ppg-bp", msg("Hypertension (PPG-BP)"), msg("The folder \"Data File\", with the workbook and 0_subject.")},
        {"wesad-valence", msg("Valence (WESAD)"), wesad},
        {"wesad-arousal", msg("Arousal (WESAD)"), wesad},
        {"vitaldb-icu", msg("ICU admission (VitalDB)"), msg("clinical_data.csv and the folder vital_files.")},
        {"sdb", msg("Sleep-disordered breathing (SDB)"), msg("AHI.csv and one subjectN.csv for each child.")},
        {"ecsmp", msg("Mood disturbance (ECSMP)"), msg("scale.xlsx and the folder E4.")},
        {std::string(alarmTaskName), msg("True alarm (Challenge 2015)"),
         msg("The records, such as a103l.hea with a103l.mat, here or in folders below.")},
        {"custom", msg("Custom labels"), msg("Columns: file, subject, label, and for spans start_s and end_s.")},
    };
}

Message taskTitle(const std::string& name) {
    const std::vector<TaskDescription> tasks = taskDescriptions();
    const auto found = std::ranges::find(tasks, name, &TaskDescription::name);
    return found == tasks.end() ? Message(name) : found->title;
}

Task openTask(const TaskOptions& options, Progress& progress) {
    // One device made each public data set. Guessing per file would flip the noisy ones, and the probe could learn
    // that.
    TaskOptions resolved = options;
    if (options.name != "custom") {
        for (Polarity* polarity : {&resolved.import.polarity, &resolved.import.ecgPolarity}) {
            if (*polarity == Polarity::Detect) *polarity = Polarity::Upright;
        }
    }
    Task task = openNamedTask(resolved, progress);
    task.windowing.mostWindows = options.mostWindows;
    task.polarity = resolved.import.polarity;
    if (task.files.empty()) {
        throw Error(msg("%1 has no labelled recording: %2 listed files are missing, and %3 have no label.",
                        options.folder, task.missingFiles, task.unlabelled));
    }
    if (task.unlabelled > 0) {
        progress.warn(task.windowing.rows == RowUnit::Span
                          ? msg("Spans left out because they have no label: %1.", task.unlabelled)
                          : msg("Recordings left out because they have no label: %1.", task.unlabelled));
    }
    if (task.missingFiles > 0) progress.warn(msg("Listed recordings that were not found: %1.", task.missingFiles));
    // Tables may spell one subject in two ways, and a split must never part them.
    SubjectSpellings spellings;
    for (TaskFile& file : task.files) file.subject = spellings.join(file.subject, progress);
    return task;
}

}  // namespace p2evq
