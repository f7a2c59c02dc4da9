#include "app/downloads/catalogue.h"

#include <algorithm>
#include <iterator>
#include <sstream>

#include "app/common/folders.h"
#include "core/weights/weights_search.h"

namespace p2evq {
namespace {

DownloadItem bidmcItem() {
    constexpr int records = 53;
    const std::string site = "https://physionet.org/files/bidmc/1.0.0/";
    const auto onSite = [&](const std::string& name, std::uint64_t typicalBytes) {
        return WeightsFile{name, site + name, typicalBytes, false, {}};
    };
    DownloadItem item{openDataName,
                      "BIDMC",
                      Message("Open Data Commons Attribution 1.0 (ODC-By)"),
                      msg("53 intensive-care recordings of PPG and ECG, 8 minutes each (Pimentel et al. 2017, "
                          "PhysioNet). They are checked against the checksums published with them."),
                      {},
                      onSite("SHA256SUMS.txt", 41'000),
                      dataFolder() / "recordings" / openDataName};
    for (int record = 1; record <= records; ++record) {
        const std::string stem = (record < 10 ? "bidmc0" : "bidmc") + std::to_string(record);
        item.files.push_back(onSite(stem + ".dat", 645'000));
        item.files.push_back(onSite(stem + ".hea", 600));
    }
    return item;
}

DownloadItem challenge2015Item() {
    const std::string site = "https://physionet.org/files/challenge-2015/1.0.0/training/";
    const std::string name = openDataNames[1];
    return {
        name,
        "Challenge 2015",
        Message("Open Data Commons Attribution 1.0 (ODC-By)"),
        msg("750 intensive-care recordings from the minutes before an arrhythmia alarm, 617 of them with PPG and "
            "lead II (Clifford et al. 2015, PhysioNet). They are checked against the checksums published with them."),
        {{"RECORDS", site + "RECORDS", 4'500, false, {}}},
        {"SHA256SUMS", site + "SHA256SUMS", 120'000, false, {}},
        dataFolder() / "recordings" / name,
        {{{".mat", site, 573'000, false, {}}, {".hea", site, 300, false, {}}},
         750,
         {{"ALARMS", site + "ALARMS", 20'000, false, {}}}}};
}

/// A name from a server must not lead out of the folder.
bool isPlainRecordName(const std::string& name) {
    return name.size() <= 64 && std::ranges::all_of(name, [](char c) {
               return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' ||
                      c == '-';
           });
}

}  // namespace

std::vector<WeightsFile> DownloadItem::allFiles(const std::filesystem::path& recordList) const {
    std::vector<WeightsFile> all = files;
    if (records.filesOfEach.empty()) return all;
    std::istringstream text(readFile(recordList, 1 << 20));
    const std::vector<std::string> names(std::istream_iterator<std::string>(text), {});
    if (names.empty() || !std::ranges::all_of(names, isPlainRecordName)) {
        throw Error(msg("%1 is not a list of records. Try again later.", files.front().name));
    }
    for (const std::string& record : names) {
        for (const WeightsFile& part : records.filesOfEach) {
            all.push_back({record + part.name, part.url + record + part.name, part.bytes, false, {}});
        }
    }
    return all;
}

std::uint64_t DownloadItem::megabytes() const {
    std::uint64_t bytes = 0;
    for (const WeightsFile& file : files) bytes += file.bytes;
    for (const WeightsFile& file : records.filesOfEach) bytes += records.published * file.bytes;
    return (bytes + 999'999) / 1'000'000;
}

std::string DownloadItem::urlOf(const WeightsFile& file, const std::string& mirror) const {
    if (mirror.empty()) return file.url;
    return mirror + (mirror.ends_with('/') ? "" : "/") + name + '/' + file.name;
}

std::string DownloadItem::source(const std::string& mirror) const {
    const std::string url = urlOf(files.front(), mirror);
    return files.size() == 1 && records.filesOfEach.empty() ? url : url.substr(0, url.rfind('/') + 1);
}

bool DownloadItem::present() const {
    const auto inFolder = [this](const WeightsFile& file) {
        std::error_code ignored;
        return std::filesystem::is_regular_file(folder / file.name, ignored);
    };
    if (isWeights() && weightsPresent(name, defaultEncoderContext().searchPaths)) return true;
    try {
        const std::vector<WeightsFile> all = allFiles(folder / files.front().name);
        return std::all_of(all.rbegin(), all.rend(), inFolder);  // The last to come are the first to be missed.
    } catch (const Error&) {
        return false;
    }
}

std::vector<DownloadItem> downloadCatalogue() {
    std::vector<DownloadItem> items{bidmcItem(), challenge2015Item()};
    for (const OfficialWeights& weights : officialWeights()) {
        items.push_back({weights.encoder,
                         weights.title,
                         weights.licence,
                         weights.provenance,
                         weights.files,
                         {},
                         weightsFolder() / weights.encoder});
    }
    return items;
}

DownloadItem downloadNamed(const std::string& name) {
    std::vector<std::string> names;
    for (const DownloadItem& item : downloadCatalogue()) {
        if (item.name == name) return item;
        names.push_back(item.name);
    }
    throw Error(msg("There is no download named %1. Choose from %2.", name, joined(names)));
}

}  // namespace p2evq
