#include "widgets/common/path_field.h"

#include <QBoxLayout>
#include <QDir>
#include <QLineEdit>
#include <QPushButton>

#include "widgets/common/dialogs.h"
#include "widgets/common/text.h"

namespace p2evq {

PathField::PathField(Mode mode, const QString& title, const QString& filter, QWidget* parent)
    : QWidget(parent), edit_(new QLineEdit) {
    auto* browse = new QPushButton(tr("Browse…"));
    browse->setAutoDefault(false);
    browse->setAccessibleDescription(title);
    edit_->setAccessibleName(title);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(edit_, 1);
    row->addWidget(browse);
    setFocusProxy(edit_);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);

    connect(edit_, &QLineEdit::textChanged, this, &PathField::changed);
    connect(browse, &QPushButton::clicked, this, [this, mode, title, filter] {
        const auto chosen = mode == Mode::Folder     ? askFolder(this, title)
                            : mode == Mode::OpenFile ? askOpenPath(this, title, filter)
                                                     : askSavePath(this, title, filter, toQString(path()), false);
        if (!chosen.empty()) setPath(chosen);
    });
}

std::filesystem::path PathField::path() const {
    const QString text = edit_->text().trimmed();
    return toPath(text.startsWith("~/") ? QDir::homePath() + text.mid(1) : text);
}

void PathField::setPath(const std::filesystem::path& path) {
    edit_->setText(toQString(path));
}

void PathField::setPlaceholder(const QString& text) {
    edit_->setPlaceholderText(text);
}

}  // namespace p2evq
