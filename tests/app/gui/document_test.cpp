#include "tests/app/gui/harness.h"
#include "tests/support/small_model.h"

using namespace p2evq;
using namespace p2evq::test;

namespace {

std::shared_ptr<const Recording> simulatedFor(double seconds) {
    return std::make_shared<const Recording>(
        simulate({.seed = 9002, .durationSeconds = seconds, .noise = 0.01}).recording);
}

}  // namespace

class DocumentTest : public QObject {
    Q_OBJECT

    JobQueue jobs_;

private slots:
    void findsPulsesWithoutAModelAndTokensOnceThereIsOne() {
        Document document(jobs_);
        document.setRecording(simulatedFor(30));
        QVERIFY(document.busy());
        QTRY_VERIFY(!document.busy());
        QVERIFY(document.pulses() && !document.analysis());
        document.selection().goTo(document.pulses()->beats[5].peakSeconds);
        QVERIFY(!document.selection().token());

        document.setModel(smallModel());
        QTRY_VERIFY(!document.busy());
        QCOMPARE(document.selection().beat(), 5U);
        QCOMPARE(document.selection().token(), document.analysis()->codes.at(5).token);
    }

    void onlyTheLastOfManyChangesArrives() {
        Document document(jobs_);
        document.setModel(smallModel());
        QList<int> arrived;
        connect(&document, &Document::analysisChanged, this, [&] {
            if (document.analysis()) arrived << document.analysis()->retrieval.candidates;
        });
        document.setRecording(simulatedFor(600));
        document.setRecording(simulatedFor(30));
        QTRY_VERIFY(!document.busy());
        // Each change comes just after the job for the one before has started.
        const auto supersede = connect(
            &jobs_, &JobQueue::changed, &document,
            [&](const JobStatus& job) {
                const int candidates = document.retrieval().candidates;
                if (job.state == JobState::Running && candidates < 5) document.setCandidateCount(candidates + 1);
            },
            Qt::QueuedConnection);
        document.setCandidateCount(1);
        QTRY_VERIFY(!document.busy());
        disconnect(supersede);
        QCOMPARE(arrived, (QList{100, 5}));

        Progress progress;
        const Analysis direct = analyse(*document.model(), *document.recording(), document.retrieval(), progress);
        QVERIFY(std::ranges::equal(std::as_bytes(std::span(direct.pseudoEcg.samples)),
                                   std::as_bytes(std::span(document.analysis()->pseudoEcg.samples))));
    }

    void anEditKeepsTheSameHeartbeatSelected() {
        Document document(jobs_);
        document.setModel(smallModel());
        document.setRecording(simulatedFor(30));
        QTRY_VERIFY(!document.busy());
        std::vector<Beat> beats = document.pulses()->beats;
        document.selection().goTo(beats.back().peakSeconds);
        beats.erase(beats.begin() + 3);
        document.setBeats(beats);
        QTRY_VERIFY(!document.busy());
        QCOMPARE(document.analysis()->codes.size(), beats.size());
        QCOMPARE(document.selection().beat(), beats.size() - 1);

        document.setRecording(simulatedFor(30));
        document.setBeats(beats);
        QTRY_VERIFY(!document.busy());
        QVERIFY(document.analysis()->pulses.beats == beats);
        QVERIFY(!document.selection().beat());
    }

    void aFailedAnalysisLeavesNoStaleTrace() {
        Document document(jobs_);
        document.setModel(smallModel());
        document.setRecording(simulatedFor(30));
        QTRY_VERIFY(!document.busy());
        int failures = 0;
        connect(&jobs_, &JobQueue::unhandledFailure, &document, [&] { ++failures; });
        Exclusions everything;
        for (Token token = 0; token < document.model()->codebook().size(); ++token) everything.codes.insert(token);
        document.setExclusions(everything);
        QTRY_VERIFY(!document.busy());
        QVERIFY(!document.analysis());
        QCOMPARE(failures, 1);
        document.setExclusions({});
        QTRY_VERIFY(document.analysis());
    }

    void anotherModelResetsWhatBelongedToTheOld() {
        Document document(jobs_);
        document.setModel(smallModel());
        document.setCandidateCount(7);
        document.setScoreLane({"probe", {}, 10, {0}, {0.5F}});
        document.setModel(smallModel());
        QCOMPARE(document.retrieval().candidates, 7);
        document.selection().selectToken(31);
        document.setModel(smallModel("paper"));
        QVERIFY(document.retrieval() == document.model()->defaultRetrieval());
        QVERIFY(document.scoreLanes().empty() && !document.selection().token());
    }
};

P2EVQ_TEST(DocumentTest)
#include "document_test.moc"
