#include "widgets/study/code_users.h"

#include <QHeaderView>

#include "widgets/codebook/plain_cell_delegate.h"
#include "widgets/common/evidence_text.h"
#include "widgets/common/text.h"

namespace p2evq {

class CodeUserModel : public QAbstractTableModel {
public:
    struct User {
        ReviewKey key;
        QString name;
        CodeUse use;
        double share = 0;

        bool operator==(const User&) const = default;
    };

    using QAbstractTableModel::QAbstractTableModel;

    const std::vector<User>& users() const { return users_; }
    void setUsers(std::vector<User> users) {
        beginResetModel();
        users_ = std::move(users);
        endResetModel();
    }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(users_.size());
    }
    int columnCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : 3; }

    QVariant data(const QModelIndex& index, int role) const override {
        if (!index.isValid()) return {};
        const User& user = users_.at(index.row());
        if (role == Qt::DisplayRole)
            return QVariantList{user.name, user.use.beats, EvidenceText::percent(user.share)}.at(index.column());
        if (role == CsvRole && index.column() == 2) return user.share;
        if (role == Qt::ToolTipRole) return plainToolTip(user.name);
        if (role == Qt::TextAlignmentRole && index.column() > 0) return static_cast<int>(Qt::AlignCenter);
        return {};
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation != Qt::Horizontal) return {};
        if (role == CsvRole) return QStringList{"recording", "beats", "share"}.value(section);
        if (role == Qt::DisplayRole)
            return QStringList{CodeUsers::tr("Recording"), CodeUsers::tr("Beats"), CodeUsers::tr("Share")}.value(
                section);
        if (role != Qt::ToolTipRole) return {};
        return plainToolTip(CodeUsers::tr("The usable beats with this code. Enter opens the recording at the first."));
    }

private:
    std::vector<User> users_;
};

CodeUsers::CodeUsers(const WorklistModel& study, const Selection& selection, QWidget* parent)
    : TableView(parent), study_(study), selection_(selection), users_(new CodeUserModel(this)) {
    setAccessibleName(tr("The study's recordings that use this code"));
    setExportName("recordings-of-code");
    setModel(users_);
    setItemDelegate(new PlainCellDelegate(this));
    setTextElideMode(Qt::ElideMiddle);
    horizontalHeader()->setStretchLastSection(false);
    horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    for (const int column : {1, 2})
        horizontalHeader()->resizeSection(column, horizontalHeader()->sectionSizeHint(column));

    connect(&study, &WorklistModel::changed, this, &CodeUsers::list);
    connect(&selection, &Selection::tokenChanged, this, &CodeUsers::list);
    connect(this, &TableView::activated, this, [this](const QModelIndex& index) {
        const CodeUserModel::User user = users_->users().at(index.row());
        emit recordingActivated(user.key, user.use.firstSeconds);
    });
}

void CodeUsers::showEvent(QShowEvent* event) {
    TableView::showEvent(event);
    list();
}

void CodeUsers::focusInEvent(QFocusEvent* event) {
    TableView::focusInEvent(event);
    if (event->reason() != Qt::MouseFocusReason && !selectionModel()->hasSelection()) selectRow(0);
}

void CodeUsers::list() {
    if (!isVisible()) return;
    using User = CodeUserModel::User;
    std::vector<User> users;
    const std::optional<Token> token = selection_.token();
    for (const auto& [key, row] : study_.rows()) {
        if (const CodeUse* use = token ? row.summary.useOf(*token) : nullptr)
            users.push_back({key, row.name, *use, use->beats / static_cast<double>(row.summary.usableBeats)});
    }
    std::ranges::stable_sort(users, std::greater(), [](const User& user) { return user.use.beats; });
    if (users == users_->users()) return;
    const ReviewKey chosen = currentIndex().isValid() ? users_->users().at(currentIndex().row()).key : ReviewKey();
    const auto row = static_cast<int>(std::ranges::find(users, chosen, &User::key) - users.begin());
    users_->setUsers(std::move(users));
    selectRow(row);
}

}  // namespace p2evq
