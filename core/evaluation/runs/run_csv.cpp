#include "core/evaluation/runs/run_csv.h"

#include <fmt/format.h>

#include "core/base/csv.h"
#include "core/evaluation/runs/trace_report.h"

namespace p2evq {
namespace {

/// Writes the rows of one run.
class FigureRows {
public:
    FigureRows(std::string& csv, const Run& run) : csv_(csv) {
        const RunSetup& setup = run.setup;
        const ProbingResult* probing = run.probing();
        head_ = fmt::format("{},{}", nameOf(run.experiment), csvText(runTitle(run).english()));
        tail_ =
            fmt::format("{},{},{},{},{},{},{},{}", csvText(setup.modelName), csvText(setup.modelId),
                        setup.simulated ? 1 : 0, csvText(setup.ppgEncoder), csvText(setup.ecgEncoder),
                        csvText(probing ? probing->split : ""), setup.seed, csvText(researchOutputNotice().english()));
    }

    void operator()(const ProbingResult& result) {
        for (const ConditionResult& condition : result.conditions) {
            add(condition.name, "", "auroc", condition.metrics.auroc, condition.aurocInterval);
            add(condition.name, "", "f1", condition.metrics.f1, condition.f1Interval);
            add(condition.name, "", "auprc", condition.metrics.auprc, condition.auprcInterval);
        }
        for (const AurocDifference& difference : result.differences) {
            add(difference.condition, difference.reference, "auroc_difference", difference.value,
                difference.test.interval);
            add(difference.condition, difference.reference, "p", difference.test.p);
        }
    }

    void operator()(const FidelityResult& result) {
        addFidelity("ppg_only/", result.ppgOnly);
        if (result.rAnchored) addFidelity("r_anchored/", *result.rAnchored);
        if (result.traces) addTraces(*result.traces);
        if (result.personal) {
            const PersonalFidelity& trial = *result.personal;
            addTrace("enrolment/population", trial.population);
            addTrace("enrolment/personal", trial.personal);
            addTrace("enrolment/median_beat", trial.medianBeat);
            add("enrolment/personal", "", "personal_share", trial.personalShare);
            add("enrolment", "", "enrol_s", trial.enrolSeconds);
            add("enrolment", "", "score_from_s", trial.scoreFromSeconds);
            add("enrolment", "", "ecg_alone", trial.ecgAlone ? 1 : 0);
        }
    }

    void operator()(const EfficiencyResult& result) {
        for (const auto& [name, cost] :
             {std::pair("token_lookup", result.tokens), std::pair("token_lookup_remembered", result.remembered),
              std::pair("exact_knn", result.neighbours)}) {
            add(name, "", "comparisons", cost.comparisons);
            add(name, "", "index_bytes", cost.indexBytes);
            add(name, "", "search_ms", cost.searchMs);
            add(name, "", "total_ms", cost.totalMs);
            for (const auto& [measure, value] : named(cost.fidelity)) add(name, "", measure, value);
        }
    }

private:
    template <class T>
    static std::vector<std::pair<std::string, T>> named(const PerMeasure<T>& values) {
        return {{"cosine", values.cosine}, {"pearson", values.pearson}, {"l2", values.l2}};
    }

    void add(const std::string& condition, const std::string& reference, const std::string& metric, double value,
             const Interval& interval = {NAN, NAN}) {
        csv_ += fmt::format("{},{},{},{},{},{},{},{}\n", head_, csvText(condition), csvText(reference), metric,
                            csvNumber(value), csvNumber(interval.low), csvNumber(interval.high), tail_);
    }

    void addSource(const std::string& name, const FidelitySource& source) {
        for (const auto& [measure, mean] : named(source.mean)) add(name, "", measure, mean);
        for (const auto& [measure, sd] : named(source.sd)) add(name, "", measure + "_sd", sd);
    }

    void addContrasts(const std::string& name, const std::string& control, const PerMeasure<Contrast>& contrasts) {
        for (const auto& [measure, contrast] : named(contrasts)) {
            add(name, control, measure + "_difference", contrast.difference);
            add(name, control, measure + "_win_rate", contrast.winRate);
            add(name, control, measure + "_cohens_d", contrast.cohensD);
            add(name, control, measure + "_wilcoxon_p", contrast.p);
            add(name, control, measure + "_subject_wilcoxon_p", contrast.subjectP);
        }
    }

    void addFidelity(const std::string& prefix, const FidelityTable& table) {
        addSource(prefix + "retrieved", table.retrieved);
        addSource(prefix + "shuffled", table.shuffled);
        addSource(prefix + "mean_beat", table.meanBeat);
        addContrasts(prefix + "retrieved", prefix + "shuffled", table.overShuffled);
        addContrasts(prefix + "retrieved", prefix + "mean_beat", table.overMeanBeat);
        if (table.rateBeat) addSource(prefix + "mean_beat_by_rate", *table.rateBeat);
        if (table.overRateBeat) addContrasts(prefix + "retrieved", prefix + "mean_beat_by_rate", *table.overRateBeat);
    }

    void addTrace(const std::string& name, const TraceScores& scores) {
        for (const TraceMeasure& measure : traceMeasures()) add(name, "", measure.key, scores.*measure.value);
    }

    void addTraces(const TraceFidelity& traces) {
        addTrace("traces/retrieved", traces.retrieved);
        addTrace("traces/mean_beat", traces.meanBeat);
        addTrace("traces/mean_beat_by_rate", traces.rateBeat);
        for (const Finding finding : allFindings) {
            const std::string name = std::string("traces/evidence/") + nameOf(finding);
            const EvidenceScores& scores = traces.evidence[finding];
            add(name, "", "auroc", scores.auroc);
            add(name, "", "calibration_error", scores.calibrationError);
            add(name, "", "intervals_alone_auroc", scores.intervalsAuroc);
        }
    }

    std::string& csv_;
    std::string head_;
    std::string tail_;
};

}  // namespace

std::string runsCsv(std::span<const Run> runs) {
    std::string csv =
        "experiment,data,condition,reference,metric,value,ci_low,ci_high,"
        "model,model_id,simulated,ppg_encoder,ecg_encoder,split,seed,notice\n";
    for (const Run& run : runs) std::visit(FigureRows(csv, run), run.result);
    return csv;
}

std::string predictionsCsv(const ProbingResult& result) {
    std::string csv = "subject,label";
    for (const ConditionResult& condition : result.conditions) csv += "," + csvText(condition.name);
    csv += ",row,fold\n";
    for (std::size_t index = 0; index < result.rows.size(); ++index) {
        const ScoredRow& row = result.rows[index];
        csv += fmt::format("{},{}", csvText(row.subject), row.label);
        // Every digit, so that another tool finds the same ties and the same AUROC.
        for (const ConditionResult& condition : result.conditions) csv += fmt::format(",{}", condition.scores[index]);
        csv += fmt::format(",{},{}\n", csvText(row.name), row.fold);
    }
    return csv;
}

std::string scoresCsv(const ProbeScores& scores) {
    std::string csv = "start_s,score,notice\n";
    for (std::size_t window = 0; window < scores.scores.size(); ++window) {
        csv += fmt::format("{},{},{}\n", csvNumber(scores.startSeconds[window]), csvNumber(scores.scores[window]),
                           csvText(researchOutputNotice().english()));
    }
    return csv;
}

}  // namespace p2evq
