#include "app/downloads/download.h"

#include <fmt/format.h>

#include <algorithm>

#include "app/cli/command.h"
#include "app/common/folders.h"

namespace p2evq::cli {
namespace {

class DownloadCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        std::vector<std::string> known(openDataNames.begin(), openDataNames.end());
        for (const OfficialWeights& weights : officialWeights()) known.push_back(weights.encoder);
        arguments.add("NAME", &names_, "What to download; with no name, everything is listed").oneOf(known);
        arguments.flag("--list", &listOnly_, "Show source, size and licence, and download nothing");
        arguments.add("-o,--output", &folder_, "Save in FOLDER/NAME instead of the data folder").valueName("FOLDER");
        arguments.add("--from", &localCopy_, "Check and copy a file or folder that you already have").valueName("PATH");
        arguments.add("--keep", &keep_, "Use a file with this checksum although another is expected; repeatable")
            .valueName("SHA256");
        arguments.add("--mirror", &mirror_, "Fetch URL/NAME/FILE instead of the publisher's address").valueName("URL");
        arguments.add("--proxy", &proxy_, "http://HOST:PORT, socks5://HOST:PORT or none").valueName("URL");
    }

    void run(Progress& progress) override {
        const DownloadOptions options = checkedOptions();
        for (DownloadItem item : downloadCatalogue()) {
            if (!names_.empty() && std::ranges::count(names_, item.name) == 0) continue;
            if (!folder_.empty()) item.folder = std::filesystem::absolute(folder_) / item.name;
            const std::string source = localCopy_.empty() ? item.source(options.network.mirror) : localCopy_.string();
            const std::string facts = fmt::format(
                "{}: {}, about {} MB{}\n  Source:  {}\n  Licence: {}\n  {}", item.name, item.title, item.megabytes(),
                item.present() ? ", present" : "", source, item.licence.english(), item.provenance.english());
            if (listOnly_ || names_.empty()) {
                fmt::print("{}\n", facts);
                continue;
            }
            progress.note(Message(facts));
            try {
                download(item, options, progress);
            } catch (const ChecksumMismatch& mismatch) {
                throw Error(msg("%1 Run the command again to fetch it anew, or add --keep %2 to use it as it is.",
                                mismatch.message(), mismatch.sha256()));
            }
            if (!folder_.empty() && item.isWeights()) rememberWeights(item.folder);
            fmt::print("{}\n", item.folder.string());
        }
    }

private:
    DownloadOptions checkedOptions() const {
        if (!localCopy_.empty() && names_.size() != 1) throw UsageError(msg("--from needs exactly one NAME."));
        DownloadOptions options{NetworkSettings::load(), localCopy_, {keep_.begin(), keep_.end()}};
        if (!mirror_.empty()) options.network.mirror = mirror_;
        if (!proxy_.empty()) options.network.proxy = proxy_;
        try {
            options.network.validate();
        } catch (const Error& error) {
            throw UsageError(error.message());
        }
        return options;
    }

    std::vector<std::string> names_;
    std::vector<std::string> keep_;
    std::filesystem::path folder_;
    std::filesystem::path localCopy_;
    std::string mirror_;
    std::string proxy_;
    bool listOnly_ = false;
};

const bool downloadRegistered = registerCommand<DownloadCommand>("download", "Get encoder weights or open recordings");

}  // namespace
}  // namespace p2evq::cli
