#include "app/gui/document_text.h"

#include "core/audit/memory_subjects.h"
#include "widgets/common/evidence_text.h"
#include "widgets/common/text.h"

namespace p2evq {

QString DocumentText::modelLine(const ModelPtr& model) {
    if (!model) return tr("No model is open");
    constexpr int maxNameLength = 32;
    const ModelInfo& info = model->info();
    QString name = toQString(model->path().filename());
    if (name.size() > maxNameLength) name = name.left(maxNameLength - 1) + "…";
    const bool builtIn = info.ppgEncoder.name == "builtin" && info.ecgEncoder.name == "builtin";
    QStringList parts{
        tr("Model: %1").arg(name), toQString(info.recipe.name), tr("%1 codes").arg(model->codebook().size()),
        builtIn ? tr("built-in encoders") : toQString(info.ppgEncoder.name + " + " + info.ecgEncoder.name)};
    if (info.simulated) parts.insert(1, tr("simulated"));
    return parts.join(" · ");
}

QString DocumentText::modelDetails(const ModelPtr& model) {
    if (!model) return {};
    const QString facts =
        tr("%1\nECG beats in the memory: %2\nSubjects: %3\nHeld-out subjects: %4\nIdentity: %5")
            .arg(toQString(model->path()), QLocale().toString(static_cast<qlonglong>(model->memory().patchCount())),
                 QString::number(model->info().subjects.size()), QString::number(model->info().heldOutSubjects.size()),
                 toQString(model->info().id).left(12));
    QStringList paragraphs = QStringList{facts} + EvidenceText::skills(model->info().findings);
    if (withholdsSubjects(model->info())) paragraphs << toQString(unrecognisableNotice());
    return paragraphs.join("\n\n");
}

QString DocumentText::simulationNotice(const Document& document) {
    const bool model = document.model() && document.model()->info().simulated;
    const bool recording = document.recording() && document.recording()->simulated;
    if (model && recording) return tr("This recording and this model are simulated. No real person is shown.");
    if (recording) return tr("This recording is simulated.");
    if (!model) return {};
    return tr(
        "This model is simulated: its candidates and pseudo-ECG do not come from real people. For real recordings, "
        "open or train a model of real data.");
}

}  // namespace p2evq
