#pragma once

#include <QWidget>

#include "widgets/study/worklist_model.h"

class QComboBox;
class QHBoxLayout;
class QLabel;
class QLineEdit;

namespace p2evq {

class TableView;

/// The table of a study's recordings, with its order and filter above it and the chosen row's details below.
class WorklistView : public QWidget {
    Q_OBJECT

public:
    explicit WorklistView(WorklistModel& model, QWidget* parent = nullptr);

    TableView& table() const { return *table_; }
    /// -1 if there is none.
    int chosenRow() const;
    void choose(int row);
    /// While the table fills, the choice then stays with whichever row is first, until another is made.
    void chooseFirst();
    void addButton(QAction* action);
    /// Shows all rows again.
    void clearFilter();

signals:
    void choiceChanged();
    void activated(int row);

protected:
    /// Escape, and Down or Enter in the filter, go to the table.
    void keyPressEvent(QKeyEvent* event) override;

private:
    void buildControls();
    void buildTable();
    void followFindings();
    void applyFilter();
    void showOrder();
    void showCounts();
    void showDetails();

    WorklistModel& model_;
    QHBoxLayout* controls_;
    QLineEdit* search_;
    QComboBox* kind_;
    QComboBox* order_;
    QLabel* counts_;
    TableView* table_;
    QLabel* details_;
    QLabel* legend_;
    bool followsFirst_ = false;
};

}  // namespace p2evq
