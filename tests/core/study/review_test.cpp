#include "core/study/review.h"

#include "tests/support/platform.h"
#include "tests/support/test.h"

using namespace p2evq;
using namespace p2evq::test;

class ReviewTest : public QObject {
    Q_OBJECT

    static void flag(ReviewMark& mark) { mark.status = ReviewStatus::Flagged; }
    static std::string frozen() { return contentsOf(sourcePath("tests/data/stored/v2/study.p2review")); }

private slots:
    void theFrozenFileOpensWholeAndIsWrittenAlike() {
        const Scratch scratch;
        const ReviewFile file(scratch.write("study/study.p2review", frozen()).parent_path(), scratch / "spare");
        const Review expected{{{"a.csv", 0}, {ReviewStatus::Seen}},
                              {{"ward 2/nächte.edf", 0}, {ReviewStatus::None, "Probe off"}},
                              {{"ward 2/nächte.edf", 3}, {ReviewStatus::Flagged, "See \"02:41\", 不规则"}}};
        QVERIFY(file.read() == expected);
        file.update({"b.csv"}, flag);
        QVERIFY(file.update({"b.csv"}, [](ReviewMark& mark) { mark = {}; }) == expected);
        QCOMPARE(contentsOf(file.path()), frozen());
    }

    void twoWindowsKeepEachOthersMarks() {
        const Scratch scratch;
        const ReviewFile first(scratch.path(), scratch / "spare");
        const ReviewFile second(scratch.path(), scratch / "spare");
        QVERIFY(first.isInStudy() && first.read().empty());
        first.update({"a"}, flag);
        second.update({"a"}, [](ReviewMark& mark) { mark.note = "two\nlines"; });
        const Review review = first.update({"b"}, flag);
        QCOMPARE(review.size(), 2U);
        QVERIFY(review.at({"a"}) == ReviewMark({ReviewStatus::Flagged, "two\nlines"}));
    }

    void aFileThatIsRefusedIsNeverOverwritten() {
        const auto changed = [](const char* from, const char* to) {
            return QString::fromStdString(frozen()).replace(from, to).toStdString();
        };
        const std::vector<std::pair<std::string, const char*>> cases{
            {frozen().substr(0, 100), "is damaged"},
            {"", "is damaged"},
            {changed("version\": 1", "version\": 2"), "newer version"},
            {changed("p2evq-review", "p2evq-audit"), "format or version"},
            {changed("seen", "sen"), "\"sen\""},
            {changed("note", "notes"), "\"notes\""},
            {changed("\": 3", "\": -3"), "whole number"},
            {changed("\": 3", "\": 0"), "twice"}};
        for (const auto& [bytes, cause] : cases) {
            const Scratch scratch;
            const ReviewFile file(scratch.write(reviewFileName, bytes).parent_path(), scratch / "spare");
            VERIFY_CONTAINS(errorOf([&] { file.update({"a"}, flag); }), cause);
            QCOMPARE(contentsOf(file.path()), bytes);
            QCOMPARE(contentsOf(file.setAside()), bytes);
            QCOMPARE(file.update({"a"}, flag).size(), 1U);
        }
    }

    void aReadOnlyStudyIsContinuedElsewhere() {
        if (onWindows) QSKIP("Needs a read-only folder.");
        namespace fs = std::filesystem;
        const Scratch scratch;
        const fs::path folder = scratch.write("study/study.p2review", frozen()).parent_path();
        fs::permissions(folder, fs::perms::owner_read | fs::perms::owner_exec);
        const ReviewFile file(folder, scratch / "spare");
        const std::size_t marks = file.update({"b.csv"}, flag).size();
        fs::permissions(folder, fs::perms::owner_all);
        QVERIFY(!file.isInStudy());
        QCOMPARE(marks, 4U);
        QCOMPARE(contentsOf(folder / reviewFileName), frozen());
        QCOMPARE(ReviewFile(folder / ".", scratch / "spare").read().size(), 4U);
    }
};

P2EVQ_TEST(ReviewTest)
#include "review_test.moc"
