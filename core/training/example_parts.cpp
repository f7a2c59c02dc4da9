#include "core/training/example_parts.h"

#include "core/base/hdf5_file.h"
#include "core/base/parallel.h"
#include "core/base/sha256.h"
#include "core/base/version.h"
#include "core/signal/simulator.h"

namespace p2evq {
namespace {

constexpr int partFormatVersion = 1;
constexpr std::size_t segmentsPerPart = 1024;
constexpr std::size_t samplesPerRound = 1'000'000;  // Enough to keep all threads busy.

void savePart(const std::filesystem::path& path, const Examples& examples) {
    std::error_code ignored;  // The writer explains a folder that is missing.
    std::filesystem::create_directories(path.parent_path(), ignored);
    Hdf5Writer file(path);
    file.setCheckedText("/", "format", "p2evq-part");
    file.setInteger("/", "format_version", partFormatVersion);
    file.writeMatrix("rows", examples.rows);
    file.write("time_s", examples.timeSeconds);
    file.write("recording", examples.recording);
    file.commit();
}

/// Empty if the part is absent or damaged; it is then computed again.
std::optional<Examples> loadPart(const std::filesystem::path& path) {
    try {
        const Hdf5Reader file(path);
        return Examples{file.readMatrix("rows"), file.read<double>("time_s"), file.read<std::int32_t>("recording")};
    } catch (const Error&) {
        return std::nullopt;
    }
}

/// Collects recordings into parts, and works through them in rounds.
class PartMaker {
public:
    PartMaker(const PartOptions& options, Shard shard, const Encoder& encoder,
              const std::function<void(const ExamplePart&)>& visit, Progress& progress)
        : options_(options), shard_(shard), encoder_(encoder), visit_(visit), progress_(progress) {}

    void add(Recording recording) {
        if (!open_.empty() &&
            (recording.simulated || recording.path != open_.back().path || open_.size() == segmentsPerPart)) {
            closePart();
        }
        open_.push_back(std::move(recording));
    }

    /// Returns the number of parts that were computed.
    std::size_t finish() {
        if (!open_.empty()) closePart();
        runRound();
        return computed_;
    }

private:
    void closePart() {
        std::vector<Recording> recordings = std::exchange(open_, {});
        if (!shard_.owns(partCount_++)) return;
        for (const Recording& recording : recordings) waitingSamples_ += recording.ppg.signal.samples.size();
        waiting_.push_back(std::move(recordings));
        if (waitingSamples_ >= samplesPerRound) runRound();
    }

    ExamplePart describe(const std::vector<Recording>& recordings) const {
        ExamplePart part;
        Sha256 hash;
        hash.add(engineDigest()).add(&partFormatVersion, 1).add(options_.recipe.name);
        hash.add(encoder_.spec().name).add(encoder_.spec().sha256);
        const std::filesystem::path& path = recordings.front().path;
        const std::filesystem::path absolute = path.empty() ? path : std::filesystem::absolute(path).lexically_normal();
        for (const Recording& recording : recordings) {
            for (const Signal* signal : {&recording.ppg.signal, &recording.ecg.value().signal}) {
                const std::size_t size = signal->samples.size();
                hash.add(&signal->rateHz, 1).add(&size, 1).add(signal->samples.data(), size);
            }
            part.labels.push_back({{recording.name, absolute},
                                   recording.subject,
                                   static_cast<std::int32_t>(recording.segment),
                                   recording.simulated});
        }
        part.key = hash.hex();
        return part;
    }

    bool restore(ExamplePart& part) const {
        for (const std::filesystem::path& folder : options_.lookIn) {
            if (std::optional<Examples> examples = loadPart(folder / (part.key + ".h5"))) {
                part.examples = std::move(*examples);
                return true;
            }
        }
        return false;
    }

    void runRound() {
        std::vector<ExamplePart> parts;
        std::vector<bool> restored;
        std::vector<const Recording*> toExtract;
        for (const std::vector<Recording>& recordings : waiting_) {
            progress_.checkCancelled();
            restored.push_back(restore(parts.emplace_back(describe(recordings))));
            if (restored.back()) continue;
            for (const Recording& recording : recordings) toExtract.push_back(&recording);
        }
        QuietProgress quiet(progress_);
        std::vector<Examples> extracted(toExtract.size());
        parallelFor(toExtract.size(),
                    [&](std::size_t i) { extracted[i] = extractExamples(*toExtract[i], options_.recipe, quiet); });

        std::span<const Examples> remaining = extracted;
        for (std::size_t i = 0; i < parts.size(); ++i) {
            ExamplePart part = std::move(parts[i]);
            if (!restored[i]) {
                part.examples = joinAndEncode(remaining.first(part.labels.size()), encoder_, quiet);
                remaining = remaining.subspan(part.labels.size());
                if (!options_.keepIn.empty()) savePart(options_.keepIn / (part.key + ".h5"), part.examples);
                ++computed_;
            }
            visit_(part);
        }
        waiting_.clear();
        waitingSamples_ = 0;
    }

    const PartOptions& options_;
    Shard shard_;
    const Encoder& encoder_;
    const std::function<void(const ExamplePart&)>& visit_;
    Progress& progress_;
    std::vector<Recording> open_;
    std::vector<std::vector<Recording>> waiting_;
    std::size_t waitingSamples_ = 0;
    std::size_t partCount_ = 0;
    std::size_t computed_ = 0;
};

}  // namespace

PartSummary forEachPart(const TrainOptions& data, const PartOptions& options, const Encoder& encoder,
                        const std::function<void(const ExamplePart&)>& visit, Progress& progress) {
    // Shards divide the files where there are enough, so that each is read once, and otherwise the parts within them.
    CorpusOptions corpus = data.corpus;
    Shard partShard = options.shard;
    if (options.shard.count > 1) {
        const std::vector<std::filesystem::path> files = listRecordings(corpus.paths, progress);
        if (std::ssize(files) >= options.shard.count) {
            corpus.paths.clear();
            for (std::size_t i = 0; i < files.size(); ++i) {
                if (options.shard.owns(i)) corpus.paths.push_back(files[i]);
            }
            partShard = {};
        }
    }

    PartMaker maker(options, partShard, encoder, visit, progress);
    PartSummary summary;
    if (!corpus.paths.empty()) {
        summary.skipped =
            forEachPairedRecording(corpus, [&](Recording recording) { maker.add(std::move(recording)); }, progress);
    }
    for (int i = 0; i < data.simulatedSubjects; ++i) {
        progress.report(i, data.simulatedSubjects);
        maker.add(simulate({.seed = firstTrainingSimulation + i, .durationSeconds = 120}).recording);
    }
    summary.computed = maker.finish();
    return summary;
}

}  // namespace p2evq
