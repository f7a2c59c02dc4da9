#include "core/evaluation/runs/report.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/evaluation/probing/conditions.h"
#include "core/evaluation/runs/trace_report.h"
#include "core/evaluation/statistics/paired_samples.h"

namespace p2evq {
namespace {

struct TitledRun {
    const Run* run;
    Message title;
};
using RunList = std::vector<TitledRun>;

RunList withDistinctTitles(std::span<const Run> runs) {
    const bool oneModel =
        std::ranges::all_of(runs, [&](const Run& run) { return run.setup.modelName == runs.front().setup.modelName; });
    RunList titled;
    std::vector<std::pair<Experiment, std::string>> keys;
    for (const Run& run : runs) {
        titled.push_back({&run, oneModel ? runTitle(run) : msg("%1, %2", runTitle(run), run.setup.modelName)});
        keys.emplace_back(run.experiment, titled.back().title.english());
    }
    for (auto key = keys.begin(); key != keys.end(); ++key) {
        Message& title = titled[key - keys.begin()].title;
        if (std::ranges::count(keys, *key) > 1)
            title = msg("%1, run %2", title, std::count(keys.begin(), key + 1, *key));
    }
    return titled;
}

template <class... Values>
ReportCell numberCell(fmt::format_string<Values...> pattern, Values&&... values) {
    return {Message(fmt::format(pattern, std::forward<Values>(values)...))};
}

ReportCell noValueCell() {
    return {Message("–")};
}

ReportCell pValueCell(double p) {
    if (p < 1e-300) return {Message("< 1e-300")};
    return p < 1e-4 ? numberCell("{:.0e}", p) : numberCell("{:#.2g}", p);
}

ReportCell estimateCell(double value, const Interval& interval) {
    return numberCell("{:.3f} [{:.2f}, {:.2f}]", value, interval.low, interval.high);
}

/// Δ with its interval, and p.
void appendDifference(std::vector<ReportCell>& row, const AurocDifference* difference) {
    if (difference == nullptr) {
        row.insert(row.end(), 2, noValueCell());
        return;
    }
    const Interval& interval = difference->test.interval;
    row.push_back(numberCell("{:+.3f} [{:+.3f}, {:+.3f}]", difference->value, interval.low, interval.high));
    row.push_back(pValueCell(difference->test.p));
}

/// Each condition that any of the runs has, once.
std::vector<const ConditionResult*> allConditions(const RunList& runs) {
    std::vector<const ConditionResult*> all;
    for (const auto& [run, title] : runs) {
        for (const ConditionResult& condition : run->probing()->conditions) {
            if (std::ranges::count(all, condition.name, &ConditionResult::name) == 0) all.push_back(&condition);
        }
    }
    return all;
}

ReportTable comparisonTable(const RunList& runs, const char* metricName, double Metrics::* metric,
                            Interval ConditionResult::* interval) {
    std::vector<const ConditionResult*> columns = allConditions(runs);
    std::ranges::stable_partition(columns,
                                  [](const ConditionResult* c) { return c->name != "ppg" && c->name != "fused"; });
    ReportTable table{msg("%1 with its 95% interval", metricName), {msg("Task")}};
    for (const ConditionResult* column : columns) table.header.push_back(conditionTitle(*column));
    std::vector<std::vector<double>> values(columns.size());
    for (const auto& [run, title] : runs) {
        const ProbingResult& result = *run->probing();
        double best = 0;
        for (const ConditionResult& condition : result.conditions) best = std::max(best, condition.metrics.*metric);
        auto& row = table.rows.emplace_back(1, ReportCell{title});
        for (std::size_t column = 0; column < columns.size(); ++column) {
            const ConditionResult* condition = result.condition(columns[column]->name);
            row.push_back(condition ? estimateCell(condition->metrics.*metric, condition->*interval) : noValueCell());
            if (condition == nullptr) continue;
            row.back().best = condition->metrics.*metric == best;
            values[column].push_back(condition->metrics.*metric);
        }
    }
    if (runs.size() > 1) {
        auto& row = table.rows.emplace_back(1, ReportCell{msg("Mean ± SD")});
        for (const std::vector<double>& column : values) {
            const MeanAndSd average = meanAndSd(column);
            row.push_back(column.size() == runs.size() ? numberCell("{:.3f} ± {:.3f}", average.mean, average.sd)
                                                       : noValueCell());
        }
    }
    return table;
}

Message exploratoryNote() {
    return msg("p is from a two-sided paired bootstrap test, with no correction for making many comparisons.");
}

/// Conditions down the side, and AUROC, Δ and p for each run.
ReportTable ablationTable(const RunList& runs, Experiment experiment) {
    std::vector<const ConditionResult*> conditions = allConditions(runs);
    if (experiment == Experiment::Candidates) std::ranges::stable_sort(conditions, {}, &ConditionResult::candidates);
    ReportTable table{describe(experiment), {msg("Condition"), msg("Features")}};
    for (const auto& [run, title] : runs) {
        table.header.insert(table.header.end(), {msg("AUROC: %1", title), Message("Δ"), Message("p")});
    }
    for (const ConditionResult* shown : conditions) {
        std::vector<ReportCell> row{{conditionTitle(*shown)}, {Message(shown->width)}};
        for (const auto& [run, title] : runs) {
            const ProbingResult& result = *run->probing();
            const ConditionResult* condition = result.condition(shown->name);
            row.push_back(condition ? numberCell("{:.3f}", condition->metrics.auroc) : noValueCell());
            row.back().best =
                condition != nullptr && std::ranges::all_of(result.conditions, [&](const ConditionResult& other) {
                    return other.metrics.auroc <= condition->metrics.auroc;
                });
            appendDifference(row, result.difference(shown->name, "ppg"));
        }
        table.rows.push_back(std::move(row));
    }
    table.notes = {msg("Δ is the difference in AUROC from PPG only, with its 95% interval."), exploratoryNote()};
    return table;
}

ReportTable fusedAgainstTable(const RunList& runs) {
    ReportTable table{msg("Fused minus each alternative, in AUROC"), {msg("Alternative")}};
    for (const auto& [run, title] : runs) table.header.insert(table.header.end(), {title, Message("p")});
    for (const ConditionResult* other : allConditions(runs)) {
        if (other->name == "fused") continue;
        auto& row = table.rows.emplace_back(1, ReportCell{conditionTitle(*other)});
        for (const auto& [run, title] : runs) appendDifference(row, run->probing()->difference("fused", other->name));
    }
    table.notes = {exploratoryNote()};
    return table;
}

void addProbingTables(Report& report, const RunList& runs, Experiment experiment) {
    if (experiment == Experiment::Comparison) {
        report.tables.push_back(comparisonTable(runs, "AUROC", &Metrics::auroc, &ConditionResult::aurocInterval));
        report.tables.push_back(comparisonTable(runs, "F1", &Metrics::f1, &ConditionResult::f1Interval));
        report.tables.push_back(comparisonTable(runs, "AUPRC", &Metrics::auprc, &ConditionResult::auprcInterval));
    } else {
        report.tables.push_back(ablationTable(runs, experiment));
    }
    if (experiment != Experiment::Candidates) report.tables.push_back(fusedAgainstTable(runs));
}

std::array<Message, 3> measureTitles() {
    return {msg("Cosine similarity"), msg("Pearson r"), msg("L2 distance")};
}

template <class T>
const T& measureAt(const PerMeasure<T>& values, std::size_t measure) {
    return *std::array{&values.cosine, &values.pearson, &values.l2}.at(measure);
}

void addFidelityTables(Report& report, const FidelityTable& fidelity, const Message& title) {
    ReportTable means{title, {msg("Measure"), msg("Retrieved"), msg("Shuffled"), msg("Mean beat")}};
    std::vector sources{&fidelity.retrieved, &fidelity.shuffled, &fidelity.meanBeat};
    std::vector controls{std::pair(msg("Shuffled"), fidelity.overShuffled),
                         std::pair(msg("Mean beat"), fidelity.overMeanBeat)};
    if (fidelity.rateBeat && fidelity.overRateBeat) {
        means.header.push_back(msg("Mean beat by rate"));
        sources.push_back(&*fidelity.rateBeat);
        controls.emplace_back(means.header.back(), *fidelity.overRateBeat);
    }
    for (std::size_t measure = 0; measure < 3; ++measure) {
        const auto closeness = [&](const FidelitySource* source) {
            return measureAt(source->mean, measure) * (measure == 2 ? -1 : 1);
        };
        auto& row = means.rows.emplace_back(1, ReportCell{measureTitles()[measure]});
        for (const FidelitySource* source : sources) {
            row.push_back(
                numberCell("{:.3f} ± {:.3f}", measureAt(source->mean, measure), measureAt(source->sd, measure)));
            row.back().best = source == std::ranges::max(sources, {}, closeness);
        }
    }
    means.notes = {
        msg("Mean ± SD. Beats: %1. Subjects: %2. Patches are aligned at their R peaks, so timing is not measured.",
            fidelity.beats, fidelity.subjects)};
    report.tables.push_back(std::move(means));

    ReportTable tests{msg("Retrieved minus each control"),
                      {msg("Control"), msg("Measure"), Message("Δ"), msg("Win rate"), msg("Cohen's d"), msg("p, beats"),
                       msg("p, subjects")}};
    for (const auto& [control, contrasts] : controls) {
        for (std::size_t measure = 0; measure < 3; ++measure) {
            const Contrast& contrast = measureAt(contrasts, measure);
            tests.rows.push_back({{control},
                                  {measureTitles()[measure]},
                                  numberCell("{:+.3f}", contrast.difference),
                                  numberCell("{:.1f}%", 100 * contrast.winRate),
                                  numberCell("{:+.2f}", contrast.cohensD),
                                  pValueCell(contrast.p),
                                  pValueCell(contrast.subjectP)});
        }
    }
    tests.notes = {
        msg("p is from Wilcoxon's signed-rank test. One person's beats are not independent, so trust the p over "
            "subjects.")};
    report.tables.push_back(std::move(tests));
}

ReportTable efficiencyTable(const EfficiencyResult& result, const Message& title) {
    ReportTable table{msg("Retrieval efficiency: %1", title),
                      {msg("Measure"), msg("Token lookup"), msg("Exact kNN"), msg("Ratio")}};
    const auto addCost = [&](const Message& name, double tokens, double neighbours, int decimals) {
        table.rows.push_back({{name},
                              numberCell("{:.{}f}", tokens, decimals),
                              numberCell("{:.{}f}", neighbours, decimals),
                              numberCell("{:.1f}×", neighbours / tokens)});
    };
    const LookupCost& tokens = result.tokens;
    const LookupCost& knn = result.neighbours;
    addCost(msg("Comparisons for one beat"), tokens.comparisons, knn.comparisons, 0);
    addCost(msg("Index size, MB"), static_cast<double>(tokens.indexBytes) / 1e6,
            static_cast<double>(knn.indexBytes) / 1e6, 2);
    addCost(msg("Search, ms"), tokens.searchMs, knn.searchMs, 3);
    addCost(msg("Search, reading and averaging, ms"), tokens.totalMs, knn.totalMs, 3);
    addCost(msg("The same once each token's mean is remembered, ms"), result.remembered.totalMs, knn.totalMs, 3);
    for (std::size_t measure = 0; measure < 3; ++measure) {
        table.rows.push_back({{measureTitles()[measure]},
                              numberCell("{:.3f}", measureAt(tokens.fidelity, measure)),
                              numberCell("{:.3f}", measureAt(knn.fidelity, measure)),
                              noValueCell()});
    }
    table.notes = {msg("Times are medians for one 10 s segment on one thread. Segments: %1. Beats: %2.",
                       result.segments, result.beats)};
    return table;
}

}  // namespace

Message runTitle(const Run& run) {
    const ProbingResult* result = run.probing();
    if (result == nullptr) return Message(run.setup.data);
    const Message task = result->task == "custom" ? Message(run.setup.data) : taskTitle(result->task);
    return result->shuffledLabels ? msg("%1, labels shuffled", task) : task;
}

Message runHeadline(const Run& run) {
    const auto figure = [](double value) { return fmt::format("{:.3f}", value); };
    if (const auto* fidelity = std::get_if<FidelityResult>(&run.result)) {
        return msg("r %1 retrieved, %2 mean beat", figure(fidelity->ppgOnly.retrieved.mean.pearson),
                   figure(fidelity->ppgOnly.meanBeat.mean.pearson));
    }
    if (const auto* efficiency = std::get_if<EfficiencyResult>(&run.result)) {
        return msg("%1 ms by token, %2 ms by kNN", figure(efficiency->tokens.totalMs),
                   figure(efficiency->neighbours.totalMs));
    }
    const ProbingResult& result = *run.probing();
    const ConditionResult* fused = result.condition("fused");
    return msg("AUROC %1 PPG only, %2 fused", figure(result.condition("ppg")->metrics.auroc),
               figure((fused ? *fused : result.conditions.back()).metrics.auroc));
}

Report reportOf(std::span<const Run> runs) {
    const RunList titled = withDistinctTitles(runs);
    Report report;
    for (const Experiment experiment : {Experiment::Comparison, Experiment::Controls, Experiment::Candidates}) {
        RunList alike = titled;
        std::erase_if(alike, [&](const TitledRun& other) { return other.run->experiment != experiment; });
        if (!alike.empty()) addProbingTables(report, alike, experiment);
    }
    for (const auto& [run, title] : titled) {
        if (const auto* fidelity = std::get_if<FidelityResult>(&run->result)) {
            addFidelityTables(report, fidelity->ppgOnly, msg("Fidelity from the PPG alone: %1", title));
            if (fidelity->rAnchored) {
                addFidelityTables(report, *fidelity->rAnchored, msg("Fidelity with PPG cut at the R peaks: %1", title));
            }
            std::ranges::move(traceTables(*fidelity, title), std::back_inserter(report.tables));
        } else if (const auto* efficiency = std::get_if<EfficiencyResult>(&run->result)) {
            report.tables.push_back(efficiencyTable(*efficiency, title));
        }
        report.setups.push_back(setupOf(*run, title));
    }
    return report;
}

}  // namespace p2evq
