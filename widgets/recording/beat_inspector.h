#pragma once

#include <QWidget>

#include "widgets/recording/case_session.h"

class QLabel;
class QSpinBox;

namespace p2evq {

class CandidatesView;
class QueryPlot;

/// The selected beat: its PPG patch over its decoded code, and the candidates that were averaged for it.
class BeatInspector : public QWidget {
    Q_OBJECT

public:
    explicit BeatInspector(const CaseSession& session, QWidget* parent = nullptr);

    CandidatesView& candidates() { return *candidates_; }
    /// Shows C without sending the signal.
    void setCandidateCount(int count);

signals:
    void candidateCountChosen(int count);

private:
    void showBeat();
    void showDetail(const BeatDetail& detail, const QString& failure);
    void showRemarks();

    const CaseSession& session_;
    QLabel* title_;
    QLabel* remarks_;
    QueryPlot* query_;
    CandidatesView* candidates_;
    QSpinBox* count_;
    QString failure_;
};

}  // namespace p2evq
