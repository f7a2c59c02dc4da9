#include "widgets/recording/case_tables.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QMenu>

#include "widgets/common/table_view.h"
#include "widgets/common/text.h"
#include "widgets/recording/beat_model.h"
#include "widgets/recording/case_text.h"

namespace p2evq {

NoteModel::NoteModel(const CaseSession& session, QObject* parent) : QAbstractTableModel(parent) {
    connect(&session, &CaseSession::workChanged, this, [this, &session] {
        if (notes_ == session.scene().work.notes) return;
        beginResetModel();
        notes_ = session.scene().work.notes;
        endResetModel();
    });
}

QVariant NoteModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) return {};
    const CaseNote& shown = note(index.row());
    const QString text = index.column() == 0 ? CaseText::notePlace(shown) : toQString(shown.text);
    if (role == Qt::DisplayRole) return text;
    return role == Qt::ToolTipRole ? plainToolTip(text) : QVariant();
}

QVariant NoteModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal) return {};
    if (role == Qt::DisplayRole) return section == 0 ? tr("Time") : tr("Note");
    return role == CsvRole ? QVariant(section == 0 ? "time" : "note") : QVariant();
}

CaseTables::CaseTables(CaseSession& session, QWidget* parent)
    : QSplitter(parent),
      session_(session),
      beats_(new BeatModel(session, this)),
      notes_(new NoteModel(session, this)),
      beatTable_(new TableView),
      noteTable_(new TableView) {
    setChildrenCollapsible(false);
    addWidget(beatTable_);
    addWidget(noteTable_);
    setSizes({3000, 1100});
    buildBeatTable();
    buildNoteTable();
}

void CaseTables::buildBeatTable() {
    beatTable_->setAccessibleName(tr("Beats"));
    beatTable_->setExportName("beats");
    beatTable_->setModel(beats_);
    beatTable_->setIconSize({10, 10});
    beatTable_->horizontalHeader()->setSortIndicator(BeatModel::Number, Qt::AscendingOrder);
    beatTable_->setSortingEnabled(true);
    const std::array digits = {5, 9, 6, 4, 5, 6, 6, 5, 6, 7, 4, 13, 12, 12, 11, 11};
    for (int column = 0; column < std::ssize(digits); ++column) {
        const int title =
            fontMetrics().horizontalAdvance(beats_->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString());
        beatTable_->setColumnWidth(column,
                                   std::max(title + 16, digits[column] * fontMetrics().horizontalAdvance('0') + 6));
    }

    for (const int finding : allFindings)
        beatTable_->placeColumns(BeatModel::Distance + finding, {BeatModel::FirstShare + finding});
    beatTable_->placeColumns(BeatModel::Distance, {BeatModel::Source});
    connect(beatTable_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& rows) {
                if (rows.isEmpty()) return;
                const std::size_t beat = beats_->beatOfRow(rows.first().top());
                if (beat != session_.scene().selectedBeat) session_.selectBeat(beat);
            });
    connect(&session_, &CaseSession::selectionChanged, this, &CaseTables::showSelectedBeat);
    connect(beats_, &BeatModel::modelReset, this, [this] {
        const TraceScene& scene = session_.scene();
        for (const int column : {BeatModel::Code, BeatModel::Distance})
            beatTable_->setColumnHidden(column, !scene.analysed());
        for (const int column : {BeatModel::Match, BeatModel::ControlMatch})
            beatTable_->setColumnHidden(column, !scene.comparable());
        for (const Finding finding : allFindings)
            beatTable_->setColumnHidden(BeatModel::FirstShare + int{finding}, !scene.tells(finding));
        beatTable_->setColumnHidden(BeatModel::Source, !scene.personal());
        if (scene.inspection) beatTable_->setCaption(toQString(CaseText::caption(*scene.inspection).english()));
        showSelectedBeat();
    });
    // Whoever sorts by quality wants to see the worst beats, not the selected one.
    connect(beatTable_->horizontalHeader(), &QHeaderView::sortIndicatorChanged, this, [this](int column) {
        if (column > BeatModel::Time) beatTable_->scrollToTop();
    });
    connect(beatTable_, &TableView::aboutToShowMenu, this, [this](QMenu* menu) {
        QMenu* sorting = menu->addMenu(tr("Sort by"));
        for (int column = 0; column < BeatModel::ColumnCount; ++column) {
            if (beatTable_->isColumnHidden(column)) continue;
            sorting->addAction(
                beats_->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString(), this, [this, column] {
                    const QHeaderView* header = beatTable_->horizontalHeader();
                    const bool again =
                        header->sortIndicatorSection() == column && header->sortIndicatorOrder() == Qt::AscendingOrder;
                    beatTable_->sortByColumn(column, again ? Qt::DescendingOrder : Qt::AscendingOrder);
                });
        }
    });
}

void CaseTables::showSelectedBeat() {
    const std::optional<std::size_t> beat = session_.scene().selectedBeat;
    if (!beat) {
        beatTable_->clearSelection();
        return;
    }
    const int column = std::max(0, beatTable_->columnAt(0));
    const QModelIndex index = beats_->index(beats_->rowOfBeat(*beat), column);
    beatTable_->selectionModel()->setCurrentIndex(index,
                                                  QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    beatTable_->scrollTo(index);
}

void CaseTables::buildNoteTable() {
    describeWidget(noteTable_, tr("Notes"), tr("Enter edits a note and Delete removes it."));
    noteTable_->setExportName("notes");
    noteTable_->setModel(notes_);
    noteTable_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    noteTable_->installEventFilter(this);
    noteTable_->hide();

    connect(notes_, &NoteModel::modelReset, this, [this] { noteTable_->setVisible(notes_->rowCount() > 0); });
    connect(noteTable_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& rows) {
                if (!rows.isEmpty()) session_.selectNear(notes_->note(rows.first().top()).startSeconds);
            });
    connect(noteTable_, &TableView::activated, this,
            [this](const QModelIndex& index) { emit noteEditRequested(CaseNote(notes_->note(index.row()))); });
    connect(noteTable_, &TableView::aboutToShowMenu, this, [this](QMenu* menu, const QModelIndex& index) {
        if (!index.isValid()) return;
        const CaseNote note = notes_->note(index.row());
        menu->addAction(tr("Edit note…"), this, [this, note] { emit noteEditRequested(note); });
        menu->addAction(tr("Delete note"), this,
                        [this, note] { session_.setNote({note.startSeconds, note.endSeconds, ""}); });
    });
}

/// In the list of notes, Delete removes a note and not the selected beat.
bool CaseTables::eventFilter(QObject* watched, QEvent* event) {
    const bool isKey = event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress;
    if (watched != noteTable_ || !isKey || static_cast<QKeyEvent*>(event)->key() != Qt::Key_Delete) {
        return QSplitter::eventFilter(watched, event);
    }
    if (event->type() == QEvent::KeyPress && noteTable_->currentIndex().isValid()) {
        const CaseNote& note = notes_->note(noteTable_->currentIndex().row());
        session_.setNote({note.startSeconds, note.endSeconds, ""});
    }
    event->accept();
    return true;
}

}  // namespace p2evq
