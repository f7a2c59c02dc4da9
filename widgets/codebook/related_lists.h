#pragma once

#include <QTabWidget>

#include "widgets/codebook/codebook_state.h"

namespace p2evq {

class NumberTableModel;
class TableView;

/// Where one goes from the selected code: its similar codes, and its beats in the open recording.
class RelatedLists : public QTabWidget {
    Q_OBJECT

public:
    explicit RelatedLists(const CodebookState& state, QWidget* parent = nullptr);

    // The owner calls these, so that nothing is listed while the view is hidden.
    void listSimilar(const std::vector<SimilarCode>& similar);
    void listBeats();
    void showSelectedBeat();

    /// The similar code that the user has chosen.
    std::optional<Token> similarToken() const;
    /// Both go around the ends.
    void stepSimilar(int by);
    void jumpToBeat(int by);

signals:
    void similarChosen();
    /// The user wants to see the recording here.
    void timeActivated(double seconds);

private:
    TableView* addList(NumberTableModel* model, const QString& title, const QString& exportName);

    const CodebookState& state_;
    NumberTableModel* similar_;
    NumberTableModel* beats_;
    TableView* similarTable_;
    TableView* beatTable_;
};

}  // namespace p2evq
