#include "widgets/codebook/related_lists.h"

#include <QHeaderView>

#include "widgets/codebook/number_table_model.h"
#include "widgets/codebook/plain_cell_delegate.h"
#include "widgets/common/table_view.h"
#include "widgets/common/text.h"
#include "widgets/common/value_text.h"

namespace p2evq {
namespace {

QString asIdentifier(double value) {
    return QString::number(qRound64(value));
}

QString withTwoDecimals(double value) {
    return formatNumber(value);
}

/// -1 if there is none.
int chosenRowOf(const TableView& table) {
    const QItemSelection rows = table.selectionModel()->selection();
    return rows.isEmpty() ? -1 : rows.first().top();
}

int stepRowOf(TableView& table, int by) {
    const int count = table.model()->rowCount();
    if (count == 0) return -1;
    const int from = chosenRowOf(table);
    const int row = from < 0 ? (by > 0 ? 0 : count - 1) : (from + by + count) % count;
    table.selectRow(row);
    return row;
}

}  // namespace

RelatedLists::RelatedLists(const CodebookState& state, QWidget* parent)
    : QTabWidget(parent),
      state_(state),
      similar_(new NumberTableModel(
          {{tr("Token"), "token", tr("Choose a code to compare it; Enter goes to it"), asIdentifier},
           {tr("Distance"), "distance", tr("Between the two codes, in the codebook's own space"), withTwoDecimals},
           {tr("PPG r"), "ppg_r", tr("The correlation of their decoded pulses"), withTwoDecimals},
           {tr("ECG r"), "ecg_r", tr("The correlation of their entries' mean ECGs"), withTwoDecimals}},
          this)),
      beats_(new NumberTableModel(
          {{tr("Time"), "time_s", tr("Enter shows this beat in the recording"),
            [](double seconds) { return formatTime(seconds); }},
           {tr("Quality"), "quality", tr("0 is noise, and 1 is a pulse like its neighbours"), withTwoDecimals},
           {tr("Distance"), "distance", tr("How far this pulse lies from its code"), withTwoDecimals}},
          this)),
      similarTable_(addList(similar_, tr("Similar codes"), "similar-codes")),
      beatTable_(addList(beats_, tr("Beats"), "occurrences")) {
    setDocumentMode(true);
    setTabToolTip(1, tr("Where the open recording uses this code"));
    tabBar()->setAccessibleName(tr("Related lists"));
    connect(similarTable_->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        if (chosenRowOf(*similarTable_) >= 0) emit similarChosen();
    });
    // Queued, because selecting a token resets the list that is still handling the event.
    connect(similarTable_, &TableView::activated, this, [this](const QModelIndex& index) {
        const auto token = static_cast<Token>(similar_->rows()[index.row()][0]);
        QMetaObject::invokeMethod(this, [this, token] { state_.selection().selectToken(token); }, Qt::QueuedConnection);
    });
    connect(beatTable_->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        const int row = chosenRowOf(*beatTable_);
        if (row < 0 || state_.beats()[*state_.token()][row] == state_.beat()) return;
        state_.selection().reveal(beats_->rows()[row][0]);
    });
    connect(beatTable_, &TableView::activated, this,
            [this](const QModelIndex& index) { emit timeActivated(beats_->rows()[index.row()][0]); });
}

TableView* RelatedLists::addList(NumberTableModel* model, const QString& title, const QString& exportName) {
    auto* table = new TableView;
    table->setAccessibleName(title);
    table->setExportName(exportName);
    table->setModel(model);
    table->setItemDelegate(new PlainCellDelegate(table));
    table->horizontalHeader()->setStretchLastSection(false);
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    addTab(table, title);
    return table;
}

void RelatedLists::listSimilar(const std::vector<SimilarCode>& similar) {
    std::vector<NumberTableModel::Row> rows;
    rows.reserve(similar.size());
    for (const SimilarCode& code : similar) {
        rows.push_back({static_cast<double>(code.token), code.distance, code.ppgPearson, code.ecgPearson});
    }
    similar_->setRows(std::move(rows));
    similarTable_->scrollToTop();
}

void RelatedLists::listBeats() {
    std::vector<NumberTableModel::Row> rows;
    const Analysis* analysis = state_.analysis();
    if (analysis != nullptr && state_.token()) {
        for (const std::size_t index : state_.beats()[*state_.token()]) {
            const Beat& beat = analysis->pulses.beats[index];
            rows.push_back({beat.peakSeconds, beat.quality, analysis->codes[index].distance});
        }
    }
    setTabText(1, analysis != nullptr ? tr("Beats (%1)").arg(rows.size()) : tr("Beats"));
    setTabEnabled(1, analysis != nullptr);
    beats_->setRows(std::move(rows));
    showSelectedBeat();
}

void RelatedLists::showSelectedBeat() {
    if (state_.token() && state_.beat()) {
        const std::vector<std::size_t>& beats = state_.beats()[*state_.token()];
        if (const auto found = std::ranges::find(beats, *state_.beat()); found != beats.end()) {
            beatTable_->selectRow(static_cast<int>(found - beats.begin()));
            return;
        }
    }
    beatTable_->selectionModel()->clear();
}

std::optional<Token> RelatedLists::similarToken() const {
    const int row = chosenRowOf(*similarTable_);
    return row < 0 ? std::nullopt : std::optional(static_cast<Token>(similar_->rows()[row][0]));
}

void RelatedLists::stepSimilar(int by) {
    setCurrentWidget(similarTable_);
    stepRowOf(*similarTable_, by);
}

void RelatedLists::jumpToBeat(int by) {
    const int row = stepRowOf(*beatTable_, by);
    if (row < 0) return;
    setCurrentWidget(beatTable_);
    emit timeActivated(beats_->rows()[row][0]);
}

}  // namespace p2evq
