#include "widgets/codebook/code_table_model.h"

#include "core/cases/evidence_stretches.h"
#include "widgets/codebook/code_text.h"
#include "widgets/common/evidence_text.h"
#include "widgets/common/table_view.h"
#include "widgets/common/text.h"
#include "widgets/common/theme.h"
#include "widgets/common/value_text.h"

namespace p2evq {
namespace {

struct CodeColumnSpec {
    const char* title;
    const char* fileName;  ///< As `p2evq audit` names it.
    const char* filterName;
    int decimals;
    const char* help;
};

constexpr std::array<CodeColumnSpec, CodeTableModel::FirstFindingColumn> codeColumns{{
    {QT_TRANSLATE_NOOP("p2evq::CodeTableModel", "Token"), "token", "token", 0,
     QT_TRANSLATE_NOOP("p2evq::CodeTableModel", "The code's number. Similar codes have similar colours.")},
    {QT_TRANSLATE_NOOP("p2evq::CodeTableModel", "PPG"), "", "", 0,
     QT_TRANSLATE_NOOP("p2evq::CodeTableModel",
                       "The pulse that the code decodes to. Sorting brings similar codes together.")},
    {QT_TRANSLATE_NOOP("p2evq::CodeTableModel", "ECG"), "", "", 0,
     QT_TRANSLATE_NOOP("p2evq::CodeTableModel", "The mean of all ECG patches in the code's entry")},
    {QT_TRANSLATE_NOOP("p2evq::CodeTableModel", "Patches"), "patches", "patches", 0,
     QT_TRANSLATE_NOOP("p2evq::CodeTableModel", "How many heartbeats are stored under this code")},
    {QT_TRANSLATE_NOOP("p2evq::CodeTableModel", "Subjects"), "subjects", "subjects", 0,
     QT_TRANSLATE_NOOP("p2evq::CodeTableModel", "How many different people those heartbeats come from")},
    {QT_TRANSLATE_NOOP("p2evq::CodeTableModel", "Top share"), "top_subject_share", "share", 2,
     QT_TRANSLATE_NOOP("p2evq::CodeTableModel",
                       "The share of the patches that the largest contributor gave: 1 is a single person")},
    {QT_TRANSLATE_NOOP("p2evq::CodeTableModel", "Coherence"), "ecg_coherence", "coherence", 2,
     QT_TRANSLATE_NOOP("p2evq::CodeTableModel", "How alike the ECG patches are: the mean correlation over all pairs")},
    {QT_TRANSLATE_NOOP("p2evq::CodeTableModel", "R kept"), "r_amplitude_kept", "kept", 2,
     QT_TRANSLATE_NOOP("p2evq::CodeTableModel", "How much of the QRS height is left after averaging: 1 is all of it")},
    {QT_TRANSLATE_NOOP("p2evq::CodeTableModel", "Rate"), "pulse_rate_bpm", "rate", 0,
     QT_TRANSLATE_NOOP("p2evq::CodeTableModel", "The median pulse rate of the stored heartbeats, per minute")},
    {QT_TRANSLATE_NOOP("p2evq::CodeTableModel", "Error"), "reconstruction_error", "error", 2,
     QT_TRANSLATE_NOOP("p2evq::CodeTableModel",
                       "The RMS difference between the member pulses and the decoded one: 0 is a perfect fit, and a "
                       "flat line gets 1")},
    {QT_TRANSLATE_NOOP("p2evq::CodeTableModel", "Beats"), "recording_beats", "beats", 0,
     QT_TRANSLATE_NOOP("p2evq::CodeTableModel", "How many beats of the open recording have this code")},
    {QT_TRANSLATE_NOOP("p2evq::CodeTableModel", "Flags"), "flags", "", 0,
     QT_TRANSLATE_NOOP("p2evq::CodeTableModel",
                       "Automatic reasons to look at a code. They change nothing by themselves.")},
    {QT_TRANSLATE_NOOP("p2evq::CodeTableModel", "Verdict"), "verdict", "", 0,
     QT_TRANSLATE_NOOP("p2evq::CodeTableModel", "Your verdict: G for good, D for doubtful, X to exclude, U to clear")},
    {QT_TRANSLATE_NOOP("p2evq::CodeTableModel", "Note"), "note", "", 0,
     QT_TRANSLATE_NOOP("p2evq::CodeTableModel", "Your note: N edits it")},
}};

bool isWaveformColumn(int column) {
    return column == CodeTableModel::PpgColumn || column == CodeTableModel::EcgColumn;
}

}  // namespace

CodeTableModel::CodeTableModel(const CodebookState& state, QObject* parent)
    : QAbstractTableModel(parent), state_(state) {
    connect(&state, &CodebookState::codesAboutToChange, this, &CodeTableModel::beginResetModel);
    connect(&state, &CodebookState::codesChanged, this, &CodeTableModel::endResetModel);
    connect(&state, &CodebookState::analysisChanged, this, [this] { columnsChanged(BeatsColumn, BeatsColumn); });
    connect(&state, &CodebookState::auditChanged, this, [this] { columnsChanged(VerdictColumn, NoteColumn); });
}

void CodeTableModel::columnsChanged(int first, int last) {
    if (rowCount() > 0) emit dataChanged(index(0, first), index(rowCount() - 1, last));
}

QString CodeTableModel::title(int column) {
    const std::optional<Finding> finding = findingOf(column);
    return finding ? EvidenceText::name(*finding) : tr(codeColumns.at(column).title);
}

QString CodeTableModel::filterName(int column) {
    constexpr PerFinding<const char*> names{"irregular", "ectopic", "hidden", "wide"};
    const std::optional<Finding> finding = findingOf(column);
    return finding ? names.at(*finding) : codeColumns.at(column).filterName;
}

int CodeTableModel::decimals(int column) {
    return findingOf(column) ? 2 : codeColumns.at(column).decimals;
}

std::optional<Finding> CodeTableModel::findingOf(int column) {
    return column >= FirstFindingColumn ? std::optional(allFindings.at(column - FirstFindingColumn)) : std::nullopt;
}

QString CodeTableModel::baseRate(Finding finding) const {
    const FindingSkill skill = state_.findings().skills[finding];
    return skill.known() ? tr("all: %1").arg(formatNumber(skill.baseRate)) : EvidenceText::withheld(skill);
}

double CodeTableModel::number(Token token, int column) const {
    const CodeStatistics& code = state_.statistics().codes[token];
    if (const auto finding = findingOf(column)) return state_.findings().whereKnown(code.findings)[*finding];
    switch (column) {
        case TokenColumn:
            return token;
        case PatchesColumn:
            return static_cast<double>(code.patches);
        case SubjectsColumn:
            return code.subjects;
        case TopShareColumn:
            return code.topShare;
        case CoherenceColumn:
            return code.coherence;
        case AmplitudeColumn:
            return code.amplitudeKept;
        case RateColumn:
            return code.pulseRateBpm;
        case ErrorColumn:
            return code.reconstructionError;
        case BeatsColumn:
            return state_.beats().empty() ? qQNaN() : static_cast<double>(state_.beats()[token].size());
        case FlagsColumn:
            return static_cast<double>(code.flags.size());
        case VerdictColumn: {
            const Verdict verdict = state_.audit().ofCode(token).verdict;
            return verdict == Verdict::None ? qQNaN() : static_cast<int>(verdict);
        }
        case NoteColumn:
            return state_.audit().ofCode(token).note.empty() ? qQNaN() : 1;
        default:
            return state_.statistics().map(token, 0);
    }
}

QString CodeTableModel::text(Token token, int column) const {
    if (isWaveformColumn(column)) return {};
    if (column == TokenColumn) return QString::number(token);
    if (column == FlagsColumn) return CodeText::flags(state_.statistics().codes[token]);
    if (column == VerdictColumn) return CodeText::verdict(state_.audit().ofCode(token).verdict);
    if (column == NoteColumn) return toQString(state_.audit().ofCode(token).note);
    return formatNumber(number(token, column), decimals(column));
}

QVariant CodeTableModel::fileValue(Token token, int column) const {
    if (column == VerdictColumn) return QString(nameOf(state_.audit().ofCode(token).verdict));
    if (column == NoteColumn) return text(token, column);
    if (column != FlagsColumn) return number(token, column);
    QStringList names;
    for (const CodeFlag flag : state_.statistics().codes[token].flags) names << nameOf(flag);
    return names.join(' ');
}

QString CodeTableModel::toolTip(Token token, int column) const {
    const CodeStatistics& code = state_.statistics().codes[token];
    if (const auto finding = findingOf(column); finding && code.patches > 0) {
        return EvidenceText::sentence(state_.findings(), *finding, code.findings[*finding], code.patches);
    }
    if (column == FlagsColumn) return CodeText::flagRules(code);
    if (column == SubjectsColumn || column == TopShareColumn) return CodeText::entry(code, state_.model()->info());
    return column == NoteColumn ? text(token, column) : QString();
}

int CodeTableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : state_.codeCount();
}

int CodeTableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant CodeTableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) return {};
    const Token token = index.row();
    const int column = index.column();
    if (role == Qt::DisplayRole) return text(token, column);
    if (role == CsvRole) return fileValue(token, column);
    const std::optional<Finding> finding = findingOf(column);
    if (role == Qt::TextAlignmentRole && (column < FlagsColumn || finding)) return static_cast<int>(Qt::AlignCenter);
    if (role == Qt::ForegroundRole && finding) {
        const bool notable = number(token, column) >= notableShare(state_.findings().skills[*finding]);
        return notable ? theme().findings.at(*finding) : theme().mutedText;
    }
    if (role == Qt::ForegroundRole && column == VerdictColumn) {
        return CodeText::verdictColor(state_.audit().ofCode(token).verdict);
    }
    if (role == Qt::ToolTipRole) {
        if (const QString tip = toolTip(token, column); !tip.isEmpty()) return plainToolTip(tip);
    }
    return {};
}

QVariant CodeTableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= ColumnCount) return {};
    if (const auto finding = findingOf(section)) {
        if (role == Qt::DisplayRole) return title(section) + '\n' + baseRate(*finding);
        if (role == Qt::ToolTipRole) {
            return plainToolTip(tr("The share of the entry's patches with this finding, under that of all patches.") +
                                "\n\n" + EvidenceText::skill(state_.findings(), *finding));
        }
        return role == CsvRole ? QVariant(nameOf(*finding)) : QVariant();
    }
    if (role == Qt::DisplayRole) return title(section);
    if (role == Qt::ToolTipRole) return plainToolTip(tr(codeColumns.at(section).help));
    if (role == Qt::TextAlignmentRole && section >= FlagsColumn)
        return static_cast<int>(Qt::AlignLeft | Qt::AlignVCenter);
    if (role == CsvRole) return QString(codeColumns.at(section).fileName);
    return {};
}

}  // namespace p2evq
