#include "core/formats/wfdb/wfdb_samples.h"

#include <FLAC/stream_decoder.h>

#include <algorithm>
#include <fstream>

#include "core/base/files.h"
#include "core/formats/bytes.h"
#include "core/formats/limits.h"
#include "core/formats/strings.h"

namespace p2evq {
namespace {

/// A format stores `samples` samples of `bits` bits in each group of `bytes` bytes.
struct Packing {
    std::size_t bytes;
    std::size_t samples;
    int bits;
};

std::optional<Packing> packingOf(int format) {
    switch (format) {
        case 8:
            return Packing{1, 1, 32};
        case 80:
            return Packing{1, 1, 8};
        case 16:
        case 61:
        case 160:
            return Packing{2, 1, 16};
        case 24:
            return Packing{3, 1, 24};
        case 32:
            return Packing{4, 1, 32};
        case 212:
            return Packing{3, 2, 12};
        case 310:
        case 311:
            return Packing{4, 3, 10};
        default:
            return std::nullopt;
    }
}

/// Sample `index` of the group at `group`.
std::int64_t unpackSample(int format, const char* group, std::size_t index) {
    const auto bits = [&](std::size_t first, std::size_t count) { return littleEndian(group + first, count); };
    switch (format) {
        case 8:
            return signExtended(bits(0, 1), 8);
        case 80:
            return static_cast<std::int64_t>(bits(0, 1)) - 128;
        case 16:
            return signExtended(bits(0, 2), 16);
        case 61:
            return signExtended(bits(0, 1) << 8U | bits(1, 1), 16);
        case 160:
            return static_cast<std::int64_t>(bits(0, 2)) - 32768;
        case 24:
            return signExtended(bits(0, 3), 24);
        case 32:
            return signExtended(bits(0, 4), 32);
        case 212:
            return signExtended(index == 0 ? bits(0, 2) : (bits(1, 1) & 0xF0U) << 4U | bits(2, 1), 12);
        case 310:
            return signExtended(index < 2 ? bits(2 * index, 2) >> 1U : bits(0, 2) >> 11U | bits(2, 2) >> 11U << 5U, 10);
        default:
            return signExtended(bits(0, 4) >> (10 * index), 10);
    }
}

/// The lowest value of a format marks a missing sample.
double physicalValue(const WfdbSignal& signal, std::int64_t digital, int bits) {
    if (digital == -(std::int64_t{1} << (bits - 1))) return NAN;
    return (static_cast<double>(digital) - signal.baseline) / signal.gain;
}

/// A signal's place among those that share its file.
struct FrameLayout {
    std::size_t frameSamples = 0;
    std::size_t firstSample = 0;
    std::size_t signalsBefore = 0;
};

FrameLayout layoutOf(const WfdbHeader& header, std::size_t index) {
    FrameLayout layout;
    for (std::size_t i = 0; i < header.channels.size(); ++i) {
        if (header.channels[i].file != header.channels[index].file) continue;
        if (i == index) layout.firstSample = layout.frameSamples;
        layout.signalsBefore += i < index ? 1 : 0;
        layout.frameSamples += header.channels[i].samplesPerFrame;
    }
    return layout;
}

Error truncatedSignalFile(const std::filesystem::path& file, std::size_t found, std::size_t stated) {
    return Error(msg("%1 is truncated: it holds %2 of the %3 frames that its header states. Copy it again.", file,
                     found, stated));
}

/// Throws if nothing is left.
void noteCutSignal(const WfdbHeader& header, const std::filesystem::path& file, std::size_t found, StoredChannel& out) {
    const std::size_t stated = header.frames.value_or(0);
    if (found == 0) throw truncatedSignalFile(file, found, stated);
    out.notes.push_back(
        msg("%1 was cut short: it holds %2 of the %3 frames that its header states, so %4 s are missing.",
            file.filename(), found, stated, static_cast<double>(stated - found) / header.frameRateHz.value_or(250)));
}

void appendPacked(const WfdbHeader& header, std::size_t index, const std::filesystem::path& file,
                  const Packing& packing, StoredChannel& out, Progress& progress) {
    const WfdbSignal& signal = header.channels[index];
    const FrameLayout layout = layoutOf(header, index);
    const std::size_t size = std::filesystem::file_size(file);
    const std::size_t stored = (size - std::min(size, signal.offset)) * packing.samples / packing.bytes;
    const std::size_t available = stored / layout.frameSamples;
    const std::size_t frames = std::min(available, header.frames.value_or(available));
    if (header.frames > available) noteCutSignal(header, file, available, out);
    limits::requireSamples(header.path, static_cast<double>(out.values.size() + frames * signal.samplesPerFrame));
    if (out.values.empty()) out.values.reserve(frames * signal.samplesPerFrame);

    // Six frames always end on a whole group.
    const std::size_t blockFrames = 6 * std::max<std::size_t>(1, 50'000 / layout.frameSamples);
    const std::size_t end = std::min(available, frames + signal.skewFrames);
    std::ifstream in(file, std::ios::binary);
    in.seekg(static_cast<std::streamoff>(signal.offset));
    std::string block;
    std::int64_t sum = signal.initialValue;  // Format 8 stores differences.
    for (std::size_t first = 0; first < end; first += blockFrames) {
        progress.report(static_cast<double>(first), static_cast<double>(end));
        const std::size_t count = std::min(blockFrames, end - first);
        const std::size_t groups = (count * layout.frameSamples + packing.samples - 1) / packing.samples;
        block.assign(groups * packing.bytes, '\0');
        in.read(block.data(), static_cast<std::streamsize>(block.size()));
        if (static_cast<std::size_t>(in.gcount()) + packing.bytes <= block.size()) {
            throw truncatedSignalFile(file, first, frames);
        }
        for (std::size_t frame = 0; frame < count; ++frame) {
            for (std::size_t i = 0; i < signal.samplesPerFrame; ++i) {
                const std::size_t at = frame * layout.frameSamples + layout.firstSample + i;
                const char* group = block.data() + at / packing.samples * packing.bytes;
                std::int64_t digital = unpackSample(signal.format, group, at % packing.samples);
                if (signal.format == 8) digital = sum += digital;
                if (first + frame >= signal.skewFrames) out.add(physicalValue(signal, digital, packing.bits));
            }
        }
    }
    const std::size_t read = end - std::min(end, signal.skewFrames);
    out.values.insert(out.values.end(), (frames - read) * signal.samplesPerFrame, NAN);
}

/// What libFLAC's callbacks fill. They are called from C, so they neither throw nor decide.
struct FlacFrame {
    std::size_t channel = 0;
    std::vector<std::int32_t> samples;
    bool damaged = false;

    static FLAC__StreamDecoderWriteStatus write(const FLAC__StreamDecoder* /*decoder*/, const FLAC__Frame* frame,
                                                const FLAC__int32* const* channels, void* self) {
        auto& into = *static_cast<FlacFrame*>(self);
        if (into.channel >= frame->header.channels) return FLAC__STREAM_DECODER_WRITE_STATUS_ABORT;
        into.samples.assign(channels[into.channel], channels[into.channel] + frame->header.blocksize);
        return FLAC__STREAM_DECODER_WRITE_STATUS_CONTINUE;
    }
    static void fail(const FLAC__StreamDecoder* /*decoder*/, FLAC__StreamDecoderErrorStatus /*status*/, void* self) {
        static_cast<FlacFrame*>(self)->damaged = true;
    }
};

void appendFlac(const WfdbHeader& header, std::size_t index, const std::filesystem::path& file, StoredChannel& out,
                Progress& progress) {
    const WfdbSignal& signal = header.channels[index];
    FlacFrame frame;
    frame.channel = layoutOf(header, index).signalsBefore;
    const std::unique_ptr<FLAC__StreamDecoder, void (*)(FLAC__StreamDecoder*)> decoder(FLAC__stream_decoder_new(),
                                                                                       FLAC__stream_decoder_delete);
    const auto damaged = [&] { return Error(msg("%1 is damaged: its FLAC data cannot be decoded.", file)); };
    if (!decoder || FLAC__stream_decoder_init_file(decoder.get(), file.string().c_str(), FlacFrame::write, nullptr,
                                                   FlacFrame::fail, &frame) != FLAC__STREAM_DECODER_INIT_STATUS_OK) {
        throw damaged();
    }
    const std::size_t start = out.values.size();
    const std::size_t wanted = header.frames ? *header.frames * signal.samplesPerFrame : SIZE_MAX;
    const std::size_t skew = signal.skewFrames * signal.samplesPerFrame;
    std::size_t toSkip = signal.offset + skew;
    while (out.values.size() - start < wanted &&
           FLAC__stream_decoder_get_state(decoder.get()) != FLAC__STREAM_DECODER_END_OF_STREAM) {
        progress.report(static_cast<double>(out.values.size() - start), static_cast<double>(wanted));
        frame.samples.clear();
        const bool failed = FLAC__stream_decoder_process_single(decoder.get()) == 0 || frame.damaged;
        const bool ended = FLAC__stream_decoder_get_state(decoder.get()) == FLAC__STREAM_DECODER_END_OF_STREAM;
        if (failed && !(ended && header.frames)) throw damaged();
        if (failed) break;
        limits::requireSamples(header.path, static_cast<double>(out.values.size() + frame.samples.size()));
        for (const std::int32_t digital : frame.samples) {
            if (toSkip > 0) {
                --toSkip;
            } else if (out.values.size() - start < wanted) {
                out.add(physicalValue(signal, digital, signal.format - 500));
            }
        }
    }
    if (!header.frames) return;
    const std::size_t found = out.values.size() - start;
    if (found + skew < wanted) return noteCutSignal(header, file, found / signal.samplesPerFrame, out);
    limits::requireSamples(header.path, static_cast<double>(start + wanted));
    out.values.resize(start + wanted, NAN);
}

}  // namespace

void appendWfdbSignal(const WfdbHeader& header, std::size_t index, StoredChannel& out, Progress& progress) {
    const WfdbSignal& signal = header.channels[index];
    if (signal.format == 0 || signal.file == "~") return;
    const std::filesystem::path file = header.path.parent_path() / signal.file;
    if (std::error_code error; !std::filesystem::exists(file, error)) {
        throw Error(
            msg("%1 needs the signal file %2. Put it in the same folder.", header.path, excerptOf(signal.file)));
    }
    requireReadableFile(file);
    if (const auto packing = packingOf(signal.format)) {
        appendPacked(header, index, file, *packing, out, progress);
    } else if (signal.format == 508 || signal.format == 516 || signal.format == 524) {
        appendFlac(header, index, file, out, progress);
    } else {
        throw Error(msg("%1 names the signal format %2, which WFDB does not define.", header.path, signal.format));
    }
}

}  // namespace p2evq
