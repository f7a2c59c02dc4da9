#include "widgets/patches/candidate_model.h"

#include "widgets/common/evidence_text.h"
#include "widgets/common/table_view.h"
#include "widgets/common/text.h"
#include "widgets/common/theme.h"
#include "widgets/common/value_text.h"

namespace p2evq {

void CandidateModel::setCandidates(CandidateStudy candidates) {
    beginResetModel();
    candidates_ = std::move(candidates);
    endResetModel();
}

void CandidateModel::setRemarks(Remarks remarks) {
    beginResetModel();
    remarks_ = std::move(remarks);
    endResetModel();
}

void CandidateModel::remarksChanged() {
    if (remarks_ && rowCount() > 0) emit dataChanged(index(0, Remark), index(rowCount() - 1, Remark));
}

int CandidateModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(candidates_.items.size());
}

int CandidateModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QString CandidateModel::findingsOf(int row, bool english) const {
    if (!candidates_.hasFindings()) return english ? "unknown" : tr("unknown");
    QStringList names;
    for (const Finding finding : allFindings) {
        if (has(candidates_.items[row].origin.findings, finding))
            names << (english ? nameOf(finding) : EvidenceText::name(finding));
    }
    return names.isEmpty() ? QString("") : names.join(english ? " " : ", ");
}

QVariant CandidateModel::value(int row, int column) const {
    const Candidate& candidate = candidates_.items[row];
    const CandidateStudy::Facts& facts = candidates_.facts[row];
    switch (column) {
        case Number:
            return row + 1;
        case Subject:
            return candidates_.personal ? "this person" : toQString(facts.subject);
        case Record:
            return toQString(facts.record);
        case Time:
            return candidate.origin.timeSeconds;
        case Correlation:
            return facts.pearsonToMean;
        case Source:
            return candidate.token >= 0 ? QVariant(candidate.token) : QVariant("");
        case Findings:
            return findingsOf(row, true);
        default:
            return remarks_ ? remarks_(candidate.id, true) : QString();
    }
}

QString CandidateModel::text(int row, int column) const {
    if (column == Findings) return findingsOf(row, false);
    if (column == Remark && remarks_) return remarks_(candidates_.items[row].id, false);
    if (candidates_.personal && column == Subject) return tr("this person");
    if (candidates_.personal && column == Source) return tr("enrolled");
    const QVariant cell = value(row, column);
    if (column == Time) return formatTime(cell.toDouble());
    if (column == Correlation) return formatNumber(cell.toDouble());
    if (column == Source)
        return cell.toInt() == candidates_.token ? tr("this token") : tr("token %1").arg(cell.toInt());
    return cell.toString();
}

QVariant CandidateModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) return {};
    const int column = index.column();
    if (role == Qt::DisplayRole) return text(index.row(), column);
    if (role == CsvRole) return value(index.row(), column);
    if (role == Qt::ForegroundRole && candidates_.personal) return theme().personal;
    if (role == Qt::ToolTipRole) {
        const Token source = candidates_.items[index.row()].token;
        const bool borrowed = column == Source && !candidates_.personal && source != candidates_.token;
        return plainToolTip(borrowed ? tr("Borrowed from the similar token %1").arg(source)
                                     : text(index.row(), column));
    }
    if (role == Qt::TextAlignmentRole && (column == Number || column == Time || column == Correlation)) {
        return static_cast<int>(Qt::AlignCenter);
    }
    return {};
}

QVariant CandidateModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal) return {};
    if (role == Qt::DisplayRole) {
        return QStringList{tr("No."), tr("Subject"), tr("Record"),  tr("Time"),
                           tr("r"),   tr("From"),    tr("Verdict"), tr("Findings")}
            .value(section);
    }
    if (role == CsvRole) {
        return QStringList{
            "candidate", "subject", "record", "time_s", "r_to_mean", "source_token", remarks_ ? "verdict" : "",
            "findings"}
            .value(section);
    }
    if (role == Qt::TextAlignmentRole && section >= Source) return static_cast<int>(Qt::AlignLeft | Qt::AlignVCenter);
    if (role != Qt::ToolTipRole) return {};
    if (section == Time) return tr("When this heartbeat occurred in its own recording");
    if (section == Correlation) return tr("How like the mean this candidate is: 1 is the same shape");
    if (section == Findings) return tr("What training measured on this heartbeat's true ECG");
    if (section == Source)
        return tr("The token's own, or borrowed from a similar token to get enough different people");
    return {};
}

}  // namespace p2evq
