#pragma once

#include <QCoreApplication>

#include "app/gui/workspace.h"
#include "core/evaluation/probing/saved_probe.h"

namespace p2evq {

/// Applies probes to the open recording, and shows their scores as lanes. It adds its own menu entries.
class ProbeScoring : public QObject {
    Q_DECLARE_TR_FUNCTIONS(p2evq::ProbeScoring)

public:
    ProbeScoring(Workspace& workspace, QObject* parent);

    void apply(const SavedProbe& probe);

private:
    void askToApplyProbe();
    void showScores(const SavedProbe& probe, ProbeScores scores);
    void hideScores();

    Workspace& workspace_;
    JobId scoringJob_ = 0;
};

}  // namespace p2evq
