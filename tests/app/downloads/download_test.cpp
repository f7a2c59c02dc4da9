#include "app/downloads/download.h"

#include <QCryptographicHash>
#include <QSettings>

#include "tests/support/loopback_server.h"
#include "tests/support/test.h"

using namespace p2evq;
using namespace p2evq::test;
namespace fs = std::filesystem;

namespace {

std::string hashOfText(const std::string& text) {
    return QCryptographicHash::hash(QByteArray::fromStdString(text), QCryptographicHash::Sha256).toHex().toStdString();
}

/// One file on a loopback server, and the item that describes it.
struct ServedItem {
    LoopbackServer server;
    Scratch scratch;
    std::string content;
    DownloadItem item;
    DownloadOptions options{{"none", ""}, {}, {}};
    fs::path target = scratch / "into/w.pt";

    ServedItem() {
        for (int i = 0; i < 50'000; ++i) content += std::to_string(i * 7919);
        server.files["/w.pt"] = content;
        item.name = item.title = "sample";
        item.files = {{"w.pt", server.url() + "/w.pt", content.size(), true, hashOfText(content)}};
        item.folder = scratch / "into";
    }
    QString run() {
        Progress progress;
        return errorOf([&] { download(item, options, progress); });
    }
    void interrupt() {
        server.stopAfter = 100'000;
        VERIFY_CONTAINS(run(), "goes on from where it was");
        QVERIFY(!fs::exists(target));
    }
    CliResult cli(std::vector<std::string> arguments) const {
        arguments.insert(arguments.begin(), "download");
        arguments.insert(arguments.end(), {"--mirror", server.url(), "--proxy", "none", "-o", scratch.path()});
        return runCli(arguments);
    }
};

class CancelOnceStarted : public Progress {
protected:
    void onFraction(double fraction) override {
        if (fraction > 0) cancel();
    }
};

}  // namespace

class DownloadTest : public QObject {
    Q_OBJECT

private slots:
    void fetchesOnceAndLeavesOnlyTheFile() {
        ServedItem served;
        QVERIFY(!served.item.present());
        QCOMPARE(served.run(), "");
        QVERIFY(contentsOf(served.target) == served.content);
        QVERIFY(served.item.present());
        QCOMPARE(std::distance(fs::directory_iterator(served.item.folder), {}), 1);
        QCOMPARE(served.run(), "");
        QCOMPARE(served.server.requests.size(), 1);
    }

    void replacesADamagedFile() {
        ServedItem served;
        served.scratch.write("into/w.pt", "damaged");
        QCOMPARE(served.run(), "");
        QVERIFY(contentsOf(served.target) == served.content);
    }

    void resumesThroughARedirectToAnotherServer() {
        ServedItem served;
        served.interrupt();
        LoopbackServer other;
        other.files["/blob"] = served.content;
        served.server.redirects["/w.pt"] = other.url() + "/blob";
        QCOMPARE(served.run(), "");
        VERIFY_CONTAINS(other.requests.at(0), "bytes=100000-");
        QVERIFY(contentsOf(served.target) == served.content);
    }

    void startsAgainWhereResumingWouldBeWrong_data() {
        QTest::addColumn<QString>("cause");
        for (const char* cause : {"no ranges", "file changed", "part too long"}) QTest::newRow(cause) << cause;
    }
    void startsAgainWhereResumingWouldBeWrong() {
        QFETCH(QString, cause);
        ServedItem served;
        served.item.files[0].sha256.clear();  // So that only the transfer stands between a splice and the user.
        served.interrupt();
        served.server.supportsRanges = cause != "no ranges";
        if (cause == "file changed") std::ranges::reverse(served.server.files["/w.pt"]);
        if (cause == "part too long") served.scratch.write("into/w.pt.part", served.content + "more");
        QCOMPARE(served.run(), "");
        QVERIFY(contentsOf(served.target) == served.server.files["/w.pt"]);
    }

    void cancelsWhileTheServerIsSilent() {
        ServedItem served;
        served.server.stopAfter = 100'000;
        served.server.stalls = true;
        CancelOnceStarted progress;
        QVERIFY_THROWS_EXCEPTION(Cancelled, download(served.item, served.options, progress));
        QVERIFY(!fs::exists(served.target));
        QCOMPARE(served.run(), "");
        VERIFY_CONTAINS(served.server.requests.last(), "Range: bytes=");
        QVERIFY(contentsOf(served.target) == served.content);
    }

    void aMismatchIsUsedOnlyWhenKept() {
        ServedItem served;
        served.server.files["/w.pt"] = "other weights";
        const QString error = served.run();
        QVERIFY2(error.contains(hashOfText("other weights").c_str()), qPrintable(error));
        QVERIFY2(error.contains(hashOfText(served.content).c_str()), qPrintable(error));
        QVERIFY(!served.item.present());
        served.options.keep = {hashOfText("other weights")};
        QCOMPARE(served.run(), "");
        QCOMPARE(contentsOf(served.target), "other weights");
        QCOMPARE(served.server.requests.size(), 1);
    }

    void refusesWhatIsNotTheFile() {
        ServedItem served;
        served.item.files[0] = {"w.pt", served.server.url() + "/w.pt", 10, false, ""};
        served.server.contentType = "text/html; charset=utf-8";
        VERIFY_CONTAINS(served.run(), "web page");
        served.server.contentType = "application/octet-stream";
        served.server.files["/w.pt"] = std::string(17 << 20, 'x');
        VERIFY_CONTAINS(served.run(), "far larger");
        served.server.files["/w.pt"] = "";
        VERIFY_CONTAINS(served.run(), "empty");
        served.server.files.clear();
        VERIFY_CONTAINS(served.run(), "404");
        served.server.redirects["/w.pt"] = served.server.url() + "/w.pt";
        VERIFY_CONTAINS(served.run(), "redirects");
        QVERIFY(!fs::exists(served.target));
    }

    void goesThroughTheProxy() {
        ServedItem served;
        LoopbackServer proxy;
        proxy.files = served.server.files;
        served.options.network.proxy = proxy.url();
        QCOMPARE(served.run(), "");
        VERIFY_CONTAINS(proxy.requests.at(0), ("GET " + served.server.url()).c_str());
        QVERIFY(served.server.requests.isEmpty());
    }

    void takesALocalCopyUnderAnyName() {
        ServedItem served;
        served.options.localCopy = served.scratch.write("wrong.bin", "something else");
        VERIFY_CONTAINS(served.run(), "not the expected file");
        served.options.localCopy = served.scratch.write("w (1).pt", served.content);
        QCOMPARE(served.run(), "");
        QVERIFY(contentsOf(served.target) == served.content);
        QVERIFY(fs::exists(served.options.localCopy));
        QVERIFY(served.server.requests.isEmpty());
    }

    void checksAgainstThePublishedList() {
        ServedItem served;
        served.item.files[0].sha256.clear();
        served.item.checksumList = {"SUMS", served.server.url() + "/SUMS", 100, false, ""};
        served.server.files["/SUMS"] = hashOfText(served.content) + " *w.pt\n";
        served.server.files["/w.pt"][5] ^= 1;
        VERIFY_CONTAINS(served.run(), "not the expected file");
        served.server.files["/w.pt"] = served.content;
        QCOMPARE(served.run(), "");
    }

    void theCommandListsWithoutFetching() {
        const ServedItem served;
        const CliResult listed = served.cli({});
        QCOMPARE(listed.exitCode, 0);
        for (const char* part : {"bidmc", "ODC-By", "ecgfounder", "370 MB", "papagei-s"})
            VERIFY_CONTAINS(listed.out, part);
        QCOMPARE(served.cli({"regle", "--list"}).exitCode, 0);
        QCOMPARE(served.cli({"nonsense"}).exitCode, 2);
        QCOMPARE(served.cli({"--from", "x"}).exitCode, 2);
        QCOMPARE(runCli({"download", "--list", "--mirror", "not an address"}).exitCode, 2);
        QVERIFY(served.server.requests.isEmpty());
    }

    void theCommandExplainsAMismatch() {
        ServedItem served;
        served.server.files["/papagei-s/papagei_s.pt"] = "weights";
        const CliResult refused = served.cli({"papagei-s"});
        QCOMPARE(refused.exitCode, 1);
        VERIFY_CONTAINS(refused.err, ("--keep " + hashOfText("weights")).c_str());
        QVERIFY(!downloadNamed("papagei-s").present());
        QCOMPARE(served.cli({"papagei-s", "--keep", hashOfText("weights")}).exitCode, 0);
        QCOMPARE(contentsOf(served.scratch / "papagei-s/papagei_s.pt"), "weights");
        QSettings().sync();
        QVERIFY(downloadNamed("papagei-s").present());
    }

    void realFilesPassTheirChecksums() {
        REQUIRE_REAL_DATA("bidmc");
        ServedItem served;
        for (const auto& entry : fs::directory_iterator(realData("bidmc"))) {
            served.server.files["/bidmc/" + entry.path().filename().string()] = contentsOf(entry.path());
        }
        const CliResult result = served.cli({"bidmc"});
        QVERIFY2(result.exitCode == 0 && !result.err.contains("not checked"), qPrintable(result.err));
        QCOMPARE(served.server.requests.size(), 107);
        QVERIFY(contentsOf(served.scratch / "bidmc/bidmc53.dat") == contentsOf(realData("bidmc/bidmc53.dat")));
    }
};

P2EVQ_TEST(DownloadTest)
#include "download_test.moc"
