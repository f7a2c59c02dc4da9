#ifdef _WIN32

#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include <algorithm>
#include <atomic>
#include <ext/stdio_filebuf.h>
#include <fstream>
#include <vector>

#include "core/base/platform.h"

namespace p2evq {

namespace fs = std::filesystem;

namespace {

constexpr DWORD shareAll = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;

std::error_code lastWindowsError() {
    return {static_cast<int>(GetLastError()), std::system_category()};
}

/// Virus scanners and indexers hold a new file for a moment.
template <class Attempt>
std::error_code patiently(const Attempt& attempt) {
    for (DWORD waitMs = 10;; waitMs *= 2) {
        if (attempt()) return {};
        const std::error_code error = lastWindowsError();
        if (waitMs > 1000 || (error.value() != ERROR_SHARING_VIOLATION && error.value() != ERROR_ACCESS_DENIED))
            return error;
        Sleep(waitMs);
    }
}

bool flushToDisk(const fs::path& path) {
    const HANDLE file = CreateFileW(path.c_str(), GENERIC_WRITE, shareAll, nullptr, OPEN_EXISTING, 0, nullptr);
    if (file == INVALID_HANDLE_VALUE) return false;
    const bool flushed = FlushFileBuffers(file);
    const DWORD error = GetLastError();
    CloseHandle(file);
    SetLastError(error);
    return flushed;
}

void copyAccessRights(const fs::path& from, const fs::path& to) {
    DWORD bytes = 0;
    GetFileSecurityW(from.c_str(), DACL_SECURITY_INFORMATION, nullptr, 0, &bytes);
    std::vector<std::byte> rights(bytes);
    if (bytes > 0 && GetFileSecurityW(from.c_str(), DACL_SECURITY_INFORMATION, rights.data(), bytes, &bytes))
        SetFileSecurityW(to.c_str(), DACL_SECURITY_INFORMATION, rights.data());
}

bool moveOver(const fs::path& from, const fs::path& to) {
    return MoveFileExW(from.c_str(), to.c_str(), MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH);
}

/// An open file cannot be replaced, but if its readers allow it, it can be renamed, and deleted when they are done.
bool moveOverOpenFile(const fs::path& fresh, const fs::path& target) {
    const fs::path aside = fs::path(fresh).replace_extension(".old");
    if (!moveOver(target, aside)) return false;
    if (moveOver(fresh, target)) {
        DeleteFileW(aside.c_str());
        return true;
    }
    const DWORD error = GetLastError();
    moveOver(aside, target);
    SetLastError(error);
    return false;
}

std::atomic<void (*)()> interruptHandler = nullptr;

BOOL WINAPI passOnConsoleEvent(DWORD event) {
    const auto handler = interruptHandler.exchange(nullptr);
    if (handler == nullptr) return FALSE;
    handler();
    // When the console closes, the process ends as soon as this returns, or else after five seconds.
    if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT) Sleep(INFINITE);
    return TRUE;
}

}  // namespace

std::error_code replaceFile(const fs::path& fresh, const fs::path& target) {
    if (const std::error_code error = patiently([&] { return flushToDisk(fresh); })) return error;
    const DWORD attributes = GetFileAttributesW(target.c_str());
    const bool exists = attributes != INVALID_FILE_ATTRIBUTES;
    if (exists && (attributes & FILE_ATTRIBUTE_READONLY) != 0) return make_error_code(std::errc::permission_denied);
    if (exists) copyAccessRights(target, fresh);
    return patiently([&] { return moveOver(fresh, target) || (exists && moveOverOpenFile(fresh, target)); });
}

void openSelfDeleting(std::fstream& file, const fs::path& path) {
    const int descriptor = _wopen(path.c_str(), _O_RDWR | _O_BINARY | _O_TEMPORARY);
    if (descriptor < 0) return file.setstate(std::ios::failbit);
    *file.rdbuf() = __gnu_cxx::stdio_filebuf<char>(descriptor, std::ios::in | std::ios::out | std::ios::binary, 1);
}

std::string genericText(const fs::path& path) {
    std::string text = path.string();
    std::ranges::replace(text, '\\', '/');
    return text;
}

bool isSameFileName(const fs::path& a, const fs::path& b) {
    return CompareStringOrdinal(a.c_str(), -1, b.c_str(), -1, TRUE) == CSTR_EQUAL;
}

void prepareConsole() {
    _setmode(_fileno(stdout), _O_BINARY);
    _setmode(_fileno(stderr), _O_BINARY);
    // The console is the shell's too.
    static const UINT codePage = GetConsoleOutputCP();
    if (SetConsoleOutputCP(CP_UTF8)) std::atexit([] { SetConsoleOutputCP(codePage); });
}

bool errorsGoToTerminal() {
    const HANDLE console = GetStdHandle(STD_ERROR_HANDLE);
    DWORD mode = 0;
    return GetConsoleMode(console, &mode) && SetConsoleMode(console, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
}

void onFirstInterrupt(void (*handler)()) {
    interruptHandler = handler;
    SetConsoleCtrlHandler(passOnConsoleEvent, TRUE);
}

extern "C" int __real_Wopen_utf8(const char* path, int flags, ...);

/// The linker makes HDF5 open its files through this. Its own version would keep an open model from being replaced or
/// deleted.
extern "C" int __wrap_Wopen_utf8(const char* path, int flags, int permissions) {
    if ((flags & (_O_WRONLY | _O_RDWR)) != 0) return __real_Wopen_utf8(path, flags, permissions);
    const HANDLE file = CreateFileW(fs::path(path).c_str(), GENERIC_READ, shareAll, nullptr, OPEN_EXISTING, 0, nullptr);
    if (file == INVALID_HANDLE_VALUE) return -1;
    return _open_osfhandle(reinterpret_cast<std::intptr_t>(file), _O_RDONLY | _O_BINARY);
}

}  // namespace p2evq

#endif
