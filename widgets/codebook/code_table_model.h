#pragma once

#include <QAbstractTableModel>

#include "widgets/codebook/codebook_state.h"

namespace p2evq {

/// One row for each code; the row is the token.
class CodeTableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column {
        TokenColumn,
        PpgColumn,
        EcgColumn,
        PatchesColumn,
        SubjectsColumn,
        TopShareColumn,
        CoherenceColumn,
        AmplitudeColumn,
        RateColumn,
        ErrorColumn,
        BeatsColumn,
        FlagsColumn,
        VerdictColumn,
        NoteColumn,
        FirstFindingColumn,  ///< One for each Finding.
        ColumnCount = FirstFindingColumn + allFindings.size()
    };

    explicit CodeTableModel(const CodebookState& state, QObject* parent = nullptr);

    const CodebookState& state() const { return state_; }
    static QString title(int column);
    /// The English word that names a numeric column in a filter; empty for the others.
    static QString filterName(int column);
    static int decimals(int column);
    /// Empty for a column of another kind.
    static std::optional<Finding> findingOf(int column);
    /// The share of the whole memory that goes with a finding's column, or why there is none.
    QString baseRate(Finding finding) const;
    /// What a column sorts and colours by; NaN for none. Waveforms give their place along the map, flags their count.
    double number(Token token, int column) const;
    QString text(Token token, int column) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QVariant fileValue(Token token, int column) const;
    QString toolTip(Token token, int column) const;
    void columnsChanged(int first, int last);

    const CodebookState& state_;
};

}  // namespace p2evq
