#include "core/weights/torchscript_file.h"

#include <zip.h>

#include <cmath>
#include <nlohmann/json.hpp>

#include "core/base/sha256.h"

namespace p2evq {
namespace {

constexpr std::uintmax_t maxScriptBytes = std::uintmax_t{8} << 30U;
constexpr std::size_t maxManifestBytes = 65536;

/// The text of p2evq.json. ZipArchive would open the file a second time, when it may be another.
std::string manifestText(const std::string& bytes, const std::filesystem::path& path) {
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    const std::unique_ptr<zip_t, void (*)(zip_t*)> archive(zip_open_from_source(source, ZIP_RDONLY, nullptr),
                                                           zip_discard);
    if (!archive) zip_source_free(source);
    const char* first = archive ? zip_get_name(archive.get(), 0, 0) : nullptr;
    if (first == nullptr) throw Error(msg("%1 is not a TorchScript file, or it is truncated. Export it again.", path));

    // All entries lie in one folder, of any name.
    const std::string folder(first, std::string_view(first).find('/') + 1);
    if (zip_name_locate(archive.get(), (folder + "constants.pkl").c_str(), 0) < 0) {
        throw Error(
            msg("%1 is not TorchScript. Files from torch.save and torch.export will not do: export the network "
                "with export_encoder.py.",
                path));
    }
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> entry(
        zip_fopen(archive.get(), (folder + "extra/p2evq.json").c_str(), 0), zip_fclose);
    if (!entry) {
        throw Error(
            msg("%1 lacks the extra file p2evq.json, which gives its signal, rate_hz and samples. Export it "
                "with export_encoder.py.",
                path));
    }
    std::string text(maxManifestBytes, '\0');
    text.resize(std::max<zip_int64_t>(0, zip_fread(entry.get(), text.data(), text.size())));
    return text;
}

void readManifest(TorchScriptFile& script, const std::filesystem::path& path) {
    const auto manifest = nlohmann::json::parse(manifestText(script.bytes, path), nullptr, /*allow_exceptions=*/false);
    if (!manifest.is_object()) throw Error(msg("%1: its p2evq.json is not a JSON object of at most 64 KB.", path));
    const auto text = [&](const char* key) {
        return manifest.contains(key) && manifest[key].is_string() ? manifest[key].get<std::string>() : std::string();
    };
    const auto number = [&](const char* key) {
        return manifest.contains(key) && manifest[key].is_number() ? manifest[key].get<double>() : 0.0;
    };
    const auto require = [&](bool holds, const char* key, const Message& expected) {
        if (!holds) throw Error(msg("%1: in its p2evq.json, %2 must be %3.", path, key, expected));
    };
    if (number("format_version") > 1) {
        throw Error(msg("%1: its p2evq.json is for a newer release. Update P2E-VQ Explorer.", path));
    }
    require(text("signal") == "ppg" || text("signal") == "ecg", "signal", msg("ppg or ecg"));
    require(number("rate_hz") >= 1 && number("rate_hz") <= 10'000, "rate_hz", msg("a number from 1 to 10000"));
    const double samples = number("samples");
    require(samples >= 2 && samples <= 1e6 && samples == std::floor(samples), "samples",
            msg("a whole number from 2 to 1000000"));
    require(
        !manifest.contains("preprocessing") || manifest["preprocessing"].is_null() || !text("preprocessing").empty(),
        "preprocessing", msg("a name"));
    script.forEcg = text("signal") == "ecg";
    script.rateHz = number("rate_hz");
    script.samples = static_cast<std::size_t>(samples);
    script.preprocessing = text("preprocessing");
    script.exportedBy = text("torch_version").substr(0, 40);
}

}  // namespace

UntrustedEncoder::UntrustedEncoder(WeightsReference file)
    : Error(msg("%1 is a TorchScript encoder: a program, which can do all that you can do on this computer. It was not "
                "run. If you trust its source, confirm its checksum with --trust %2",
                file.path, file.sha256)),
      file_(std::move(file)) {}

TorchScriptFile readTorchScriptFile(const WeightsReference& file) {
    TorchScriptFile script;
    script.bytes = readFile(file.path, maxScriptBytes);
    if (Sha256().add(script.bytes).hex() != file.sha256) {
        throw Error(msg("%1 changed after its checksum was taken, so it was not run.", file.path));
    }
    readManifest(script, file.path);
    return script;
}

}  // namespace p2evq
