#include <QApplication>
#include <QMessageBox>

#include "app/gui/codebook/codebook_page.h"
#include "app/gui/document_text.h"
#include "app/gui/features.h"
#include "core/audit/audit_table.h"
#include "core/base/files.h"
#include "core/formats/import.h"
#include "core/inference/code_use.h"
#include "widgets/codebook/code_detail.h"
#include "widgets/codebook/curation_dialog.h"
#include "widgets/codebook/verdict_bar.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/text.h"

namespace p2evq {
namespace {

/// Ties the audit to the Document's retrieval, and adds the Codebook tab and the ways to save a curated model.
class CodebookFeature : public QObject {
    Q_DECLARE_TR_FUNCTIONS(CodebookFeature)

public:
    explicit CodebookFeature(MainWindow& window)
        : workspace_(window.workspace()),
          document_(workspace_.document()),
          state_(document_.selection()),
          page_(new CodebookPage(workspace_, state_, session_)) {
        window.addTab(Tab::Codebook, tr("Codebook"), page_, &session_.undoStack());
        followDocument();
        followSession();
        addMenuEntries(window);
        connect(&page_->detail(), &CodeDetail::timeActivated, &workspace_, &Workspace::showTime);
        connect(&page_->detail(), &CodeDetail::candidateActivated, this, &CodebookFeature::openSource);
    }

private:
    void followDocument() {
        connect(&document_, &Document::modelChanged, this, [this] {
            page_->followModel();
            session_.open(document_.model());
            document_.setExclusions(session_.audit().exclusions());
        });
        connect(&document_, &Document::retrievalChanged, this, [this] { state_.setRetrieval(document_.retrieval()); });
        connect(&document_, &Document::analysisChanged, this, [this] { state_.setAnalysis(document_.analysis()); });
    }

    void followSession() {
        connect(page_->detail().verdictBar(), &VerdictBar::markRequested, &session_, &AuditSession::mark);
        connect(&session_, &AuditSession::revisited, &page_->detail(), &CodeDetail::reveal);
        connect(&session_, &AuditSession::changed, this, [this] {
            state_.setAudit(session_.audit());
            document_.setExclusions(session_.audit().exclusions());
        });
        connect(&session_, &AuditSession::saveFailed, this,
                [this](const QString& reason) { workspace_.showError(reason); });
        // The tab has its own banner, but someone who reads a pseudo-ECG must hear of it too. Mending the file in
        // the tab clears that message.
        connect(&session_, &AuditSession::problemChanged, this, [this] {
            if (page_->isVisible() == session_.problem().isEmpty()) workspace_.showError(session_.problem());
        });
        connect(qApp, &QApplication::applicationStateChanged, this, [this](Qt::ApplicationState state) {
            if (state == Qt::ApplicationActive) session_.reload();
        });
    }

    void addMenuEntries(MainWindow& window) {
        using Purpose = CurationDialog::Purpose;
        const auto add = [this, &window](const QString& text, Purpose purpose) {
            window.addMenuAction(Menu::Model, text, {}, Needs::Model, [this, purpose] { curate(purpose); });
        };
        window.addMenuAction(Menu::Model, tr("Model su&mmary…"), {}, Needs::Model, [this] { showSummary(); });
        add(tr("Save c&urated model…"), Purpose::Curate);
        add(tr("Remo&ve subject…"), Purpose::RemoveSubject);
        add(tr("Export model for s&haring…"), Purpose::Share);
        window.addMenuAction(Menu::Model, tr("Export &audit table…"), {}, Needs::Model, [this] { exportTable(); });
        window.addKeyHelp(Tab::Codebook, tr("Enter"),
                          tr("From a code to its candidates; from a candidate to its recording"));
        window.addKeyHelp(Tab::Codebook, tr("Esc"), tr("Back to the table of codes"));
        window.addKeyHelp(Tab::Codebook, tr("Arrows, +, -, 0"), tr("On the map: move between codes, zoom, show all"));
    }

    void showSummary() {
        QMessageBox box(QMessageBox::NoIcon, tr("Model summary"), DocumentText::modelDetails(document_.model()),
                        QMessageBox::Close, workspace_.dialogParent());
        box.setTextFormat(Qt::PlainText);
        box.setTextInteractionFlags(Qt::TextSelectableByMouse);
        box.exec();
    }

    void openSource(const Candidate& candidate) {
        const SourceRecord& record = document_.model()->info().records.at(candidate.origin.record);
        const auto segment = static_cast<std::size_t>(candidate.origin.segment);
        const auto& open = document_.recording();
        std::error_code missing;
        if (record.path.empty()) {
            workspace_.showStatus(
                tr("The model names no file for %1: it is simulated, or its path was dropped for sharing.")
                    .arg(toQString(record.name)));
        } else if (open && open->segment == segment && std::filesystem::equivalent(open->path, record.path, missing)) {
            workspace_.showTime(candidate.origin.timeSeconds);
        } else if (!std::filesystem::exists(record.path, missing)) {
            workspace_.showError(
                tr("This candidate came from %1, which is not there now.").arg(toQString(record.path)));
        } else {
            RecordingRequest request{.path = record.path, .atSeconds = candidate.origin.timeSeconds};
            if (segment > 0) request.options.emplace().segment = segment;
            workspace_.openRecording(request);
        }
    }

    /// The selected candidate's, or else the one who gave most to the selected code.
    std::string subjectInView(const Model& model) const {
        int subject = state_.token() ? state_.statistics().codes[*state_.token()].topSubject : -1;
        if (const auto candidate = page_->detail().currentCandidate()) subject = candidate->origin.subject;
        return subject < 0 ? "" : model.info().subjects.at(subject);
    }

    void curate(CurationDialog::Purpose purpose) {
        const ModelPtr model = document_.model();
        const Audit audit = readAudit(*model);
        CurationDialog dialog(model, audit.exclusions(), purpose, subjectInView(*model), workspace_.dialogParent());
        if (dialog.exec() != QDialog::Accepted) return;
        const CurationOptions options = dialog.options();
        workspace_.jobs().start(
            Lane::Queued, tr("Saving %1").arg(toQString(options.output.filename())), this,
            [model, audit, options](Progress& progress) { return curateModel(*model, audit, options, progress); },
            [this, output = options.output, opens = dialog.opensResult()](const CurationResult& result) {
                const auto report = [this, text = toQString(describe(result, output))] { workspace_.showStatus(text); };
                opens ? workspace_.openModel(output, report) : report();
            });
    }

    void exportTable() {
        const ModelPtr model = document_.model();
        const auto output = askSavePath(workspace_.dialogParent(), tr("Export audit table"), tr("CSV table (*.csv)"),
                                        toQString(model->path().stem()) + "-audit.csv");
        if (output.empty() || model != document_.model()) return;
        workspace_.saveFile(output, [model, output, analysis = document_.analysis()](Progress& progress) {
            const CodebookStatistics statistics = computeStatistics(model->memory(), model->codebook(), progress);
            const auto beats = analysis ? beatsByCode(analysis->codes, model->codebook().size())
                                        : std::vector<std::vector<std::size_t>>();
            writeFile(output, auditTable(model->info(), statistics, applicableAudit(*model, progress), beats));
        });
    }

    Workspace& workspace_;
    Document& document_;
    CodebookState state_;
    AuditSession session_;
    CodebookPage* page_;
};

}  // namespace

void addCodebookView(MainWindow& window) {
    window.keep(std::make_unique<CodebookFeature>(window));
}
}  // namespace p2evq
