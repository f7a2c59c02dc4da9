#include "core/formats/import_session.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/base/statistics.h"
#include "core/signal/pulses.h"

namespace p2evq {
namespace {

constexpr double previewSeconds = 10;
constexpr double previewContextSeconds = 10;  ///< On either side, because pulses are rated by their neighbours.

/// Columns without names look alike, so the number of digits in their values tells devices apart.
int digitsOfValues(Source& source, Progress& progress) {
    std::vector<double> sizes;
    const std::vector<float> values = source.read(source.info().channels.size() - 1, 0, progress).values;
    for (std::size_t i = 0; i < values.size(); i += 1 + values.size() / 1000) {
        if (!std::isnan(values[i])) sizes.push_back(std::abs(values[i]));
    }
    return sizes.empty() ? 0 : static_cast<int>(std::log10(std::max(1.0, median(sizes))));
}

void addPulses(ImportPreview& preview, const Signal& ppg, SampleRange shown, Progress& progress) {
    const auto context = static_cast<std::size_t>(previewContextSeconds * ppg.rateHz);
    const std::size_t first = shown.begin - std::min(shown.begin, context);
    const auto around =
        std::span(ppg.samples).subspan(first, std::min(ppg.samples.size(), shown.end + context) - first);
    const PulseTrack track = detectPulses({{around.begin(), around.end()}, ppg.rateHz}, progress);
    std::vector<double> intervals;
    for (std::size_t i = 0; i < track.beats.size(); ++i) {
        if (!track.beats[i].usable()) continue;
        if (const double interval = intervalBefore(track, i); !std::isnan(interval)) intervals.push_back(interval);
        const auto sample = first + static_cast<std::size_t>(std::lround(track.beats[i].peakSeconds * ppg.rateHz));
        if (sample < shown.begin || sample >= shown.end) continue;
        preview.pulseTimes.push_back(static_cast<double>(sample) / ppg.rateHz);
        preview.pulseValues.push_back(ppg.samples[sample]);
    }
    if (!intervals.empty() && 2 * intervals.size() + 2 >= track.beats.size())
        preview.pulseRateBpm = 60 / median(intervals);
}

}  // namespace

ImportSession::ImportSession(const std::filesystem::path& path, Progress& progress)
    : source_(openSource(path, progress)) {
    shape_ = info().format;
    for (const ChannelInfo& channel : info().channels)
        shape_ += fmt::format("|{}@{:.2g}", channel.name, channel.rateHz.value_or(0));
    const auto unnamed = [](const ChannelInfo& channel) { return channel.role.kind == ChannelKind::Unknown; };
    if (!info().channels.empty() && info().segmentCount > 0 && std::ranges::all_of(info().channels, unnamed)) {
        shape_ += fmt::format("|1e{}", digitsOfValues(*source_, progress));
    }
}

Recording ImportSession::read(const ImportOptions& options, Progress& progress) {
    const std::lock_guard lock(mutex_);
    progress.checkCancelled();
    return importRecording(*source_, options, progress).recording;
}

ImportPreview ImportSession::preview(const ImportOptions& options, double position, Progress& progress) {
    ImportPreview preview;
    std::optional<Recording> recording;
    const auto tryToRead = [&](const ImportOptions& answers) {
        try {
            recording = read(answers, progress);
        } catch (const ImportQuestion& question) {
            if (preview.question) return;
            preview.problem = question.message();
            preview.question = question.topic();
        } catch (const Error& error) {
            if (!preview.question) preview.problem = error.message();
        }
    };
    tryToRead(options);
    if (preview.question == ImportQuestion::Topic::Rate) {
        // Any rate serves to get at the samples; nothing that depends on it is shown.
        ImportOptions anyRate = options;
        anyRate.rateHz = modelRateHz;
        if (anyRate.polarity == Polarity::Detect) anyRate.polarity = Polarity::Upright;
        tryToRead(anyRate);
    }
    if (!recording) return preview;

    const Signal& ppg = recording->ppg.signal;
    preview.channel = recording->ppg.name;
    preview.ecgChannel = recording->ecg ? recording->ecg->name : "";
    preview.fileRateHz =
        std::ranges::find(infoOf(options.segment).channels, preview.channel, &ChannelInfo::name)->rateHz;
    preview.inverted = recording->ppg.inverted;
    if (preview.problem.empty()) preview.rateHz = ppg.rateHz;
    const double step = 1 / preview.rateHz.value_or(1);
    preview.duration = static_cast<double>(ppg.samples.size()) * step;
    const std::size_t count = std::min(ppg.samples.size(), static_cast<std::size_t>(previewSeconds * ppg.rateHz));
    const auto first =
        static_cast<std::size_t>(std::clamp(position, 0.0, 1.0) * static_cast<double>(ppg.samples.size() - count));
    for (std::size_t i = first; i < first + count; i += 1 + count / 20'000) {
        preview.times.push_back(static_cast<double>(i) * step);
        preview.values.push_back(ppg.samples[i]);
    }
    if (!preview.rateHz) return preview;
    preview.notes = recording->notes;
    addPulses(preview, ppg, {first, first + count}, progress);
    return preview;
}

}  // namespace p2evq
