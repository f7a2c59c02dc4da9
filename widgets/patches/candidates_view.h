#pragma once

#include <QWidget>

#include "widgets/common/selection.h"
#include "widgets/patches/candidate_model.h"

class QLabel;
class QToolButton;

namespace p2evq {

class CandidatePlot;
class TableView;

/// ECG patches as an overlay under their mean or as a grid, with a list that steps through them. It uses no letter key.
class CandidatesView : public QWidget {
    Q_OBJECT

public:
    /// `orientation` says whether the list is below the plot or beside it.
    explicit CandidatesView(Selection& selection, Qt::Orientation orientation = Qt::Vertical,
                            QWidget* parent = nullptr);

    void setCandidates(CandidateStudy candidates);
    const CandidateStudy& candidates() const { return model_->candidates(); }
    /// The selected candidate, if it is among them.
    std::optional<int> currentRow() const { return candidates().rowOfPatch(selection_.candidate()); }
    std::optional<Candidate> current() const;
    /// Moves the current candidate, around the ends.
    void step(int by);

    bool showsGrid() const;
    void setShowsGrid(bool grid);

    /// Adds a column of plain text about each patch. Call remarksChanged() when the texts change.
    void setRemarks(CandidateModel::Remarks remarks);
    void remarksChanged() { model_->remarksChanged(); }

    TableView* table() const { return table_; }

signals:
    /// A click in the plot.
    void picked();
    /// Enter or a double click.
    void activated(const p2evq::Candidate& candidate);

private:
    void showCurrent();

    Selection& selection_;
    CandidateModel* model_;
    CandidatePlot* plot_;
    TableView* table_;
    QLabel* summary_;
    QToolButton* overlayButton_;
    QToolButton* gridButton_;
};

}  // namespace p2evq
