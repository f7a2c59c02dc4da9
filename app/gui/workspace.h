#pragma once

#include <filesystem>
#include <functional>
#include <optional>

#include "app/gui/document.h"
#include "app/gui/job_queue.h"
#include "core/base/files.h"

class QWidget;

namespace p2evq {

enum class Tab { Start, Recording, Codebook, Experiments, Study };

/// A kind of file, other than recordings and models, that can be dropped, named on the command line or reopened.
struct FileKind {
    std::function<bool(const std::filesystem::path&)> accepts;  ///< Must be quick.
    std::function<void(const std::filesystem::path&)> open;     ///< An Error that it throws is shown.
};

struct RecordingRequest {
    std::filesystem::path path;
    std::optional<ImportOptions> options = {};  ///< Empty leaves them to the opener, which may remember some.
    std::optional<double> atSeconds = {};       ///< Where to go once it is open.
    std::function<void()> opened = {};          ///< Runs once the Document has the recording, before its pulses.
    bool addToRecent = true;
};

/// What the features share: the open files, the jobs, and the ways to open and save. It asks for what the user should
/// see by signals, which the MainWindow shows.
class Workspace : public QObject {
    Q_OBJECT
public:
    explicit Workspace(QWidget* dialogParent);

    Document& document() { return document_; }
    JobQueue& jobs() { return jobs_; }
    QWidget* dialogParent() const { return dialogParent_; }

    // Opening returns at once and supersedes an earlier request of its kind. A failure is shown, and leaves what was
    // open as it was.

    /// Tries the added kinds, then a model, and takes anything else for a recording.
    void openFile(const std::filesystem::path& path);
    void openModel(const std::filesystem::path& path, std::function<void()> opened = {});
    void openRecording(const RecordingRequest& request) { emit recordingRequested(request); }
    /// The file dialogs of File > Open.
    void askToOpenRecording();
    void askToOpenModel();
    void addFileKind(FileKind kind) { kinds_.push_back(std::move(kind)); }
    /// The model that was opened last, in this session or an earlier one; empty if there was none.
    static std::filesystem::path lastModel();

    /// Newest first.
    static QStringList recentFiles();
    void setRecentFiles(const QStringList& paths);
    void addRecentFile(const std::filesystem::path& path);

    /// Asks the guard, hands the recording to the Document and shows the Recording tab. False if the guard refused.
    bool showRecording(std::shared_ptr<const Recording> recording, const RecordingRequest& request);
    void closeRecording();
    /// Runs before the open recording is replaced or closed, and before quitting. It may ask and save; false vetoes.
    void setRecordingGuard(std::function<bool()> mayLeave) { guard_ = std::move(mayLeave); }
    bool mayLeaveRecording() const { return !document_.recording() || !guard_ || guard_(); }
    /// Shows the Recording tab at this time, and selects the beat there.
    void showTime(double seconds);

    /// Runs `write` in the background and says when `path` is saved.
    void saveFile(const std::filesystem::path& path, std::function<void(Progress&)> write);
    /// Those of the open model, recording and person, and all that this session's experiments have read.
    Paths filesInUse() const;
    void addFilesInUse(const Paths& files) { filesRead_.insert(files.begin(), files.end()); }
    /// Whether quitting now would cut a long job or a save short.
    bool hasUnfinishedWork() const;

    /// Runs `action` and shows what it throws.
    void attempt(const std::function<void()>& action);
    /// Shows the exception's text, unless a failure handler deals with it.
    void showFailure(const std::exception_ptr& failure);
    /// `handle` returns whether it has dealt with the failure, as by asking for missing weights.
    void addFailureHandler(std::function<bool(const std::exception_ptr&)> handle) {
        handlers_.push_back(std::move(handle));
    }

    /// Plain text in the status bar, for a few seconds.
    void showStatus(const QString& text) { emit statusRaised(text); }
    /// Plain text in a banner, until it is dismissed or a file is opened. It does not block.
    void showError(const QString& text) { emit errorRaised(text); }
    void showTab(Tab tab) { emit tabRequested(tab); }

signals:
    /// For the import feature, which reads the file, asks what it leaves open, and ends in showRecording().
    void recordingRequested(const p2evq::RecordingRequest& request);
    void tabRequested(p2evq::Tab tab);
    void statusRaised(const QString& text);
    void errorRaised(const QString& text);
    void failed(const std::exception_ptr& failure);
    void recentFilesChanged();

private:
    QWidget* dialogParent_;
    JobQueue jobs_;
    Document document_{jobs_};
    std::vector<FileKind> kinds_;
    std::function<bool()> guard_;
    std::vector<std::function<bool(const std::exception_ptr&)>> handlers_;
    std::vector<JobId> saveJobs_;
    std::set<std::filesystem::path> filesRead_;
};

}  // namespace p2evq
