#pragma once

#include <QAbstractTableModel>

#include "widgets/study/study_row.h"

namespace p2evq {

struct WorklistFilter {
    enum Kind { All, Unreviewed, Seen, Flagged, Noted, Failed };

    Kind kind = All;
    QString text = {};  ///< In the name, the subject, the note or the import's remarks.
};

/// A study's recordings. It sorts and filters itself, which is several times as fast as a proxy model. Blank cells sort
/// last either way. A new mark moves and hides nothing, so that a reviewer keeps their place.
class WorklistModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using Rows = std::map<ReviewKey, StudyRow>;

    using QAbstractTableModel::QAbstractTableModel;

    /// The files lie below the folder.
    void setStudy(const std::filesystem::path& folder, const Paths& files);
    /// Drops all summaries, which were those of another model. Empty if none is open.
    void setModelFindings(const std::optional<MemoryFindings>& findings);
    /// The summaries stay, greyed, until new ones replace them.
    void outdateSummaries();
    /// The row of `kept` stays if it is shown, whatever the filter says.
    void addSummaries(std::vector<RecordingSummary> summaries, const std::optional<ReviewKey>& kept = {});
    void setReview(Review review);
    void setFilter(const WorklistFilter& filter);

    const std::filesystem::path& folder() const { return folder_; }
    const std::optional<MemoryFindings>& findings() const { return findings_; }
    /// Hidden ones too.
    const Rows& rows() const { return rows_; }
    const StudyRow& at(int row) const { return *shown_.at(row); }
    /// -1 if it is not shown.
    int rowOf(const ReviewKey& key) const;
    /// The rows that are shown, in their order, with the review.
    std::string table() const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    void sort(int column, Qt::SortOrder order) override;

signals:
    /// After any change of the rows, their marks or their order.
    void changed();

private:
    using Order = std::vector<const StudyRow*>;

    StudyRow& addRow(const std::filesystem::path& file, std::size_t segment);
    void sortNamesFrom(std::size_t firstNew);
    bool passes(const StudyRow& row) const;
    Order wantedOrder(const StudyRow* kept) const;
    void arrange(const StudyRow* kept = nullptr);
    void announceCells();
    QVariant colorOf(const StudyRow& row, int column) const;

    std::filesystem::path folder_;
    std::optional<MemoryFindings> findings_;
    Review review_;
    Rows rows_;
    Order byName_;
    Order shown_;
    WorklistFilter filter_;
    int sortColumn_ = columnOf(WorklistColumn::Name);
    Qt::SortOrder sortOrder_ = Qt::AscendingOrder;
};

}  // namespace p2evq
