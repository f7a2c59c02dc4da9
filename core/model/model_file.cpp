#include "core/model/model_file.h"

#include <charconv>

#include "core/base/platform.h"
#include "core/base/version.h"
#include "core/memory/finding_skill.h"
#include "core/model/stored_estimates.h"
#include "core/model/stored_memory.h"

namespace p2evq {
namespace {

constexpr const char* modelFormatName = "p2evq-model";

void writeMlp(Hdf5Writer& file, const std::string& group, const Mlp& mlp, Sha256& hash) {
    file.writeMatrix(group + "/weight1", mlp.weight1);
    file.writeVector(group + "/bias1", mlp.bias1);
    file.writeMatrix(group + "/weight2", mlp.weight2);
    file.writeVector(group + "/bias2", mlp.bias2);
    hash.add(mlp.weight1.data(), mlp.weight1.size()).add(mlp.bias1.data(), mlp.bias1.size());
    hash.add(mlp.weight2.data(), mlp.weight2.size()).add(mlp.bias2.data(), mlp.bias2.size());
}

void writeEncoderSpec(Hdf5Writer& file, const std::string& group, const EncoderSpec& spec, Sha256& hash) {
    file.writeMatrix(group + "/kernels", spec.kernels);
    file.setCheckedText(group, "name", spec.name);
    file.setCheckedText(group, "weights", genericText(spec.weights));
    file.setCheckedText(group, "sha256", spec.sha256);
    file.setCheckedText(group, "seed", std::to_string(spec.seed));
    hash.add(spec.name).add(spec.sha256).add(spec.kernels.data(), spec.kernels.size());
}

void writeSettings(Hdf5Writer& file, const ModelInfo& info) {
    file.setCheckedText("/", "format", modelFormatName);
    // The curated copy of a version 1 model has no findings either.
    file.setInteger("/", "format_version", info.findings.measured ? modelFormatVersion : 1);
    file.setCheckedText("/", "written_by", std::string("p2evq ") + productVersion());
    file.setCheckedText("/", "seed", std::to_string(info.seed));
    file.setInteger("/", "simulated", info.simulated ? 1 : 0);
    file.setCheckedText("/", "recipe", info.recipe.name);
    file.setInteger("/", "pulse_anchored", info.recipe.cutting.followsPulses ? 1 : 0);
    file.setInteger("/", "per_subject", info.recipe.perSubject);
    file.setInteger("/", "borrow", info.recipe.borrow ? 1 : 0);
    file.setInteger("/", "max_ecg_width", info.recipe.maxEcgWidth);
    file.setInteger("/", "epochs", info.recipe.epochs);
    file.setNumber("/", "learning_rate", info.recipe.learningRate);
    file.setNumber("/", "far_distance", info.farDistance);
}

void writeProvenance(Hdf5Writer& file, const ModelInfo& info) {
    file.writeStrings("subjects/training", info.subjects);
    file.writeStrings("subjects/held_out", info.heldOutSubjects);
    std::vector<std::string> names;
    std::vector<std::string> paths;
    for (const SourceRecord& record : info.records) {
        names.push_back(record.name);
        paths.push_back(genericText(record.path));
    }
    file.writeStrings("records/name", names);
    file.writeStrings("records/path", paths);
    file.write("curves/loss", info.curves.loss);
    file.write("curves/perplexity", info.curves.perplexity);
    file.write("curves/code_use", info.curves.codeUse);
}

void writeFindings(Hdf5Writer& file, const MemoryFindings& findings) {
    std::vector<std::string> names;
    Matrix skills(allFindings.size(), 4);
    for (const Finding finding : allFindings) {
        const FindingSkill& skill = findings.skills[finding];
        names.emplace_back(nameOf(finding));
        skills.row(finding) << static_cast<float>(skill.people), skill.baseRate, skill.auroc, skill.calibrationError;
    }
    file.writeStrings("findings/name", names);
    file.writeMatrix("findings/skill", skills);
    file.setCheckedText("findings/skill", "columns", "people,base_rate,auroc,calibration_error");
    file.setCheckedText("findings/skill", "method", "own_subject_left_out");
}

/// Reads the parts of a model file and refuses those that do not fit together.
class ModelParser {
public:
    explicit ModelParser(const Hdf5Reader& file) : file_(file) {}

    Codebook codebook() const {
        Codebook codebook{.head = mlp("head"), .codes = matrix("codebook"), .decoder = mlp("decoder")};
        require(codebook.codes.rows() > 0 && codebook.head.outputs() == codebook.codes.cols() &&
                    codebook.decoder.inputs() == codebook.codes.cols() && codebook.decoder.outputs() >= patchSamples,
                "codebook");
        return codebook;
    }

    ModelInfo info() const {
        ModelInfo info;
        info.id = text("/", "id");
        info.seed = seed("/");
        info.simulated = integer("simulated") != 0;
        info.recipe = recipeNamed(text("/", "recipe"));
        info.recipe.perSubject = integer("per_subject");
        info.recipe.borrow = integer("borrow") != 0;
        info.recipe.maxEcgWidth = integer("max_ecg_width");
        info.recipe.epochs = integer("epochs");
        info.recipe.learningRate = number("/", "learning_rate");
        info.farDistance = number("/", "far_distance");
        info.ppgEncoder = encoderSpec("encoders/ppg");
        info.ecgEncoder = encoderSpec("encoders/ecg");

        info.subjects = file_.readStrings("subjects/training");
        info.heldOutSubjects = file_.readStrings("subjects/held_out");
        const std::vector<std::string> names = file_.readStrings("records/name");
        const std::vector<std::string> paths = file_.readStrings("records/path");
        require(names.size() == paths.size(), "records");
        for (std::size_t i = 0; i < names.size(); ++i) info.records.push_back({names[i], paths[i]});
        info.curves = {file_.read<float>("curves/loss"), file_.read<float>("curves/perplexity"),
                       file_.read<float>("curves/code_use")};

        info.meanBeat = vector("mean_beat");
        require(info.meanBeat.size() == patchSamples, "mean_beat");
        info.meanIntervalSeconds = number("mean_beat", "interval_s");
        info.timing = {vector("timing_weights"), number("timing_weights", "spread_s")};
        require((info.timing.weights.size() == 0 || info.timing.weights.size() == info.recipe.timing.weightCount) &&
                    info.timing.spreadSeconds < 1,
                "timing_weights");
        return info;
    }

    MemoryFindings findings() const {
        const Matrix skills = file_.readMatrix("findings/skill");
        require(skills.rows() == std::ssize(allFindings) && skills.cols() == 4 &&
                    (skills.col(0).array() >= 0 && skills.col(0).array() < 1e9F).all(),
                "findings");
        MemoryFindings findings{.measured = true};
        for (const Finding finding : allFindings) {
            findings.skills[finding] = {static_cast<int>(skills(finding, 0)), skills(finding, 1), skills(finding, 2),
                                        skills(finding, 3)};
        }
        return findings;
    }

private:
    void require(bool valid, const std::string& part) const {
        if (!valid) throw file_.damaged(part);
    }

    std::string text(const std::string& object, const std::string& attribute) const {
        const std::optional<std::string> value = file_.text(object, attribute);
        require(value.has_value(), attribute);
        return *value;
    }

    float number(const std::string& object, const std::string& attribute) const {
        const double value = file_.number(object, attribute).value_or(-1);
        require(value >= 0 && value < 1e9, attribute);
        return static_cast<float>(value);
    }

    int integer(const std::string& attribute) const { return static_cast<int>(number("/", attribute)); }

    /// Seeds are text, because they use all 64 bits.
    std::uint64_t seed(const std::string& object) const {
        const std::string digits = text(object, "seed");
        std::uint64_t value = 0;
        require(std::from_chars(digits.data(), digits.data() + digits.size(), value).ec == std::errc(), "seed");
        return value;
    }

    Matrix matrix(const std::string& name) const {
        Matrix values = file_.readMatrix(name);
        require(std::isfinite(values.sum()), name);
        return values;
    }

    Vector vector(const std::string& name) const {
        const Matrix values = matrix(name);
        return Eigen::Map<const Vector>(values.data(), values.size());
    }

    Mlp mlp(const std::string& group) const {
        Mlp layers{matrix(group + "/weight1"), vector(group + "/bias1"), matrix(group + "/weight2"),
                   vector(group + "/bias2")};
        require(layers.weight1.size() > 0 && layers.bias1.size() == layers.weight1.rows() &&
                    layers.weight2.cols() == layers.weight1.rows() && layers.bias2.size() == layers.weight2.rows(),
                group);
        return layers;
    }

    EncoderSpec encoderSpec(const std::string& group) const {
        EncoderSpec spec;
        spec.name = text(group, "name");
        spec.weights = text(group, "weights");
        spec.sha256 = text(group, "sha256");
        spec.seed = seed(group);
        spec.kernels = matrix(group + "/kernels");
        return spec;
    }

    const Hdf5Reader& file_;
};

}  // namespace

ModelPtr openModel(const std::filesystem::path& path, const EncoderContext& context) {
    const auto file = std::make_shared<const Hdf5Reader>(path);
    if (file->text("/", "format") != modelFormatName) {
        throw Error(msg("%1 is not a P2E-VQ model, or its header is damaged. Models come from training.", path));
    }
    const std::optional<double> version = file->number("/", "format_version");
    if (!version || !(*version >= 1)) throw file->damaged("format_version");
    if (*version > modelFormatVersion) {
        throw Error(
            msg("%1 comes from a newer release: its format version is %2, and this one reads up to %3. Update P2E-VQ "
                "Explorer.",
                path, *version, modelFormatVersion));
    }
    const ModelParser parser(*file);
    ModelInfo info = parser.info();
    if (*version >= 2) info.findings = parser.findings();
    Codebook codebook = parser.codebook();
    auto memory = openStoredMemory(file, info, codebook.size());
    EstimateTable estimates = openStoredEstimates(file, codebook.size());
    return std::make_shared<Model>(path, std::move(info), std::move(codebook), std::move(memory), std::move(estimates),
                                   context);
}

void saveModel(const std::filesystem::path& path, const ModelInfo& info, const Codebook& codebook,
               const EcgMemory& memory, Progress& progress) {
    Hdf5Writer file(path);
    requireFreeSpace(path.parent_path(), modelFileBytes(memory.patchCount(), info.recipe));
    Sha256 hash;
    writeSettings(file, info);
    writeProvenance(file, info);
    writeEncoderSpec(file, "encoders/ppg", info.ppgEncoder, hash);
    writeEncoderSpec(file, "encoders/ecg", info.ecgEncoder, hash);
    writeMlp(file, "head", codebook.head, hash);
    writeMlp(file, "decoder", codebook.decoder, hash);
    file.writeMatrix("codebook", codebook.codes);
    file.writeVector("timing_weights", info.timing.weights);
    file.setNumber("timing_weights", "spread_s", info.timing.spreadSeconds);
    hash.add(codebook.codes.data(), codebook.codes.size()).add(info.timing.weights.data(), info.timing.weights.size());

    const BeatEstimate mean = storeMemory(file, info, memory, hash, progress);
    file.writeVector("mean_beat", mean.mean);
    file.setNumber("mean_beat", "interval_s", mean.intervalSeconds);
    storeEstimates(file, memory, codebook, info.defaultRetrieval(), progress);
    if (info.findings.measured)
        writeFindings(file, assessFindings(memory, codebook, info.defaultRetrieval(), progress));
    file.setCheckedText("/", "id", hash.hex());
    progress.checkCancelled();
    file.commit();
}

std::uintmax_t modelFileBytes(PatchId patches, const Recipe& recipe) {
    constexpr std::uintmax_t codebookBytes = 6'000'000;
    return codebookBytes +
           patches * (sizeof(float) * (2 * patchSamples + recipe.context.width) + sizeof(PatchOrigin) + 8);
}

bool isModelFile(const std::filesystem::path& path) {
    try {
        return Hdf5Reader(path).text("/", "format") == modelFormatName;
    } catch (const Error&) {
        return false;
    }
}

}  // namespace p2evq
