#pragma once

#include <QWidget>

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
    explicit CandidatesView(Qt::Orientation orientation = Qt::Vertical, QWidget* parent = nullptr);

    /// The current candidate stays if it is among the new ones. No signal is sent.
    void setCandidates(ModelPtr model, Candidates candidates);
    void clear() { setCandidates(nullptr, {}); }
    const Candidates& candidates() const { return model_->candidates(); }

    std::optional<Candidate> current() const;
    /// One that is not shown clears it. No signal is sent.
    void setCurrent(std::optional<PatchId> id);
    /// Moves the current candidate, around the ends.
    void step(int by);

    bool showsGrid() const;
    void setShowsGrid(bool grid);

    /// Adds a column of plain text about each patch. Call remarksChanged() when the texts change.
    void setRemarks(CandidateModel::Remarks remarks);
    void remarksChanged() { model_->remarksChanged(); }

    TableView* table() const { return table_; }

signals:
    void currentChanged();
    /// Enter or a double click.
    void activated(const p2evq::Candidate& candidate);

private:
    void showCurrentRow(int row);

    CandidateModel* model_;
    CandidatePlot* plot_;
    TableView* table_;
    QLabel* summary_;
    QToolButton* overlayButton_;
    QToolButton* gridButton_;
    bool quiet_ = false;
};

}  // namespace p2evq
