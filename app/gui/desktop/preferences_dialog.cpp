#include <QtWidgets>

#include "app/common/folders.h"
#include "app/downloads/network_settings.h"
#include "app/gui/desktop/preferences.h"
#include "app/gui/features.h"
#include "core/base/files.h"
#include "widgets/common/banner.h"
#include "widgets/common/explained_form.h"
#include "widgets/common/path_field.h"
#include "widgets/common/text.h"

namespace p2evq {
namespace {

class PreferencesDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(p2evq::PreferencesDialog)

public:
    explicit PreferencesDialog(QWidget* parent) : QDialog(parent) {
        setWindowTitle(tr("Preferences"));
        auto* form = new ExplainedForm;
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        auto* column = new QVBoxLayout(this);
        column->addLayout(form);
        column->addStretch(1);
        addProgramFields(*form, Preferences::load());
        addNetworkFields(*form, NetworkSettings::load());
        column->addWidget(problem_);
        column->addWidget(buttons);
        connect(buttons, &QDialogButtonBox::accepted, this, &PreferencesDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        resize(680, 460);
    }

    void accept() override {
        const NetworkSettings network{proxy_->text().trimmed().toStdString(), mirror_->text().trimmed().toStdString()};
        const std::filesystem::path cache = cacheFolder_->path();
        try {
            network.validate();
            if (!cache.empty()) {
                createFolder(cache);
                requireWritableFile(cache / "cache");
            }
        } catch (const Error& error) {
            problem_->setText(toQString(error.message()));
            return;
        }
        const Preferences chosen{static_cast<ThemeChoice>(theme_->currentData().toInt()),
                                 language_->currentData().toString(),
                                 threads_->value(),
                                 cache.empty() ? QString() : toQString(std::filesystem::absolute(cache)),
                                 cacheLimit_->value(),
                                 static_cast<Device>(device_->currentIndex())};
        network.save();
        chosen.save();
        chosen.apply();
        QDialog::accept();
    }

private:
    void addProgramFields(ExplainedForm& form, const Preferences& now) {
        theme_->addItem(tr("As the desktop"), static_cast<int>(ThemeChoice::System));
        theme_->addItem(tr("Light"), static_cast<int>(ThemeChoice::Light));
        theme_->addItem(tr("Dark"), static_cast<int>(ThemeChoice::Dark));
        theme_->setCurrentIndex(theme_->findData(static_cast<int>(now.theme)));
        form.addField(tr("&Theme"), theme_);

        language_->addItem(tr("As the desktop"), QString());
        const QMap<QString, QString> languages = availableLanguages();
        for (const auto& [locale, name] : languages.asKeyValueRange()) language_->addItem(name, locale);
        language_->setCurrentIndex(qMax(0, language_->findData(now.language)));
        form.addField(tr("&Language"), language_,
                      tr("Takes effect at the next start. Reports and plots follow it; data files stay in English."));

        threads_->setRange(0, qMax(now.threads, QThread::idealThreadCount()));
        threads_->setSpecialValueText(tr("All cores"));
        threads_->setValue(now.threads);
        form.addField(tr("Th&reads"), threads_, tr("Fewer leave more of the computer to other programs."));

        device_->addItems(
            {tr("Automatic"), tr("Processor (CPU)"), tr("Graphics card (CUDA)"), tr("Processor, with LibTorch")});
        device_->setCurrentIndex(static_cast<int>(now.device));
        form.addField(tr("De&vice"), device_,
                      tr("Where training and the encoders run, from the next model that you open or train. TorchScript "
                         "files always run on LibTorch."));

        cacheFolder_->setPath(toPath(now.cacheFolder));
        cacheFolder_->setPlaceholder(now.cacheFolder.isEmpty() ? toQString(cacheFolder()) : tr("The usual folder"));
        form.addField(tr("Cache &folder"), cacheFolder_,
                      tr("Holds what can be computed again, such as the embeddings of your recordings."));
        cacheLimit_->setRange(100, 10'000'000);
        cacheLimit_->setSingleStep(512);
        cacheLimit_->setSuffix(" MB");
        cacheLimit_->setValue(now.cacheLimitMb);
        form.addField(tr("Cache &size"), cacheLimit_,
                      tr("Beyond this, the embeddings unused for longest are deleted."));
    }

    void addNetworkFields(ExplainedForm& form, const NetworkSettings& now) {
        proxy_->setText(toQString(now.proxy));
        proxy_->setPlaceholderText(tr("As the desktop"));
        form.addField(tr("&Proxy"), proxy_,
                      tr("For downloads: http://host:port, socks5://host:port, or none. A password in the address is "
                         "kept only until the program ends."));
        mirror_->setText(toQString(now.mirror));
        mirror_->setPlaceholderText(tr("The publishers' own sites"));
        form.addField(tr("&Mirror"), mirror_, tr("The address of your institution's copy of the downloads."));
    }

    QComboBox* theme_ = new QComboBox;
    QComboBox* language_ = new QComboBox;
    QSpinBox* threads_ = new QSpinBox;
    QComboBox* device_ = new QComboBox;  ///< In the order of Device.
    PathField* cacheFolder_ = new PathField(PathField::Mode::Folder, tr("Cache folder"));
    QSpinBox* cacheLimit_ = new QSpinBox;
    QLineEdit* proxy_ = new QLineEdit;
    QLineEdit* mirror_ = new QLineEdit;
    Banner* problem_ = new Banner(Banner::Kind::Error);
};

}  // namespace

void addPreferences(MainWindow& window) {
    const auto show = [&window] { PreferencesDialog(&window).exec(); };
    window
        .addMenuAction(Menu::Tools, PreferencesDialog::tr("&Preferences…"), Qt::CTRL | Qt::Key_Comma, Needs::Nothing,
                       show)
        ->setMenuRole(QAction::PreferencesRole);
}
}  // namespace p2evq
