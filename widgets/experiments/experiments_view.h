#pragma once

#include <QWidget>

#include "core/evaluation/runs/run.h"

class QHBoxLayout;
class QListWidget;
class QPushButton;
class QStackedWidget;
class QTextBrowser;

namespace p2evq {

class Banner;

/// The history of runs beside the tables and plots of those selected. It reads no files itself.
class ExperimentsView : public QWidget {
    Q_OBJECT

public:
    explicit ExperimentsView(QWidget* parent = nullptr);

    /// Selects `selectId` if given. Otherwise the selection stays, or falls to the newest run.
    void setHistory(const std::vector<Run>& summaries, const std::string& selectId = {});
    void setHistoryWarning(const QString& text);
    /// Oldest first.
    std::vector<std::string> selectedIds() const;

    /// The selected runs, with their details. A single run gets its plots.
    void showRuns(std::vector<Run> runs);
    const std::vector<Run>& shownRuns() const { return *runs_; }

signals:
    void selectionChanged();
    void newRunRequested(p2evq::Experiment experiment);
    void exportRequested();
    void predictionsRequested();
    void removalRequested();
    void probeSaveRequested(const p2evq::SavedProbe& probe);
    void probeApplyRequested(const p2evq::SavedProbe& probe);

private:
    QHBoxLayout* makeButtons();
    QWidget* makeResults();
    void fillProbeMenu();
    void showReport();

    std::shared_ptr<const std::vector<Run>> runs_ = std::make_shared<std::vector<Run>>();
    Banner* warning_;
    QStackedWidget* pages_;
    QListWidget* history_;
    QTextBrowser* report_;
    QWidget* plots_;
    QHBoxLayout* plotRow_;
    QPushButton* probe_ = nullptr;
    QPushButton* predictions_ = nullptr;
    QPushButton* export_ = nullptr;
    QPushButton* remove_ = nullptr;
};

/// For menus and buttons, such as "Probe…".
QString experimentActionText(Experiment experiment);
/// What the experiment answers, in a sentence.
QString experimentPurpose(Experiment experiment);

}  // namespace p2evq
