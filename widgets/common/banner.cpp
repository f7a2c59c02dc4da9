#include "widgets/common/banner.h"

#include <QAccessible>
#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QToolButton>

#include "widgets/common/text.h"
#include "widgets/common/theme.h"

namespace p2evq {

Banner::Banner(Kind kind, QWidget* parent) : QWidget(parent), kind_(kind), label_(plainLabel()) {
    label_->setWordWrap(true);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(12, 4, 6, 4);
    row->addWidget(label_, 1);
    hide();
}

void Banner::setText(const QString& text) {
    label_->setText(text);
    setAccessibleName(text);
    setVisible(!text.isEmpty());
    if (kind_ == Kind::Error && !text.isEmpty()) {
        QAccessibleEvent alert(this, QAccessible::Alert);
        QAccessible::updateAccessibility(&alert);
    }
}

QString Banner::text() const {
    return label_->text();
}

void Banner::makeDismissible() {
    auto* button = new QToolButton;
    button->setText(tr("Dismiss"));
    connect(button, &QToolButton::clicked, this, [this] { setText({}); });
    layout()->addWidget(button);
}

void Banner::paintEvent(QPaintEvent* /*event*/) {
    const Theme& colors = theme();
    const QColor accent =
        std::array{colors.ppg, colors.warning, colors.bad, colors.personal}.at(static_cast<int>(kind_));
    QPainter painter(this);
    painter.fillRect(rect(), blend(accent, colors.background, 0.16));
    painter.fillRect(0, 0, 4, height(), accent);
}

}  // namespace p2evq
