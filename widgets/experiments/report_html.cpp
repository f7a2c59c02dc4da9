#include "widgets/experiments/report_html.h"

#include "widgets/common/text.h"

namespace p2evq {
namespace {

class ReportHtmlWriter {
public:
    ReportHtmlWriter(const Theme& colors, ReportLanguage language) : colors_(colors), language_(language) {}

    QString warnings(const ReportSetup& setup, bool named) const {
        QString rows;
        for (const std::string& warning : setup.warnings) {
            rows += "<tr><td>" + escaped(named ? msg("%1: %2", setup.title, warning) : Message(warning)) + "</td></tr>";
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
        for (const auto& [name, value] : setup.facts) {
            html += "<tr><td style='white-space:nowrap; padding-right:12px'>" + muted(escaped(name)) + "</td><td>" +
                    escaped(value) + "</td></tr>";
        }
        return html + "</table>";
    }

    QString notice() const { return "<p>" + muted(escaped(researchOutputNotice())) + "</p>"; }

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

QString reportHtml(const Report& report, const Theme& colors, ReportLanguage language) {
    const ReportHtmlWriter writer(colors, language);
    QString html;
    for (const ReportSetup& setup : report.setups) html += writer.warnings(setup, report.setups.size() > 1);
    for (const ReportTable& table : report.tables) html += writer.table(table);
    for (const ReportSetup& setup : report.setups) html += writer.facts(setup);
    return "<body style='color:" + colors.text.name() + "'>" + html + writer.notice() + "</body>";
}

}  // namespace p2evq
