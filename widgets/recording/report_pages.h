#pragma once

#include <QBuffer>
#include <QCoreApplication>
#include <QPainter>
#include <QPdfWriter>

#include "widgets/common/theme.h"

namespace p2evq {

/// Landscape A4 pages that fill from the top, each with the same footer. All text is plain. Lengths are 1/96 inch, as
/// on an ordinary screen.
class ReportPages {
    Q_DECLARE_TR_FUNCTIONS(ReportPages)

public:
    static constexpr double unitsPerMillimetre = 96 / 25.4;

    ReportPages(const QString& title, QString footer, const QFont& font);

    QPainter& painter() { return painter_; }
    double width() const { return body_.width(); }
    double heightLeft() const { return body_.height() - y_; }

    /// Starts a new page unless this much fits on the current one.
    void keepTogether(double height);
    /// The next free area of the full width.
    QRectF take(double height);
    void heading(const QString& text, double scale = 1.15);
    /// Wrapped, and continued on the next page where needed. A `label` stands to its left.
    void paragraph(const QString& text, const QString& label = {}, const QColor& color = lightTheme().text);

    /// Ends the document.
    QByteArray finish();

private:
    void beginPage();

    QBuffer bytes_;
    QPdfWriter pdf_;
    QPainter painter_;
    QString footer_;
    QFont font_;
    QRectF body_;
    double y_ = 0;
    int page_ = 0;
};

}  // namespace p2evq
