#include "core/evaluation/runs/run_json.h"

#include <nlohmann/json.hpp>

#include "core/base/files.h"
#include "core/evaluation/runs/trace_report.h"

namespace p2evq {
namespace {

using RunJson = nlohmann::ordered_json;

constexpr const char* runFormatName = "p2evq-run";
constexpr const char* probeFormatName = "p2evq-probe";
constexpr std::uintmax_t mostProbeBytes = 100'000'000;

// Each type lists its keys once, in jsonFields(), for both the writer and the reader below.

void jsonFields(auto& io, Exclusions& value) {
    io("codes", value.codes);
    io("patches", value.patches);
}

void jsonFields(auto& io, RetrievalOptions& value) {
    io("candidates", value.candidates);
    io("per_subject", value.perSubject);
    io("borrow", value.borrow);
    io("seed", value.seed);
    io("excluded", value.excluded);
}

void jsonFields(auto& io, SavedProbe& value) {
    io("features", value.features);
    io("task", value.task);
    io("positive_class", value.positiveClass);
    io("model", value.modelName);
    io("model_id", value.modelId);
    io("retrieval", value.retrieval);
    io("test_auroc", value.testAuroc);
    io("intercept", value.classifier.intercept);
    io("weights", value.classifier.weights);
}

void jsonFields(auto& io, ConditionResult& value) {
    io("auroc", value.metrics.auroc);
    io("auroc_ci", value.aurocInterval);
    io("f1", value.metrics.f1);
    io("f1_ci", value.f1Interval);
    io("auprc", value.metrics.auprc);
    io("auprc_ci", value.auprcInterval);
    io("width", value.width);
    io("candidates", value.candidates);
    io("weights_sha256", value.weights);
    io("logistic_c", value.chosenC);
    if (io.full) io("scores", value.scores);
}

void jsonFields(auto& io, AurocDifference& value) {
    io("condition", value.condition);
    io("reference", value.reference);
    io("auroc", value.value);
    io("auroc_ci", value.test.interval);
    io("p", value.test.p);
}

void jsonFields(auto& io, ScoredRow& value) {
    io("subject", value.subject);
    io("row", value.name);
    io("label", value.label);
    io("fold", value.fold);
}

void jsonFields(auto& io, ProbingCounts& value) {
    io("subjects", value.subjects);
    io("rows", value.rows);
    io("scored_subjects", value.scoredSubjects);
    io("scored_rows", value.scoredRows);
    io("scored_positives", value.scoredPositives);
    io("subjects_in_memory", value.subjectsInMemory);
    io("subjects_not_in_split", value.subjectsNotInSplit);
    io("unlabelled", value.unlabelledFiles);
    io("missing_files", value.missingFiles);
    io("unusable_files", value.unusableFiles);
}

void jsonFields(auto& io, ProbingResult& value) {
    io("task", value.task);
    io("positive_class", value.positiveClass);
    io("polarity", value.polarity);
    io("split", value.split);
    io("bootstrap_draws", value.draws);
    io("bootstrap_rows", value.resampledRows);
    io("shuffled_labels", value.shuffledLabels);
    io("shuffled_rows", value.shuffledRows);
    io("max_windows", value.mostWindows);
    io("pseudo_ecg_coverage", value.pseudoEcgCoverage);
    io("counts", value.counts);
    io("results", value.conditions);
    io("differences", value.differences);
    if (io.full) io("rows", value.rows);
    if (io.full) io("probes", value.probes);
}

template <class T>
void jsonFields(auto& io, PerMeasure<T>& value) {
    io("cosine", value.cosine);
    io("pearson", value.pearson);
    io("l2", value.l2);
}

void jsonFields(auto& io, Contrast& value) {
    io("difference", value.difference);
    io("win_rate", value.winRate);
    io("wilcoxon_p", value.p);
    io("cohens_d", value.cohensD);
    io("subject_wilcoxon_p", value.subjectP);
}

void jsonFields(auto& io, FidelitySource& value) {
    jsonFields(io, value.mean);
    io("sd", value.sd);
    if (io.full) io("pearson_histogram", value.pearsonHistogram);
}

void jsonFields(auto& io, FidelityTable& value) {
    io("beats", value.beats);
    io("subjects", value.subjects);
    io("retrieved", value.retrieved);
    io("shuffled", value.shuffled);
    io("mean_beat", value.meanBeat);
    io("versus_shuffled", value.overShuffled);
    io("versus_mean_beat", value.overMeanBeat);
    io("mean_beat_by_rate", value.rateBeat);
    io("versus_mean_beat_by_rate", value.overRateBeat);
}

void jsonFields(auto& io, TraceScores& value) {
    for (const TraceMeasure& measure : traceMeasures()) io(measure.key, value.*measure.value);
}

void jsonFields(auto& io, EvidenceScores& value) {
    io("beats", value.beats);
    io("positives", value.positives);
    io("auroc", value.auroc);
    io("calibration_error", value.calibrationError);
    io("intervals_alone_auroc", value.intervalsAuroc);
}

void jsonFields(auto& io, PerFinding<EvidenceScores>& value) {
    for (const Finding finding : allFindings) io(nameOf(finding), value[finding]);
}

void jsonFields(auto& io, TraceFidelity& value) {
    io("retrieved", value.retrieved);
    io("mean_beat", value.meanBeat);
    io("mean_beat_by_rate", value.rateBeat);
    io("evidence", value.evidence);
}

void jsonFields(auto& io, PersonalFidelity& value) {
    io("enrol_s", value.enrolSeconds);
    io("score_from_s", value.scoreFromSeconds);
    io("ecg_alone", value.ecgAlone);
    io("recordings", value.recordings);
    io("enrolled", value.enrolled);
    io("personal_share", value.personalShare);
    io("population", value.population);
    io("personal", value.personal);
    io("median_beat", value.medianBeat);
}

void jsonFields(auto& io, CorpusCounts& value) {
    io("recordings", value.recordings);
    io("r_peaks", value.rPeaks);
    io("skipped_files", value.skippedFiles);
    io("training_subjects", value.trainingSubjects);
    io("training_subjects_left_out", value.trainingSubjectsLeftOut);
}

void jsonFields(auto& io, FidelityResult& value) {
    io("counts", value.counts);
    io("ppg_only", value.ppgOnly);
    io("r_anchored", value.rAnchored);
    io("traces", value.traces);
    io("enrolment", value.personal);
}

void jsonFields(auto& io, LookupCost& value) {
    io("comparisons", value.comparisons);
    io("index_bytes", value.indexBytes);
    io("search_ms", value.searchMs);
    io("total_ms", value.totalMs);
    jsonFields(io, value.fidelity);
}

void jsonFields(auto& io, EfficiencyResult& value) {
    io("counts", value.counts);
    io("segments", value.segments);
    io("beats", value.beats);
    io("token_lookup", value.tokens);
    io("token_lookup_remembered", value.remembered);
    io("exact_knn", value.neighbours);
}

void jsonFields(auto& io, RunSetup& value) {
    io("product_version", value.productVersion);
    io("finished_unix_s", value.finishedUnixSeconds);
    io("model", value.modelName);
    io("model_id", value.modelId);
    io("recipe", value.recipe);
    io("simulated", value.simulated);
    io("ppg_encoder", value.ppgEncoder);
    io("ppg_weights_sha256", value.ppgWeights);
    io("ecg_encoder", value.ecgEncoder);
    io("ecg_weights_sha256", value.ecgWeights);
    io("data", value.data);
    io("seed", value.seed);
    io("candidates", value.candidates);
    io("excluded_codes", value.excludedCodes);
    io("excluded_patches", value.excludedPatches);
    io("subjects_withheld", value.subjectsWithheld);
}

void jsonFields(auto& io, Run& value) {
    io("setup", value.setup);
    io("warnings", value.warnings);
    std::visit([&](auto& result) { jsonFields(io, result); }, value.result);
}

template <class T>
concept PlainJsonValue =
    std::is_arithmetic_v<T> || std::is_same_v<T, std::string> || requires { typename T::key_type; };

struct JsonWriter {
    RunJson& json;
    bool full = false;

    void operator()(const char* key, const auto& value) { json[key] = encode(value); }
    template <class T>
    void operator()(const char* key, const std::optional<T>& value) {
        if (value) json[key] = encode(*value);
    }

    RunJson encode(const Interval& value) const { return {value.low, value.high}; }
    RunJson encode(const std::vector<ConditionResult>& conditions) const {
        RunJson byName = RunJson::object();
        for (const ConditionResult& condition : conditions) byName[condition.name] = encode(condition);
        return byName;
    }
    template <class T>
    RunJson encode(const std::vector<T>& values) const {
        RunJson list = RunJson::array();
        for (const T& value : values) list.push_back(encode(value));
        return list;
    }
    template <class T>
    RunJson encode(const T& value) const {
        if constexpr (PlainJsonValue<T>) {
            return value;
        } else {
            RunJson object = RunJson::object();
            JsonWriter writer{object, full};
            jsonFields(writer, const_cast<T&>(value));  // A writer only reads.
            return object;
        }
    }
};

struct JsonReader {
    const RunJson& json;
    bool full = false;

    void operator()(const char* key, auto& value) { decode(json.at(key), value); }
    template <class T>
    void operator()(const char* key, std::optional<T>& value) {
        if (json.contains(key)) decode(json.at(key), value.emplace());
    }

    void decode(const RunJson& from, double& value) const { value = from.is_null() ? NAN : from.get<double>(); }
    void decode(const RunJson& from, Interval& value) const {
        decode(from.at(0), value.low);
        decode(from.at(1), value.high);
    }
    void decode(const RunJson& from, std::vector<ConditionResult>& conditions) const {
        for (const auto& item : from.items()) {
            decode(item.value(), conditions.emplace_back());
            conditions.back().name = item.key();
        }
    }
    template <class T>
    void decode(const RunJson& from, std::vector<T>& values) const {
        for (const RunJson& item : from.get_ref<const RunJson::array_t&>()) decode(item, values.emplace_back());
    }
    template <class T>
    void decode(const RunJson& from, T& value) const {
        if constexpr (PlainJsonValue<T>) {
            from.get_to(value);
        } else {
            JsonReader reader{from, full};
            jsonFields(reader, value);
        }
    }
};

std::string dumpVersioned(const char* format, int version, const RunJson& head, const RunJson& body, int indent) {
    RunJson json{{"format", format}, {"format_version", version}};
    json.update(head);
    json.update(body);
    return json.dump(indent, ' ', false, RunJson::error_handler_t::replace);
}

/// Passes the parsed text to `read`, which returns whether it makes sense.
void readVersioned(const std::string& text, const char* format, int version, const std::filesystem::path& source,
                   const Message& ifDamaged, const std::function<bool(const RunJson&)>& read) {
    // Copying a value recurses, so nesting far beyond these formats' is dropped while parsing.
    const auto shallow = [](int depth, RunJson::parse_event_t, RunJson&) { return depth < 16; };
    try {
        const RunJson json = RunJson::parse(text, shallow);
        if (json.at("format") != format) throw Error(ifDamaged);
        if (json.at("format_version").get<double>() > version) {
            throw Error(msg("%1 was made by a newer version of this program. Update the program to read it.", source));
        }
        if (!read(json)) throw Error(ifDamaged);
    } catch (const RunJson::exception&) {
        throw Error(ifDamaged);
    }
}

bool isSoundProbe(const SavedProbe& probe) {
    const auto finite = [](double value) { return std::isfinite(value); };
    return (probe.features == "ppg" || probe.features == "fused") && probe.retrieval.candidates >= 1 &&
           probe.retrieval.perSubject >= 0 && finite(probe.classifier.intercept) &&
           std::ranges::all_of(probe.classifier.weights, finite);
}

bool isSoundResult(const ProbingResult& result) {
    const auto fits = [&](const ConditionResult& condition) {
        return condition.scores.size() == result.rows.size() &&
               std::ranges::all_of(condition.scores, [](double score) { return score >= 0 && score <= 1; });
    };
    const auto known = [&](const AurocDifference& difference) {
        return result.condition(difference.condition) != nullptr && result.condition(difference.reference) != nullptr;
    };
    return result.condition("ppg") != nullptr && std::ranges::all_of(result.conditions, fits) &&
           std::ranges::all_of(result.differences, known) && std::ranges::all_of(result.probes, isSoundProbe);
}

}  // namespace

std::string runToJson(const Run& run, RunDetail detail, bool oneLine) {
    RunJson head{{"notice", researchOutputNotice().english()}, {"experiment", nameOf(run.experiment)}};
    if (!run.id.empty()) head["id"] = run.id;
    const RunJson body = JsonWriter{head, detail == RunDetail::Full}.encode(run);
    return dumpVersioned(runFormatName, runFormatVersion, head, body, oneLine ? -1 : 2);
}

Run runFromJson(const std::string& text, RunDetail detail, const std::filesystem::path& source) {
    Run run;
    const Message damaged = msg("%1 is damaged, or is not a saved run.", source);
    readVersioned(text, runFormatName, runFormatVersion, source, damaged, [&](const RunJson& json) {
        for (const Experiment experiment : allExperiments) {
            if (json.at("experiment") != nameOf(experiment)) continue;
            run.experiment = experiment;
            if (experiment == Experiment::Fidelity) run.result = FidelityResult();
            if (experiment == Experiment::Efficiency) run.result = EfficiencyResult();
            JsonReader{json, detail == RunDetail::Full}.decode(json, run);
            return run.probing() == nullptr || isSoundResult(*run.probing());
        }
        return false;
    });
    return run;
}

void saveProbe(const std::filesystem::path& path, const SavedProbe& probe) {
    RunJson head{{"notice", researchOutputNotice().english()}};
    writeFile(path, dumpVersioned(probeFormatName, probeFormatVersion, head, JsonWriter{head}.encode(probe), 2) + "\n");
}

SavedProbe openProbe(const std::filesystem::path& path) {
    SavedProbe probe;
    const Message damaged = msg("%1 is damaged, or is not a saved probe.", path);
    readVersioned(readFile(path, mostProbeBytes), probeFormatName, probeFormatVersion, path, damaged,
                  [&](const RunJson& json) {
                      JsonReader{json}.decode(json, probe);
                      return isSoundProbe(probe);
                  });
    return probe;
}

}  // namespace p2evq
