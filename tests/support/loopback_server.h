#pragma once

#include <QTcpServer>
#include <QTcpSocket>
#include <QThread>
#include <QUrl>
#include <map>
#include <string>

namespace p2evq::test {

/// A small HTTP server on 127.0.0.1, on a thread of its own, that stands in for a mirror or a proxy. Set its fields
/// only while no request is under way.
class LoopbackServer {
public:
    std::map<std::string, std::string> files;      ///< By path, such as "/regle/x".
    std::map<std::string, std::string> redirects;  ///< From a path to an address.
    QByteArray contentType = "application/octet-stream";
    bool supportsRanges = true;
    qsizetype stopAfter = -1;    ///< Sends only this many bytes of the next body, then hangs up.
    bool stalls = false;         ///< Falls silent instead of hanging up.
    QList<QByteArray> refusals;  ///< Status lines, with any headers, that answer the next requests.
    QByteArray extraHeader;      ///< Sent with each file.
    QList<QByteArray> requests;

    LoopbackServer() : server_(new QTcpServer) {
        if (!server_->listen(QHostAddress::LocalHost)) qFatal("The loopback server cannot listen.");
        url_ = "http://127.0.0.1:" + std::to_string(server_->serverPort());
        QObject::connect(server_, &QTcpServer::newConnection, server_, [this] {
            while (QTcpSocket* socket = server_->nextPendingConnection()) {
                QObject::connect(socket, &QTcpSocket::readyRead, socket, [this, socket] {
                    if (socket->peek(1 << 16).endsWith("\r\n\r\n")) answer(*socket);
                });
            }
        });
        server_->moveToThread(&thread_);
        QObject::connect(&thread_, &QThread::finished, server_, &QObject::deleteLater);
        thread_.start();
    }
    ~LoopbackServer() {
        thread_.quit();
        thread_.wait();
    }

    const std::string& url() const { return url_; }

private:
    static QByteArray headerOf(const QByteArray& request, const QByteArray& name) {
        for (const QByteArray& line : request.split('\n')) {
            if (line.toLower().startsWith(name + ':')) return line.mid(name.size() + 1).trimmed();
        }
        return {};
    }

    void answer(QTcpSocket& socket) {
        const QByteArray request = socket.readAll();
        requests << request;
        const std::string path = QUrl(request.split(' ').at(1)).path().toStdString();
        QByteArray head = "404 Not Found";
        QByteArray body = "No such file";
        if (!refusals.isEmpty()) {
            head = refusals.takeFirst();
        } else if (redirects.contains(path)) {
            head = "302 Found\r\nLocation: " + QByteArray::fromStdString(redirects[path]);
        } else if (files.contains(path)) {
            body = QByteArray::fromStdString(files[path]);
            const QByteArray tag = '"' + QByteArray::number(qHash(body)) + '"';
            const QByteArray known = headerOf(request, "if-range");
            const qsizetype from = headerOf(request, "range").mid(6).split('-').at(0).toLongLong();
            head = "200 OK";
            if (from > 0 && supportsRanges && (known.isEmpty() || known == tag)) {
                const QString range = QString("bytes %1-%2/%3").arg(from).arg(body.size() - 1).arg(body.size());
                head = from < body.size() ? "206 Partial\r\nContent-Range: " + range.toLatin1() : "416 Bad Range";
                body = body.mid(from);
            }
            head += "\r\nETag: " + tag + "\r\nContent-Type: " + contentType;
            if (!extraHeader.isEmpty()) head += "\r\n" + extraHeader;
        }
        const qsizetype limit = std::exchange(stopAfter, -1);
        socket.write("HTTP/1.1 " + head + "\r\nConnection: close\r\nContent-Length: " +
                     QByteArray::number(body.size()) + "\r\n\r\n" + (limit < 0 ? body : body.left(limit)));
        if (limit < 0 || !stalls) socket.disconnectFromHost();
    }

    QThread thread_;
    QTcpServer* server_;
    std::string url_;
};

}  // namespace p2evq::test
