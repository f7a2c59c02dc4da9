#include "core/cases/export.h"

#include <QtEndian>

#include "core/base/hdf5_file.h"
#include "core/formats/import.h"
#include "core/signal/simulator.h"
#include "tests/support/small_model.h"

using namespace p2evq;
using namespace p2evq::test;

class ExportTest : public QObject {
    Q_OBJECT

    ModelPtr model_;
    Recording recording_;
    Analysis analysis_;
    Progress progress_;

    static constexpr std::size_t inTheGap = 22 * 125;
    static constexpr std::size_t inGoodSignal = 5 * 125 + 7;

    QString save(const std::filesystem::path& path) {
        exportAnalysis(path, *model_, recording_, analysis_, progress_);
        return QString::fromLatin1(QByteArray::fromStdString(contentsOf(path)));
    }

    static int wordAt(const std::string& bytes, std::size_t offset) {
        return qFromLittleEndian<qint16>(&bytes.at(offset));
    }

private slots:
    void initTestCase() {
        model_ = smallModel();
        recording_ = simulate({.seed = 9001, .durationSeconds = 40.5, .noise = 0.01}).recording;
        std::fill_n(recording_.ppg.signal.samples.begin() + 20 * 125, 5 * 125, NAN);
        analysis_ = analyse(*model_, recording_, model_->defaultRetrieval(), progress_);
    }

    void hdf5HoldsTheContractedLayout() {
        const Scratch scratch;
        save(scratch / "a.H5");
        const Hdf5Reader file(scratch / "a.H5");
        const Shape beats{analysis_.codes.size()};
        for (const char* name : {"beats/time_s", "beats/token", "beats/quality", "beats/anchor_s"})
            QCOMPARE(file.shape(name), beats);
        const std::vector<float> trace = file.read<float>("pseudo_ecg");
        QVERIFY(std::isnan(trace.at(inTheGap)));
        QCOMPARE(trace.at(inGoodSignal), analysis_.pseudoEcg.samples[inGoodSignal]);
        QCOMPARE(file.shape("pseudo_ecg_spread"), Shape{trace.size()});
        const std::size_t windows = file.shape("windows/start_s").at(0);
        QVERIFY(windows > 0);
        for (const char* name : {"windows/coverage", "windows/ppg_embedding", "windows/ecg_embedding"})
            QCOMPARE(file.shape(name).at(0), windows);
        QCOMPARE(std::ranges::count(file.readStrings("bad_stretches/reason"), nameOf(Defect::Missing)), 1);
        QCOMPARE(file.text("/", "notice"), pseudoEcgNotice().english());
        QCOMPARE(file.text("/", "model_id"), model_->info().id);
        QCOMPARE(file.number("/", "simulated"), 1.0);
        QCOMPARE(file.number("/", "candidates"), 100.0);
    }

    void csvHasOneHeaderAndOneRowPerBeat() {
        const Scratch scratch;
        const QStringList lines = save(scratch / "a.csv").split('\n', Qt::SkipEmptyParts);
        QCOMPARE(lines.size(), std::ssize(analysis_.codes) + 1);
        QVERIFY(lines[0].startsWith("time_s,token,quality,"));
        VERIFY_NEAR(lines[4].section(',', 0, 0).toDouble(), analysis_.pulses.beats[3].peakSeconds, 1e-6);
        QCOMPARE(lines[4].section(',', 1, 1).toInt(), analysis_.codes[3].token);
        VERIFY_CONTAINS(lines[4], ",1,\"" + QString::fromStdString(pseudoEcgNotice().english()) + '"');
    }

    /// The offsets are those of the EDF specification.
    void edfIsBlankAndAnnotatedInTheGap() {
        const Scratch scratch;
        const QString text = save(scratch / "a.edf");
        const std::string bytes = contentsOf(scratch / "a.edf");
        const int signalCount = text.mid(252, 4).toInt();
        const int headerBytes = text.mid(184, 8).toInt();
        QCOMPARE(text.mid(236, 8).toInt(), 41);
        const std::size_t recordBytes = (bytes.size() - headerBytes) / 41;
        const auto digital = [&](int signal, std::size_t sample) {
            return wordAt(bytes, headerBytes + sample / 125 * recordBytes + (signal * 125 + sample % 125) * 2);
        };
        const double unit = text.mid(256 + signalCount * 112, 8).toDouble() / 32767;
        VERIFY_NEAR(digital(0, inGoodSignal) * unit, analysis_.pseudoEcg.samples[inGoodSignal], unit);
        QCOMPARE(digital(0, inTheGap), 0);
        QCOMPARE(digital(3, inTheGap), 0);
        QCOMPARE(digital(3, inGoodSignal), 32767);
        for (const char* part : {"not this person's ECG.", "not for diagnosis", "Simulated", "Poor PPG: missing"})
            QVERIFY2(text.contains(part), part);
        QVERIFY(!text.left(headerBytes).contains("mV"));
        QVERIFY(text.mid(88, 80).trimmed().endsWith(" X p2evq Simulated. Not for diagnosis."));
    }

    void wfdbReadsBackWithItsGap() {
        const Scratch scratch;
        const QString header = save(scratch / "night 1.x.hea");
        QVERIFY(header.startsWith("night_1_x 3 125 "));
        for (const char* part : {"not for diagnosis", "Simulated", "/NU ", "missing"}) VERIFY_CONTAINS(header, part);
        QVERIFY(!header.contains("mV"));
        ImportOptions options;
        options.channel = "pseudo-ECG";
        options.ecgChannel = noChannel;
        options.polarity = Polarity::Upright;
        const std::vector<float> trace =
            openRecording(scratch / "night 1.x.hea", options, progress_).ppg.signal.samples;
        QCOMPARE(trace.size(), analysis_.pseudoEcg.samples.size());
        QVERIFY(std::isnan(trace[inTheGap]));
        VERIFY_NEAR(trace[inGoodSignal], analysis_.pseudoEcg.samples[inGoodSignal], 1e-3);
        QCOMPARE(save(scratch / "night 1.x.hea"), header);
    }

    void aRecordingWithoutPulsesIsSavedToo() {
        const Scratch scratch;
        Recording flat;
        flat.ppg.signal = {std::vector<float>(60, 1), 125};
        const Analysis empty = analyse(*model_, flat, model_->defaultRetrieval(), progress_);
        for (const char* name : {"a.h5", "a.csv", "a.edf", "a.hea"}) {
            QCOMPARE(errorOf([&] { exportAnalysis(scratch / name, *model_, flat, empty, progress_); }), "");
            QVERIFY(!contentsOf(scratch / name).empty());
        }
    }

    void sourcesAndStrangersAreNeverReplaced() {
        const Scratch scratch;
        Recording source = recording_;
        source.path = scratch.write("in.hea", "# comment\nin 1 125 10\nwaves.dat 16\n");
        const auto signalFile = scratch.write("waves.dat", "samples");
        const auto stranger = scratch.write("other.dat", "samples");
        const auto errorFor = [&](const std::filesystem::path& path) {
            return errorOf([&] { exportAnalysis(path, *model_, source, analysis_, progress_); });
        };
        VERIFY_CONTAINS(errorFor(scratch / "." / "in.hea"), "is the input");
        VERIFY_CONTAINS(errorFor(scratch / "waves.hea"), "is the input");
        VERIFY_CONTAINS(errorFor(scratch / "other.hea"), "exists already");
        VERIFY_CONTAINS(errorFor(model_->path()), "is the input");
        VERIFY_CONTAINS(errorFor(scratch / "a.txt"), ".h5, .csv, .edf or .hea");
        source.path = scratch.write("in.csv", "ppg");
        VERIFY_CONTAINS(errorFor(scratch / "in.csv"), "is the input");
        QCOMPARE(contentsOf(signalFile) + contentsOf(stranger), "samplessamples");
        QCOMPARE(std::distance(std::filesystem::directory_iterator(scratch.path()), {}), 4);
    }
};

P2EVQ_TEST(ExportTest)
#include "export_test.moc"
