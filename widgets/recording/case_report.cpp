#include "widgets/recording/case_report.h"

#include <QDateTime>

#include "core/audit/audit_file.h"
#include "core/base/files.h"
#include "core/formats/import.h"
#include "widgets/common/evidence_text.h"
#include "widgets/common/text.h"
#include "widgets/common/value_text.h"
#include "widgets/patches/candidate_model.h"
#include "widgets/patches/patch_painter.h"
#include "widgets/patches/study_painter.h"
#include "widgets/recording/case_text.h"
#include "widgets/recording/overview_strip.h"
#include "widgets/recording/report_pages.h"
#include "widgets/recording/trace_painter.h"

namespace p2evq {
namespace {

class CaseReportWriter {
    Q_DECLARE_TR_FUNCTIONS(CaseReportWriter)

public:
    explicit CaseReportWriter(const CaseReport& report)
        : report_(report),
          inspection_(*report.scene.inspection),
          title_(tr("PPG case report: %1").arg(toQString(inspection_.recording->name))),
          caption_(toQString(CaseText::caption(inspection_))),
          pages_(title_, caption_, report.font),
          lineHeight_(QFontMetrics(labelFont(pages_.painter().font()), pages_.painter().device()).height()) {}

    QByteArray write(Progress& progress) {
        writeFacts();
        const std::optional<std::size_t> selected = report_.scene.selectedBeat;
        writeStrip(report_.scene, report_.startSeconds, report_.startSeconds);
        const std::vector<CaseNote>& notes = report_.scene.work.notes;
        bool selectedHasNote = false;
        for (std::size_t index = 0; index < notes.size(); ++index) {
            progress.report(index, notes.size());
            const std::optional<std::size_t> beat = writeNote(notes[index]);
            selectedHasNote = selectedHasNote || beat == selected;
        }
        if (selected && !selectedHasNote) {
            const double peak = inspection_.beats()[*selected].peakSeconds;
            writeNote({peak, peak, ""});
        }
        return pages_.finish();
    }

private:
    static constexpr double patchHeight = 205;
    static constexpr double paperSpeed = 25 * ReportPages::unitsPerMillimetre;

    void writeFacts() {
        const Recording& recording = *inspection_.recording;
        const Model& model = *inspection_.model;
        const RetrievalOptions& retrieval = inspection_.analysis->retrieval;
        const CaseWork& work = report_.scene.work;
        pages_.heading(title_, 1.7);
        if (report_.scene.personal()) {
            pages_.paragraph(caption_, {}, colors_.personal);
        } else {
            drawPill(pages_.painter(), pages_.take(22), Qt::AlignLeft, caption_, colors_.text,
                     blend(colors_.pseudoEcg, colors_.background, 0.18));
        }
        pages_.take(6);
        QStringList source{
            toQString(recording.path.filename()), toQString(recording.format),
            tr("%1 at %2 Hz").arg(toQString(recording.ppg.name), QLocale().toString(recording.ppg.signal.rateHz)),
            recording.subject.empty() ? QString() : tr("subject %1").arg(toQString(recording.subject)),
            CaseText::summary(inspection_)};
        source.removeAll(QString());
        pages_.paragraph(source.join(" · "), tr("Recording"));
        pages_.paragraph(CaseText::cautions(inspection_).join(' '), tr("Please note"));
        pages_.paragraph(report_.warning, tr("Warning"), colors_.bad);
        pages_.paragraph(CaseText::personWarning(inspection_), tr("Warning"), colors_.bad);
        if (const PersonalUse* use = inspection_.person()) {
            pages_.paragraph(
                tr("Lead: %1 · enrolled heartbeats: %2 · drawn from them: %3 · identity: %4")
                    .arg(toQString(use->person->lead), QString::number(use->person->beats.size()),
                         formatDuration(inspection_.personal.totalSeconds()), toQString(use->person->id).left(12)),
                tr("Person"));
        }
        const ModelInfo& info = model.info();
        pages_.paragraph(tr("%1 · recipe: %2 · codes: %3 · subjects: %4 · PPG encoder: %5 · ECG encoder: %6")
                             .arg(toQString(model.path().filename()), toQString(info.recipe.name),
                                  QString::number(model.codebook().size()), QString::number(info.subjects.size()),
                                  toQString(info.ppgEncoder.name), toQString(info.ecgEncoder.name)),
                         tr("Model"));
        pages_.paragraph(toQString(info.id), tr("Model identity"));
        pages_.paragraph(tr("C = %1 · excluded codes: %2 · excluded candidates: %3")
                             .arg(retrieval.candidates)
                             .arg(retrieval.excluded.codes.size())
                             .arg(retrieval.excluded.patches.size()),
                         tr("Retrieval"));
        if (const QString agreement = CaseText::agreement(report_.scene); !agreement.isEmpty()) {
            const Agreement& lags = report_.scene.comparison->agreement;
            pages_.paragraph(tr("%1 (per beat, at lags of %2 ms and %3 ms)")
                                 .arg(agreement)
                                 .arg(qRound(lags.lagSeconds * 1000))
                                 .arg(qRound(lags.meanBeatLagSeconds * 1000)),
                             tr("Agreement"));
        }
        pages_.paragraph(evidenceText(), tr("Evidence"));
        if (!work.edits.empty())
            pages_.paragraph(tr("Beats were added, moved or deleted by hand. A full square marks a beat that was "
                                "placed, and an empty one a beat that was taken away."),
                             tr("Edits"));
        pages_.paragraph(tr("%1. The paper speed holds when printed at 100% on A4.")
                             .arg(QDateTime::currentDateTime().toString("yyyy-MM-dd HH:mm")),
                         tr("Created"));
        pages_.take(6);
        OverviewStrip::paintRecording(pages_.painter(),
                                      pages_.take(OverviewStrip::preferredHeight(report_.scene, lineHeight_)),
                                      report_.scene, colors_);
        pages_.take(6);
    }

    QString evidenceText() const {
        const MemoryFindings& findings = report_.scene.findings();
        if (!findings.measured) return EvidenceText::withheld(findings);
        QStringList lines{tr("It describes the candidates, who are other people, and is no diagnosis of this person.")};
        for (const Finding finding : allFindings) lines << CaseText::stretches(inspection_, finding);
        return lines.join('\n');
    }

    double stripHeight() const {
        return std::min(380.0, 0.95 * TraceLayout::preferredHeight(report_.scene, lineHeight_));
    }
    double pageSeconds() const { return (pages_.width() - TraceLayout::gutterWidth(lineHeight_)) / paperSpeed; }

    /// At 25 mm/s, or slower if the span would not fit.
    void writeStrip(const TraceScene& scene, double startSeconds, double endSeconds) {
        // A little lower is better than half a page left blank.
        const double height = pages_.heightLeft() > 0.75 * stripHeight()
                                  ? std::min(stripHeight(), std::floor(pages_.heightLeft()))
                                  : stripHeight();
        const TraceLayout layout(scene, pages_.take(height), lineHeight_);
        const double span = std::max(pageSeconds(), endSeconds - startSeconds);
        const double start = std::clamp(startSeconds, 0.0, std::max(0.0, inspection_.endSeconds - span));
        const TimeAxis axis{layout.lanes.left(), layout.lanes.width(), start, layout.lanes.width() / span};
        TracePainter(pages_.painter(), scene, layout, axis, colors_)
            .paint(axis.pixelsPerSecond / ReportPages::unitsPerMillimetre);
    }

    /// Returns the beat that the note is on, if it is on one that still exists.
    std::optional<std::size_t> writeNote(const CaseNote& note) {
        std::optional<std::size_t> beat = nearestBeat(inspection_.beats(), note.startSeconds);
        if (!note.onBeat() ||
            (beat && std::abs(inspection_.beats()[*beat].peakSeconds - note.startSeconds) >= beatMatchSeconds)) {
            beat.reset();
        }
        pages_.keepTogether(50 + stripHeight() + (beat ? patchHeight + 28 : 0));
        pages_.heading(beat ? CaseText::beatTitle(inspection_, *beat) : CaseText::notePlace(note));
        pages_.paragraph(toQString(note.text), tr("Note"));
        pages_.take(4);
        TraceScene scene = report_.scene;
        scene.selectedBeat = beat;
        const double margin = std::max(0.0, pageSeconds() - (note.endSeconds - note.startSeconds)) / 2;
        writeStrip(scene, note.startSeconds - margin, note.endSeconds + margin);
        if (beat) writeCandidates(*beat);
        return beat;
    }

    void writeCandidates(std::size_t beat) {
        const BeatDetail detail = detailOfBeat(inspection_, beat);
        pages_.take(8);
        pages_.paragraph(CaseText::beatRemarks(report_.scene, beat, detail));
        const QRectF area = pages_.take(patchHeight);
        const auto part = [&](double from, double to) {
            return area.adjusted(from * area.width(), 4, (to - 1) * area.width(), 0);
        };
        QPainter& painter = pages_.painter();
        const double upper = area.height() - StudyPainter::evidenceLines * (lineHeight_ + 1);
        PatchPainter(painter, part(0, 0.29).adjusted(0, 0, 0, upper - area.height()), colors_)
            .paintQuery(detail.query, detail.prototype);
        StudyPainter(detail.averaged(), part(0, 0.29).adjusted(0, upper - 4, 0, 0)).paintEvidence(painter, colors_, {});
        const double kinds = 3.8 * lineHeight_;
        StudyPainter(detail.averaged(), part(0.3, 0.62).adjusted(0, area.height() - kinds - 4, 0, 0))
            .paintKinds(painter, colors_, {});
        PatchPainter(painter, part(0.3, 0.62).adjusted(0, 0, 0, -kinds), colors_)
            .paintOverlay(detail.averaged(), std::nullopt);

        CandidateModel list;
        list.setCandidates(detail.averaged());
        const QRectF table = part(0.63, 1);
        const ClippedPainting clip(painter, table);
        painter.setFont(labelFont(painter.font()));
        const double line = lineHeight_ + 1;
        const int rows = std::min(list.rowCount(), static_cast<int>(table.height() / line) - 2);
        double left = table.left();
        for (const auto& [column, width] : {std::pair(CandidateModel::Number, 0.07),
                                            {CandidateModel::Subject, 0.16},
                                            {CandidateModel::Record, 0.16},
                                            {CandidateModel::Time, 0.13},
                                            {CandidateModel::Correlation, 0.1},
                                            {CandidateModel::Source, 0.17},
                                            {CandidateModel::Findings, 0.21}}) {
            QRectF cell(left, table.top(), width * table.width() - 3, line);
            left += width * table.width();
            drawLabel(painter, cell, Qt::AlignLeft, list.headerData(column, Qt::Horizontal, Qt::DisplayRole).toString(),
                      colors_.mutedText);
            for (int row = 0; row < rows; ++row) {
                cell.translate(0, line);
                drawLabel(painter, cell, Qt::AlignLeft, list.index(row, column).data().toString(), colors_.text);
            }
        }
        drawLabel(painter, {table.left(), table.top() + (rows + 1) * line, table.width(), line}, Qt::AlignLeft,
                  tr("Listed: %1 of %2. All are drawn.").arg(rows).arg(list.rowCount()), colors_.mutedText);
    }

    const CaseReport& report_;
    const Inspection& inspection_;
    const Theme& colors_ = lightTheme();
    QString title_;
    QString caption_;
    ReportPages pages_;
    double lineHeight_;
};

}  // namespace

void writeCaseReport(const std::filesystem::path& path, const CaseReport& report, Progress& progress) {
    const Inspection& inspection = *report.scene.inspection;
    requireSafeOutputs({path}, {filesOf(*inspection.model), filesOfRecording(inspection.recording->path)});
    CaseReport onPaper = report;
    onPaper.scene.showsHints = false;
    const QByteArray bytes = CaseReportWriter(onPaper).write(progress);
    progress.checkCancelled();
    writeFile(path, {bytes.constData(), static_cast<std::size_t>(bytes.size())});
}

}  // namespace p2evq
