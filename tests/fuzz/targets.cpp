// One libFuzzer program for all parsers. P2EVQ_FUZZ names the target, and P2EVQ_FUZZ_DIR a folder for its files.

#include <hdf5.h>
#include <zip.h>

#include <array>
#include <cstdlib>
#include <fstream>
#include <functional>
#include <map>

#include "core/base/hdf5_handle.h"
#include "core/formats/format.h"
#include "core/formats/import_ecg.h"
#include "core/formats/subjects.h"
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
std::filesystem::path savedArchive(std::string_view bytes, std::initializer_list<const char*> names) {
    std::filesystem::path path = saved("a.zip", "");
    zip_t* const archive = zip_open(path.string().c_str(), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
    for (const char* name : names) {
        const std::string_view part = takePart(bytes);
        const zip_int64_t index =
            zip_file_add(archive, name, zip_source_buffer(archive, part.data(), part.size(), 0), 0);
        zip_set_file_compression(archive, index, ZIP_CM_STORE, 0);
    }
    zip_close(archive);
    return path;
}

/// A sound HDF5 file whose one chunk is `bytes`, marked as packed with LZF.
std::filesystem::path savedLzfChunk(std::string_view bytes) {
    constexpr hsize_t samples = 500;
    constexpr hsize_t origin = 0;
    // Made once, before the reader registers its filter: HDF5 makes no dataset with one that cannot pack.
    static const std::string blank = [&] {
        const std::filesystem::path path = saved("blank.h5", "");
        {
            const Hdf5Handle file(H5Fcreate(path.string().c_str(), H5F_ACC_TRUNC, H5P_DEFAULT, H5P_DEFAULT));
            const Hdf5Handle layout(H5Pcreate(H5P_DATASET_CREATE));
            const std::array<unsigned, 3> parameters{4, 261, 2 * samples};
            H5Pset_chunk(layout.id(), 1, &samples);
            H5Pset_filter(layout.id(), 32000, H5Z_FLAG_OPTIONAL, parameters.size(), parameters.data());
            const Hdf5Handle space(H5Screate_simple(1, &samples, nullptr));
            const Hdf5Handle dataset(
                H5Dcreate2(file.id(), "ppg", H5T_STD_I16LE, space.id(), H5P_DEFAULT, layout.id(), H5P_DEFAULT));
        }
        std::ifstream in(path, std::ios::binary);
        return std::string(std::istreambuf_iterator<char>(in), {});
    }();
    std::filesystem::path path = saved("a.h5", blank);
    const Hdf5Handle file(H5Fopen(path.string().c_str(), H5F_ACC_RDWR, H5P_DEFAULT));
    const Hdf5Handle dataset(H5Dopen2(file.id(), "ppg", H5P_DEFAULT));
    if (!bytes.empty() && H5Dwrite_chunk(dataset.id(), H5P_DEFAULT, 0, &origin, bytes.size(), bytes.data()) < 0)
        std::abort();
    return path;
}

std::unique_ptr<Source> lookUpSubjects(std::string_view bytes, Progress& progress) {
    subjectKey(std::string(bytes));
    const SubjectNames names("", saved("subjects.csv", bytes));
    names.reportUnusedRows({"a.hea", "d/ZOE\u0308.csv"}, progress);
    Recording recording;
    recording.path = "b.csv";
    subjectKey(names.of(recording));
    return nullptr;
}

using Opener = std::function<std::unique_ptr<Source>(std::string_view, Progress&)>;

Opener openerOf(const Format& format, const char* name) {
    return [&format, name](auto bytes, auto& progress) { return format.open(FileStart(saved(name, bytes)), progress); };
}

const std::map<std::string, Opener>& fuzzTargets() {
    static const std::map<std::string, Opener> targets = {
        {"any", [](auto bytes, auto& progress) { return openSource(saved("a", bytes), progress); }},
        {"text", openerOf(textFormat, "a.csv")},
        {"table", [](auto bytes, auto&) { return readTable(saved("a.csv", bytes)), nullptr; }},
        {"sidecar",
         [](auto bytes, auto& progress) {
             saved("b.json", bytes);
             return textFormat.open(FileStart(saved("b.csv", "1\t5\n3\t4\n2\t6\n")), progress);
         }},
        {"json", openerOf(jsonFormat, "c.jsonl")},
        {"xlsx",
         [](auto bytes, auto& progress) {
             const auto path = savedArchive(bytes, {"xl/workbook.xml", "xl/_rels/workbook.xml.rels",
                                                    "xl/sharedStrings.xml", "xl/styles.xml", "xl/s.xml"});
             return workbookFormat.open(FileStart(path), progress);
         }},
        {"wfdb",
         [](auto bytes, auto& progress) {
             const std::filesystem::path header = saved("r.hea", takePart(bytes));
             saved("s.hea", takePart(bytes));
             saved("r.dat", bytes);
             return wfdbFormat.open(FileStart(header), progress);
         }},
        {"edf", openerOf(edfFormat, "a.edf")},
        {"vital", openerOf(vitalFormat, "a.vital")},
        {"npy", openerOf(npyFormat, "a.npy")},
        {"mat", openerOf(matFormat, "a.mat")},
        {"lzf", [](auto bytes, auto& progress) { return hdf5Format.open(FileStart(savedLzfChunk(bytes)), progress); }},
        {"watch", openerOf(appleWatchFormat, "a.csv")},
        {"avro", openerOf(embracePlusFormat, "a.avro")},
        {"brainvision",
         [](auto bytes, auto& progress) {
             const std::filesystem::path header = saved("r.vhdr", takePart(bytes));
             saved("r.vmrk", takePart(bytes));
             saved("r.eeg", bytes);
             return brainVisionFormat.open(FileStart(header), progress);
         }},
        {"acq", openerOf(acqFormat, "a.acq")},
        {"xdf", openerOf(xdfFormat, "a.xdf")},
        {"puls", openerOf(siemensFormat, "a.puls")},
        {"e4",
         [](auto bytes, auto& progress) {
             return e4ZipFormat.open(FileStart(savedArchive(bytes, {"a/BVP.csv", "b/BVP.csv"})), progress);
         }},
        {"subjects", lookUpSubjects},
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
            const std::size_t channels = std::max<std::size_t>(1, source->info().channels.size());
            options.channel = std::to_string(1 + size / 4 % channels);
            options.ecgChannel = size % 4 == 3 ? options.channel : std::string(noChannel);
            options.polarity = options.ecgPolarity = Polarity::Upright;
        }
        if (size % 2 == 0) options.rateHz = 125;
        options.segment = source->info().segmentCount / 2;
        if (size % 4 == 3) {
            importEcg(*source, options, progress);
        } else {
            importRecording(*source, options, progress);
        }
    } catch (const Error&) {
        return 0;
    }
    return 0;
}
