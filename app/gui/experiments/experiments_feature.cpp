#include <QCoreApplication>

#include "app/common/experiment_storage.h"
#include "app/common/folders.h"
#include "app/gui/workspace.h"
#include "core/base/files.h"
#include "core/evaluation/retrieval/fidelity.h"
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

/// Keeps the warnings of an interactive job, which has no log to show them in.
class HistoryWarnings : public QuietProgress {
public:
    using QuietProgress::QuietProgress;
    void warn(const Message& text) override { warnings.push_back(text); }

    std::vector<Message> warnings;
};

/// The Experiments tab, and the jobs behind it.
class ExperimentsFeature : public QObject {
    Q_DECLARE_TR_FUNCTIONS(ExperimentsFeature)

public:
    explicit ExperimentsFeature(Workspace& workspace) : workspace_(workspace), view_(new ExperimentsView) {
        workspace.addTab(Tab::Experiments, tr("Experiments"), view_);
        for (const Experiment experiment : allExperiments) {
            workspace.addMenuAction(Menu::Tools, experimentActionText(experiment), {}, Needs::Model,
                                    [this, experiment] { askToRun(experiment); });
        }
        workspace.addMenuAction(Menu::Tools, tr("Apply a saved probe…"), {}, Needs::Analysis,
                                [this] { askToApplyProbe(); });
        workspace.addMenuAction(Menu::View, tr("Hide probe scores"), {}, Needs::Recording, [this] { hideScores(); });

        connect(view_, &ExperimentsView::newRunRequested, this, &ExperimentsFeature::askToRun);
        connect(view_, &ExperimentsView::selectionChanged, this, &ExperimentsFeature::loadSelection);
        connect(view_, &ExperimentsView::exportRequested, this, &ExperimentsFeature::askToExport);
        connect(view_, &ExperimentsView::predictionsRequested, this, &ExperimentsFeature::askToSavePredictions);
        connect(view_, &ExperimentsView::removalRequested, this, &ExperimentsFeature::askToRemove);
        connect(view_, &ExperimentsView::probeSaveRequested, this, &ExperimentsFeature::askToSaveProbe);
        connect(view_, &ExperimentsView::probeApplyRequested, this, &ExperimentsFeature::apply);
        for (const auto changed : {&Document::modelChanged, &Document::recordingChanged}) {
            connect(&workspace.document(), changed, this, [this] { workspace_.jobs().cancel(scoringJob_); });
        }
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
    void loadHistory() {
        workspace_.jobs().cancel(historyJob_);
        const auto list = [history = userRunHistory()](Progress& progress) {
            HistoryWarnings collector(progress);
            std::vector<Run> runs = history.summaries(collector);
            return std::pair(std::move(runs), std::move(collector.warnings));
        };
        historyJob_ = workspace_.jobs().start(
            Lane::Interactive, tr("Reading the history"), view_, list, [this](const auto& listing) {
                const auto& [runs, warnings] = listing;
                view_->setHistoryWarning(warnings.empty() ? QString() : toQString(warnings.front()));
                view_->setHistory(runs, std::exchange(newestId_, {}));
            });
    }

    void loadSelection() {
        workspace_.jobs().cancel(selectionJob_);
        const auto open = [history = userRunHistory(), ids = view_->selectedIds()](Progress& progress) {
            std::vector<Run> runs;
            for (const std::string& id : ids) {
                progress.checkCancelled();
                runs.push_back(history.open(id));
            }
            return runs;
        };
        selectionJob_ = workspace_.jobs().start(
            Lane::Interactive, tr("Reading the history"), view_, open,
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
        probing_.encoderContext = defaultEncoderContext();
        probing_.baselines = availableBaselines(*model, probing_.encoderContext);
        probing_.cache = userEmbeddingCache();
        ProbeDialog dialog(probing_, *model, workspace_.dialogParent());
        if (dialog.exec() != QDialog::Accepted) return;
        probing_ = dialog.options();
        start(msg("%1: %2", describe(experiment), taskTitle(probing_.task.name)),
              [model, options = probing_](Progress& progress) { return runProbing(*model, options, progress); });
    }

    void askToRunPaired(Experiment experiment, const ModelPtr& model) {
        PairedDialog dialog(experiment, paired_, *model, workspace_.dialogParent());
        if (dialog.exec() != QDialog::Accepted) return;
        paired_ = dialog.options();
        start(describe(experiment), [model, experiment, options = paired_](Progress& progress) {
            return experiment == Experiment::Fidelity ? runFidelity(*model, options.paired, progress)
                                                      : runEfficiency(*model, options, progress);
        });
    }

    void start(const Message& title, const std::function<Run(Progress&)>& experiment) {
        const auto work = [experiment, history = userRunHistory()](Progress& progress) {
            Run run = experiment(progress);
            history.add(run, progress);
            return run;
        };
        workspace_.jobs().start(Lane::Queued, toQString(title), view_, work, [this, title](Run run) {
            workspace_.showStatus(tr("Finished: %1. See the Experiments tab.").arg(toQString(title)));
            newestId_ = run.id;
            if (run.id.empty()) {
                view_->showUnsavedRun(std::move(run));
            } else {
                loadHistory();
            }
        });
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
            for (const std::string& id : ids) userRunHistory().remove(id);
        });
        loadHistory();
    }

    void askToApplyProbe() {
        const auto path = askOpenPath(workspace_.dialogParent(), tr("Apply a saved probe"), tr("Probe (*.json)"));
        if (!path.empty()) apply(openProbe(path));
    }

    void apply(const SavedProbe& probe) {
        const Document& document = workspace_.document();
        if (!document.model() || !document.recording()) {
            workspace_.showError(
                tr("To score a recording, open it and the model %1 first.").arg(toQString(probe.modelName)));
            return;
        }
        const auto score = [model = document.model(), recording = document.recording(), probe](Progress& progress) {
            return applyProbe(*model, probe, recording->ppg.signal, progress);
        };
        workspace_.jobs().cancel(scoringJob_);
        scoringJob_ =
            workspace_.jobs().start(Lane::Interactive, tr("Applying the probe"), view_, score,
                                    [this, probe](ProbeScores scores) { showScores(probe, std::move(scores)); });
    }

    void showScores(const SavedProbe& probe, ProbeScores scores) {
        ScoreLane lane;
        const QString task = toQString(taskTitle(probe.task));
        lane.title = probe.features == "fused" ? tr("%1, fused").arg(task) : tr("%1, PPG only").arg(task);
        lane.note = tr("The probability of %1, as fitted on another data set, where the test AUROC was %2. The whole "
                       "recording scores %3.")
                        .arg(toQString(probe.positiveClass), QString::number(probe.testAuroc, 'f', 2),
                             QString::number(scores.overall, 'f', 2));
        lane.startSeconds = std::move(scores.startSeconds);
        lane.scores = std::move(scores.scores);
        workspace_.document().setScoreLane(std::move(lane));
        workspace_.showTab(Tab::Recording);
    }

    void hideScores() {
        Document& document = workspace_.document();
        while (!document.scoreLanes().empty()) document.removeScoreLane(QString(document.scoreLanes().front().title));
    }

    Workspace& workspace_;
    ExperimentsView* view_;
    ProbingOptions probing_;  ///< The dialogs start from the last answers.
    EfficiencyOptions paired_;
    std::string newestId_;  ///< To select once the history is read.
    JobId historyJob_ = 0;
    JobId selectionJob_ = 0;
    JobId scoringJob_ = 0;
};

const bool experimentsRegistered = registerFeature<ExperimentsFeature>("experiments");

}  // namespace
}  // namespace p2evq
