#include "core/weights/weights_search.h"

#include "core/weights/official_weights.h"
#include "tests/support/test.h"

using namespace p2evq;
using namespace p2evq::test;

class WeightsSearchTest : public QObject {
    Q_OBJECT

    Progress progress_;

    WeightsReference locate(const std::string& name, const std::filesystem::path& weights, const std::string& sha256,
                            const std::vector<std::filesystem::path>& searchPaths = {}) {
        return locateWeights({name, weights, sha256}, searchPaths, progress_);
    }

private slots:
    void findsEachDownloadAndNoOther() {
        for (const OfficialWeights& official : officialWeights()) {
            const Scratch scratch;
            const Paths places{scratch.path(), scratch / official.encoder};
            for (const WeightsFile& file : official.files) {
                QVERIFY(!weightsPresent(official.encoder, places));
                scratch.write(official.encoder + "/" + file.name, "abc");
            }
            for (const OfficialWeights& other : officialWeights()) {
                QCOMPARE(weightsPresent(other.encoder, places), &other == &official);
            }
            const WeightsReference found = locate(official.encoder, {}, "", {scratch.path()});
            QCOMPARE(found.path, scratch / official.encoder / official.files.front().name);
            QCOMPARE(found.sha256, "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
        }
        QVERIFY(weightsPresent("builtin", {}));
    }

    void findsMovedAndRenamedWeightsByTheirHash() {
        const Scratch scratch;
        const WeightsReference recorded = locate("papagei-s", scratch.write("old.pt", "right"), "");
        scratch.write("old.pt", "wrong");
        scratch.write("new/papagei_s.pt", "wrong too");
        const auto moved = scratch.write("new/renamed.pt", "right");
        QCOMPARE(locate("papagei-s", recorded.path, recorded.sha256, {scratch / "new"}).path, moved);
        QCOMPARE(locate("papagei-s", scratch / "gone.pt", recorded.sha256, {moved}).path, moved);
        VERIFY_CONTAINS(errorOf([&] { locate("papagei-s", recorded.path, recorded.sha256); }), "different");
    }

    void asksForMissingWeights() {
        const Scratch scratch;
        scratch.write("papagei_s.pt", "downloaded");
        QVERIFY_THROWS_EXCEPTION(MissingWeights, locate("ecgfounder", {}, "", {scratch.path()}));
        VERIFY_CONTAINS(errorOf([&] { locate("papagei-s", scratch / "typo.pt", "", {scratch.path()}); }),
                        "typo.pt. Give the path of papagei_s.pt");
    }

    void anUnrelatedCheckpointIsNotTakenForChangedWeights() {
        const Scratch scratch;
        const auto other = scratch.write("other.pt", "something else");
        const auto errorSearching = [&](const std::filesystem::path& place) {
            return errorOf([&] { locate("papagei-s", scratch / "gone.pt", std::string(64, 'a'), {place}); });
        };
        VERIFY_CONTAINS(errorSearching(scratch.path()), "were not found");
        VERIFY_CONTAINS(errorSearching(other), "other.pt is different");
    }

    void tellsChronosFromMomentInAnyFolder() {
        const Scratch scratch;
        for (const std::string name : {"chronos", "moment"}) {
            const auto folder = scratch / std::to_string(name.size());
            std::filesystem::copy(sourcePath("tests/data/encoders/" + name), folder);
            QCOMPARE(weightsPresent("chronos", {folder}), name == "chronos");
            QCOMPARE(weightsPresent("moment", {folder}), name == "moment");
        }
    }

    void anyPartOfAModelFolderStandsForIt() {
        const Scratch scratch;
        const auto data = scratch.write("plencs/variables/variables.data-00000-of-00001", "x");
        QCOMPARE(locate("regle", scratch / "plencs", "").path, data);
        QCOMPARE(locate("regle", scratch.write("plencs/variables/variables.index", "y"), "").path, data);
        const auto tensors = scratch.write("t5/model.safetensors", "x");
        QCOMPARE(locate("chronos", scratch.write("t5/config.json", "{}"), "").path, tensors);
    }
};

P2EVQ_TEST(WeightsSearchTest)
#include "weights_search_test.moc"
