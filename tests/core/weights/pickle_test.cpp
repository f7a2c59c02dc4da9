#include "core/weights/numpy_array.h"
#include "tests/support/test.h"

using namespace p2evq;
using namespace p2evq::test;
using namespace std::string_literals;

class PickleTest : public QObject {
    Q_OBJECT

    Progress progress_;

    static std::filesystem::path fixture(int protocol) {
        return sourcePath("tests/data/encoders/array_protocol" + std::to_string(protocol) + ".pkl");
    }
    QString errorIn(const std::string& bytes) {
        return errorOf([&] { const Pickle pickle(bytes, "x.pkl", progress_); });
    }

private slots:
    void readsWhatPython3Wrote() {
        for (const int protocol : {0, 2, 4, 5}) {
            const Pickle pickle(fixture(protocol), progress_);
            const NumpyArray pulse = readNumpyArray(pickle, {"signal", "wrist", "BVP"});
            const NumpyArray columnMajor = readNumpyArray(pickle, {"signal", "wrist", "ACC"});
            QCOMPARE(pulse.shape, (std::vector<std::size_t>{120, 1}));
            QCOMPARE(columnMajor.shape, (std::vector<std::size_t>{40, 3}));
            for (int i = 0; i < 120; ++i) {
                VERIFY_NEAR(pulse.values[i], i * 0.37 - 20, 1e-12);
                VERIFY_NEAR(columnMajor.values[i], i * 0.37 - 20, 1e-5);
            }
            QCOMPARE(readNumpyArray(pickle, {"label"}).values, (std::vector<double>{-2, -1, 0, 1, 2}));
            QVERIFY(readNumpyArray(pickle, {"empty"}).values.empty());
            QCOMPARE(pickle.bytesOf(pickle.at({"subject"})), "S2 é€");
            const auto& numbers = pickle.at({"numbers"}).items;
            QCOMPARE(numbers.at(0)->integer, 1);
            QCOMPARE(numbers.at(1)->integer, -70000);
            QCOMPARE(numbers.at(2)->integer, -1099511627776);
            QCOMPARE(numbers.at(3)->real, 0.25);
            VERIFY_CONTAINS(errorOf([&] { readNumpyArray(pickle, {"signal", "chest"}); }), "no entry chest");
            VERIFY_CONTAINS(errorOf([&] { readNumpyArray(pickle, {"subject"}); }), "not a complete NumPy array");
        }
    }

    void readsPython2Strings() {
        const std::string head =
            "(dp0\nS'label'\np1\ncnumpy.core.multiarray\n_reconstruct\n(cnumpy\nndarray\n(I0\ntS'b'\ntR(I1\n(L400L\nt"
            "cnumpy\ndtype\n(S'i2'\nI0\nI1\ntR(I3\nS'<'\nNNNI-1\nI-1\nI0\ntbI00\n";
        std::string escaped;
        std::string raw;
        for (int i = 0; i < 100; ++i) {
            escaped += "\\n\\x00\\\\\\x00\\'\\x01A\\xff";
            raw += "\n\0\\\0'\1A\xff"s;
        }
        for (const std::string& payload : {"S'" + escaped + "'\n", "T\x20\x03\0\0"s + raw}) {
            const Pickle pickle(head + payload + "tbs.", "x.pkl", progress_);
            const std::vector<double> values = readNumpyArray(pickle, {"label"}).values;
            QCOMPARE(values.size(), 400U);
            QCOMPARE(std::vector(values.end() - 4, values.end()), (std::vector<double>{10, 92, 295, -191}));
        }
    }

    void recordsACallWithoutMakingIt() {
        const Scratch scratch;
        const std::string target = (scratch / "made").string();
        const Pickle pickle("cos\nmkdir\n(S'" + target + "'\ntR.", "x.pkl", progress_);
        QCOMPARE(pickle.root().text, "os.mkdir");
        QVERIFY(!std::filesystem::exists(target));
    }

    void refusesEveryTruncation() {
        for (const int protocol : {0, 2}) {
            const std::string bytes = contentsOf(fixture(protocol));
            for (std::size_t size = 0; size < bytes.size(); size += 7) {
                VERIFY_CONTAINS(errorIn(bytes.substr(0, size)), "truncated");
            }
        }
    }

    void limitsDepthAndSize() {
        VERIFY_CONTAINS(errorIn("N" + std::string(200, '\x85') + "."), "deeper");
        VERIFY_CONTAINS(errorIn(std::string(200, '(')), "deeper");
        VERIFY_CONTAINS(errorIn("N" + std::string(Pickle::maxOperations, '2') + "."), "more objects");
        VERIFY_CONTAINS(errorIn("\x8e\xff\xff\xff\xff\xff\xff\xff\x7f."), "truncated");
        QCOMPARE(errorIn("]2a."), "");
    }
};

P2EVQ_TEST(PickleTest)
#include "pickle_test.moc"
