#include <QCoreApplication>
#include <QFile>
#include <QPointer>

#include "app/common/folders.h"
#include "app/downloads/download.h"
#include "app/gui/features.h"
#include "app/gui/training/training_feature.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/text.h"
#include "widgets/downloads/downloads_dialog.h"

namespace p2evq {
namespace {

/// Tools > Downloads, the model from open data, and the question after missing weights.
class DownloadsFeature : public QObject {
    Q_DECLARE_TR_FUNCTIONS(p2evq::DownloadsFeature)

public:
    explicit DownloadsFeature(MainWindow& window) : workspace_(window.workspace()) {
        window.addMenuAction(Menu::Tools, tr("&Downloads…"), {}, Needs::Nothing, [this] { showDialog({}); });
        const auto build = [this] { buildFromOpenData(); };
        window.addMenuAction(Menu::Model, tr("&Build a model from open data…"), {}, Needs::Nothing, build);
        window.addStartAction(tr("Build a model from open data…"),
                              tr("Downloads open intensive-care recordings and trains on them."), build);
        workspace_.addFailureHandler([this](const std::exception_ptr& failure) {
            return whenThrown<MissingWeights>(failure, [this](const MissingWeights& missing) { askFor(missing); });
        });
        connect(&workspace_.jobs(), &JobQueue::changed, this, [this](const JobStatus& status) {
            for (auto& [name, job] : jobs_) {
                if (job.id != status.id) continue;
                job = status;
                refreshDialog();
            }
        });
    }

private:
    template <class Exception>
    static bool whenThrown(const std::exception_ptr& failure, const std::function<void(const Exception&)>& handle) {
        try {
            std::rethrow_exception(failure);
        } catch (const Exception& exception) {
            handle(exception);
            return true;
        } catch (...) {
            return false;
        }
    }

    static QString sizeOf(const DownloadItem& item) { return tr("about %1 MB").arg(item.megabytes()); }

    static QString detailsOf(const DownloadItem& item) {
        return tr("Source: %1\nSize: %2\nLicence: %3\nSaved in: %4\n%5")
            .arg(toQString(item.source(NetworkSettings::load().mirror)), sizeOf(item), toQString(item.licence),
                 toQString(item.folder), toQString(item.provenance));
    }

    void showDialog(const QString& selected) {
        if (dialog_.isNull()) {
            dialog_ = new DownloadsDialog(workspace_.dialogParent());
            dialog_->setAttribute(Qt::WA_DeleteOnClose);
            connect(dialog_, &DownloadsDialog::downloadRequested, this,
                    [this](const QString& name) { start(downloadNamed(name.toStdString()), {}); });
            connect(dialog_, &DownloadsDialog::localCopyRequested, this, &DownloadsFeature::useLocalCopy);
            connect(dialog_, &DownloadsDialog::cancelRequested, this,
                    [this](const QString& name) { workspace_.jobs().cancel(jobs_[name.toStdString()].id); });
        }
        refreshDialog();
        dialog_->select(selected);
        dialog_->show();
        dialog_->raise();
    }

    void refreshDialog() {
        if (dialog_.isNull()) return;
        QList<DownloadEntry> entries;
        for (const DownloadItem& item : downloadCatalogue()) {
            const JobStatus& job = jobs_[item.name];
            const QString activity =
                job.state == JobState::Waiting ? tr("Waiting") : tr("%1%").arg(static_cast<int>(100 * job.fraction));
            entries.append({toQString(item.name), toQString(item.title),
                            item.isWeights() ? tr("Encoder weights") : tr("Recordings"), sizeOf(item), detailsOf(item),
                            item.present(), workspace_.jobs().isActive(job.id) ? activity : QString(),
                            job.state == JobState::Failed ? job.log.last().text : QString()});
        }
        dialog_->setEntries(entries);
    }

    void useLocalCopy(const QString& name) {
        const DownloadItem item = downloadNamed(name.toStdString());
        DownloadOptions options;
        options.localCopy = askOpenPath(dialog_, tr("Choose your copy of %1").arg(toQString(item.files.front().name)));
        if (!options.localCopy.empty()) start(item, options);
    }

    void start(const DownloadItem& item, DownloadOptions options, const std::function<void()>& then = {}) {
        options.network = NetworkSettings::load();
        const auto finish = [this, item, then] {
            workspace_.showStatus(tr("%1 is ready.").arg(toQString(item.title)));
            retryModelWith(item.name);
            if (then) then();
        };
        const auto fail = [this, item, options, then](const std::exception_ptr& failure) {
            const auto ask = [&](const ChecksumMismatch& mismatch) { askToKeep(mismatch, item, options, then); };
            if (!whenThrown<ChecksumMismatch>(failure, ask)) workspace_.showFailure(failure);
        };
        workspace_.showError({});
        jobs_[item.name] = {};
        jobs_[item.name].id = workspace_.jobs().start(
            Lane::Queued, tr("Getting %1").arg(toQString(item.title)), this,
            [item, options](Progress& progress) { download(item, options, progress); }, finish, fail);
        refreshDialog();
    }

    void askToKeep(const ChecksumMismatch& mismatch, const DownloadItem& item, DownloadOptions options,
                   const std::function<void()>& then) {
        options.keep.insert(mismatch.sha256());
        offer(workspace_.dialogParent(), toQString(mismatch.message()),
              {{tr("Keep it anyway"), [this, item, options, then] { start(item, options, then); }},
               {tr("Delete it"), [held = mismatch.heldFile()] { QFile::remove(held); }}},
              tr("Cancel"));
    }

    void buildFromOpenData() {
        QStringList paragraphs{
            tr("Download recordings and train a model on them? Challenge 2015 holds about ten times BIDMC's people, "
               "and the irregular rhythms that evidence needs.")};
        std::vector<std::pair<QString, std::function<void()>>> choices;
        std::vector<DownloadItem> items;
        for (const char* name : openDataNames) {
            const DownloadItem& item = items.emplace_back(downloadNamed(name));
            paragraphs << toQString(item.title) + '\n' + detailsOf(item);
            choices.emplace_back(
                items.size() == 1 ? tr("%1 alone").arg(toQString(item.title)) : tr("Both (recommended)"),
                [this, items] { workspace_.attempt([&] { downloadAndTrain(items, trainingOn(items)); }); });
        }
        paragraphs << tr("The model is saved in %1.").arg(toQString(dataFolder() / "models"));
        offer(workspace_.dialogParent(), paragraphs.join("\n\n"), choices, tr("Cancel"));
    }

    static TrainOptions trainingOn(const std::vector<DownloadItem>& items) {
        TrainOptions options;
        std::string name;
        for (const DownloadItem& item : items) {
            options.corpus.paths.push_back(item.folder);
            name += (name.empty() ? "" : "-") + item.name;
        }
        const std::filesystem::path models = dataFolder() / "models";
        createFolder(models);
        options.output = models / (name + ".h5");
        for (int copy = 2; std::filesystem::exists(options.output); ++copy) {
            options.output = models / (name + '-' + std::to_string(copy) + ".h5");
        }
        options.resume = hasCheckpoint(options.output);
        return options;
    }

    void downloadAndTrain(const std::vector<DownloadItem>& items, const TrainOptions& options) {
        if (items.empty()) return startTraining(workspace_, options);
        start(items.front(), {},
              [this, rest = std::vector(items.begin() + 1, items.end()), options] { downloadAndTrain(rest, options); });
    }

    void askFor(const MissingWeights& missing) {
        const WeightsReference& spec = missing.wanted();
        const OfficialWeights* official = officialWeightsOf(spec.encoder);
        const QString title = toQString(official != nullptr ? official->title : std::string("TorchScript"));
        const QString question =
            spec.sha256.empty()
                ? tr("The weights of %1 were not found. Start the job again once they are here.").arg(title)
                : tr("This model needs the weights of %1 that it was trained with, and they were not found. Other "
                     "weights will not do.\n\nLast seen at: %2\nSHA-256: %3")
                      .arg(title, toQString(spec.path), toQString(spec.sha256));
        workspace_.showError(toQString(missing.message()));
        const auto locate = [this, title, name = spec.encoder] {
            const auto path = askOpenPath(workspace_.dialogParent(), tr("Choose your copy of %1").arg(title));
            if (path.empty()) return;
            rememberWeights(path);
            workspace_.showError({});
            retryModelWith(name);
        };
        std::vector<std::pair<QString, std::function<void()>>> choices{{tr("Choose the file…"), locate}};
        if (official != nullptr) {
            choices.emplace_back(tr("Downloads…"), [this, name = spec.encoder] { showDialog(toQString(name)); });
        }
        offer(workspace_.dialogParent(), question, choices, tr("Cancel"));
    }

    /// A model knows only the places for weights that were known when it was opened.
    void retryModelWith(const std::string& encoder) {
        const ModelPtr model = workspace_.document().model();
        if (model && (model->info().ppgEncoder.name == encoder || model->info().ecgEncoder.name == encoder)) {
            workspace_.openModel(model->path());
        }
    }

    Workspace& workspace_;
    QPointer<DownloadsDialog> dialog_;
    std::map<std::string, JobStatus> jobs_;  ///< The latest for each item.
};

}  // namespace

void addDownloads(MainWindow& window) {
    window.keep(std::make_unique<DownloadsFeature>(window));
}
}  // namespace p2evq
