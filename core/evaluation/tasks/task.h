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
};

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
    std::vector<TimeSpan> spans;  ///< One for each of TaskFile::values where rows are windows; otherwise none.
};

struct TaskFile {
    std::filesystem::path path;
    std::string subject;
    std::string row;                   ///< Files with the same text here are averaged into one row.
    std::vector<double> values;        ///< The label, or one for each span.
    std::vector<std::string> aliases;  ///< What else the subject may be called in a model's memory.
    std::string readSettings;          ///< Whatever, beside the file's bytes, decides what `read` returns.
    std::function<TaskSignal(Progress&)> read;
};

/// A data set's files and labels. No signal has been read yet.
struct Task {
    std::vector<TaskFile> files;
    std::vector<std::filesystem::path> sources;  ///< Its tables, and the recordings that they list, labelled or not.
    Message positiveClass;
    bool windowRows = false;           ///< Each 10 s window of each span is a row. Otherwise windows are averaged.
    bool aboveTrainingMedian = false;  ///< The values are scores, cut at each training set's median. Otherwise 0 or 1.
    Polarity polarity = Polarity::Upright;
    std::size_t unlabelled = 0;  ///< Left out for lack of a label.
    std::size_t missingFiles = 0;
};

/// Reads the label tables and lists the files. Throws if the layout is wrong or no labelled file is found.
Task openTask(const TaskOptions& options, Progress& progress);

}  // namespace p2evq
