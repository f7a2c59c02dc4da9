#include "core/base/files.h"

#include <fstream>

#include "core/base/base64.h"
#include "core/base/hdf5_file.h"
#include "core/base/platform.h"
#include "core/base/sha256.h"
#include "tests/support/platform.h"
#include "tests/support/test.h"

using namespace p2evq;
using namespace p2evq::test;

class FilesTest : public QObject {
    Q_OBJECT
private slots:
    void abandonedWriteLeavesTheOldFileAndNoLitter() {
        const Scratch scratch;
        const auto path = scratch.write("a.h5", "old");
        {
            Hdf5Writer writer(path);
            writer.write("x", std::vector<float>{1, 2});
        }
        QCOMPARE(contentsOf(path), "old");
        QCOMPARE(std::distance(std::filesystem::directory_iterator(scratch.path()), {}), 1);
        writeFile(path, "new");
        QCOMPARE(contentsOf(path), "new");
    }

    void errorsNameTheCause() {
        const Scratch scratch;
        VERIFY_CONTAINS(errorOf([&] { writeFile(scratch / "no/a.txt", ""); }), "does not exist");
        VERIFY_CONTAINS(errorOf([&] { writeFile(scratch.path(), ""); }), "is a folder");
        VERIFY_CONTAINS(errorOf([&] { readFile(scratch.write("big", "12345"), 4); }), "too large");
        VERIFY_CONTAINS(errorOf([&] { Hdf5Reader(scratch.write("text.h5", "hello")); }), "not an HDF5 file");
    }

    void hdf5ReadsBackWhatItWrote() {
        const Scratch scratch;
        const Matrix matrix = Matrix::Random(300, 70);
        Hdf5Writer writer(scratch / "a.h5");
        writer.writeMatrix("a/b/matrix", matrix);
        writer.writeMatrix("none", Matrix(0, 5));
        writer.writeStrings("names", {"Müller", ""});
        writer.setText("/", "kind", "test");
        writer.setInteger("a", "version", 3);
        writer.commit();

        const Hdf5Reader reader(scratch / "a.h5");
        QVERIFY(reader.readMatrix("a/b/matrix") == matrix);
        QCOMPARE(reader.readMatrix("none").cols(), 5);
        Matrix rows(2, 70);
        reader.readRows("a/b/matrix", 298, 2, rows.data());
        QVERIFY(rows == matrix.bottomRows(2));
        QVERIFY(!errorOf([&] { reader.readRows("a/b/matrix", 299, 2, rows.data()); }).isEmpty());
        QCOMPARE(reader.readStrings("names"), (std::vector<std::string>{"Müller", ""}));
        QCOMPARE(reader.text("/", "kind").value(), "test");
        QCOMPARE(reader.number("a", "version").value(), 3.0);
        QVERIFY(!reader.has("a/c/d") && !reader.number("/", "kind"));
    }

    void hdf5NoticesAFlippedByte() {
        const Scratch scratch;
        Hdf5Writer writer(scratch / "a.h5");
        writer.writeMatrix("matrix", Matrix::Random(300, 70));
        writer.commit();
        std::string bytes = contentsOf(scratch / "a.h5");
        bytes[bytes.size() / 2] ^= 1;
        VERIFY_CONTAINS(errorOf([&] { Hdf5Reader(scratch.write("b.h5", bytes)).readMatrix("matrix"); }), "damaged");
    }

    void anOpenFileCanBeReplacedAndIsStillRead() {
        const Scratch scratch;
        const auto save = [&](float value) {
            Hdf5Writer writer(scratch / "a.h5");
            writer.write("x", std::vector<float>(100'000, value));
            writer.commit();
        };
        save(1);
        {
            const Hdf5Reader first(scratch / "a.h5");
            save(2);
            const Hdf5Reader second(scratch / "a.h5");
            save(3);
            QCOMPARE(first.read<float>("x").back(), 1.0F);
            QCOMPARE(second.read<float>("x").back(), 2.0F);
            QCOMPARE(Hdf5Reader(scratch / "a.h5").read<float>("x").back(), 3.0F);
        }
        QCOMPARE(std::distance(std::filesystem::directory_iterator(scratch.path()), {}), 1);
    }

    void narrowPathsAreUtf8() {
        const Scratch scratch;
        writeFile(scratch / unicodeName, "text");
        QCOMPARE(QDir(scratch.path()).entryList(QDir::Files), QStringList{QString::fromUtf8(unicodeName)});
        QCOMPARE(std::filesystem::directory_iterator(scratch.path())->path().filename().string(), unicodeName);
        VERIFY_CONTAINS(errorOf([&] { readFile(scratch / unicodeName, 1); }), QString::fromUtf8(unicodeName));
    }

    void aServersShareStaysInThePath() {
        if (!onWindows) QSKIP("Only Windows has such paths.");
        namespace fs = std::filesystem;
        const fs::path path = R"(\\localhost\ward\old\..\a.csv)";
        QCOMPARE(fs::absolute(path).native(), path.native());
        QCOMPARE(genericText(fs::weakly_canonical(path)), "//localhost/ward/a.csv");
        QCOMPARE(genericText(path.lexically_normal().lexically_relative("//localhost/ward/cases")), "../a.csv");
    }

    void twoOutputsDifferInCaseOnlyWhereFilesDo() {
        const Scratch scratch;
        const QString error = errorOf([&] { requireSafeOutputs({scratch / "ü.csv", scratch / "Ü.csv"}, {}); });
        QCOMPARE(error.contains("named for two outputs"), onWindows);
    }

    void aSelfDeletingFileLeavesNothing() {
        const Scratch scratch;
        std::fstream file;
        openSelfDeleting(file, scratch.write("rows", ""));
        std::string bytes(3, ' ');
        file.write("a\n\x1a\rb", 5);
        file.seekg(1);
        QVERIFY(file.read(bytes.data(), 3).good());
        QCOMPARE(bytes, "\n\x1a\r");
        file.close();
        QVERIFY(std::filesystem::is_empty(scratch.path()));
    }

    void freeSpaceIsThatOfTheFoldersDisk() {
        const Scratch scratch;
        const auto folder = scratch.write(std::string(unicodeName) + "/a", "").parent_path();
        QCOMPARE(errorOf([&] { requireFreeSpace(folder, 1); }), "");
        VERIFY_CONTAINS(errorOf([&] { requireFreeSpace(folder, std::uintmax_t{1} << 60U); }), "MB are needed");
    }

    void base64AgreesWithQt() {
        std::string bytes;
        for (int i = 0; i < 300; ++i) {
            const std::string expected = QByteArray::fromStdString(bytes).toBase64().toStdString();
            QCOMPARE(toBase64(std::as_bytes(std::span(bytes))), expected);
            QVERIFY(fromBase64(expected) == bytes);
            bytes += static_cast<char>(i * 37);
        }
        for (const char* bad : {"Zg", "Z===", "Zg=a", "Zm9*"}) QVERIFY2(!fromBase64(bad), bad);
    }

    void sha256MatchesTheFips180Example() {
        const Scratch scratch;
        Progress progress;
        QCOMPARE(sha256OfFile(scratch.write("abc", "abc"), progress),
                 "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    }
};

P2EVQ_TEST(FilesTest)
#include "files_test.moc"
