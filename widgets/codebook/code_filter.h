#pragma once

#include <QSortFilterProxyModel>
#include <functional>

#include "widgets/codebook/code_table_model.h"

namespace p2evq {

/// Sorts and filters the code table. Codes without a value sort last in both directions.
class CodeFilter : public QSortFilterProxyModel {
    Q_OBJECT

public:
    using Test = std::function<bool(Token)>;
    struct Group {
        QString title;
        Test contains;
    };

    explicit CodeFilter(CodeTableModel& codes, QObject* parent = nullptr);

    /// All codes first, then those with each flag, finding or verdict.
    std::vector<Group> groups() const;
    /// Shows the codes of `group` that meet every term of `query`. A term is a comparison such as "patches < 10", a
    /// token, or a word of the flags, the verdict, the note or the top subject. Returns what is wrong with it, if
    /// anything.
    QString setFilter(const Test& group, const QString& query);

    const CodeTableModel& codes() const { return codes_; }
    /// Invalid for a code that is filtered out.
    QModelIndex indexOf(Token token) const { return mapFromSource(codes_.index(token, 0)); }
    Token tokenAt(const QModelIndex& index) const { return mapToSource(index).row(); }

protected:
    bool filterAcceptsRow(int row, const QModelIndex& parent) const override;
    bool lessThan(const QModelIndex& left, const QModelIndex& right) const override;

private:
    Test comparison(int column, const QString& relation, double bound) const;
    bool mentions(Token token, const QString& word) const;

    const CodeTableModel& codes_;
    std::vector<Test> tests_;
};

}  // namespace p2evq
