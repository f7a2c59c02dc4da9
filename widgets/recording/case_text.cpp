#include "widgets/recording/case_text.h"

#include <QLocale>
#include <QRegularExpression>

#include "widgets/common/evidence_text.h"
#include "widgets/common/text.h"
#include "widgets/common/value_text.h"

namespace p2evq {

QString CaseText::summary(const Inspection& inspection) {
    const double duration = inspection.recording->ppg.signal.durationSeconds();
    QStringList parts{formatDuration(duration)};
    const std::size_t beats = inspection.beats().size();
    if (inspection.preview) {
        parts << tr("showing a preview of this part while the rest is analysed");
    } else if (beats == 0) {
        parts << tr("no pulses were found");
    } else {
        parts << tr("beats: %1 (%2% usable)")
                     .arg(QLocale().toString(qulonglong{beats}))
                     .arg(100 * inspection.usableBeats / beats);
        if (std::isfinite(inspection.medianRateBpm)) parts << tr("median %1/min").arg(qRound(inspection.medianRateBpm));
    }
    return parts.join(" · ");
}

QStringList CaseText::cautions(const Inspection& inspection) {
    QStringList lines;
    for (const Message& note : inspection.recording->notes) lines << toQString(note);
    if (inspection.seenInTraining) {
        lines << tr(
            "The model was trained on this subject, so the pseudo-ECG may look better than it would for anyone else.");
    }
    return lines;
}

Message CaseText::caption(const Inspection& inspection) {
    return pseudoEcgCaption(inspection.simulated(), inspection.notice());
}

QString CaseText::personWarning(const Inspection& inspection) {
    QStringList lines;
    for (const Message& warning : inspection.personWarnings) lines << toQString(warning);
    return lines.join(' ');
}

QString CaseText::agreement(const TraceScene& scene) {
    if (!scene.comparison || scene.comparison->agreement.beatsCompared == 0) return {};
    const Agreement& agreement = scene.comparison->agreement;
    return (scene.personal() ? tr("r with the true ECG where not enrolled: %1, their median beat %2")
                             : tr("r with the true ECG: retrieved %1, mean beat %2"))
        .arg(formatNumber(agreement.meanRetrieved), formatNumber(agreement.meanOfMeanBeat));
}

QString CaseText::beatTitle(const Inspection& inspection, std::size_t beat) {
    const QString title = tr("Beat %1 · %2").arg(beat + 1).arg(formatTime(inspection.beats()[beat].peakSeconds));
    return inspection.analysis ? tr("%1 · token %2").arg(title).arg(inspection.analysis->codes[beat].token) : title;
}

QString CaseText::beatRemarks(const TraceScene& scene, std::size_t beat, const BeatDetail& detail) {
    const Candidates& candidates = detail.averaged();
    const Inspection& inspection = *scene.inspection;
    const BeatFlags& flags = inspection.flags[beat];
    const Beat& pulse = inspection.beats()[beat];
    QStringList lines;
    lines << (scene.work.edits.wasAdded(pulse.peakSeconds) ? tr("Placed by hand.")
                                                           : tr("Quality %1.").arg(formatNumber(pulse.quality)));
    if (scene.comparison && std::isfinite(scene.comparison->agreement.retrieved[beat])) {
        const Agreement& agreement = scene.comparison->agreement;
        lines << (scene.personal() ? tr("True ECG: r %1, median beat %2.") : tr("True ECG: r %1, mean beat %2."))
                     .arg(formatNumber(agreement.retrieved[beat]), formatNumber(agreement.meanBeat[beat]));
    }
    if (inspection.analysis->codes[beat].enrolled) lines << tr("Enrolled, so it is not scored.");
    if (const QString reason = toQString(detail.reason); !reason.isEmpty()) lines << reason;
    if (flags.poor) lines << tr("Too poor to use: these candidates are not in the pseudo-ECG.");
    if (flags.farFromCode) lines << tr("Far from its code: the model knows few pulses like this one.");
    if (flags.rare) lines << tr("Its token is rare in this recording.");
    if (detail.personal.items.empty() && !candidates.items.empty() &&
        candidates.items.front().token != candidates.token) {
        lines << tr("This token is empty or excluded, so all candidates are borrowed.");
    }
    return lines.join(' ');
}

QString CaseText::beatEvidence(const Inspection& inspection, std::size_t beat, Finding finding) {
    const MemoryFindings& findings = inspection.model->info().findings;
    const float share = inspection.evidence[finding].shares.values()[beat];
    const QString withheld = EvidenceText::withheld(findings.skills[finding], share);
    if (!withheld.isEmpty()) return tr("%1: %2").arg(toQString(describe(finding)), withheld);
    return tr("%1: %2 of this beat's candidates, and %3 of the whole memory.")
        .arg(toQString(describe(finding)), EvidenceText::percent(share),
             EvidenceText::percent(findings.skills[finding].baseRate));
}

QString CaseText::stretch(const Inspection& inspection, Finding finding, std::size_t index) {
    const std::vector<EvidenceStretch>& all = inspection.evidence[finding].stretches;
    const EvidenceStretch& shown = all.at(index);
    return tr("%1: stretch %2 of %3, from %4 to %5. Beats: %6. Share of their candidates: %7; of the whole memory: %8.")
        .arg(toQString(describe(finding)), QString::number(index + 1), QString::number(all.size()),
             formatTime(shown.startSeconds), formatTime(shown.endSeconds), QString::number(shown.notableBeats),
             EvidenceText::percent(shown.meanShare),
             EvidenceText::percent(inspection.model->info().findings.skills[finding].baseRate));
}

QString CaseText::stretches(const Inspection& inspection, Finding finding) {
    const MemoryFindings& findings = inspection.model->info().findings;
    const FindingSkill& skill = findings.skills[finding];
    if (!skill.ppgCanTell()) return toQString(findings.summary(finding));
    const EvidenceTrack& track = inspection.evidence[finding];
    return tr("%1: stretches in which at least %2 of the candidates have it: %3, lasting %4 in all. Base rate %5, "
              "AUROC %6.")
        .arg(toQString(describe(finding)), EvidenceText::percent(notableShare(skill)),
             QString::number(track.stretches.size()), formatDuration(track.coverage.totalSeconds()),
             EvidenceText::percent(skill.baseRate), formatNumber(skill.auroc));
}

QString CaseText::notePlace(const CaseNote& note) {
    const QString start = formatTime(note.startSeconds);
    return note.onBeat() ? start : start + " – " + formatTime(note.endSeconds);
}

std::optional<double> CaseText::parseTime(const QString& text) {
    static const QRegularExpression pattern(R"(^\s*((?:[0-9]{1,6}:){0,2}[0-9]{1,9}(?:[.,][0-9]*)?)\s*s?\s*$)");
    const QRegularExpressionMatch match = pattern.match(text);
    if (!match.hasMatch()) return std::nullopt;
    double seconds = 0;
    for (const QString& part : match.captured(1).replace(',', '.').split(':')) seconds = 60 * seconds + part.toDouble();
    return seconds;
}

}  // namespace p2evq
