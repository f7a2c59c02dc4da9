#include <map>
#include <pugixml.hpp>
#include <utility>

#include "core/base/statistics.h"
#include "core/formats/devices/file_window.h"
#include "core/formats/format.h"
#include "core/formats/limits.h"
#include "core/formats/strings.h"

namespace p2evq {
namespace {

enum class XdfTag : std::uint16_t { FileHeader = 1, StreamHeader, Samples, ClockOffset, Boundary, StreamFooter };

/// The content of a boundary chunk, by which a reader finds its way back after damage.
constexpr std::string_view xdfBoundary = "\x43\xA5\x46\xDC\xCB\xF5\x41\x0F\xB3\x0E\xD5\x46\x73\x83\xCB\xE4";
constexpr NumberType xdfDouble{NumberKind::Float, 8};

/// Takes a number whose first byte says whether it has 1, 4 or 8 more.
std::optional<std::uint64_t> takeXdfLength(std::string_view& bytes) {
    const std::size_t size = bytes.empty() ? 0 : static_cast<unsigned char>(bytes[0]);
    if ((size != 1 && size != 4 && size != 8) || bytes.size() <= size) return std::nullopt;
    const std::uint64_t length = littleEndian(bytes.data() + 1, size);
    bytes.remove_prefix(1 + size);
    return length;
}

struct XdfStream {
    struct Label {
        std::string name;
        std::string unit;
        std::string type;
    };

    std::string name;
    std::string type;
    double nominalHz = 0;  ///< 0 for an irregular stream.
    NumberType number;
    std::vector<Label> channels;
    std::vector<std::pair<std::uint64_t, std::uint64_t>> chunks;  ///< The offset and length of its samples.
    std::vector<double> seconds;                                  ///< Of each sample, by the sender's clock.
    std::vector<double> offsetTimes;
    std::vector<double> offsets;  ///< What takes the sender's clock to the recorder's.
    std::shared_ptr<const Timeline> timeline;

    /// Calls `visit` with each whole sample's time, which is NaN where it follows from the rate, and its values.
    template <class Visit>
    void forEachSample(std::string_view bytes, const Visit& visit) const {
        const std::size_t width = channels.size() * number.bytes;
        for (std::uint64_t left = takeXdfLength(bytes).value_or(0); left > 0 && !bytes.empty(); --left) {
            const std::size_t timeBytes = bytes[0] == 0 ? 0 : 8;
            if (bytes.size() < 1 + timeBytes + width) return;
            visit(timeBytes == 0 ? NAN : xdfDouble.read(&bytes[1]), &bytes[1 + timeBytes]);
            bytes.remove_prefix(1 + timeBytes + width);
        }
    }

    /// Moves the times to the recorder's clock. Single offsets can be far out, so the line that is fitted to them goes
    /// through the medians of their two halves.
    void correctClock() {
        if (offsets.empty()) return;
        const auto half = std::ssize(offsets) / 2;
        const auto rise = [&](const std::vector<double>& values) {
            return median({values.end() - half, values.end()}) - median({values.begin(), values.begin() + half});
        };
        constexpr double steepestDrift = 1e-3;  // More is a clock that was reset.
        const double drift = rise(offsets) / rise(offsetTimes);
        const double slope = std::abs(drift) < steepestDrift ? drift : 0;
        for (std::size_t i = 0; i < offsets.size(); ++i) offsets[i] -= slope * offsetTimes[i];
        const double intercept = slope == drift || half == 0 ? median(offsets) : offsets.front();
        for (double& time : seconds) time += intercept + slope * time;
    }
};

class XdfSource : public Source {
public:
    XdfSource(const std::filesystem::path& path, Progress& progress) : file_(path) {
        info_.path = path;
        info_.format = "XDF";
        readChunks(progress);
        std::erase_if(streams_, [](const auto& entry) { return entry.second.seconds.size() < 2; });
        for (auto& [id, stream] : streams_) stream.correctClock();
        const double origin = originSeconds();
        for (auto& [id, stream] : streams_) addStream(stream, origin);
    }

    StoredChannel read(std::size_t channel, std::size_t /*segment*/, Progress& progress) override {
        const XdfStream& stream = *places_[channel].first;
        const std::size_t skip = places_[channel].second * stream.number.bytes;
        StoredChannel stored;
        stored.timeline = stream.timeline;
        for (const auto& [offset, length] : stream.chunks) {
            progress.report(static_cast<double>(offset), static_cast<double>(file_.size()));
            stream.forEachSample(file_.view(offset, length),
                                 [&](double, const char* values) { stored.add(stream.number.read(values + skip)); });
        }
        return stored;
    }

private:
    void readChunks(Progress& progress) {
        std::uint64_t lostBytes = 0;
        for (std::uint64_t at = 4; at < file_.size();) {
            progress.report(static_cast<double>(at), static_cast<double>(file_.size()));
            std::string_view head = file_.view(at, 11);
            const std::size_t headBytes = head.size();
            const std::uint64_t length = takeXdfLength(head).value_or(0);
            const std::uint64_t content = at + (headBytes - head.size()) + 2;
            const bool known = length >= 2 && head.size() >= 2;
            const auto tag = static_cast<XdfTag>(known ? littleEndian(&head.front(), 2) : 0);
            if (known && length - 2 <= file_.size() - content) {
                readChunk(tag, content, length - 2);
                at = content + length - 2;
                continue;
            }
            const std::uint64_t next = afterNextBoundary(at, progress);
            // A recorder that was killed leaves its last chunk unfinished.
            if (known && next == file_.size() && tag == XdfTag::Samples) readChunk(tag, content, next - content);
            lostBytes += next - at;
            at = next;
        }
        if (lostBytes > 0) {
            info_.notes.push_back(
                msg("The file is cut short or damaged, in %1 of its bytes. The rest was read.", lostBytes));
        }
    }

    std::uint64_t afterNextBoundary(std::uint64_t from, const Progress& progress) {
        constexpr std::uint64_t step = 4096;
        for (std::uint64_t at = from; at < file_.size(); at += step) {
            progress.checkCancelled();
            const std::size_t found = file_.view(at, step + xdfBoundary.size()).find(xdfBoundary);
            if (found != std::string_view::npos) return at + found + xdfBoundary.size();
        }
        return file_.size();
    }

    void readChunk(XdfTag tag, std::uint64_t at, std::uint64_t length) {
        if (length < 4) return;
        const std::uint64_t id = littleEndian(&file_.view(at, 4).front(), 4);
        at += 4;
        length -= 4;
        const auto found = streams_.find(id);
        if (found == streams_.end()) {
            if (tag == XdfTag::StreamHeader && length <= limits::headerBytes)
                readStreamHeader(id, file_.view(at, length));
            return;
        }
        XdfStream& stream = found->second;
        if (tag == XdfTag::ClockOffset && length >= 16) {
            const double time = file_.number(at, xdfDouble);
            const double offset = file_.number(at + 8, xdfDouble);
            if (!(std::abs(time) < 1e12 && std::abs(offset) < 1e12)) return;
            stream.offsetTimes.push_back(time);
            stream.offsets.push_back(offset);
        } else if (tag == XdfTag::Samples) {
            stream.chunks.emplace_back(at, length);
            stream.forEachSample(file_.view(at, length), [&](double time, const char*) {
                const double next = stream.seconds.empty()
                                        ? 0
                                        : stream.seconds.back() + (stream.nominalHz > 0 ? 1 / stream.nominalHz : 0);
                stream.seconds.push_back(std::abs(time) < 1e12 ? time : next);
            });
            limits::requireSamples(info_.path, static_cast<double>(stream.seconds.size()));
        }
    }

    void readStreamHeader(std::uint64_t id, std::string_view xml) {
        static const std::map<std::string, NumberType> types{
            {"int8", {NumberKind::Signed, 1}},  {"int16", {NumberKind::Signed, 2}},  {"int32", {NumberKind::Signed, 4}},
            {"int64", {NumberKind::Signed, 8}}, {"float32", {NumberKind::Float, 4}}, {"double64", xdfDouble}};
        pugi::xml_document document;
        const std::string text = asUtf8(xml);
        document.load_buffer(text.data(), text.size(), pugi::parse_default | pugi::parse_trim_pcdata,
                             pugi::encoding_utf8);
        const pugi::xml_node header = document.child("info");
        const std::string format = header.child_value("channel_format");
        if (format == "string") return;  // Markers.
        const std::int64_t count = integerFrom(header.child_value("channel_count")).value_or(0);
        if (!types.contains(format) || count < 1 || std::cmp_greater(count, limits::channels - channelCount_)) {
            if (++badStreams_ == 1)
                info_.notes.push_back(msg("A stream was left out, because its header cannot be used."));
            return;
        }
        channelCount_ += count;
        XdfStream& stream = streams_[id];
        stream.name = header.child_value("name");
        stream.type = header.child_value("type");
        const double rateHz = numberFrom(header.child_value("nominal_srate")).value_or(0);
        stream.nominalHz = rateHz > 1e-6 && rateHz < 1e9 ? rateHz : 0;
        stream.number = types.at(format);
        for (const pugi::xml_node channel : header.child("desc").child("channels").children("channel")) {
            stream.channels.push_back(
                {channel.child_value("label"), channel.child_value("unit"), channel.child_value("type")});
        }
        stream.channels.resize(count);
    }

    /// Time starts with the first stream that is fast enough to be a waveform.
    double originSeconds() const {
        double origin = INFINITY;
        for (const auto& [id, stream] : streams_) {
            const double span = stream.seconds.back() - stream.seconds.front();
            if (stream.nominalHz >= limits::lowestRateHz ||
                span * limits::lowestRateHz < static_cast<double>(stream.seconds.size()))
                origin = std::min(origin, stream.seconds.front());
        }
        return origin;
    }

    void addStream(XdfStream& stream, double origin) {
        const double delay = std::max(0.0, stream.seconds.front() - origin);
        const auto samples = static_cast<double>(stream.seconds.size());
        std::optional<Timeline> timeline = timelineOf(info_.path, std::exchange(stream.seconds, {}));
        std::optional<double> rateHz = stream.nominalHz > 0 ? std::optional(stream.nominalHz) : std::nullopt;
        if (timeline) {
            // Streams keep in step only at their measured rates, but the stated one stands if it is within a sample.
            if (std::abs(stream.nominalHz / timeline->rateHz - 1) * samples < 1) timeline->rateHz = stream.nominalHz;
            rateHz = timeline->rateHz;
            const double shift = std::round(delay * timeline->rateHz);
            for (Timeline::Span& span : timeline->spans)
                span.firstSample += static_cast<std::size_t>(std::min(shift, limits::gridPoints));
            timeline->start.reset();  // The clock counts from when the computer started.
            stream.timeline = std::make_shared<const Timeline>(std::move(*timeline));
        }
        for (std::size_t index = 0; index < stream.channels.size(); ++index) {
            const XdfStream::Label& label = stream.channels[index];
            const std::string own =
                label.name.empty() && stream.channels.size() > 1 ? std::to_string(index + 1) : label.name;
            ChannelInfo& channel = info_.addChannel(stream.name + (own.empty() ? "" : "/" + own), label.unit, rateHz);
            for (const std::string& type : {label.type, stream.type}) {
                if (channel.role.kind == ChannelKind::Unknown) channel.role = roleOfName(type);
            }
            if (rateHz && *rateHz != stream.nominalHz) {
                channel.rateOrigin = msg("The rate, %1 Hz, comes from the stream's time stamps.", *rateHz);
            }
            places_.emplace_back(&stream, index);
        }
    }

    FileWindow file_;
    std::map<std::uint64_t, XdfStream> streams_;
    std::vector<std::pair<const XdfStream*, std::size_t>> places_;  ///< Of each channel.
    std::size_t channelCount_ = 0;
    std::size_t badStreams_ = 0;
};

}  // namespace

/// Recordings of the Lab Streaming Layer. Streams of numbers become channels named stream/label, on one clock.
const Format xdfFormat = {".xdf", [](const FileStart& file) { return file.bytes.starts_with("XDF:"); },
                          [](const FileStart& file, Progress& progress) -> std::unique_ptr<Source> {
                              return std::make_unique<XdfSource>(file.path, progress);
                          }};

}  // namespace p2evq
