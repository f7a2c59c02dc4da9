#include <algorithm>
#include <fstream>
#include <utility>

#include "core/formats/format.h"
#include "core/formats/limits.h"
#include "core/formats/long_gaps.h"
#include "core/formats/strings.h"
#include "core/formats/wfdb/wfdb_samples.h"

namespace p2evq {
namespace {

/// BIDMC ends its names in a comma, and MIMIC PERform follows the comma with a sentence.
std::string wfdbChannelName(const WfdbSignal& signal, std::size_t index) {
    const std::string_view name = trimmed(std::string_view(signal.description).substr(0, signal.description.find(',')));
    return name.empty() ? "signal " + std::to_string(index + 1) : std::string(name);
}

/// The patient, as the MIMIC databases and the sets cut from them name one.
std::string wfdbSubject(const WfdbHeader& header) {
    const std::string comments = lowerCase(header.comments);
    for (const std::string_view marker : {"subject id", "subject_id", "patient id", "patient_id", "matched/"}) {
        const std::size_t at = comments.find(marker);
        if (at == std::string::npos) continue;
        std::string_view rest = std::string_view(header.comments).substr(at + marker.size());
        rest.remove_prefix(std::min(rest.size(), rest.find_first_not_of(">:= \t")));
        // MIMIC-III groups its patients' folders: matched/p00/p000020.
        if (rest.size() > 4 && rest[0] == 'p' && rest[3] == '/') rest.remove_prefix(4);
        const std::string_view id = rest.substr(0, rest.find_first_of(" \t\n/<,;"));
        if (std::ranges::any_of(id, isDigit)) return asUtf8(id);
    }
    const std::string name = header.path.stem().string();
    const bool matched = name.size() > 8 && name[0] == 'p' && name[7] == '-' && integerFrom(name.substr(1, 6));
    return matched ? name.substr(0, 7) : "";
}

class WfdbSource : public Source {
public:
    explicit WfdbSource(const std::filesystem::path& path) : header_(readWfdbHeader(path)), layout_(header_.channels) {
        info_.path = path;
        info_.format = "WFDB";
        info_.subject = wfdbSubject(header_);
        info_.start = header_.start;
        // The first segment lists all signals: it is either a layout of no length or the same as all the others.
        const auto first = std::ranges::find_if(header_.segments, [](const auto& part) { return part.record != "~"; });
        if (first != header_.segments.end()) {
            layout_ = segmentHeader(*first).channels;
            variableLayout_ = first->frames == 0;
        }
        if (!header_.frameRateHz) {
            info_.notes.push_back(msg("The header states no rate, which in WFDB means 250 frames a second."));
        }
        for (std::size_t i = 0; i < layout_.size(); ++i) {
            const WfdbSignal& signal = layout_[i];
            const double rateHz = header_.frameRateHz.value_or(250) * static_cast<double>(signal.samplesPerFrame);
            ChannelInfo& channel = info_.addChannel(wfdbChannelName(signal, i), signal.unit, rateHz);
            if (signal.unscaled)
                info_.notes.push_back(
                    msg("The header gives no usable range for %1, so the digital values are used, without a unit.",
                        channel.name));
            const ChannelRole described = roleOfName(signal.description);
            if (described.kind == channel.role.kind) channel.role = described;
        }
    }

    StoredChannel read(std::size_t channel, std::size_t /*segment*/, Progress& progress) override {
        StoredChannel stored;
        if (header_.segments.empty()) {
            appendWfdbSignal(header_, channel, stored, progress);
            return stored;
        }
        const std::size_t perFrame = layout_[channel].samplesPerFrame;
        double total = 0;
        for (const auto& part : header_.segments)
            total += static_cast<double>(part.frames) * static_cast<double>(perFrame);
        limits::requireGrid(info_.path, total);
        QuietProgress quiet(progress);
        Timeline timeline;
        timeline.rateHz = info_.channels[channel].rateHz.value_or(0);
        std::vector<Message> failures;
        std::size_t position = 0;
        for (const WfdbSegment& part : header_.segments) {
            progress.report(static_cast<double>(position), total);
            const std::size_t before = stored.values.size();
            try {
                if (part.record != "~" && part.frames > 0) appendSegment(part, channel, stored, quiet);
            } catch (const Error& error) {
                stored.values.resize(before);
                failures.push_back(error.message());
            }
            const std::size_t count = stored.values.size() - before;
            if (count > 0) timeline.spans.push_back({before, count, position, count});
            position += part.frames * perFrame;
        }
        if (!failures.empty()) {
            if (stored.values.empty()) throw Error(failures[0]);
            stored.notes.push_back(
                msg("Segments that cannot be read, and became gaps: %1. %2", failures.size(), failures[0]));
        }
        const auto recorded = static_cast<double>(stored.values.size());
        if (gapsAreTooLong(recorded, total - recorded, timeline.rateHz)) {
            stored.timeline = std::make_shared<const Timeline>(std::move(timeline));
            return stored;
        }
        limits::requireSamples(info_.path, total);
        if (timeline.spans.empty() || timeline.spans[0].firstSample > 0) stored.firstValue = NAN;
        if (timeline.end() > stored.values.size()) stored.values = timeline.place(std::move(stored.values));
        stored.values.resize(position, NAN);
        return stored;
    }

private:
    WfdbHeader segmentHeader(const WfdbSegment& part) const {
        const std::filesystem::path path = info_.path.parent_path() / (part.record + ".hea");
        if (std::error_code error; !std::filesystem::exists(path, error)) {
            throw Error(
                msg("%1 needs the segment %2. Put its files in the same folder.", info_.path, excerptOf(part.record)));
        }
        WfdbHeader header = readWfdbHeader(path);
        if (!header.segments.empty()) throw mismatch(part);
        header.frames = part.frames;
        return header;
    }

    void appendSegment(const WfdbSegment& part, std::size_t channel, StoredChannel& stored, Progress& progress) const {
        const WfdbHeader header = segmentHeader(part);
        const auto named = std::ranges::find(header.channels, layout_[channel].description, &WfdbSignal::description);
        const std::size_t index = variableLayout_ ? named - header.channels.begin() : channel;
        if (index >= header.channels.size()) return;
        if (header.channels[index].samplesPerFrame != layout_[channel].samplesPerFrame ||
            header.frameRateHz.value_or(250) != header_.frameRateHz.value_or(250)) {
            throw mismatch(part);
        }
        appendWfdbSignal(header, index, stored, progress);
    }

    Error mismatch(const WfdbSegment& part) const {
        return Error(msg("%1 is damaged: the segment %2 does not fit the record.", info_.path, excerptOf(part.record)));
    }

    WfdbHeader header_;
    std::vector<WfdbSignal> layout_;
    bool variableLayout_ = false;
};

/// After its first line, a header starts each line with a signal file or with the name of a segment.
void addWfdbParts(const std::filesystem::path& header, bool followSegments, std::vector<std::filesystem::path>& parts) {
    std::ifstream in(header);
    bool recordLine = true;
    for (std::string line; std::getline(in, line);) {
        const std::vector<std::string_view> fields = blankSeparated(trimmed(line));
        if (fields.empty() || fields[0].starts_with('#') || std::exchange(recordLine, false)) continue;
        const std::filesystem::path segment = header.parent_path() / (std::string(fields[0]) + ".hea");
        std::error_code error;
        const bool nested = followSegments && std::filesystem::is_regular_file(segment, error);
        parts.push_back(header.parent_path() / fields[0]);
        if (!nested) continue;
        parts.push_back(segment);
        addWfdbParts(segment, false, parts);
    }
}

std::vector<std::filesystem::path> wfdbParts(const std::filesystem::path& header) {
    std::vector<std::filesystem::path> parts;
    if (std::error_code error; std::filesystem::is_regular_file(header, error)) addWfdbParts(header, true, parts);
    std::erase(parts, header);
    return parts;
}

std::optional<std::filesystem::path> wfdbHeaderOf(const std::filesystem::path& path) {
    // WFDB's own tools take a record's name without an ending.
    const std::filesystem::path named = path.string() + ".hea";
    if (std::error_code error; !std::filesystem::exists(path, error))
        return std::filesystem::exists(named, error) ? std::optional(named) : std::nullopt;
    if (lowerCase(path.extension().string()) == ".hea") return path;
    // A record's signal files start with its name: 100.dat, or 100_p.dat beside 100_e.dat.
    for (std::string stem = path.stem().string(); !stem.empty(); stem.pop_back()) {
        std::filesystem::path header = path.parent_path() / (stem + ".hea");
        if (std::ranges::count(wfdbParts(header), path) > 0) return header;
    }
    return std::nullopt;
}

}  // namespace

/// A record of one or many segments. Its segments are one stretch of time, so they are joined.
const Format wfdbFormat = {
    ".hea", [](const FileStart& file) { return file.ending == ".hea"; },
    [](const FileStart& file, Progress&) -> std::unique_ptr<Source> { return std::make_unique<WfdbSource>(file.path); },
    wfdbParts, wfdbHeaderOf};

}  // namespace p2evq
