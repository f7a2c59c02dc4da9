#include "app/gui/training/training_feature.h"

#include "app/common/folders.h"
#include "app/gui/desktop/preferences.h"
#include "app/gui/encoders/encoder_trust.h"
#include "app/gui/features.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/text.h"
#include "widgets/training/train_dialog.h"

namespace p2evq {

void addTraining(MainWindow& window) {
    Workspace& workspace = window.workspace();
    const auto ask = [&workspace] {
        TrainDialog dialog(Preferences::load().encoderContext(), workspace.dialogParent());
        if (dialog.exec() != QDialog::Accepted) return;
        const TrainOptions chosen = dialog.options();
        whenTrusted(workspace, {chosen.ppgEncoder, chosen.ecgEncoder}, chosen.encoderContext,
                    [&workspace, options = chosen](const std::vector<EncoderSpec>& encoders,
                                                   const EncoderContext& context) mutable {
                        options.ppgEncoder = encoders[0];
                        options.ecgEncoder = encoders[1];
                        options.encoderContext = context;
                        startTraining(workspace, options);
                    });
    };
    window.addMenuAction(Menu::Model, Workspace::tr("&Train a model…"), Qt::CTRL | Qt::Key_T, Needs::Nothing, ask);
    window.addStartAction(Workspace::tr("Train a model…"), Workspace::tr("From your own recordings of PPG with ECG."),
                          ask);
}

void startTraining(Workspace& workspace, const TrainOptions& options) {
    for (const EncoderSpec& encoder : {options.ppgEncoder, options.ecgEncoder}) {
        if (!encoder.weights.empty()) rememberWeights(encoder.weights);
    }
    const auto finish = [&workspace, path = std::filesystem::absolute(options.output)](const TrainResult& result) {
        const QString summary =
            Workspace::tr("%1 is trained. Codes: %2. Heartbeats: %3. Subjects: %4. Files skipped: %5.")
                .arg(toQString(path.filename()), QString::number(result.codes), QString::number(result.patches),
                     QString::number(result.subjects), QString::number(result.skipped.size()));
        const auto open = [&workspace, path, summary] {
            workspace.openModel(path, [&workspace, summary] { workspace.showStatus(summary); });
        };
        const ModelPtr& current = workspace.document().model();
        if (!current || current->info().simulated || current->path() == path) {
            open();
        } else {
            workspace.addRecentFile(path);
            offer(workspace.dialogParent(), summary, {{Workspace::tr("Open it"), open}}, Workspace::tr("Later"));
        }
    };
    workspace.showError({});
    workspace.jobs().start(
        Lane::Queued, Workspace::tr("Training %1").arg(toQString(options.output.filename())), &workspace.document(),
        [options](Progress& progress) { return trainModel(options, progress); }, finish);
}

}  // namespace p2evq
