#include "tests/core/formats/fixtures.h"

using namespace p2evq;
using namespace p2evq::test;

/// The fixtures come from tests/data/formats/generate_devices.py.
class DeviceFormatsTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

    static std::string bytesOf(const std::string& name) { return contentsOf(fixture("devices/" + name)); }
    static std::string replaced(std::string text, const std::string& from, const std::string& to) {
        return text.replace(text.find(from), from.size(), to);
    }
    static Recording asStored(const std::filesystem::path& path, std::size_t segment = 0) {
        ImportOptions options;
        options.polarity = options.ecgPolarity = Polarity::Upright;
        options.segment = segment;
        return importOf(path, options).recording;
    }
    static void verifyPpg(const Recording& recording, std::size_t samples, double rateHz = 125) {
        QCOMPARE(recording.ppg.signal.rateHz, rateHz);
        QCOMPARE(recording.ppg.signal.samples.size(), samples);
        QCOMPARE(firstDifference(recording.ppg.signal.samples, fixturePpg), -1);
    }
    static std::string pmuLog(const std::string& header, const std::string& footer) {
        std::string text = header;
        for (std::size_t i = 0; i < 500; ++i) {
            text += ' ' + std::to_string(static_cast<int>(fixturePpg(i)) + 2000);
            if (i % 100 == 9) text += " 5000";
            if (i % 100 == 12) text += " 6000";
            if (i == 250) text += " 5002 uiHwRevisionPeru 17 6002";
        }
        return text + footer;
    }

private slots:
    void embracePlusSessionsLieOnOneClock() {
        for (const char* name : {"devices/null.avro", "devices/deflate.avro"}) {
            const Recording recording = asStored(fixture(name));
            const auto expected = [](std::size_t i) { return i >= 200 && i < 300 ? NAN : fixturePpg(i); };
            QCOMPARE(recording.ppg.signal.samples.size(), 500U);
            QCOMPARE(firstDifference(recording.ppg.signal.samples, expected), -1);
            QCOMPARE(recording.subject, "P7");
            QVERIFY(recording.start == CalendarTime({1.6e9, true}));
        }
        VERIFY_CONTAINS(importErrorOf(fixture("devices/bzip2.avro")), "packed with bzip2");
    }

    void aDamagedAvroKeepsItsWholeBlocks() {
        const std::string bytes = bytesOf("null.avro");
        const Recording cut = asStored(scratch_.write("cut.avro", bytes.substr(0, bytes.size() - 100)));
        verifyPpg(cut, 200);
        VERIFY_CONTAINS(notesOf(cut), "cut short");
        VERIFY_CONTAINS(importErrorOf(scratch_.write("other.avro", replaced(bytes, "\"bvp\"", "\"xyz\""))),
                        "rawData.bvp");
        // An array of 2^61 nulls takes nine bytes.
        const std::string schema = "{\"type\":\"array\",\"items\":\"null\"}";
        const std::string sync(16, 's');
        const std::string endless =
            "Obj\1\2\x16"
            "avro.schema" +
            std::string(1, static_cast<char>(2 * schema.size())) + schema + '\0' + sync + "\2\x12" +
            std::string(8, '\x80') + '\x40' + sync;
        VERIFY_CONTAINS(importErrorOf(scratch_.write("endless.avro", endless)), "damaged");
    }

    void brainVisionOpensByAnyOfItsFiles() {
        for (const std::string name : {"float.vhdr", "short.vhdr", "short.eeg", "float.vmrk"}) {
            const Recording recording = asStored(fixture("devices/" + name));
            QCOMPARE(recording.ppg.name, "PPG, finger");
            QCOMPARE(recording.ppg.signal.samples.size(), 500U);
            // pybv rounds towards 0, by up to one step of 0.25.
            for (std::size_t i = 0; i < 500; ++i) {
                VERIFY_NEAR(recording.ppg.signal.samples[i], fixturePpg(i), 0.25);
                VERIFY_NEAR(recording.ecg.value().signal.samples.at(i), fixtureEcg(i), 0.25);
            }
            QVERIFY(recording.start == CalendarTime({1.6e9 + 0.5, false}));
            QCOMPARE(filesOfRecording(fixture("devices/" + name)).size(), 3U);
        }
    }

    void brainVisionLayoutsPausesAndRenamedFiles() {
        const std::string head =
            "\xEF\xBB\xBF"
            "BrainVision Data Exchange Header File Version 2.0\r\n[Channel Infos]\r\nCh1=Cz\r\nCh2=Pleth,,0.5,mV\r\n"
            "[Common Infos]\r\nDataFile=C:\\old\\name.eeg\r\nNumberOfChannels=2\r\nSamplingInterval=8000\r\n";
        std::string byChannel(1000, '\0');
        for (std::size_t i = 0; i < 500; ++i) {
            const auto raw = static_cast<std::uint16_t>(static_cast<int>(2 * fixturePpg(i)));
            byChannel += {static_cast<char>(raw >> 8U), static_cast<char>(raw & 255U)};
        }
        const auto header =
            scratch_.write("v.vhdr", head +
                                         "DataOrientation=VECTORIZED\r\nDataPoints=500\r\n[Binary Infos]\r\n"
                                         "BinaryFormat=INT_16\r\nUseBigEndianOrder=YES\r\n");
        scratch_.write("v.eeg", byChannel);
        verifyPpg(asStored(header), 500);
        scratch_.write("v.eeg", byChannel.substr(0, 1801));
        verifyPpg(asStored(header), 400);
        VERIFY_CONTAINS(notesOf(asStored(header)), "400 of this channel's 500");

        const auto text =
            scratch_.write("t.vhdr", head + "DataFormat=ASCII\r\n[ASCII Infos]\r\nSkipLines=1\r\nSkipColumns=1\r\n");
        scratch_.write("t.eeg", "n Cz Pleth\n" + rowsOf(500, [](std::size_t i) {
                                    return "9 0 " + std::to_string(static_cast<int>(2 * fixturePpg(i))) + ",0";
                                }));
        verifyPpg(asStored(text), 500);
        scratch_.write("t.vmrk",
                       "[Marker Infos]\nMk1=New Segment,,1,1,0\nMk2=Stimulus,S 1,50,1,0\nMk3=New Segment,,301,1,0\n");
        QCOMPARE(asStored(text).segmentCount, 2U);
        verifyPpg(asStored(text, 0), 300);
        verifyPpg(asStored(text, 1), 200);

        VERIFY_CONTAINS(importErrorOf(scratch_.write("t.vhdr", head + "DataType=FREQUENCYDOMAIN\n")), "DataType");
        VERIFY_CONTAINS(importErrorOf(scratch_.write("lone.vhdr", head)), "name.eeg does not exist");
    }

    void acqKnowledgeInEachLayout() {
        for (const char* name : {"devices/windows3.acq", "devices/mac5.acq", "devices/compressed.acq"}) {
            const Recording recording = asStored(fixture(name));
            verifyPpg(recording, 500);
            QCOMPARE(recording.ecg.value().signal.rateHz, 250.0);
            QCOMPARE(recording.ecg->signal.samples.size(), 1000U);
            QCOMPARE(firstDifference(recording.ecg->signal.samples, [](std::size_t i) { return fixtureEcg(i / 2); }),
                     -1);
        }
    }

    void anAcqHeaderThatPromisesTooMuchOpensWhatIsThere() {
        // The PPG's count of samples, and the first 400 ticks: 50 and 200 samples of two bytes, and 400 of eight.
        std::string bytes = bytesOf("windows3.acq").substr(0, 2400 + 3 * 260 + 24 + 3700);
        bytes.replace(2400 + 260 + 88, 4, "\xFF\xFF\xFF\x7F");
        const Recording recording = asStored(scratch_.write("cut.acq", bytes));
        verifyPpg(recording, 200);
        VERIFY_CONTAINS(notesOf(recording), "ends early");
    }

    void xdfStreamsShareOneClock() {
        const Recording recording = asStored(fixture("devices/streams.xdf"));
        QCOMPARE(recording.channelNames, (std::vector<std::string>{"Finger", "Chest/Resp", "Chest/ECG"}));
        verifyPpg(recording, 500);
        QCOMPARE(recording.ecg.value().signal.samples.size(), 500U);
        QCOMPARE(
            firstDifference(recording.ecg->signal.samples, [](std::size_t i) { return i < 100 ? NAN : fixtureEcg(i); }),
            -1);
    }

    void xdfGoesOnAfterDamageAndKeepsAnUnfinishedChunk() {
        std::string bytes = bytesOf("streams.xdf");
        const std::string fingerSamples("\3\0\2\0\0\0\1\x64", 8);  // The tag, the stream and a count of 100.
        const std::size_t last = bytes.rfind(fingerSamples);
        const Recording cut = asStored(scratch_.write("cut.xdf", bytes.substr(0, last + 16 + 5 * 30 + 2)));
        verifyPpg(cut, 430);
        VERIFY_CONTAINS(notesOf(cut), "cut short");
        bytes.replace(bytes.find(fingerSamples, bytes.size() / 2) - 4, 4, "\xFF\xFF\xFF\x7F");
        const std::vector<float> samples = asStored(scratch_.write("lying.xdf", bytes)).ppg.signal.samples;
        QCOMPARE(std::ranges::count_if(samples, [](float value) { return std::isnan(value); }), 100);
        QCOMPARE(samples.at(499), fixturePpg(499));
    }

    void siemensMarksAreNoSamples() {
        const std::string footer =
            " 5003\r\nPULS Freq Per: 75 800\r\nLogStartMDHTime:  86395000\r\nLogStopMDHTime:   5040\r\n6003\r\n";
        for (const auto& [name, header, rateHz] :
             {std::tuple("a.puls", "1 2 40 280", 50.0),
              {"b.puls", "1 2 40 280 0 5002 LOGVERSION 102 6002", 50.0},
              {"renamed.txt", "1 2 40 280 5002 Logging PULSE signal: PULS_SAMPLES_PER_SECOND = 400; 6002", 400.0}}) {
            Recording recording = asStored(scratch_.write(name, pmuLog(header, footer)));
            for (float& sample : recording.ppg.signal.samples) sample -= 2000;
            verifyPpg(recording, 500, rateHz);
        }
        const auto cut = scratch_.write("cut.puls", pmuLog("1 2 40 280", " 19"));
        VERIFY_CONTAINS(importErrorOf(cut), "--rate");
        QCOMPARE(importOf(cut, atRate(50)).storedPpg.samples, 500U);
        VERIFY_CONTAINS(notesOf(importOf(cut, atRate(50)).recording), "cut short");
    }

    void anE4ExportStaysInItsZip() {
        const Recording recording = asStored(fixture("devices/e4.zip"));
        verifyPpg(recording, 500, 64);
        QCOMPARE(recording.format, "Empatica E4");
        QCOMPARE(asStored(fixture("devices/e4_twice.zip")).segmentCount, 2U);
        verifyPpg(asStored(fixture("devices/e4_twice.zip")), 500, 64);
        QCOMPARE(asStored(fixture("devices/e4_twice.zip"), 1).ppg.signal.samples.at(0), fixturePpg(50));
        VERIFY_CONTAINS(importErrorOf(scratch_.write("cut.zip", bytesOf("e4.zip").substr(0, 150))),
                        "not a complete ZIP");
    }

    void realDeviceFilesGiveTheirKnownValues() {
        REQUIRE_REAL_DATA("faults");
        const Import pulse = importOf(realData("faults/siemens-markers.puls"));
        QCOMPARE(pulse.storedPpg.samples, 3676U);
        QCOMPARE(pulse.storedPpg.firstValue, 1703.0);
        QCOMPARE(pulse.recording.ppg.signal.rateHz, 400.0);
        const Import wrist = importOf(realData("faults/embraceplus.avro"));
        QCOMPARE(wrist.storedPpg.samples, 1920U);
        QCOMPARE(wrist.storedPpg.firstValue, -0.000678233802318573);  // As fastavro reads it.
        QCOMPARE(wrist.recording.ppg.signal.rateHz, 64.0);
    }
};

P2EVQ_TEST(DeviceFormatsTest)
#include "device_formats_test.moc"
