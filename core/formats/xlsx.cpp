#include "core/formats/xlsx.h"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <fstream>
#include <map>
#include <pugixml.hpp>

#include "core/base/files.h"
#include "core/formats/limits.h"
#include "core/formats/strings.h"

namespace p2evq {
namespace {

/// Some writers put a namespace prefix on each name.
std::string_view localName(const char* name) {
    const std::string_view full = name;
    return full.substr(full.find(':') + 1);
}

pugi::xml_node childNamed(pugi::xml_node parent, std::string_view name) {
    return parent.find_child([&](pugi::xml_node child) { return localName(child.name()) == name; });
}

class XmlPart {
public:
    XmlPart(const std::filesystem::path& path, const ZipArchive& archive, const std::string& entry)
        : bytes_(archive.read(entry, limits::sheetBytes)) {
        if (!document_.load_buffer_inplace(bytes_.data(), bytes_.size(),
                                           pugi::parse_default | pugi::parse_ws_pcdata_single)) {
            throw Error(msg("%1 is damaged: the entry %2 is not valid XML.", path, excerptOf(entry)));
        }
    }
    pugi::xml_node root() const { return document_.document_element(); }

private:
    std::string bytes_;
    pugi::xml_document document_;
};

/// Plain text, or the runs of formatted text.
std::string richText(pugi::xml_node item) {
    std::string text = childNamed(item, "t").child_value();
    for (const pugi::xml_node run : item.children()) {
        if (localName(run.name()) == "r") text += childNamed(run, "t").child_value();
    }
    return text;
}

bool isDateFormat(std::string_view code) {
    std::string plain;
    char closer = 0;
    for (std::size_t i = 0; i < code.size(); ++i) {
        if (closer != 0) {
            closer = code[i] == closer ? '\0' : closer;
        } else if (code[i] == '"' || code[i] == '[') {
            closer = code[i] == '"' ? '"' : ']';
        } else if (code[i] == '\\' || code[i] == '_') {
            ++i;
        } else {
            plain += code[i];
        }
    }
    return lowerCase(plain).find_first_of("ydhs") != std::string::npos;
}

/// Excel counts days from the end of 1899. Less than a year of them is a duration or a time of day.
std::string isoTime(double days, bool from1904) {
    using namespace std::chrono;
    const bool dated = days >= 366;
    const std::int64_t micros = std::llround(days * 86400e6);
    const std::int64_t inDay = dated ? micros % 86'400'000'000 : micros;
    std::string clock =
        fmt::format("{:02}:{:02}:{:02}", inDay / 3'600'000'000, inDay / 60'000'000 % 60, inDay / 1'000'000 % 60);
    if (inDay % 1'000'000 != 0) clock += fmt::format(".{:06}", inDay % 1'000'000);
    if (!dated) return clock;
    const sys_days origin = from1904 ? sys_days(1904y / 1 / 1) : sys_days(1899y / 12 / 30);
    const year_month_day date(origin + std::chrono::days(micros / 86'400'000'000));
    return fmt::format("{:04}-{:02}-{:02} {}", static_cast<int>(date.year()), static_cast<unsigned>(date.month()),
                       static_cast<unsigned>(date.day()), clock);
}

/// "C7" gives 2.
std::optional<std::size_t> columnOfReference(std::string_view reference) {
    std::size_t column = 0;
    for (const char c : reference.substr(0, 3)) {
        if (c < 'A' || c > 'Z') break;
        column = column * 26 + static_cast<std::size_t>(c - 'A' + 1);
    }
    return column == 0 ? std::nullopt : std::optional(column - 1);
}

void appendQuoted(std::string& text, std::string_view cell) {
    text += '"';
    for (const char c : cell) {
        if (c == '"') text += '"';
        text += c == '\n' || c == '\r' ? ' ' : c;
    }
    text += '"';
}

}  // namespace

bool isZipFile(const std::filesystem::path& path) {
    requireReadableFile(path);
    std::string start(4, '\0');
    std::ifstream(path, std::ios::binary).read(start.data(), 4);
    return start == "PK\x03\x04";
}

Workbook::Workbook(const std::filesystem::path& path) : path_(path), archive_(path) {
    if (!archive_.has("xl/workbook.xml")) {
        throw Error(msg("%1 is a ZIP archive and no Excel workbook. Unpack it and open a file from it.", path));
    }
    readSheetList();
    if (archive_.has("xl/sharedStrings.xml")) readSharedStrings();
    if (archive_.has("xl/styles.xml")) readDateStyles();
}

void Workbook::readSheetList() {
    const XmlPart book(path_, archive_, "xl/workbook.xml");
    const XmlPart relations(path_, archive_, "xl/_rels/workbook.xml.rels");
    from1904_ = childNamed(book.root(), "workbookPr").attribute("date1904").as_bool();
    for (const pugi::xml_node sheet : childNamed(book.root(), "sheets").children()) {
        const auto id = sheet.find_attribute([](pugi::xml_attribute a) { return localName(a.name()) == "id"; });
        const std::string target =
            relations.root().find_child_by_attribute("Id", id.value()).attribute("Target").value();
        if (target.empty()) continue;
        names_.emplace_back(asUtf8(sheet.attribute("name").value()));
        entries_.push_back(target.starts_with('/') ? target.substr(1) : "xl/" + target);
        limits::requireChannels(path_, static_cast<double>(names_.size()));
    }
    if (names_.empty()) throw Error(msg("%1 has no sheet.", path_));
}

void Workbook::readSharedStrings() {
    const XmlPart strings(path_, archive_, "xl/sharedStrings.xml");
    for (const pugi::xml_node item : strings.root().children()) {
        if (localName(item.name()) == "si") sharedStrings_.push_back(richText(item));
    }
}

void Workbook::readDateStyles() {
    const XmlPart styles(path_, archive_, "xl/styles.xml");
    std::map<int, bool> custom;
    for (const pugi::xml_node format : childNamed(styles.root(), "numFmts").children()) {
        custom[format.attribute("numFmtId").as_int()] = isDateFormat(format.attribute("formatCode").value());
    }
    for (const pugi::xml_node style : childNamed(styles.root(), "cellXfs").children()) {
        const int id = style.attribute("numFmtId").as_int();
        const bool builtIn = (id >= 14 && id <= 22) || (id >= 45 && id <= 47);
        dateStyles_.push_back(custom.contains(id) ? custom[id] : builtIn);
    }
}

std::string Workbook::sheetText(const std::string& name, Progress& progress) const {
    const std::size_t index = name.empty() ? 0 : std::ranges::find(names_, name) - names_.begin();
    if (index == names_.size()) {
        throw Error(msg("%1 has no sheet \"%2\". Its sheets: %3.", path_, name, joined(names_)));
    }
    const XmlPart sheet(path_, archive_, entries_[index]);
    std::string text = "sep=\t\n";
    std::size_t rowNumber = 0;
    for (const pugi::xml_node row : childNamed(sheet.root(), "sheetData").children()) {
        progress.checkCancelled();
        // Empty rows are not stored. A sheet has at most 2^20 rows.
        const std::size_t stated = std::min(row.attribute("r").as_uint(), 1U << 20U);
        for (++rowNumber; rowNumber < stated; ++rowNumber) text += '\n';
        std::size_t tabs = 0;
        std::size_t next = 0;
        for (const pugi::xml_node cell : row.children()) {
            const std::size_t column = std::max(next, columnOfReference(cell.attribute("r").value()).value_or(next));
            next = column + 1;
            const std::string_view type = cell.attribute("t").value();
            const pugi::xml_text value = childNamed(cell, "v").text();
            if (value.empty() && type != "inlineStr") continue;
            text.append(column - tabs, '\t');
            tabs = column;
            const std::size_t style = cell.attribute("s").as_uint();
            const bool dated = (type.empty() || type == "n") && style < dateStyles_.size() && dateStyles_[style];
            const double days = dated ? numberFrom(value.get()).value_or(-1) : -1;
            if (type == "s") {
                if (value.as_uint() >= sharedStrings_.size())
                    throw Error(msg("%1 is damaged: a cell's text is missing.", path_));
                appendQuoted(text, sharedStrings_[value.as_uint()]);
            } else if (type == "inlineStr") {
                appendQuoted(text, richText(childNamed(cell, "is")));
            } else {
                appendQuoted(text, days >= 0 && days < 3e6 ? isoTime(days, from1904_) : value.get());
            }
            if (text.size() > limits::sheetBytes) {
                throw Error(msg("%1: a sheet holds more than %2 bytes. Save it as CSV.", path_, limits::sheetBytes));
            }
        }
        text += '\n';
    }
    return text;
}

}  // namespace p2evq
