#include "app/gui/file_workspace.h"

#include <QFileInfo>
#include <QSettings>
#include <algorithm>

#include "app/gui/desktop/preferences.h"
#include "core/model/model_file.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/text.h"

namespace p2evq {
namespace {

constexpr const char* recentFilesKey = "files/recent";
constexpr const char* lastModelKey = "files/last_model";
constexpr int maxRecentFiles = 10;

QString absolutePathText(const std::filesystem::path& path) {
    return QFileInfo(toQString(path)).absoluteFilePath();
}

}  // namespace

FileWorkspace::FileWorkspace() {
    QObject::connect(&jobs_, &JobQueue::unhandledFailure, &jobs_,
                     [this](const std::exception_ptr& failure) { showFailure(failure); });
    // Queued, so that the views have seen the pulses first.
    const auto goToPendingTime = [this] {
        if (pendingSeconds_ && document_.pulses()) emit document_.timeRequested(*std::exchange(pendingSeconds_, {}));
    };
    QObject::connect(&document_, &Document::pulsesChanged, &document_, goToPendingTime, Qt::QueuedConnection);
}

void FileWorkspace::openFile(const std::filesystem::path& path) {
    attempt([&] {
        const auto kind = std::ranges::find_if(kinds_, [&](const FileKind& each) { return each.accepts(path); });
        if (kind != kinds_.end()) {
            kind->open(path);
        } else if (isModelFile(path)) {
            openModel(path);
        } else {
            openRecording({.path = path});
        }
    });
}

void FileWorkspace::openModel(const std::filesystem::path& path, std::function<void()> opened) {
    showError({});
    jobs_.cancel(modelJob_);
    modelJob_ = jobs_.start(
        Lane::Interactive, tr("Opening %1").arg(toQString(path.filename())), &document_,
        [path, context = Preferences::load().encoderContext()](Progress&) {
            return p2evq::openModel(std::filesystem::absolute(path), context);
        },
        [this, path, opened = std::move(opened)](ModelPtr model) {
            document_.setModel(std::move(model));
            QSettings().setValue(lastModelKey, absolutePathText(path));
            addRecentFile(path);
            showStatus(tr("The model %1 is open.").arg(toQString(path.filename())));
            if (opened) opened();
        });
}

void FileWorkspace::openRecording(const RecordingRequest& request) {
    opener_(request);
}

void FileWorkspace::askToOpenRecording() {
    const auto path = askOpenPath(dialogParent(), tr("Open recording"),
                                  tr("Recordings (%1);;All files (*)").arg(toQString(recordingPatterns())));
    if (!path.empty()) openFile(path);
}

void FileWorkspace::askToOpenModel() {
    const auto path = askOpenPath(dialogParent(), tr("Open model"), tr("Models (*.h5);;All files (*)"));
    if (!path.empty()) openModel(path);
}

void FileWorkspace::addRecentFile(const std::filesystem::path& path) {
    QStringList paths = recentFiles();
    paths.prepend(absolutePathText(path));
    paths.removeDuplicates();
    setRecentFiles(paths.mid(0, maxRecentFiles));
}

void FileWorkspace::setRecordingOpener(std::function<void(const RecordingRequest&)> opener) {
    opener_ = std::move(opener);
}

bool FileWorkspace::showRecording(std::shared_ptr<const Recording> recording, const RecordingRequest& request) {
    if (!mayLeaveRecording()) return false;
    document_.setRecording(std::move(recording), request.options.value_or(ImportOptions()));
    pendingSeconds_ = request.atSeconds;
    if (request.addToRecent && !request.path.empty()) addRecentFile(request.path);
    showTab(Tab::Recording);
    if (request.opened) request.opened();
    return true;
}

void FileWorkspace::showTime(double seconds) {
    showTab(Tab::Recording);
    if (document_.pulses()) {
        emit document_.timeRequested(seconds);
    } else {
        pendingSeconds_ = seconds;
    }
}

void FileWorkspace::saveFile(const std::filesystem::path& path, std::function<void(Progress&)> write) {
    saveJobs_.push_back(jobs_.start(Lane::Interactive, tr("Saving %1").arg(toQString(path.filename())), &document_,
                                    std::move(write),
                                    [this, path] { showStatus(tr("Saved %1").arg(toQString(path))); }));
}

bool FileWorkspace::hasUnfinishedWork() const {
    return jobs_.activeCount(Lane::Queued) > 0 ||
           std::ranges::any_of(saveJobs_, [this](JobId job) { return jobs_.isActive(job); });
}

void FileWorkspace::showFailure(const std::exception_ptr& failure) {
    const auto handles = [&](const auto& handle) { return handle(failure); };
    if (std::ranges::none_of(failureHandlers_, handles)) showError(failureText(failure));
}

void FileWorkspace::addFailureHandler(std::function<bool(const std::exception_ptr&)> handle) {
    failureHandlers_.push_back(std::move(handle));
}

std::filesystem::path FileWorkspace::lastModel() {
    return toPath(QSettings().value(lastModelKey).toString());
}

bool FileWorkspace::mayLeaveRecording() {
    return !document_.recording() || std::ranges::all_of(guards_, [](const auto& mayLeave) { return mayLeave(); });
}

void FileWorkspace::closeRecording() {
    if (!mayLeaveRecording()) return;
    document_.setRecording(nullptr);
    showTab(Tab::Start);
}

void FileWorkspace::attempt(const std::function<void()>& action) {
    try {
        action();
    } catch (const std::exception&) {
        showFailure(std::current_exception());
    }
}

QStringList FileWorkspace::recentFiles() {
    return QSettings().value(recentFilesKey).toStringList();
}

void FileWorkspace::setRecentFiles(const QStringList& paths) {
    QSettings().setValue(recentFilesKey, paths);
    showRecentFiles();
}

}  // namespace p2evq
