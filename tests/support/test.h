#pragma once

#include <QTemporaryDir>
#include <QTest>
#include <cmath>
#include <filesystem>
#include <functional>
#include <memory>
#include <string>
#include <vector>

namespace p2evq::test {

/// Makes a Qt Test class runnable as `test_<folder> [<file stem> [Qt Test arguments]]`. Use it through P2EVQ_TEST.
bool registerTest(const char* file, std::unique_ptr<QObject> (*create)()) noexcept;

/// A path in the checkout, such as "tests/data/x.csv".
std::filesystem::path sourcePath(const std::filesystem::path& relative);

/// A path in the optional folder of real recordings: $P2EVQ_DATA_DIR, or else ../shared/data beside the checkout.
std::filesystem::path realData(const std::filesystem::path& relative);

/// The English text of the Error that `action` throws, or an empty string if it throws none.
QString errorOf(const std::function<void()>& action);

std::string contentsOf(const std::filesystem::path& path);

/// A folder that is deleted with the object.
class Scratch {
public:
    std::filesystem::path path() const { return dir_.path().toStdString(); }
    std::filesystem::path operator/(const std::filesystem::path& name) const { return path() / name; }
    /// Creates the file and its parent folders.
    std::filesystem::path write(const std::filesystem::path& name, const std::string& bytes) const;

private:
    QTemporaryDir dir_;
};

struct CliResult {
    int exitCode = -1;
    QString out;
    QString err;
};

/// One word of a command line. On Windows a path does not turn into a std::string by itself.
struct CliWord : std::string {
    CliWord(const char* text) : std::string(text) {}
    CliWord(std::string text) : std::string(std::move(text)) {}
    CliWord(const std::filesystem::path& path) : std::string(path.string()) {}
};
using CliWords = std::vector<CliWord>;

QString cliProgram();
/// Runs the built `p2evq` to its end.
CliResult runCli(const CliWords& arguments);

}  // namespace p2evq::test

#define P2EVQ_TEST(Class)                                  \
    [[maybe_unused]] static const bool registered##Class = \
        ::p2evq::test::registerTest(__FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); });

#define REQUIRE_REAL_DATA(relative) \
    if (!std::filesystem::exists(::p2evq::test::realData(relative))) QSKIP("The real recordings are not here.")

#define VERIFY_NEAR(actual, expected, tolerance)                                                          \
    do {                                                                                                  \
        const double nearActual = (actual);                                                               \
        const double nearExpected = (expected);                                                           \
        QVERIFY2(std::abs(nearActual - nearExpected) <= (tolerance),                                      \
                 qPrintable(QString("%1 is %2, not %3").arg(#actual).arg(nearActual).arg(nearExpected))); \
    } while (false)

#define VERIFY_AT_LEAST(actual, bound)                                                                     \
    do {                                                                                                   \
        const double leastActual = (actual);                                                               \
        const double leastBound = (bound);                                                                 \
        QVERIFY2(leastActual >= leastBound,                                                                \
                 qPrintable(QString("%1 is %2, below %3").arg(#actual).arg(leastActual).arg(leastBound))); \
    } while (false)

#define VERIFY_CONTAINS(text, part)                                                                    \
    do {                                                                                               \
        const QString containsText = (text); /* NOLINT(performance-unnecessary-copy-initialization) */ \
        QVERIFY2(containsText.contains(part), qPrintable("The text is: " + containsText));             \
    } while (false)
