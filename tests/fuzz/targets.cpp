// One libFuzzer program for all parsers. P2EVQ_FUZZ names the target, and P2EVQ_FUZZ_DIR a folder for its files.

#include <zip.h>

#include <cstdlib>
#include <fstream>
#include <functional>
#include <map>

#include "core/formats/format.h"
#include "core/formats/import.h"
#include "core/formats/table.h"

namespace {

using namespace p2evq;

std::string settingOf(const char* name) {
    const char* const value = std::getenv(name);
    if (value == nullptr) throw std::runtime_error(std::string(name) + " is not set. Start tests/fuzz/run.sh.");
    return value;
}

std::filesystem::path saved(const std::string& name, std::string_view bytes) {
    std::filesystem::path path = std::filesystem::path(settingOf("P2EVQ_FUZZ_DIR")) / name;
    std::ofstream(path, std::ios::binary) << bytes;
    return path;
}

/// An input of several files holds them one after another, with "@@" between them.
std::string_view takePart(std::string_view& bytes) {
    const std::string_view part = bytes.substr(0, bytes.find("@@"));
    bytes.remove_prefix(std::min(bytes.size(), part.size() + 2));
    return part;
}

/// The parts are zipped here, since no mutated archive would pass its checksums.
std::filesystem::path savedWorkbook(std::string_view bytes) {
    std::filesystem::path path = saved("a.xlsx", "");
    zip_t* const archive = zip_open(path.string().c_str(), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
    for (const char* name :
         {"xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/sharedStrings.xml", "xl/styles.xml", "xl/s.xml"}) {
        const std::string_view part = takePart(bytes);
        const zip_int64_t index =
            zip_file_add(archive, name, zip_source_buffer(archive, part.data(), part.size(), 0), 0);
        zip_set_file_compression(archive, index, ZIP_CM_STORE, 0);
    }
    zip_close(archive);
    return path;
}

using Opener = std::function<std::unique_ptr<Source>(std::string_view, Progress&)>;

const std::map<std::string, Opener>& fuzzTargets() {
    static const std::map<std::string, Opener> targets = {
        {"text",
         [](auto bytes, auto& progress) { return textFormat.open(FileStart(saved("a.csv", bytes)), progress); }},
        {"table", [](auto bytes, auto&) { return readTable(saved("a.csv", bytes)), nullptr; }},
        {"sidecar",
         [](auto bytes, auto& progress) {
             saved("b.json", bytes);
             return textFormat.open(FileStart(saved("b.csv", "1\t5\n3\t4\n2\t6\n")), progress);
         }},
        {"json",
         [](auto bytes, auto& progress) { return jsonFormat.open(FileStart(saved("c.jsonl", bytes)), progress); }},
        {"xlsx",
         [](auto bytes, auto& progress) { return workbookFormat.open(FileStart(savedWorkbook(bytes)), progress); }},
        {"wfdb",
         [](auto bytes, auto& progress) {
             const std::filesystem::path header = saved("r.hea", takePart(bytes));
             saved("s.hea", takePart(bytes));
             saved("r.dat", bytes);
             return wfdbFormat.open(FileStart(header), progress);
         }},
        {"edf", [](auto bytes, auto& progress) { return edfFormat.open(FileStart(saved("a.edf", bytes)), progress); }},
        {"vital",
         [](auto bytes, auto& progress) { return vitalFormat.open(FileStart(saved("a.vital", bytes)), progress); }},
        {"npy", [](auto bytes, auto& progress) { return npyFormat.open(FileStart(saved("a.npy", bytes)), progress); }},
        {"mat", [](auto bytes, auto& progress) { return matFormat.open(FileStart(saved("a.mat", bytes)), progress); }},
    };
    return targets;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const Opener& open = fuzzTargets().at(settingOf("P2EVQ_FUZZ"));
    Progress progress;
    try {
        const std::unique_ptr<Source> source = open({reinterpret_cast<const char*>(data), size}, progress);
        if (!source) return 0;
        ImportOptions options;
        // Looking at signals is slow and parses nothing, so only some inputs get that far.
        if (size % 16 != 0) {
            options = {
                .channel = "1", .ecgChannel = std::string(noChannel), .rateHz = {}, .polarity = Polarity::Upright};
        }
        if (size % 2 == 0) options.rateHz = 125;
        options.segment = source->info().segmentCount / 2;
        importRecording(*source, options, progress);
    } catch (const Error&) {
        return 0;
    }
    return 0;
}
