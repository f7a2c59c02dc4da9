#include "core/evaluation/runs/run_export.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "core/base/csv.h"
#include "core/base/files.h"
#include "core/evaluation/runs/run_json.h"
#include "core/formats/strings.h"
#include "core/formats/table.h"

namespace p2evq {
namespace {

/// The header and then the rows, each cell through `render`.
TableRows renderedCells(const ReportTable& table, const std::function<std::string(const ReportCell&)>& render) {
    TableRows rows(1);
    for (const Message& title : table.header) rows[0].push_back(render({title}));
    for (const std::vector<ReportCell>& cells : table.rows) {
        std::ranges::transform(cells, std::back_inserter(rows.emplace_back()), render);
    }
    return rows;
}

std::string alignedColumns(const TableRows& rows) {
    const auto widthOf = [](const std::string& text) {
        return std::ranges::count_if(text, [](unsigned char byte) { return (byte & 0xC0U) != 0x80U; });
    };
    std::vector<std::ptrdiff_t> widths(rows.front().size());
    for (const auto& row : rows) {
        for (std::size_t column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], widthOf(row[column]));
    }
    std::string text;
    for (const auto& row : rows) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            text += "  " + row[column];
            if (column + 1 < row.size()) text.append(widths[column] - widthOf(row[column]), ' ');
        }
        text += '\n';
    }
    return text;
}

std::string latexText(std::string_view text) {
    // Brackets are braced because a row that starts with one would be read as the argument of the \\ before it.
    static const std::map<std::string_view, std::string_view> escapes{{"\\", "\\textbackslash{}"},
                                                                      {"~", "\\textasciitilde{}"},
                                                                      {"^", "\\textasciicircum{}"},
                                                                      {"&", "\\&"},
                                                                      {"%", "\\%"},
                                                                      {"$", "\\$"},
                                                                      {"#", "\\#"},
                                                                      {"_", "\\_"},
                                                                      {"{", "\\{"},
                                                                      {"}", "\\}"},
                                                                      {"<", "$<$"},
                                                                      {">", "$>$"},
                                                                      {"|", "$|$"},
                                                                      {"[", "{[}"},
                                                                      {"*", "{*}"},
                                                                      {"\n", " "},
                                                                      {"\r", " "},
                                                                      {"±", "$\\pm$"},
                                                                      {"Δ", "$\\Delta$"},
                                                                      {"×", "$\\times$"},
                                                                      {"–", "--"}};
    std::string escaped;
    while (!text.empty()) {
        const auto found =
            std::ranges::find_if(escapes, [&](const auto& escape) { return text.starts_with(escape.first); });
        escaped += found == escapes.end() ? text.substr(0, 1) : found->second;
        text.remove_prefix(found == escapes.end() ? 1 : found->first.size());
    }
    return escaped;
}

std::string latexTable(const Message& title, const std::string& columns, const TableRows& rows, bool hasHeader,
                       const std::vector<std::string>& notes) {
    std::string text = fmt::format(
        "\\begin{{table}}[htbp]\n\\centering\n\\caption{{{}}}\n"
        "\\resizebox{{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}}{{!}}{{%\n\\begin{{tabular}}{{{}}}"
        "\n\\toprule\n",
        latexText(title.english()), columns);
    for (std::size_t row = 0; row < rows.size(); ++row) {
        text += fmt::format("{} \\\\\n{}", fmt::join(rows[row], " & "), row == 0 && hasHeader ? "\\midrule\n" : "");
    }
    text += "\\bottomrule\n\\end{tabular}}\n";
    for (const std::string& note : notes) text += "\\par{\\footnotesize " + latexText(note) + "}\n";
    return text + "\\end{table}\n\n";
}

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

    void addFidelity(const std::string& prefix, const FidelityTable& table) {
        for (const auto& [name, source] :
             {std::pair("retrieved", &table.retrieved), std::pair("shuffled", &table.shuffled),
              std::pair("mean_beat", &table.meanBeat)}) {
            for (const auto& [measure, mean] : named(source->mean)) add(prefix + name, "", measure, mean);
            for (const auto& [measure, sd] : named(source->sd)) add(prefix + name, "", measure + "_sd", sd);
        }
        for (const auto& [control, contrasts] : {std::pair(prefix + "shuffled", table.overShuffled),
                                                 std::pair(prefix + "mean_beat", table.overMeanBeat)}) {
            for (const auto& [measure, contrast] : named(contrasts)) {
                add(prefix + "retrieved", control, measure + "_difference", contrast.difference);
                add(prefix + "retrieved", control, measure + "_win_rate", contrast.winRate);
                add(prefix + "retrieved", control, measure + "_cohens_d", contrast.cohensD);
                add(prefix + "retrieved", control, measure + "_wilcoxon_p", contrast.p);
                add(prefix + "retrieved", control, measure + "_subject_wilcoxon_p", contrast.subjectP);
            }
        }
    }

    std::string& csv_;
    std::string head_;
    std::string tail_;
};

}  // namespace

std::string reportText(const Report& report) {
    std::string text;
    for (const ReportTable& table : report.tables) {
        text += table.title.english() + "\n";
        text += alignedColumns(renderedCells(table, [](const ReportCell& cell) { return cell.text.english(); }));
        for (const Message& note : table.notes) text += "  " + note.english() + "\n";
        text += "\n";
    }
    for (const ReportSetup& setup : report.setups) {
        TableRows rows;
        for (const auto& [name, value] : setup.facts) rows.push_back({name.english(), value.english()});
        for (const std::string& warning : setup.warnings) rows.push_back({"Warning", warning});
        text += setup.title.english() + "\n" + alignedColumns(rows) + "\n";
    }
    return text + researchOutputNotice().english() + "\n";
}

std::string reportLatex(const Report& report) {
    const auto render = [](const ReportCell& cell) {
        const std::string text = latexText(cell.text.english());
        return cell.best ? "\\textbf{" + text + "}" : text;
    };
    std::string text = "% Needs \\usepackage{booktabs} and \\usepackage{graphicx}.\n\n";
    for (const ReportTable& table : report.tables) {
        std::vector<std::string> notes(table.notes.size());
        std::ranges::transform(table.notes, notes.begin(), &Message::english);
        text += latexTable(table.title, "l" + std::string(table.header.size() - 1, 'c'), renderedCells(table, render),
                           true, notes);
    }
    for (const ReportSetup& setup : report.setups) {
        TableRows rows;
        for (const auto& [name, value] : setup.facts) rows.push_back({render({name}), render({value})});
        std::vector<std::string> notes = setup.warnings;
        notes.push_back(researchOutputNotice().english());
        text += latexTable(setup.title, "ll", rows, false, notes);
    }
    return text;
}

std::string runsCsv(std::span<const Run> runs) {
    std::string csv =
        "experiment,data,condition,reference,metric,value,ci_low,ci_high,"
        "model,model_id,simulated,ppg_encoder,ecg_encoder,split,seed,notice\n";
    for (const Run& run : runs) std::visit(FigureRows(csv, run), run.result);
    return csv;
}

void requireRunExportPath(const std::filesystem::path& path) {
    if (!isOneOf(lowerCase(path.extension().string()), ".csv .json .tex")) {
        throw Error(msg("%1 must end in .csv, .json or .tex. PDF is exported from the Experiments view.", path));
    }
    requireWritableFile(path);
}

void exportRuns(const std::filesystem::path& path, std::span<const Run> runs) {
    requireRunExportPath(path);
    const std::string ending = lowerCase(path.extension().string());
    if (ending != ".json") {
        writeFile(path, ending == ".csv" ? runsCsv(runs) : reportLatex(reportOf(runs)));
        return;
    }
    std::vector<std::string> objects;
    for (const Run& run : runs) objects.push_back(runToJson(run, RunDetail::Full));
    writeFile(path, runs.size() == 1 ? objects[0] + "\n" : fmt::format("[\n{}\n]\n", fmt::join(objects, ",\n")));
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
