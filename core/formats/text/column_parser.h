#pragma once

#include <span>

#include "core/formats/source.h"
#include "core/formats/text/clock_times.h"
#include "core/formats/text/text_body.h"

namespace p2evq {

/// One column of values. A time needs more digits than a float has, so a column that may be one keeps doubles.
struct ParsedColumn {
    std::size_t index = 0;
    const TextColumn* layout = nullptr;
    bool precise = false;
    StoredChannel stored;
    std::vector<double> times;
    ClockReader clock;

    void add(double value) { precise ? times.push_back(value) : stored.add(value); }
    /// The first of `values`, and each `step`th after it.
    void addEvery(std::size_t step, std::span<const double> values);
    void resize(std::size_t rows) { precise ? times.resize(rows) : stored.values.resize(rows); }
};

/// The columns of numbers and of times. Whatever was skipped or could not be read is added to `notes`.
std::vector<ParsedColumn> parseColumns(const std::filesystem::path& path, const TextLayout& layout,
                                       const TextBody& body, std::vector<Message>& notes);

}  // namespace p2evq
