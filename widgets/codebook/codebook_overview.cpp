#include "widgets/codebook/codebook_overview.h"

#include <QtWidgets>

#include "widgets/codebook/code_map.h"
#include "widgets/codebook/code_text.h"
#include "widgets/common/evidence_text.h"
#include "widgets/common/text.h"
#include "widgets/common/value_text.h"

namespace p2evq {

/// Curves above each other, over one horizontal axis that counts from 1.
class CurvesPlot : public Plot {
public:
    CurvesPlot(const QString& keyTitle, const QStringList& valueTitles) {
        plotLayout()->clear();
        plotLayout()->setRowSpacing(0);
        auto* margins = new QCPMarginGroup(this);
        for (const QString& title : valueTitles) {
            auto* area = new QCPAxisRect(this);
            plotLayout()->addElement(graphCount(), 0, area);
            area->setMarginGroup(QCP::msLeft, margins);
            area->setMinimumMargins({4, 6, 12, 2});
            area->setMinimumSize(50, 20);
            const auto wholeNumbers = QSharedPointer<QCPAxisTickerFixed>::create();
            wholeNumbers->setScaleStrategy(QCPAxisTickerFixed::ssMultiples);
            QCPGraph* curve = addGraph(area->axis(QCPAxis::atBottom), area->axis(QCPAxis::atLeft));
            const bool last = graphCount() == valueTitles.size();
            curve->keyAxis()->setTicker(wholeNumbers);
            curve->keyAxis()->setTickLabels(last);
            curve->keyAxis()->setLabel(last ? keyTitle : QString());
            curve->valueAxis()->setLabel(title);
            curve->valueAxis()->ticker()->setTickCount(2);
            for (QCPAxis* axis : area->axes()) {
                axis->setSubTicks(false);
                axis->setLabelPadding(2);
                axis->setLabelFont(labelFont(font()));
                axis->setTickLabelFont(labelFont(font()));
                axis->grid()->setLayer("grid");
            }
        }
        CurvesPlot::applyTheme();
    }

    void setCurve(int index, const std::vector<float>& values) {
        QCPGraph* curve = graph(index);
        curve->data()->clear();
        for (std::size_t key = 0; key < values.size(); ++key) curve->addData(static_cast<double>(key + 1), values[key]);
        curve->setScatterStyle(values.size() < 3 ? QCPScatterStyle::ssDisc : QCPScatterStyle::ssNone);
        curve->rescaleAxes();
        curve->valueAxis()->setRange(0, 1.05 * curve->valueAxis()->range().upper);
        replot(rpQueuedReplot);
    }

    void applyTheme() override {
        Plot::applyTheme();
        for (int index = 0; index < graphCount(); ++index) graph(index)->setPen(QPen(theme().series.at(index), 1.5));
    }

    QSize minimumSizeHint() const override { return {160, 80}; }
};

CodebookOverview::CodebookOverview(const CodeFilter& filter, QWidget* parent)
    : QTabWidget(parent),
      state_(filter.codes().state()),
      summary_(plainLabel()),
      use_(new CurvesPlot(tr("Codes, most used first"), {tr("Patches")})),
      training_(new CurvesPlot(tr("Epoch"), {tr("Loss"), tr("Perplexity"), tr("Code use")})) {
    setDocumentMode(true);
    tabBar()->setAccessibleName(tr("Overview"));
    addTab(mapPage(filter), tr("Map"));
    addTab(summaryPage(), tr("Summary"));
    addTab(findingsPage(), tr("Findings"));
    addTab(training_, tr("Training"));
    describeWidget(training_, tr("Training curves"),
                   tr("By epoch: the loss, the number of codes in effective use, and the share chosen at least once"));
    training_->setExportName("training-curves");
    connect(&state_, &CodebookState::codesChanged, this, &CodebookOverview::showCurves);
    for (const auto change :
         {&CodebookState::codesChanged, &CodebookState::auditChanged, &CodebookState::analysisChanged}) {
        connect(&state_, change, this, &CodebookOverview::showSummary);
    }
}

QWidget* CodebookOverview::mapPage(const CodeFilter& filter) {
    auto* map = new CodeMap(filter);
    auto* color = new QComboBox;
    describeWidget(color, tr("Colour by"), tr("The column of the table that colours the map"));
    color->addItem(tr("Similarity"), CodeTableModel::TokenColumn);
    for (int column = CodeTableModel::PatchesColumn; column < CodeTableModel::ColumnCount; ++column) {
        color->addItem(CodeTableModel::title(column), column);
    }
    color->setMaxVisibleItems(color->count());
    connect(color, &QComboBox::currentIndexChanged, map,
            [map, color] { map->setColorColumn(color->currentData().toInt()); });
    color->setCurrentIndex(color->findData(CodeTableModel::CoherenceColumn));
    auto* label = new QLabel(tr("&Colour by"));
    label->setBuddy(color);

    auto* path = new QCheckBox(tr("Recording's &path"));
    path->setToolTip(
        plainToolTip(tr("Ring the codes that the open recording uses, and join those of consecutive beats")));
    path->setChecked(true);
    connect(path, &QCheckBox::toggled, map, &CodeMap::setShowsPath);
    for (const auto change : {&CodebookState::codesChanged, &CodebookState::analysisChanged}) {
        connect(&state_, change, path, [this, path] { path->setEnabled(state_.analysis() != nullptr); });
    }

    auto* page = new QWidget;
    auto* grid = new QGridLayout(page);
    grid->setContentsMargins(0, 4, 0, 0);
    grid->setVerticalSpacing(4);
    grid->addWidget(label, 0, 0);
    grid->addWidget(color, 0, 1);
    grid->addWidget(path, 0, 2, Qt::AlignRight);
    grid->addWidget(map, 1, 0, 1, 3);
    grid->setColumnStretch(2, 1);
    grid->setRowStretch(1, 1);
    return page;
}

QWidget* CodebookOverview::summaryPage() {
    summary_->setObjectName("codebookSummary");
    summary_->setWordWrap(true);
    summary_->setToolTip(
        plainToolTip(tr("Perplexity is the number of equally used codes that would be as varied as this memory.")));
    describeWidget(use_, tr("Code use"), tr("How many patches each code holds"));
    use_->setExportName("code-use");
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(0, 4, 0, 0);
    column->addWidget(summary_);
    column->addWidget(use_, 1);
    return page;
}

QWidget* CodebookOverview::findingsPage() {
    auto* text = new QPlainTextEdit;
    text->setReadOnly(true);
    text->setFocusPolicy(Qt::TabFocus);
    text->setAccessibleName(tr("What the model can tell"));
    connect(&state_, &CodebookState::codesChanged, text,
            [this, text] { text->setPlainText(EvidenceText::skills(state_.findings()).join("\n\n")); });
    return text;
}

void CodebookOverview::showSummary() {
    if (state_.codeCount() == 0) return;
    const CodebookStatistics& statistics = state_.statistics();
    const Audit& audit = state_.audit();
    QStringList flags;
    for (const CodeFlag flag : allCodeFlags)
        flags << QString("%1\u00a0%2").arg(toQString(describe(flag))).arg(statistics.flagged(flag));
    QStringList verdicts;
    for (const Verdict verdict : {Verdict::Good, Verdict::Doubtful, Verdict::Exclude}) {
        const auto count =
            std::ranges::count(audit.codes, verdict, [](const auto& item) { return item.second.verdict; });
        verdicts << QString("%1\u00a0%2").arg(CodeText::verdict(verdict)).arg(count);
    }
    QStringList lines{tr("Codes in use: %1 of %2 · perplexity: %3")
                          .arg(state_.codeCount() - statistics.flagged(CodeFlag::Dead))
                          .arg(state_.codeCount())
                          .arg(formatNumber(statistics.perplexity, 0)),
                      tr("Patches: %1 · excluded singly: %2 · subjects: %3")
                          .arg(QLocale().toString(qint64(state_.model()->memory().patchCount())))
                          .arg(audit.exclusions().patches.size())
                          .arg(state_.model()->info().subjects.size()),
                      tr("Flags: %1").arg(flags.join(", ")), tr("Verdicts: %1").arg(verdicts.join(", "))};
    if (state_.analysis() != nullptr) {
        lines << tr("Codes in the recording: %1").arg(std::ranges::count_if(state_.beats(), [](const auto& beats) {
            return !beats.empty();
        }));
    }
    summary_->setText(lines.join('\n'));
}

void CodebookOverview::showCurves() {
    if (state_.codeCount() == 0) return;
    std::vector<float> patches;
    for (const CodeStatistics& code : state_.statistics().codes) patches.push_back(static_cast<float>(code.patches));
    std::ranges::sort(patches, std::greater());
    use_->setCurve(0, patches);
    const TrainingCurves& curves = state_.model()->info().curves;
    training_->setCurve(0, curves.loss);
    training_->setCurve(1, curves.perplexity);
    training_->setCurve(2, curves.codeUse);
    setTabEnabled(indexOf(training_), !curves.loss.empty());
}

}  // namespace p2evq
