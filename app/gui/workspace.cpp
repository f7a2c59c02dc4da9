#include "app/gui/workspace.h"

#include <QFileInfo>
#include <QSettings>
#include <algorithm>

#include "app/gui/desktop/preferences.h"
#include "core/audit/audit_file.h"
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

Workspace::Workspace(QWidget* dialogParent) : dialogParent_(dialogParent) {
    connect(&jobs_, &JobQueue::unhandledFailure, this, &Workspace::showFailure);
}

void Workspace::openFile(const std::filesystem::path& path) {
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

void Workspace::openModel(const std::filesystem::path& path, std::function<void()> opened) {
    showError({});
    jobs_.supersede(
        Topic::Model, tr("Opening %1").arg(toQString(path.filename())), &document_,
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

void Workspace::askToOpenRecording() {
    const auto path = askOpenPath(dialogParent(), tr("Open recording"),
                                  tr("Recordings (%1);;All files (*)").arg(toQString(recordingPatterns())));
    if (!path.empty()) openFile(path);
}

void Workspace::askToOpenModel() {
    const auto path = askOpenPath(dialogParent(), tr("Open model"), tr("Models (*.h5);;All files (*)"));
    if (!path.empty()) openModel(path);
}

void Workspace::addRecentFile(const std::filesystem::path& path) {
    QStringList paths = recentFiles();
    paths.prepend(absolutePathText(path));
    paths.removeDuplicates();
    setRecentFiles(paths.mid(0, maxRecentFiles));
}

bool Workspace::showRecording(std::shared_ptr<const Recording> recording, const RecordingRequest& request) {
    if (!mayLeaveRecording()) return false;
    document_.setRecording(std::move(recording), request.options.value_or(ImportOptions()));
    if (request.addToRecent && !request.path.empty()) addRecentFile(request.path);
    showTab(Tab::Recording);
    if (request.atSeconds) showTime(*request.atSeconds);
    if (request.opened) request.opened();
    return true;
}

void Workspace::showTime(double seconds) {
    showTab(Tab::Recording);
    document_.selection().reveal(seconds, Selection::looseReachSeconds);
}

void Workspace::saveFile(const std::filesystem::path& path, std::function<void(Progress&)> write) {
    saveJobs_.push_back(jobs_.start(Lane::Interactive, tr("Saving %1").arg(toQString(path.filename())), &document_,
                                    std::move(write),
                                    [this, path] { showStatus(tr("Saved %1").arg(toQString(path))); }));
}

Paths Workspace::filesInUse() const {
    Paths files(filesRead_.begin(), filesRead_.end());
    const auto add = [&files](const Paths& more) { files.insert(files.end(), more.begin(), more.end()); };
    if (document_.model()) add(filesOf(*document_.model()));
    if (document_.person()) add(document_.person()->files);
    if (document_.recording()) add(filesOfRecording(document_.recording()->path));
    return files;
}

bool Workspace::hasUnfinishedWork() const {
    return jobs_.activeCount(Lane::Queued) > 0 ||
           std::ranges::any_of(saveJobs_, [this](JobId job) { return jobs_.isActive(job); });
}

void Workspace::showFailure(const std::exception_ptr& failure) {
    emit failed(failure);
    if (std::ranges::none_of(handlers_, [&](const auto& handle) { return handle(failure); }))
        showError(failureText(failure));
}

std::filesystem::path Workspace::lastModel() {
    return toPath(QSettings().value(lastModelKey).toString());
}

void Workspace::closeRecording() {
    if (!mayLeaveRecording()) return;
    document_.setRecording(nullptr);
    showTab(Tab::Start);
}

void Workspace::attempt(const std::function<void()>& action) {
    try {
        action();
    } catch (const std::exception&) {
        showFailure(std::current_exception());
    }
}

QStringList Workspace::recentFiles() {
    return QSettings().value(recentFilesKey).toStringList();
}

void Workspace::setRecentFiles(const QStringList& paths) {
    QSettings().setValue(recentFilesKey, paths);
    emit recentFilesChanged();
}

}  // namespace p2evq
