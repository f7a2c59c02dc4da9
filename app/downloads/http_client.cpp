#include "app/downloads/http_client.h"

#include <QDateTime>
#include <QDeadlineTimer>
#include <QEventLoop>
#include <QFile>
#include <QNetworkAccessManager>
#include <QNetworkProxy>
#include <QNetworkReply>
#include <QThread>
#include <QTimer>
#include <optional>

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/version.h"

namespace p2evq {
namespace {

constexpr int silenceLimitMs = 60'000;
constexpr int httpOk = 200;
constexpr int httpPartialContent = 206;
constexpr int httpRangeNotSatisfiable = 416;
constexpr int httpProxyWantsPassword = 407;
constexpr int httpTooManyRequests = 429;
constexpr int httpUnavailable = 503;
constexpr int mostRetries = 4;
constexpr qint64 longestWaitSeconds = 300;

/// The server may deliver later.
class ServerBusy : public Error {
public:
    ServerBusy(Message message, std::optional<qint64> seconds) : Error(std::move(message)), waitSeconds(seconds) {}
    std::optional<qint64> waitSeconds;  ///< As the server asks.
};

/// Retry-After is a number of seconds or a date.
std::optional<qint64> secondsToWait(const QNetworkReply& reply) {
    const auto dateOf = [](QByteArray text) {
        return QDateTime::fromString(QString::fromLatin1(text.replace("GMT", "+0000")), Qt::RFC2822Date);
    };
    const QByteArray asked = reply.rawHeader("Retry-After").trimmed();
    bool isNumber = false;
    if (const qint64 seconds = asked.toLongLong(&isNumber); isNumber) return std::max<qint64>(seconds, 0);
    const QDateTime until = dateOf(asked);
    if (!until.isValid()) return std::nullopt;
    const QDateTime serverNow = dateOf(reply.rawHeader("Date"));  // Our clock may differ from the server's.
    return std::max<qint64>(
        (serverNow.isValid() ? serverNow : QDateTime::currentDateTimeUtc().addSecs(-1)).secsTo(until), 0);
}

QNetworkProxy proxyFrom(const std::string& setting) {
    if (setting == "none") return {QNetworkProxy::NoProxy};
    const QUrl url(QString::fromStdString(setting));
    const bool socks = url.scheme() == "socks5";
    const QString password = url.password().isEmpty() ? qEnvironmentVariable("P2EVQ_PROXY_PASSWORD") : url.password();
    return {socks ? QNetworkProxy::Socks5Proxy : QNetworkProxy::HttpProxy, url.host(),
            static_cast<quint16>(url.port(socks ? 1080 : 8080)), url.userName(), password};
}

/// One request, and the file that it adds to.
class Transfer {
public:
    Transfer(const std::string& url, const std::filesystem::path& partial)
        : url_(QString::fromStdString(url)),
          shownUrl_(url_.toDisplayString().toStdString()),
          partial_(partial),
          versionPath_(std::filesystem::path(partial) += ".version"),
          file_(partial) {
        if (!file_.open(QIODevice::Append | QIODevice::Unbuffered)) failToWrite();
    }
    ~Transfer() {
        if (file_.size() == 0) file_.remove();
    }

    /// False if the server will not go on from the end of the file, which is then empty for another try.
    bool run(QNetworkAccessManager& network, std::uint64_t maxBytes, const std::function<void(std::uint64_t)>& tick) {
        const std::unique_ptr<QNetworkReply> reply(network.get(request()));
        reply->setReadBufferSize(8 << 20);
        QEventLoop loop;
        QTimer heartbeat;
        QObject::connect(&heartbeat, &QTimer::timeout, &loop, &QEventLoop::quit);
        QObject::connect(reply.get(), &QNetworkReply::readyRead, &loop, &QEventLoop::quit);
        QObject::connect(reply.get(), &QNetworkReply::finished, &loop, &QEventLoop::quit);
        heartbeat.start(100);

        bool begun = false;
        while (!reply->isFinished()) {
            loop.exec();
            const int status = reply->attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
            if (!begun && file_.size() > 0 && !continuesOrRestarts(*reply, status)) {
                file_.resize(0);
                return false;
            }
            if (status == httpOk || status == httpPartialContent) {
                if (!std::exchange(begun, true)) begin(*reply, status);
                append(reply->readAll(), maxBytes);
            } else if (status == httpProxyWantsPassword ||
                       reply->error() == QNetworkReply::ProxyAuthenticationRequiredError) {
                throw Error(
                    msg("The proxy wants a user name and a password. Give them in its address, as in "
                        "http://user:password@host:8080, or the password in P2EVQ_PROXY_PASSWORD. A password is "
                        "never saved."));
            } else if (status >= 400 || (reply->isFinished() && reply->error() == QNetworkReply::NoError)) {
                const Message refusal =
                    msg("%1 was not delivered: the server answered with HTTP status %2. Try again "
                        "later, or fetch the file in a browser and use that copy.",
                        shownUrl_, status);
                if (status == httpTooManyRequests || status == httpUnavailable) {
                    throw ServerBusy(refusal, secondsToWait(*reply));
                }
                throw Error(refusal);
            }
            tick(file_.size());
        }
        if (reply->error() == QNetworkReply::OperationCanceledError) failToReceive(msg("no answer"));
        if (reply->error() != QNetworkReply::NoError) failToReceive(Message(reply->errorString().toStdString()));
        // Qt reports no error when a server that announced "Connection: close" hangs up early.
        if (file_.size() < announcedSize_) failToReceive(msg("the connection was closed"));
        std::error_code ignored;
        std::filesystem::remove(versionPath_, ignored);
        return true;
    }

private:
    QNetworkRequest request() const {
        QNetworkRequest request(url_);
        request.setHeader(QNetworkRequest::UserAgentHeader, QString("p2evq/") + productVersion());
        request.setRawHeader("Accept-Encoding", "identity");  // Ranges must count the file's own bytes.
        request.setAttribute(QNetworkRequest::RedirectPolicyAttribute, QNetworkRequest::NoLessSafeRedirectPolicy);
        request.setMaximumRedirectsAllowed(10);
        request.setTransferTimeout(silenceLimitMs);
        if (file_.size() > 0) {
            request.setRawHeader("Range", "bytes=" + QByteArray::number(file_.size()) + '-');
            QFile version(versionPath_);
            if (version.size() > 0 && version.open(QIODevice::ReadOnly)) {
                request.setRawHeader("If-Range", version.read(256));
            }
        }
        return request;
    }

    bool continuesOrRestarts(const QNetworkReply& reply, int status) const {
        if (status != httpPartialContent) return status != httpRangeNotSatisfiable;
        return reply.rawHeader("Content-Range").startsWith("bytes " + QByteArray::number(file_.size()) + '-');
    }

    void begin(const QNetworkReply& reply, int status) {
        if (reply.rawHeader("Content-Type").startsWith("text/html")) {
            throw Error(
                msg("%1 gave a web page instead of the file. The network may want you to sign in first.", shownUrl_));
        }
        for (const char* header : {"Content-Encoding", "Transfer-Encoding"}) {
            const QByteArray encoding = reply.rawHeader(header).trimmed().toLower();
            if (encoding.isEmpty() || encoding == "identity" || encoding == "chunked") continue;
            throw Error(
                msg("%1 came encoded as %2, although the plain file was asked for. Use another mirror or proxy, "
                    "or fetch the file in a browser and use that copy.",
                    shownUrl_, encoding.left(40).toPercentEncoding(", ").toStdString()));
        }
        if (status == httpOk) file_.resize(0);
        announcedSize_ = file_.size() + reply.header(QNetworkRequest::ContentLengthHeader).toLongLong();
        if (status == httpPartialContent) return;
        // If-Range takes a strong entity tag or a date.
        const QByteArray tag = reply.rawHeader("ETag");
        writeFile(versionPath_, (tag.startsWith('"') ? tag : reply.rawHeader("Last-Modified")).toStdString());
    }

    void append(const QByteArray& bytes, std::uint64_t maxBytes) {
        if (static_cast<std::uint64_t>(file_.size() + bytes.size()) > maxBytes) {
            file_.resize(0);
            throw Error(msg("%1 is far larger than the published file, so the download was stopped.", shownUrl_));
        }
        if (file_.write(bytes) != bytes.size()) failToWrite();
    }

    [[noreturn]] void failToWrite() const {
        throw Error(msg("%1 cannot be saved: %2.", partial_, file_.errorString().toStdString()));
    }

    [[noreturn]] void failToReceive(const Message& cause) const {
        throw Error(
            msg("The download of %1 stopped: %2. Check the connection and the proxy, and try again; it goes on "
                "from where it was.",
                shownUrl_, cause));
    }

    QUrl url_;
    std::string shownUrl_;  ///< Without a password.
    std::filesystem::path partial_;
    std::filesystem::path versionPath_;
    QFile file_;
    qint64 announcedSize_ = 0;
};

}  // namespace

HttpClient::HttpClient(const NetworkSettings& settings, Progress& progress)
    : network_(std::make_unique<QNetworkAccessManager>()), progress_(progress) {
    settings.validate();
    if (!settings.proxy.empty()) network_->setProxy(proxyFrom(settings.proxy));
}

HttpClient::~HttpClient() = default;

void HttpClient::fetch(const std::string& url, const std::filesystem::path& partial, std::uint64_t maxBytes,
                       const std::function<void(std::uint64_t)>& tick) {
    Transfer transfer(url, partial);
    for (int retries = 0;; ++retries) {
        try {
            if (!transfer.run(*network_, maxBytes, tick)) transfer.run(*network_, maxBytes, tick);
            return;
        } catch (const ServerBusy& busy) {
            const qint64 seconds = busy.waitSeconds.value_or(qint64{1} << retries);
            if (seconds > longestWaitSeconds)
                throw Error(msg("%1 The server asks to wait %2 s.", busy.message(), seconds));
            if (retries == mostRetries) throw;
            progress_.note(msg("The server is busy. Trying again in %1 s.", seconds));
            for (const QDeadlineTimer wait(1000 * seconds, Qt::PreciseTimer); !wait.hasExpired(); QThread::msleep(20)) {
                progress_.checkCancelled();
            }
        }
    }
}

}  // namespace p2evq
