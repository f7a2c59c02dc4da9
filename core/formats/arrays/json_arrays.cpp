#include <map>
#include <sstream>

#include "core/formats/arrays/array_file.h"
#include "core/formats/format.h"
#include "core/formats/json.h"
#include "core/formats/stated_rate.h"
#include "core/formats/text/clock_times.h"
#include "core/formats/text/text_stream.h"

namespace p2evq {
namespace {

struct JsonSeries {
    std::vector<double> numbers;
    std::vector<std::string> texts;
    ClockReader clock;
    std::size_t rows = 0;  ///< Lists inside its list.
    bool ragged = false;
};

/// Gathers values as the parser meets them, since a tree of them would take many times the memory.
class JsonCollector : public nlohmann::json::json_sax_t {
public:
    JsonCollector(const std::filesystem::path& path, const Progress& progress) : path_(path), progress_(progress) {}

    bool null() override { return add(NAN); }
    bool boolean(bool /*value*/) override { return true; }
    bool number_integer(std::int64_t value) override { return add(static_cast<double>(value)); }
    bool number_unsigned(std::uint64_t value) override { return add(static_cast<double>(value)); }
    bool number_float(double value, const std::string& /*text*/) override { return add(value); }
    bool binary(binary_t& /*value*/) override { return true; }
    bool string(std::string& text) override {
        JsonSeries& series = current();
        if (const auto time = series.clock.seconds(text)) return add(*time);
        if (const auto number = numberFrom(text)) return add(*number);
        if (series.texts.size() < 64) series.texts.push_back(text.substr(0, 200));
        return true;
    }
    bool start_object(std::size_t /*size*/) override { return enter(false); }
    bool start_array(std::size_t /*size*/) override { return enter(true); }
    bool key(std::string& key) override {
        name_.resize(open_.back().nameLength);
        name_ += (name_.empty() ? "" : "/") + key.substr(0, 200);
        return true;
    }
    bool end_object() override {
        name_.resize(open_.back().nameLength);
        open_.pop_back();
        return true;
    }
    bool end_array() override {
        const std::size_t before = open_.back().numbersBefore;
        open_.pop_back();
        if (open_.empty() || !open_.back().list) return true;
        JsonSeries& series = current();
        series.ragged = series.ragged || (series.numbers.size() - before) * series.rows != before;
        ++series.rows;
        return true;
    }
    bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                     const nlohmann::json::exception& /*error*/) override {
        return false;
    }

    ArrayFile finish() {
        ArrayFile file{path_, "JSON", {}, {}, {}};
        const NumberType type{NumberKind::Float, sizeof(double), std::endian::native == std::endian::big};
        for (auto& [name, series] : series_) {
            if (!series.texts.empty()) file.texts.emplace_back(name, std::move(series.texts));
            const auto numbers = std::make_shared<const std::vector<double>>(std::move(series.numbers));
            const std::size_t rows = series.ragged ? 1 : std::max<std::size_t>(1, series.rows);
            std::vector<std::size_t> shape = {rows, numbers->size() / rows};
            // Each record may repeat the rate.
            if (!numbers->empty() && namesSamplingRate(name.substr(name.rfind('/') + 1)) &&
                std::ranges::adjacent_find(*numbers, std::not_equal_to()) == numbers->end()) {
                shape = {1};
            }
            file.addInMemory(name, shape, false, type, reinterpret_cast<const char*>(numbers->data()), numbers);
        }
        return file;
    }

private:
    struct Container {
        bool list;
        std::size_t nameLength;
        std::size_t numbersBefore;
    };

    JsonSeries& current() {
        JsonSeries& series = series_[name_];
        limits::requireChannels(path_, static_cast<double>(series_.size()));
        return series;
    }

    bool enter(bool list) {
        open_.push_back({list, name_.size(), list ? current().numbers.size() : 0});
        limits::requireNesting(path_, static_cast<int>(open_.size()));
        return true;
    }

    bool add(double value) {
        progress_.checkCancelled();
        current().numbers.push_back(value);
        return true;
    }

    const std::filesystem::path& path_;
    const Progress& progress_;
    std::string name_;
    std::vector<Container> open_;
    std::map<std::string, JsonSeries> series_;
};

/// Python writes NaN, which JSON lacks.
std::string jsonTextOf(const std::filesystem::path& path, Progress& progress) {
    std::string text;
    TextStream stream(path);
    for (std::string_view block; !(block = stream.next()).empty();) {
        progress.report(stream.fractionRead(), 2);
        for (std::size_t at = 0; (at = block.find("NaN")) != std::string_view::npos; block.remove_prefix(at + 3)) {
            text.append(block.substr(0, at)).append("null");
        }
        text += block;
        if (text.size() > limits::sheetBytes) {
            throw Error(msg("%1 holds more than %2 bytes of JSON. Save it as CSV.", path, limits::sheetBytes));
        }
    }
    return text;
}

/// Of a log with one value on each line, removes a last line that the logger did not finish.
bool dropCutLine(std::string& text) {
    const std::string_view lines = trimmed(text);
    const std::size_t firstEnd = lines.find('\n');
    if (firstEnd == std::string_view::npos || !nlohmann::json::accept(lines.substr(0, firstEnd))) return false;
    const std::string_view last = lines.substr(lines.rfind('\n') + 1);
    if (last[0] != lines[0] || nlohmann::json::accept(last)) return false;
    text.erase(last.data() - text.data());
    return true;
}

/// An object, or a list of objects or lists.
bool isJson(const FileStart& file) {
    const std::string narrow = narrowed(file.bytes);
    std::string_view start = trimmed(narrow);
    if (!start.starts_with('[')) return start.starts_with('{');
    start = trimmed(start.substr(1));
    return start.starts_with('{') || start.starts_with('[');
}

std::unique_ptr<Source> openJson(const FileStart& file, Progress& progress) {
    std::string whole = jsonTextOf(file.path, progress);
    const bool cut = dropCutLine(whole);
    std::istringstream text(std::move(whole));
    JsonCollector collector(file.path, progress);
    while (!(text >> std::ws).eof()) {
        const bool opens = text.peek() == '{' || text.peek() == '[';
        if (opens && nlohmann::json::sax_parse(text, &collector, nlohmann::json::input_format_t::json, false)) continue;
        // A table may have a line of JSON for its header.
        if (!file.ending.starts_with(".json")) return textFormat.open(file, progress);
        throw Error(msg("%1 is truncated or damaged: it is not valid JSON.", file.path));
    }
    ArrayFile arrays = collector.finish();
    if (cut) arrays.notes.push_back(cutShortNote());
    return sourceOfArrays(std::move(arrays), progress);
}

}  // namespace

/// One JSON value or one on each line. The numbers under one path of keys are one array, whether they stand in a list
/// or in one record after another. In a folder of recordings, a .json file is nearly always a sidecar.
const Format jsonFormat = {".jsonl", isJson, openJson, sidecarsOf, nullptr, true};

}  // namespace p2evq
