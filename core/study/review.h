#pragma once

#include <functional>
#include <map>

#include "core/study/summary.h"

namespace p2evq {

inline constexpr int reviewFormatVersion = 1;
inline constexpr const char* reviewFileName = "study.p2review";

enum class ReviewStatus { None, Seen, Flagged };

/// A stable name for files: "seen", "flagged", and "" for none.
const char* nameOf(ReviewStatus status);

/// What a reviewer said about one recording.
struct ReviewMark {
    ReviewStatus status = ReviewStatus::None;
    std::string note = {};

    bool operator==(const ReviewMark&) const = default;
};

/// A recording by its place in the study's folder, so that the folder can be moved.
struct ReviewKey {
    std::string file;  ///< UTF-8, with "/" between folders.
    std::size_t segment = 0;

    auto operator<=>(const ReviewKey&) const = default;
};

ReviewKey reviewKeyOf(const std::filesystem::path& studyFolder, const std::filesystem::path& file, std::size_t segment);

/// Empty marks are not stored. Those on files that have gone are kept.
using Review = std::map<ReviewKey, ReviewMark>;

/// The review of one study. It lies in the study's folder. If that is read-only, it is continued in a spare folder, and
/// stays there from then on.
class ReviewFile {
public:
    ReviewFile(const std::filesystem::path& studyFolder, const std::filesystem::path& spareFolder);

    /// Where marks are saved.
    const std::filesystem::path& path() const { return path_; }
    bool isInStudy() const { return path_ == own_; }

    /// Empty if there is no file. Throws Error for a damaged or newer one.
    Review read() const;
    /// Reads the file, changes one mark, saves and returns the result. So marks that another window saved meanwhile are
    /// kept, and a file that read() refuses is never overwritten.
    Review update(const ReviewKey& key, const std::function<void(ReviewMark&)>& change) const;
    /// Starts an empty review, and returns where the old one is now.
    std::filesystem::path setAside() const;

private:
    void save(const Review& review) const;

    std::filesystem::path own_;
    std::filesystem::path path_;
};

/// summaryHeader() and summaryLine(), with the columns review and note.
std::string reviewedHeader();
std::string reviewedLine(const RecordingSummary& summary, const MemoryFindings& findings, const ReviewMark& mark);

}  // namespace p2evq
