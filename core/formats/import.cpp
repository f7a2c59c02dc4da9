#include "core/formats/import.h"

#include <algorithm>

#include "core/formats/calendar.h"
#include "core/formats/channel_choice.h"
#include "core/formats/import_ecg.h"
#include "core/formats/limits.h"
#include "core/formats/long_gaps.h"
#include "core/formats/strings.h"
#include "core/signal/likeness.h"
#include "core/signal/polarity.h"

namespace p2evq {
namespace {

StoredSummary summaryOf(std::span<const float> values, double firstValue) {
    const auto missing = std::ranges::count_if(values, [](float value) { return std::isnan(value); });
    return {values.size(), static_cast<std::size_t>(missing), firstValue};
}

std::string recordingName(const std::filesystem::path& path) {
    const bool packed = lowerCase(path.extension().string()) == ".gz";
    return asUtf8((packed ? path.stem() : path).stem().string());
}

bool isWaveformRate(double rateHz) {
    return rateHz >= limits::lowestRateHz && rateHz <= limits::highestRateHz;
}

Signal negated(Signal signal) {
    for (float& value : signal.samples) value = -value;
    return signal;
}

Error noSuchSegment(const SourceInfo& info, std::size_t segment, std::size_t count) {
    return Error(msg("%1 has no segment %2. Give --segment from 0 to %3.", info.path, segment, count - 1));
}

/// The source's own segment. A source of one may yet be split at its long gaps.
std::size_t storedSegment(const SourceInfo& info, const ImportOptions& options) {
    if (info.channels.empty() || info.segmentCount == 0) throw Error(msg("%1 holds no signal.", info.path));
    if (info.segmentCount == 1) return 0;
    if (options.segment >= info.segmentCount) throw noSuchSegment(info, options.segment, info.segmentCount);
    return options.segment;
}

/// A rate far from that of the file's times says that those are wrong, and their gaps with them.
const Timeline* timelineAt(const StoredChannel& stored, double rateHz) {
    const bool fits =
        stored.timeline && !stored.timeline->spans.empty() && std::abs(stored.timeline->rateHz / rateHz - 1) < 0.05;
    return fits ? stored.timeline.get() : nullptr;
}

/// One import. Its first channel sets the stretch of time, and a second one is cut to that.
class Importer {
public:
    Importer(Source& source, const ImportOptions& options, Progress& progress)
        : options_(options),
          evidence_(source, storedSegment(source.info(), options), options.rateHz, progress),
          choice_(evidence_, options),
          info_(evidence_.info()) {
        recording_.path = info_.path;
        recording_.name = recordingName(info_.path);
        recording_.format = info_.format;
        recording_.subject = source.subjectOf(storedSegment(source.info(), options));
        recording_.channelNames = info_.channelNames();
        recording_.segment = options.segment;
        recording_.segmentCount = source.info().segmentCount;
        recording_.notes = info_.notes;
    }

    Import withPpg(bool needsEcg) {
        const std::size_t ppg = choice_.choosePpg();
        const std::optional<std::size_t> ecg = choice_.chooseEcg();
        std::ranges::copy(choice_.notes(), std::back_inserter(recording_.notes));
        const StoredSummary summary = readPpg(ppg);
        if (!ecg && needsEcg) throw choice_.whyNoEcg();
        if (ecg) readEcgBeside(ppg, *ecg, summary.samples);
        if (!recording_.ecg && needsEcg) throw Error(msg("%1: %2", info_.path, recording_.notes.back()));
        return {std::move(recording_), summary};
    }

    EcgRecording ecgAlone() {
        const std::optional<std::size_t> ecg = choice_.chooseEcg();
        if (!ecg) throw choice_.whyNoEcg();
        std::ranges::copy(choice_.notes(), std::back_inserter(recording_.notes));
        StoredChannel stored = take(*ecg);
        if (!varies(stored.values)) throw flatLeadError(info_, evidence_.name(*ecg));
        const double rateHz = rateOf(info_.channels[*ecg]);
        settleTime(stored, rateHz);
        Channel channel = uprightEcg(*ecg, std::move(stored), rateHz);
        Recording& r = recording_;
        return {r.path, r.name, r.format, r.subject, std::move(channel), r.start, r.segment, r.segmentCount, r.notes};
    }

private:
    void note(Message message) {
        const auto same = [text = message.english()](const Message& other) { return other.english() == text; };
        if (!message.empty() && std::ranges::none_of(recording_.notes, same))
            recording_.notes.push_back(std::move(message));
    }

    StoredChannel take(std::size_t channel) {
        StoredChannel stored = evidence_.take(channel);
        for (const Message& message : stored.notes) note(message);
        return stored;
    }

    double rateOf(const ChannelInfo& channel) {
        const std::optional<double> known = options_.rateHz ? options_.rateHz : channel.rateHz;
        if (!known) throw rateQuestion(info_, channel);
        const double rateHz = *known;
        if (!isWaveformRate(rateHz)) {
            throw ImportQuestion(
                ImportQuestion::Topic::Rate,
                msg("%1: the channel \"%2\" has %3 samples a second, and a waveform needs %4 to %5. Choose "
                    "another channel, or correct the rate with --rate. Readings such as a heart rate cannot be used.",
                    info_.path, channel.name, rateHz, limits::lowestRateHz, limits::highestRateHz));
        }
        if (!options_.rateHz) note(channel.rateOrigin);
        if (channel.rateHz && std::abs(*channel.rateHz / rateHz - 1) > 0.005)
            note(msg("The rate was set to %1 Hz, although the file gives %2 Hz.", rateHz, *channel.rateHz));
        return rateHz;
    }

    /// Picks the part that was asked for, if long gaps split the channel, and finds when it starts.
    void settleTime(const StoredChannel& stored, double rateHz) {
        const Timeline* const timeline = timelineAt(stored, rateHz);
        const std::vector<SampleRange> parts =
            timeline != nullptr && info_.segmentCount == 1 ? partsOf(*timeline) : std::vector<SampleRange>();
        if (!parts.empty()) recording_.segmentCount = parts.size();
        if (options_.segment >= recording_.segmentCount)
            throw noSuchSegment(info_, options_.segment, recording_.segmentCount);
        std::optional<CalendarTime> start = timeline != nullptr ? timeline->start : std::nullopt;
        double offsetSeconds = 0;
        if (!parts.empty()) {
            const SampleRange part = parts[options_.segment];
            offsetSeconds = static_cast<double>(part.begin) / timeline->rateHz;
            window_ = {offsetSeconds, static_cast<double>(part.end) / timeline->rateHz};
            const double hours = std::round(offsetSeconds / 36) / 100;
            note(parts.size() == 1 ? msg("The first %1 hours hold no signal, and were left out.", hours)
                                   : msg("Long gaps split the file into %1 separate segments.", parts.size()));
            note(partOf(*timeline, part).gapNote());
        } else if (timeline != nullptr) {
            note(timeline->gapNote());
        }
        if (timeline != nullptr) std::ranges::for_each(timeline->notes, [&](const Message& message) { note(message); });
        for (std::optional<CalendarTime> candidate : {start, info_.start}) {
            if (!candidate || recording_.start) continue;
            candidate->seconds += offsetSeconds;
            if (isPlausible(*candidate)) recording_.start = candidate;
        }
    }

    Channel onGrid(std::size_t channel, StoredChannel stored, double rateHz) const {
        const Timeline* const own = timelineAt(stored, rateHz);
        Channel result{evidence_.name(channel), info_.channels[channel].unit, {{}, rateHz}};
        Timeline timeline;
        timeline.rateHz = rateHz;
        timeline.spans = {{0, stored.values.size(), 0, stored.values.size()}};
        if (own != nullptr) timeline = *own;
        const auto sampleAt = [&](double seconds) {
            return static_cast<std::size_t>(std::min(std::round(seconds * timeline.rateHz), limits::gridPoints));
        };
        if (window_) {
            timeline = partOf(timeline, {sampleAt(window_->first), sampleAt(window_->second)});
        } else if (!partsOf(timeline).empty() && !recording_.ppg.signal.samples.empty()) {
            timeline = partOf(timeline, {0, sampleAt(recording_.ppg.signal.durationSeconds())});
        }
        limits::requireSamples(info_.path, static_cast<double>(timeline.end()));
        if (!timeline.spans.empty()) result.signal.samples = timeline.place(std::move(stored.values));
        return result;
    }

    /// All segments of a file come from one sensor, so a few of them decide for all.
    Signal toJudge(std::size_t channel, const Signal& signal) {
        if (recording_.segmentCount == 1) return {spreadExcerpt(signal.samples, signal.rateHz), signal.rateHz};
        return evidence_.excerptOfFile(channel);
    }

    bool ppgNeedsFlipping(std::size_t ppg) {
        const Signal own = toJudge(ppg, recording_.ppg.signal);
        if (ppgIsUpsideDown(own)) return true;
        // A colour whose own shape leaves it open follows the others, since all of them are light readings.
        const std::vector<std::size_t> others = choice_.otherColours();
        return !others.empty() && !ppgIsUpsideDown(negated(own)) && std::ranges::any_of(others, [&](std::size_t other) {
            return ppgIsUpsideDown(evidence_.excerptOfFile(other));
        });
    }

    void flip(Channel& channel, Message why) {
        channel.inverted = true;
        channel.signal = negated(std::move(channel.signal));
        note(std::move(why));
    }

    StoredSummary readPpg(std::size_t ppg) {
        StoredChannel stored = take(ppg);
        StoredSummary summary = summaryOf(stored.values, stored.firstValue);
        if (summary.missing == summary.samples)
            throw Error(msg("%1 has no samples in the channel \"%2\".", info_.path, evidence_.name(ppg)));
        const double rateHz = rateOf(info_.channels[ppg]);
        if (!varies(stored.values)) note(msg("The PPG channel \"%1\" is flat.", evidence_.name(ppg)));
        settleTime(stored, rateHz);
        recording_.ppg = onGrid(ppg, std::move(stored), rateHz);
        if (const std::vector<float>& part = recording_.ppg.signal.samples; window_ && !part.empty())
            summary = summaryOf(part, options_.segment == 0 ? summary.firstValue : part[0]);
        if (options_.polarity == Polarity::Inverted) {
            flip(recording_.ppg, msg("The PPG was flipped, as you asked."));
        } else if (options_.polarity == Polarity::Detect && !info_.upright && ppgNeedsFlipping(ppg)) {
            flip(recording_.ppg, msg("The PPG is stored upside down, as raw light readings are, and was flipped."));
        }
        return summary;
    }

    Channel uprightEcg(std::size_t ecg, StoredChannel stored, double rateHz) {
        Channel channel = onGrid(ecg, std::move(stored), rateHz);
        if (options_.ecgPolarity == Polarity::Inverted) {
            flip(channel, msg("The ECG was flipped, as you asked."));
        } else if (options_.ecgPolarity == Polarity::Detect && !info_.upright && !evidence_.role(ecg).standardLead &&
                   ecgIsUpsideDown(toJudge(ecg, channel.signal))) {
            flip(channel, msg("The QRS complexes of the ECG \"%1\" point down, so it was flipped.", channel.name));
        }
        return channel;
    }

    void readEcgBeside(std::size_t ppgChannel, std::size_t ecgChannel, std::size_t ppgSamples) {
        const ChannelInfo& ppg = info_.channels[ppgChannel];
        const ChannelInfo& ecg = info_.channels[ecgChannel];
        // A corrected rate corrects the file's clock, so the ECG keeps its ratio to the PPG.
        const double ppgRateHz = recording_.ppg.signal.rateHz;
        const double rateHz =
            ecg.rateHz && ppg.rateHz ? *ecg.rateHz * (ppgRateHz / *ppg.rateHz) : ecg.rateHz.value_or(ppgRateHz);
        StoredChannel stored = take(ecgChannel);
        const bool sameClock = (ecg.rateHz && ppg.rateHz) || stored.values.size() == ppgSamples;
        if (!sameClock || !isWaveformRate(rateHz)) {
            note(msg("The ECG \"%1\" was left out, because its rate is unknown or out of range.", ecg.name));
            return;
        }
        if (!varies(stored.values)) note(msg("The ECG channel \"%1\" is flat.", ecg.name));
        Channel channel = uprightEcg(ecgChannel, std::move(stored), rateHz);
        if (channel.signal.samples.empty()) {
            note(msg("The ECG \"%1\" was not recorded at the same time as this PPG.", ecg.name));
            channel.signal.samples.assign(static_cast<std::size_t>(rateHz), NAN);
        }
        recording_.ecg = std::move(channel);
    }

    const ImportOptions& options_;
    ChannelEvidence evidence_;
    ChannelChoice choice_;
    const SourceInfo& info_;
    Recording recording_;
    std::optional<std::pair<double, double>> window_;  ///< Seconds on the file's grid, for one of several parts.
};

}  // namespace

std::optional<Polarity> polarityNamed(std::string_view name) {
    const auto index = std::ranges::find(polarityNames, name) - polarityNames.begin();
    return index < std::ssize(polarityNames) ? std::optional(static_cast<Polarity>(index)) : std::nullopt;
}

Import importRecording(Source& source, const ImportOptions& options, Progress& progress) {
    return Importer(source, options, progress).withPpg(false);
}

Recording importPaired(Source& source, const ImportOptions& options, Progress& progress) {
    return Importer(source, options, progress).withPpg(true).recording;
}

EcgRecording importEcg(Source& source, const ImportOptions& options, Progress& progress) {
    return Importer(source, options, progress).ecgAlone();
}

EcgRecording openEcg(const std::filesystem::path& path, const ImportOptions& options, Progress& progress) {
    return importEcg(*openSource(path, progress), options, progress);
}

Recording openRecording(const std::filesystem::path& path, const ImportOptions& options, Progress& progress) {
    return importRecording(*openSource(path, progress), options, progress).recording;
}

}  // namespace p2evq
