#include "core/study/review.h"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "core/base/csv.h"
#include "core/base/sha256.h"
#include "core/formats/strings.h"
#include "core/study/study_table.h"

namespace p2evq {

namespace fs = std::filesystem;

namespace {

using ReviewJson = nlohmann::json;

constexpr const char* reviewFormatName = "p2evq-review";
constexpr std::uintmax_t largestReviewBytes = 256'000'000;

bool isPresent(const fs::path& path) {
    std::error_code ignored;
    return fs::symlink_status(path, ignored).type() != fs::file_type::not_found;
}

/// Permissions count even for an administrator, who could write regardless.
bool maySaveAs(const fs::path& path) {
    const auto isLocked = [](const fs::path& place) {
        constexpr fs::perms writing = fs::perms::owner_write | fs::perms::group_write | fs::perms::others_write;
        std::error_code missing;
        const fs::file_status status = fs::status(place, missing);
        return !missing && (status.permissions() & writing) == fs::perms::none;
    };
    if (isLocked(path) || isLocked(path.parent_path())) return false;
    try {
        requireWritableFile(path);
        return true;
    } catch (const Error&) {
        return false;
    }
}

Error damagedReview(const fs::path& path, const Message& cause) {
    return Error(msg("The review file %1 is damaged: %2. Repair it in a text editor, or set it aside.", path, cause));
}

ReviewStatus statusNamed(const std::string& name, const fs::path& path) {
    for (const ReviewStatus status : {ReviewStatus::None, ReviewStatus::Seen, ReviewStatus::Flagged}) {
        if (name == nameOf(status)) return status;
    }
    throw damagedReview(path, msg("the status \"%1\" is not seen or flagged", name));
}

Review parseReview(const ReviewJson& file, const fs::path& path) {
    const ReviewJson& version = file.at("format_version");
    if (file.at("format") != reviewFormatName || !version.is_number_unsigned() || version == 0) {
        throw damagedReview(path, msg("its format or version is wrong"));
    }
    if (version > reviewFormatVersion) {
        throw Error(
            msg("The review file %1 was written by a newer version of this program. Update the program.", path));
    }
    Review review;
    for (const ReviewJson& item : file.at("recordings").get_ref<const ReviewJson::array_t&>()) {
        // The next save would drop what stands under a misspelt key.
        for (const auto& [name, value] : item.get_ref<const ReviewJson::object_t&>()) {
            if (!isOneOf(name, "file segment status note"))
                throw damagedReview(path, msg("the key \"%1\" is unknown", name));
        }
        const ReviewJson segment = item.value("segment", ReviewJson(0U));
        if (!segment.is_number_unsigned()) throw damagedReview(path, msg("a segment is not a whole number"));
        const ReviewKey key{item.at("file").get<std::string>(), segment.get<std::size_t>()};
        const ReviewMark mark{statusNamed(item.value("status", ""), path), item.value("note", "")};
        if (!review.emplace(key, mark).second) throw damagedReview(path, msg("\"%1\" is listed twice", key.file));
    }
    return review;
}

std::string reviewString(const std::string& text) {
    // Each key press saves all marks, and most text needs no escaping.
    if (std::ranges::all_of(text, [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; }))
        return '"' + text + '"';
    return ReviewJson(text).dump(-1, ' ', false, ReviewJson::error_handler_t::replace);
}

}  // namespace

const char* nameOf(ReviewStatus status) {
    constexpr std::array names{"", "seen", "flagged"};
    return names.at(static_cast<std::size_t>(status));
}

ReviewKey reviewKeyOf(const fs::path& studyFolder, const fs::path& file, std::size_t segment) {
    return {asUtf8(file.lexically_relative(studyFolder).generic_string()), segment};
}

ReviewFile::ReviewFile(const fs::path& studyFolder, const fs::path& spareFolder) : own_(studyFolder / reviewFileName) {
    std::error_code error;
    const fs::path real = fs::canonical(studyFolder, error);
    if (error) throw Error(msg("%1 cannot be read: %2.", studyFolder, error.message()));
    const fs::path spare = spareFolder / (Sha256().add(real.string()).hex().substr(0, 16) + ".p2review");
    path_ = !isPresent(spare) && maySaveAs(own_) ? own_ : spare;
}

Review ReviewFile::read() const {
    const fs::path& path = isPresent(path_) ? path_ : own_;
    if (!isPresent(path)) return {};
    try {
        return parseReview(ReviewJson::parse(readFile(path, largestReviewBytes)), path);
    } catch (const ReviewJson::exception& error) {
        const std::string_view what = error.what();  // "[json.exception.kind.number] cause"
        throw damagedReview(path, Message(what.substr(what.find(' ') + 1, 160)));
    }
}

Review ReviewFile::update(const ReviewKey& key, const std::function<void(ReviewMark&)>& change) const {
    Review review = read();
    change(review[key]);
    std::erase_if(review, [](const auto& item) { return item.second == ReviewMark(); });
    save(review);
    return review;
}

void ReviewFile::save(const Review& review) const {
    // One mark a line, which reads and diffs well.
    std::string marks;
    for (const auto& [key, mark] : review) {
        marks += (marks.empty() ? "\n    {\"file\": " : ",\n    {\"file\": ") + reviewString(key.file);
        if (key.segment > 0) marks += fmt::format(", \"segment\": {}", key.segment);
        if (mark.status != ReviewStatus::None) marks += ", \"status\": " + reviewString(nameOf(mark.status));
        if (!mark.note.empty()) marks += ", \"note\": " + reviewString(mark.note);
        marks += '}';
    }
    std::error_code reportedByTheWrite;
    if (!isInStudy()) fs::create_directories(path_.parent_path(), reportedByTheWrite);
    writeFile(path_,
              fmt::format("{{\n  \"format\": \"{}\",\n  \"format_version\": {},\n  \"recordings\": [{}\n  ]\n}}\n",
                          reviewFormatName, reviewFormatVersion, marks));
}

fs::path ReviewFile::setAside() const {
    fs::path aside = own_;
    if (isPresent(path_)) {
        int number = 0;
        do {
            aside = fs::path(path_) += fmt::format(".old{}", ++number);
        } while (isPresent(aside));
        std::error_code error;
        fs::rename(path_, aside, error);
        if (error) throw Error(msg("%1 cannot be renamed: %2.", path_, error.message()));
    }
    save({});
    return aside;
}

std::string reviewedHeader() {
    return summaryHeader() + ",review,note";
}

std::string reviewedLine(const RecordingSummary& summary, const MemoryFindings& findings, const ReviewMark& mark) {
    return fmt::format("{},{},{}", summaryLine(summary, findings), nameOf(mark.status), csvText(mark.note));
}

}  // namespace p2evq
