#pragma once

#include "app/gui/main_window.h"
#include "core/signal/simulator.h"
#include "tests/support/dialogs.h"
#include "tests/support/test.h"

namespace p2evq::test {

/// The real window with all features, shown and active at 1366x768, with nothing open.
class GuiHarness : public MainWindow {
public:
    GuiHarness() {
        resize(1366, 768);
        show();
        activateWindow();
        if (!QTest::qWaitForWindowActive(this)) qFatal("The window did not become active.");
    }

    Document& document() { return workspace().document(); }
    JobQueue& jobs() { return workspace().jobs(); }
    void selectBeat(std::size_t beat) {
        document().selection().reveal(document().pulses()->beats.at(beat).peakSeconds);
    }

    /// Runs the event loop until no job is left and the analysis is current. False after a test's time limit.
    [[nodiscard]] bool settle() {
        const auto quiet = [this] {
            QCoreApplication::processEvents();
            return jobs().idle() && !document().busy();
        };
        const int limitMs = qEnvironmentVariableIntValue("QTEST_FUNCTION_TIMEOUT");
        return QTest::qWaitFor(quiet, limitMs > 0 ? limitMs : 300'000);
    }

    /// Opens a model, which may be null, and a simulated recording, and settles.
    [[nodiscard]] bool openSimulated(const ModelPtr& model, const SimulationOptions& options = {.seed = 9001}) {
        document().setModel(model);
        return workspace().showRecording(std::make_shared<const Recording>(simulate(options).recording), {}) &&
               settle();
    }

    /// The action with this text, not counting "&" and "…". The test stops if there is none.
    QAction& action(const QString& text) {
        QList<QAction*> all = findChildren<QAction*>();
        for (const QMenu* menu : findChildren<QMenu*>()) all = menu->actions() + all;
        for (QAction* candidate : all) {
            if (candidate->text().remove('&').remove("…") == text) return *candidate;
        }
        qFatal("There is no action named %s.", qPrintable(text));
    }

    /// Presses a key and waits for what it starts.
    [[nodiscard]] bool pressAndSettle(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        press(key, modifiers);
        return settle();
    }

    /// As a user types: to the widget that has the focus, and through the shortcuts.
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(focusWidget() != nullptr ? focusWidget() : this, key, modifiers);
    }
};

}  // namespace p2evq::test
