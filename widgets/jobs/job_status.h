#pragma once

#include <QList>
#include <QMap>
#include <QPointF>
#include <QString>
#include <optional>

namespace p2evq {

/// Jobs count from 1, so 0 is no job.
using JobId = quint64;

enum class Lane {
    Queued,       ///< Training, experiments, downloads: one at a time, in order, and listed in the Jobs panel.
    Interactive,  ///< Loading and analysis: a few at a time, beside the queued job, and shown in the status bar.
};

/// What an interactive job is about, where only the latest answer counts.
enum class Topic {
    Model,
    Recording,
    ImportPreview,
    Pulses,
    Person,
    Analysis,
    Inspection,
    Preview,
    Comparison,
    BeatDetail,
    CodeStatistics,
    CodeDetail,
    StudyFolder,
    Study,
    History,
    Runs,
    ProbeScores
};

enum class JobState { Waiting, Running, Cancelling, Done, Failed, Cancelled };

struct JobLogLine {
    enum class Kind { Stage, Note, Warning, Error };
    Kind kind = Kind::Note;
    QString text;
};

/// All that is known of a job at one moment. It is cheap to copy.
struct JobStatus {
    JobId id = 0;
    Lane lane = Lane::Queued;
    std::optional<Topic> topic = {};
    QString title;
    JobState state = JobState::Waiting;
    QString stage = {};
    double fraction = 0;  ///< Of the stage.
    double elapsedSeconds = 0;
    std::optional<double> secondsLeft = {};  ///< In the stage.
    QList<JobLogLine> log = {};
    QMap<QString, QList<QPointF>> curves = {};  ///< By the names given to Progress::curve.

    bool ended() const { return state >= JobState::Done; }
};

}  // namespace p2evq
