#include <fmt/format.h>

#include "core/formats/calendar.h"
#include "core/formats/corpus.h"
#include "tests/core/formats/fixtures.h"

using namespace p2evq;
using namespace p2evq::test;

/// Long gaps and blocks, which make separate segments.
class SegmentsTest : public QObject {
    Q_OBJECT

    static constexpr std::int64_t newYear2026 = 1'767'225'600'000;
    const Scratch scratch_;

    /// 1,000 rows at 125 Hz from each of the times in ms. Each part's samples are shifted by its number.
    std::filesystem::path partsAt(const std::vector<std::int64_t>& starts) const {
        return scratch_.write("a.csv", "timestamp_ms,ppg,ecg\n" + rowsOf(1000 * starts.size(), [&](std::size_t i) {
                                           return fmt::format(
                                               "{},{},{}", starts[i / 1000] + 8 * static_cast<std::int64_t>(i % 1000),
                                               fixturePpg(i + i / 1000), fixtureEcg(i + i / 1000));
                                       }));
    }

    static Recording segmentOf(const std::filesystem::path& path, std::size_t segment) {
        ImportOptions options;
        options.segment = segment;
        return importOf(path, options).recording;
    }

    static std::size_t trainedOn(const std::filesystem::path& path) {
        CorpusOptions options;
        options.paths = {path};
        Progress progress;
        std::size_t samples = 0;
        forEachPairedRecording(
            options, [&](const Recording& part) { samples += part.ppg.signal.samples.size(); }, progress);
        return samples;
    }

private slots:
    void longGapsSplitAndEveryPartIsReached() {
        std::vector<std::int64_t> hourly;
        hourly.reserve(40);
        for (std::int64_t hour = 0; hour < 40; ++hour) hourly.push_back(newYear2026 + hour * 3'600'000);
        for (const auto& starts :
             {std::vector<std::int64_t>{newYear2026, newYear2026 + 30 * 86'400'000LL}, {0, newYear2026}, hourly}) {
            const auto path = partsAt(starts);
            for (const std::size_t part : {std::size_t{0}, starts.size() - 1}) {
                const Recording recording = segmentOf(path, part);
                QCOMPARE(recording.segmentCount, starts.size());
                QCOMPARE(recording.ppg.signal.rateHz, 125.0);
                QCOMPARE(recording.ppg.signal.samples.size(), 1000U);
                QCOMPARE(recording.ecg->signal.samples.size(), 1000U);
                QCOMPARE(firstDifference(recording.ppg.signal.samples, [&](auto i) { return fixturePpg(i + part); }),
                         -1);
                QCOMPARE(firstDifference(recording.ecg->signal.samples, [&](auto i) { return fixtureEcg(i + part); }),
                         -1);
                VERIFY_NEAR(recording.start.value_or(CalendarTime()).seconds, static_cast<double>(starts[part]) / 1000,
                            0.01);
                VERIFY_CONTAINS(notesOf(recording), "separate segments");
            }
            VERIFY_CONTAINS(errorOf([&] { segmentOf(path, starts.size()); }), "--segment");
            QCOMPARE(trainedOn(path), 1000 * starts.size());
        }
    }

    void aGapOfHoursStaysAGap() {
        const Recording recording = segmentOf(partsAt({newYear2026, newYear2026 + 7'200'000}), 0);
        QCOMPARE(recording.segmentCount, 1U);
        QCOMPARE(recording.ppg.signal.durationSeconds(), 7208.0);
    }

    void aWfdbRecordWithAMonthsGapSplits() {
        for (const char* name : {"multi_layout.hea", "multi_1.hea", "multi_1.dat", "multi_2.hea", "multi_2.dat"})
            scratch_.write(name, contentsOf(fixture(name)));
        const auto path = scratch_.write(
            "m.hea", "m/4 2 125 0 23:00:00 31/01/2150\nmulti_layout 0\nmulti_1 200\n~ 323999800\nmulti_2 200\n");
        QCOMPARE(segmentOf(path, 0).ecg->signal.samples.size(), 200U);
        const Recording later = segmentOf(path, 1);
        QCOMPARE(later.ppg.signal.samples.size(), 200U);
        QCOMPARE(firstDifference(later.ppg.signal.samples, [](auto i) { return fixturePpg(i) / 4; }), -1);
        QCOMPARE(isoText(*later.start), "2150-03-02T23:00:00");
    }

    void aDiscontinuousEdfWithAMonthsGapSplits() {
        std::string edf = contentsOf(fixture("gaps.edf"));
        for (const std::string second : {"5", "6"}) {
            const std::size_t at = edf.find("+" + second, 256 * (1 + std::stoul(edf.substr(252, 4))));
            QVERIFY(at != std::string::npos);
            edf.replace(at, 12, "+259200" + second + std::string("\x14\x14\0\0", 4));
        }
        const Recording later = segmentOf(scratch_.write("a.edf", edf), 1);
        QCOMPARE(later.ppg.signal.samples.size(), 250U);
        QCOMPARE(later.ecg->signal.durationSeconds(), 2.0);
        QCOMPARE(firstDifference(later.ppg.signal.samples, [](auto i) { return fixturePpg(i + 250); }), -1);
    }

    void labChartBlocksKeepTheirOwnRatesAndChannels() {
        // The first block is longer than what is read at a time.
        const auto path = scratch_.write(
            "a.txt", "Interval=\t0.008 s\nExcelDateTime=\t43749.5\t10/11/19 12:00:00\nChannelTitle=\tECG\tPulse\n" +
                         rowsOf(400'000, [](auto i) { return fmt::format("{}\t{}", fixtureEcg(i), fixturePpg(i)); }) +
                         "Interval=\t0.008 s\nChannelTitle=\tECG\tPulse\n" +
                         "Interval=\t0.01 s\nChannelTitle=\tPPG\tEKG\n" + rowsOf(500, [](auto i) {
                             return fmt::format("{}\t{}\t{}", static_cast<double>(i) / 100, fixturePpg(i),
                                                fixtureEcg(i));
                         }));
        for (const auto& [segment, rateHz, samples] : {std::tuple(0U, 125.0, 400'000U), {1U, 100.0, 500U}}) {
            const Recording block = segmentOf(path, segment);
            QCOMPARE(block.segmentCount, 2U);
            QCOMPARE(block.ppg.signal.rateHz, rateHz);
            QCOMPARE(block.ppg.signal.samples.size(), samples);
            QCOMPARE(firstDifference(block.ppg.signal.samples, fixturePpg), -1);
            VERIFY_CONTAINS(notesOf(block), "Blocks that cannot be read: 1");
        }
        QCOMPARE(isoText(*segmentOf(path, 0).start), "2019-10-11T12:00:00");
        QCOMPARE(trainedOn(path), 400'500U);
    }
};

P2EVQ_TEST(SegmentsTest)
#include "segments_test.moc"
