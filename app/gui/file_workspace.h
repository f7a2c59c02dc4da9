#pragma once

#include <QCoreApplication>

#include "app/gui/workspace.h"

namespace p2evq {

/// The half of the Workspace that opens files and runs jobs. MainWindow adds the half that is seen.
class FileWorkspace : public Workspace {
    Q_DECLARE_TR_FUNCTIONS(p2evq::FileWorkspace)

public:
    Document& document() override { return document_; }
    JobQueue& jobs() override { return jobs_; }

    void openFile(const std::filesystem::path& path) override;
    void openModel(const std::filesystem::path& path, std::function<void()> opened = {}) override;
    void openRecording(const RecordingRequest& request) override;
    void askToOpenRecording() override;
    void askToOpenModel() override;
    void addFileKind(FileKind kind) override { kinds_.push_back(std::move(kind)); }
    void addRecentFile(const std::filesystem::path& path) override;
    void setRecordingOpener(std::function<void(const RecordingRequest&)> opener) override;
    bool showRecording(std::shared_ptr<const Recording> recording, const RecordingRequest& request) override;
    void addRecordingGuard(std::function<bool()> mayLeave) override { guards_.push_back(std::move(mayLeave)); }
    void showTime(double seconds) override;
    void saveFile(const std::filesystem::path& path, std::function<void(Progress&)> write) override;
    void showFailure(const std::exception_ptr& failure) override;
    void addFailureHandler(std::function<bool(const std::exception_ptr&)> handle) override;

    /// The model that was opened last, in this session or an earlier one; empty if there was none.
    static std::filesystem::path lastModel();

protected:
    FileWorkspace();

    /// Whether quitting now would cut a long job or a save short.
    bool hasUnfinishedWork() const;
    /// Asks the guards.
    bool mayLeaveRecording();
    void closeRecording();
    /// Runs `action` and shows what it throws.
    void attempt(const std::function<void()>& action);

    /// Newest first.
    static QStringList recentFiles();
    void setRecentFiles(const QStringList& paths);
    virtual void showRecentFiles() = 0;

private:
    JobQueue jobs_;
    Document document_{jobs_};
    std::vector<FileKind> kinds_;
    std::vector<std::function<bool()>> guards_;
    std::vector<std::function<bool(const std::exception_ptr&)>> failureHandlers_;
    std::function<void(const RecordingRequest&)> opener_;
    std::optional<double> pendingSeconds_;
    JobId modelJob_ = 0;
    std::vector<JobId> saveJobs_;
};

}  // namespace p2evq
