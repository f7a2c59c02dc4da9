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
    CliResult cli(CliWords arguments) const {
        arguments.insert(arguments.begin(), "download");
        arguments.insert(arguments.end(), {"--mirror", server.url(), "--proxy", "none", "-o", scratch.path()});
        return runCli(arguments);
    }
};

/// Two records as the Challenge's site lists them.
void serveChallenge(LoopbackServer& server) {
    std::string sums;
    for (const std::string name : {"a1l.hea", "a1l.mat", "v2s.hea", "v2s.mat", "ALARMS"}) {
        server.files["/challenge2015/" + name] = "content of " + name;
        sums.append(hashOfText("content of " + name)).append("  ").append(name).append("\n");
    }
    server.files["/challenge2015/SHA256SUMS"] = sums;
    server.files["/challenge2015/RECORDS"] = "a1l\r\nv2s\r\n";
}

/// Keeps the notes, and cancels at the first one that asks for a wait.
class CancelAtAWait : public Progress {
public:
    QStringList notes;
    void note(const Message& text) override {
        notes << QString::fromStdString(text.english());
        if (!notes.last().contains("in 0 s")) cancel();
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
        VERIFY_CONTAINS(served.server.requests.last().toLower(), "range: bytes=");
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

    void aListThatMissesAFileIsRefusedAndFetchedAgain() {
        ServedItem served;
        served.item.files[0].sha256.clear();
        served.item.checksumList = {"SUMS", served.server.url() + "/SUMS", 100, false, ""};
        const std::string others = hashOfText("x") + "  other.pt\n";
        served.server.files["/SUMS"] = others;
        VERIFY_CONTAINS(served.run(), "no checksum for w.pt");
        QVERIFY(fs::is_empty(served.item.folder));
        // As release 0.1.0 left them.
        served.scratch.write("into/SUMS", others);
        served.scratch.write("into/w.pt", "unreadable");
        served.server.files["/SUMS"] = "# A remark of some words\n" + hashOfText(served.content) + "  ./w.pt\r\n";
        QCOMPARE(served.run(), "");
        QVERIFY(contentsOf(served.target) == served.content);
    }

    void asksABusyServerAgainAFewTimes() {
        ServedItem served;
        served.interrupt();
        served.server.refusals = QList<QByteArray>(9, "503 Busy\r\nRetry-After: 0");
        VERIFY_CONTAINS(served.run(), "503");
        QCOMPARE(served.server.refusals.size(), 4);
        served.server.refusals = {"429 Slow Down\r\nRetry-After: 0", "503 Busy"};
        QCOMPARE(served.run(), "");
        VERIFY_CONTAINS(served.server.requests.last(), "bytes=100000-");
        QVERIFY(contentsOf(served.target) == served.content);
    }

    void waitsAsLongAsTheServerAsks() {
        ServedItem served;
        for (const char* asked : {"90", "Sun, 06 Nov 1994 08:51:07 GMT\r\nDate: Sun, 06 Nov 1994 08:49:37 GMT"}) {
            served.server.refusals = {"429 Slow Down\r\nRetry-After: " + QByteArray(asked)};
            CancelAtAWait progress;
            QVERIFY_THROWS_EXCEPTION(Cancelled, download(served.item, served.options, progress));
            VERIFY_CONTAINS(progress.notes.join(' '), "again in 90 s");
        }
        served.server.refusals = {"503 Busy\r\nRetry-After: 86400"};
        VERIFY_CONTAINS(served.run(), "wait 86400 s");
        QCOMPARE(served.server.requests.size(), 3);
    }

    void refusesAnEncodedBody() {
        ServedItem served;
        served.item.files[0].sha256.clear();
        for (const char* header : {"Content-Encoding: gzip", "content-encoding: BR", "Transfer-Encoding: gzip"}) {
            served.server.extraHeader = header;
            VERIFY_CONTAINS(served.run(), "came encoded");
            QVERIFY(fs::is_empty(served.item.folder));
        }
        served.server.extraHeader = "Content-Encoding: identity";
        QCOMPARE(served.run(), "");
    }

    void theProxysPasswordIsUsedAndNotSaved() {
        const auto savedText = [] {
            QSettings().sync();
            return QString::fromStdString(contentsOf(QSettings().fileName().toStdString()));
        };
        ServedItem served;
        LoopbackServer proxy;
        proxy.files = served.server.files;
        const QByteArray challenge = "407 Who\r\nProxy-Authenticate: Basic realm=\"x\"";
        const std::string host = proxy.url().substr(7);
        QSettings().setValue("network/proxy", QString::fromStdString("http://ann:older@" + host));
        QCOMPARE(NetworkSettings::load().proxy, "http://ann:older@" + host);
        QVERIFY(!savedText().contains("older"));

        NetworkSettings{"http://ann:secret@" + host, ""}.save();
        QVERIFY(savedText().contains("ann@") && !savedText().contains("secret"));
        served.options.network = NetworkSettings::load();
        proxy.refusals = {challenge};
        QCOMPARE(served.run(), "");
        VERIFY_CONTAINS(proxy.requests.last(), QByteArray("ann:secret").toBase64());

        // Another process knows only what was saved.
        const CliWords command{"download", "challenge2015",      "--mirror", served.server.url(),
                               "-o",       served.scratch.path()};
        serveChallenge(proxy);
        proxy.refusals = QList<QByteArray>(9, challenge);
        VERIFY_CONTAINS(runCli(command).err, "P2EVQ_PROXY_PASSWORD");
        proxy.refusals = {challenge};
        qputenv("P2EVQ_PROXY_PASSWORD", "given");
        const CliResult result = runCli(command);
        qunsetenv("P2EVQ_PROXY_PASSWORD");
        NetworkSettings().save();
        QVERIFY2(result.exitCode == 0, qPrintable(result.err));
        VERIFY_CONTAINS(proxy.requests.last(), QByteArray("ann:given").toBase64());
    }

    void theChallengeComesByItsListOfRecords() {
        ServedItem served;
        serveChallenge(served.server);
        DownloadItem item = downloadNamed("challenge2015");
        QCOMPARE(item.megabytes(), 430U);
        item.folder = served.scratch / "challenge2015";
        for (const char* list : {"a1l\n../escape\n", "a1l\nunlisted\n"}) {
            served.server.files["/challenge2015/RECORDS"] = list;
            QCOMPARE(served.cli({"challenge2015"}).exitCode, 1);
            QVERIFY(fs::is_empty(item.folder) && !item.present());
        }
        serveChallenge(served.server);
        for (int time = 0; time < 2; ++time) {
            served.server.requests.clear();
            const CliResult result = served.cli({"challenge2015"});
            QVERIFY2(result.exitCode == 0 && !result.err.contains("not checked"), qPrintable(result.err));
            QCOMPARE(served.server.requests.size(), time == 0 ? 7 : 0);
        }
        QVERIFY(item.present());
        QCOMPARE(contentsOf(item.folder / "v2s.mat"), "content of v2s.mat");

        // A copy onto itself loses nothing, and one from elsewhere needs no network.
        const Scratch other;
        for (const fs::path& into : {served.scratch.path(), other.path()}) {
            QCOMPARE(runCli({"download", "challenge2015", "--from", item.folder, "-o", into}).exitCode, 0);
            QCOMPARE(contentsOf(into / "challenge2015/ALARMS"), "content of ALARMS");
        }
        fs::remove(item.folder / "a1l.mat");
        QVERIFY(!item.present());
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
