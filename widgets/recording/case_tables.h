#pragma once

#include <QAbstractTableModel>
#include <QSplitter>

#include "widgets/recording/case_session.h"

namespace p2evq {

class BeatModel;
class TableView;

/// One row for each note of a session.
class NoteModel : public QAbstractTableModel {
    Q_OBJECT

public:
    explicit NoteModel(const CaseSession& session, QObject* parent = nullptr);

    const CaseNote& note(int row) const { return notes_.at(row); }

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(notes_.size());
    }
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : 2; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    std::vector<CaseNote> notes_;
};

/// The beat table and, once there are notes, their list beside it. Both follow and move the session's selection.
class CaseTables : public QSplitter {
    Q_OBJECT

public:
    explicit CaseTables(CaseSession& session, QWidget* parent = nullptr);

signals:
    void noteEditRequested(const p2evq::CaseNote& note);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void buildBeatTable();
    void buildNoteTable();
    void showSelectedBeat();

    CaseSession& session_;
    BeatModel* beats_;
    NoteModel* notes_;
    TableView* beatTable_;
    TableView* noteTable_;
};

}  // namespace p2evq
