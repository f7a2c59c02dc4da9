#include "app/cli/command.h"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <cmath>

#include "core/base/version.h"

namespace p2evq::cli {
namespace {

using Path = std::filesystem::path;

template <class T>
CLI::Option* bindOption(CLI::App& app, const std::string& name, T* target, const std::string& help) {
    return app.add_option(name, *target, help)->capture_default_str();
}

template <class T>
CLI::Option* bindOption(CLI::App& app, const std::string& name, std::optional<T>* target, const std::string& help) {
    return app.add_option_function<T>(name, [target](const T& value) { *target = value; }, help);
}

// Paths go through strings, because CLI11 would read them with operator>> and stop at a space.
CLI::Option* bindOption(CLI::App& app, const std::string& name, Path* target, const std::string& help) {
    return app.add_option_function<std::string>(
                  name, [target](const std::string& text) { *target = text; }, help)
        ->type_name("PATH");
}

CLI::Option* bindOption(CLI::App& app, const std::string& name, std::vector<Path>* target, const std::string& help) {
    using Texts = std::vector<std::string>;
    return app
        .add_option_function<Texts>(
            name, [target](const Texts& texts) { target->assign(texts.begin(), texts.end()); }, help)
        ->type_name("PATH");
}

CLI::Option* bindOption(CLI::App& app, const std::string& name, std::vector<int>* target, const std::string& help) {
    return app.add_option(name, *target, help)->delimiter(',');
}

CLI::Option* bindOption(CLI::App& app, const std::string& name, std::vector<std::string>* target,
                        const std::string& help) {
    return app.add_option(name, *target, help);
}

}  // namespace

Option& Option::required() {
    option_->required();
    return *this;
}

Option& Option::oneOf(const std::vector<std::string>& values) {
    option_->check(CLI::IsMember(values));
    return *this;
}

Option& Option::between(double low, double high) {
    option_->check([low, high](const std::string& text) {
        double value = NAN;
        const bool inside = CLI::detail::lexical_cast(text, value) && value >= low && value <= high;
        return inside ? std::string() : msg("%1 is not a number from %2 to %3", text, low, high).english();
    });
    return *this;
}

Option& Option::excludes(const Option& other) {
    option_->excludes(other.option_);
    return *this;
}

Option& Option::valueName(const std::string& name) {
    option_->type_name(name);
    return *this;
}

Option Arguments::add(const std::string& name, Target target, const std::string& help) {
    CLI::Option* option = std::visit([&](auto* pointer) { return bindOption(app_, name, pointer, help); }, target);
    // A list option takes one value each time it is given, so that it cannot swallow the positionals after it.
    if (name.starts_with('-')) option->allow_extra_args(false);
    return Option(option);
}

Option Arguments::flag(const std::string& name, bool* target, const std::string& help) {
    return Option(app_.add_flag(name, *target, help));
}

std::vector<CommandEntry>& commandRegistry() {
    static std::vector<CommandEntry> entries;
    return entries;
}

Invocation parseCommandLine(int argc, char** argv) {
    CLI::App app("PPG tokens, retrieved ECG candidates and the pseudo-ECG. For research, not for diagnosis.", "p2evq");
    app.set_version_flag("--version", std::string("p2evq ") + productVersion());
    app.require_subcommand(0, 1);

    Invocation invocation;
    std::ranges::sort(commandRegistry(), {}, [](const CommandEntry& entry) { return std::string_view(entry.name); });
    std::vector<std::pair<CLI::App*, std::unique_ptr<Command>>> commands;
    for (const CommandEntry& entry : commandRegistry()) {
        auto& [parser, command] = commands.emplace_back(app.add_subcommand(entry.name, entry.summary), entry.create());
        Arguments arguments(*parser);
        command->declare(arguments);
        arguments.add("--threads", &invocation.threads, "Threads to use; 0 follows the machine").between(0, 1024);
        arguments.flag("-q,--quiet", &invocation.quiet, "Print warnings and errors only");
    }
    try {
        app.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        invocation.exitCode = app.exit(error) == 0 ? 0 : 2;
        return invocation;
    }
    for (auto& [parser, command] : commands) {
        if (parser->parsed()) invocation.command = std::move(command);
    }
    if (!invocation.command) {
        std::cerr << app.help();
        invocation.exitCode = 2;
    }
    return invocation;
}

}  // namespace p2evq::cli
