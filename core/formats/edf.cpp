#include <fmt/format.h>

#include <algorithm>
#include <fstream>

#include "core/formats/byte_stream.h"
#include "core/formats/bytes.h"
#include "core/formats/calendar.h"
#include "core/formats/format.h"
#include "core/formats/limits.h"
#include "core/formats/strings.h"

namespace p2evq {
namespace {

constexpr std::size_t edfBlockBytes = 256;  ///< The header has one for the file and one for each signal.

struct EdfSignal {
    std::size_t offset = 0;  ///< Bytes into each record.
    std::size_t samples = 0;
    double digitalLow = 0;
    double physicalLow = 0;
    double step = 1;
};

class EdfSource : public Source {
public:
    explicit EdfSource(const std::filesystem::path& path) : file_(path, std::ios::binary) {
        info_.path = path;
        const std::size_t fileBytes = std::filesystem::file_size(path);
        readHeaderBlocks(1);
        const bool bdf = header_[0] == '\xFF';
        if (bdf ? field(1, 7) != "BIOSEMI" : field(0, 8) != "0") throw invalid("version", field(0, 8));
        sampleBytes_ = bdf ? 3 : 2;
        const std::string kind(field(192, 5));
        const bool plus = isOneOf(kind, "EDF+C EDF+D BDF+C BDF+D");
        info_.format = std::string(bdf ? "BDF" : "EDF") + (plus ? "+" : "");
        discontinuous_ = plus && kind.ends_with('D');
        // Only EDF+ keeps the patient's code apart from the name.
        const auto patient = blankSeparated(field(8, 80));
        if (plus && !patient.empty() && std::ranges::any_of(patient[0], isDigit)) info_.subject = asUtf8(patient[0]);

        const std::size_t count = whole("number of signals", field(252, 4), 1);
        limits::requireChannels(path, static_cast<double>(count));
        if (whole("header size", field(184, 8), 0) != edfBlockBytes * (count + 1))
            throw invalid("header size", field(184, 8));
        recordSeconds_ = numberIn(field(244, 8)).value_or(-1);
        if (recordSeconds_ < 0) throw invalid("record duration", field(244, 8));
        readHeaderBlocks(count);
        for (std::size_t i = 0; i < count; ++i) addSignal(i, count, fileBytes);

        if (!unscaled_.empty()) {
            info_.notes.push_back(
                msg("The header gives no usable range for %1, so the digital values are used, without a unit.",
                    joined(unscaled_)));
        }
        readStart(plus);

        // -1 or 0 stays in the header of a recording that was not closed.
        const std::size_t stored = recordBytes_ == 0 ? 0 : (fileBytes - header_.size()) / recordBytes_;
        const std::size_t stated = field(236, 8).empty() || isOneOf(field(236, 8), "-1 0")
                                       ? stored
                                       : whole("number of records", field(236, 8), 0);
        records_ = std::min(stated, stored);
        if (stored == 0 && stated > 0) {
            throw Error(
                msg("%1 is truncated: it holds %2 of the %3 data records that its header states. Copy it again.", path,
                    stored, stated));
        }
        if (stated > stored) {
            info_.notes.push_back(
                msg("The file was cut short: it holds %1 of the %2 data records that its header states, so %3 s are "
                    "missing.",
                    stored, stated, static_cast<double>(stated - stored) * recordSeconds_));
        }
        if (discontinuous_ && !annotations_)
            throw Error(msg("%1 is not valid EDF: it has gaps but no times for them.", path));
    }

    StoredChannel read(std::size_t channel, std::size_t /*segment*/, Progress& progress) override {
        const EdfSignal& signal = signals_[channel];
        limits::requireSamples(info_.path, static_cast<double>(records_) * static_cast<double>(signal.samples));
        StoredChannel stored;
        stored.values.reserve(records_ * signal.samples);
        Timeline timeline;
        timeline.rateHz = *info_.channels[channel].rateHz;
        double firstOnset = 0;
        std::string block;
        const std::size_t perBlock = std::max<std::size_t>(1, 1'000'000 / recordBytes_);
        file_.clear();
        file_.seekg(static_cast<std::streamoff>(header_.size()));
        for (std::size_t record = 0; record < records_; ++record) {
            if (record % perBlock == 0) {
                progress.report(static_cast<double>(record), static_cast<double>(records_));
                block.resize(std::min(perBlock, records_ - record) * recordBytes_);
                if (!file_.read(block.data(), std::ssize(block))) {
                    throw cutShort(info_.path);
                }
            }
            const char* const bytes = block.data() + record % perBlock * recordBytes_;
            for (std::size_t i = 0; i < signal.samples; ++i) {
                const auto raw = littleEndian(bytes + signal.offset + i * sampleBytes_, sampleBytes_);
                const auto digital = static_cast<double>(signExtended(raw, 8 * sampleBytes_));
                stored.add(signal.physicalLow + (digital - signal.digitalLow) * signal.step);
            }
            if (!discontinuous_) continue;
            const double onset = onsetOf(bytes);
            if (record == 0) firstOnset = onset;
            timeline.append(info_.path, onset - firstOnset, signal.samples);
        }
        if (timeline.spans.size() > 1) {
            stored.timeline = std::make_shared<const Timeline>(std::move(timeline));
        }
        return stored;
    }

private:
    void readHeaderBlocks(std::size_t count) {
        const std::size_t start = header_.size();
        header_.resize(start + count * edfBlockBytes);
        if (!file_.read(header_.data() + start, static_cast<std::streamsize>(count * edfBlockBytes))) {
            throw Error(msg("%1 is truncated: it ends inside its EDF header. Copy it again.", info_.path));
        }
        if (start == 0 && std::ranges::count(header_, '\n') > 2) {
            throw Error(
                msg("%1 is not valid EDF: its header is written as lines of text, and not as fields of fixed "
                    "width. Export it again with an EDF writer, or as CSV.",
                    info_.path));
        }
    }

    /// Some writers pad with zeros.
    std::string_view field(std::size_t offset, std::size_t width) const {
        const std::string_view text = std::string_view(header_).substr(offset, width);
        return trimmed(text.substr(0, text.find('\0')));
    }

    /// `name` is the field's name in the EDF specification.
    Error invalid(const char* name, std::string_view text) const {
        return Error(msg("%1 is not valid EDF: the header field \"%2\" holds \"%3\". Export it again.", info_.path,
                         name, excerptOf(text)));
    }

    static std::optional<double> numberIn(std::string_view text) {
        std::string pointed(text);
        std::ranges::replace(pointed, ',', '.');
        return numberFrom(pointed);
    }

    /// "dd.mm.yy" and "hh.mm.ss". EDF+ repeats the date with its century, or with an X if it was removed.
    void readStart(bool plus) {
        const auto part = [&](std::size_t offset) { return field(offset, 2); };
        const std::int64_t shortYear = integerFrom(part(174)).value_or(85);
        std::int64_t year = shortYear + (shortYear < 85 ? 2000 : 1900);
        if (const auto recording = blankSeparated(field(88, 80)); plus && recording.size() > 1) {
            if (recording[1] == "X") return;
            year = integerFrom(recording[1].substr(recording[1].rfind('-') + 1)).value_or(year);
        }
        info_.start = calendarTimeOf(
            fmt::format("{}-{}-{} {}:{}:{}", year, part(171), part(168), part(176), part(179), part(182)));
    }

    std::size_t whole(const char* name, std::string_view text, std::int64_t least) const {
        const auto value = integerFrom(text);
        if (!value || *value < least) throw invalid(name, text);
        return *value;
    }

    /// One unreadable number of samples follows from the others and the file's size, if that leaves no remainder.
    std::size_t samplesPerRecord(std::size_t index, std::size_t count, std::size_t fileBytes) {
        const auto text = [&](std::size_t i) { return field(edfBlockBytes + 216 * count + 8 * i, 8); };
        constexpr const char* name = "samples per record";
        if (integerFrom(text(index))) return whole(name, text(index), 0);
        std::size_t others = 0;
        for (std::size_t i = 0; i < count; ++i) others += i == index ? 0 : whole(name, text(i), 0);
        const auto records =
            static_cast<std::size_t>(std::max<std::int64_t>(0, integerFrom(field(236, 8)).value_or(0)));
        const std::size_t bytes = fileBytes - header_.size();
        if (records == 0 || bytes % (records * sampleBytes_) != 0 || bytes / records / sampleBytes_ <= others)
            throw invalid(name, text(index));
        info_.notes.push_back(
            msg("The header gives no rate for signal %1, so that was worked out from the file's size.", index + 1));
        return bytes / records / sampleBytes_ - others;
    }

    void addSignal(std::size_t index, std::size_t count, std::size_t fileBytes) {
        // Each field is stored for all signals in a row.
        const auto part = [&](std::size_t before, std::size_t width) {
            return field(edfBlockBytes + before * count + index * width, width);
        };
        EdfSignal signal{recordBytes_, samplesPerRecord(index, count, fileBytes)};
        recordBytes_ += signal.samples * sampleBytes_;
        const std::string_view label = part(0, 16);
        if (label == "EDF Annotations" || label == "BDF Annotations") {
            if (!annotations_) annotations_ = signal;
            return;
        }
        if (signal.samples == 0 || recordSeconds_ == 0) return;
        const auto limit = [&](std::size_t before) { return numberIn(part(before, 8)).value_or(NAN); };
        const double step = (limit(112) - limit(104)) / (limit(128) - limit(120));
        const bool scaled = std::isfinite(step) && step != 0;
        if (scaled) signal = {signal.offset, signal.samples, limit(120), limit(104), step};
        const double rateHz = static_cast<double>(signal.samples) / recordSeconds_;
        if (!(rateHz > 0 && rateHz < 1e12)) throw invalid("record duration", field(244, 8));
        signals_.push_back(signal);
        ChannelInfo& channel = info_.addChannel(std::string(label), std::string(scaled ? part(96, 8) : ""), rateHz);
        if (!scaled) unscaled_.push_back(channel.name);
        const ChannelRole transducer = roleOfName(part(16, 80));
        if (channel.role.kind == ChannelKind::Unknown && transducer.kind == ChannelKind::Ppg) channel.role = transducer;
    }

    /// A record's first annotation is its start, as "+12.5" and the byte 20.
    double onsetOf(const char* record) const {
        const std::string_view text(record + annotations_->offset, annotations_->samples * sampleBytes_);
        const auto onset = numberFrom(text.substr(0, text.find_first_of("\x14\x15")));
        if (!onset || std::abs(*onset) > 1e10)
            throw Error(msg("%1 is not valid EDF: it has gaps but no times for them.", info_.path));
        return *onset;
    }

    std::ifstream file_;
    std::string header_;
    std::vector<EdfSignal> signals_;
    std::vector<std::string> unscaled_;
    std::optional<EdfSignal> annotations_;
    std::size_t sampleBytes_ = 2;
    std::size_t recordBytes_ = 0;
    std::size_t records_ = 0;
    double recordSeconds_ = 0;
    bool discontinuous_ = false;
};

bool isEdf(const FileStart& file) {
    const std::string_view start = file.bytes;
    const bool dated = start.size() > 256 && start[170] == '.' && start[173] == '.' && start.find('\n') >= 256;
    return start.starts_with("\377BIOSEMI") || (start.starts_with("0       ") && dated) ||
           isOneOf(file.ending, ".edf .bdf");
}

}  // namespace

/// EDF, EDF+ and BDF. EDFlib is not used because it refuses discontinuous files and headers that others accept.
const Format edfFormat = {".edf .bdf .rec", isEdf, [](const FileStart& file, Progress&) -> std::unique_ptr<Source> {
                              return std::make_unique<EdfSource>(file.path);
                          }};

}  // namespace p2evq
