#pragma once

#include <filesystem>
#include <iosfwd>

// What differs between POSIX and Windows. On both, narrow strings are UTF-8, in paths too: on Windows the programs'
// manifest sees to that for the command line and C libraries, and mingw_paths.cpp for std::filesystem.

namespace p2evq {

/// Flushes the closed file `fresh` to the disk and renames it to `target`, whose access rights it takes on. HDF5
/// readers that have the old file open go on reading that.
std::error_code replaceFile(const std::filesystem::path& fresh, const std::filesystem::path& target);

/// Opens the empty file at `path` unbuffered, to read and write. It is gone once closed, even if the process is killed.
void openSelfDeleting(std::fstream& file, const std::filesystem::path& path);

/// A path to store, with "/" between folders. MinGW's generic_string() would make //server/share into /server/share.
std::string genericText(const std::filesystem::path& path);

/// Whether a folder would take the two for one name.
bool isSameFileName(const std::filesystem::path& a, const std::filesystem::path& b);

/// Makes stdout and stderr pass on UTF-8 and line ends as they are, until the program exits.
void prepareConsole();

/// Whether stderr is a terminal that understands escape sequences.
bool errorsGoToTerminal();

/// The first Ctrl+C or request to end calls `handler`, from a signal or another thread. A second ends the process.
void onFirstInterrupt(void (*handler)());

}  // namespace p2evq
