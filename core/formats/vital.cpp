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

/// How many samples were lost just before piece `at`, if that is a whole piece or more. A piece that merely arrives
/// late is followed by others that are on time again.
double lostBefore(const VitalTrack& track, std::size_t at) {
    constexpr std::size_t window = 8;
    const auto& pieces = track.pieces;
    const auto pause = [&](std::size_t i) {
        return (pieces[i].seconds - pieces[i - 1].seconds) * track.rateHz - static_cast<double>(pieces[i - 1].count);
    };
    const double least = std::max(1.5, 0.75 * static_cast<double>(std::min(pieces[at - 1].count, pieces[at].count)));
    if (pause(at) < least) return 0;
    double late = 0;
    double lost = INFINITY;
    for (std::size_t i = at; i < std::min(pieces.size(), at + window); ++i) {
        late += pause(i);
        lost = std::min(lost, late);
    }
    // Where pieces arrive in bunches, the pause only makes up for those that came together before it.
    late = 0;
    double early = 0;
    for (std::size_t i = at - 1; i > 0 && i + window > at; --i) {
        late += pause(i);
        early = std::max(early, -late);
    }
    lost -= early;
    return lost < least ? 0 : std::round(lost);
}

/// Pieces carry the computer's time of arrival, so those that nearly touch are joined, unless one was lost.
Timeline timelineOfTrack(const std::filesystem::path& path, VitalTrack& track, double originSeconds) {
    const double tolerance = 0.1 * track.rateHz;
    Timeline timeline;
    timeline.rateHz = track.rateHz;
    timeline.start = CalendarTime{originSeconds, true};
    std::vector<float>& values = track.stored.values;
    const std::size_t received = values.size();
    for (std::size_t i = 0; i < track.pieces.size(); ++i) {
        const VitalTrack::Piece& piece = track.pieces[i];
        const double start = std::round((piece.seconds - originSeconds) * track.rateHz);
        limits::requireGrid(path,
                            std::max(start, static_cast<double>(timeline.end())) + static_cast<double>(piece.count));
        double lead = start - static_cast<double>(timeline.end());
        if (!timeline.spans.empty() && std::abs(lead) <= tolerance) {
            // Losses are too small a part of any recording to outgrow it.
            const double room = 2 * static_cast<double>(received) - static_cast<double>(values.size());
            const auto lost = static_cast<std::size_t>(std::min({lostBefore(track, i), tolerance, room}));
            if (lost > 0) timeline.spans.push_back({values.size(), lost, timeline.end(), lost});
            values.insert(values.end(), lost, NAN);
            lead = 0;
        }
        // Where a piece overlaps the last one, its start is dropped, so that the tracks stay in step.
        const auto dropped = static_cast<std::size_t>(std::clamp(-lead, 0.0, static_cast<double>(piece.count)));
        const std::size_t kept = piece.count - dropped;
        const std::size_t first = timeline.end() + static_cast<std::size_t>(std::max(lead, 0.0));
        if (kept > 0) timeline.spans.push_back({piece.firstValue + dropped, kept, first, kept});
    }
    if (values.size() > received)
        track.stored.notes.push_back(msg("Samples of \"%1\" that were lost on the way, and count as missing: %2.",
                                         asUtf8(track.name), values.size() - received));
    return timeline;
}

class VitalReader {
public:
    explicit VitalReader(const std::filesystem::path& path) : path_(path), stream_(path, true) {}

    std::unique_ptr<Source> read(Progress& progress) {
        if (take(4) != "VITA") throw Error(msg("%1 is not a Vital Recorder file.", path_));
        take(4);
        VitalFields header(take(VitalFields(take(2)).whole(2)));
        header.take(10);
        noteTime(header.real(8));
        header.take(8);
        packed_ = header.whole(1) == 1;
        for (std::size_t packets = 0; !cut_ && fill(1); ++packets) {
            if (packets % 1024 == 0) progress.report(stream_.fractionRead(), 1);
            cut_ = !fill(5);
            if (cut_) break;
            VitalFields head(take(5));
            const std::size_t type = head.whole(1);
            const std::size_t length = head.whole(4);
            cut_ = !fill(length, &progress);
            // The start of a record is worth keeping: a packed file has a whole track in one.
            if (cut_ && type != 1) break;
            const VitalFields packet(take(cut_ ? buffer_.size() - used_ : length));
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

    std::string_view take(std::size_t count) {
        if (!fill(count)) throw cutShort(path_);
        used_ += count;
        return std::string_view(buffer_).substr(used_ - count, count);
    }

    void noteTime(double seconds) {
        if (!(seconds > 0 && seconds < 1e11)) return;
        double& earliest = earliestOfMinute_.try_emplace(std::floor(seconds / 60), seconds).first->second;
        earliest = std::min(earliest, seconds);
    }

    /// The start of the case in which `seconds` lies. After an hour without any record, another one starts, so that a
    /// device with a wrong date moves nothing.
    double caseStartBefore(double seconds) const {
        for (auto entry = earliestOfMinute_.rbegin(); entry != earliestOfMinute_.rend(); ++entry) {
            if (entry->second < seconds && seconds - entry->second < 3600) seconds = entry->second;
        }
        return seconds;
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
        const std::size_t stated = fields.whole(4);
        const std::string_view bytes = fields.take(stated * track.type.bytes);
        const std::size_t count = bytes.size() / track.type.bytes;
        if ((count < stated && !cut_) || !(seconds >= 0 && seconds < 1e11)) {
            ++damagedRecords_;
            return;
        }
        if (count == 0) return;
        limits::requireHeldValues(path_, held_ += static_cast<double>(count) + 16);
        // The rest of a record that was cut is missing, unless it claims to be longer than the one before.
        const bool usual = !track.pieces.empty() && stated <= track.pieces.back().count;
        track.pieces.push_back({seconds, track.stored.values.size(), usual ? stated : count});
        // A packed file's record lasts for hours, during which the case goes on.
        const double duration = std::min(static_cast<double>(count) / track.rateHz, static_cast<double>(count));
        for (int later = 1; 1800.0 * later < duration; ++later) noteTime(seconds + 1800.0 * later);
        for (std::size_t i = 0; i < count; ++i) {
            const double raw = track.type.read(bytes.data() + i * track.type.bytes);
            // Some monitors send the largest 32-bit number when they have none.
            track.stored.add(
                (packed_ && raw == missingMark(track.type)) || raw > 4e9 ? NAN : raw * track.gain + track.offset);
        }
        track.stored.values.resize(track.pieces.back().firstValue + track.pieces.back().count, NAN);
    }

    std::unique_ptr<Source> finish() {
        SourceInfo info;
        info.path = path_;
        info.format = "Vital";
        std::erase_if(tracks_, [](const auto& entry) { return entry.second.pieces.empty(); });
        if (cut_ || stream_.wasCut()) {
            if (tracks_.empty()) throw cutShort(path_);
            info.notes.push_back(cutShortNote());
        }
        if (damagedRecords_ > 0) info.notes.push_back(msg("Damaged records that were left out: %1.", damagedRecords_));
        // Time runs from the case of the longest PPG, or else of the longest ECG or other track.
        std::tuple<bool, bool, std::size_t, double> main;
        for (auto& [id, track] : tracks_) {
            std::ranges::sort(track.pieces, {},
                              [](const auto& piece) { return std::pair(piece.seconds, piece.firstValue); });
            const auto device = devices_.find(track.device);
            const std::string name = device == devices_.end() ? track.name : device->second + "/" + track.name;
            const ChannelKind kind = info.addChannel(name, track.unit, track.rateHz).role.kind;
            main = std::max(main, {kind == ChannelKind::Ppg, kind == ChannelKind::Ecg, track.stored.values.size(),
                                   -track.pieces[0].seconds});
        }
        const double origin = caseStartBefore(-std::get<double>(main));
        std::vector<StoredChannel> data;
        for (auto& [id, track] : tracks_) {
            // A track that ends before then keeps its own time, and so pairs with no other.
            const VitalTrack::Piece& last = track.pieces.back();
            const bool apart = last.seconds + static_cast<double>(last.count) / track.rateHz < origin;
            if (apart) {
                ChannelInfo& channel = info.channels[data.size()];
                channel.role.kind = ChannelKind::Other;
                info.notes.push_back(msg(
                    "The track \"%1\" is dated long before the others, which are not timed from it.", channel.name));
            }
            track.stored.timeline = std::make_shared<const Timeline>(
                timelineOfTrack(path_, track, apart ? track.pieces[0].seconds : origin));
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
    std::map<double, double> earliestOfMinute_;
    bool packed_ = false;
    bool cut_ = false;
    std::size_t damagedRecords_ = 0;
    double held_ = 0;
};

}  // namespace

/// The waveform tracks of a Vital Recorder file, named "device/track", timed from the start of the case.
const Format vitalFormat = {
    .endings = ".vital",
    .recognises = [](const FileStart& file) { return file.bytes.starts_with("VITA") && file.bytes.find('\0') < 8; },
    .open = [](const FileStart& file, Progress& progress) { return VitalReader(file.path).read(progress); },
    .readsPacked = true};

}  // namespace p2evq
