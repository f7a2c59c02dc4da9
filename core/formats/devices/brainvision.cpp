#include <chrono>
#include <map>

#include "core/base/files.h"
#include "core/formats/devices/file_window.h"
#include "core/formats/format.h"
#include "core/formats/limits.h"
#include "core/formats/strings.h"

namespace p2evq {
namespace {

namespace fs = std::filesystem;

std::vector<std::string> brainVisionFields(std::string_view value) {
    std::vector<std::string> fields(1);
    for (std::size_t i = 0; i < value.size(); ++i) {
        if (value[i] == ',') {
            fields.emplace_back();
        } else if (value.substr(i, 2) == "\\1") {  // A comma inside a field.
            fields.back() += ',';
            ++i;
        } else {
            fields.back() += value[i];
        }
    }
    fields.resize(std::max<std::size_t>(fields.size(), 6));
    return fields;
}

/// A header or a marker file: its values by "section/key", in lower case.
class BrainVisionSettings {
public:
    explicit BrainVisionSettings(const fs::path& path) : path_(path) {
        const std::string text = asUtf8(readFile(path, limits::headerBytes));
        std::string section;
        for (const std::string_view whole : linesOf(text)) {
            const std::string_view line = trimmed(whole);
            const std::size_t equals = line.find('=');
            if (line.starts_with('[')) {
                section = lowerCase(line.substr(1, std::min<std::size_t>(line.find_first_of(" ]") - 1, 20)));
            } else if (equals != std::string_view::npos && !line.starts_with(';')) {
                values_.emplace(section + '/' + lowerCase(trimmed(line.substr(0, equals))),
                                trimmed(line.substr(equals + 1)));
            }
        }
    }

    const std::map<std::string, std::string>& values() const { return values_; }
    std::string text(const std::string& key) const { return values_.contains(key) ? values_.at(key) : ""; }
    std::string word(const std::string& key) const { return lowerCase(text(key)); }
    std::uint64_t count(const std::string& key) const {
        return std::clamp<std::int64_t>(integerFrom(text(key)).value_or(0), 0, std::int64_t{1} << 48U);
    }

    /// The file that `key` names, beside the header. Renaming a recording leaves the old names in its header, so one
    /// with the header's own name stands in for a file that is not there.
    fs::path fileNamed(const std::string& key, const char* usualEnding) const {
        std::string name = text(key);
        name.erase(0, name.find_last_of("/\\") + 1);
        if (name.starts_with("$b")) name.replace(0, 2, path_.stem().string());
        const fs::path named = path_.parent_path() / name;
        fs::path renamed = fs::path(path_).replace_extension(named.has_extension() ? named.extension() : usualEnding);
        std::error_code error;
        return name.empty() || (!fs::exists(named, error) && fs::exists(renamed, error)) ? renamed : named;
    }
    fs::path dataFile() const { return fileNamed("common/datafile", ".eeg"); }
    fs::path markerFile() const { return fileNamed("common/markerfile", ".vmrk"); }

private:
    fs::path path_;
    std::map<std::string, std::string> values_;
};

/// From YYYYMMDDhhmmss and six digits of microseconds.
std::optional<CalendarTime> brainVisionTime(std::string_view text) {
    if (text.size() != 20 || !std::ranges::all_of(text, isDigit)) return std::nullopt;
    const auto part = [&](std::size_t at, std::size_t size) {
        return static_cast<int>(integerFrom(text.substr(at, size)).value_or(0));
    };
    const std::chrono::year_month_day date = std::chrono::year(part(0, 4)) / part(4, 2) / part(6, 2);
    if (!date.ok()) return std::nullopt;
    const auto days = static_cast<double>(std::chrono::sys_days(date).time_since_epoch().count());
    return CalendarTime{86400 * days + 3600 * part(8, 2) + 60 * part(10, 2) + part(12, 2) + 1e-6 * part(14, 6), false};
}

class BrainVisionSource : public Source {
public:
    explicit BrainVisionSource(const fs::path& path) : header_(path), data_(header_.dataFile()) {
        info_.path = path;
        info_.format = "BrainVision";
        if (const std::string type = header_.word("common/datatype"); !type.empty() && type != "timedomain") {
            throw unread("DataType", type);
        }
        byChannel_ = header_.word("common/dataorientation") == "vectorized";
        readChannels();
        if (header_.word("common/dataformat") == "ascii") {
            readText();
        } else {
            measureBinary();
        }
        readSegments();
    }

    StoredChannel read(std::size_t channel, std::size_t segment, Progress& progress) override {
        const std::size_t channels = resolutions_.size();
        const auto entry = std::next(segments_.begin(), static_cast<std::ptrdiff_t>(segment));
        const bool last = std::next(entry) == segments_.end();
        const std::uint64_t end = last ? points_ : std::next(entry)->first;
        StoredChannel stored;
        for (std::uint64_t point = entry->first; point < end; ++point) {
            if (point % 65536 == 0) progress.report(static_cast<double>(point), static_cast<double>(points_));
            const std::uint64_t index = byChannel_ ? channel * points_ + point : point * channels + channel;
            if (index >= values_) break;
            const double raw = text_.empty() ? data_.number(offset_ + index * type_.bytes, type_) : text_[index];
            stored.add(raw * resolutions_[channel]);
        }
        const std::uint64_t promised = last ? std::max(end, header_.count("common/datapoints")) : end;
        noteMissingEnd(stored, static_cast<double>(promised - entry->first));
        if (segments_.size() > 1 && entry->second) {
            auto timeline = std::make_shared<Timeline>();
            timeline->rateHz = info_.channels[channel].rateHz.value_or(1);
            timeline->start = entry->second;
            timeline->append(info_.path, 0, stored.values.size());
            stored.timeline = std::move(timeline);
        }
        return stored;
    }

private:
    Error unread(const char* key, const std::string& value) const {
        return Error(msg("%1 has %2=%3, which cannot be read. Export it as binary samples over time.", info_.path, key,
                         excerptOf(value)));
    }

    void readChannels() {
        const std::uint64_t channels = header_.count("common/numberofchannels");
        if (channels == 0) throw unread("NumberOfChannels", header_.text("common/numberofchannels"));
        limits::requireChannels(info_.path, static_cast<double>(channels));
        const double microseconds = numberFrom(header_.text("common/samplinginterval")).value_or(0);
        for (std::uint64_t number = 1; number <= channels; ++number) {
            // Name, reference, resolution and unit.
            const auto fields = brainVisionFields(header_.text("channel/ch" + std::to_string(number)));
            info_.addChannel(fields[0], fields[3].empty() ? "µV" : fields[3],
                             microseconds > 1e-3 ? std::optional(1e6 / microseconds) : std::nullopt);
            const double resolution = numberFrom(trimmed(fields[2])).value_or(0);
            resolutions_.push_back(resolution != 0 ? resolution : 1);
        }
    }

    void measureBinary() {
        static const std::map<std::string, NumberType> types{{"", {NumberKind::Signed, 2}},
                                                             {"int_16", {NumberKind::Signed, 2}},
                                                             {"uint_16", {NumberKind::Unsigned, 2}},
                                                             {"int_32", {NumberKind::Signed, 4}},
                                                             {"ieee_float_32", {NumberKind::Float, 4}}};
        const auto type = types.find(header_.word("binary/binaryformat"));
        if (type == types.end()) throw unread("BinaryFormat", header_.text("binary/binaryformat"));
        type_ = type->second;
        type_.bigEndian = type_.kind != NumberKind::Float && header_.word("binary/usebigendianorder") == "yes";
        for (const char* key : {"ChannelOffset", "SegmentHeaderSize"}) {
            if (const std::string name = "binary/" + lowerCase(key); header_.count(name) > 0)
                throw unread(key, header_.text(name));
        }
        offset_ = header_.count("binary/dataoffset");
        values_ = (data_.size() - std::min(data_.size(), offset_ + header_.count("binary/trailersize"))) / type_.bytes;
        countPoints();
    }

    /// A line holds one sample of each channel, or all samples of one.
    void readText() {
        if (data_.size() > limits::sheetBytes) throw unread("DataFormat", "ASCII");
        const std::vector<std::string_view> lines = linesOf(data_.view(0, data_.size()));
        const std::uint64_t skipped = header_.count("ascii/skipcolumns");
        std::size_t width = byChannel_ ? 0 : resolutions_.size();
        for (std::uint64_t line = header_.count("ascii/skiplines"); line < lines.size(); ++line) {
            const std::vector<std::string_view> cells = blankSeparated(lines[line]);
            if (cells.size() <= skipped) continue;
            if (width == 0) width = cells.size() - skipped;
            limits::requireHeldValues(info_.path, static_cast<double>(text_.size() + width));
            for (std::uint64_t cell = skipped; cell < skipped + width; ++cell) {
                std::string number(cell < cells.size() ? cells[cell] : "");
                std::ranges::replace(number, ',', '.');
                text_.push_back(storedValue(numberFrom(number).value_or(NAN)));
            }
        }
        values_ = text_.size();
        points_ = byChannel_ ? width : values_ / width;
    }

    /// Where one channel follows another, only the header can say how long each is in a file that was cut short.
    void countPoints() {
        const std::uint64_t stated = header_.count("common/datapoints");
        const std::uint64_t present = values_ / resolutions_.size();
        points_ = stated > 0 && (byChannel_ || stated < present) ? stated : present;
        limits::requireSamples(info_.path, static_cast<double>(std::min(points_, values_)));
    }

    /// The recorder marks each start, and so each pause, with "New Segment".
    void readSegments() {
        segments_[0] = std::nullopt;
        if (std::error_code error; fs::is_regular_file(header_.markerFile(), error)) {
            const BrainVisionSettings markers(header_.markerFile());
            for (const auto& [key, value] : markers.values()) {
                // Type, description, position from 1, length, channel and time.
                const std::vector<std::string> fields = brainVisionFields(value);
                const std::int64_t position = integerFrom(trimmed(fields[2])).value_or(0);
                if (!key.starts_with("marker/mk") || lowerCase(fields[0]) != "new segment" || position < 1) continue;
                if (const auto point = static_cast<std::uint64_t>(position - 1); point < std::min(points_, values_)) {
                    segments_[point] = brainVisionTime(trimmed(fields[5]));
                }
            }
        }
        info_.segmentCount = segments_.size();
        if (segments_.size() == 1) info_.start = segments_[0];
    }

    BrainVisionSettings header_;
    FileWindow data_;
    std::vector<double> resolutions_;
    NumberType type_;
    bool byChannel_ = false;
    std::uint64_t offset_ = 0;
    std::uint64_t values_ = 0;  ///< In the data file, of all channels.
    std::uint64_t points_ = 0;
    std::vector<float> text_;
    std::map<std::uint64_t, std::optional<CalendarTime>> segments_;  ///< By their first point.
};

bool isBrainVision(const FileStart& file) {
    const std::string_view bytes = file.bytes;
    const std::string line = lowerCase(bytes.substr(0, std::min<std::size_t>(bytes.find_first_of("\r\n"), 100)));
    return line.find("brain") <= 3 && line.find("header file") != std::string::npos;  // A byte order mark may lead.
}

std::vector<fs::path> brainVisionParts(const fs::path& path) {
    try {
        const BrainVisionSettings header(path);
        return {header.dataFile(), header.markerFile()};
    } catch (const Error&) {
        return {};
    }
}

std::optional<fs::path> brainVisionHeaderOf(const fs::path& path) {
    if (!isOneOf(lowerCase(path.extension().string()), ".eeg .vmrk .dat .seg")) return std::nullopt;
    fs::path header = fs::path(path).replace_extension(".vhdr");
    const std::vector<fs::path> parts = brainVisionParts(header);
    return std::ranges::count(parts, path) > 0 ? std::optional(std::move(header)) : std::nullopt;
}

}  // namespace

/// A text header, a file of samples, and markers.
const Format brainVisionFormat = {".vhdr", isBrainVision,
                                  [](const FileStart& file, Progress&) -> std::unique_ptr<Source> {
                                      return std::make_unique<BrainVisionSource>(file.path);
                                  },
                                  brainVisionParts, brainVisionHeaderOf};

}  // namespace p2evq
