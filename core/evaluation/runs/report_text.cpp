#include "core/evaluation/runs/report_text.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <map>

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

}  // namespace p2evq
