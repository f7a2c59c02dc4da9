#include "app/gui/startup.h"

#include "app/common/folders.h"
#include "app/gui/features.h"
#include "core/base/files.h"
#include "core/base/version.h"
#include "core/model/model_file.h"
#include "core/training/demo.h"

namespace p2evq {
namespace {

bool isUsableModel(const std::filesystem::path& path) {
    try {
        return openModel(path) != nullptr;
    } catch (const Error&) {
        return false;
    }
}

/// The simulated model and recording. The model is built once per version and kept in the cache.
void openDemo(Workspace& workspace, bool withRecording) {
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
        if (isUsableModel(path)) return openModel(path);  // An earlier job in the queue has built it.
        createFolder(path.parent_path());
        trainModel(demoTraining(path), progress);
        return openModel(path);
    };
    const QString title = Workspace::tr("Building the simulated demo model");
    workspace.jobs().start(isUsableModel(path) ? Lane::Interactive : Lane::Queued, title, &document, build, show);
}

}  // namespace

void addDemo(MainWindow& window) {
    const auto run = [&window] { openDemo(window.workspace(), true); };
    window.addMenuAction(Menu::Help, Workspace::tr("Open the simulated &demo"), {}, Needs::Nothing, run);
    window.addStartAction(Workspace::tr("Open the simulated demo"),
                          Workspace::tr("Look around with no data of your own."), run);
}

void openAtStartup(Workspace& workspace, const std::filesystem::path& file, const std::filesystem::path& model) {
    const std::filesystem::path last = Workspace::lastModel();
    if (!model.empty()) {
        workspace.openModel(model);
    } else if (isModelFile(file)) {
        workspace.openModel(file);
        return;
    } else if (isModelFile(last)) {
        workspace.openModel(last);
    } else {
        openDemo(workspace, file.empty());
    }
    if (!file.empty()) workspace.openFile(file);
}

}  // namespace p2evq
