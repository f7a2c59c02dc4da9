#include "widgets/recording/beat_model.h"

#include <numeric>

#include "widgets/common/evidence_text.h"
#include "widgets/common/table_view.h"
#include "widgets/common/text.h"
#include "widgets/common/value_text.h"
#include "widgets/recording/case_text.h"

namespace p2evq {
namespace {

struct BeatColumn {
    const char* key;
    const char* title;
    const char* help;
    int decimals = 0;
};

constexpr std::array<BeatColumn, BeatModel::FirstShare> beatColumns = {{
    {"beat", QT_TRANSLATE_NOOP("p2evq::BeatModel", "Beat"), ""},
    {"time_s", QT_TRANSLATE_NOOP("p2evq::BeatModel", "Time"),
     QT_TRANSLATE_NOOP("p2evq::BeatModel", "Of the pulse's peak")},
    {"interval_ms", QT_TRANSLATE_NOOP("p2evq::BeatModel", "Interval"),
     QT_TRANSLATE_NOOP("p2evq::BeatModel", "Milliseconds since the previous pulse")},
    {"rate_bpm", QT_TRANSLATE_NOOP("p2evq::BeatModel", "Rate"),
     QT_TRANSLATE_NOOP("p2evq::BeatModel", "Pulses per minute, from this one interval")},
    {"quality", QT_TRANSLATE_NOOP("p2evq::BeatModel", "Quality"),
     QT_TRANSLATE_NOOP("p2evq::BeatModel", "From 0 (noise) to 1 (clean). A beat below 0.5 gets no pseudo-ECG."), 2},
    {"token", QT_TRANSLATE_NOOP("p2evq::BeatModel", "Token"),
     QT_TRANSLATE_NOOP("p2evq::BeatModel", "The pulse shape that the model recognised")},
    {"distance", QT_TRANSLATE_NOOP("p2evq::BeatModel", "Distance"),
     QT_TRANSLATE_NOOP("p2evq::BeatModel", "How unlike its token's code the pulse is"), 2},
    {"r_retrieved", QT_TRANSLATE_NOOP("p2evq::BeatModel", "r"),
     QT_TRANSLATE_NOOP("p2evq::BeatModel", "Correlation of this pseudo-ECG beat with the true ECG, at the chosen lag"),
     2},
    {"r_mean_beat", QT_TRANSLATE_NOOP("p2evq::BeatModel", "r, mean beat"),
     QT_TRANSLATE_NOOP("p2evq::BeatModel",
                       "The same for the model's one mean beat, which needs no retrieval, at its own best lag"),
     2},
    {"flags", QT_TRANSLATE_NOOP("p2evq::BeatModel", "Flags"),
     QT_TRANSLATE_NOOP("p2evq::BeatModel",
                       "Poor signal, a token that is rare in this recording, far from its code, or edited by you")},
    {"note", QT_TRANSLATE_NOOP("p2evq::BeatModel", "Note"), ""},
}};

Finding findingOfBeatColumn(int column) {
    return allFindings.at(column - BeatModel::FirstShare);
}

}  // namespace

BeatModel::BeatModel(const CaseSession& session, QObject* parent) : QAbstractTableModel(parent), session_(session) {
    connect(&session, &CaseSession::inspectionChanged, this, &BeatModel::reload);
    connect(&session, &CaseSession::comparisonChanged, this, [this] { refreshColumns(Match, ControlMatch); });
    connect(&session, &CaseSession::workChanged, this, [this] { refreshColumns(Flags, Note); });
    reload();
}

void BeatModel::reload() {
    beginResetModel();
    inspection_ = session_.scene().inspection;
    order_.resize(inspection_ ? inspection_->beats().size() : 0);
    std::iota(order_.begin(), order_.end(), 0);
    if (sortColumn_ > Time || sortOrder_ == Qt::DescendingOrder) {
        std::vector<double> keys(order_.size());
        for (const std::size_t beat : order_) {
            const double key = number(beat, sortColumn_) * (sortOrder_ == Qt::AscendingOrder ? 1 : -1);
            keys[beat] = std::isnan(key) ? std::numeric_limits<double>::infinity() : key;
        }
        std::ranges::stable_sort(order_, {}, [&](std::size_t beat) { return keys[beat]; });
    }
    endResetModel();
}

void BeatModel::refreshColumns(Column first, Column last) {
    if (sortColumn_ >= first && sortColumn_ <= last) {
        reload();
    } else if (rowCount() > 0) {
        emit dataChanged(index(0, first), index(rowCount() - 1, last));
    }
}

void BeatModel::sort(int column, Qt::SortOrder order) {
    sortColumn_ = std::max(0, column);
    sortOrder_ = order;
    reload();
}

int BeatModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(order_.size());
}

double BeatModel::number(std::size_t beat, int column) const {
    constexpr double none = std::numeric_limits<double>::quiet_NaN();
    const TraceScene& scene = session_.scene();
    const Analysis* analysis = inspection_->analysis.get();
    const Comparison* comparison = scene.inspection == inspection_ ? scene.comparison.get() : nullptr;
    const Beat& pulse = inspection_->beats()[beat];
    const BeatFlags& flags = inspection_->flags[beat];
    if (column == Source) return analysis != nullptr && pulse.usable() ? analysis->pseudoEcg.personalShare[beat] : none;
    if (column >= FirstShare)
        return analysis != nullptr ? analysis->pseudoEcg.evidence[beat][findingOfBeatColumn(column)] : none;
    switch (column) {
        case Number:
            return static_cast<double>(beat + 1);
        case Time:
            return pulse.peakSeconds;
        case Interval:
            return 60'000 / inspection_->rateBpm.values()[beat];
        case Rate:
            return inspection_->rateBpm.values()[beat];
        case Quality:
            return pulse.quality;
        case Code:
            return analysis != nullptr ? analysis->codes[beat].token : none;
        case Distance:
            return analysis != nullptr ? analysis->codes[beat].distance : none;
        case Match:
            return comparison != nullptr ? comparison->agreement.retrieved[beat] : none;
        case ControlMatch:
            return comparison != nullptr ? comparison->agreement.meanBeat[beat] : none;
        case Flags:
            return scene.work.edits.wasAdded(pulse.peakSeconds) ? 0
                   : flags.farFromCode                          ? 1
                   : flags.rare                                 ? 2
                   : flags.poor                                 ? 3
                                                                : none;
        default:
            return scene.work.noteAt(pulse.peakSeconds, pulse.peakSeconds) != nullptr ? pulse.peakSeconds : none;
    }
}

QString BeatModel::flagText(std::size_t beat, bool english) const {
    const BeatFlags& flags = inspection_->flags[beat];
    const bool edited = session_.scene().work.edits.wasAdded(inspection_->beats()[beat].peakSeconds);
    const bool enrolled = inspection_->analysis && inspection_->analysis->codes[beat].enrolled;
    QStringList words;
    for (const auto& [set, word] :
         {std::pair(flags.poor, QT_TR_NOOP("poor")), std::pair(flags.rare, QT_TR_NOOP("rare")),
          std::pair(flags.farFromCode, QT_TR_NOOP("far")), std::pair(edited, QT_TR_NOOP("edited")),
          std::pair(enrolled, QT_TR_NOOP("enrolled"))}) {
        if (set) words << (english ? QString(word) : tr(word));
    }
    return words.isEmpty() ? QString("") : words.join(", ");
}

QString BeatModel::text(std::size_t beat, int column) const {
    const double peak = inspection_->beats()[beat].peakSeconds;
    if (column == Time) return formatTime(peak, 2);
    if (column == Flags) return flagText(beat, false);
    if (column == Note) {
        const CaseNote* note = session_.scene().work.noteAt(peak, peak);
        return note != nullptr ? toQString(note->text) : QString("");
    }
    const double value = number(beat, column);
    if (std::isnan(value)) return "";
    if (column == Source) return value > 0 ? tr("personal") : tr("population");
    if (column >= FirstShare) return EvidenceText::percent(value);
    const int decimals = beatColumns[column].decimals;
    return decimals == 0 ? QString::number(std::llround(value)) : formatNumber(value, decimals);
}

QVariant BeatModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) return {};
    const std::size_t beat = order_[index.row()];
    const int column = index.column();
    if (role == Qt::DisplayRole) return text(beat, column);
    if (role == CsvRole && column == Flags) return flagText(beat, true);
    const bool numeric = column < Flags || column >= FirstShare;
    if (role == CsvRole && numeric) return number(beat, column);
    if (role == Qt::ToolTipRole && column == Note && !text(beat, column).isEmpty())
        return plainToolTip(text(beat, column));
    if (role == Qt::TextAlignmentRole && numeric) return static_cast<int>(Qt::AlignCenter);
    if (role == Qt::ForegroundRole && inspection_->flags[beat].poor) return theme().bad;
    if (role == Qt::ForegroundRole && column == Source)
        return number(beat, column) > 0 ? theme().personal : theme().pseudoEcg;
    if (column >= FirstShare && column < Source && inspection_->analysis) {
        const Finding finding = findingOfBeatColumn(column);
        const bool notable = number(beat, column) >= notableShare(inspection_->model->info().findings.skills[finding]);
        if (role == Qt::BackgroundRole && notable) return blend(theme().findings.at(finding), theme().background, 0.25);
        if (role == Qt::ToolTipRole) return plainToolTip(CaseText::beatEvidence(*inspection_, beat, finding));
    }
    if (role == Qt::DecorationRole && column == Code && inspection_->analysis) {
        return session_.scene().tokenColors(inspection_->analysis->codes[beat].token);
    }
    return {};
}

QVariant BeatModel::shareHeader(Finding finding, int role) const {
    const MemoryFindings findings =
        inspection_ && inspection_->model ? inspection_->model->info().findings : MemoryFindings();
    if (role == Qt::DisplayRole)
        return tr("%1 (%2)").arg(EvidenceText::name(finding), EvidenceText::percent(findings.skills[finding].baseRate));
    if (role == Qt::ToolTipRole) {
        return plainToolTip(
            tr("The share of the beat's candidates with this finding; in brackets, that of the whole memory.") +
            "\n\n" + EvidenceText::skill(findings, finding));
    }
    return role == CsvRole ? QVariant(nameOf(finding)) : QVariant();
}

QVariant BeatModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= ColumnCount) return {};
    if (section == Source) {
        if (role == Qt::ToolTipRole)
            return tr("Whether the beat is drawn from this person's enrolled ECG or from other people's");
        if (role == Qt::DisplayRole) return tr("Drawn from");
        return role == CsvRole ? QVariant("personal_share") : QVariant();
    }
    if (section == ControlMatch && inspection_ && inspection_->person() != nullptr) {
        if (role == Qt::ToolTipRole) return tr("The same for this person's one median beat, at its own best lag");
        if (role == Qt::DisplayRole) return tr("r, median");
        return role == CsvRole ? QVariant("r_median_beat") : QVariant();
    }
    if (section >= FirstShare) return shareHeader(findingOfBeatColumn(section), role);
    const BeatColumn& column = beatColumns[section];
    if (role == Qt::DisplayRole) return tr(column.title);
    if (role == Qt::ToolTipRole) return tr(column.help);
    if (role == Qt::TextAlignmentRole && section >= Flags) return static_cast<int>(Qt::AlignLeft | Qt::AlignVCenter);
    return role == CsvRole ? QVariant(column.key) : QVariant();
}

}  // namespace p2evq
