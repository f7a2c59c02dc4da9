#include "widgets/patches/study_painter.h"

#include <numeric>
#include "core/cases/evidence_stretches.h"
#include "widgets/common/evidence_text.h"
#include "widgets/common/text.h"
#include "widgets/patches/patch_painter.h"

namespace p2evq {

QString StudyPainter::nameOf(const CandidateTrait& trait) {
    return std::visit([](auto value) { return toQString(describe(value)); }, trait);
}

QColor StudyPainter::colorOf(const CandidateTrait& trait, const Theme& colors) {
    const Finding* finding = std::get_if<Finding>(&trait);
    return finding != nullptr ? colors.findings.at(*finding) : colors.good;
}

QRectF StudyPainter::evidenceLine(int line) const {
    const double height = area_.height() / evidenceLines;
    return {area_.left(), area_.top() + line * height, area_.width(), height};
}

void StudyPainter::paintEvidence(QPainter& painter, const Theme& colors,
                                 const std::optional<CandidateTrait>& chosen) const {
    if (study_.items.empty()) return;
    const ClippedPainting clip(painter, area_);
    const QFont font = painter.font();
    const auto part = [this](int line, double from, double to) {
        const QRectF whole = evidenceLine(line).adjusted(6, 0, -6, 0);
        return whole.adjusted(from * whole.width(), 0, (to - 1) * whole.width(), 0);
    };
    constexpr double shareFrom = 0.42;
    constexpr double baseFrom = 0.8;
    painter.setFont(labelFont(font));
    drawLabel(painter, part(0, 0, shareFrom), Qt::AlignLeft, tr("Evidence"), colors.mutedText);
    drawLabel(painter, part(0, shareFrom / 2, baseFrom).adjusted(0, 0, -4, 0), Qt::AlignRight,
              tr("other people's beats"), colors.mutedText);
    drawLabel(painter, part(0, baseFrom, 1), Qt::AlignRight, tr("base rate"), colors.mutedText);
    for (const Finding finding : allFindings) {
        const int line = finding + 1;
        const FindingSkill& skill = study_.findings.skills[finding];
        const float share = study_.evidence[finding];
        const QColor color = colors.findings.at(finding);
        const QRectF bar = part(line, shareFrom, baseFrom).adjusted(0, 1, 0, -1);
        const QString withheld = EvidenceText::withheld(skill, share);
        if (chosen == CandidateTrait(finding))
            painter.fillRect(evidenceLine(line), blend(color, colors.background, 0.14));
        painter.setFont(labelFont(font, withheld.isEmpty() && share >= notableShare(skill)));
        drawLabel(painter, part(line, 0, shareFrom), Qt::AlignLeft, nameOf(finding),
                  withheld.isEmpty() ? color : colors.mutedText);
        if (withheld.isEmpty()) {
            painter.fillRect(bar, blend(colors.grid, colors.background, 0.5));
            painter.fillRect(bar.adjusted(0, 0, (share - 1) * bar.width(), 0), blend(color, colors.background, 0.4));
            painter.fillRect(QRectF(bar.left() + skill.baseRate * bar.width(), bar.top(), 1, bar.height()),
                             colors.mutedText);
            const int count = qRound(share * static_cast<float>(study_.evidenceCount));
            drawLabel(painter, bar.adjusted(0, 0, -3, 0), Qt::AlignRight,
                      tr("%1 of %2").arg(count).arg(study_.evidenceCount), colors.text);
        } else {
            drawLabel(painter, part(line, shareFrom, skill.known() ? 0.9 : 1), Qt::AlignLeft, withheld,
                      colors.mutedText);
        }
        painter.setFont(labelFont(font));
        if (skill.known())
            drawLabel(painter, part(line, baseFrom, 1), Qt::AlignRight, EvidenceText::percent(skill.baseRate),
                      colors.text);
    }
}

std::optional<CandidateTrait> StudyPainter::findingAt(const QPointF& point) const {
    for (const Finding finding : allFindings) {
        if (evidenceLine(finding + 1).contains(point)) return finding;
    }
    return std::nullopt;
}

QStringList StudyPainter::evidenceSentences() const {
    if (study_.items.empty()) return {};
    if (!study_.findings.measured) return {EvidenceText::withheld(study_.findings)};
    QStringList lines;
    for (const Finding finding : allFindings) {
        lines << EvidenceText::sentence(study_.findings, finding, study_.evidence[finding], study_.evidenceCount);
    }
    return lines;
}

std::vector<std::pair<const CandidateGroup*, QRectF>> StudyPainter::kindCells() const {
    // Each kind keeps its place, so that it is followed easily from beat to beat.
    const double width = area_.width() / allBeatKinds.size();
    std::vector<std::pair<const CandidateGroup*, QRectF>> cells;
    for (const BeatKind kind : allBeatKinds) {
        const QRectF cell(area_.left() + static_cast<int>(kind) * width, area_.top(), width, area_.height());
        if (const CandidateGroup* group = study_.groupWith(kind))
            cells.emplace_back(group, cell.adjusted(1, 1, -1, -1));
    }
    return cells;
}

void StudyPainter::paintKinds(QPainter& painter, const Theme& colors,
                              const std::optional<CandidateTrait>& chosen) const {
    const QFont font = labelFont(painter.font());
    for (const auto& [group, cell] : kindCells()) {
        const ClippedPainting clip(painter, cell);
        painter.setFont(font);
        const bool marked = group->trait == chosen;
        const QColor color = marked ? colorOf(group->trait, colors) : study_.personal ? colors.personal : colors.text;
        painter.fillRect(cell,
                         marked ? blend(color, colors.background, 0.14) : blend(colors.grid, colors.background, 0.35));
        const double line = painter.fontMetrics().height();
        const QRectF plot = cell.adjusted(2, 0, -2, -line);
        strokeSamples(painter, spanOf(group->mean), patchAxis(plot),
                      LinearMap::vertical({group->mean.minCoeff(), group->mean.maxCoeff()}, plot, 0.08), color, 1.2);
        drawLabel(painter, {cell.left() + 1, plot.bottom(), cell.width() - 2, line}, Qt::AlignHCenter,
                  nameOf(group->trait), colors.mutedText);
        QFont bold = font;
        bold.setBold(true);
        painter.setFont(bold);
        // Away from the baseline, which lies high where the QRS points down.
        const bool high = group->mean.mean() > std::midpoint(group->mean.minCoeff(), group->mean.maxCoeff());
        drawLabel(painter, {plot.left() + 1, high ? plot.bottom() - line : plot.top(), plot.width(), line},
                  Qt::AlignLeft, QString::number(group->rows.size()), color);
    }
}

std::optional<CandidateTrait> StudyPainter::kindAt(const QPointF& point) const {
    for (const auto& [group, cell] : kindCells()) {
        if (cell.contains(point)) return group->trait;
    }
    return std::nullopt;
}

QString StudyPainter::kindsText() const {
    QStringList parts;
    for (const auto& [group, cell] : kindCells())
        parts << tr("%1: %2").arg(nameOf(group->trait)).arg(group->rows.size());
    return parts.join(" · ");
}

}  // namespace p2evq
