#include "app/gui/study/study_page.h"

#include <QtWidgets>

#include "widgets/common/banner.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/empty_state.h"
#include "widgets/common/text.h"
#include "widgets/study/worklist_view.h"

namespace p2evq {

StudyPage::StudyPage(Workspace& workspace, StudySession& session)
    : workspace_(workspace), session_(session), view_(new WorklistView(session.worklist())) {
    auto* empty = new EmptyState(tr("No study is open"),
                                 tr("Open or drop a folder of recordings to sort them and work through them."));
    QPushButton* button = empty->addButton(tr("Open folder…"), [this] { askForFolder(); });
    auto* pages = new QStackedWidget;
    pages->addWidget(empty);
    pages->addWidget(view_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    addBanners();
    column->addWidget(pages, 1);

    setFocusProxy(button);
    connect(&session, &StudySession::studyChanged, this, [this, pages, button] {
        pages->setCurrentIndex(session_.isOpen() ? 1 : 0);
        setFocusProxy(session_.isOpen() ? static_cast<QWidget*>(view_) : button);
        if (isVisible()) setFocus();
    });
}

void StudyPage::addBanners() {
    auto* problem = new Banner(Banner::Kind::Warning);
    auto* elsewhere = new Banner(Banner::Kind::Note);
    problem->setObjectName("reviewProblem");
    elsewhere->setObjectName("reviewElsewhere");
    elsewhere->makeDismissible();
    layout()->addWidget(problem);
    layout()->addWidget(elsewhere);
    const auto addButton = [&](const QString& text, const std::function<void()>& run) {
        auto* button = new QPushButton(text);
        problem->layout()->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, run] {
            workspace_.showError({});
            workspace_.attempt(run);
            setFocus();
        });
    };
    addButton(tr("&Read the review again"), [this] { session_.readReview(); });
    addButton(tr("Set the review &aside"), [this] {
        workspace_.showStatus(tr("The old review is kept as %1.").arg(toQString(session_.setReviewAside())));
    });
    connect(&session_, &StudySession::problemChanged, this, [this, problem] { problem->setText(session_.problem()); });
    connect(&session_, &StudySession::studyChanged, this, [this, elsewhere] {
        const std::filesystem::path spare = session_.spareReviewPath();
        elsewhere->setText(
            spare.empty() ? QString()
                          : tr("This folder is or was read-only, so its review is kept in %1.").arg(toQString(spare)));
    });
}

void StudyPage::askForFolder() {
    const std::filesystem::path folder = askFolder(workspace_.dialogParent(), tr("Open a folder of recordings"));
    if (!folder.empty()) workspace_.openFile(folder);
}

void StudyPage::hideEvent(QHideEvent* event) {
    if (!event->spontaneous()) emit visibilityChanged();
}

}  // namespace p2evq
