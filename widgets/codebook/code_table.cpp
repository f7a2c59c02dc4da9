#include "widgets/codebook/code_table.h"

#include <QtWidgets>

#include "widgets/codebook/plain_cell_delegate.h"
#include "widgets/common/banner.h"
#include "widgets/common/table_view.h"
#include "widgets/common/text.h"
#include "widgets/patches/patch_painter.h"

namespace p2evq {
namespace {

/// The least width of a column, in digits.
int columnDigits(int column) {
    if (column == CodeTableModel::FlagsColumn) return 14;
    if (column == CodeTableModel::VerdictColumn) return 9;
    if (CodeTableModel::findingOf(column)) return 9;
    return column <= CodeTableModel::EcgColumn ? 7 : 5;
}

/// Draws the token on its colour, and the two small waveforms.
class CodeCellDelegate : public PlainCellDelegate {
public:
    explicit CodeCellDelegate(CodeFilter& filter) : PlainCellDelegate(&filter), filter_(filter) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        if (index.column() > CodeTableModel::EcgColumn) return PlainCellDelegate::paint(painter, option, index);
        const bool highlighted = paintSelection(*painter, option);
        const CodebookState& state = filter_.codes().state();
        const Token token = filter_.tokenAt(index);
        const QRectF cell = QRectF(option.rect).adjusted(4, 2, -4, -2);
        if (index.column() == CodeTableModel::TokenColumn) {
            painter->fillRect(cell, state.colors()(token));
            paintText(*painter, option, QString::number(token), true, Qt::black);
            return;
        }
        const bool ppg = index.column() == CodeTableModel::PpgColumn;
        if (!ppg && state.statistics().codes[token].patches == 0) return;
        const Vector wave = (ppg ? state.statistics().prototypes : state.statistics().meanEcg).row(token);
        const QColor color = highlighted ? option.palette.highlightedText().color()
                             : ppg       ? theme().ppg
                                         : theme().pseudoEcg;
        LinearMap y = LinearMap::vertical({wave.minCoeff(), wave.maxCoeff()}, cell, 0.03);
        // One hairline is too faint on a dense screen, and several are still faster than one wide pen.
        const int lines = qRound(painter->device()->devicePixelRatio());
        for (int line = 0; line < lines; ++line, y.offset += 1.0 / lines)
            strokeSamples(*painter, spanOf(wave), patchAxis(cell), y, color, 0);
    }

private:
    const CodeFilter& filter_;
};

}  // namespace

CodeTable::CodeTable(const CodebookState& state, QWidget* parent)
    : QWidget(parent),
      state_(state),
      filter_(new CodeFilter(*new CodeTableModel(state, this), this)),
      query_(new QLineEdit),
      group_(new QComboBox),
      sortColumn_(new QComboBox),
      descending_(new QToolButton),
      count_(plainLabel()),
      problem_(new Banner(Banner::Kind::Warning)),
      table_(new TableView) {
    buildControls();
    buildTable();
    setFocusProxy(table_);

    connect(&state.selection(), &Selection::tokenChanged, this, &CodeTable::showSelectedToken);
    // This also runs when the current row leaves the filter. After a verdict that moves on to the next code, but a
    // hidden table must not take the selection from another view.
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this](const QItemSelection& rows) {
        if (rows.isEmpty() || !isVisible()) return;
        state_.selection().selectToken(filter_->tokenAt(rows.first().topLeft()));
    });
    connect(filter_, &CodeFilter::modelReset, this, &CodeTable::showCount);
    connect(filter_, &CodeFilter::rowsInserted, this, &CodeTable::showCount);
    connect(filter_, &CodeFilter::rowsRemoved, this, &CodeTable::showCount);
    for (const auto change :
         {&CodebookState::codesChanged, &CodebookState::auditChanged, &CodebookState::analysisChanged}) {
        connect(&state, change, this, [this] {
            if (isVisible() && !state_.token()) ensureCurrentRow();
            showSelectedToken();
        });
    }
}

void CodeTable::buildControls() {
    query_->setPlaceholderText(tr("Filter, such as: subjects < 3 coherence > 0.8"));
    query_->setClearButtonEnabled(true);
    query_->installEventFilter(this);
    describeWidget(query_, tr("Filter"),
                   tr("Type a token, a word of a flag, note or subject, or comparisons of token, patches, subjects, "
                      "share, coherence, kept, rate, error, beats, irregular, ectopic, hidden and wide. A code must "
                      "meet all of them."));
    for (const CodeFilter::Group& group : filter_->groups()) group_->addItem(group.title);
    group_->setMaxVisibleItems(group_->count());
    describeWidget(group_, tr("Show"), tr("Show only the codes with a flag, finding or verdict"));
    for (int column = 0; column < CodeTableModel::ColumnCount; ++column)
        sortColumn_->addItem(CodeTableModel::title(column));
    sortColumn_->setMaxVisibleItems(sortColumn_->count());
    describeWidget(sortColumn_, tr("Sort by"),
                   tr("The column that orders the codes. A click on its header does the same."));
    descending_->setText(tr("Largest first"));
    descending_->setCheckable(true);
    describeWidget(descending_, descending_->text(), tr("Reverse the order"));

    auto* sortLabel = new QLabel(tr("&Sort by"));
    sortLabel->setBuddy(sortColumn_);
    auto* row = new QHBoxLayout;
    row->addWidget(query_, 1);
    for (QWidget* widget : std::initializer_list<QWidget*>{group_, sortLabel, sortColumn_, descending_, count_})
        row->addWidget(widget);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addLayout(row);
    column->addWidget(problem_);
    column->addWidget(table_, 1);

    const auto sort = [this] {
        table_->sortByColumn(sortColumn_->currentIndex(),
                             descending_->isChecked() ? Qt::DescendingOrder : Qt::AscendingOrder);
    };
    connect(sortColumn_, &QComboBox::activated, this, sort);
    connect(descending_, &QToolButton::clicked, this, sort);
    connect(query_, &QLineEdit::textChanged, this, &CodeTable::applyFilter);
    connect(group_, &QComboBox::currentIndexChanged, this, [this] {
        applyFilter();
        ensureCurrentRow();
    });
}

void CodeTable::buildTable() {
    table_->setAccessibleName(tr("Codes"));
    table_->setExportName("codes");
    table_->setModel(filter_);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 9);
    table_->setItemDelegate(new CodeCellDelegate(*filter_));
    const int digit = fontMetrics().horizontalAdvance('0');
    for (int column = 0; column < CodeTableModel::ColumnCount; ++column) {
        const int titleWidth = fontMetrics().horizontalAdvance(CodeTableModel::title(column)) + 2 * digit;
        table_->setColumnWidth(column, std::max(columnDigits(column) * digit, titleWidth));
    }
    // What an audit needs most fits on a laptop's screen.
    table_->placeColumns(CodeTableModel::TopShareColumn, {CodeTableModel::CoherenceColumn, CodeTableModel::BeatsColumn,
                                                          CodeTableModel::FlagsColumn, CodeTableModel::VerdictColumn});
    for (const Finding finding : allFindings) {
        const int column = CodeTableModel::FirstFindingColumn + int{finding};
        table_->placeColumns(CodeTableModel::TopShareColumn + int{finding}, {column});
        connect(filter_, &CodeFilter::modelReset, this,
                [this, column] { table_->setColumnHidden(column, !state_.findings().measured); });
    }
    table_->sortByColumn(CodeTableModel::TokenColumn, Qt::AscendingOrder);
    table_->setSortingEnabled(true);
    // A table's own Home and End stay within the row.
    table_->addAction(tr("First code"), Qt::Key_Home, this, [this] { table_->selectRow(0); });
    table_->addAction(tr("Last code"), Qt::Key_End, this, [this] { table_->selectRow(filter_->rowCount() - 1); });
    for (QAction* action : table_->actions()) action->setShortcutContext(Qt::WidgetShortcut);
    connect(table_->horizontalHeader(), &QHeaderView::sortIndicatorChanged, this,
            [this](int column, Qt::SortOrder order) {
                sortColumn_->setCurrentIndex(column);
                descending_->setChecked(order == Qt::DescendingOrder);
                table_->scrollToTop();
            });
}

void CodeTable::focusFilter() {
    query_->setFocus();
    query_->selectAll();
}

void CodeTable::ensureCurrentRow() {
    if (filter_->rowCount() == 0 || (state_.token() && filter_->indexOf(*state_.token()).isValid())) return;
    state_.selection().selectToken(filter_->tokenAt(filter_->index(0, 0)));
}

bool CodeTable::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::KeyPress) return QWidget::eventFilter(watched, event);
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (key == Qt::Key_Escape) {
        query_->clear();
    } else if (key != Qt::Key_Return && key != Qt::Key_Enter && key != Qt::Key_Down) {
        return false;
    }
    ensureCurrentRow();
    table_->setFocus();
    return true;
}

void CodeTable::showEvent(QShowEvent* /*event*/) {
    if (!state_.token()) ensureCurrentRow();
    showSelectedToken();
    table_->scrollTo(table_->currentIndex());
}

void CodeTable::applyFilter() {
    table_->selectionModel()->clear();  // Or a row that leaves would pass the selection on to the next.
    problem_->setText(filter_->setFilter(filter_->groups().at(group_->currentIndex()).contains, query_->text()));
    showSelectedToken();
    table_->scrollTo(table_->currentIndex());
}

void CodeTable::showSelectedToken() {
    const QModelIndex index = state_.token() ? filter_->indexOf(*state_.token()) : QModelIndex();
    if (!index.isValid()) {
        table_->selectionModel()->clear();
    } else if (!table_->selectionModel()->isSelected(index)) {
        table_->selectionModel()->setCurrentIndex(index,
                                                  QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    }
}

void CodeTable::showCount() {
    count_->setText(tr("%1 of %2").arg(filter_->rowCount()).arg(state_.codeCount()));
}

}  // namespace p2evq
