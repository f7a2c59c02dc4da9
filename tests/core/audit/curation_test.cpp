#include "core/audit/curation.h"

#include "tests/support/planted_model.h"
#include "tests/support/recorded_progress.h"
#include "tests/support/test.h"

using namespace p2evq;
using namespace p2evq::test;

namespace {

bool holdsRow(const std::string& file, const Matrix& rows, Index row) {
    const auto bytes = std::as_bytes(rowOf(rows, row));
    return file.find(std::string_view(reinterpret_cast<const char*>(bytes.data()), bytes.size())) != std::string::npos;
}

}  // namespace

class CurationTest : public QObject {
    Q_OBJECT
    const Scratch scratch_;
    ModelPtr model_;
    std::vector<PatchId> ids_;
    RecordedProgress progress_;

    /// Every patch is in the file's bytes, and under its token and origin, exactly if `removed` does not say so.
    void verifyCopy(const std::filesystem::path& path,
                    const std::function<bool(PatchId, const PatchOrigin&)>& removed) {
        const EcgMemory& memory = model_->memory();
        const Matrix ecg = memory.ecg(ids_);
        const Matrix ppg = memory.ppg(ids_);
        const auto origins = memory.origins(ids_);
        const std::string bytes = contentsOf(path);
        const ModelPtr copy = openModel(path);
        std::vector<PatchId> next{0};
        for (const PatchId id : ids_) {
            const bool kept = !removed(id, origins[id]);
            QCOMPARE(holdsRow(bytes, ecg, id), kept);
            QCOMPARE(holdsRow(bytes, ppg, id), kept);
            if (!kept) continue;
            const PatchOrigin origin = copy->memory().origins(next).front();
            QVERIFY(copy->memory().ecg(next) == ecg.row(id));
            QCOMPARE(copy->memory().tokenOf(next[0]++), memory.tokenOf(id));
            QCOMPARE(copy->info().subjects.at(origin.subject), model_->info().subjects[origins[id].subject]);
            QCOMPARE(copy->info().records.at(origin.record).path, model_->info().records[origins[id].record].path);
        }
        QCOMPARE(copy->memory().patchCount(), next[0]);
        QVERIFY(copy->codebook().codes == model_->codebook().codes);
    }

private slots:
    void initTestCase() {
        model_ = plantedModel(scratch_ / "m.h5");
        ids_ = PatchRange{0, model_->memory().patchCount()}.ids();
    }

    void excludedPatchesAreGoneAndOtherMarksFollow() {
        const PatchRange entry = model_->memory().entry(1);
        Audit audit;
        audit.codes = {{1, {Verdict::Exclude, "noisy"}}, {2, {Verdict::Good}}};
        audit.patches = {{0, {Verdict::Exclude}}, {entry.end, {Verdict::Doubtful, "wide"}}};
        const CurationResult result = curateModel(*model_, audit, {scratch_ / "curated.h5"}, progress_);
        QCOMPARE(result.patchesRemoved, entry.size() + 1);
        QCOMPARE(result.emptiedCodes, 1);
        verifyCopy(scratch_ / "curated.h5",
                   [&](PatchId id, const PatchOrigin&) { return id == 0 || model_->memory().tokenOf(id) == 1; });

        Audit expected;
        expected.codes = {{1, {Verdict::None, "noisy"}}, {2, {Verdict::Good}}};
        expected.patches = {{entry.begin - 1, {Verdict::Doubtful, "wide"}}};
        QCOMPARE(readAudit(*openModel(scratch_ / "curated.h5")), expected);
    }

    void aRemovedSubjectLeavesNoTrace() {
        VERIFY_CONTAINS(QString::fromLatin1(QByteArray::fromStdString(contentsOf(model_->path()))), "person1");
        curateModel(*model_, {}, {scratch_ / "without.h5", {"person1", "person-held-out"}}, progress_);
        verifyCopy(scratch_ / "without.h5", [](PatchId, const PatchOrigin& origin) { return origin.subject == 1; });
        const std::string bytes = contentsOf(scratch_ / "without.h5");
        QCOMPARE(bytes.find("person1"), std::string::npos);  // The record's name and path hold the id too.
        QCOMPARE(bytes.find("person-held-out"), std::string::npos);
    }

    void aSharedCopyNamesNobodyAndRetrievesTheSame() {
        Audit audit;
        audit.codes[0].note = "person0 is paced";
        curateModel(*model_, audit, {scratch_ / "shared.h5", {}, true}, progress_);
        for (const char* secret : {"person", "/ward", "/private"}) {
            QVERIFY2(contentsOf(model_->path()).find(secret) != std::string::npos, secret);
            QVERIFY2(contentsOf(scratch_ / "shared.h5").find(secret) == std::string::npos, secret);
        }
        QVERIFY(!exists(auditPath(scratch_ / "shared.h5")));
        const ModelPtr shared = openModel(scratch_ / "shared.h5");
        QVERIFY(shared->retrieve(3, shared->defaultRetrieval()).ecg ==
                model_->retrieve(3, model_->defaultRetrieval()).ecg);
    }

    void anAuditBesideTheOutputIsNotOverwritten() {
        const auto old = scratch_.write("taken.h5.audit.json", "precious");
        Audit audit;
        audit.codes[0].verdict = Verdict::Good;
        curateModel(*model_, audit, {scratch_ / "taken.h5"}, progress_);
        QCOMPARE(contentsOf(old), "precious");
        VERIFY_CONTAINS(progress_.warnings, "not copied");

        updateAudit(*plantedModel(scratch_ / "replaced.h5", {.seed = 2}),
                    [](Audit& other) { other.codes[1].note = "precious"; });
        curateModel(*model_, audit, {scratch_ / "replaced.h5"}, progress_);
        QCOMPARE(readAudit(*openModel(scratch_ / "replaced.h5")), audit);
        QVERIFY(contentsOf(scratch_ / "replaced.h5.audit.old1.json").find("precious") != std::string::npos);
    }

    void mistakesAndCancellingWriteNothing() {
        const auto refusal = [&](const CurationOptions& options) {
            return errorOf([&] { curateModel(*model_, {}, options, progress_); });
        };
        VERIFY_CONTAINS(refusal({scratch_ / "x.h5", {"nobody"}}), "no subject \"nobody\"");
        VERIFY_CONTAINS(refusal({scratch_ / "x.h5", model_->info().subjects}), "No patch");
        VERIFY_CONTAINS(refusal({scratch_ / "." / "m.h5"}), "Choose another name");
        Progress cancelled;
        cancelled.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, curateModel(*model_, {}, {scratch_ / "x.h5"}, cancelled));
        QVERIFY(!exists(scratch_ / "x.h5"));
    }
};

P2EVQ_TEST(CurationTest)
#include "curation_test.moc"
