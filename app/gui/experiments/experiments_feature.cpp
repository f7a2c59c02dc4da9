#include <QCoreApplication>

#include "app/common/experiment_storage.h"
#include "app/common/folders.h"
#include "app/gui/desktop/preferences.h"
#include "app/gui/encoders/encoder_trust.h"
#include "app/gui/experiments/probe_scoring.h"
#include "app/gui/experiments/session_history.h"
#include "app/gui/features.h"
#include "core/base/files.h"
#include "core/evaluation/retrieval/fidelity.h"
#include "core/evaluation/runs/run_csv.h"
#include "core/evaluation/runs/run_export.h"
#include "core/evaluation/runs/run_json.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/text.h"
#include "widgets/experiments/experiments_view.h"
#include "widgets/experiments/paired_dialog.h"
#include "widgets/experiments/probe_dialog.h"
#include "widgets/experiments/report_pdf.h"

namespace p2evq {
namespace {

/// The Experiments tab, and the jobs behind it.
class ExperimentsFeature : public QObject {
    Q_DECLARE_TR_FUNCTIONS(ExperimentsFeature)

public:
    explicit ExperimentsFeature(MainWindow& window) : workspace_(window.workspace()), view_(new ExperimentsView) {
        window.addTab(Tab::Experiments, tr("Experiments"), view_);
        for (const Experiment experiment : allExperiments) {
            window.addMenuAction(Menu::Tools, experimentActionText(experiment), {}, Needs::Model,
                                 [this, experiment] { askToRun(experiment); });
        }

        connect(view_, &ExperimentsView::newRunRequested, this, &ExperimentsFeature::askToRun);
        connect(view_, &ExperimentsView::selectionChanged, this, &ExperimentsFeature::loadSelection);
        connect(view_, &ExperimentsView::exportRequested, this, &ExperimentsFeature::askToExport);
        connect(view_, &ExperimentsView::predictionsRequested, this, &ExperimentsFeature::askToSavePredictions);
        connect(view_, &ExperimentsView::removalRequested, this, &ExperimentsFeature::askToRemove);
        connect(view_, &ExperimentsView::probeSaveRequested, this, &ExperimentsFeature::askToSaveProbe);
        connect(view_, &ExperimentsView::probeApplyRequested, new ProbeScoring(window, this), &ProbeScoring::apply);
        view_->installEventFilter(this);
        paired_.paired.heldOutOnly = true;
    }

protected:
    /// Commands add runs too, so the history is read each time the tab comes to the front.
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() == QEvent::Show) loadHistory();
        return QObject::eventFilter(watched, event);
    }

private:
    struct Outcome {
        Run run;
        Paths filesRead;
    };

    void loadHistory() {
        const auto list = [history = history_](Progress& progress) { return history.list(progress); };
        const auto show = [this](const SessionHistory::Listing& listing) {
            QStringList warnings;
            if (history_.hasUnsaved()) {
                warnings << tr(
                    "A run could not be added to the history, and is gone when you quit. Export it to keep it.");
            }
            if (!listing.warnings.empty()) warnings << toQString(listing.warnings.front());
            view_->setHistoryWarning(warnings.join('\n'));
            view_->setHistory(listing.runs, std::exchange(newestId_, {}));
        };
        workspace_.jobs().supersede(Topic::History, tr("Reading the history"), view_, list, show);
    }

    void loadSelection() {
        const auto open = [history = history_, ids = view_->selectedIds()](Progress& progress) {
            std::vector<Run> runs;
            for (const std::string& id : ids) {
                progress.checkCancelled();
                runs.push_back(history.open(id));
            }
            return runs;
        };
        workspace_.jobs().supersede(
            Topic::Runs, tr("Reading the history"), view_, open,
            [this](std::vector<Run> runs) { view_->showRuns(std::move(runs)); },
            [this](const std::exception_ptr& failure) {
                view_->showRuns({});
                workspace_.showFailure(failure);
            });
    }

    void askToRun(Experiment experiment) {
        const ModelPtr model = workspace_.document().model();
        if (!model) {
            workspace_.showError(tr("Experiments need a model. Open or train one first."));
        } else if (experiment == Experiment::Fidelity || experiment == Experiment::Efficiency) {
            askToRunPaired(experiment, model);
        } else {
            askToRunProbing(experiment, model);
        }
    }

    void askToRunProbing(Experiment experiment, const ModelPtr& model) {
        probing_.experiment = experiment;
        probing_.encoderContext = Preferences::load().encoderContext();
        probing_.baselines = availableBaselines(*model, probing_.encoderContext);
        probing_.cache = userEmbeddingCache();
        ProbeDialog dialog(probing_, *model, workspace_.dialogParent());
        if (dialog.exec() != QDialog::Accepted) return;
        probing_ = dialog.options();
        whenTrusted(workspace_, probing_.baselines, probing_.encoderContext,
                    [this, model, options = probing_](const std::vector<EncoderSpec>& baselines,
                                                      const EncoderContext& context) mutable {
                        options.baselines = baselines;
                        options.encoderContext = context;
                        start(msg("%1: %2", describe(options.experiment), taskTitle(options.task.name)),
                              [model, options](Progress& progress) {
                                  return Outcome{runProbing(*model, options, progress), filesOf(options)};
                              });
                    });
    }

    void askToRunPaired(Experiment experiment, const ModelPtr& model) {
        PairedDialog dialog(experiment, paired_, *model, workspace_.dialogParent());
        if (dialog.exec() != QDialog::Accepted) return;
        paired_ = dialog.options();
        start(describe(experiment), [model, experiment, options = paired_](Progress& progress) {
            Progress unreported;
            return Outcome{experiment == Experiment::Fidelity ? runFidelity(*model, options.paired, progress)
                                                              : runEfficiency(*model, options, progress),
                           filesOfCorpus(options.paired.corpus, unreported)};
        });
    }

    void start(const Message& title, const std::function<Outcome(Progress&)>& experiment) {
        const auto work = [experiment, history = userRunHistory()](Progress& progress) {
            Outcome outcome = experiment(progress);
            history.add(outcome.run, progress);
            return outcome;
        };
        workspace_.jobs().start(Lane::Queued, toQString(title), view_, work, [this, title](Outcome outcome) {
            auto& [run, filesRead] = outcome;
            workspace_.addFilesInUse(filesRead);
            workspace_.showStatus(tr("Finished: %1. See the Experiments tab.").arg(toQString(title)));
            newestId_ = run.id.empty() ? history_.keepUnsaved(std::move(run)) : run.id;
            loadHistory();
        });
        workspace_.showError({});
        workspace_.showTab(Tab::Experiments);
    }

    void askToSave(const QString& title, const QString& filter, const std::string& suggestion,
                   const std::function<void(const std::filesystem::path&)>& save) {
        const std::filesystem::path path = askSavePath(view_, title, filter, toQString(suggestion));
        if (!path.empty() && tryOrExplain(view_, [&] { save(path); }))
            workspace_.showStatus(tr("Saved %1.").arg(toQString(path)));
    }

    // These two copy what is shown, because a job that ends while the file dialog is open changes the selection.
    void askToExport() {
        const std::vector<Run> runs = view_->shownRuns();
        askToSave(tr("Export results"),
                  tr("PDF report (*.pdf);;LaTeX tables (*.tex);;CSV table (*.csv);;JSON (*.json)"),
                  nameOf(runs.front().experiment), [&](const std::filesystem::path& path) {
                      (toQString(path).endsWith(".pdf", Qt::CaseInsensitive) ? exportRunsPdf : exportRuns)(path, runs);
                  });
    }

    void askToSavePredictions() {
        const std::string csv = predictionsCsv(*view_->shownRuns().front().probing());
        askToSave(tr("Save predictions"), tr("CSV table (*.csv)"), "predictions",
                  [&](const std::filesystem::path& path) { writeFile(path, csv); });
    }

    void askToSaveProbe(const SavedProbe& probe) {
        askToSave(tr("Save probe"), tr("Probe (*.json)"), probe.task + "-" + probe.features,
                  [&](const std::filesystem::path& path) { saveProbe(path, probe); });
    }

    void askToRemove() {
        const std::vector<std::string> ids = view_->selectedIds();
        if (!confirm(view_, tr("Delete the selected runs, with their probes? This cannot be undone."), tr("Delete")))
            return;
        tryOrExplain(view_, [&] {
            for (const std::string& id : ids) history_.remove(id);
        });
        loadHistory();
    }

    Workspace& workspace_;
    ExperimentsView* view_;
    SessionHistory history_;
    ProbingOptions probing_;  ///< The dialogs start from the last answers.
    EfficiencyOptions paired_;
    std::string newestId_;  ///< To select once the history is read.
};

}  // namespace

void addExperimentsView(MainWindow& window) {
    window.keep(std::make_unique<ExperimentsFeature>(window));
}
}  // namespace p2evq
