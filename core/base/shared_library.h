#pragma once

#include <filesystem>

namespace p2evq {

/// The file of the running program, with links resolved; empty if the system does not say.
std::filesystem::path programFile();

/// A library loaded at run time. It stays loaded until the program ends, so its objects and texts may outlive this.
class SharedLibrary {
public:
    /// Throws an Error with the system's reason, such as another library that is missing.
    explicit SharedLibrary(const std::filesystem::path& path);

    /// The function with this C name, or null.
    template <class Function>
    Function* find(const char* name) const {
        return reinterpret_cast<Function*>(address(name));
    }

private:
    using AnyFunction = void (*)();
    AnyFunction address(const char* name) const;

    void* handle_;
};

}  // namespace p2evq
