#include "app/gui/import/remembered_answers.h"

#include <QCryptographicHash>
#include <QSettings>

namespace p2evq {
namespace {

constexpr int answersVersion = 1;

/// A hash, because channel names may hold what a settings key cannot.
QString answersKey(const std::string& shape) {
    return "import/" +
           QCryptographicHash::hash(QByteArray::fromStdString(shape), QCryptographicHash::Sha256).toHex().left(24);
}

Polarity storedPolarity(const QVariant& name) {
    return polarityNamed(name.toString().toStdString()).value_or(Polarity::Detect);
}

}  // namespace

std::optional<ImportOptions> rememberedAnswers(const std::string& shape) {
    QSettings settings;
    settings.beginGroup(answersKey(shape));
    // Answers of a newer version are asked again.
    if (settings.value("version").toInt() != answersVersion) return std::nullopt;
    ImportOptions answers;
    answers.channel = settings.value("channel").toString().toStdString();
    answers.ecgChannel = settings.value("ecg_channel").toString().toStdString();
    if (settings.contains("rate_hz")) answers.rateHz = settings.value("rate_hz").toDouble();
    answers.polarity = storedPolarity(settings.value("polarity"));
    answers.ecgPolarity = storedPolarity(settings.value("ecg_polarity"));
    return answers;
}

void rememberAnswers(const std::string& shape, const std::optional<ImportOptions>& answers) {
    QSettings settings;
    settings.remove(answersKey(shape));
    ImportOptions untouched;
    untouched.segment = answers ? answers->segment : 0;
    if (!answers || *answers == untouched) return;
    settings.beginGroup(answersKey(shape));
    settings.setValue("version", answersVersion);
    settings.setValue("channel", QString::fromStdString(answers->channel));
    settings.setValue("ecg_channel", QString::fromStdString(answers->ecgChannel));
    if (answers->rateHz) settings.setValue("rate_hz", *answers->rateHz);
    settings.setValue("polarity", QString::fromStdString(nameOf(answers->polarity)));
    settings.setValue("ecg_polarity", QString::fromStdString(nameOf(answers->ecgPolarity)));
}

}  // namespace p2evq
