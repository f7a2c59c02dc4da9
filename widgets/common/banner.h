#pragma once

#include <QWidget>

class QLabel;

namespace p2evq {

/// A tinted line of plain text across a view or dialog. It is hidden while it has no text.
class Banner : public QWidget {
    Q_OBJECT

public:
    enum class Kind { Note, Warning, Error, Personal };

    explicit Banner(Kind kind, QWidget* parent = nullptr);

    void setText(const QString& text);
    QString text() const;
    /// Adds a button that clears it.
    void makeDismissible();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Kind kind_;
    QLabel* label_;
};

}  // namespace p2evq
