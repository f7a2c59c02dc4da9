// MinGW's std::filesystem has two faults: it gives narrow strings as UTF-8 but does not take them so, and it takes
// \\server\share for a folder on the current drive. So that no caller need know, the linker puts the functions here in
// place of the library's. This folder's CMakeLists.txt finds them by the prefix of their symbols.

#ifdef __MINGW32__

#include <windows.h>

#include <filesystem>

namespace p2evq::mingw {

namespace fs = std::filesystem;

fs::path libraryAbsolute(const fs::path& path) asm("__real__ZNSt10filesystem8absoluteERKNS_7__cxx114pathE");
fs::path absolute(const fs::path& path) asm("__wrap__ZNSt10filesystem8absoluteERKNS_7__cxx114pathE");
fs::path libraryAbsolute(const fs::path& path, std::error_code& error) asm(
    "__real__ZNSt10filesystem8absoluteERKNS_7__cxx114pathERSt10error_code");
fs::path absolute(const fs::path& path,
                  std::error_code& error) asm("__wrap__ZNSt10filesystem8absoluteERKNS_7__cxx114pathERSt10error_code");
fs::path libraryNormal(const fs::path& path) asm("__real__ZNKSt10filesystem7__cxx114path16lexically_normalEv");
fs::path normal(const fs::path& path) asm("__wrap__ZNKSt10filesystem7__cxx114path16lexically_normalEv");
fs::path weaklyCanonical(const fs::path& path) asm("__wrap__ZNSt10filesystem16weakly_canonicalERKNS_7__cxx114pathE");
fs::path weaklyCanonical(const fs::path& path, std::error_code& error) asm(
    "__wrap__ZNSt10filesystem16weakly_canonicalERKNS_7__cxx114pathERSt10error_code");
fs::path canonical(const fs::path& path) asm("__wrap__ZNSt10filesystem9canonicalERKNS_7__cxx114pathE");
fs::path canonical(const fs::path& path,
                   std::error_code& error) asm("__wrap__ZNSt10filesystem9canonicalERKNS_7__cxx114pathERSt10error_code");
/// For std::codecvt<wchar_t, char>::do_in, which follows the C library's locale, and that cannot be UTF-8.
std::codecvt_base::result widen(const void* facet, std::mbstate_t& state, const char* from, const char* fromEnd,
                                const char*& fromNext, wchar_t* to, wchar_t* toEnd,
                                wchar_t*& toNext) asm("__wrap__ZNKSt7codecvtIwciE5do_inERiPKcS3_RS3_PwS5_RS5_");

namespace {

bool isOnServer(const fs::path& path) {
    return path.native().find_first_not_of(L"/\\") == 2;
}

}  // namespace

fs::path absolute(const fs::path& path) {
    return isOnServer(path) ? path : libraryAbsolute(path);
}

fs::path absolute(const fs::path& path, std::error_code& error) {
    error.clear();
    return isOnServer(path) ? path : libraryAbsolute(path, error);
}

fs::path normal(const fs::path& path) {
    return isOnServer(path) ? fs::path(L'\\' + libraryNormal(path).native()) : libraryNormal(path);
}

// The library resolves no links on Windows either.
fs::path weaklyCanonical(const fs::path& path) {
    if (path.empty()) return path;
    const fs::path result = normal(mingw::absolute(path));
    return result.has_filename() || !result.has_relative_path() ? result : result.parent_path();
}

fs::path weaklyCanonical(const fs::path& path, std::error_code& error) {
    const fs::path whole = mingw::absolute(path, error);
    return error ? fs::path() : weaklyCanonical(whole);
}

fs::path canonical(const fs::path& path) {
    std::error_code error;
    fs::path result = mingw::canonical(path, error);
    if (error) throw fs::filesystem_error("cannot make canonical path", path, error);
    return result;
}

fs::path canonical(const fs::path& path, std::error_code& error) {
    if (!fs::exists(path, error)) {
        if (!error) error = make_error_code(std::errc::no_such_file_or_directory);
        return {};
    }
    return weaklyCanonical(path, error);
}

std::codecvt_base::result widen(const void* /*facet*/, std::mbstate_t& /*state*/, const char* from, const char* fromEnd,
                                const char*& fromNext, wchar_t* to, wchar_t* toEnd, wchar_t*& toNext) {
    const auto size = static_cast<int>(fromEnd - from);
    const auto room = static_cast<int>(toEnd - to);
    fromNext = from;
    toNext = to;
    if (room < size) return std::codecvt_base::partial;
    int length = MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, from, size, to, room);
    // Such as a name in an old header file.
    if (length == 0) length = MultiByteToWideChar(1252, 0, from, size, to, room);
    fromNext = fromEnd;
    toNext = to + length;
    return std::codecvt_base::ok;
}

}  // namespace p2evq::mingw

#endif
