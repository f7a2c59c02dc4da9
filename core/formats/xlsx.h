#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "core/base/progress.h"
#include "core/base/zip_archive.h"

namespace p2evq {

bool isZipFile(const std::filesystem::path& path);

/// An Excel .xlsx file.
class Workbook {
public:
    explicit Workbook(const std::filesystem::path& path);

    const std::vector<std::string>& sheetNames() const { return names_; }
    /// A sheet (the first if none is named) as tab-separated text behind a "sep=" line, so that it is read by the
    /// same rules as a text file. Dates and times are written in ISO form.
    std::string sheetText(const std::string& name, Progress& progress) const;

private:
    void readSheetList();
    void readSharedStrings();
    void readDateStyles();

    std::filesystem::path path_;
    ZipArchive archive_;
    std::vector<std::string> names_;
    std::vector<std::string> entries_;  ///< Each sheet's part of the archive.
    std::vector<std::string> sharedStrings_;
    std::vector<bool> dateStyles_;
    bool from1904_ = false;
};

}  // namespace p2evq
