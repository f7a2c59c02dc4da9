#include "app/gui/startup.h"

#include <QCoreApplication>

#include "app/common/folders.h"
#include "app/gui/file_workspace.h"
#include "core/base/files.h"
#include "core/base/version.h"
#include "core/model/model_file.h"
#include "core/training/demo.h"

namespace p2evq {
namespace {

/// The simulated model and recording. The model is built once per version and kept in the cache.
class DemoFeature : public QObject {
    Q_DECLARE_TR_FUNCTIONS(p2evq::DemoFeature)

public:
    explicit DemoFeature(Workspace& workspace) {
        const auto run = [&workspace] { open(workspace, true); };
        workspace.addMenuAction(Menu::Help, tr("Open the simulated &demo"), {}, Needs::Nothing, run);
        workspace.addStartAction(50, tr("Open the simulated demo"), tr("Look around with no data of your own."), run);
    }

    static void open(Workspace& workspace, bool withRecording) {
        const std::filesystem::path path = cacheFolder() / ("demo-" + std::string(engineDigest(), 12) + ".h5");
        Document& document = workspace.document();
        // Whatever the user opens meanwhile stays open.
        const auto show = [&workspace, &document, withRecording, model = document.model(),
                           recording = document.recording()](ModelPtr demo) {
            if (document.model() != model) return;
            if (withRecording && document.recording() == recording &&
                !workspace.showRecording(std::make_shared<const Recording>(demoRecording()), {})) {
                return;
            }
            document.setModel(std::move(demo));
        };
        const auto build = [path](Progress& progress) {
            if (isUsable(path)) return openModel(path);  // An earlier job in the queue has built it.
            createFolder(path.parent_path());
            trainModel(demoTraining(path), progress);
            return openModel(path);
        };
        const QString title = tr("Building the simulated demo model");
        workspace.jobs().start(isUsable(path) ? Lane::Interactive : Lane::Queued, title, &document, build, show);
    }

private:
    static bool isUsable(const std::filesystem::path& path) {
        try {
            return openModel(path) != nullptr;
        } catch (const Error&) {
            return false;
        }
    }
};

const bool demoRegistered = registerFeature<DemoFeature>("demo");

}  // namespace

void openAtStartup(Workspace& workspace, const std::filesystem::path& file, const std::filesystem::path& model) {
    const std::filesystem::path last = FileWorkspace::lastModel();
    if (!model.empty()) {
        workspace.openModel(model);
    } else if (isModelFile(file)) {
        workspace.openModel(file);
        return;
    } else if (isModelFile(last)) {
        workspace.openModel(last);
    } else {
        DemoFeature::open(workspace, file.empty());
    }
    if (!file.empty()) workspace.openFile(file);
}

}  // namespace p2evq
