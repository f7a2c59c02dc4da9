#pragma once

#include <QWidget>

#include "widgets/recording/case_session.h"

class QLabel;
class QSpinBox;
class QTabBar;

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
    /// Between the person's candidates and the population's, where a beat has both.
    void switchSource();

signals:
    void candidateCountChosen(int count);

private:
    void showBeat();
    void showDetail(const BeatDetail& detail, const QString& failure);
    void showRemarks();
    void showCandidates();

    const CaseSession& session_;
    QLabel* title_;
    QLabel* remarks_;
    QueryPlot* query_;
    CandidatesView* candidates_;
    QSpinBox* count_;
    QTabBar* sources_;
    BeatDetail detail_;
    QString failure_;
};

}  // namespace p2evq
