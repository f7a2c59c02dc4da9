#include "core/base/random.h"
#include "core/signal/simulator.h"
#include "tests/core/formats/fixtures.h"

using namespace p2evq;
using namespace p2evq::test;

class ChannelChoiceTest : public QObject {
    Q_OBJECT

    using Columns = std::vector<std::pair<std::string, std::vector<float>>>;

    static Recording chosenFrom(const Columns& columns, const ImportOptions& options = {}, double rateHz = 125) {
        SourceInfo info;
        std::vector<StoredChannel> data;
        for (const auto& [name, values] : columns) {
            info.addChannel(name, "", rateHz);
            data.push_back({values, values[0], {}});
        }
        MemorySource source(info, data);
        Progress progress;
        return importRecording(source, options, progress).recording;
    }

    static std::vector<float> seriesOf(const std::function<double(double)>& valueAt) {
        std::vector<float> values(60 * 125);
        for (std::size_t i = 0; i < values.size(); ++i)
            values[i] = static_cast<float>(valueAt(static_cast<double>(i) / 125));
        return values;
    }

    static std::vector<float> asLight(std::vector<float> values) {
        for (float& value : values) value = 200'000 - 900 * value;
        return values;
    }

private slots:
    void namesTellKinds() {
        using enum ChannelKind;
        const std::map<ChannelKind, QString> names = {
            {Ppg,
             "PLETH|Pleth,|ppg_raw|rawPPG|BVP|SNUADC/PLETH|IR|green|SpO2 Pleth|Pulse|data/ppg/v|PPG "
             "[mV]|Plethysmogram"},
            {Ecg, "II|Lead II|MLII|aVR|V5|EKG|chest_ecg|SNUADC/ECG_II|ECG (mV)"},
            {Time, "Time [s]|t|timer|sensor timestamp [ns]|Zeit|millis|ppg/time|Time/s|LocalTimestamp"},
            {Reading, "HR|SpO2|Pulse rate|heartRate|PLETH_SPO2|PPG_Rate|PPGtoHR"},
            {Counter, "index|nSeq|Unnamed: 0|PacketNumber"},
            {Other, "RESP|ABP|Acc X [m/s]|ambient|PPG_Quality|ECG_R_Peaks|pseudo-ECG|pseudo-ECG SD"},
            {Unknown, "column 1|row 1|CH1|value|Data|s2"}};
        for (const auto& [kind, list] : names) {
            for (const QString& name : list.split('|'))
                QVERIFY2(roleOfName(name.toStdString()).kind == kind, qPrintable(name));
        }
    }

    void leadTwoIsPreferredUnlessItIsDead() {
        const Recording heart = simulate({}).recording;
        const auto& ecg = heart.ecg->signal.samples;
        Columns columns = {
            {"V", ecg}, {"I", ecg}, {"II", ecg}, {"red", heart.ppg.signal.samples}, {"ir", heart.ppg.signal.samples}};
        QCOMPARE(chosenFrom(columns).ecg->name, "II");
        QCOMPARE(chosenFrom(columns).ppg.name, "ir");
        std::ranges::fill(columns[2].second, 0.0F);
        QCOMPARE(chosenFrom(columns).ecg->name, "I");
        ImportOptions options;
        options.channel = "RED";
        options.ecgChannel = "1";
        QCOMPARE(chosenFrom(columns, options).ppg.name, "red");
        QCOMPARE(chosenFrom(columns, options).ecg->name, "V");
        options.channel = "blue";
        VERIFY_CONTAINS(errorOf([&] { chosenFrom(columns, options); }),
                        "Its channels: V, I, II, red, ir. Name one with --channel");
        QVERIFY(!chosenFrom({{"pseudo-ECG", ecg}, columns[3]}).ecg);
    }

    void aNameGivesWayToTheChannelThatPulses() {
        Random random(1);
        const std::vector<float> pulse = simulate({}).recording.ppg.signal.samples;
        const std::vector<float> ambient = seriesOf([&](double) { return random.normal(); });
        const std::vector<float> reading = seriesOf([](double t) { return 70 + std::fmod(std::floor(t), 3); });
        QCOMPARE(chosenFrom({{"PPG1", ambient}, {"PPG2", pulse}}).ppg.name, "PPG2");
        QCOMPARE(chosenFrom({{"Pulse", reading}, {"value", pulse}}).ppg.name, "value");
        QCOMPARE(chosenFrom({{"PPG", ambient}, {"value", pulse}}).ppg.name, "value");
        // A PPG that is merely poor keeps its place.
        std::vector<float> poor = pulse;
        const float height = std::ranges::max(pulse) - std::ranges::min(pulse);
        for (std::size_t i = 0; i < poor.size(); ++i) poor[i] += 0.04F * height * ambient[i];
        QCOMPARE(chosenFrom({{"PPG", poor}, {"value", pulse}}).ppg.name, "PPG");
    }

    void aLoneEcgIsOpenedWithAWarning() {
        const Recording opened = chosenFrom({{"value", simulate({}).recording.ecg->signal.samples}});
        VERIFY_CONTAINS(notesOf(opened), "looks like an ECG");
    }

    void unnamedChannelsAreFoundByLook() {
        for (std::uint64_t seed = 1; seed <= 12; ++seed) {
            Random random(seed);
            const Recording heart = simulate({.seed = seed}).recording;
            Columns columns = {{"a", seriesOf([](double t) { return std::fmod(std::round(t * 125), 256); })},
                               {"b", seriesOf([&](double) { return random.normal(); })},
                               {"c", seriesOf([](double t) { return 70 + std::round(3 * std::sin(std::floor(t))); })},
                               {"d", seriesOf([](double t) { return std::sin(1.6 * t); })},
                               {"e", heart.ecg->signal.samples}};
            VERIFY_CONTAINS(errorOf([&] { chosenFrom(columns); }), "no channel that is named or shaped like a PPG");
            columns.emplace_back("f", heart.ppg.signal.samples);
            columns.emplace_back("g", asLight(heart.ppg.signal.samples));
            const Recording found = chosenFrom(columns);
            QCOMPARE(found.ppg.name, "f");
            QVERIFY2(found.ecg && found.ecg->name == "e", qPrintable(QString::number(seed)));
            columns.emplace_back("h", simulate({.seed = seed + 100}).recording.ppg.signal.samples);
            VERIFY_CONTAINS(errorOf([&] { chosenFrom(columns); }), "several channels that look like a PPG: f, g, h");
        }
    }

    void upsideDownSignalsAreFlippedUnlessTheUserObjects() {
        int flipped = 0;
        constexpr int subjects = 20;
        for (std::uint64_t seed = 1; seed <= subjects; ++seed) {
            const double rateHz = seed % 2 == 0 ? 25 : 500;
            const Recording heart = simulate({.seed = seed, .rateHz = rateHz}).recording;
            QVERIFY(!chosenFrom({{"ppg", heart.ppg.signal.samples}}, {}, rateHz).ppg.inverted);
            flipped += chosenFrom({{"ppg", asLight(heart.ppg.signal.samples)}}, {}, rateHz).ppg.inverted ? 1 : 0;
        }
        VERIFY_AT_LEAST(flipped, 0.9 * subjects);

        const Columns inverted = {{"ppg", seriesOf([](double t) { return -fixturePpg(std::lround(t * 125)); })},
                                  {"ecg", seriesOf([](double t) { return -fixtureEcg(std::lround(t * 125)); })}};
        const Recording detected = chosenFrom(inverted);
        QCOMPARE(firstDifference(detected.ppg.signal.samples, fixturePpg), -1);
        QCOMPARE(firstDifference(detected.ecg->signal.samples, fixtureEcg), -1);
        QCOMPARE(notesOf(detected).count("flipped"), 2);
        ImportOptions keep;
        keep.polarity = keep.ecgPolarity = Polarity::Upright;
        QCOMPARE(chosenFrom(inverted, keep).ppg.signal.samples, inverted[0].second);
        QVERIFY(!chosenFrom(inverted, keep).ecg->inverted);
    }

    void scatteredBlanksChangeNothing() {
        Random random(1);
        for (const double seconds : {30.0, 600.0}) {
            const Recording heart = simulate({.durationSeconds = seconds}).recording;
            Columns columns = {{"a", heart.ppg.signal.samples},
                               {"b", asLight(heart.ppg.signal.samples)},
                               {"c", asLight(heart.ecg->signal.samples)}};
            for (float& value : columns[0].second) value = static_cast<float>(random.normal());
            for (std::size_t i = 7; i + 3 < columns[0].second.size(); i += 60 + random.below(100)) {
                for (auto& column : columns) std::fill_n(&column.second[i], 1 + i % 3, NAN);
            }
            const Recording found = chosenFrom(columns);
            QVERIFY(found.ppg.name == "b" && found.ppg.inverted);
            QVERIFY(found.ecg && found.ecg->name == "c" && found.ecg->inverted);
        }
    }

    void theClearestOpticalChannelIsTaken() {
        Random random(1);
        const std::vector<float> clean = simulate({}).recording.ppg.signal.samples;
        const float height = std::ranges::max(clean) - std::ranges::min(clean);
        const auto noisy = [&](float share) {
            std::vector<float> values = clean;
            for (float& value : values) value += share * height * static_cast<float>(random.normal());
            return values;
        };
        const Recording camera = chosenFrom({{"R", noisy(0.3F)}, {"G", noisy(0.2F)}, {"B", clean}});
        QCOMPARE(camera.ppg.name, "B");
        VERIFY_CONTAINS(notesOf(camera), "\"B\" shows the pulse best");
        QCOMPARE(chosenFrom({{"PPG", noisy(0.25F)}, {"red", clean}}).ppg.name, "red");
        QCOMPARE(chosenFrom({{"PPG", noisy(0.01F)}, {"red", clean}}).ppg.name, "PPG");
        std::vector<float> brief = clean;
        std::fill(brief.begin() + 2000, brief.end(), NAN);
        QCOMPARE(chosenFrom({{"PPG1", brief}, {"PPG2", clean}}).ppg.name, "PPG2");
    }

    void aColourWithoutADirectionFollowsTheOthers() {
        const auto even = seriesOf([](double t) { return std::sin(7.85 * t); });
        const auto light = asLight(seriesOf([](double t) { return fixturePpg(std::lround(t * 125)); }));
        ImportOptions red;
        red.channel = "R";
        QVERIFY(chosenFrom({{"R", even}, {"G", light}, {"B", light}}, red).ppg.inverted);
        QVERIFY(!chosenFrom({{"R", even}}, red).ppg.inverted);
        const auto dips = seriesOf([](double t) { return -std::pow(std::sin(3.5 * t), 16); });
        QVERIFY(chosenFrom({{"R", dips}}, red).ppg.inverted);
    }

    void otherSignalsAreNeitherPpgNorEcg() {
        const Recording heart = simulate({}).recording;
        const auto& pulse = heart.ppg.signal.samples;
        const auto& ecg = heart.ecg->signal.samples;
        const auto stairs = seriesOf([](double t) { return std::fmod(std::floor(t), 5); });
        for (const char* name : {"Force_pulse", "LED", "pulse"}) {
            QCOMPARE(chosenFrom({{name, stairs}, {"value", pulse}}).ppg.name, "value");
            VERIFY_CONTAINS(errorOf([&] { chosenFrom({{name, stairs}}); }), "--channel");
        }
        for (const char* name : {"Right AUX", "AUX1", "EEG Fpz-Cz", "Fp1", "TP9", "C3-A2"}) {
            QVERIFY2(!chosenFrom({{"ppg", pulse}, {name, ecg}}).ecg, name);
            VERIFY_CONTAINS(errorOf([&] { chosenFrom({{name, pulse}}); }), "no channel that is named or shaped");
        }
        QVERIFY(!chosenFrom({{"ppg", pulse}, {"Cz", stairs}, {"C3", ecg}}).ecg);
        QVERIFY(chosenFrom({{"ppg", pulse}, {"c3", ecg}}).ecg);
        QVERIFY(!chosenFrom({{"ppg", pulse}, {"V1", stairs}, {"I1", stairs}}).ecg);
    }

    void aChannelTooSlowForAWaveformIsNeverThePpg() {
        SourceInfo info;
        info.addChannel("Pulse", "", 1);
        info.addChannel("Finger", "", 125);
        MemorySource source(info, {{{70, 71, 73}, 70, {}}, {simulate({}).recording.ppg.signal.samples, 0, {}}});
        Progress progress;
        QCOMPARE(importRecording(source, {}, progress).recording.ppg.name, "Finger");
    }

    void theLeadThatGoesWithThePpgIsTaken() {
        Random random(1);
        const Recording heart = simulate({}).recording;
        Columns columns = {
            {"II", heart.ecg->signal.samples}, {"V", heart.ecg->signal.samples}, {"PLETH", heart.ppg.signal.samples}};
        std::fill_n(columns[0].second.begin(), 500, NAN);
        QCOMPARE(chosenFrom(columns).ecg->name, "II");
        for (const float lost : {NAN, 0.0F}) {
            std::fill(columns[0].second.begin() + 2500, columns[0].second.end(), lost);
            QCOMPARE(chosenFrom(columns).ecg->name, "V");
            VERIFY_CONTAINS(notesOf(chosenFrom(columns)), "because \"II\" is missing");
        }
        for (float& value : columns[0].second) value = static_cast<float>(random.normal());
        QCOMPARE(chosenFrom(columns).ecg->name, "V");
    }

    void readingsAndFlatChannelsAreCalledWhatTheyAre() {
        const Scratch scratch;
        const auto rows =
            rowsOf(300, [](auto i) { return std::to_string(i) + "," + std::to_string(70 + i * i % 5) + ",97"; });
        for (const std::string names :
             {"time,hr,x\n", "time [s],Heart rate,SpO2\n", "time,Pulse,SpO2\n", "seconds,Pulse,x\n"})
            VERIFY_CONTAINS(importErrorOf(scratch.write("a.csv", names + rows)), "heart rate");
        const auto flat = seriesOf([](double) { return 0; });
        VERIFY_CONTAINS(notesOf(chosenFrom({{"ppg", simulate({}).recording.ppg.signal.samples}, {"ecg", flat}})),
                        "\"ecg\" is flat");
        auto jumping = flat;
        jumping.at(500) = 3;
        VERIFY_CONTAINS(notesOf(chosenFrom({{"ppg", simulate({}).recording.ppg.signal.samples}, {"II", jumping}})),
                        "\"II\" is flat");
        VERIFY_CONTAINS(notesOf(chosenFrom({{"ppg", flat}})), "\"ppg\" is flat");
    }

    void aStandardLeadIsFlippedOnlyOnRequest() {
        const auto ppg = seriesOf([](double t) { return fixturePpg(std::lround(t * 125)); });
        const auto down = seriesOf([](double t) { return -fixtureEcg(std::lround(t * 125)); });
        ImportOptions flip;
        flip.ecgPolarity = Polarity::Inverted;
        for (const char* lead :
             {"I", "II", "III", "aVR", "AVL", "aVF", "V", "V1", "v6", "MCL", "MCL1", "MLII", "Lead II", "lead_2",
              "ECG II", "ECGII", "SNUADC/ECG_V5", "II [mV]", "ECG_LL-RA_24BIT"}) {
            QVERIFY2(chosenFrom({{"ppg", ppg}, {lead, down}}).ecg->signal.samples == down, lead);
            QVERIFY2(chosenFrom({{"ppg", ppg}, {lead, down}}, flip).ecg->inverted, lead);
        }
        for (const char* name : {"ECG", "ECG2", "EKG [V]", "chest_ecg", "column 2"})
            QVERIFY2(chosenFrom({{"ppg", ppg}, {name, down}}).ecg->inverted, name);
    }

    void pacingSpikesDoNotDecideWhichWayIsUp() {
        for (const double rateHz : {125.0, 500.0}) {
            const Recording heart = simulate({.rateHz = rateHz}).recording;
            std::vector<float> ecg = heart.ecg->signal.samples;
            const float height = std::ranges::max(ecg);
            for (std::size_t i = 40; i + 1 < ecg.size(); i += std::lround(0.8 * rateHz))
                ecg[i] = ecg[i + 1] = -12 * height;
            QVERIFY(!chosenFrom({{"ppg", heart.ppg.signal.samples}, {"ecg", ecg}}, {}, rateHz).ecg->inverted);
        }
    }
};

P2EVQ_TEST(ChannelChoiceTest)
#include "channel_choice_test.moc"
