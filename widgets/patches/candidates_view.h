#pragma once

#include <QWidget>

#include "widgets/common/selection.h"
#include "widgets/patches/candidate_model.h"

class QLabel;
class QToolButton;

namespace p2evq {

class CandidatePlot;
class TableView;

/// ECG patches as an overlay under their mean or as a grid, over their kinds, with a list that steps through them. It
/// uses no letter key.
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
    /// To the next (1) or previous (-1) candidate of the list, around the ends.
    void step(int by);

    /// The trait whose candidates are coloured in the plot and alone in the list. It stays for other candidates.
    const std::optional<CandidateTrait>& trait() const { return trait_; }
    /// The chosen trait again, or one that no candidate has, shows all.
    void toggleTrait(const std::optional<CandidateTrait>& trait);
    /// Goes to the next kind or finding, and after the last one back to all.
    void stepTrait();

    bool showsGrid() const;
    void setShowsGrid(bool grid);

    /// Adds a column of plain text about each patch. Call remarksChanged() when the texts change.
    void setRemarks(CandidateModel::Remarks remarks);
    void remarksChanged() { model_->remarksChanged(); }

    TableView* table() const { return table_; }

signals:
    /// Other candidates, or another trait.
    void shownChanged();
    /// A click in the plot.
    void picked();
    /// Enter or a double click.
    void activated(const p2evq::Candidate& candidate);

private:
    void showCurrent();
    void showGroup();

    Selection& selection_;
    CandidateModel* model_;
    CandidatePlot* plot_;
    TableView* table_;
    QLabel* summary_;
    QToolButton* overlayButton_;
    QToolButton* gridButton_;
    std::optional<CandidateTrait> trait_;
};

}  // namespace p2evq
