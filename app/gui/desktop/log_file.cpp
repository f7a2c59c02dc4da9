#include "app/gui/desktop/log_file.h"

#include <QDateTime>
#include <QDir>
#include <QGuiApplication>
#include <mutex>
#include <typeinfo>

#include "app/common/folders.h"
#include "app/gui/features.h"
#include "core/base/parallel.h"
#include "core/base/version.h"
#include "widgets/common/text.h"

namespace p2evq {
namespace {

/// A log that cannot be written is no reason to trouble the user.
void appendToLog(const QString& line) {
    constexpr qint64 maxLogBytes = 1 << 20;
    static std::recursive_mutex mutex;
    const std::scoped_lock lock(mutex);
    QFile file(logFilePath());
    QDir().mkpath(QFileInfo(file).path());
    if (file.size() > maxLogBytes) {
        QFile::remove(file.fileName() + ".old");
        QFile::rename(file.fileName(), file.fileName() + ".old");
    }
    if (!file.open(QIODevice::Append | QIODevice::Text)) return;
    file.write((QDateTime::currentDateTimeUtc().toString(Qt::ISODate) + ' ' + line + '\n').toUtf8());
}

QString anonymousFailureText(const std::exception_ptr& failure) {
    try {
        std::rethrow_exception(failure);
    } catch (const Error& error) {
        QStringList patterns;
        error.message().translated([&patterns](const char* pattern) {
            patterns << pattern;
            return pattern;
        });
        return patterns.join(" | ");
    } catch (const std::exception& error) {
        return typeid(error).name();
    } catch (...) {
        return "unknown";
    }
}

}  // namespace

void keepLog(MainWindow& window) {
    appendToLog(QString("started %1, Qt %2, %3, %4, threads %5")
                    .arg(productVersion(), qVersion(), QSysInfo::prettyProductName(), QGuiApplication::platformName())
                    .arg(threadCount()));
    QObject::connect(&window.workspace().jobs(), &JobQueue::changed, &window, [](const JobStatus& job) {
        if (!job.ended() || (job.lane == Lane::Interactive && job.state != JobState::Failed)) return;
        const char* outcome = job.state == JobState::Done     ? "done"
                              : job.state == JobState::Failed ? "failed"
                                                              : "cancelled";
        appendToLog(QString("job %1 %2 after %3 s").arg(job.id).arg(outcome).arg(job.elapsedSeconds));
    });
    QObject::connect(&window.workspace(), &Workspace::failed, &window,
                     [](const std::exception_ptr& failure) { appendToLog("error: " + anonymousFailureText(failure)); });
}

std::filesystem::path logFilePath() {
    return dataFolder() / "explorer.log";
}

void logQtWarnings() {
    static const QtMessageHandler toStandardError =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& text) {
            if (type != QtDebugMsg && type != QtInfoMsg) {
                appendToLog(QString("Qt %1 in %2").arg(type == QtWarningMsg ? "warning" : "error", context.category));
            }
            toStandardError(type, context, text);
        });
}

}  // namespace p2evq
