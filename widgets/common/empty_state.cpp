#include "widgets/common/empty_state.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

#include "widgets/common/text.h"

namespace p2evq {

EmptyState::EmptyState(const QString& title, const QString& explanation, QWidget* parent)
    : QWidget(parent), title_(plainLabel(title)), explanation_(hintLabel(explanation)), buttons_(new QHBoxLayout) {
    QFont large = font();
    large.setPointSizeF(large.pointSizeF() * 1.3);
    title_->setFont(large);
    title_->setWordWrap(true);
    title_->setAlignment(Qt::AlignCenter);
    explanation_->setAlignment(Qt::AlignCenter);
    buttons_->addStretch();
    buttons_->addStretch();

    auto* column = new QVBoxLayout(this);
    column->addStretch();
    column->addWidget(title_);
    column->addWidget(explanation_);
    column->addLayout(buttons_);
    column->addStretch();
}

void EmptyState::setText(const QString& title, const QString& explanation) {
    title_->setText(title);
    explanation_->setText(explanation);
}

QPushButton* EmptyState::addButton(const QString& text, const std::function<void()>& action) {
    auto* button = new QPushButton(text);
    connect(button, &QPushButton::clicked, this, action);
    buttons_->insertWidget(buttons_->count() - 1, button);
    return button;
}

}  // namespace p2evq
