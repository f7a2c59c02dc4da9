#include "app/gui/encoders/encoder_trust.h"

#include <QCoreApplication>

#include "app/common/folders.h"
#include "app/gui/features.h"
#include "core/encoders/torchscript/torchscript_encoder.h"
#include "core/weights/torchscript_file.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/text.h"

namespace p2evq {
namespace {

/// Asks before a model's TorchScript encoder runs for the first time.
class EncoderTrust : public QObject {
    Q_DECLARE_TR_FUNCTIONS(p2evq::EncoderTrust)

public:
    explicit EncoderTrust(Workspace& workspace) : workspace_(workspace) {
        workspace.addFailureHandler([this](const std::exception_ptr& failure) {
            try {
                std::rethrow_exception(failure);
            } catch (const UntrustedEncoder& untrusted) {
                askForModel(untrusted.file());
                return true;
            } catch (const std::exception&) {
                return false;
            }
        });
    }

    /// Whether the user trusts the file, now or since earlier. Throws if the answer cannot be saved.
    static bool ask(QWidget* parent, const WeightsReference& file) {
        if (defaultEncoderContext().trusted.contains(file.sha256)) return true;
        // The checksum is on two lines, which a message box would otherwise break anywhere.
        const QString checksum = toQString(file.sha256).insert(32, '\n');
        // Someone else named the file, and line breaks in the name could pose as another checksum.
        const QString name = toQString(file.path).simplified();
        const QString question =
            tr("Run this TorchScript encoder?\n\n"
               "It is a program, and can do all that you can do on this computer. Run it "
               "only if you made it, or if you trust its source and they give the same checksum.\n\n%1\n\nSHA-256:\n%2")
                .arg(name, checksum);
        if (!confirm(parent, question, tr("Trust and run"))) return false;
        rememberTrust(file.sha256);
        return true;
    }

    static QString hashingTitle() { return tr("Checking the TorchScript file"); }

private:
    void askForModel(const WeightsReference& file) {
        // Several jobs may fail on the same file at once.
        if (std::exchange(asking_, true)) return;
        workspace_.showError(tr("This model's encoder %1 is a program that you have not confirmed, so it was not run.")
                                 .arg(toQString(file.path.filename())));
        workspace_.attempt([&] {
            if (!ask(workspace_.dialogParent(), file)) return;
            // A model knows only the trust that was given when it was opened.
            if (const ModelPtr model = workspace_.document().model()) {
                workspace_.openModel(model->path(), [this] {
                    workspace_.showStatus(tr("The encoder is trusted. Start again any job that it stopped."));
                });
            }
        });
        asking_ = false;
    }

    Workspace& workspace_;
    bool asking_ = false;
};

}  // namespace

void whenTrusted(Workspace& workspace, std::vector<EncoderSpec> encoders, EncoderContext context,
                 std::function<void(const std::vector<EncoderSpec>&, const EncoderContext&)> proceed) {
    if (std::ranges::count(encoders, torchScriptName, &EncoderSpec::name) == 0) return proceed(encoders, context);
    const auto hash = [encoders = std::move(encoders)](Progress& progress) {
        std::vector<EncoderSpec> hashed = encoders;
        for (EncoderSpec& encoder : hashed) encoder = identified(encoder, progress);
        return hashed;
    };
    const auto askEach = [&workspace, context = std::move(context),
                          proceed = std::move(proceed)](const std::vector<EncoderSpec>& hashed) {
        workspace.attempt([&] {
            EncoderContext trusting = context;
            for (const EncoderSpec& encoder : hashed) {
                if (encoder.name != torchScriptName) continue;
                if (!EncoderTrust::ask(workspace.dialogParent(), encoder.reference())) return;
                trusting.trusted.insert(encoder.sha256);
            }
            proceed(hashed, trusting);
        });
    };
    workspace.jobs().start(Lane::Interactive, EncoderTrust::hashingTitle(), &workspace.document(), hash, askEach);
}

void addEncoderTrust(MainWindow& window) {
    window.keep(std::make_unique<EncoderTrust>(window.workspace()));
}

}  // namespace p2evq
