// Times what a reviewer does in a worklist of made-up rows, each with the painting that follows.
// Usage: bench_worklist [ROWS]. It fails if any step takes over 100 ms.

#include <fmt/format.h>

#include <QTest>
#include <QtWidgets>

#include "core/base/random.h"
#include "tests/bench/measure.h"
#include "widgets/common/table_view.h"
#include "widgets/common/text.h"
#include "widgets/common/theme.h"
#include "widgets/study/worklist_view.h"

using namespace p2evq;

namespace {

constexpr double longestStallMs = 100;

RecordingSummary madeUpSummary(const std::filesystem::path& file, Random& random) {
    const auto share = [&] { return static_cast<float>(random.below(10'000)) / 10'000; };
    RecordingSummary summary;
    summary.file = file;
    summary.analysed = true;
    summary.subject = fmt::format("subject{}", random.below(5000));
    summary.notes = {{fmt::format("The rate, {} Hz, comes from the file's times.", random.below(500)), ""}};
    summary.durationSeconds = 3600 * share();
    summary.pulseRateBpm = 50 + 60 * share();
    summary.usableBeats = 300;
    summary.usableShare = share();
    summary.farShare = share();
    summary.agreement = share();
    summary.evidence = {share(), share(), share(), share()};
    for (std::size_t i = 0; i < sketchSlices; ++i) {
        const auto lowest = static_cast<std::uint8_t>(50 + random.below(30));
        summary.sketch.push_back({lowest, static_cast<std::uint8_t>(lowest + random.below(40)),
                                  static_cast<FindingSet>(random.below(3)), random.below(10) == 0});
    }
    return summary;
}

class PaintCount : public QObject {
public:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        paints += event->type() == QEvent::Paint ? 1 : 0;
        return false;
    }
    int paints = 0;
};

bool runBenchmark(int rows) {
    const QTemporaryDir scratch;
    const std::filesystem::path folder = toPath(scratch.path());
    WorklistModel model;
    WorklistView view(model);
    MemoryFindings findings{.measured = true};
    findings.skills.fill({50, 0.1F, 0.9F});
    model.setModelFindings(findings);
    view.resize(1366, 690);
    view.show();
    if (!QTest::qWaitForWindowExposed(&view)) qFatal("The window did not appear.");
    TableView& table = view.table();
    PaintCount count;
    table.viewport()->installEventFilter(&count);

    double worstMs = 0;
    const auto time = [&](const char* name, int steps, const std::function<void(int)>& act) {
        double longestMs = 0;
        for (int step = 0; step < steps; ++step) {
            const int before = count.paints;
            const double seconds = bench::secondsOf([&] {
                act(step);
                for (int round = 0; round < 2; ++round) QApplication::processEvents();
            });
            longestMs = std::max(longestMs, 1000 * seconds);
            if (count.paints == before) qFatal("A step of \"%s\" drew nothing.", name);
        }
        fmt::print("{:<28} longest of {:3} steps: {:5.1f} ms\n", name, steps, longestMs);
        worstMs = std::max(worstMs, longestMs);
    };

    Random random(1);
    Paths files;
    constexpr int deliveries = 20;
    std::vector<std::vector<RecordingSummary>> summaries(deliveries);
    for (int row = 0; row < rows; ++row) {
        files.push_back(folder / fmt::format("ward{}/record{}.edf", row % 7, row));
        summaries[row % deliveries].push_back(madeUpSummary(files.back(), random));
    }
    time("listing", 1, [&](int) { model.setStudy(folder, files); });
    table.sortByColumn(columnOf(IrregularNoP), Qt::DescendingOrder);
    time("filling while sorted", deliveries, [&](int step) { model.addSummaries(std::move(summaries[step])); });
    time("sorting by each column", 2 * model.columnCount(),
         [&](int step) { table.sortByColumn(step / 2, step % 2 == 0 ? Qt::DescendingOrder : Qt::AscendingOrder); });
    time("paging", std::min(200, rows / 40), [&](int) { QTest::keyClick(&table, Qt::Key_PageDown); });
    time("dragging the scroll bar", 200, [&](int step) {
        QScrollBar* bar = table.verticalScrollBar();
        bar->setValue(step % 2 == 0 ? bar->maximum() - step / 2 : step / 2);
    });
    const QStringList typed{"w", "wa", "ward3", "ward3/record1", "nothing", ""};
    time("filtering", static_cast<int>(typed.size()),
         [&](int step) { view.findChild<QLineEdit*>()->setText(typed[step]); });

    // The worst case for saving a mark: all the others are marked already.
    std::string marks;
    for (const auto& [key, row] : model.rows())
        marks += fmt::format(R"({}{{"file": "{}", "status": "seen"}})", marks.empty() ? "" : ",", key.file);
    const ReviewFile review(folder, folder);
    writeFile(review.path(), R"({"format": "p2evq-review", "format_version": 1, "recordings": [)" + marks + "]}");
    time("marking, with the save", 10, [&](int step) {
        model.setReview(
            review.update(model.at(step).key, [](ReviewMark& mark) { mark.status = ReviewStatus::Flagged; }));
    });
    fmt::print("{} rows: the longest stall is {:.0f} ms\n", rows, worstMs);
    return worstMs < longestStallMs;
}

}  // namespace

int main(int argc, char** argv) try {
    const QApplication application(argc, argv);
    chooseTheme(ThemeChoice::Light);
    return runBenchmark(std::max(200, QApplication::arguments().value(1, "10000").toInt())) ? 0 : 1;
} catch (const std::exception& error) {
    qCritical("%s", error.what());
    return 1;
}
