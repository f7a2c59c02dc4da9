#include "widgets/codebook/code_filter.h"

#include <QRegularExpression>

#include "core/cases/evidence_stretches.h"
#include "widgets/common/table_view.h"
#include "widgets/common/text.h"

namespace p2evq {

CodeFilter::CodeFilter(CodeTableModel& codes, QObject* parent) : QSortFilterProxyModel(parent), codes_(codes) {
    setSourceModel(&codes);
}

std::vector<CodeFilter::Group> CodeFilter::groups() const {
    const CodebookState& state = codes_.state();
    const auto positive = [this](int column) { return comparison(column, ">", 0); };
    const auto judged = [&state](Verdict verdict) {
        return [&state, verdict](Token token) { return state.audit().ofCode(token).verdict == verdict; };
    };
    std::vector<Group> all{{tr("All codes"), [](Token) { return true; }},
                           {tr("In the recording"), positive(CodeTableModel::BeatsColumn)},
                           {tr("Flagged"), positive(CodeTableModel::FlagsColumn)}};
    for (const CodeFlag flag : allCodeFlags) {
        all.push_back({tr("Flag: %1").arg(toQString(describe(flag))),
                       [&state, flag](Token token) { return state.statistics().codes[token].has(flag); }});
    }
    for (const Finding finding : allFindings) {
        all.push_back({tr("Often: %1").arg(toQString(describe(finding))), [this, &state, finding](Token token) {
                           return codes_.number(token, CodeTableModel::FirstFindingColumn + int{finding}) >=
                                  notableShare(state.findings().skills[finding]);
                       }});
    }
    all.push_back({tr("No verdict yet"), judged(Verdict::None)});
    all.push_back({tr("Good"), judged(Verdict::Good)});
    all.push_back({tr("Doubtful"), judged(Verdict::Doubtful)});
    all.push_back({tr("Excluded"), judged(Verdict::Exclude)});
    all.push_back({tr("With a note"), positive(CodeTableModel::NoteColumn)});
    all.push_back({tr("With marked patches"), [&state](Token token) {
                       const PatchRange entry = state.model()->memory().entry(token);
                       return state.audit().patches.lower_bound(entry.begin) !=
                              state.audit().patches.lower_bound(entry.end);
                   }});
    return all;
}

QString CodeFilter::setFilter(const Test& group, const QString& query) {
    static const QRegularExpression term(R"((\w+)\s*(<=|>=|!=|==?|<|>)\s*(\S*)|\S+)",
                                         QRegularExpression::UseUnicodePropertiesOption);
    QStringList names;
    for (int column = 0; column < CodeTableModel::ColumnCount; ++column) names << CodeTableModel::filterName(column);
    QString problem;
    tests_ = {group};
    for (const QRegularExpressionMatch& match : term.globalMatch(query)) {
        if (match.capturedLength(2) == 0) {
            tests_.emplace_back([this, word = match.captured()](Token token) { return mentions(token, word); });
            continue;
        }
        const auto column = static_cast<int>(names.indexOf(match.captured(1).toLower()));
        bool isNumber = false;
        const double bound = match.captured(3).replace(',', '.').toDouble(&isNumber);
        if (column < 0) {
            QStringList known = names;
            known.removeAll(QString());
            problem = tr("There is no column \"%1\". Use one of: %2.").arg(match.captured(1), known.join(", "));
        } else if (isNumber) {
            tests_.push_back(comparison(column, match.captured(2), bound));
        } else if (match.capturedLength(3) > 0) {  // Otherwise the user is still typing.
            problem = tr("\"%1\" is not a number.").arg(match.captured(3));
        }
    }
    invalidateRowsFilter();
    return problem;
}

/// Compares values as the table rounds them, so that "rate = 72" finds the rows that say 72.
CodeFilter::Test CodeFilter::comparison(int column, const QString& relation, double bound) const {
    const bool differs = relation == "!=";
    const bool below = differs || relation.contains('<');
    const bool above = differs || relation.contains('>');
    const bool equal = !differs && relation.contains('=');
    const double scale = std::pow(10.0, CodeTableModel::decimals(column));
    return [=, this](Token token) {
        const double value = std::round(codes_.number(token, column) * scale) / scale;
        return (below && value < bound) || (above && value > bound) || (equal && value == bound);
    };
}

bool CodeFilter::mentions(Token token, const QString& word) const {
    bool isToken = false;
    if (const int number = word.toInt(&isToken); isToken) return number == token;
    for (const int column : {CodeTableModel::FlagsColumn, CodeTableModel::VerdictColumn, CodeTableModel::NoteColumn}) {
        // The English names work in every language, as those of the columns do.
        for (const int role : {int{Qt::DisplayRole}, CsvRole}) {
            if (codes_.index(token, column).data(role).toString().contains(word, Qt::CaseInsensitive)) return true;
        }
    }
    const int subject = codes_.state().statistics().codes[token].topSubject;
    return subject >= 0 &&
           toQString(codes_.state().model()->info().subjects.at(subject)).contains(word, Qt::CaseInsensitive);
}

bool CodeFilter::filterAcceptsRow(int row, const QModelIndex& /*parent*/) const {
    return std::ranges::all_of(tests_, [row](const Test& test) { return test(row); });
}

bool CodeFilter::lessThan(const QModelIndex& left, const QModelIndex& right) const {
    const int column = left.column();
    const bool ascending = sortOrder() == Qt::AscendingOrder;
    const double a = codes_.number(left.row(), column);
    const double b = codes_.number(right.row(), column);
    if (std::isnan(a) != std::isnan(b)) return std::isnan(b) == ascending;
    if (a < b || b < a) return a < b;
    if (column == CodeTableModel::FlagsColumn || column == CodeTableModel::NoteColumn) {
        const int order =
            codes_.text(left.row(), column).compare(codes_.text(right.row(), column), Qt::CaseInsensitive);
        if (order != 0) return order < 0;
    }
    return ascending ? left.row() < right.row() : left.row() > right.row();
}

}  // namespace p2evq
