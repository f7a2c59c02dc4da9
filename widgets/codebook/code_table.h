#pragma once

#include <QWidget>

#include "widgets/codebook/code_filter.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QToolButton;

namespace p2evq {

class Banner;
class TableView;

/// All codes, under controls that filter and sort them by keyboard. Its current row is the selected token.
class CodeTable : public QWidget {
    Q_OBJECT

public:
    explicit CodeTable(const CodebookState& state, QWidget* parent = nullptr);

    const CodeFilter& filter() const { return *filter_; }
    TableView* table() const { return table_; }
    void focusFilter();
    /// Selects the first row, unless the selected token has one.
    void ensureCurrentRow();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void buildTable();
    void buildControls();
    void applyFilter();
    void showSelectedToken();
    void showCount();

    const CodebookState& state_;
    CodeFilter* filter_;
    QLineEdit* query_;
    QComboBox* group_;
    QComboBox* sortColumn_;
    QToolButton* descending_;
    QLabel* count_;
    Banner* problem_;
    TableView* table_;
};

}  // namespace p2evq
