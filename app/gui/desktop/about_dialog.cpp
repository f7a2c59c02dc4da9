#include <QtWidgets>

#include "app/gui/desktop/log_file.h"
#include "app/gui/features.h"
#include "core/base/version.h"
#include "widgets/common/text.h"

namespace p2evq {
namespace {

class AboutDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(p2evq::AboutDialog)

public:
    explicit AboutDialog(QWidget* parent) : QDialog(parent) {
        setWindowTitle(tr("About P2E-VQ Explorer"));
        addPage(tr("&About"),
                {QString("P2E-VQ Explorer ") + productVersion(),
                 tr("For research. It is not a medical device, and its authors are not those of the P2E-VQ paper."),
                 toQString(pseudoEcgNotice()),
                 tr("This is free software under the GNU General Public License, version 3 or later. It comes with no "
                    "warranty."),
                 tr("For bug reports there is a log, which holds no patient data: %1").arg(toQString(logFilePath()))});
        addPage(tr("C&itations"), citations());
        addPage(tr("&Licences"),
                {tr("The program uses these libraries:"), libraries().join('\n'),
                 tr("Weights and recordings have their own licences, shown under Tools > Downloads.")});

        auto* icon = new QLabel;
        icon->setPixmap(QApplication::windowIcon().pixmap(96));
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        auto* grid = new QGridLayout(this);
        grid->addWidget(icon, 0, 0, Qt::AlignTop);
        grid->addWidget(pages_, 0, 1);
        grid->addWidget(buttons, 1, 0, 1, 2);
        resize(720, 460);
    }

private:
    static QStringList citations() {
        const std::vector<std::pair<QString, QString>> works{
            {tr("The method"),
             "Wu Z, Gao Z, Zhao H, et al. P2E-VQ: ECG-linked representation augmentation for PPG via discrete patch "
             "retrieval."},
            {tr("The quantiser"), "Zheng C, Vedaldi A. Online Clustered Codebook. arXiv:2307.15139."},
            {"PaPaGei",
             "Pillai A, Spathis D, Kawsar F, Malekzadeh M. PaPaGei: Open Foundation Models for Optical Physiological "
             "Signals. arXiv:2410.20542."},
            {"ECGFounder",
             "Li J, Aguirre A, Moura J, et al. An Electrocardiogram Foundation Model Built on over 10 Million "
             "Recordings with External Evaluation "
             "across Multiple Domains. arXiv:2410.04133."},
            {"Chronos", "Ansari AF, et al. Chronos: Learning the Language of Time Series. arXiv:2403.07815."},
            {"MOMENT", "Goswami M, et al. MOMENT: A Family of Open Time-series Foundation Models. arXiv:2402.03885."},
            {"REGLE",
             "Yun T, et al. Unsupervised representation learning on high-dimensional clinical data improves genomic "
             "discovery and prediction. Nature Genetics 2024. doi:10.1038/s41588-024-01831-6."},
            {tr("The built-in encoder"),
             "Dempster A, Petitjean F, Webb GI. ROCKET: exceptionally fast and accurate time series classification "
             "using random convolutional kernels. arXiv:1910.13051."},
            {"BIDMC",
             "Pimentel MAF, et al. Toward a robust estimation of respiratory rate from pulse oximeters. IEEE "
             "Transactions on Biomedical Engineering 2017. doi:10.1109/TBME.2016.2613124. The data are on PhysioNet."},
            {"Challenge 2015",
             "Clifford GD, et al. The PhysioNet/Computing in Cardiology Challenge 2015: Reducing false arrhythmia "
             "alarms in the ICU. Computing in Cardiology 2015. The data are on PhysioNet."}};
        QStringList paragraphs;
        for (const auto& [topic, work] : works) paragraphs << topic + '\n' + work;
        return paragraphs;
    }

    static QStringList libraries() {
        return {QString("Qt %1: LGPL-3.0").arg(qVersion()),
                "QCustomPlot: GPL-3.0-or-later",
                "Eigen: MPL-2.0",
                "LibTorch, OpenBLAS, HDF5, libzip, libFLAC, CLI11: BSD-3-Clause",
                "matio, EDFlib, LibLZF: BSD-2-Clause",
                "OpenSSL, Highway: Apache-2.0",
                "Faiss, {fmt}, nlohmann/json, pugixml, fast_float, utf8proc: MIT",
                "libgomp: GPL-3.0-or-later WITH GCC-exception-3.1",
                "zlib: Zlib"};
    }

    void addPage(const QString& title, const QStringList& paragraphs) {
        auto* text = new QPlainTextEdit(paragraphs.join("\n\n"));
        text->setReadOnly(true);
        text->setAccessibleName(withoutMnemonic(title));
        pages_->addTab(text, title);
    }

    QTabWidget* pages_ = new QTabWidget;
};

}  // namespace

void addAbout(MainWindow& window) {
    const auto show = [&window] { AboutDialog(&window).exec(); };
    window.addMenuAction(Menu::Help, AboutDialog::tr("&About P2E-VQ Explorer"), {}, Needs::Nothing, show)
        ->setMenuRole(QAction::AboutRole);
}
}  // namespace p2evq
