#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "core/base/progress.h"

namespace CLI {
class App;
class Option;
}  // namespace CLI

namespace p2evq::cli {

/// Flags that contradict each other or are out of range: exit code 2.
class UsageError : public Error {
    using Error::Error;
};

class Option {
public:
    explicit Option(CLI::Option* option) : option_(option) {}
    Option& required();
    Option& oneOf(const std::vector<std::string>& values);
    Option& between(double low, double high);
    Option& excludes(const Option& other);
    /// The placeholder in the help, such as "FILE".
    Option& valueName(const std::string& name);

private:
    CLI::Option* option_;
};

/// The part of CLI11 that commands use. Its header takes longer to compile than a whole command, so one file has it.
class Arguments {
public:
    using Target = std::variant<std::string*, std::filesystem::path*, int*, std::uint64_t*, double*,
                                std::optional<int>*, std::optional<double>*, std::vector<std::string>*,
                                std::vector<int>*, std::vector<std::filesystem::path>*>;

    explicit Arguments(CLI::App& app) : app_(app) {}
    /// `name` is "-o,--output" for an option and "FILE" for a positional. The target's value is the default.
    Option add(const std::string& name, Target target, const std::string& help);
    Option flag(const std::string& name, bool* target, const std::string& help);

private:
    CLI::App& app_;
};

/// One subcommand. Results go to stdout, everything else through `progress`; an Error gives exit code 1.
class Command {
public:
    virtual ~Command() = default;
    virtual void declare(Arguments& arguments) = 0;
    virtual void run(Progress& progress) = 0;
};

struct CommandEntry {
    const char* name;
    const char* summary;
    std::unique_ptr<Command> (*create)();
};

std::vector<CommandEntry>& commandRegistry();

/// Each file in commands/ ends with `const bool xRegistered = registerCommand<XCommand>("x", "Summary");`.
template <class Type>
bool registerCommand(const char* name, const char* summary) noexcept {
    commandRegistry().push_back({name, summary, []() -> std::unique_ptr<Command> { return std::make_unique<Type>(); }});
    return true;
}

struct Invocation {
    std::unique_ptr<Command> command;  ///< Null after help, the version or bad usage.
    int exitCode = 0;                  ///< For a null command.
    bool quiet = false;
    int threads = 0;
};

Invocation parseCommandLine(int argc, char** argv);

}  // namespace p2evq::cli
