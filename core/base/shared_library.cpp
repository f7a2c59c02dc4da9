#include "core/base/shared_library.h"

#include <system_error>

#include "core/base/error.h"

#ifdef _WIN32
#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <windows.h>
#else
#include <dlfcn.h>
#endif

namespace p2evq {

#ifdef _WIN32

std::filesystem::path programFile() {
    std::wstring name(32768, L'\0');
    name.resize(GetModuleFileNameW(nullptr, name.data(), static_cast<DWORD>(name.size())));
    return name;
}

SharedLibrary::SharedLibrary(const std::filesystem::path& path)
    : handle_(LoadLibraryExW(path.c_str(), nullptr, LOAD_WITH_ALTERED_SEARCH_PATH)) {
    if (handle_ == nullptr) throw Error(Message(std::system_category().message(static_cast<int>(GetLastError()))));
}

SharedLibrary::AnyFunction SharedLibrary::address(const char* name) const {
    return reinterpret_cast<AnyFunction>(GetProcAddress(static_cast<HMODULE>(handle_), name));
}

#else

std::filesystem::path programFile() {
    std::error_code error;
    return std::filesystem::read_symlink("/proc/self/exe", error);
}

SharedLibrary::SharedLibrary(const std::filesystem::path& path)
    : handle_(dlopen(path.c_str(), RTLD_LAZY | RTLD_LOCAL)) {
    if (handle_ == nullptr) throw Error(Message(dlerror()));
}

SharedLibrary::AnyFunction SharedLibrary::address(const char* name) const {
    return reinterpret_cast<AnyFunction>(dlsym(handle_, name));
}

#endif

}  // namespace p2evq
