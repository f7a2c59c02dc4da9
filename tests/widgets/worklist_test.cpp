#include <QAbstractItemModelTester>

#include "core/base/random.h"
#include "tests/support/dialogs.h"
#include "tests/support/test.h"
#include "widgets/study/code_users.h"
#include "widgets/study/worklist_view.h"

using namespace p2evq;
using namespace p2evq::test;

namespace {

RecordingSummary studied(const std::string& name, float irregular, std::vector<CodeUse> codes = {}) {
    RecordingSummary summary;
    summary.file = "/study/" + name;
    summary.analysed = true;
    summary.usableBeats = 50;
    summary.evidence = {irregular, 0.9F, unknownShare, unknownShare};
    summary.codes = std::move(codes);
    return summary;
}

/// A PPG can tell the first finding and not the second, and the others are unknown.
struct StudiedWorklist : WorklistModel {
    StudiedWorklist() {
        setModelFindings(MemoryFindings{true, {{{9, 0.2F, 0.9F}, {9, 0.05F, 0.6F}}}});
        setStudy("/study", {"/study/p10", "/study/p2", "/study/p3", "/study/x/p1"});
    }
    QString names() const {
        QStringList all;
        for (int row = 0; row < rowCount(); ++row) all << at(row).name;
        return all.join(' ');
    }

    QAbstractItemModelTester tester{this};
};

}  // namespace

class WorklistTest : public QObject {
    Q_OBJECT

private slots:
    void blanksSortLastAndTheChoiceFollowsItsRow() {
        StudiedWorklist model;
        WorklistView view(model);
        QCOMPARE(model.names(), "p2 p3 p10 x/p1");
        model.addSummaries({studied("p2", unknownShare), studied("p3", 0), studied("p10", 0.6F)});
        view.table().sortByColumn(columnOf(IrregularNoP), Qt::AscendingOrder);
        QCOMPARE(model.names(), "p3 p10 p2 x/p1");
        view.table().sortByColumn(columnOf(IrregularNoP), Qt::DescendingOrder);
        QCOMPARE(model.names(), "p10 p3 p2 x/p1");
        QCOMPARE(view.chosenRow(), 0);
        QCOMPARE(widgetNamed<QComboBox>(view, "Order")->currentText(), "Irregular candidates first");
        model.addSummaries({studied("x/p1", 0.8F)});
        QCOMPARE(model.names(), "x/p1 p10 p3 p2");
        QCOMPARE(view.chosenRow(), 0);
        view.choose(1);
        RecordingSummary noise = studied("x/p1", 0.9F);
        noise.usableBeats = 3;
        noise.usableShare = 0.01;
        model.addSummaries({noise});
        QCOMPARE(model.names(), "p10 p3 p2 x/p1");
        QCOMPARE(model.at(view.chosenRow()).name, "p10");
    }

    void evidenceIsAboutTheCandidatesAndUnknownIsBlank() {
        StudiedWorklist model;
        WorklistView view(model);
        model.addSummaries({studied("p2", 0.62F), studied("p3", unknownShare)});
        const auto cell = [&](int row, Finding finding) {
            return model.index(row, columnOf(finding)).data().toString();
        };
        QCOMPARE(cell(0, IrregularNoP), "62%");
        QCOMPARE(cell(1, IrregularNoP) + cell(0, Ectopic) + cell(0, WideQrs), "");
        QVERIFY(view.table().isColumnHidden(columnOf(Ectopic)) && !view.table().isColumnHidden(columnOf(IrregularNoP)));
        view.choose(0);
        VERIFY_CONTAINS(view.findChild<QLabel*>("studyDetails")->text(),
                        "candidates (and in the whole memory): Irregular, no P wave 62% (20%)\n");
    }

    void aMarkHidesNothingUntilTheFilterIsChosenAgain() {
        StudiedWorklist model;
        model.setFilter({WorklistFilter::Unreviewed});
        model.setReview({{{"p2"}, {ReviewStatus::Seen}}, {{"p3"}, {ReviewStatus::Flagged, "=Probe, off"}}});
        QCOMPARE(model.rowCount(), 4);
        model.addSummaries({studied("p3", 0.5F)}, ReviewKey{"p2"});
        QCOMPARE(model.names(), "p2 p10 x/p1");
        model.setFilter({WorklistFilter::All, "PROBE"});
        QCOMPARE(model.names(), "p3");
        const QStringList lines = QString::fromStdString(model.table()).split('\n', Qt::SkipEmptyParts);
        QCOMPARE(lines.size(), 2);
        QVERIFY(lines[0].endsWith(",review,note") && lines[1].endsWith(",flagged,\"'=Probe, off\""));
        VERIFY_CONTAINS(lines[1], ",0.5,");
        model.outdateSummaries();
        QVERIFY(model.table().find(",0.5,") == std::string::npos);
    }

    void anyMixOfChangesKeepsTheModelSound() {
        StudiedWorklist model;
        Random random(3);
        for (int step = 0; step < 300; ++step) {
            RecordingSummary summary = studied("p2", static_cast<float>(random.below(100)) / 100);
            summary.segment = random.below(12);
            summary.segmentCount = 12;
            if (random.below(3) == 0) summary.error.english = "Bad.";
            const QPersistentModelIndex held = model.index(model.rowCount() / 2, 0);
            const StudyRow* heldRow = held.isValid() ? &model.at(held.row()) : nullptr;
            model.addSummaries({summary});
            model.sort(static_cast<int>(random.below(model.columnCount())), static_cast<Qt::SortOrder>(step % 2));
            const bool onlyFailed = random.below(2) == 0;
            model.setFilter({onlyFailed ? WorklistFilter::Failed : WorklistFilter::All});
            QVERIFY(!held.isValid() || &model.at(held.row()) == heldRow);
            const auto passes = [&](const auto& item) { return !onlyFailed || item.second.summary.failed(); };
            QCOMPARE(model.rowCount(), std::ranges::count_if(model.rows(), passes));
        }
    }

    void aCodeListsItsRecordingsByUse() {
        StudiedWorklist model;
        Selection selection;
        CodeUsers users(model, selection);
        const QAbstractItemModelTester tester(users.model());
        users.show();
        selection.selectToken(7);
        model.addSummaries({studied("p2", 0, {{3, 45, 1}, {7, 5, 2}}), studied("p3", 0, {{8, 50, 1}}),
                            studied("p10", 0, {{7, 20, 3}})});
        QCOMPARE(csvOf(*users.model()), "recording,beats,share\np10,20,0.4\np2,5,0.1\n");
        selection.selectToken(8);
        QCOMPARE(csvOf(*users.model()), "recording,beats,share\np3,50,1\n");
    }
};

P2EVQ_TEST(WorklistTest)
#include "worklist_test.moc"
