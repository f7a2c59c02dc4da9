#include "widgets/study/worklist_view.h"

#include <QtWidgets>

#include "widgets/common/evidence_text.h"
#include "widgets/common/table_view.h"
#include "widgets/common/text.h"
#include "widgets/study/sketch_delegate.h"
#include "widgets/study/worklist_text.h"

namespace p2evq {
namespace {

Qt::SortOrder firstOrderOf(const WorklistModel& model, int column) {
    return static_cast<Qt::SortOrder>(model.headerData(column, Qt::Horizontal, Qt::InitialSortOrderRole).toInt());
}

}  // namespace

WorklistView::WorklistView(WorklistModel& model, QWidget* parent)
    : QWidget(parent),
      model_(model),
      controls_(new QHBoxLayout),
      search_(new QLineEdit),
      kind_(new QComboBox),
      order_(new QComboBox),
      counts_(plainLabel()),
      table_(new TableView),
      details_(plainLabel()),
      legend_(hintLabel()) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(6, 6, 6, 2);
    column->setSpacing(4);
    column->addLayout(controls_);
    column->addWidget(table_, 1);
    column->addWidget(details_);
    column->addWidget(legend_);
    details_->setObjectName("studyDetails");
    details_->setWordWrap(true);
    details_->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    details_->setFixedHeight(3 * fontMetrics().lineSpacing() + 2);  // The table must not jump from row to row.
    details_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setFocusProxy(table_);
    buildControls();
    buildTable();

    connect(&model, &WorklistModel::changed, this, [this] {
        if (followsFirst_ && chosenRow() != 0) {
            const int scrolled = table_->verticalScrollBar()->value();
            chooseFirst();
            table_->verticalScrollBar()->setValue(scrolled);
        }
        showCounts();
        showDetails();
    });
    connect(&model, &WorklistModel::headerDataChanged, this, &WorklistView::followFindings);
    followFindings();
}

void WorklistView::buildControls() {
    search_->setPlaceholderText(tr("Name, subject or note"));
    search_->setClearButtonEnabled(true);
    search_->setFixedWidth(26 * fontMetrics().horizontalAdvance('0'));
    describeWidget(search_, tr("Filter the recordings"));
    kind_->addItems(
        {tr("All recordings"), tr("Not reviewed"), tr("✓ Seen"), tr("⚑ Flagged"), tr("With a note"), tr("Unreadable")});
    order_->setPlaceholderText(tr("By the marked column"));
    order_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    counts_->setObjectName("studyCounts");
    counts_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    controls_->addWidget(search_);
    for (const auto& [text, box] : {std::pair(tr("&Show"), kind_), std::pair(tr("Or&der"), order_)}) {
        auto* label = new QLabel(text);
        label->setBuddy(box);
        box->setAccessibleName(withoutMnemonic(text));
        controls_->addSpacing(6);
        controls_->addWidget(label);
        controls_->addWidget(box);
    }
    controls_->addSpacing(6);
    controls_->addWidget(counts_, 1);

    addAction(tr("Filter the recordings"), QKeySequence::Find, this, [this] {
        search_->setFocus();
        search_->selectAll();
    })->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    connect(search_, &QLineEdit::textChanged, this, &WorklistView::applyFilter);
    connect(kind_, &QComboBox::activated, this, &WorklistView::applyFilter);
    connect(order_, &QComboBox::activated, this, [this] {
        const int column = order_->currentData().toInt();
        table_->sortByColumn(column, firstOrderOf(model_, column));
    });
}

void WorklistView::buildTable() {
    table_->setAccessibleName(tr("Recordings of the study"));
    table_->setModel(&model_);
    table_->setItemDelegate(new PlainCellDelegate(this));
    table_->setItemDelegateForColumn(columnOf(WorklistColumn::Sketch), new SketchDelegate(this));
    table_->setContextMenuPolicy(Qt::ActionsContextMenu);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 14);
    table_->sortByColumn(columnOf(WorklistColumn::Name), Qt::AscendingOrder);
    table_->setSortingEnabled(true);

    // From the titles and typical contents: measuring the rows would take too long.
    QHeaderView* header = table_->horizontalHeader();
    const int digit = fontMetrics().horizontalAdvance('0');
    using enum WorklistColumn;
    const std::map<int, int> digits{{columnOf(Status), 10}, {columnOf(Name), 16},  {columnOf(Sketch), 21},
                                    {columnOf(Subject), 9}, {columnOf(Length), 8}, {columnOf(Note), 20}};
    for (int column = 0; column < columnOf(Import); ++column) {
        const int title =
            fontMetrics().size(0, model_.headerData(column, Qt::Horizontal, Qt::DisplayRole).toString()).width();
        const int contents = digits.contains(column) ? digits.at(column) * digit : 0;
        header->resizeSection(column, std::max(contents, title + 3 * digit));
    }

    connect(header, &QHeaderView::sortIndicatorChanged, this, [this] {
        showOrder();
        chooseFirst();
    });
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        followsFirst_ = false;
        showDetails();
        emit choiceChanged();
    });
    connect(table_, &TableView::activated, this, [this](const QModelIndex& index) { emit activated(index.row()); });
}

void WorklistView::addButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    controls_->addWidget(button);
}

void WorklistView::followFindings() {
    const MemoryFindings findings = model_.findings().value_or(MemoryFindings());
    order_->clear();
    order_->addItem(tr("By name"), columnOf(WorklistColumn::Name));
    for (const Finding finding : allFindings) {
        const bool shown = findings.skills[finding].ppgCanTell();
        table_->setColumnHidden(columnOf(finding), !shown);
        if (shown) order_->addItem(tr("%1 candidates first").arg(EvidenceText::name(finding)), columnOf(finding));
    }
    order_->addItem(tr("Farthest from the model first"), columnOf(WorklistColumn::Far));
    order_->addItem(tr("Worst match with the true ECG first"), columnOf(WorklistColumn::Agreement));
    order_->addItem(tr("Least usable first"), columnOf(WorklistColumn::Usable));
    order_->addItem(tr("Flagged first"), columnOf(WorklistColumn::Status));
    showOrder();
    legend_->setText(model_.findings() ? WorklistText::legend(findings) : tr("Open a model to fill in the table."));
}

void WorklistView::showOrder() {
    const int column = table_->horizontalHeader()->sortIndicatorSection();
    const bool listed = table_->horizontalHeader()->sortIndicatorOrder() == firstOrderOf(model_, column);
    order_->setCurrentIndex(listed ? order_->findData(column) : -1);
}

void WorklistView::applyFilter() {
    model_.setFilter({static_cast<WorklistFilter::Kind>(kind_->currentIndex()), search_->text().trimmed()});
    chooseFirst();
}

void WorklistView::clearFilter() {
    search_->clear();
    kind_->setCurrentIndex(WorklistFilter::All);
    applyFilter();
}

int WorklistView::chosenRow() const {
    const QItemSelection rows = table_->selectionModel()->selection();
    return rows.isEmpty() ? -1 : rows.first().top();
}

void WorklistView::chooseFirst() {
    choose(0);
    followsFirst_ = true;
}

void WorklistView::choose(int row) {
    followsFirst_ = false;
    if (row < 0 || row >= model_.rowCount()) return table_->selectionModel()->clear();
    const QModelIndex index = model_.index(row, columnOf(WorklistColumn::Name));
    table_->selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    table_->scrollTo(index);
}

void WorklistView::showCounts() {
    int waiting = 0;
    int failed = 0;
    std::map<ReviewStatus, int> marked;
    for (const auto& [key, row] : model_.rows()) {
        waiting += row.current ? 0 : 1;
        failed += row.summary.failed() ? 1 : 0;
        ++marked[row.mark.status];
    }
    QStringList parts{tr("%1 of %2 shown").arg(model_.rowCount()).arg(model_.rows().size())};
    if (waiting > 0) parts << tr("%1 to analyse").arg(waiting);
    if (failed > 0) parts << tr("%1 unreadable").arg(failed);
    parts << tr("%1 seen").arg(marked[ReviewStatus::Seen]) << tr("%1 flagged").arg(marked[ReviewStatus::Flagged]);
    counts_->setText(parts.join(" · "));
    counts_->setToolTip(plainToolTip(toQString(model_.folder())));
}

void WorklistView::showDetails() {
    const int row = chosenRow();
    const bool chosen = row >= 0 && row < model_.rowCount();
    const QString text =
        chosen ? WorklistText::details(model_.at(row), model_.findings().value_or(MemoryFindings())) : QString();
    details_->setText(text);
    details_->setToolTip(chosen ? plainToolTip(text) : QString());
}

void WorklistView::keyPressEvent(QKeyEvent* event) {
    const QList<int> keys{Qt::Key_Escape, Qt::Key_Down, Qt::Key_Return, Qt::Key_Enter};
    keys.contains(event->key()) ? table_->setFocus() : QWidget::keyPressEvent(event);
}

}  // namespace p2evq
