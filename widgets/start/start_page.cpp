#include "widgets/start/start_page.h"

#include <QtWidgets>

#include "widgets/common/text.h"

namespace p2evq {
namespace {

/// A command link is drawn as bare text until the mouse is over it, which nobody takes for a button.
class StartChoiceButton : public QCommandLinkButton {
public:
    using QCommandLinkButton::QCommandLinkButton;

protected:
    void paintEvent(QPaintEvent* event) override {
        QCommandLinkButton::paintEvent(event);
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(hasFocus() ? QPen(palette().highlight(), 2) : QPen(palette().placeholderText(), 0.6));
        painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 3, 3);
    }
};

}  // namespace

StartPage::StartPage(const QString& notice, QWidget* parent)
    : QWidget(parent), column_(new QVBoxLayout), recent_(new QListWidget) {
    auto* title = plainLabel("P2E-VQ Explorer");
    QFont large = font();
    large.setPointSizeF(large.pointSizeF() * 2);
    title->setFont(large);
    auto* summary = plainLabel(
        tr("Each pulse of a PPG gets a token: the number of the most similar pulse shape, or code, in a model. The "
           "token retrieves candidates: real ECG beats of other people who had such a pulse. Their mean is the "
           "pseudo-ECG."));
    summary->setWordWrap(true);

    auto* recentTitle = new QLabel(tr("&Recent files"));
    recentTitle->setBuddy(recent_);
    recent_->setAccessibleName(tr("Recent files"));
    recent_->setTextElideMode(Qt::ElideMiddle);
    recent_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    recent_->setSpacing(2);
    connect(recent_, &QListWidget::itemActivated, this,
            [this](const QListWidgetItem* item) { emit recentFileChosen(item->data(Qt::UserRole).toString()); });

    auto* content = new QWidget;
    content->setMaximumWidth(1040);
    auto* grid = new QGridLayout(content);
    grid->setHorizontalSpacing(32);
    grid->addWidget(title, 0, 0, 1, 2);
    grid->addWidget(summary, 1, 0, 1, 2);
    grid->addWidget(hintLabel(notice), 2, 0, 1, 2);
    grid->setRowMinimumHeight(3, 8);
    grid->addLayout(column_, 4, 0, 2, 1);
    grid->addWidget(recentTitle, 4, 1);
    grid->addWidget(recent_, 5, 1);
    grid->setColumnStretch(0, 3);
    grid->setColumnStretch(1, 2);

    auto* centred = new QWidget;
    auto* margins = new QGridLayout(centred);
    margins->addWidget(content, 1, 1);
    for (const int side : {0, 2}) {
        margins->setRowStretch(side, 1 + side / 2);
        margins->setColumnStretch(side, 1);
    }
    margins->setColumnStretch(1, 100);
    auto* scroll = new QScrollArea;
    scroll->setWidget(centred);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->addWidget(scroll);
}

void StartPage::addChoice(const QString& title, const QString& explanation, const std::function<void()>& run) {
    auto* button = new StartChoiceButton(title, explanation);
    button->setIcon({});
    button->setMaximumHeight(4 * fontMetrics().height());
    button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    connect(button, &QPushButton::clicked, this, run);
    if (column_->count() == 0) setFocusProxy(button);
    column_->addWidget(button);
    setTabOrder(button, recent_);
}

void StartPage::setRecentFiles(const QStringList& paths) {
    recent_->clear();
    for (const QString& path : paths) {
        const QFileInfo file(path);
        auto* item = new QListWidgetItem(file.fileName() + '\n' + QDir::toNativeSeparators(file.path()), recent_);
        item->setData(Qt::UserRole, path);
        item->setToolTip(plainToolTip(path));
    }
    if (paths.isEmpty()) {
        (new QListWidgetItem(tr("Files that you open appear here."), recent_))->setFlags(Qt::NoItemFlags);
    }
}

}  // namespace p2evq
