#include "core/base/hdf5_file.h"
#include "core/model/model_file.h"
#include "tests/support/test.h"

using namespace p2evq;
using namespace p2evq::test;

/// Release 0.1.0 wrote these files: a model of simulated subjects that has /estimates, and its result for the stored
/// recording of version 1. They are never written again.
class StoredEstimatesTest : public QObject {
    Q_OBJECT

    std::filesystem::path folder_ = sourcePath("tests/data/stored/v1-estimates");

private slots:
    void theStoredEstimatesAreThoseOfTheCandidates() {
        const ModelPtr model = openModel(folder_ / "model.h5");
        const Hdf5Reader file(folder_ / "model.h5");
        const Matrix means = file.readMatrix("estimates/mean");
        const Matrix spreads = file.readMatrix("estimates/spread");
        const std::vector<float> intervals = file.read<float>("estimates/interval_s");
        const std::vector<Token> tokens{0, 1, 2, 3};
        Progress progress;
        const auto estimates = model->estimates(tokens, model->defaultRetrieval(), progress);
        for (const Token token : tokens) {
            QVERIFY(estimates[token]->mean == means.row(token) && estimates[token]->spread == spreads.row(token));
            QCOMPARE(estimates[token]->intervalSeconds, intervals[token]);
            const Candidates candidates = model->retrieve(token, model->defaultRetrieval());
            VERIFY_NEAR((candidates.ecg.colwise().mean() - means.row(token)).norm(), 0, 1e-4);
        }
        VERIFY_AT_LEAST((means.row(0) - means.row(3)).norm(), 0.01);
    }

    void theModelGivesItsResult() {
        const Scratch scratch;
        const CliResult result = runCli({"infer", folder_ / "model.h5",
                                         sourcePath("tests/data/stored/v1/simulated.csv"), "-o", scratch / "now.h5"});
        QVERIFY2(result.exitCode == 0, qPrintable(result.err));
        const Hdf5Reader now(scratch / "now.h5");
        const Hdf5Reader stored(folder_ / "infer_result.h5");
        const auto same = [](double a, double b) { return std::isnan(a) ? std::isnan(b) : std::abs(a - b) <= 1e-3; };
        for (const char* name : {"beats/token", "pseudo_ecg"}) {
            QVERIFY2(std::ranges::equal(now.read<double>(name), stored.read<double>(name), same), name);
        }
    }
};

P2EVQ_TEST(StoredEstimatesTest)
#include "stored_estimates_test.moc"
