// The cost of a frame while panning and zooming the traces and the overview: 24 h against 1 min of simulated signal.

#include <fmt/format.h>

#include <QApplication>
#include <QBoxLayout>
#include <QElapsedTimer>
#include <QTemporaryDir>

#include "core/base/statistics.h"
#include "core/model/model_file.h"
#include "core/signal/simulator.h"
#include "core/training/demo.h"
#include "widgets/recording/overview_strip.h"
#include "widgets/recording/trace_view.h"

using namespace p2evq;

namespace {

constexpr int framesPerRun = 100;

/// Both strips at the size that they have in a window of 1920x1080.
class Strips : public QWidget {
public:
    Strips(const ModelPtr& model, double seconds) {
        auto* column = new QVBoxLayout(this);
        column->addWidget(new OverviewStrip(session));
        column->addWidget(new TraceView(session));
        resize(1400, 780);
        show();
        QApplication::processEvents();

        Recording simulated =
            simulate({.seed = 9001, .durationSeconds = seconds, .heartRateBpm = 75, .rhythm = Rhythm::Ectopic})
                .recording;
        // Three seconds of each minute are lost, so that there are poor stretches to draw.
        std::vector<float>& ppg = simulated.ppg.signal.samples;
        for (std::size_t i = 0; i < ppg.size(); ++i) ppg[i] = i / 125 % 60 >= 57 ? NAN : ppg[i];
        const auto recording = std::make_shared<const Recording>(std::move(simulated));

        Progress progress;
        QElapsedTimer clock;
        clock.start();
        inspectPreview(model, recording, model->defaultRetrieval(), nullptr, {0, 75}, progress);
        previewMs = clock.restart();
        const auto analysis =
            std::make_shared<const Analysis>(analyse(*model, *recording, model->defaultRetrieval(), progress));
        const InspectionPtr inspection =
            inspect({recording, {analysis, &analysis->pulses}, model, analysis}, nullptr, progress);
        const ComparisonPtr comparison =
            compareWithTrueEcg(*inspection, inspection->estimatedLagSeconds.value(), progress);
        wholeMs = clock.restart();
        const PersonPtr person = enrol(*recording, {0, 30}, progress);
        inspectPreview(model, recording, model->defaultRetrieval(), person, {0, 75}, progress);
        personalPreviewMs = clock.restart();
        const auto personal = std::make_shared<const Analysis>(
            reanalyse(*model, *recording, *analysis, analysis->retrieval, person, progress));
        inspect({recording, {personal, &personal->pulses}, model, personal}, inspection, progress);
        personalWholeMs = clock.elapsed();
        session.reset(seconds);
        session.setInspection(inspection, comparison, TokenColors(model->codebook()));
        session.setOverlay(true);
    }
    ~Strips() override { qDeleteAll(findChildren<Canvas*>()); }

    /// Milliseconds for a frame that shows `spanSeconds`, at `position` from 0 to 1.
    double frameMs(double spanSeconds, double position) {
        TimeWindow& window = session.window();
        QElapsedTimer clock;
        clock.start();
        window.zoomBy(window.axis().spanSeconds() / spanSeconds, 0);
        window.scrollTo(position * (window.durationSeconds() - spanSeconds));
        repaint();
        return static_cast<double>(clock.nsecsElapsed()) / 1e6;
    }

    Selection selection;
    CaseSession session{selection};
    qint64 previewMs = 0;
    qint64 wholeMs = 0;
    qint64 personalPreviewMs = 0;
    qint64 personalWholeMs = 0;
};

/// The two take turns, so that a busy machine slows both alike. `span` maps a duration and a position to seconds.
void compareFrames(const char* name, Strips& minute, Strips& day, const std::function<double(double, double)>& span) {
    std::vector<double> minuteMs;
    std::vector<double> dayMs;
    for (int frame = 0; frame < framesPerRun; ++frame) {
        const double position = frame / (framesPerRun - 1.0);
        minuteMs.push_back(minute.frameMs(span(60, position), position));
        dayMs.push_back(day.frameMs(span(86'400, position), position));
    }
    fmt::print("{:<34}{:>8.2f}{:>8.2f}{:>8.2f}\n", name, median(minuteMs), median(dayMs),
               median(dayMs) / median(minuteMs));
}

}  // namespace

int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    const QTemporaryDir folder;
    const std::filesystem::path path = folder.filePath("demo.h5").toStdString();
    Progress progress;
    trainModel(demoTraining(path), progress);
    const ModelPtr model = openModel(path);

    Strips minute(model, 60);
    Strips day(model, 86'400);
    fmt::print("{:<34}{:>8}{:>8}{:>8}\n", "Median ms per frame (simulated)", "1 min", "24 h", "ratio");
    compareFrames("panning, 14 s visible", minute, day, [](double, double) { return 14; });
    compareFrames("panning, half visible", minute, day, [](double duration, double) { return duration / 2; });
    compareFrames("zooming from 2 s to all", minute, day,
                  [](double duration, double position) { return 2 * std::pow(duration / 2, position); });
    compareFrames("all visible", minute, day, [](double duration, double) { return duration; });
    fmt::print("24 h: the visible span is ready after {} ms, the whole after {} ms\n", day.previewMs, day.wholeMs);
    fmt::print("24 h, after enrolling 30 s: the visible span after {} ms, the whole after {} ms\n",
               day.personalPreviewMs, day.personalWholeMs);
}
