#include "widgets/recording/report_pages.h"

#include <QTextLayout>

#include "core/base/version.h"
#include "widgets/common/drawing.h"

namespace p2evq {
namespace {

constexpr double reportPageNumberWidth = 70;
constexpr double reportLabelWidth = 130;

}  // namespace

ReportPages::ReportPages(const QString& title, QString footer, const QFont& font)
    : pdf_(&bytes_), footer_(std::move(footer)), font_(font) {
    bytes_.open(QIODevice::WriteOnly);
    pdf_.setTitle(title);
    pdf_.setCreator(QString("P2E-VQ Explorer %1").arg(productVersion()));
    pdf_.setResolution(96);
    pdf_.setPageLayout(
        {QPageSize(QPageSize::A4), QPageLayout::Landscape, QMarginsF(11, 11, 11, 9), QPageLayout::Millimeter});
    font_.setPointSizeF(9);
    font_.setHintingPreference(QFont::PreferNoHinting);
    painter_.begin(&pdf_);
    // The footer is never shortened.
    const QRectF footerText =
        QFontMetricsF(labelFont(font_, true), &pdf_)
            .boundingRect({0, 0, pdf_.width() - reportPageNumberWidth, 0}, Qt::TextWordWrap, footer_);
    body_ = QRectF(0, 0, pdf_.width(), pdf_.height() - footerText.height() - 12);
    beginPage();
}

void ReportPages::beginPage() {
    if (page_++ > 0) pdf_.newPage();
    y_ = 0;
    painter_.setFont(labelFont(font_, true));
    const QRectF line(0, body_.bottom() + 4, width(), pdf_.height() - body_.bottom() - 4);
    painter_.fillRect(QRectF(line.topLeft(), QSizeF(width(), 0.6)), lightTheme().mutedText);
    painter_.setPen(lightTheme().text);
    painter_.drawText(line.adjusted(0, 4, -reportPageNumberWidth, 0), Qt::TextWordWrap | Qt::TextDontClip, footer_);
    painter_.setFont(font_);
    drawLabel(painter_, line, Qt::AlignRight, tr("Page %1").arg(page_), lightTheme().mutedText);
}

void ReportPages::keepTogether(double height) {
    if (y_ > 0 && y_ + height > body_.height()) beginPage();
}

QRectF ReportPages::take(double height) {
    keepTogether(height);
    y_ += height;
    return {0, y_ - height, width(), height};
}

void ReportPages::heading(const QString& text, double scale) {
    QFont large = font_;
    large.setPointSizeF(font_.pointSizeF() * scale);
    large.setBold(true);
    const QRectF line = take(QFontMetricsF(large, &pdf_).height() + 8);
    painter_.setFont(large);
    drawLabel(painter_, line, Qt::AlignLeft, text, lightTheme().text);
    painter_.setFont(font_);
}

void ReportPages::paragraph(const QString& text, const QString& label, const QColor& color) {
    if (text.isEmpty()) return;
    const double indent = label.isEmpty() ? 0 : reportLabelWidth;
    QTextLayout layout(QString(text).replace('\n', QChar::LineSeparator), font_, &pdf_);
    QTextOption wrapping;
    wrapping.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(wrapping);
    layout.setCacheEnabled(true);
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine())
        line.setLineWidth(width() - indent);
    layout.endLayout();
    for (int index = 0; index < layout.lineCount(); ++index) {
        const QTextLine line = layout.lineAt(index);
        const QRectF place = take(line.height() + 1);
        if (index == 0)
            drawLabel(painter_, {0, place.top(), indent - 6, line.height()}, Qt::AlignLeft, label,
                      lightTheme().mutedText);
        painter_.setPen(color);
        line.draw(&painter_, {indent, place.top()});
    }
}

QByteArray ReportPages::finish() {
    painter_.end();
    return bytes_.data();
}

}  // namespace p2evq
