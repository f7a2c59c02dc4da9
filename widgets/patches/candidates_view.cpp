#include "widgets/patches/candidates_view.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QSplitter>
#include <QToolButton>

#include "widgets/common/canvas.h"
#include "widgets/common/table_view.h"
#include "widgets/common/text.h"
#include "widgets/common/value_text.h"
#include "widgets/patches/patch_painter.h"
#include "widgets/patches/study_plots.h"

namespace p2evq {

class CandidatePlot : public Canvas {
public:
    explicit CandidatePlot(const CandidateModel& model) : model_(model) {}

    QSize sizeHint() const override { return {320, 220}; }
    QSize minimumSizeHint() const override { return {160, 90}; }

    bool grid = false;
    std::optional<int> current;
    std::optional<CandidateTrait> trait;
    std::function<void(int row, bool doubleClick)> picked;

protected:
    void paintCanvas(QPainter& painter) const override {
        PatchPainter patches(painter, rect(), theme());
        const CandidateStudy& shown = model_.candidates();
        const CandidateGroup* group = shown.groupWith(trait);
        grid ? patches.paintGrid(shown, current, group) : patches.paintOverlay(shown, current, group);
    }
    void mousePressEvent(QMouseEvent* event) override { pick(*event, false); }
    void mouseDoubleClickEvent(QMouseEvent* event) override { pick(*event, true); }

private:
    void pick(const QMouseEvent& event, bool doubleClick) const {
        const double lineHeight = QFontMetrics(labelFont(font())).height();
        const auto row = PatchPainter::candidateAt(model_.candidates(), rect(), lineHeight, grid, event.position());
        if (row && event.button() == Qt::LeftButton) picked(*row, doubleClick);
    }

    const CandidateModel& model_;
};

CandidatesView::CandidatesView(Selection& selection, Qt::Orientation orientation, QWidget* parent)
    : QWidget(parent),
      selection_(selection),
      model_(new CandidateModel(this)),
      plot_(new CandidatePlot(*model_)),
      table_(new TableView),
      summary_(plainLabel()),
      overlayButton_(new QToolButton),
      gridButton_(new QToolButton) {
    describeWidget(plot_, tr("Candidates"),
                   tr("Real ECG beats, lined up at their R peaks: other people's from the model's memory, or this "
                      "person's enrolled ones. Click one to pick it."));
    plot_->setExportName("candidates");
    table_->setAccessibleName(tr("Candidate list"));
    table_->setExportName("candidates");
    table_->setModel(model_);
    table_->setTextElideMode(Qt::ElideMiddle);
    table_->horizontalHeader()->setMinimumSectionSize(20);
    const std::array widths = {3.8, 10.0, 8.5, 7.2, 5.2, 9.5, 9.0, 12.5};
    for (int column = 0; column < std::ssize(widths); ++column) {
        table_->setColumnWidth(column, qRound(widths[column] * fontMetrics().horizontalAdvance('0')));
    }
    table_->placeColumns(1, {CandidateModel::Remark, CandidateModel::Subject, CandidateModel::Correlation,
                             CandidateModel::Findings, CandidateModel::Source});
    table_->hideColumn(CandidateModel::Remark);
    setFocusProxy(table_);

    overlayButton_->setText(tr("Overlay"));
    gridButton_->setText(tr("Grid"));
    describeWidget(overlayButton_, tr("Overlay"), tr("Draw all candidates over each other, under their mean"));
    describeWidget(gridButton_, tr("Grid"), tr("Draw each candidate in a cell of its own"));
    summary_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* heading = new QHBoxLayout;
    heading->setSpacing(2);
    heading->addWidget(summary_, 1);
    for (QToolButton* button : {overlayButton_, gridButton_}) {
        button->setCheckable(true);
        button->setAutoExclusive(true);
        button->setAutoRaise(true);
        heading->addWidget(button);
    }
    overlayButton_->setChecked(true);

    auto* splitter = new QSplitter(orientation);
    splitter->setChildrenCollapsible(false);
    auto* plots = new QWidget;
    auto* plotColumn = new QVBoxLayout(plots);
    plotColumn->setContentsMargins({});
    plotColumn->setSpacing(0);
    plotColumn->addWidget(plot_, 1);
    plotColumn->addWidget(new KindsPlot(*this));
    splitter->addWidget(plots);
    splitter->addWidget(table_);
    splitter->setSizes(orientation == Qt::Vertical ? QList{6500, 3500} : QList{4600, 5400});
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addLayout(heading);
    column->addWidget(splitter, 1);

    connect(gridButton_, &QToolButton::toggled, this, [this](bool grid) {
        plot_->grid = grid;
        plot_->update();
    });
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this](const QItemSelection& rows) {
        if (!rows.isEmpty()) {
            selection_.selectCandidate(candidates().items[rows.first().top()].id);
        } else if (current()) {
            selection_.selectCandidate({});
        }
    });
    connect(&selection, &Selection::changed, this, &CandidatesView::showCurrent);
    const auto activate = [this](const QModelIndex& index) {
        emit activated(Candidate(candidates().items[index.row()]));
    };
    connect(table_, &TableView::activated, this, activate);
    plot_->picked = [this, activate](int row, bool doubleClick) {
        selection_.selectCandidate(candidates().items[row].id);
        emit picked();
        if (doubleClick) activate(model_->index(row, 0));
    };
}

void CandidatesView::setCandidates(CandidateStudy candidates) {
    summary_->setText(candidates.items.empty() ? QString()
                      : candidates.personal
                          ? tr("This person's beats: %1").arg(candidates.items.size())
                          : tr("Candidates: %1 · people: %2").arg(candidates.items.size()).arg(candidates.people));
    const Message caption = pseudoEcgCaption(candidates.simulated, candidates.notice);
    plot_->setCaption(toQString(caption));
    table_->setCaption(toQString(caption.english()));
    model_->setCandidates(std::move(candidates));
    showGroup();
}

void CandidatesView::toggleTrait(const std::optional<CandidateTrait>& trait) {
    trait_ = trait != trait_ && candidates().groupWith(trait) != nullptr ? trait : std::nullopt;
    showGroup();
}

void CandidatesView::stepTrait() {
    const std::vector<CandidateGroup>& groups = candidates().groups;
    const CandidateGroup* shown = candidates().groupWith(trait_);
    const std::ptrdiff_t next = shown != nullptr ? shown - groups.data() + 1 : 0;
    toggleTrait(next < std::ssize(groups) ? std::optional(groups[next].trait) : std::nullopt);
}

void CandidatesView::showGroup() {
    const CandidateGroup* group = candidates().groupWith(trait_);
    for (int row = 0; row < model_->rowCount(); ++row)
        table_->setRowHidden(row, group != nullptr && !group->holds(row));
    plot_->trait = trait_;
    showCurrent();
    emit shownChanged();
}

std::optional<Candidate> CandidatesView::current() const {
    const std::optional<int> row = currentRow();
    return row ? std::optional(candidates().items[*row]) : std::nullopt;
}

void CandidatesView::step(int by) {
    const int count = model_->rowCount();
    if (count == 0) return;
    int row = currentRow().value_or(by > 0 ? -1 : 0);
    do {
        row = ((row + by) % count + count) % count;
    } while (table_->isRowHidden(row));
    selection_.selectCandidate(candidates().items[row].id);
}

void CandidatesView::showCurrent() {
    plot_->current = currentRow();
    plot_->update();
    if (!plot_->current) return table_->selectionModel()->clear();
    const QModelIndex index = model_->index(*plot_->current, 0);
    table_->selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    table_->scrollTo(index);
}

bool CandidatesView::showsGrid() const {
    return plot_->grid;
}

void CandidatesView::setShowsGrid(bool grid) {
    (grid ? gridButton_ : overlayButton_)->setChecked(true);
}

void CandidatesView::setRemarks(CandidateModel::Remarks remarks) {
    model_->setRemarks(std::move(remarks));
    table_->showColumn(CandidateModel::Remark);
}

}  // namespace p2evq
