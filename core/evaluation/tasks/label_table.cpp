#include "core/evaluation/tasks/label_table.h"

#include <algorithm>

#include "core/base/error.h"
#include "core/formats/strings.h"

namespace p2evq {
namespace {

constexpr std::size_t mostTitleRows = 10;

/// Where the columns are in `header`; shorter than `columns` if one is missing.
std::vector<std::size_t> locateColumns(std::vector<std::string> header,
                                       const std::vector<std::vector<std::string>>& columns) {
    std::ranges::transform(header, header.begin(), lowerCase);
    std::vector<std::size_t> places;
    for (const std::vector<std::string>& names : columns) {
        for (const std::string& name : names) {
            const auto found = std::ranges::find(header, name);
            if (found == header.end()) continue;
            places.push_back(found - header.begin());
            break;
        }
    }
    return places;
}

}  // namespace

TableRows readColumns(const std::filesystem::path& path, const std::vector<std::vector<std::string>>& columns,
                      const std::string& sheet, const std::vector<std::string>& optional) {
    const TableRows table = readTable(path, sheet);
    for (std::size_t header = 0; header < std::min(table.size(), mostTitleRows); ++header) {
        std::vector<std::size_t> places = locateColumns(table[header], columns);
        if (places.size() < columns.size()) continue;
        for (const std::string& name : optional) {
            const std::vector<std::size_t> found = locateColumns(table[header], {{name}});
            places.push_back(found.empty() ? std::string::npos : found.front());
        }
        TableRows rows;
        for (std::size_t row = header + 1; row < table.size(); ++row) {
            std::vector<std::string> cells;
            cells.reserve(places.size());
            for (const std::size_t place : places) cells.push_back(place < table[row].size() ? table[row][place] : "");
            if (!std::ranges::all_of(cells, &std::string::empty)) rows.push_back(std::move(cells));
        }
        return rows;
    }
    std::vector<std::string> names;
    names.reserve(columns.size());
    for (const std::vector<std::string>& column : columns) names.push_back(column.front());
    throw Error(msg("%1 needs a header row with these columns: %2.", path, joined(names)));
}

std::filesystem::path findInDataSet(const std::filesystem::path& folder, const std::vector<std::string>& names) {
    for (const std::string& name : names) {
        if (std::error_code error; std::filesystem::exists(folder / name, error)) return folder / name;
    }
    throw Error(
        msg("%1 holds none of these: %2. Choose the data set's folder as it was downloaded, and check the task.",
            folder, joined(names)));
}

}  // namespace p2evq
