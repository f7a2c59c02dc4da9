#include "widgets/experiments/report_pdf.h"

#include <QAbstractTextDocumentLayout>
#include <QPicture>
#include <QTextDocument>

#include "core/base/files.h"
#include "widgets/experiments/run_plot.h"
#include "widgets/recording/report_pages.h"

namespace p2evq {
namespace {

constexpr double pdfSectionGap = 10;
constexpr double pdfTallestSection = 660;
constexpr int pdfPlotHeight = 300;

/// On one page, and smaller if it would not fit there.
void addPdfSection(ReportPages& pages, const QString& html) {
    QPainter& painter = pages.painter();
    QTextDocument text;
    text.documentLayout()->setPaintDevice(painter.device());
    text.setDefaultFont(painter.font());
    text.setDocumentMargin(0);
    text.setHtml(html);
    text.setTextWidth(pages.width());
    const double scale = std::min({1.0, pages.width() / text.size().width(), pdfTallestSection / text.size().height()});
    const QRectF place = pages.take(scale * text.size().height() + pdfSectionGap);
    QAbstractTextDocumentLayout::PaintContext context;
    context.palette.setColor(QPalette::Text, lightTheme().text);
    painter.save();
    painter.translate(place.topLeft());
    painter.scale(scale, scale);
    text.documentLayout()->draw(&painter, context);
    painter.restore();
}

void addPdfPlots(ReportPages& pages, const Run& run, const Message& title) {
    const std::vector<RunPlotKind> kinds = plotsOf(run);
    if (kinds.empty()) return;
    pages.keepTogether(pdfPlotHeight + 3 * pdfSectionGap);
    pages.heading(reportString(title, ReportLanguage::English), 1);
    const QRectF row = pages.take(pdfPlotHeight);
    const auto shared = std::make_shared<const Run>(run);
    const int unit = static_cast<int>(row.width()) / (run.probing() != nullptr ? 3 : 2);
    QPointF corner = row.topLeft();
    for (const RunPlotKind kind : kinds) {
        const int width = unit * widthShareOf(kind);
        // Plots draw only with their own kind of painter, so they are recorded and played back.
        QPicture drawing;
        QCPPainter recorder(&drawing);
        recorder.setMode(QCPPainter::pmVectorized);
        RunPlot(shared, kind, ReportLanguage::English).toPainter(&recorder, width, pdfPlotHeight);
        recorder.end();
        pages.painter().drawPicture(corner, drawing);
        corner.rx() += width;
    }
}

}  // namespace

void exportRunsPdf(const std::filesystem::path& path, std::span<const Run> runs) {
    const Report report = reportOf(runs);
    ReportPages pages("P2E-VQ experiments", reportString(researchOutputNotice(), ReportLanguage::English), QFont());
    for (const QString& html : reportHtmlSections(report, lightTheme(), ReportLanguage::English))
        addPdfSection(pages, html);
    for (std::size_t run = 0; run < runs.size(); ++run) addPdfPlots(pages, runs[run], report.setups[run].title);
    writeFile(path, pages.finish().toStdString());
}

}  // namespace p2evq
