#include <QApplication>
#include <QMenu>
#include <QStackedWidget>

#include "app/gui/features.h"
#include "app/gui/recording/case_keeper.h"
#include "app/gui/recording/person_keeper.h"
#include "app/gui/recording/session_link.h"
#include "core/cases/export.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/empty_state.h"
#include "widgets/common/text.h"
#include "widgets/recording/beat_inspector.h"
#include "widgets/recording/case_report.h"
#include "widgets/recording/recording_actions.h"
#include "widgets/recording/recording_view.h"

namespace p2evq {
namespace {

/// The Recording tab, its menus, and the exports.
class RecordingFeature : public QObject {
    Q_DECLARE_TR_FUNCTIONS(RecordingFeature)

public:
    explicit RecordingFeature(MainWindow& window)
        : workspace_(window.workspace()),
          document_(workspace_.document()),
          session_(document_.selection()),
          link_(workspace_, session_),
          keeper_(window, session_),
          view_(new RecordingView(session_)) {
        addPage(window);
        addMenus(window);
        linkInspector();
        connect(&session_, &CaseSession::remarked, &workspace_, &Workspace::showStatus);
        connect(&keeper_, &CaseKeeper::warningChanged, view_, [this] { view_->setCaseWarning(keeper_.warning()); });
    }

private:
    void addPage(MainWindow& window) {
        auto* empty = new EmptyState(
            tr("No recording is open"),
            tr("Open a PPG file, or drop one on this window, to see its pulses, tokens and pseudo-ECG."));
        QWidget* openButton = empty->addButton(tr("Open recording…"), [this] { workspace_.askToOpenRecording(); });
        auto* page = new QStackedWidget;
        page->addWidget(empty);
        page->addWidget(view_);
        page->setFocusProxy(openButton);
        connect(&document_, &Document::recordingChanged, page, [this, page, openButton] {
            const bool open = document_.recording() != nullptr;
            page->setCurrentIndex(open ? 1 : 0);
            page->setFocusProxy(open ? view_ : openButton);
            if (page->isVisible()) page->setFocus();
        });
        window.addTab(Tab::Recording, tr("Recording"), page, &session_.undoStack());
        window.addKeyHelp(Tab::Recording, tr("Wheel, drag"), tr("Scroll"));
        window.addKeyHelp(Tab::Recording, tr("Ctrl+wheel"), tr("Zoom"));
        window.addKeyHelp(Tab::Recording, tr("Shift+drag"), tr("Measure with the calipers, or select a span"));
        window.addKeyHelp(Tab::Recording, tr("Ctrl+click"), tr("Add a beat"));
        window.addKeyHelp(Tab::Recording, tr("Drag the selected peak"), tr("Move the beat"));
    }

    void addMenus(MainWindow& window) {
        RecordingActions& commands = view_->commands();
        window.addMenuAction(Menu::Edit, commands.editMenu()->menuAction());
        for (const QMenu* menu : commands.viewMenus()) window.addMenuAction(Menu::View, menu->menuAction());
        connect(&commands, &RecordingActions::aboutToRun, this, [this] { workspace_.showTab(Tab::Recording); });
        window.addMenuAction(Menu::Person, commands.enrolAction());
        person_ = std::make_unique<PersonKeeper>(window, session_);
        window.addMenuAction(Menu::FileExport, tr("Case re&port as PDF…"), QKeySequence::Print, Needs::Analysis,
                             [this] { askForReport(); });
        window.addMenuAction(Menu::FileExport, tr("&Export pseudo-ECG or beats…"), Qt::CTRL | Qt::Key_E,
                             Needs::Analysis, [this] { askForExport(); });
    }

    void linkInspector() {
        BeatInspector& inspector = view_->inspector();
        inspector.setCandidateCount(document_.retrieval().candidates);
        connect(&inspector, &BeatInspector::candidateCountChosen, &document_, &Document::setCandidateCount);
        connect(&document_, &Document::retrievalChanged, &inspector,
                [this, &inspector] { inspector.setCandidateCount(document_.retrieval().candidates); });
    }

    /// Asks for a file, waits for any edit to be analysed, and runs the work that `prepare` returns in the background.
    template <class Prepare>
    void askAndWrite(const QString& title, const QString& filter, const QString& suffix, Prepare prepare) {
        const std::shared_ptr<const Recording> recording = document_.recording();
        const std::filesystem::path path =
            askSavePath(workspace_.dialogParent(), title, filter, toQString(recording->name) + suffix);
        if (path.empty()) return;
        link_.whenCurrent([this, path, prepare, recording] {
            const TraceScene& scene = session_.scene();
            if (!scene.analysed() || scene.inspection->preview || scene.inspection->recording != recording) {
                workspace_.showError(tr("%1 was not saved, because the analysis did not finish.").arg(toQString(path)));
                return;
            }
            workspace_.saveFile(path, prepare(path));
        });
    }

    void askForReport() {
        askAndWrite(tr("Save case report"), tr("PDF document (*.pdf)"), "-report.pdf",
                    [this](const std::filesystem::path& path) {
                        const CaseReport report{session_.scene(), session_.window().axis().startSeconds,
                                                keeper_.warning(), QApplication::font()};
                        return [path, report](Progress& progress) { writeCaseReport(path, report, progress); };
                    });
    }

    void askForExport() {
        const QString filter =
            tr("Traces as EDF+ (*.edf);;Traces as WFDB (*.hea);;Beat table (*.csv);;Everything, with embeddings, as "
               "HDF5 (*.h5)");
        askAndWrite(tr("Export"), filter, "-pseudo-ecg", [this](const std::filesystem::path& path) {
            return [path, shown = session_.scene().inspection](Progress& progress) {
                exportAnalysis(path, *shown->model, *shown->recording, *shown->analysis, progress);
            };
        });
    }

    Workspace& workspace_;
    Document& document_;
    CaseSession session_;
    SessionLink link_;
    CaseKeeper keeper_;
    RecordingView* view_;
    std::unique_ptr<PersonKeeper> person_;
};

}  // namespace

void addRecordingView(MainWindow& window) {
    window.keep(std::make_unique<RecordingFeature>(window));
}
}  // namespace p2evq
