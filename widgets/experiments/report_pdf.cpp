#include "widgets/experiments/report_pdf.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QPdfWriter>
#include <QTextDocument>

#include "core/base/files.h"
#include "widgets/experiments/run_plot.h"

namespace p2evq {
namespace {

constexpr int pdfLineHeight = 24;
constexpr int pdfPlotHeight = 290;

/// A4 pages with the notice and the page number at the foot of each.
class ReportPages {
public:
    explicit ReportPages(QPdfWriter& pdf) : pdf_(pdf), painter_(&pdf) {
        painter_.setMode(QCPPainter::pmVectorized);
        font_.setPointSize(9);
    }

    void addText(const QString& html) {
        QTextDocument text;
        text.documentLayout()->setPaintDevice(&pdf_);
        text.setDefaultFont(font_);
        text.setHtml(html);
        text.setPageSize(body());
        for (int page = 0; page < text.pageCount(); ++page) {
            startPage();
            painter_.save();
            painter_.translate(0, -page * body().height());
            text.drawContents(&painter_, QRect(QPoint(0, page * body().height()), body()));
            painter_.restore();
        }
        const qreal textEnd = text.documentLayout()->blockBoundingRect(text.lastBlock()).bottom();
        top_ = static_cast<int>(textEnd) - (text.pageCount() - 1) * body().height() + pdfLineHeight / 2;
    }

    void addPlots(const Run& run) {
        const std::vector<RunPlotKind> kinds = plotsOf(run);
        if (kinds.empty()) return;
        if (top_ + pdfLineHeight + pdfPlotHeight > body().height()) startPage();
        write(top_, Qt::AlignLeft, msg("%1: %2", describe(run.experiment), runTitle(run)));
        const int width = body().width() / std::max(2, static_cast<int>(kinds.size()));
        const auto shared = std::make_shared<const Run>(run);
        for (int column = 0; column < std::ssize(kinds); ++column) {
            painter_.save();
            painter_.translate(column * width, top_ + pdfLineHeight);
            RunPlot(shared, kinds[column], ReportLanguage::English).toPainter(&painter_, width, pdfPlotHeight);
            painter_.restore();
        }
        top_ += pdfLineHeight + pdfPlotHeight;
    }

private:
    QSize body() const { return {pdf_.width(), pdf_.height() - pdfLineHeight}; }

    void write(int top, Qt::Alignment side, const Message& text) {
        painter_.setFont(font_);
        painter_.setPen(lightTheme().text);
        painter_.drawText(QRect(0, top, pdf_.width(), pdfLineHeight), static_cast<int>(side | Qt::AlignVCenter),
                          reportString(text, ReportLanguage::English));
    }

    void startPage() {
        if (pages_++ > 0) pdf_.newPage();
        top_ = 0;
        write(body().height(), Qt::AlignLeft, researchOutputNotice());
        write(body().height(), Qt::AlignRight, Message(pages_));
    }

    QPdfWriter& pdf_;
    QCPPainter painter_;
    QFont font_;
    int pages_ = 0;
    int top_ = 0;
};

}  // namespace

void exportRunsPdf(const std::filesystem::path& path, std::span<const Run> runs) {
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    {
        QPdfWriter pdf(&bytes);
        pdf.setTitle("P2E-VQ experiments");
        pdf.setResolution(96);
        pdf.setPageLayout(
            QPageLayout(QPageSize(QPageSize::A4), QPageLayout::Landscape, {14, 12, 14, 8}, QPageLayout::Millimeter));
        ReportPages pages(pdf);
        pages.addText(reportHtml(reportOf(runs), lightTheme(), ReportLanguage::English));
        for (const Run& run : runs) pages.addPlots(run);
    }
    writeFile(path, {bytes.data().constData(), static_cast<std::size_t>(bytes.size())});
}

}  // namespace p2evq
