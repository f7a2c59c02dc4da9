#include "core/evaluation/retrieval/efficiency.h"

#include <algorithm>
#include <chrono>
#include <map>

#include "core/audit/audit_file.h"
#include "core/base/random.h"
#include "core/base/statistics.h"
#include "core/evaluation/retrieval/exact_neighbours.h"
#include "core/evaluation/runs/run_recorder.h"
#include "core/inference/analysis.h"
#include "core/model/keys.h"

namespace p2evq {
namespace {

constexpr PatchId latentBatch = 1024;

/// The paired beats of 10 s.
struct QuerySegment {
    Matrix keys;
    Matrix truth;
};

/// Keeps an even sample of all the segments offered (reservoir sampling).
class SegmentSample {
public:
    SegmentSample(std::size_t size, std::uint64_t seed) : size_(size), random_(seed) {}

    void offer(const PairedBeats& paired, const Matrix& keys) {
        std::map<double, std::pair<Rows, Rows>> beatsAndRows;
        for (Index row = 0; row < paired.truth.rows(); ++row) {
            const double seconds = paired.pulses.beats[paired.beats[row]].peakSeconds;
            auto& [beats, rows] = beatsAndRows[std::floor(seconds * modelRateHz / windowSamples)];
            beats.push_back(static_cast<Index>(paired.beats[row]));
            rows.push_back(row);
        }
        for (const auto& [window, indices] : beatsAndRows) {
            const std::size_t place = ++offered_ <= size_ ? segments_.size() : random_.below(offered_);
            if (place >= size_) continue;
            segments_.resize(std::max(segments_.size(), place + 1));
            segments_[place] = {keys(indices.first, Eigen::all), paired.truth(indices.second, Eigen::all)};
        }
    }
    const std::vector<QuerySegment>& segments() const { return segments_; }

private:
    std::size_t size_;
    Random random_;
    std::size_t offered_ = 0;
    std::vector<QuerySegment> segments_;
};

class LookupMeter {
public:
    /// `search` finds where each beat's candidates are, and `aggregate` reads and averages those of one beat.
    template <class Search, class Aggregate>
    void measure(const QuerySegment& segment, Search search, Aggregate aggregate) {
        using Clock = std::chrono::steady_clock;
        using Milliseconds = std::chrono::duration<double, std::milli>;
        Matrix estimates(segment.truth.rows(), patchSamples);
        const auto start = Clock::now();
        auto found = search(segment.keys);
        searchMs_.push_back(Milliseconds(Clock::now() - start).count());
        for (Index beat = 0; beat < estimates.rows(); ++beat) estimates.row(beat) = aggregate(found[beat]);
        totalMs_.push_back(Milliseconds(Clock::now() - start).count());

        for (Index beat = 0; beat < estimates.rows(); ++beat) {
            const PerMeasure<double> scores = compareToTruth(rowOf(estimates, beat), rowOf(segment.truth, beat));
            sums_ = {sums_.cosine + scores.cosine, sums_.pearson + scores.pearson, sums_.l2 + scores.l2};
            ++beats_;
        }
    }

    std::size_t beats() const { return beats_; }

    LookupCost cost(std::size_t comparisons, Index width) const {
        const auto beats = static_cast<double>(beats_);
        return {comparisons,
                comparisons * width * sizeof(float),
                median(searchMs_),
                median(totalMs_),
                {sums_.cosine / beats, sums_.pearson / beats, sums_.l2 / beats}};
    }

private:
    std::vector<double> searchMs_;
    std::vector<double> totalMs_;
    PerMeasure<double> sums_;
    std::size_t beats_ = 0;
};

void indexMemory(const Model& model, const Exclusions& excluded, ExactNeighbours& index, Progress& progress) {
    progress.stage(msg("Indexing the memory for exact search"));
    const EcgMemory& memory = model.memory();
    QuietProgress quiet(progress);
    for (PatchId first = 0; first < memory.patchCount(); first += latentBatch) {
        const PatchRange range{first, std::min(first + latentBatch, memory.patchCount())};
        const Matrix latents = model.codebook().head.apply(memoryKeys(model, range, quiet));
        for (PatchId id = range.begin; id < range.end; ++id) {
            if (excluded.patches.contains(id) || excluded.codes.contains(memory.tokenOf(id))) continue;
            index.add(rowOf(latents, id - first), id);
        }
        progress.report(range.end, memory.patchCount());
    }
}

}  // namespace

Run runEfficiency(const Model& model, const EfficiencyOptions& options, Progress& progress) {
    RunRecorder recorder(progress);
    QuietProgress quiet(recorder);
    RetrievalOptions retrieval = auditedRetrieval(model, recorder);
    retrieval.candidates = options.paired.candidates;

    recorder.stage(msg("Reading the recordings"));
    EfficiencyResult result;
    SegmentSample sample(options.segments, options.paired.seed);
    result.counts = forEachPairedBeats(
        model, options.paired,
        [&](const PairedBeats& paired) { sample.offer(paired, beatKeys(model, paired.pulses, quiet)); }, recorder);

    const Codebook& codebook = model.codebook();
    ExactNeighbours index(codebook.codes.cols(), model.memory().patchCount());
    indexMemory(model, retrieval.excluded, index, recorder);

    const auto assign = [&](const Matrix& keys) { return codebook.assign(keys); };
    const auto rememberedMean = [&](const Assignment& code) {
        return model.estimates({&code.token, 1}, retrieval, quiet).front()->mean;
    };
    const auto searchNeighbours = [&](const Matrix& keys) {
        const Matrix latents = codebook.head.apply(keys);
        std::vector<std::vector<PatchId>> found;
        for (Index beat = 0; beat < latents.rows(); ++beat) {
            recorder.checkCancelled();
            found.push_back(index.nearest(rowOf(latents, beat), retrieval.candidates));
        }
        return found;
    };
    const auto averageNeighbours = [&](std::vector<PatchId>& ids) -> Vector {
        std::ranges::sort(ids);
        return model.memory().ecg(ids).colwise().mean();
    };
    recorder.stage(msg("Timing both lookups"));
    LookupMeter tokens;
    LookupMeter remembered;
    LookupMeter neighbours;
    for (const QuerySegment& segment : sample.segments()) {
        tokens.measure(segment, assign,
                       [&](const Assignment& code) { return model.retrieve(code.token, retrieval).mean; });
        std::ranges::for_each(assign(segment.keys), rememberedMean);
        remembered.measure(segment, assign, rememberedMean);
        neighbours.measure(segment, searchNeighbours, averageNeighbours);
        recorder.report(++result.segments, sample.segments().size());
    }
    result.beats = tokens.beats();
    result.tokens = tokens.cost(codebook.size(), codebook.codes.cols());
    result.remembered = remembered.cost(codebook.size(), codebook.codes.cols());
    result.neighbours = neighbours.cost(index.size(), codebook.codes.cols());

    Run run =
        recorder.finish(Experiment::Efficiency, model, retrieval, options.paired.corpus.paths, options.paired.seed);
    run.result = result;
    return run;
}

}  // namespace p2evq
