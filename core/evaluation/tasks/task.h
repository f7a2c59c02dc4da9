#pragma once

#include <functional>

#include "core/formats/import.h"
#include "core/signal/conditioning.h"

namespace p2evq {

struct TaskOptions {
    std::string name;              ///< One of taskDescriptions().
    std::filesystem::path folder;  ///< The data set as downloaded. For `custom`, the table or a folder with labels.csv.
    std::filesystem::path offsets;  ///< WESAD: read the wristband's own files, shifted by this table, and no .pkl.
    std::string positive;           ///< `custom`: the label of the positive class, if labels are not 0/1 or yes/no.
    ImportOptions import;           ///< Overrides what is known about the data set.
    std::filesystem::path subjectTable = {};  ///< Challenge 2015: which records are one patient's.
    int mostWindows = 0;                      ///< See Windowing.
};

inline constexpr std::string_view alarmTaskName = "challenge2015-alarm";

struct TaskDescription {
    std::string name;
    Message title;
    Message layout;  ///< What the folder must hold.
};

std::vector<TaskDescription> taskDescriptions();
/// The name itself for a task that this version does not know.
Message taskTitle(const std::string& name);

struct TaskSignal {
    Signal ppg;
    std::vector<TimeSpan> spans;  ///< One for each of TaskFile::values unless rows are files.
};

struct TaskFile {
    std::filesystem::path path;
    std::string subject;
    std::string row;                   ///< Files with the same text here are averaged into one row.
    std::vector<double> values;        ///< The label, or one for each span.
    std::vector<std::string> aliases;  ///< What else the subject may be called in a model's memory.
    std::string readSettings;          ///< Whatever, beside the file's bytes, decides what `read` returns.
    std::function<TaskSignal(Progress&)> read;
    /// The ECG on the PPG's clock, with no samples if the file has none. Empty where the data set has none.
    std::function<Signal(Progress&)> readEcg = {};
    std::vector<std::string> spanNames = {};  ///< Where rows are spans, one for each.
    std::vector<float> covariates = {};       ///< See Task::covariatesName.
};

/// A row of a file or of a span is the mean of its windows that hold enough signal.
enum class RowUnit { File, Span, Window };

/// How signals become rows.
struct Windowing {
    RowUnit rows = RowUnit::File;
    int mostWindows = 0;  ///< Evenly spread over each span, or over a file that has no spans; 0 takes all.
};

/// A data set's files and labels. No signal has been read yet.
struct Task {
    std::vector<TaskFile> files;
    std::vector<std::filesystem::path> sources;  ///< Its tables, and the recordings that they list, labelled or not.
    Message positiveClass;
    Windowing windowing;
    std::string covariatesName;        ///< The condition of what is known without any signal; empty if nothing is.
    bool aboveTrainingMedian = false;  ///< The values are scores, cut at each training set's median. Otherwise 0 or 1.
    Polarity polarity = Polarity::Upright;
    std::size_t unlabelled = 0;  ///< Left out for lack of a label.
    std::size_t missingFiles = 0;
};

/// Reads the label tables and lists the files. Throws if the layout is wrong or no labelled file is found.
Task openTask(const TaskOptions& options, Progress& progress);

}  // namespace p2evq
