#include "tests/support/test.h"

#include <QCoreApplication>
#include <QProcess>
#include <fstream>
#include <iterator>

#include "core/base/error.h"

namespace p2evq::test {

namespace fs = std::filesystem;

fs::path sourcePath(const fs::path& relative) {
    const QString fallback = QCoreApplication::applicationDirPath() + "/../..";
    return fs::weakly_canonical(qEnvironmentVariable("P2EVQ_SOURCE_DIR", fallback).toStdString()) / relative;
}

fs::path realData(const fs::path& relative) {
    const QString folder = qEnvironmentVariable("P2EVQ_DATA_DIR");
    return ((folder.isEmpty() ? sourcePath("../shared/data") : fs::path(folder.toStdString())) / relative)
        .lexically_normal();
}

QString errorOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const Error& error) {
        return QString::fromUtf8(error.what());
    }
    return {};
}

std::string contentsOf(const fs::path& path) {
    std::ifstream in(path, std::ios::binary);
    return {std::istreambuf_iterator<char>(in), {}};
}

fs::path Scratch::write(const fs::path& name, const std::string& bytes) const {
    fs::path file = path() / name;
    fs::create_directories(file.parent_path());
    std::ofstream(file, std::ios::binary) << bytes;
    return file;
}

QString cliProgram() {
    return QCoreApplication::applicationDirPath() + "/p2evq";
}

CliResult runCli(const CliWords& arguments) {
    QStringList list;
    for (const std::string& argument : arguments) list << QString::fromStdString(argument);
    QProcess process;
    process.start(cliProgram(), list);
    const bool ended = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

}  // namespace p2evq::test
