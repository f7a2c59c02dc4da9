#include "widgets/common/plot.h"

#include <QBuffer>
#include <QMenu>
#include <QPdfWriter>

#include "core/base/files.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/text.h"
#include "widgets/common/theme.h"

namespace p2evq {
namespace {

constexpr int plotCaptionMargin = 8;

}  // namespace

Plot::Plot(QWidget* parent) : QCustomPlot(parent) {
    Plot::applyTheme();
    connect(&ThemeNotifier::get(), &ThemeNotifier::changed, this, [this] {
        applyTheme();
        replot(rpQueuedReplot);
    });
}

void Plot::applyTheme() {
    applyColors(theme());
}

void Plot::applyColors(const Theme& colors) {
    setBackground(colors.background);
    for (const QCPAxisRect* area : axisRects()) {
        for (QCPAxis* axis : area->axes()) {
            const QPen pen(colors.mutedText, 0);
            axis->setBasePen(pen);
            axis->setTickPen(pen);
            axis->setSubTickPen(pen);
            axis->setTickLabelColor(colors.mutedText);
            axis->setLabelColor(colors.text);
            axis->grid()->setPen(QPen(colors.grid, 0));
            axis->grid()->setZeroLinePen(QPen(colors.grid, 0));
        }
    }
    if (legend != nullptr) {
        legend->setBrush(colors.background);
        legend->setBorderPen(QPen(colors.grid, 0));
        legend->setTextColor(colors.text);
    }
}

QSize Plot::exportSize() const {
    if (caption_.isEmpty()) return size();
    const QRect room(0, 0, width() - 2 * plotCaptionMargin, 0);
    return size() +
           QSize(0, fontMetrics().boundingRect(room, Qt::TextWordWrap, caption_).height() + 2 * plotCaptionMargin);
}

void Plot::paintExport(QPaintDevice& device, bool vectors) {
    QCPPainter painter(&device);
    painter.setMode(QCPPainter::pmVectorized, vectors);
    const QRect page(QPoint(), exportSize());
    painter.fillRect(page, theme().background);
    toPainter(&painter, width(), height());
    painter.setPen(theme().text);
    painter.setFont(font());
    painter.drawText(page.adjusted(plotCaptionMargin, height() + plotCaptionMargin, -plotCaptionMargin, 0),
                     Qt::TextWordWrap, caption_);
}

void Plot::save(const std::filesystem::path& path) {
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    if (toQString(path).endsWith(".pdf", Qt::CaseInsensitive)) {
        QPdfWriter pdf(&bytes);
        pdf.setResolution(logicalDpiX());
        pdf.setPageSize(QPageSize(QSizeF(exportSize()) / logicalDpiX(), QPageSize::Inch, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        paintExport(pdf, true);
    } else {
        QImage image(exportSize() * 2, QImage::Format_RGB32);
        image.setDevicePixelRatio(2);
        paintExport(image, false);
        image.save(&bytes, "PNG");
    }
    replot(rpQueuedReplot);
    writeFile(path, {bytes.data().constData(), static_cast<std::size_t>(bytes.size())});
}

void Plot::askAndSave() {
    const auto path = askSavePath(this, tr("Save plot"), tr("PNG image (*.png);;PDF document (*.pdf)"), exportName_);
    if (!path.empty()) tryOrExplain(this, [&] { save(path); });
}

void Plot::contextMenuEvent(QContextMenuEvent* event) {
    QMenu menu(this);
    emit aboutToShowMenu(&menu, event->pos());
    menu.addSeparator();
    menu.addAction(tr("Save plot as PNG or PDF…"), this, &Plot::askAndSave);
    menu.exec(event->globalPos());
}

}  // namespace p2evq
