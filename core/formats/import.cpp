#include "core/formats/import.h"

#include <algorithm>

#include "core/formats/channel_choice.h"
#include "core/formats/limits.h"
#include "core/formats/strings.h"
#include "core/signal/polarity.h"

namespace p2evq {
namespace {

StoredSummary summaryOf(const StoredChannel& stored) {
    const auto missing = std::ranges::count_if(stored.values, [](float value) { return std::isnan(value); });
    return {stored.values.size(), static_cast<std::size_t>(missing), stored.firstValue};
}

std::string recordingName(const std::filesystem::path& path) {
    const bool packed = lowerCase(path.extension().string()) == ".gz";
    return asUtf8((packed ? path.stem() : path).stem().string());
}

double ppgRate(const SourceInfo& info, const ChannelInfo& channel, const ImportOptions& options,
               std::vector<Message>& notes) {
    if (!options.rateHz && !channel.rateHz) throw rateQuestion(info, channel);
    const double rateHz = options.rateHz ? *options.rateHz : *channel.rateHz;
    if (!(rateHz >= limits::lowestRateHz && rateHz <= limits::highestRateHz)) {
        throw ImportQuestion(ImportQuestion::Topic::Rate,
                             msg("%1: the channel \"%2\" has %3 samples a second, and a PPG needs %4 to %5. Choose "
                                 "another with --channel, or correct the rate with --rate.",
                                 info.path, channel.name, rateHz, limits::lowestRateHz, limits::highestRateHz));
    }
    if (!options.rateHz && !channel.rateOrigin.empty()) notes.push_back(channel.rateOrigin);
    if (channel.rateHz && std::abs(*channel.rateHz / rateHz - 1) > 0.005) {
        notes.push_back(msg("The rate was set to %1 Hz, although the file gives %2 Hz.", rateHz, *channel.rateHz));
    }
    return rateHz;
}

/// A rate far from that of the file's times says that those are wrong, and their gaps with them.
Channel onGrid(const ChannelInfo& info, StoredChannel stored, double rateHz, std::vector<Message>* notes) {
    if (stored.timeline && std::abs(stored.timeline->rateHz / rateHz - 1) < 0.05) {
        stored.values = stored.timeline->place(std::move(stored.values));
        if (Message gaps = stored.timeline->gapNote(); notes != nullptr && !gaps.empty()) notes->push_back(gaps);
        if (notes != nullptr) std::ranges::copy(stored.timeline->notes, std::back_inserter(*notes));
    }
    return {info.name, info.unit, {std::move(stored.values), rateHz}};
}

void negate(Channel& channel) {
    channel.inverted = true;
    for (float& value : channel.signal.samples) value = -value;
}

/// All segments of a file come from one sensor, so a few of them decide for all.
bool isUpsideDown(Source& source, std::size_t channel, const Signal& signal, bool (*detect)(const Signal&),
                  Progress& progress) {
    const std::size_t segments = source.info().segmentCount;
    if (source.info().upright) return false;
    if (segments == 1) return detect(signal);
    Signal pooled{{}, signal.rateHz};
    QuietProgress quiet(progress);
    for (std::size_t segment = 0; segment < segments; segment += (segments + 15) / 16) {
        std::ranges::copy(source.read(channel, segment, quiet).values, std::back_inserter(pooled.samples));
        pooled.samples.push_back(NAN);
    }
    return detect(pooled);
}

}  // namespace

std::optional<Polarity> polarityNamed(std::string_view name) {
    const auto index = std::ranges::find(polarityNames, name) - polarityNames.begin();
    return index < std::ssize(polarityNames) ? std::optional(static_cast<Polarity>(index)) : std::nullopt;
}

Import importRecording(Source& source, const ImportOptions& options, Progress& progress) {
    const SourceInfo& info = source.info();
    if (info.channels.empty() || info.segmentCount == 0) throw Error(msg("%1 holds no signal.", info.path));
    if (options.segment >= info.segmentCount) {
        throw Error(msg("%1 has no segment %2. Give --segment from 0 to %3.", info.path, options.segment,
                        info.segmentCount - 1));
    }
    ChannelChoice choice(source, options, progress);
    Import result;
    Recording& recording = result.recording;
    recording.path = info.path;
    recording.name = recordingName(info.path);
    recording.format = info.format;
    recording.subject = source.subjectOf(options.segment);
    recording.channelNames = info.channelNames();
    recording.segment = options.segment;
    recording.segmentCount = info.segmentCount;
    std::vector<Message>& notes = recording.notes = info.notes;
    std::ranges::copy(choice.notes(), std::back_inserter(notes));

    const ChannelInfo& ppg = info.channels[choice.ppg()];
    StoredChannel stored = choice.take(choice.ppg());
    result.storedPpg = summaryOf(stored);
    if (result.storedPpg.missing == result.storedPpg.samples) {
        throw Error(msg("%1 has no samples in the channel \"%2\".", info.path, ppg.name));
    }
    const double rateHz = ppgRate(info, ppg, options, notes);
    recording.ppg = onGrid(ppg, std::move(stored), rateHz, &notes);
    if (options.polarity == Polarity::Inverted) {
        negate(recording.ppg);
        notes.push_back(msg("The PPG was flipped, as you asked."));
    } else if (options.polarity == Polarity::Detect &&
               isUpsideDown(source, choice.ppg(), recording.ppg.signal, ppgIsUpsideDown, progress)) {
        negate(recording.ppg);
        notes.push_back(msg("The PPG is stored upside down, as raw light readings are, and was flipped."));
    }
    if (!choice.ecg()) return result;

    // A corrected rate corrects the file's clock, so the ECG keeps its ratio to the PPG.
    const ChannelInfo& ecg = info.channels[*choice.ecg()];
    const double ecgRateHz =
        ecg.rateHz && ppg.rateHz ? *ecg.rateHz * (rateHz / *ppg.rateHz) : ecg.rateHz.value_or(rateHz);
    StoredChannel storedEcg = choice.take(*choice.ecg());
    const bool sameClock = (ecg.rateHz && ppg.rateHz) || storedEcg.values.size() == result.storedPpg.samples;
    if (!sameClock || !(ecgRateHz >= limits::lowestRateHz && ecgRateHz <= limits::highestRateHz)) {
        notes.push_back(msg("The ECG \"%1\" was left out, because its rate is unknown or out of range.", ecg.name));
        return result;
    }
    recording.ecg = onGrid(ecg, std::move(storedEcg), ecgRateHz, nullptr);
    if (options.ecgPolarity == Polarity::Inverted) {
        negate(*recording.ecg);
        notes.push_back(msg("The ECG was flipped, as you asked."));
    } else if (options.ecgPolarity == Polarity::Detect && !ecg.role.standardLead &&
               isUpsideDown(source, *choice.ecg(), recording.ecg->signal, ecgIsUpsideDown, progress)) {
        negate(*recording.ecg);
        notes.push_back(msg("The QRS complexes of the ECG \"%1\" point down, so it was flipped.", ecg.name));
    }
    return result;
}

Recording openRecording(const std::filesystem::path& path, const ImportOptions& options, Progress& progress) {
    return importRecording(*openSource(path, progress), options, progress).recording;
}

}  // namespace p2evq
