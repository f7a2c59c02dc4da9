#include <QtWidgets>

#include "app/gui/features.h"
#include "app/gui/import/remembered_answers.h"
#include "widgets/common/text.h"
#include "widgets/import/import_dialog.h"
#include "widgets/import/segment_bar.h"

namespace p2evq {
namespace {

using SessionPtr = std::shared_ptr<ImportSession>;

struct ImportAttempt {
    SessionPtr session;
    ImportOptions options;
    std::shared_ptr<const Recording> recording;  ///< Null if the user must be asked.
};

/// `session` is null unless the file is open already.
ImportAttempt attemptImport(SessionPtr session, const std::filesystem::path& path,
                            const std::optional<ImportOptions>& given, Progress& progress) {
    if (!session) session = std::make_shared<ImportSession>(std::filesystem::absolute(path), progress);
    const std::optional<ImportOptions> remembered = given ? std::nullopt : rememberedAnswers(session->shape());
    ImportAttempt attempt{session, given ? *given : remembered.value_or(ImportOptions()), nullptr};
    try {
        Recording recording = session->read(attempt.options, progress);
        if (remembered) {
            recording.notes.insert(recording.notes.begin(),
                                   msg("Read as \"%1\" at %2 Hz, with your answers for an earlier file like this one. "
                                       "Import settings changes them.",
                                       recording.ppg.name, recording.ppg.signal.rateHz));
        }
        attempt.recording = std::make_shared<const Recording>(std::move(recording));
    } catch (const ImportQuestion&) {
        attempt.recording = nullptr;
    }
    return attempt;
}

/// The window's way of opening a recording: in the background, with a dialog where the file leaves a question open.
class ImportFeature : public QObject {
    Q_DECLARE_TR_FUNCTIONS(ImportFeature)

public:
    explicit ImportFeature(MainWindow& window) : workspace_(window.workspace()), segments_(new SegmentBar(&window)) {
        connect(&workspace_, &Workspace::recordingRequested, this,
                [this](const RecordingRequest& request) { open(request, nullptr); });
        settings_ = new QAction(tr("&Import settings…"), this);
        settings_->setShortcut(Qt::CTRL | Qt::Key_I);
        connect(settings_, &QAction::triggered, this, &ImportFeature::editSettings);
        window.addMenuAction(Menu::FileOpen, settings_);
        window.addMenuAction(Menu::View, segments_->previousAction());
        window.addMenuAction(Menu::View, segments_->nextAction());
        window.addToolBar(segments_);
        connect(segments_, &SegmentBar::segmentChosen, this, &ImportFeature::openSegment);
        connect(&workspace_.document(), &Document::recordingChanged, this, [this] {
            workspace_.jobs().drop(Topic::Recording);
            followDocument();
        });
        followDocument();
    }

private:
    void followDocument() {
        const auto& recording = workspace_.document().recording();
        settings_->setEnabled(recording && !recording->path.empty());
        segments_->showSegment(recording ? recording->segment : 0, recording ? recording->segmentCount : 1);
        if (!recording || (segmented_ && segmented_->info().path != recording->path)) segmented_.reset();
    }

    template <class Work, class Done>
    void start(const std::filesystem::path& path, Work work, Done done) {
        workspace_.showError({});
        workspace_.jobs().supersede(Topic::Recording, tr("Opening %1").arg(toQString(path.filename())), this,
                                    std::move(work), std::move(done));
    }

    void open(const RecordingRequest& request, const SessionPtr& session) {
        if (dialog_) dialog_->reject();
        start(
            request.path,
            [session, path = request.path, given = request.options](Progress& progress) {
                return attemptImport(session, path, given, progress);
            },
            [this, request](const ImportAttempt& attempt) {
                RecordingRequest answered = request;
                answered.options = attempt.options;
                if (!attempt.recording) {
                    ask(answered, attempt.session, true);
                    return;
                }
                // Only a file of segments stays open, for stepping; any other would hold its samples twice.
                if (workspace_.showRecording(attempt.recording, answered)) {
                    segmented_ = attempt.recording->segmentCount > 1 ? attempt.session : nullptr;
                }
                followDocument();
            });
    }

    RecordingRequest currentRequest() const {
        const Document& document = workspace_.document();
        return {.path = document.recording()->path, .options = document.importOptions(), .addToRecent = false};
    }

    void openSegment(std::size_t segment) {
        RecordingRequest request = currentRequest();
        request.options->segment = segment;
        open(request, segmented_);
    }

    void editSettings() {
        const RecordingRequest request = currentRequest();
        start(
            request.path,
            [session = segmented_, path = request.path](Progress& progress) {
                return session ? session : std::make_shared<ImportSession>(path, progress);
            },
            [this, request](const SessionPtr& session) {
                ask(request, session, rememberedAnswers(session->shape()).has_value());
            });
    }

    void ask(const RecordingRequest& request, const SessionPtr& session, bool remember) {
        auto* dialog =
            new ImportDialog(session->infoOf(request.options->segment), *request.options, workspace_.dialogParent());
        dialog_ = dialog;
        dialog->setRemembers(remember);
        const auto refresh = [this, dialog, session] {
            workspace_.jobs().supersede(
                Topic::ImportPreview, tr("Previewing"), dialog,
                [session, options = dialog->options(), position = dialog->position()](Progress& progress) {
                    return session->preview(options, position, progress);
                },
                [dialog](const ImportPreview& preview) { dialog->showPreview(preview); });
        };
        connect(dialog, &ImportDialog::changed, this, refresh);
        connect(dialog, &QDialog::finished, this, [this, dialog, request, session](int result) {
            workspace_.jobs().drop(Topic::ImportPreview);
            dialog_.clear();
            dialog->deleteLater();
            if (result != QDialog::Accepted) return;
            RecordingRequest answered = request;
            answered.options = dialog->options();
            rememberAnswers(session->shape(), dialog->remembers() ? answered.options : std::nullopt);
            open(answered, session);
        });
        refresh();
        dialog->open();
    }

    Workspace& workspace_;
    SegmentBar* segments_;
    QAction* settings_ = nullptr;
    QPointer<ImportDialog> dialog_;
    SessionPtr segmented_;
};

}  // namespace

void addImport(MainWindow& window) {
    window.keep(std::make_unique<ImportFeature>(window));
}
}  // namespace p2evq
