#include <QCoreApplication>
#include <QScopeGuard>
#include <clocale>
#include <iostream>

#include "app/cli/command.h"
#include "app/cli/terminal_progress.h"
#include "app/common/folders.h"
#include "core/base/parallel.h"
#include "core/base/platform.h"

namespace {

std::atomic<p2evq::Progress*> interruptible = nullptr;

/// The first Ctrl+C unwinds the job, which removes its temporary files. A second one ends the process at once.
void onInterrupt() {
    if (p2evq::Progress* progress = interruptible) progress->cancel();
}

void runInterruptibly(const p2evq::cli::Invocation& invocation) {
    p2evq::cli::TerminalProgress progress(invocation.quiet);
    const auto forget = qScopeGuard([] { interruptible = nullptr; });
    interruptible = &progress;
    p2evq::onFirstInterrupt(onInterrupt);
    invocation.command->run(progress);
}

int fail(const char* text, int exitCode) {
    std::cerr << "p2evq: " << text << '\n';
    return exitCode;
}

}  // namespace

int main(int argc, char** argv) {
    p2evq::prepareConsole();
    try {
        const p2evq::cli::Invocation invocation = p2evq::cli::parseCommandLine(argc, argv);
        if (!invocation.command) return invocation.exitCode;
        const QCoreApplication application(argc, argv);
        std::setlocale(LC_NUMERIC, "C");  // Qt adopts the user's locale, and C libraries would write decimal commas.
        p2evq::setApplicationIdentity();
        p2evq::setThreadLimit(invocation.threads);
        runInterruptibly(invocation);
        if (!std::cout.flush() || std::fflush(stdout) != 0) return fail("The results could not be written.", 1);
        return 0;
    } catch (const p2evq::cli::UsageError& error) {
        return fail(error.what(), 2);
    } catch (const std::bad_alloc&) {
        return fail("There is not enough memory for this job.", 1);
    } catch (const std::exception& error) {
        return fail(error.what(), 1);
    }
}
