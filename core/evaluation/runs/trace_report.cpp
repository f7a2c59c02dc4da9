#include "core/evaluation/runs/trace_report.h"

#include <fmt/format.h>

#include <cmath>

namespace p2evq {
namespace {

ReportCell figureCell(double value) {
    return {Message(std::isfinite(value) ? fmt::format("{:.3f}", value) : "–")};
}

ReportTable tableOfTraces(const Message& title, const std::vector<std::pair<Message, TraceScores>>& columns) {
    ReportTable table{title, {msg("Measure")}};
    for (const auto& [name, scores] : columns) table.header.push_back(name);
    for (const TraceMeasure& measure : traceMeasures()) {
        auto& row = table.rows.emplace_back(1, ReportCell{measure.title});
        for (const auto& [name, scores] : columns) row.push_back(figureCell(scores.*measure.value));
    }
    return table;
}

ReportTable tableOfEvidence(const PerFinding<EvidenceScores>& evidence) {
    ReportTable table{msg("Evidence against the true ECG"),
                      {msg("Finding"), msg("Beats"), msg("With it"), Message("AUROC"), msg("Calibration error"),
                       msg("AUROC of intervals alone")}};
    for (const Finding finding : allFindings) {
        const EvidenceScores& scores = evidence[finding];
        table.rows.push_back({{describe(finding)},
                              {Message(scores.beats)},
                              {Message(scores.positives)},
                              figureCell(scores.auroc),
                              figureCell(scores.calibrationError),
                              figureCell(scores.intervalsAuroc)});
    }
    table.notes = {msg("The truth is what this program's own rules find on the true ECG, where that is clean.")};
    return table;
}

}  // namespace

const std::vector<TraceMeasure>& traceMeasures() {
    static const std::vector<TraceMeasure> measures{
        {"waveform_r", msg("Waveform r"), &TraceScores::waveformR},
        {"p_height_irregular_no_p", msg("P height, irregular with no P"), &TraceScores::pHeightIrregular},
        {"p_height_otherwise", msg("P height otherwise"), &TraceScores::pHeightOtherwise},
        {"p_height_ratio", msg("Ratio of the P heights"), &TraceScores::pHeightRatio},
        {"found_beats", msg("Share of beats found"), &TraceScores::foundBeats},
        {"hidden_beats", msg("Share of beats hidden"), &TraceScores::hiddenBeats},
        {"false_beats", msg("Share of false beats"), &TraceScores::falseBeats}};
    return measures;
}

std::vector<ReportTable> traceTables(const FidelityResult& result, const Message& title) {
    std::vector<ReportTable> tables;
    if (result.traces) {
        tables.push_back(
            tableOfTraces(msg("Whole traces: %1", title), {{msg("Retrieved"), result.traces->retrieved},
                                                           {msg("Mean beat"), result.traces->meanBeat},
                                                           {msg("Mean beat by rate"), result.traces->rateBeat}}));
        tables.back().notes = {
            msg("Waveform r includes timing, and a blank window scores 0. A hidden beat lies under a trace that shows "
                "none.")};
        tables.push_back(tableOfEvidence(result.traces->evidence));
    }
    if (result.personal) {
        const PersonalFidelity& trial = *result.personal;
        tables.push_back(tableOfTraces(trial.ecgAlone
                                           ? msg("With the first %1 s of the ECG alone enrolled", trial.enrolSeconds)
                                           : msg("With the first %1 s enrolled", trial.enrolSeconds),
                                       {{msg("Population"), trial.population},
                                        {msg("Personal"), trial.personal},
                                        {msg("The person's median beat"), trial.medianBeat}}));
        tables.back().notes = {
            msg("Scored from %1 s on. Recordings enrolled: %2 of %3; the others keep the population's trace. Personal "
                "beats: %4%.",
                trial.scoreFromSeconds, trial.enrolled, trial.recordings, std::lround(100 * trial.personalShare))};
    }
    return tables;
}

}  // namespace p2evq
