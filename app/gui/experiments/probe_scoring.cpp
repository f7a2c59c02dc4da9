#include "app/gui/experiments/probe_scoring.h"

#include <QAction>

#include "core/evaluation/runs/run_json.h"
#include "core/evaluation/tasks/task.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/text.h"

namespace p2evq {

ProbeScoring::ProbeScoring(MainWindow& window, QObject* parent) : QObject(parent), workspace_(window.workspace()) {
    window.addMenuAction(Menu::Tools, tr("Apply a saved probe…"), {}, Needs::Analysis, [this] { askToApplyProbe(); });
    QAction* hide =
        window.addMenuAction(Menu::View, tr("Hide probe scores"), {}, Needs::Nothing, [this] { hideScores(); });
    hide->setEnabled(false);
    const Document& document = workspace_.document();
    connect(&document, &Document::scoreLanesChanged, hide,
            [hide, &document] { hide->setEnabled(!document.scoreLanes().empty()); });
    for (const auto changed : {&Document::modelChanged, &Document::recordingChanged}) {
        connect(&document, changed, this, [this] { workspace_.jobs().drop(Topic::ProbeScores); });
    }
}

void ProbeScoring::askToApplyProbe() {
    const auto path = askOpenPath(workspace_.dialogParent(), tr("Apply a saved probe"), tr("Probe (*.json)"));
    if (!path.empty()) apply(openProbe(path));
}

void ProbeScoring::apply(const SavedProbe& probe) {
    const Document& document = workspace_.document();
    if (!document.model() || !document.recording()) {
        workspace_.showError(
            tr("To score a recording, open it and the model %1 first.").arg(toQString(probe.modelName)));
        return;
    }
    const auto score = [model = document.model(), recording = document.recording(), probe](Progress& progress) {
        return applyProbe(*model, probe, recording->ppg.signal, progress);
    };
    workspace_.jobs().supersede(Topic::ProbeScores, tr("Applying the probe"), this, score,
                                [this, probe](ProbeScores scores) { showScores(probe, std::move(scores)); });
}

void ProbeScoring::showScores(const SavedProbe& probe, ProbeScores scores) {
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

void ProbeScoring::hideScores() {
    Document& document = workspace_.document();
    while (!document.scoreLanes().empty()) document.removeScoreLane(QString(document.scoreLanes().front().title));
}

}  // namespace p2evq
