#include "widgets/common/dialogs.h"

#include <QFileDialog>
#include <QGuiApplication>
#include <QInputDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

#include <QLabel>
#include "core/base/files.h"
#include "widgets/common/text.h"

namespace p2evq {
namespace {

constexpr const char* lastFolderKey = "files/last_folder";

QString lastDialogFolder() {
    return QSettings().value(lastFolderKey).toString();
}

std::filesystem::path runFileDialog(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty()) return {};
    const QString path = dialog.selectedFiles().constFirst();
    QSettings().setValue(lastFolderKey, QFileInfo(path).absolutePath());
    return toPath(path);
}

}  // namespace

std::filesystem::path askOpenPath(QWidget* parent, const QString& title, const QString& filter) {
    QFileDialog dialog(parent, title, lastDialogFolder(), filter);
    dialog.setFileMode(QFileDialog::ExistingFile);
    return runFileDialog(dialog);
}

std::vector<std::filesystem::path> askOpenPaths(QWidget* parent, const QString& title, const QString& filter) {
    QFileDialog dialog(parent, title, lastDialogFolder(), filter);
    dialog.setFileMode(QFileDialog::ExistingFiles);
    std::vector<std::filesystem::path> paths;
    if (runFileDialog(dialog).empty()) return paths;
    for (const QString& path : dialog.selectedFiles()) paths.push_back(toPath(path));
    return paths;
}

std::filesystem::path askFolder(QWidget* parent, const QString& title) {
    QFileDialog dialog(parent, title, lastDialogFolder());
    dialog.setFileMode(QFileDialog::Directory);
    return runFileDialog(dialog);
}

std::filesystem::path askSavePath(QWidget* parent, const QString& title, const QString& filter,
                                  const QString& suggestion, bool confirmOverwrite) {
    QFileDialog dialog(parent, title, lastDialogFolder(), filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setOption(QFileDialog::DontConfirmOverwrite, !confirmOverwrite);
    const auto followFilter = [&dialog](const QString& chosen) {
        dialog.setDefaultSuffix(chosen.section("*.", 1, 1).section(')', 0, 0).trimmed());
    };
    followFilter(filter);
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, followFilter);
    dialog.selectFile(suggestion);
    std::filesystem::path path = runFileDialog(dialog);
    for (const QWidget* above = parent; above != nullptr && confirmOverwrite && !path.empty();
         above = above->parentWidget()) {
        const auto* user = dynamic_cast<const FileUser*>(above);
        if (user != nullptr && !tryOrExplain(parent, [&] { requireSafeOutputs({path}, {user->filesInUse()}); }))
            path.clear();
    }
    return path;
}

std::optional<QString> askForLine(QWidget* parent, const QString& title, const QString& label, const QString& text) {
    QInputDialog dialog(parent);
    dialog.setWindowTitle(title);
    dialog.setLabelText(label);
    for (QLabel* prompt : dialog.findChildren<QLabel*>()) {
        prompt->setTextFormat(Qt::PlainText);
        prompt->setWordWrap(true);
    }
    dialog.setTextValue(text);
    dialog.resize(64 * dialog.fontMetrics().horizontalAdvance('0'), dialog.sizeHint().height());
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.textValue().trimmed()) : std::nullopt;
}

bool confirm(QWidget* parent, const QString& question, const QString& action) {
    QMessageBox box(QMessageBox::Question, QGuiApplication::applicationDisplayName(), question, QMessageBox::Cancel,
                    parent);
    box.setTextFormat(Qt::PlainText);
    const QAbstractButton* proceed = box.addButton(action, QMessageBox::AcceptRole);
    box.setDefaultButton(QMessageBox::Cancel);
    box.exec();
    return box.clickedButton() == proceed;
}

void offer(QWidget* parent, const QString& question,
           const std::vector<std::pair<QString, std::function<void()>>>& choices, const QString& dismiss) {
    auto* box = new QMessageBox(QMessageBox::Question, QGuiApplication::applicationDisplayName(), question, {}, parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    for (const auto& [text, action] : choices) {
        QObject::connect(box->addButton(text, QMessageBox::AcceptRole), &QPushButton::clicked, parent, action);
    }
    box->setDefaultButton(box->addButton(dismiss, QMessageBox::RejectRole));
    box->open();
}

bool tryOrExplain(QWidget* parent, const std::function<void()>& action) {
    try {
        action();
        return true;
    } catch (const std::exception&) {
        auto* box = new QMessageBox(QMessageBox::Warning, QGuiApplication::applicationDisplayName(),
                                    failureText(std::current_exception()), QMessageBox::Ok, parent);
        box->setTextFormat(Qt::PlainText);
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->open();
        return false;
    }
}

}  // namespace p2evq
