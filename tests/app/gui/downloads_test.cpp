#include "app/common/folders.h"
#include "app/downloads/download.h"
#include "core/base/sha256.h"
#include "tests/app/gui/harness.h"
#include "tests/support/loopback_server.h"
#include "tests/support/small_model.h"
#include "widgets/common/banner.h"
#include "widgets/common/text.h"
#include "widgets/downloads/downloads_dialog.h"

using namespace p2evq;
using namespace p2evq::test;

class DownloadsTest : public QObject {
    Q_OBJECT

    LoopbackServer server_;
    std::optional<Scratch> home_;

    static DownloadsDialog& showDownloads(GuiHarness& window, const QString& name) {
        window.action("Downloads").trigger();
        auto& dialog = *window.findChild<DownloadsDialog*>();
        dialog.select(name);
        return dialog;
    }
    static QString statusIn(const DownloadsDialog& dialog) {
        return dialog.findChild<QTreeWidget*>()->currentItem()->text(3);
    }

private slots:
    void init() {
        qputenv("P2EVQ_HOME", home_.emplace().path().c_str());
        NetworkSettings{"none", server_.url()}.save();
        server_.requests.clear();
    }
    void cleanup() {
        qunsetenv("P2EVQ_HOME");
        QSettings().clear();
    }

    void showsTheFactsFirstAndAsksAboutAMismatch() {
        server_.files["/papagei-s/papagei_s.pt"] = "newer weights";
        GuiHarness window;
        DownloadsDialog& dialog = showDownloads(window, "papagei-s");
        const QString details = dialog.findChild<QLabel*>("details")->text();
        for (const char* fact : {server_.url().c_str(), "24 MB", "Licence: None declared"})
            QVERIFY2(details.contains(fact), qPrintable(details));
        QVERIFY(window.settle());
        QVERIFY(server_.requests.isEmpty());

        const AnswerMessage keep("Keep it anyway");
        buttonNamed(dialog, "Download")->click();
        QTRY_COMPARE(statusIn(dialog), "Present");
        VERIFY_CONTAINS(keep.text, "third parties");
        QCOMPARE(contentsOf(weightsFolder() / "papagei-s/papagei_s.pt"), "newer weights");
    }

    void aFailureShowsInTheDialog() {
        GuiHarness window;
        DownloadsDialog& dialog = showDownloads(window, "regle");
        buttonNamed(dialog, "Download")->click();
        QVERIFY(window.settle());
        QCOMPARE(statusIn(dialog), "Failed");
        VERIFY_CONTAINS(dialog.findChild<Banner*>()->text(), "404");
    }

    void stopsADownloadAndTakesALocalCopy() {
        server_.files["/chronos/model.safetensors"] = "tensors";
        server_.stopAfter = 3;
        server_.stalls = true;
        GuiHarness window;
        DownloadsDialog& dialog = showDownloads(window, "chronos");
        buttonNamed(dialog, "Download")->click();
        QTRY_COMPARE(contentsOf(weightsFolder() / "chronos/model.safetensors.part"), "ten");
        buttonNamed(dialog, "Stop")->click();
        QVERIFY(window.settle());
        QCOMPARE(statusIn(dialog), "Not downloaded");

        home_->write("mine/model.safetensors", "my tensors");
        const AnswerFileDialog answer(home_->write("mine/config.json", "{}"));
        buttonNamed(dialog, "Use a file I already have")->click();
        QTRY_COMPARE(statusIn(dialog), "Present");
        QCOMPARE(contentsOf(weightsFolder() / "chronos/model.safetensors"), "my tensors");
        QCOMPARE(server_.requests.size(), 1);
    }

    void asksForTheWeightsOfAModel() {
        const ModelPtr small = smallModel();
        ModelInfo info = small->info();
        info.ppgEncoder = {"papagei-s", "/gone/papagei_s.pt", Sha256().add("stand-in").hex(), 1, {}};
        Progress progress;
        saveModel(*home_ / "model.h5", info, small->codebook(), small->memory(), progress);

        GuiHarness window;
        const AnswerMessage choose("Choose the file");
        const AnswerFileDialog answer(home_->write("moved/renamed.pt", "stand-in"));
        QVERIFY(window.openSimulated(openModel(*home_ / "model.h5")));
        // The file is found by its hash and handed to the checkpoint reader, which sees that it is a stand-in.
        QTRY_VERIFY2(window.errorText().contains("renamed.pt"), qPrintable(window.errorText()));
        VERIFY_CONTAINS(choose.text, "/gone/papagei_s.pt");
        QVERIFY(server_.requests.isEmpty());
    }

    void buildsAModelFromOpenData() {
        REQUIRE_REAL_DATA("bidmc");
        for (const auto& entry : std::filesystem::directory_iterator(realData("bidmc"))) {
            server_.files["/bidmc/" + entry.path().filename().string()] = contentsOf(entry.path());
        }
        GuiHarness window;
        for (const QString reply : {"Cancel", "BIDMC alone"}) {
            QVERIFY(server_.requests.isEmpty());
            const AnswerMessage answer(reply);
            buttonNamed(window, "Build a model from open data")->click();
            QTRY_VERIFY(answer.happened());
            VERIFY_CONTAINS(answer.text, "ODC-By");
            QVERIFY(window.settle());
        }
        QCOMPARE(window.errorText(), "");
        QVERIFY(!window.document().model()->info().simulated);
        QCOMPARE(window.document().model()->info().subjects.size(), 46U);

        REQUIRE_REAL_DATA("challenge2015");
        std::string sums;
        const auto serve = [&](const std::string& name, const std::string& content) {
            server_.files["/challenge2015/" + name] = content;
            sums += Sha256().add(content).hex() + "  " + name + '\n';
        };
        const std::string record = "v141l";
        for (const char* ending : {".hea", ".mat"})
            serve(record + ending, contentsOf(realData("challenge2015") / (record + ending)));
        serve("RECORDS", record + '\n');
        serve("ALARMS", record + ",Ventricular_Tachycardia,0\n");
        server_.files["/challenge2015/SHA256SUMS"] = sums;
        const AnswerMessage both("Both (recommended)");
        window.action("Build a model from open data").trigger();
        QTRY_VERIFY(both.happened());
        QVERIFY(window.settle());
        QCOMPARE(window.errorText(), "");
        QCOMPARE(std::ranges::count(openModel(dataFolder() / "models/bidmc-challenge2015.h5")->info().records, record,
                                    &SourceRecord::name),
                 1);
    }
};

P2EVQ_TEST(DownloadsTest)
#include "downloads_test.moc"
