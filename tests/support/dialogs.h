#pragma once

#include <QtWidgets>
#include <filesystem>
#include <functional>

namespace p2evq::test {

/// The button under `parent` with this text, not counting "&" and "…". Null if there is none.
inline QAbstractButton* buttonNamed(const QWidget& parent, const QString& text) {
    for (QAbstractButton* button : parent.findChildren<QAbstractButton*>()) {
        if (button->text().remove('&').remove("…") == text) return button;
    }
    return nullptr;
}

/// The widget under `parent` with this accessible name. Null if there is none.
template <class Widget = QWidget>
Widget* widgetNamed(const QWidget& parent, const QString& name) {
    for (Widget* widget : parent.findChildren<Widget*>()) {
        if (widget->accessibleName() == name) return widget;
    }
    return nullptr;
}

/// While it lives, it answers the next modal dialog of a type, once. Make it before the action that blocks.
template <class Dialog>
class WhenShown {
public:
    explicit WhenShown(std::function<void(Dialog&)> answer) {
        QObject::connect(&timer_, &QTimer::timeout, &timer_, [this, answer = std::move(answer)] {
            auto* dialog = dynamic_cast<Dialog*>(QApplication::activeModalWidget());
            if (dialog == nullptr) return;
            timer_.stop();
            answer(*dialog);
        });
        timer_.start(5);
    }
    bool happened() const { return !timer_.isActive(); }

private:
    QTimer timer_;
};

/// Presses a button of the next message box, and keeps the box's text.
class AnswerMessage : public WhenShown<QMessageBox> {
public:
    explicit AnswerMessage(const QString& button)
        : WhenShown([this, button](QMessageBox& box) {
              text = box.text();
              QAbstractButton* found = buttonNamed(box, button);
              if (found == nullptr) qFatal("The message box has no button named %s.", qPrintable(button));
              found->click();
          }) {}

    QString text;
};

/// Types a path into the next file dialog and accepts it.
class AnswerFileDialog : public WhenShown<QFileDialog> {
public:
    explicit AnswerFileDialog(const std::filesystem::path& path)
        : WhenShown([path](QFileDialog& dialog) {
              dialog.findChild<QLineEdit*>("fileNameEdit")->setText(QString::fromStdU16String(path.u16string()));
              static_cast<QDialog&>(dialog).accept();
          }) {}
};

}  // namespace p2evq::test
