#include "app/gui/codebook/codebook_page.h"

#include <QtWidgets>

#include "widgets/codebook/code_detail.h"
#include "widgets/codebook/codebook_view.h"
#include "widgets/common/banner.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/empty_state.h"
#include "widgets/common/text.h"

namespace p2evq {

CodebookPage::CodebookPage(Workspace& workspace, CodebookState& state, AuditSession& session)
    : workspace_(workspace),
      state_(state),
      session_(session),
      pages_(new QStackedWidget),
      waiting_(new EmptyState({}, {})),
      view_(new CodebookView(state)),
      openButton_(waiting_->addButton(tr("Open model…"), [this] { workspace_.askToOpenModel(); })),
      cancelButton_(waiting_->addButton(tr("Cancel"), [this] { workspace_.jobs().drop(Topic::CodeStatistics); })),
      measureButton_(waiting_->addButton(tr("Measure the codes"), [this] { measure(); })) {
    pages_->addWidget(waiting_);
    pages_->addWidget(view_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    addAuditBanner();
    column->addWidget(pages_, 1);

    connect(&workspace.jobs(), &JobQueue::changed, this, [this](const JobStatus& status) {
        if (status.topic != Topic::CodeStatistics || !workspace_.document().model() || state_.model()) return;
        if (status.state == JobState::Running) {
            showWaiting(tr("Measuring the codes"), tr("%1% of the memory is read.").arg(qRound(100 * status.fraction)),
                        cancelButton_);
        } else if (status.ended() && status.state != JobState::Done && !workspace_.jobs().isActive(*status.topic)) {
            showWaiting(tr("The codes are not measured"), tr("The table needs one pass over the model's memory."),
                        measureButton_);
        }
    });
    connect(&detail(), &CodeDetail::requested, this, &CodebookPage::inspect);
    followModel();
}

CodeDetail& CodebookPage::detail() const {
    return view_->detail();
}

void CodebookPage::addAuditBanner() {
    auto* banner = new Banner(Banner::Kind::Warning);
    banner->setObjectName("auditProblem");
    layout()->addWidget(banner);
    const auto addButton = [&](const QString& text, const QString& help, const std::function<void()>& run) {
        auto* button = new QPushButton(text);
        button->setToolTip(plainToolTip(help));
        banner->layout()->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, run] {
            tryOrExplain(this, run);
            setFocus();
        });
    };
    addButton(tr("&Read again"), tr("Read the audit file again, after repairing it"), [this] { session_.reload(); });
    addButton(tr("Set &aside"), tr("Keep the file under another name, and start a new audit"),
              [this] { workspace_.showStatus(tr("The old audit is now %1.").arg(toQString(session_.setAside()))); });
    connect(&session_, &AuditSession::problemChanged, banner, [this, banner] { banner->setText(session_.problem()); });
}

void CodebookPage::followModel() {
    for (const Topic topic : {Topic::CodeStatistics, Topic::CodeDetail}) workspace_.jobs().drop(topic);
    state_.setCodes(nullptr, nullptr, {});
    due_ = workspace_.document().model() != nullptr;
    showWaiting(tr("No model is open"),
                tr("Open or train a model to look through its codes and the ECG beats behind them."), openButton_);
    if (due_ && isVisible()) measure();
}

void CodebookPage::showEvent(QShowEvent* /*event*/) {
    if (due_) measure();
}

void CodebookPage::measure() {
    due_ = false;
    showWaiting(tr("Measuring the codes"), {}, cancelButton_);
    const ModelPtr model = workspace_.document().model();
    workspace_.jobs().supersede(
        Topic::CodeStatistics, tr("Measuring the codes"), this,
        [model](Progress& progress) {
            return std::make_shared<const CodebookStatistics>(
                computeStatistics(model->memory(), model->codebook(), progress));
        },
        [this, model](std::shared_ptr<const CodebookStatistics> statistics) {
            state_.setCodes(model, std::move(statistics), workspace_.document().tokenColors());
            state_.setAnalysis(workspace_.document().analysis());
            setPage(view_, view_);
        });
}

void CodebookPage::inspect(const CodeRequest& request) {
    workspace_.jobs().supersede(
        Topic::CodeDetail, tr("Retrieving candidates"), this, [request](Progress&) { return inspectCode(request); },
        [this](CodeInspection code) { detail().showCode(std::move(code)); },
        [this](const std::exception_ptr& failure) { detail().showFailure(failureText(failure)); });
}

void CodebookPage::showWaiting(const QString& title, const QString& explanation, QPushButton* button) {
    waiting_->setText(title, explanation);
    button->show();
    setPage(waiting_, button);
    for (QPushButton* other : {openButton_, cancelButton_, measureButton_}) other->setVisible(other == button);
}

void CodebookPage::setPage(QWidget* page, QWidget* focus) {
    if (focusProxy() == focus) return;
    const bool hadFocus = isAncestorOf(window()->focusWidget());
    pages_->setCurrentWidget(page);
    setFocusProxy(focus);
    if (hadFocus && isVisible()) focus->setFocus();
}

}  // namespace p2evq
