#include "widgets/common/value_text.h"

#include <QLocale>
#include <cmath>

#include "core/inference/analysis.h"

namespace p2evq {

QString formatNumber(double value, int decimals) {
    if (std::isnan(value)) return QStringLiteral("–");
    const bool roundsToZero = std::abs(value) * std::pow(10, decimals) < 0.5;  // It would read "-0.00".
    return QLocale().toString(roundsToZero ? 0.0 : value, 'f', decimals);
}

Message pseudoEcgCaption(bool simulated, const Message& notice) {
    return simulated ? msg("Simulated data. %1", notice) : notice;
}

Message pseudoEcgCaption(bool simulated) {
    return pseudoEcgCaption(simulated, pseudoEcgNotice());
}

}  // namespace p2evq
