#include "app/downloads/catalogue.h"

#include <algorithm>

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

}  // namespace

std::uint64_t DownloadItem::megabytes() const {
    std::uint64_t bytes = 0;
    for (const WeightsFile& file : files) bytes += file.bytes;
    return (bytes + 999'999) / 1'000'000;
}

std::string DownloadItem::urlOf(const WeightsFile& file, const std::string& mirror) const {
    if (mirror.empty()) return file.url;
    return mirror + (mirror.ends_with('/') ? "" : "/") + name + '/' + file.name;
}

std::string DownloadItem::source(const std::string& mirror) const {
    const std::string url = urlOf(files.front(), mirror);
    return files.size() == 1 ? url : url.substr(0, url.rfind('/') + 1);
}

bool DownloadItem::present() const {
    const auto inFolder = [this](const WeightsFile& file) {
        std::error_code ignored;
        return std::filesystem::is_regular_file(folder / file.name, ignored);
    };
    return std::ranges::all_of(files, inFolder) ||
           (isWeights() && weightsPresent(name, defaultEncoderContext().searchPaths));
}

std::vector<DownloadItem> downloadCatalogue() {
    std::vector<DownloadItem> items{bidmcItem()};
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
