#include "widgets/study/worklist_text.h"

#include "widgets/common/evidence_text.h"
#include "widgets/common/text.h"
#include "widgets/common/value_text.h"

namespace p2evq {
namespace {

QString shownText(const Worded& text) {
    return toQString(text.shown.empty() ? text.english : text.shown);
}

}  // namespace

QString WorklistText::remarks(const RecordingSummary& summary) {
    QStringList remarks;
    // The row names the file already, and the cause must fit into the cell.
    if (summary.failed())
        remarks << shownText(summary.error).replace(toQString(summary.file), toQString(summary.file.filename()));
    for (const Worded& note : summary.notes) remarks << shownText(note);
    return remarks.join(' ');
}

QString WorklistText::title(int column, const MemoryFindings& findings) {
    if (const auto finding = findingOfColumn(column)) {
        return EvidenceText::name(*finding) + '\n' +
               tr("all: %1").arg(EvidenceText::percent(findings.skills[*finding].baseRate));
    }
    using enum WorklistColumn;
    switch (static_cast<WorklistColumn>(column)) {
        case Status:
            return tr("Review");
        case Name:
            return tr("Recording");
        case Sketch:
            return tr("Pulse rate over time");
        case Subject:
            return tr("Subject");
        case Length:
            return tr("Length");
        case Usable:
            return tr("Usable");
        case Rate:
            return tr("Pulse\n/min");
        case Far:
            return tr("Far from\nmodel");
        case Agreement:
            return tr("r with\ntrue ECG");
        case Note:
            return tr("Note");
        default:
            return tr("On import");
    }
}

QString WorklistText::help(int column, const MemoryFindings& findings) {
    if (const auto finding = findingOfColumn(column)) {
        return tr("The share of the recording's candidates with this finding. They are other people's heartbeats.") +
               '\n' + EvidenceText::skill(findings, *finding);
    }
    using enum WorklistColumn;
    switch (static_cast<WorklistColumn>(column)) {
        case Sketch:
            return tr(
                "The range of the pulse rate from start to end, around its median. A finding's colour marks where "
                "many candidates have it, and grey marks poor signal.");
        case Usable:
            return tr("The share of the time with a usable pulse");
        case Rate:
            return tr("The median pulse rate");
        case Far:
            return tr("The share of usable beats that lie farther from their code than 99% of the training beats did");
        case Agreement:
            return tr("The mean correlation of the pseudo-ECG's beats with the recording's own ECG, if it has one");
        case Import:
            return tr("What was inferred on import, or why the file cannot be read");
        default:
            return {};
    }
}

double WorklistText::figure(const StudyRow& row, int column, const MemoryFindings& findings) {
    const RecordingSummary& summary = row.summary;
    if (const auto finding = findingOfColumn(column))
        return findings.skills[*finding].ppgCanTell() ? summary.evidence[*finding] : NAN;
    using enum WorklistColumn;
    switch (static_cast<WorklistColumn>(column)) {
        case Length:
            return summary.durationSeconds;
        case Usable:
            return summary.usableShare;
        case Rate:
            return summary.pulseRateBpm;
        case Far:
            return summary.farShare;
        case Agreement:
            return summary.agreement;
        default:
            return NAN;
    }
}

QString WorklistText::cell(const StudyRow& row, int column, const MemoryFindings& findings) {
    const double value = figure(row, column, findings);
    const bool known = !std::isnan(value);
    using enum WorklistColumn;
    switch (static_cast<WorklistColumn>(column)) {
        case Status:
            if (row.mark.status == ReviewStatus::None) return {};
            return row.mark.status == ReviewStatus::Seen ? tr("✓ Seen") : tr("⚑ Flagged");
        case Name:
            return row.name;
        case Subject:
            return row.subject;
        case Length:
            return formatTime(std::round(value), 0);
        case Rate:
            return known ? formatNumber(value, 0) : QString();
        case Agreement:
            return known ? formatNumber(value) : QString();
        case Note:
            return toQString(row.mark.note);
        case Import:
            return row.remarks;
        default:
            return known ? EvidenceText::percent(value) : QString();
    }
}

QString WorklistText::explanation(const StudyRow& row, int column, const MemoryFindings& findings) {
    const QString text = cell(row, column, findings);
    if (text.isEmpty()) return {};
    if (const auto finding = findingOfColumn(column)) {
        return tr("%1: %2 of the candidates, and %3 of the whole memory.")
            .arg(toQString(describe(*finding)), text, EvidenceText::percent(findings.skills[*finding].baseRate));
    }
    if (column == columnOf(WorklistColumn::Agreement)) {
        return tr("r is %1, and %2 for one mean beat.").arg(text, formatNumber(row.summary.meanBeatAgreement));
    }
    return std::isnan(figure(row, column, findings)) ? text : QString();
}

QString WorklistText::details(const StudyRow& row, const MemoryFindings& findings) {
    const RecordingSummary& summary = row.summary;
    if (!summary.analysed && !summary.failed()) return tr("Not analysed yet.");
    // A file that has a shape was read, and the import dialog asks what it leaves open.
    if (!summary.analysed)
        return shownText(summary.error) + (summary.shape.empty() ? "" : ' ' + tr("Enter opens the file."));
    QStringList shares;
    for (const Finding finding : allFindings) {
        const QString share = cell(row, columnOf(finding), findings);
        if (share.isEmpty()) continue;
        shares << QString("%1 %2 (%3)")
                      .arg(toQString(describe(finding)), share,
                           EvidenceText::percent(findings.skills[finding].baseRate));
    }
    QStringList facts;
    if (restsOnFewBeats(row)) facts << tr("Usable beats: only %1.").arg(summary.usableBeats);
    if (summary.seenInTraining.value_or(false)) facts << tr("The model's memory holds this subject.");
    facts << explanation(row, columnOf(WorklistColumn::Agreement), findings)
          << tr("%1: \"%2\" at %3 Hz.")
                 .arg(toQString(summary.format), toQString(summary.ppgChannel), toQString(Message(summary.rateHz)))
          << row.remarks;
    facts.removeAll(QString());
    if (shares.isEmpty()) return facts.join(' ');
    return tr("Among the candidates (and in the whole memory): %1").arg(shares.join(" · ")) + '\n' + facts.join(' ');
}

bool WorklistText::restsOnFewBeats(const StudyRow& row) {
    constexpr std::size_t enoughBeats = 30;
    constexpr double enoughShare = 0.5;  // A short, clean recording is no such case.
    return row.summary.usableBeats < enoughBeats && row.summary.usableShare < enoughShare;
}

QString WorklistText::legend(const MemoryFindings& findings) {
    const bool any = std::ranges::any_of(findings.skills, &FindingSkill::ppgCanTell);
    const QString meaning =
        tr("The findings are shares of each recording's candidates, which are other people's heartbeats. They are no "
           "diagnosis.");
    return ((any ? meaning + ' ' : QString()) + EvidenceText::withheld(findings)).trimmed();
}

}  // namespace p2evq
