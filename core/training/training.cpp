#include "core/training/training.h"

#include "core/base/random.h"
#include "core/base/statistics.h"
#include "core/codebook/codebook_training.h"
#include "core/codebook/standardised_examples.h"
#include "core/formats/subjects.h"
#include "core/libtorch/libtorch.h"
#include "core/model/model_file.h"
#include "core/training/example_store.h"

namespace p2evq {

namespace fs = std::filesystem;

namespace {

constexpr Token paperCodes = 4096;
constexpr Token fewestCodes = 32;  // By default. With fewer, the rare rhythms get none of their own.
constexpr Token mostCodes = 65'536;
constexpr Index patchesPerCode = 50;

fs::path checkpointOf(const fs::path& output) {
    return output.string() + ".checkpoint";
}

/// Holds the patches that a network has encoded, which can take longer than the training itself.
fs::path partsCheckpointOf(const fs::path& output) {
    return output.string() + ".checkpoint-parts";
}

void requireModelEncoder(const EncoderSpec& spec, Modality modality) {
    std::vector<std::string> names;
    for (const EncoderDescription& encoder : encodersFor(modality)) {
        if (!encoder.forModels) continue;
        names.push_back(encoder.name);
        if (encoder.name != spec.name) continue;
        if (spec.weights.empty()) return;
        if (!encoder.needsWeights)
            throw Error(msg("The built-in encoder takes no weights. Name the encoder that %1 is for.", spec.weights));
        if (!fs::exists(spec.weights)) throw Error(msg("%1 does not exist.", spec.weights));
        return;
    }
    throw Error(msg("A model cannot use the encoder %1 for this signal. Choose one of: %2.", spec.name, joined(names)));
}

void validateData(const TrainOptions& options) {
    if (options.corpus.paths.empty() && options.simulatedSubjects <= 0) {
        throw Error(msg("There is nothing to train on. Give recordings that have both PPG and ECG."));
    }
    for (const fs::path& path : options.corpus.paths) {
        if (std::error_code error; !fs::exists(path, error)) throw Error(msg("%1 does not exist.", path));
    }
    const SubjectNames checked(options.corpus.subjectPattern, options.corpus.subjectTable);
    recipeNamed(options.recipe);
    requireModelEncoder(options.ppgEncoder, Modality::Ppg);
    requireModelEncoder(options.ecgEncoder, Modality::Ecg);
    if (options.encoderContext.device == Device::Cuda) settledDevice(Device::Cuda);  // Throws if there is none.
}

/// Reads all recordings into the store. Returns the files that gave nothing, each with its reason.
std::vector<SkippedFile> collectExamples(const TrainOptions& options, const Recipe& recipe, const Encoder& encoder,
                                         ExampleStore& store, Progress& progress) {
    PartOptions parts{recipe, {}, {}, {}};
    if (encoder.spec().name != "builtin") parts.lookIn.push_back(parts.keepIn = partsCheckpointOf(options.output));
    if (!options.partsFolder.empty()) parts.lookIn.push_back(options.partsFolder);

    std::map<fs::path, Index> examplesOfFile;
    std::size_t partCount = 0;
    const auto add = [&](const ExamplePart& part) {
        store.add(part);
        examplesOfFile[part.labels.front().record.path] += part.examples.rows.rows();
        ++partCount;
    };
    PartSummary summary = forEachPart(options, parts, encoder, add, progress);
    if (summary.computed < partCount) {
        progress.note(msg("%1 of %2 parts were prepared already.", partCount - summary.computed, partCount));
    }
    for (const auto& [path, count] : examplesOfFile) {
        if (count == 0)
            summary.skipped.push_back({path, msg("%1 has no heartbeat that is clean in both PPG and ECG.", path)});
    }
    for (const SkippedFile& file : summary.skipped) progress.warn(msg("Skipped: %1", file.reason));
    if (store.exampleCount() > 0) return summary.skipped;
    if (summary.skipped.empty()) throw Error(msg("No recording files were found in %1.", options.corpus.paths.at(0)));
    throw Error(msg("None of the recordings can be trained on. %1", summary.skipped.front().reason));
}

std::set<std::string> chooseHeldOut(std::vector<std::string> subjects, const TrainOptions& options) {
    if (options.holdout == 0) return {};
    if (subjects.size() < 2)
        throw Error(msg("The data holds one subject, so none can be held out. Set the holdout to 0."));
    std::ranges::sort(subjects);
    Random(options.seed).shuffle(subjects);
    const long count = std::lround(options.holdout * static_cast<double>(subjects.size()));
    return {subjects.begin(), subjects.begin() + std::clamp<long>(count, 1, std::ssize(subjects) - 1)};
}

Token chooseCodeCount(std::optional<int> asked, Index patches, const ModelInfo& info, Progress& progress) {
    if (patches < 2 * patchesPerCode && !asked) {
        throw Error(msg("The data holds only %1 paired heartbeats, and a model needs at least %2. Add recordings.",
                        patches, 2 * patchesPerCode));
    }
    if (asked && *asked > patches) {
        throw Error(msg("%1 codes cannot be learned from %2 patches. Ask for fewer codes, or add recordings.", *asked,
                        patches));
    }
    const auto supported = static_cast<Token>(std::min<Index>(mostCodes, patches / patchesPerCode));
    const Token shared = std::max<Token>(
        fewestCodes, std::lround(info.recipe.codesPerSubject * static_cast<float>(info.subjects.size())));
    if (!asked && info.recipe.codesPerSubject > 0 && shared < std::min(paperCodes, supported)) {
        progress.note(
            msg("Using %1 codes, so that an entry holds many of the %2 subjects.", shared, info.subjects.size()));
        return shared;
    }
    if (asked && *asked > supported) {
        progress.warn(msg("%1 codes for %2 patches is more than one code per %3 patches; many entries will be thin.",
                          *asked, patches, patchesPerCode));
    } else if (!asked && supported < paperCodes) {
        progress.note(
            msg("Using %1 codes, not %2: at most one code per %3 patches.", supported, paperCodes, patchesPerCode));
    }
    return asked.value_or(std::min(paperCodes, supported));
}

int defaultEpochs(const Recipe& recipe, Index patches) {
    if (recipe.enoughSteps == 0) return recipe.epochs;
    return static_cast<int>(
        std::min<Index>(recipe.epochs, recipe.enoughSteps * ShuffledBatches::batchSize / patches + 1));
}

StepOptions stepOf(const Recipe& recipe) {
    const std::span<const float> weights =
        recipe.targets.empty() ? std::span<const float>() : recipe.targets.back().logisticWeights;
    return {.learningRate = recipe.learningRate, .logisticWeights = {weights.begin(), weights.end()}};
}

TimingModel learnTiming(const ExampleStore& store, const Timing& timing) {
    constexpr Index mostExamples = 100'000;
    std::vector<PatchId> sample;
    for (PatchId i = 0; i < store.exampleCount(); i += store.exampleCount() / mostExamples + 1) sample.push_back(i);
    const Matrix rows = store.read(sample, ExampleLayout::timingOffset, 1 + timing.width);
    return timing.fit(rows.rightCols(timing.width), rows.col(0).transpose());
}

/// Phase 2: every example's token. Also sets how far from its code a patch may lie and still be ordinary.
Filing fileExamples(const ExampleStore& store, const Codebook& codebook, ModelInfo& info, Progress& progress) {
    constexpr Index blockRows = 8192;
    std::vector<Token> tokens;
    std::vector<double> distances;
    for (Index first = 0; first < store.exampleCount(); first += blockRows) {
        progress.report(static_cast<double>(first), static_cast<double>(store.exampleCount()));
        Matrix keys(std::min(blockRows, store.exampleCount() - first), store.keyWidth());
        Matrix targets(keys.rows(), store.targetWidth());
        store.readExamples(first, keys, targets);
        for (const Assignment& assignment : codebook.assign(keys)) {
            tokens.push_back(assignment.token);
            distances.push_back(assignment.distance);
        }
    }
    info.farDistance = static_cast<float>(quantile(std::move(distances), 0.99));
    return fileByToken(codebook.size(), tokens);
}

}  // namespace

void validate(const TrainOptions& options) {
    validateData(options);
    if (options.codes && (*options.codes < 1 || *options.codes > mostCodes)) {
        throw Error(msg("The number of codes must be from 1 to %1.", mostCodes));
    }
    if (options.epochs && *options.epochs < 1) throw Error(msg("The number of epochs must be at least 1."));
    if (!(options.holdout >= 0 && options.holdout < 1))
        throw Error(msg("The share of held-out subjects must be at least 0 and below 1."));
    if (options.output.empty()) throw Error(msg("Choose a file for the model."));
    // An earlier model in a folder of recordings is none of them, and a new file needs no search of the folders.
    std::error_code error;
    const bool mayBeRead = fs::exists(options.output, error) && !isModelFile(options.output);
    const Paths& places = options.encoderContext.searchPaths;
    Progress unreported;
    requireSafeOutputs(
        {options.output, checkpointOf(options.output)},
        {options.corpus.paths, mayBeRead ? filesOfCorpus(options.corpus, unreported) : Paths(),
         filesOf(options.ppgEncoder.reference(), places), filesOf(options.ecgEncoder.reference(), places)});
}

TrainResult trainModel(const TrainOptions& options, Progress& progress) {
    validate(options);
    ModelInfo info;
    info.recipe = recipeNamed(options.recipe);
    info.seed = options.seed;
    info.findings.measured = true;
    if (options.resume) {
        removeAbandonedWrites(options.output);
        removeAbandonedWrites(checkpointOf(options.output));
    }

    progress.stage(msg("Loading the encoders"));
    // Before the recordings are read, which may take hours.
    if (settledDevice(options.encoderContext.device) != Device::Cpu) {
        progress.note(msg("Training runs on LibTorch %1.", libTorch().version()));
    }
    const auto encoder = loadEncoder(options.ppgEncoder, Modality::Ppg, options.encoderContext, progress);
    info.ppgEncoder = encoder->spec();
    info.ecgEncoder = loadEncoder(options.ecgEncoder, Modality::Ecg, options.encoderContext, progress)->spec();

    progress.stage(msg("Extracting patches"));
    ExampleStore store(options.output, info.recipe);
    TrainResult result;
    result.skipped = collectExamples(options, info.recipe, *encoder, store, progress);
    const std::set<std::string> heldOut = chooseHeldOut(store.subjects(), options);
    store.finish(heldOut);
    info.subjects = store.subjects();
    info.records = store.records();
    info.simulated = store.simulated();
    info.heldOutSubjects = result.heldOutSubjects = {heldOut.begin(), heldOut.end()};
    result.patches = store.exampleCount();
    result.subjects = info.subjects.size();
    progress.note(
        msg("%1 patches from %2 subjects; %3 subjects held out.", result.patches, result.subjects, heldOut.size()));
    info.recipe.epochs = options.epochs.value_or(defaultEpochs(info.recipe, result.patches));
    result.codes = chooseCodeCount(options.codes, result.patches, info, progress);
    requireFreeSpace(options.output.parent_path(), modelFileBytes(result.patches, info.recipe));

    progress.stage(msg("Learning the codebook"));
    // The built-in encoder's patches are z-scored already.
    const float weight = info.recipe.patchWeight;
    const StandardisedExamples examples(
        store, weight == 1 ? store.encodedWidth() : store.keyWidth() - widthOf(info.recipe.key), weight);
    TrainedCodebook trained = trainCodebook(examples,
                                            {.codes = result.codes,
                                             .epochs = info.recipe.epochs,
                                             .seed = options.seed,
                                             .step = stepOf(info.recipe),
                                             .device = options.encoderContext.device,
                                             .checkpoint = checkpointOf(options.output),
                                             .checkpointSeconds = options.checkpointSeconds,
                                             .resume = options.resume,
                                             .dataFingerprint = store.fingerprint()},
                                            progress);
    examples.foldInto(trained.codebook.head);
    info.curves = trained.curves;
    if (const float used = info.curves.codeUse.back(); used < 0.5F) {
        progress.warn(
            msg("Only %1 of %2 codes are in use. Idle codes take some hundred steps to be re-seeded, so train for more "
                "epochs.",
                std::lround(used * static_cast<float>(result.codes)), result.codes));
    }

    progress.stage(msg("Filing the ECG patches"));
    info.timing = learnTiming(store, info.recipe.timing);
    const FiledExamples memory(store, fileExamples(store, trained.codebook, info, progress));

    progress.stage(msg("Saving the model"));
    saveModel(options.output, info, trained.codebook, memory, progress);
    const MemoryFindings findings = openModel(options.output)->info().findings;
    for (const Finding finding : allFindings) progress.note(findings.summary(finding));
    std::error_code ignored;
    fs::remove(checkpointOf(options.output), ignored);
    fs::remove_all(partsCheckpointOf(options.output), ignored);
    return result;
}

std::size_t prepareShard(const TrainOptions& options, const Shard& shard, Progress& progress) {
    validateData(options);
    progress.stage(msg("Loading the encoders"));
    const auto encoder = loadEncoder(options.ppgEncoder, Modality::Ppg, options.encoderContext, progress);
    progress.stage(msg("Extracting patches"));
    const PartOptions parts{recipeNamed(options.recipe), {options.partsFolder}, options.partsFolder, shard};
    const PartSummary summary = forEachPart(options, parts, *encoder, [](const ExamplePart&) {}, progress);
    for (const SkippedFile& file : summary.skipped) progress.warn(msg("Skipped: %1", file.reason));
    return summary.computed;
}

bool hasCheckpoint(const fs::path& output) {
    std::error_code error;
    return fs::exists(checkpointOf(output), error) || fs::exists(partsCheckpointOf(output), error);
}

}  // namespace p2evq
