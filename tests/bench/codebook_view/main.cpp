// Times one step through the code table: the key press, retrieval from the file, and painting all that it changes.
// Usage: bench_codebook_view [PATCHES_PER_CODE [SUBJECTS]]. It fails if the 95th percentile misses a 60 Hz frame.

#include <fmt/format.h>

#include <QApplication>
#include <QElapsedTimer>
#include <QTemporaryDir>
#include <QTest>

#include "core/base/statistics.h"
#include "tests/support/planted_model.h"
#include "widgets/codebook/code_detail.h"
#include "widgets/codebook/codebook_view.h"
#include "widgets/common/plot.h"
#include "widgets/common/text.h"
#include "widgets/common/theme.h"
#include "widgets/patches/candidates_view.h"

using namespace p2evq;

namespace {

constexpr double frameMs = 1000.0 / 60;
constexpr int steps = 300;

/// Proves that each timed step drew the candidates.
class PaintCounter : public QObject {
public:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        count += event->type() == QEvent::Paint ? 1 : 0;
        return false;
    }
    int count = 0;
};

bool timeSteps(const char* name, CodebookView& view, const std::function<void()>& select) {
    const auto* candidates = view.findChild<CandidatesView*>();
    PaintCounter paints;
    for (QWidget* plot : candidates->findChildren<Plot*>()) plot->installEventFilter(&paints);
    std::vector<double> times;
    for (int step = 0; step < steps; ++step) {
        const int before = paints.count;
        QElapsedTimer timer;
        timer.start();
        select();
        QApplication::processEvents();
        times.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
        if (paints.count == before || candidates->candidates().items.size() != 100)
            qFatal("The step drew no 100 candidates.");
    }
    const double slow = quantile(times, 0.95);
    fmt::print("{:<12} median {:5.1f} ms, 95th percentile {:5.1f} ms = {:.2f} frames\n", name, median(times), slow,
               slow / frameMs);
    return slow < frameMs;
}

bool runBenchmark(const QStringList& arguments) {
    const QTemporaryDir folder;
    const test::PlantedOptions options{.codes = 4096,
                                       .patchesPerCode = arguments.value(1, "100").toInt(),
                                       .subjects = arguments.value(2, "500").toInt()};
    const ModelPtr model = test::plantedModel(toPath(folder.filePath("model.h5")), options);

    QElapsedTimer timer;
    timer.start();
    Progress progress;
    const auto statistics =
        std::make_shared<const CodebookStatistics>(computeStatistics(model->memory(), model->codebook(), progress));
    fmt::print("4096 codes, {} random patches; statistics in {} ms\n", model->memory().patchCount(), timer.elapsed());

    Selection selection;
    CodebookState state(selection);
    CodebookView view(state);
    // The window does this on another thread; here it counts towards the frame.
    QObject::connect(&view.detail(), &CodeDetail::requested, &view,
                     [&view](const CodeRequest& request) { view.detail().showCode(inspectCode(request)); });
    state.setCodes(model, statistics, TokenColors(model->codebook()));
    state.setRetrieval(model->defaultRetrieval());
    view.resize(1366, 690);
    view.show();
    if (!QTest::qWaitForWindowExposed(&view)) qFatal("The window did not appear.");

    Random random(2);
    const bool stepping =
        timeSteps("next row", view, [&] { QTest::keyClick(view.focusProxy()->focusProxy(), Qt::Key_Down); });
    const bool jumping = timeSteps("random code", view, [&] {
        selection.selectToken((*selection.token() + 1 + static_cast<Token>(random.below(options.codes - 1))) %
                              options.codes);
    });
    return stepping && jumping;
}

}  // namespace

int main(int argc, char** argv) try {
    const QApplication application(argc, argv);
    chooseTheme(ThemeChoice::Light);
    return runBenchmark(QApplication::arguments()) ? 0 : 1;
} catch (const std::exception& error) {
    qCritical("%s", error.what());
    return 1;
}
