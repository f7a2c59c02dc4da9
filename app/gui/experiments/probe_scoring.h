#pragma once

#include <QCoreApplication>

#include "app/gui/main_window.h"
#include "core/evaluation/probing/saved_probe.h"

namespace p2evq {

/// Applies probes to the open recording, and shows their scores as lanes. It adds its own menu entries.
class ProbeScoring : public QObject {
    Q_DECLARE_TR_FUNCTIONS(p2evq::ProbeScoring)

public:
    ProbeScoring(MainWindow& window, QObject* parent);

    void apply(const SavedProbe& probe);

private:
    void askToApplyProbe();
    void showScores(const SavedProbe& probe, ProbeScores scores);
    void hideScores();

    Workspace& workspace_;
};

}  // namespace p2evq
