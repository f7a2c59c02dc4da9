#pragma once

#include <QTimer>
#include <mutex>

#include "app/gui/workspace.h"
#include "widgets/study/worklist_model.h"

namespace p2evq {

/// The open study: it lists the folder, fills the worklist in the background with the Document's model and retrieval,
/// and keeps the review on the disk.
class StudySession : public QObject {
    Q_OBJECT

public:
    explicit StudySession(Workspace& workspace);

    WorklistModel& worklist() { return worklist_; }
    bool isOpen() const { return review_.has_value(); }
    /// The row of the Document's recording; null if that is not of this study.
    const StudyRow* openRow() const;

    /// Returns at once. A failure is shown, and leaves what was open as it was.
    void open(const std::filesystem::path& folder);
    void close();
    void openRecording(const StudyRow& row, std::optional<double> atSeconds = {});
    /// The row that no filter may take away while the table fills.
    void setChosen(std::optional<ReviewKey> key) { chosen_ = std::move(key); }

    /// Saves at once, or throws Error.
    void mark(const ReviewKey& key, const std::function<void(ReviewMark&)>& change);
    /// Why the review cannot be read; empty if it can.
    const QString& problem() const { return problem_; }
    /// Where the marks go, if not into the study's folder.
    std::filesystem::path spareReviewPath() const;
    void readReview();
    std::filesystem::path setReviewAside();

signals:
    /// Another study is open, or none. `again` is for the same folder listed anew.
    void studyChanged(bool again);
    void problemChanged();

private:
    /// The survey's threads leave summaries here, so that many of them cost one redraw.
    struct Inbox {
        std::mutex mutex;
        std::vector<RecordingSummary> summaries;
    };

    void stopSurvey();
    void scheduleSurvey(int delayMs);
    void startSurvey();
    void collect();
    void followAnswers();

    Workspace& workspace_;
    WorklistModel worklist_;
    Paths files_;
    std::optional<ReviewFile> review_;
    QString problem_;
    std::optional<ReviewKey> chosen_;
    std::shared_ptr<Inbox> inbox_;
    QTimer collecting_;
    QTimer due_;
};

}  // namespace p2evq
