#include "core/formats/byte_stream.h"
#include "core/formats/devices/file_window.h"
#include "core/formats/format.h"
#include "core/formats/limits.h"

namespace p2evq {
namespace {

// File revisions at which the layout changed. BIOPAC documents it up to AcqKnowledge 3.9 (application note 156), and
// the bioread project has worked out the later ones.
constexpr int acqWithDividers = 38;
constexpr int acqWithCompression = 41;
constexpr int acqVersion4 = 61;
constexpr int acqWithPadding = 124;

/// The start of the first header, which has no signature.
struct AcqStart {
    bool bigEndian = false;
    int revision = 0;
    std::uint64_t headerBytes = 0;
    int channels = 0;
    double tickMs = 0;
};

std::optional<AcqStart> acqStartOf(std::string_view bytes) {
    if (bytes.size() < 24) return std::nullopt;
    for (const bool bigEndian : {false, true}) {
        const auto at = [&](std::size_t offset, NumberKind kind, std::size_t size) {
            return NumberType{kind, size, bigEndian}.read(bytes.data() + offset);
        };
        const AcqStart start{bigEndian, static_cast<int>(at(2, NumberKind::Signed, 4)),
                             static_cast<std::uint64_t>(at(6, NumberKind::Unsigned, 4)),
                             static_cast<int>(at(10, NumberKind::Signed, 2)), at(16, NumberKind::Float, 8)};
        if (start.revision >= 30 && start.revision < 1000 && start.headerBytes >= 150 &&
            start.headerBytes <= limits::headerBytes && start.channels > 0 && start.tickMs > 1e-4 &&
            start.tickMs < 1e7) {
            return start;
        }
    }
    return std::nullopt;
}

class AcqSource : public Source {
public:
    AcqSource(const std::filesystem::path& path, const AcqStart& start) : file_(path), start_(start) {
        info_.path = path;
        info_.format = "AcqKnowledge";
        const bool modern = start.revision >= acqVersion4;
        compressed_ = start.revision >= acqWithCompression && integerAt(modern ? 972 : 1936, 4) != 0;
        std::uint64_t at = start.headerBytes;
        const std::uint64_t paddings = start.revision >= acqWithPadding ? integerAt(2398, 2) : 0;
        for (std::uint64_t i = 0; i < paddings; ++i) at += integerAt(at, 4);
        limits::requireChannels(path, start.channels);
        for (int i = 0; i < start.channels; ++i) at += readChannelHeader(at);
        at += integerAt(at, modern ? 4 : 2);  // Data of the amplifier.
        findSampleTypes(at);
    }

    StoredChannel read(std::size_t channel, std::size_t /*segment*/, Progress& progress) override {
        StoredChannel stored = compressed_ ? readCompressed(channel, progress) : readInterleaved(channel, progress);
        noteMissingEnd(stored, static_cast<double>(channels_[channel].samples));
        return stored;
    }

private:
    struct AcqChannel {
        std::uint64_t samples = 0;
        std::uint64_t divider = 1;  ///< It has a sample at every so many ticks.
        double scale = 1;
        double offset = 0;
        NumberType type;

        /// Floats are stored in their unit already.
        double valueOf(double raw) const { return type.kind == NumberKind::Float ? raw : raw * scale + offset; }
    };

    std::uint64_t integerAt(std::uint64_t offset, std::size_t bytes) {
        return static_cast<std::uint64_t>(file_.number(offset, {NumberKind::Unsigned, bytes, start_.bigEndian}));
    }

    std::string textAt(std::uint64_t offset, std::size_t bytes) {
        const std::string_view text = file_.view(offset, bytes);
        return std::string(text.substr(0, text.find('\0')));
    }

    Error damaged() const {
        return Error(
            msg("%1 is a damaged AcqKnowledge file, or of a layout that is not known here. Save it as text in "
                "AcqKnowledge.",
                info_.path));
    }

    /// Returns its length.
    std::uint64_t readChannelHeader(std::uint64_t at) {
        const std::uint64_t length = integerAt(at, 4);
        if (length < 112) throw damaged();
        const NumberType real{NumberKind::Float, 8, start_.bigEndian};
        AcqChannel channel{integerAt(at + 88, 4), 1, file_.number(at + 92, real), file_.number(at + 100, real), {}};
        if (start_.revision >= acqWithDividers) {
            channel.divider =
                std::max<std::uint64_t>(1, integerAt(at + (start_.revision >= acqVersion4 ? 152 : 250), 2));
        }
        channels_.push_back(channel);
        info_.addChannel(textAt(at + 6, 40), textAt(at + 68, 20),
                         1000 / start_.tickMs / static_cast<double>(channel.divider));
        return length;
    }

    /// Each channel's size and type follow the headers, in some files after bytes that no length accounts for.
    void findSampleTypes(std::uint64_t from) {
        constexpr std::uint64_t mostStrayBytes = 4096;
        for (std::uint64_t at = from; at < from + mostStrayBytes; ++at) {
            dataOffset_ = at;
            const auto takeType = [&](AcqChannel& channel) {
                const std::uint64_t size = integerAt(dataOffset_, 2);
                const std::uint64_t kind = integerAt(dataOffset_ + 2, 2);
                dataOffset_ += 4;
                // Compressed samples are little-endian in every file.
                channel.type = {kind == 2 ? NumberKind::Signed : NumberKind::Float, size,
                                start_.bigEndian && !compressed_};
                return (kind == 2 && size == 2) || (kind < 2 && size == 8);
            };
            if (std::ranges::all_of(channels_, takeType)) return;
        }
        throw damaged();
    }

    /// At each tick, the channels that are due and have samples left give one each.
    StoredChannel readInterleaved(std::size_t wanted, Progress& progress) {
        const AcqChannel& own = channels_[wanted];
        limits::requireSamples(info_.path, static_cast<double>(std::min(own.samples, file_.size() / own.type.bytes)));
        StoredChannel stored;
        for (std::uint64_t sample = 0; sample < own.samples; ++sample) {
            if (sample % 65536 == 0) progress.report(static_cast<double>(sample), static_cast<double>(own.samples));
            const std::uint64_t tick = sample * own.divider;
            std::uint64_t at = dataOffset_;
            for (std::size_t i = 0; i < channels_.size(); ++i) {
                const AcqChannel& other = channels_[i];
                const std::uint64_t earlier = (tick + other.divider - (i < wanted ? 0 : 1)) / other.divider;
                at += std::min(earlier, other.samples) * other.type.bytes;
            }
            if (at + own.type.bytes > file_.size()) break;
            stored.add(own.valueOf(file_.number(at, own.type)));
        }
        return stored;
    }

    /// Markers and a journal, whose layouts differ with every revision, lie before the channels' zlib streams. So each
    /// stream is found by the four lengths before it: of its label, of its unit, unpacked and packed.
    StoredChannel readCompressed(std::size_t wanted, Progress& progress) {
        constexpr std::uint64_t longestLabel = 1024;
        std::size_t channel = 0;
        for (std::uint64_t at = dataOffset_; at + 16 < file_.size(); ++at) {
            if (at % 65536 == 0) progress.checkCancelled();
            file_.view(at, 16 + 2 * longestLabel + 1);  // So that the looks below do not move the window to and fro.
            const AcqChannel& own = channels_[channel];
            const std::uint64_t bytes = own.samples * own.type.bytes;
            if (integerAt(at + 8, 4) != bytes || integerAt(at, 4) > longestLabel ||
                integerAt(at + 4, 4) > longestLabel) {
                continue;
            }
            const std::uint64_t packedBytes = integerAt(at + 12, 4);
            const std::uint64_t stream = at + 16 + integerAt(at, 4) + integerAt(at + 4, 4);
            if (packedBytes == 0 || file_.view(stream, 1) != "x") continue;
            if (channel++ < wanted) {
                at = stream + packedBytes - 1;
                continue;
            }
            limits::requireSamples(info_.path, static_cast<double>(own.samples));
            const std::string samples = inflatedPart(file_.view(stream, packedBytes), Deflated::Zlib, bytes);
            if (samples.empty() && bytes > 0) throw damaged();
            StoredChannel stored;
            for (std::size_t i = 0; i + own.type.bytes <= samples.size(); i += own.type.bytes) {
                stored.add(own.valueOf(own.type.read(&samples[i])));
            }
            return stored;
        }
        return {};
    }

    FileWindow file_;
    AcqStart start_;
    std::vector<AcqChannel> channels_;
    std::uint64_t dataOffset_ = 0;
    bool compressed_ = false;
};

std::unique_ptr<Source> openAcq(const FileStart& file, Progress& /*progress*/) {
    const std::optional<AcqStart> start = acqStartOf(file.bytes);
    if (!start) throw cutShort(file.path);
    return std::make_unique<AcqSource>(file.path, *start);
}

}  // namespace

/// BIOPAC's graph files, of either byte order, compressed or not.
const Format acqFormat = {".acq", [](const FileStart& file) { return acqStartOf(file.bytes).has_value(); }, openAcq};

}  // namespace p2evq
