#include "core/base/files.h"

#include "core/base/hdf5_file.h"
#include "core/base/sha256.h"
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

    void sha256MatchesTheFips180Example() {
        const Scratch scratch;
        Progress progress;
        QCOMPARE(sha256OfFile(scratch.write("abc", "abc"), progress),
                 "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    }
};

P2EVQ_TEST(FilesTest)
#include "files_test.moc"
