#include "widgets/experiments/report_html.h"

#include "widgets/common/text.h"

namespace p2evq {
namespace {

constexpr std::size_t mostLeadingWarnings = 3;

class ReportHtmlWriter {
public:
    ReportHtmlWriter(const Theme& colors, ReportLanguage language) : colors_(colors), language_(language) {}

    /// Warnings about the result come after those about single files, so the last ones lead the report.
    QString leadingWarnings(const ReportSetup& setup, bool named) const {
        std::vector<Message> shown(setup.warnings.begin(), setup.warnings.end());
        if (shown.size() > mostLeadingWarnings) {
            shown.erase(shown.begin(), shown.end() - (mostLeadingWarnings - 1));
            shown.push_back(msg("More warnings are listed with the set-up below."));
        }
        QString rows;
        for (const Message& warning : shown) {
            rows += "<tr><td>" + escaped(named ? msg("%1: %2", setup.title, warning) : warning) + "</td></tr>";
        }
        if (rows.isEmpty()) return {};
        return "<table width=100% cellspacing=0 cellpadding=4 bgcolor='" +
               blend(colors_.warning, colors_.background, 0.2).name() + "'>" + rows + "</table>";
    }

    QString table(const ReportTable& table) const {
        QString html = heading(table.title) + "<table cellspacing=0 cellpadding=4><thead><tr bgcolor='" +
                       blend(colors_.text, colors_.background, 0.12).name() + "'>";
        for (const Message& title : table.header) {
            html +=
                (&title == table.header.data() ? "<th align=left>" : "<th align=center>") + escaped(title) + "</th>";
        }
        html += "</tr></thead>";
        bool striped = false;
        for (const std::vector<ReportCell>& row : table.rows) {
            html += "<tr bgcolor='" + blend(colors_.text, colors_.background, striped ? 0.05 : 0).name() + "'>";
            striped = !striped;
            for (const ReportCell& cell : row) {
                // A narrow column may part a figure from its interval, but never the interval itself.
                QString text = escaped(cell.text).replace(", ", ",&nbsp;").replace(" ± ", "&nbsp;±&nbsp;");
                if (cell.best) text = "<b>" + text + "</b>";
                html += (&cell == row.data() ? "<td>" : "<td align=center>&nbsp;") + text + "&nbsp;</td>";
            }
            html += "</tr>";
        }
        html += "</table>";
        QStringList notes;
        for (const Message& note : table.notes) notes << escaped(note);
        return notes.isEmpty() ? html : html + "<p style='margin:2px'>" + muted(notes.join(' ')) + "</p>";
    }

    QString facts(const ReportSetup& setup) const {
        QString html = heading(setup.title) + "<table cellspacing=0 cellpadding=2>";
        auto rows = setup.facts;
        if (setup.warnings.size() > mostLeadingWarnings) {
            for (const std::string& warning : setup.warnings) rows.emplace_back(msg("Warning"), warning);
        }
        for (const auto& [name, value] : rows) {
            html += "<tr><td style='white-space:nowrap; padding-right:12px'>" + muted(escaped(name)) + "</td><td>" +
                    escaped(value) + "</td></tr>";
        }
        return html + "</table>";
    }

private:
    QString escaped(const Message& text) const { return reportString(text, language_).toHtmlEscaped(); }
    QString heading(const Message& text) const {
        return "<p style='margin-top:12px; margin-bottom:4px'><b>" + escaped(text) + "</b></p>";
    }
    QString muted(const QString& html) const {
        return "<span style='color:" + colors_.mutedText.name() + "'>" + html + "</span>";
    }

    const Theme& colors_;
    ReportLanguage language_;
};

}  // namespace

QString reportString(const Message& text, ReportLanguage language) {
    return language == ReportLanguage::User ? toQString(text) : toQString(text.english());
}

QStringList reportHtmlSections(const Report& report, const Theme& colors, ReportLanguage language) {
    const ReportHtmlWriter writer(colors, language);
    QStringList sections;
    for (const ReportSetup& setup : report.setups) sections << writer.leadingWarnings(setup, report.setups.size() > 1);
    sections.removeAll(QString());
    for (const ReportTable& table : report.tables) sections << writer.table(table);
    for (const ReportSetup& setup : report.setups) sections << writer.facts(setup);
    return sections;
}

}  // namespace p2evq
