#include "widgets/codebook/codebook_view.h"

#include <QtWidgets>

#include "widgets/codebook/code_detail.h"
#include "widgets/codebook/code_table.h"
#include "widgets/codebook/codebook_overview.h"
#include "widgets/codebook/verdict_bar.h"
#include "widgets/common/table_view.h"

namespace p2evq {

CodebookView::CodebookView(const CodebookState& state, QWidget* parent) : QWidget(parent) {
    auto* codes = new CodeTable(state);
    auto* overview = new CodebookOverview(codes->filter());
    detail_ = new CodeDetail(state);
    auto* top = new QSplitter;
    top->addWidget(codes);
    top->addWidget(overview);
    top->setSizes({10000, 3500});
    auto* rows = new QSplitter(Qt::Vertical);
    rows->addWidget(top);
    rows->addWidget(detail_);
    rows->setSizes({5300, 4700});
    for (QSplitter* splitter : {top, rows}) splitter->setChildrenCollapsible(false);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(6, 6, 6, 2);
    column->addWidget(rows);
    setFocusProxy(codes);

    addActions(detail_->actions());
    const auto key = [this](const QString& effect, const QKeySequence& keys, const std::function<void()>& run) {
        addAction(effect, keys, this, run)->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    };
    key(tr("Filter the codes"), QKeySequence::Find, [codes] { codes->focusFilter(); });
    key(tr("Map, summary, findings or training curves"), Qt::Key_M, [overview] {
        const int next = overview->currentIndex() + 1;
        overview->setCurrentIndex(overview->isTabEnabled(next) ? next : 0);
    });

    connect(codes->table(), &TableView::activated, detail_, &CodeDetail::focusCandidates);
    connect(codes->table(), &TableView::aboutToShowMenu, this,
            [this](QMenu* menu) { menu->addActions(detail_->verdictBar()->actions()); });
}

void CodebookView::keyPressEvent(QKeyEvent* event) {
    event->key() == Qt::Key_Escape ? setFocus() : QWidget::keyPressEvent(event);
}

}  // namespace p2evq
