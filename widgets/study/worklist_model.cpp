#include "widgets/study/worklist_model.h"

#include <unordered_set>

#include "core/cases/evidence_stretches.h"
#include "widgets/common/text.h"
#include "widgets/common/theme.h"
#include "widgets/study/worklist_text.h"

namespace p2evq {
namespace {

bool holdsFigures(int column) {
    return column >= columnOf(WorklistColumn::Length) && column <= columnOf(WorklistColumn::Agreement);
}

bool isThinFigure(const StudyRow& row, int column) {
    return holdsFigures(column) && column >= columnOf(WorklistColumn::Rate) && WorklistText::restsOnFewBeats(row);
}

QString naturalKeyOf(const QString& text) {
    constexpr qsizetype digits = 12;
    QString key;
    key.reserve(text.size() + 3 * digits);
    qsizetype numberStart = 0;
    for (const QChar character : text.toCaseFolded() + ' ') {
        if (!character.isDigit()) {
            if (const qsizetype length = key.size() - numberStart; length > 0 && length < digits)
                key.insert(numberStart, QString(digits - length, '0'));
            numberStart = key.size() + 1;
        }
        key += character;
    }
    return key;
}

RecordingSummary emptySummaryOf(const std::filesystem::path& file, std::size_t segment) {
    RecordingSummary summary;
    summary.file = file;
    summary.segment = segment;
    return summary;
}

void showSummaryIn(StudyRow& row, RecordingSummary summary) {
    row.subject = toQString(summary.subject);
    row.naturalSubject = row.subject.isEmpty() ? QString() : naturalKeyOf(row.subject);
    row.remarks = WorklistText::remarks(summary);
    row.summary = std::move(summary);
}

/// Rows for which `keyOf` gives nothing come last, in the order that they had.
template <class KeyOf>
void sortRowsBy(std::vector<const StudyRow*>& rows, Qt::SortOrder order, const KeyOf& keyOf) {
    using Key = typename std::invoke_result_t<KeyOf, const StudyRow&>::value_type;
    std::vector<std::pair<Key, const StudyRow*>> keyed;
    std::vector<const StudyRow*> blank;
    for (const StudyRow* row : rows) {
        if (std::optional<Key> key = keyOf(*row)) {
            keyed.emplace_back(std::move(*key), row);
        } else {
            blank.push_back(row);
        }
    }
    std::stable_sort(keyed.begin(), keyed.end(), [order](const auto& a, const auto& b) {
        return order == Qt::AscendingOrder ? a.first < b.first : b.first < a.first;
    });
    rows.clear();
    for (const auto& [key, row] : keyed) rows.push_back(row);
    rows.insert(rows.end(), blank.begin(), blank.end());
}

}  // namespace

void WorklistModel::setStudy(const std::filesystem::path& folder, const Paths& files) {
    beginResetModel();
    folder_ = folder;
    review_.clear();
    rows_.clear();
    byName_.clear();
    for (const std::filesystem::path& file : files) addRow(file, 0);
    sortNamesFrom(0);
    shown_ = wantedOrder(nullptr);
    endResetModel();
    emit changed();
}

StudyRow& WorklistModel::addRow(const std::filesystem::path& file, std::size_t segment) {
    const ReviewKey key = reviewKeyOf(folder_, file, segment);
    if (const auto known = rows_.find(key); known != rows_.end()) return known->second;
    StudyRow& row = rows_.emplace(key, StudyRow{key, emptySummaryOf(file, segment)}).first->second;
    row.name = toQString(key.file);
    row.naturalName = naturalKeyOf(row.name + ' ' + QString::number(segment));
    if (const auto mark = review_.find(key); mark != review_.end()) row.mark = mark->second;
    byName_.push_back(&row);
    return row;
}

void WorklistModel::sortNamesFrom(std::size_t firstNew) {
    const auto before = [](const StudyRow* a, const StudyRow* b) { return a->naturalName < b->naturalName; };
    const auto middle = byName_.begin() + static_cast<std::ptrdiff_t>(firstNew);
    std::stable_sort(middle, byName_.end(), before);
    std::inplace_merge(byName_.begin(), middle, byName_.end(), before);
}

void WorklistModel::setModelFindings(const std::optional<MemoryFindings>& findings) {
    findings_ = findings;
    for (auto& [key, row] : rows_) {
        showSummaryIn(row, emptySummaryOf(row.summary.file, key.segment));
        row.current = false;
    }
    emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    arrange();
}

void WorklistModel::outdateSummaries() {
    for (auto& [key, row] : rows_) row.current = false;
    announceCells();
}

void WorklistModel::addSummaries(std::vector<RecordingSummary> summaries, const std::optional<ReviewKey>& kept) {
    const std::size_t known = byName_.size();
    for (RecordingSummary& summary : summaries) {
        StudyRow& row = addRow(summary.file, summary.segment);
        if (summary.segmentCount > 1) row.name = QString("%1 #%2").arg(toQString(row.key.file)).arg(summary.segment);
        showSummaryIn(row, std::move(summary));
        row.current = true;
    }
    sortNamesFrom(known);
    const int keptRow = kept ? rowOf(*kept) : -1;
    arrange(keptRow < 0 ? nullptr : shown_[keptRow]);
}

void WorklistModel::setReview(Review review) {
    review_ = std::move(review);
    auto mark = review_.begin();
    for (auto& [key, row] : rows_) {
        while (mark != review_.end() && mark->first < key) ++mark;
        row.mark = mark != review_.end() && mark->first == key ? mark->second : ReviewMark();
    }
    announceCells();
}

void WorklistModel::setFilter(const WorklistFilter& filter) {
    filter_ = filter;
    arrange();
}

void WorklistModel::sort(int column, Qt::SortOrder order) {
    sortColumn_ = column;
    sortOrder_ = order;
    arrange();
}

bool WorklistModel::passes(const StudyRow& row) const {
    const ReviewStatus status = row.mark.status;
    const std::array ofKind{true,
                            status == ReviewStatus::None,
                            status == ReviewStatus::Seen,
                            status == ReviewStatus::Flagged,
                            !row.mark.note.empty(),
                            row.summary.failed()};
    if (!ofKind.at(filter_.kind)) return false;
    using enum WorklistColumn;
    return filter_.text.isEmpty() || std::ranges::any_of(std::array{Name, Subject, Note, Import}, [&](auto column) {
               return WorklistText::cell(row, columnOf(column), {}).contains(filter_.text, Qt::CaseInsensitive);
           });
}

WorklistModel::Order WorklistModel::wantedOrder(const StudyRow* kept) const {
    Order order;
    for (const StudyRow* row : byName_) {
        if (row == kept || passes(*row)) order.push_back(row);
    }
    const MemoryFindings findings = findings_.value_or(MemoryFindings());
    if (holdsFigures(sortColumn_)) {
        sortRowsBy(order, sortOrder_, [&](const StudyRow& row) {
            const double figure = WorklistText::figure(row, sortColumn_, findings);
            return std::isnan(figure) || isThinFigure(row, sortColumn_) ? std::nullopt : std::optional(figure);
        });
    } else if (sortColumn_ == columnOf(WorklistColumn::Status)) {
        sortRowsBy(order, sortOrder_, [](const StudyRow& row) {
            return row.mark.status == ReviewStatus::None ? std::nullopt : std::optional(row.mark.status);
        });
    } else if (sortColumn_ > columnOf(WorklistColumn::Sketch)) {
        const bool natural = sortColumn_ == columnOf(WorklistColumn::Subject);
        sortRowsBy(order, sortOrder_, [&](const StudyRow& row) {
            const QString text = natural ? row.naturalSubject : WorklistText::cell(row, sortColumn_, findings);
            return text.isEmpty()
                       ? std::nullopt
                       : std::optional(sortColumn_ == columnOf(WorklistColumn::Note) ? text.toCaseFolded() : text);
        });
    } else if (sortOrder_ == Qt::DescendingOrder) {
        std::ranges::reverse(order);
    }
    return order;
}

/// Newcomers are appended, all rows move at once, and those that leave are cut off the end. So views keep their
/// selection, and get three signals however many rows come and go.
void WorklistModel::arrange(const StudyRow* kept) {
    Order wanted = wantedOrder(kept);
    const auto wantedCount = static_cast<int>(wanted.size());
    std::unordered_set<const StudyRow*> leaving(shown_.begin(), shown_.end());
    Order coming;
    for (const StudyRow* row : wanted) {
        if (leaving.erase(row) == 0) coming.push_back(row);
    }
    if (!coming.empty()) {
        beginInsertRows({}, rowCount(), rowCount() + static_cast<int>(coming.size()) - 1);
        shown_.insert(shown_.end(), coming.begin(), coming.end());
        endInsertRows();
    }
    wanted.insert(wanted.end(), leaving.begin(), leaving.end());
    if (wanted != shown_) {
        emit layoutAboutToBeChanged({}, VerticalSortHint);
        std::unordered_map<const StudyRow*, int> places;
        for (int row = 0; row < std::ssize(wanted); ++row) places.emplace(wanted[row], row);
        const QModelIndexList before = persistentIndexList();
        QModelIndexList after;
        for (const QModelIndex& old : before) after << index(places.at(shown_[old.row()]), old.column());
        shown_ = std::move(wanted);
        changePersistentIndexList(before, after);
        emit layoutChanged({}, VerticalSortHint);
    }
    if (!leaving.empty()) {
        beginRemoveRows({}, wantedCount, rowCount() - 1);
        shown_.resize(wantedCount);
        endRemoveRows();
    }
    announceCells();
}

void WorklistModel::announceCells() {
    if (!shown_.empty()) emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    emit changed();
}

int WorklistModel::rowOf(const ReviewKey& key) const {
    const auto row = rows_.find(key);
    const auto shown = row == rows_.end() ? shown_.end() : std::ranges::find(shown_, &row->second);
    return shown == shown_.end() ? -1 : static_cast<int>(shown - shown_.begin());
}

std::string WorklistModel::table() const {
    const MemoryFindings findings = findings_.value_or(MemoryFindings());
    std::string text = reviewedHeader() + '\n';
    for (const StudyRow* row : shown_) {
        RecordingSummary waiting = emptySummaryOf(row->summary.file, row->key.segment);
        waiting.error.english = "Not analysed yet.";
        text += reviewedLine(row->current ? row->summary : waiting, findings, row->mark) + '\n';
    }
    return text;
}

int WorklistModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(shown_.size());
}

int WorklistModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : columnOf(WorklistColumn::Count);
}

QVariant WorklistModel::colorOf(const StudyRow& row, int column) const {
    if (column == columnOf(WorklistColumn::Status))
        return row.mark.status == ReviewStatus::Flagged ? theme().bad : theme().good;
    if (column == columnOf(WorklistColumn::Note)) return {};
    if (!row.current || isThinFigure(row, column)) return theme().mutedText;
    if (row.summary.failed()) return theme().bad;
    const auto finding = findingOfColumn(column);
    if (finding && findings_ && row.summary.evidence[*finding] >= notableShare(findings_->skills[*finding]))
        return theme().findings.at(*finding);
    return {};
}

QVariant WorklistModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) return {};
    const StudyRow& row = at(index.row());
    const MemoryFindings findings = findings_.value_or(MemoryFindings());
    switch (role) {
        case Qt::DisplayRole:
            return WorklistText::cell(row, index.column(), findings);
        case Qt::ToolTipRole: {
            const QString text = WorklistText::explanation(row, index.column(), findings);
            return text.isEmpty() ? QVariant() : plainToolTip(text);
        }
        case Qt::ForegroundRole:
            return colorOf(row, index.column());
        case Qt::TextAlignmentRole:
            return holdsFigures(index.column()) ? QVariant(static_cast<int>(Qt::AlignCenter)) : QVariant();
        default:
            return {};
    }
}

QVariant WorklistModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal) return {};
    const MemoryFindings findings = findings_.value_or(MemoryFindings());
    const auto finding = findingOfColumn(section);
    switch (role) {
        case Qt::DisplayRole:
            return WorklistText::title(section, findings);
        case Qt::ToolTipRole: {
            const QString text = WorklistText::help(section, findings);
            return text.isEmpty() ? QVariant() : plainToolTip(text);
        }
        case Qt::ForegroundRole:
            return finding ? QVariant(theme().findings.at(*finding)) : QVariant();
        case Qt::TextAlignmentRole:
            return static_cast<int>(holdsFigures(section) ? Qt::AlignCenter : Qt::AlignLeft | Qt::AlignVCenter);
        case Qt::InitialSortOrderRole: {
            // What most deserves a look comes first.
            const bool highFirst =
                finding || section == columnOf(WorklistColumn::Far) || section == columnOf(WorklistColumn::Status);
            return static_cast<int>(highFirst ? Qt::DescendingOrder : Qt::AscendingOrder);
        }
        default:
            return {};
    }
}

}  // namespace p2evq
