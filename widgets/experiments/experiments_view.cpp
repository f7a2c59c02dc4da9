#include "widgets/experiments/experiments_view.h"

#include <QtWidgets>
#include <ranges>

#include "widgets/common/banner.h"
#include "widgets/common/empty_state.h"
#include "widgets/common/text.h"
#include "widgets/experiments/run_plot.h"

namespace p2evq {

QString experimentActionText(Experiment experiment) {
    switch (experiment) {
        case Experiment::Controls:
            return ExperimentsView::tr("Controls…");
        case Experiment::Candidates:
            return ExperimentsView::tr("Candidates…");
        case Experiment::Fidelity:
            return ExperimentsView::tr("Fidelity…");
        case Experiment::Efficiency:
            return ExperimentsView::tr("Efficiency…");
        case Experiment::Comparison:
            break;
    }
    return ExperimentsView::tr("Probe…");
}

QString experimentPurpose(Experiment experiment) {
    switch (experiment) {
        case Experiment::Controls:
            return ExperimentsView::tr(
                "Does a gain come from the retrieved ECG, or only from more features or the rhythm?");
        case Experiment::Candidates:
            return ExperimentsView::tr("How many candidates should be averaged for each beat?");
        case Experiment::Fidelity:
            return ExperimentsView::tr("How close are retrieved heartbeats to the true ECG?");
        case Experiment::Efficiency:
            return ExperimentsView::tr("What does token lookup save over searching the whole memory?");
        case Experiment::Comparison:
            break;
    }
    return ExperimentsView::tr("Does the pseudo-ECG help to predict a label, beyond the PPG alone and other encoders?");
}

ExperimentsView::ExperimentsView(QWidget* parent)
    : QWidget(parent),
      warning_(new Banner(Banner::Kind::Warning)),
      pages_(new QStackedWidget),
      history_(new QListWidget),
      report_(new QTextBrowser),
      plots_(new QWidget),
      plotRow_(new QHBoxLayout(plots_)) {
    auto* empty =
        new EmptyState(tr("No experiments yet"),
                       tr("Probe a labelled data set, or measure fidelity on recordings that have an ECG. Runs from "
                          "this window and from the command line are kept here."));
    for (const Experiment experiment : {Experiment::Comparison, Experiment::Fidelity}) {
        empty->addButton(experimentActionText(experiment), [this, experiment] { emit newRunRequested(experiment); });
    }
    pages_->addWidget(empty);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(makeButtons());
    layout->addWidget(warning_);
    layout->addWidget(pages_, 1);
    pages_->addWidget(makeResults());
    connect(history_, &QListWidget::itemSelectionChanged, this, &ExperimentsView::selectionChanged);
    connect(&ThemeNotifier::get(), &ThemeNotifier::changed, this, &ExperimentsView::showReport);
    showRuns({});
}

QHBoxLayout* ExperimentsView::makeButtons() {
    auto* row = new QHBoxLayout;
    const auto add = [row](const QString& text, const QString& help) {
        auto* button = new QPushButton(text);
        describeWidget(button, text, help);
        row->addWidget(button);
        return button;
    };
    for (const Experiment experiment : allExperiments) {
        connect(add(experimentActionText(experiment), experimentPurpose(experiment)), &QPushButton::clicked, this,
                [this, experiment] { emit newRunRequested(experiment); });
    }
    setFocusProxy(row->itemAt(0)->widget());
    row->addStretch();
    probe_ = add(tr("Use probe"), tr("Score the open recording with this run's probe, or save the probe."));
    probe_->setMenu(new QMenu(probe_));
    predictions_ = add(tr("Save predictions…"), tr("Save each scored row's label and probabilities as CSV."));
    export_ = add(tr("Export…"), tr("Save the selected runs as PDF, LaTeX, CSV or JSON."));
    remove_ = add(tr("Delete"), tr("Remove the selected runs from the history."));
    connect(predictions_, &QPushButton::clicked, this, &ExperimentsView::predictionsRequested);
    connect(export_, &QPushButton::clicked, this, &ExperimentsView::exportRequested);
    connect(remove_, &QPushButton::clicked, this, &ExperimentsView::removalRequested);
    return row;
}

QWidget* ExperimentsView::makeResults() {
    describeWidget(history_, tr("History"),
                   tr("Select several runs with Ctrl or Shift to see their tasks in one table."));
    history_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    history_->setAlternatingRowColors(true);
    history_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    history_->addAction(tr("Delete the selected runs"), Qt::Key_Delete, remove_, &QPushButton::click)
        ->setShortcutContext(Qt::WidgetShortcut);
    report_->setPlaceholderText(tr("Select a run in the history."));
    describeWidget(report_, tr("Results"));
    report_->setOpenLinks(false);
    plotRow_->setContentsMargins({});

    auto* results = new QSplitter(Qt::Vertical);
    results->addWidget(report_);
    results->addWidget(plots_);
    results->setSizes({550, 450});
    auto* whole = new QSplitter;
    whole->addWidget(history_);
    whole->addWidget(results);
    whole->setStretchFactor(1, 1);
    whole->setSizes({300, 1000});
    return whole;
}

void ExperimentsView::setHistory(const std::vector<Run>& summaries, const std::string& selectId) {
    const std::vector<std::string> before = selectedIds();
    const std::vector<std::string> wanted = selectId.empty() ? before : std::vector{selectId};
    {
        const QSignalBlocker quiet(history_);
        history_->clear();
        for (const Run& run : summaries) {
            const QString when =
                QDateTime::fromSecsSinceEpoch(run.setup.finishedUnixSeconds).toString("yyyy-MM-dd hh:mm");
            const QStringList lines{toQString(describe(run.experiment)) + " · " + when,
                                    toQString(runTitle(run)) + " · " + toQString(run.setup.modelName),
                                    toQString(runHeadline(run))};
            auto* item = new QListWidgetItem(lines.join('\n'), history_);
            item->setData(Qt::UserRole, toQString(run.id));
            item->setSizeHint({0, 3 * history_->fontMetrics().lineSpacing() + 10});
            item->setToolTip(plainToolTip(item->text()));
            if (std::ranges::count(wanted, run.id) > 0) history_->setCurrentItem(item, QItemSelectionModel::Select);
        }
        if (history_->selectedItems().isEmpty()) history_->setCurrentRow(0, QItemSelectionModel::Select);
    }
    pages_->setCurrentIndex(summaries.empty() ? 0 : 1);
    if (selectedIds() != before) emit selectionChanged();
}

void ExperimentsView::setHistoryWarning(const QString& text) {
    warning_->setText(text);
}

std::vector<std::string> ExperimentsView::selectedIds() const {
    std::vector<std::string> ids;
    for (int row = history_->count() - 1; row >= 0; --row) {
        const QListWidgetItem* item = history_->item(row);
        if (item->isSelected()) ids.push_back(item->data(Qt::UserRole).toString().toStdString());
    }
    return ids;
}

void ExperimentsView::showRuns(std::vector<Run> runs) {
    runs_ = std::make_shared<const std::vector<Run>>(std::move(runs));
    showReport();
    qDeleteAll(plots_->findChildren<RunPlot*>());
    const std::vector<RunPlotKind> kinds = runs_->size() == 1 ? plotsOf(runs_->back()) : std::vector<RunPlotKind>();
    for (const RunPlotKind kind : kinds) {
        plotRow_->addWidget(new RunPlot({runs_, &runs_->back()}, kind, ReportLanguage::User), widthShareOf(kind));
    }
    plots_->setVisible(!kinds.empty());
    fillProbeMenu();
    predictions_->setEnabled(runs_->size() == 1 && runs_->back().probing() != nullptr);
    export_->setEnabled(!runs_->empty());
    remove_->setEnabled(!history_->selectedItems().isEmpty());
}

void ExperimentsView::fillProbeMenu() {
    QMenu* menu = probe_->menu();
    menu->clear();
    if (const ProbingResult* result = runs_->size() == 1 ? runs_->back().probing() : nullptr) {
        for (const SavedProbe& probe : result->probes | std::views::reverse) {
            const bool fused = probe.features == "fused";
            menu->addAction(fused ? tr("Score the recording with the fused probe")
                                  : tr("Score the recording with the PPG-only probe"),
                            this, [this, probe] { emit probeApplyRequested(SavedProbe(probe)); });
            menu->addAction(fused ? tr("Save the fused probe…") : tr("Save the PPG-only probe…"), this,
                            [this, probe] { emit probeSaveRequested(SavedProbe(probe)); });
        }
    }
    probe_->setEnabled(!menu->isEmpty());
}

void ExperimentsView::showReport() {
    report_->clear();
    if (runs_->empty()) return;
    report_->setHtml(reportHtmlSections(reportOf(*runs_), theme(), ReportLanguage::User).join(QString()) + "<p>" +
                     toQString(researchOutputNotice()).toHtmlEscaped() + "</p>");
}

}  // namespace p2evq
