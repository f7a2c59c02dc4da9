#include "app/gui/recording/case_keeper.h"

#include <QMessageBox>

#include "core/model/model_file.h"
#include "core/training/demo.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/text.h"

namespace p2evq {

namespace fs = std::filesystem;

CaseKeeper::CaseKeeper(MainWindow& window, CaseSession& session)
    : workspace_(window.workspace()), document_(workspace_.document()), session_(session) {
    workspace_.addFileKind(
        {[](const fs::path& path) { return toQString(path).endsWith(caseExtension, Qt::CaseInsensitive); },
         [this](const fs::path& path) { open(path); }});
    window.addMenuAction(Menu::FileOpen, tr("Open c&ase…"), {}, Needs::Nothing, [this] {
        const fs::path path = askOpenPath(workspace_.dialogParent(), tr("Open case"), tr("Case (*.p2case)"));
        if (!path.empty()) open(path);
    });
    window.addMenuAction(Menu::FileSave, tr("&Save case"), QKeySequence::Save, Needs::Recording,
                         [this] { save(false); });
    window.addMenuAction(Menu::FileSave, tr("Sa&ve case as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, Needs::Recording,
                         [this] { save(true); });
    workspace_.setRecordingGuard([this] { return mayLeave(); });
    connect(&document_, &Document::modelChanged, this, &CaseKeeper::warningChanged);
    connect(&document_, &Document::recordingChanged, this, [this] {
        path_.clear();
        saved_.reset();
        emit warningChanged();
    });
}

QString CaseKeeper::warning() const {
    if (!saved_) return {};
    QStringList lines;
    const ModelPtr& model = document_.model();
    for (const Message& mismatch : caseMismatches(*saved_, fingerprint_, model ? model->info().id : saved_->modelId)) {
        lines << toQString(mismatch);
    }
    if (!model && !saved_->modelId.empty()) {
        lines << tr("This case was saved with the model %1, which is not open.")
                     .arg(toQString(saved_->modelPath.filename()));
    }
    return lines.join(' ');
}

void CaseKeeper::open(const fs::path& path) {
    Case opened = openCase(path);
    std::error_code error;
    if (!opened.recordingPath.empty() && !fs::exists(opened.recordingPath, error)) {
        const QString question =
            tr("The recording of this case is no longer at %1.").arg(toQString(opened.recordingPath));
        if (!confirm(workspace_.dialogParent(), question, tr("Find it…"))) return;
        opened.recordingPath =
            askOpenPath(workspace_.dialogParent(), tr("Find %1").arg(toQString(opened.recordingPath.filename())));
        if (opened.recordingPath.empty()) return;
    }
    const RecordingRequest request{.path = opened.recordingPath,
                                   .options = opened.import,
                                   .opened = [this, path, opened] { adopt(path, opened); },
                                   .addToRecent = false};
    if (opened.recordingPath.empty()) {
        Recording demo = firstDemoRecording();
        if (fingerprintOf(demo) != opened.fingerprint) demo = demoRecording();
        workspace_.showRecording(std::make_shared<const Recording>(std::move(demo)), request);
    } else {
        workspace_.openRecording(request);
    }
}

void CaseKeeper::adopt(const fs::path& path, const Case& opened) {
    path_ = path;
    // Before leaving, the user may have saved over this very file.
    saved_ = opened;
    tryOrExplain(workspace_.dialogParent(), [&] { saved_->work = openCase(path).work; });
    fingerprint_ = fingerprintOf(*document_.recording());
    session_.loadWork(saved_->work);
    session_.setLag(opened.lagSeconds);
    session_.window().scrollTo(opened.positionSeconds);
    document_.selection().goTo(opened.positionSeconds + session_.window().axis().spanSeconds() / 2,
                               Selection::looseReachSeconds);
    workspace_.addRecentFile(path);

    const auto restoreCount = [this, count = opened.candidates] { document_.setCandidateCount(count); };
    restoreCount();
    const bool modelIsOpen = document_.model() && document_.model()->info().id == opened.modelId;
    if (!modelIsOpen && isModelFile(opened.modelPath)) workspace_.openModel(opened.modelPath, restoreCount);
    emit warningChanged();
}

bool CaseKeeper::save(bool askForName) {
    const std::shared_ptr<const Recording> recording = document_.recording();
    fs::path path = path_;
    if (askForName || path.empty()) {
        const fs::path beside = recording->path.parent_path() / (recording->name + caseExtension);
        path = askSavePath(workspace_.dialogParent(), tr("Save case"), tr("Case (*.p2case)"),
                           toQString(path.empty() ? beside : path));
        if (path.empty() || document_.recording() != recording) return false;
    }
    Case current = saved_.value_or(Case());  // With no model open, a case keeps the one that it had.
    current.recordingPath = recording->path;
    current.import = document_.importOptions();
    current.fingerprint = fingerprintOf(*recording);
    if (const ModelPtr& model = document_.model()) {
        current.modelPath = model->path();
        current.modelId = model->info().id;
        current.candidates = document_.retrieval().candidates;
    }
    current.lagSeconds = session_.scene().chosenLagSeconds;
    current.positionSeconds = session_.window().axis().startSeconds;
    current.work = session_.scene().work;
    if (!tryOrExplain(workspace_.dialogParent(), [&] { saveCase(path, current); })) return false;

    path_ = path;
    saved_ = current;
    fingerprint_ = current.fingerprint;
    session_.undoStack().setClean();
    workspace_.addRecentFile(path);
    workspace_.showStatus(tr("Saved %1").arg(toQString(path)));
    emit warningChanged();
    return true;
}

bool CaseKeeper::mayLeave() {
    if (session_.undoStack().isClean()) return true;
    const QString text = session_.scene().work.person
                             ? tr("Save this person's enrolled ECG, with your notes and beat edits on %1, as a case?")
                             : tr("Save your notes and beat edits on %1 as a case?");
    QMessageBox question(QMessageBox::Question, tr("Unsaved case"), text.arg(toQString(document_.recording()->name)),
                         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, workspace_.dialogParent());
    question.setTextFormat(Qt::PlainText);
    question.setDefaultButton(QMessageBox::Save);
    const int answer = question.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save(false));
}

}  // namespace p2evq
