#include <algorithm>
#include <array>
#include <map>

#include "core/formats/byte_stream.h"
#include "core/formats/bytes.h"
#include "core/formats/format.h"
#include "core/formats/limits.h"

namespace p2evq {
namespace {

/// A packet's fields in order. Older writers leave out the later ones, which then read as empty or zero.
class VitalFields {
public:
    explicit VitalFields(std::string_view bytes) : rest_(bytes) {}

    std::string_view take(std::size_t count) {
        const std::string_view taken = rest_.substr(0, count);
        rest_.remove_prefix(taken.size());
        return taken;
    }
    std::size_t whole(std::size_t bytes) {
        const std::string_view taken = take(bytes);
        return littleEndian(taken.data(), taken.size());
    }
    double real(std::size_t bytes) {
        const std::string_view taken = take(bytes);
        return taken.size() == bytes ? NumberType{NumberKind::Float, bytes}.read(&taken.front()) : 0;
    }
    std::string text() { return std::string(take(whole(4)).substr(0, 200)); }

private:
    std::string_view rest_;
};

struct VitalTrack {
    struct Piece {
        double seconds;
        std::size_t firstValue;
        std::size_t count;
    };

    std::string name;
    std::string unit;
    std::size_t device = 0;
    NumberType type;
    double rateHz = 0;
    double gain = 1;
    double offset = 0;
    StoredChannel stored;
    std::vector<Piece> pieces;
};

/// What a packed file fills its gaps with.
double missingMark(const NumberType& type) {
    if (type.kind == NumberKind::Float) return NAN;
    const auto half = static_cast<double>(std::uint64_t{1} << (8 * type.bytes - 1));
    return type.kind == NumberKind::Signed ? -half : 2 * half - 1;
}

/// Pieces carry the computer's time of arrival, so those that nearly touch are joined.
Timeline timelineOfTrack(const std::filesystem::path& path, VitalTrack& track, double originSeconds) {
    constexpr double toleranceSeconds = 0.1;
    std::ranges::sort(track.pieces, {}, [](const auto& piece) { return std::pair(piece.seconds, piece.firstValue); });
    Timeline timeline;
    timeline.rateHz = track.rateHz;
    for (const VitalTrack::Piece& piece : track.pieces) {
        const double start = std::round((piece.seconds - originSeconds) * track.rateHz);
        limits::requireSamples(path,
                               std::max(start, static_cast<double>(timeline.end())) + static_cast<double>(piece.count));
        double lead = start - static_cast<double>(timeline.end());
        if (!timeline.spans.empty() && std::abs(lead) <= toleranceSeconds * track.rateHz) lead = 0;
        // Where a piece overlaps the last one, its start is dropped, so that the tracks stay in step.
        const auto dropped = static_cast<std::size_t>(std::clamp(-lead, 0.0, static_cast<double>(piece.count)));
        const std::size_t kept = piece.count - dropped;
        const std::size_t first = timeline.end() + static_cast<std::size_t>(std::max(lead, 0.0));
        if (kept > 0) timeline.spans.push_back({piece.firstValue + dropped, kept, first, kept});
    }
    return timeline;
}

class VitalReader {
public:
    explicit VitalReader(const std::filesystem::path& path) : path_(path), stream_(path) {}

    std::unique_ptr<Source> read(Progress& progress) {
        if (take(4) != "VITA") throw Error(msg("%1 is not a Vital Recorder file.", path_));
        take(4);
        VitalFields header(take(VitalFields(take(2)).whole(2)));
        header.take(10);
        noteTime(header.real(8));
        for (std::size_t packets = 0; fill(1); ++packets) {
            if (packets % 1024 == 0) progress.report(stream_.fractionRead(), 1);
            VitalFields head(take(5));
            const std::size_t type = head.whole(1);
            const VitalFields packet(take(head.whole(4), &progress));
            if (type == 0) readTrack(packet);
            if (type == 1) readRecord(packet);
            if (type == 9) readDevice(packet);
        }
        return finish();
    }

private:
    /// The buffer grows only as the bytes arrive, so a lying length allocates nothing.
    bool fill(std::size_t count, const Progress* progress = nullptr) {
        if (buffer_.size() - used_ >= count) return true;
        buffer_.erase(0, used_);
        used_ = 0;
        while (buffer_.size() < count && stream_.append(buffer_, limits::scale) > 0) {
            if (progress != nullptr) progress->checkCancelled();
        }
        return buffer_.size() >= count;
    }

    std::string_view take(std::size_t count, const Progress* progress = nullptr) {
        if (!fill(count, progress)) throw cutShort(path_);
        used_ += count;
        return std::string_view(buffer_).substr(used_ - count, count);
    }

    void noteTime(double seconds) {
        if (seconds > 0) earliest_ = std::min(earliest_, seconds);
    }

    void readDevice(VitalFields fields) {
        const std::size_t id = fields.whole(4);
        const std::string type = fields.text();
        const std::string name = fields.text();
        devices_[id] = name.empty() ? type : name;
        limits::requireChannels(path_, static_cast<double>(devices_.size()));
    }

    void readTrack(VitalFields fields) {
        using enum NumberKind;
        static constexpr std::array<NumberType, 8> types = {{{Float, 4},
                                                             {Float, 8},
                                                             {Signed, 1},
                                                             {Unsigned, 1},
                                                             {Signed, 2},
                                                             {Unsigned, 2},
                                                             {Signed, 4},
                                                             {Unsigned, 4}}};
        const std::size_t id = fields.whole(2);
        const bool wave = fields.whole(1) == 1;
        const std::size_t format = fields.whole(1);
        VitalTrack track;
        track.name = fields.text();
        track.unit = fields.text();
        fields.take(12);  // Display range and colour.
        track.rateHz = fields.real(4);
        const double gain = fields.real(8);
        const double offset = fields.real(8);
        fields.take(1);
        track.device = fields.whole(4);
        if (!wave || format < 1 || format > types.size() || !(track.rateHz > 0 && track.rateHz < 1e9)) return;
        track.type = types[format - 1];
        if (track.type.kind != Float) {
            track.gain = gain == 0 ? 1 : gain;
            track.offset = offset;
        }
        tracks_.emplace(id, std::move(track));
        limits::requireChannels(path_, static_cast<double>(tracks_.size()));
    }

    void readRecord(VitalFields fields) {
        VitalFields about(fields.take(fields.whole(2)));
        const double seconds = about.real(8);
        noteTime(seconds);
        const auto found = tracks_.find(about.whole(2));
        if (found == tracks_.end()) return;
        VitalTrack& track = found->second;
        const std::size_t count = fields.whole(4);
        const std::string_view bytes = fields.take(count * track.type.bytes);
        if (bytes.size() < count * track.type.bytes || !(seconds >= 0 && seconds < 1e11)) {
            throw cutShort(path_);
        }
        if (count == 0) return;
        limits::requireHeldValues(path_, held_ += static_cast<double>(count) + 16);
        track.pieces.push_back({seconds, track.stored.values.size(), count});
        firstWave_ = std::min(firstWave_, seconds);
        for (std::size_t i = 0; i < count; ++i) {
            const double raw = track.type.read(bytes.data() + i * track.type.bytes);
            // Some monitors send the largest 32-bit number when they have none.
            track.stored.add(raw == missingMark(track.type) || raw > 4e9 ? NAN : raw * track.gain + track.offset);
        }
    }

    std::unique_ptr<Source> finish() {
        SourceInfo info;
        info.path = path_;
        info.format = "Vital";
        // One device with a wrong date must not move the start by years.
        const double origin = firstWave_ - earliest_ < 86400 ? std::min(earliest_, firstWave_) : firstWave_;
        std::vector<StoredChannel> data;
        for (auto& [id, track] : tracks_) {
            if (track.pieces.empty()) continue;
            const auto device = devices_.find(track.device);
            info.addChannel(device == devices_.end() ? track.name : device->second + "/" + track.name, track.unit,
                            track.rateHz);
            track.stored.timeline = std::make_shared<const Timeline>(timelineOfTrack(path_, track, origin));
            data.push_back(std::move(track.stored));
        }
        return std::make_unique<MemorySource>(std::move(info), std::move(data));
    }

    const std::filesystem::path& path_;
    ByteStream stream_;
    std::string buffer_;
    std::size_t used_ = 0;
    std::map<std::size_t, std::string> devices_;
    std::map<std::size_t, VitalTrack> tracks_;
    double earliest_ = INFINITY;
    double firstWave_ = INFINITY;
    double held_ = 0;
};

}  // namespace

/// The waveform tracks of a Vital Recorder file, named "device/track", timed from the start of the case.
const Format vitalFormat = {
    .endings = ".vital",
    .recognises = [](const FileStart& file) { return file.packed && file.bytes.starts_with("VITA"); },
    .open = [](const FileStart& file, Progress& progress) { return VitalReader(file.path).read(progress); },
    .readsPacked = true};

}  // namespace p2evq
