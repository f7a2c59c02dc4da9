#pragma once

#include <QCoreApplication>
#include <QStringList>

#include "widgets/recording/trace_scene.h"

namespace p2evq {

/// The plain text that the window and the case report share. The scene has an inspection.
class CaseText {
    Q_DECLARE_TR_FUNCTIONS(CaseText)

public:
    /// Length, beats, usable share and median rate.
    static QString summary(const Inspection& inspection);
    /// What was corrected on import, and whether the model has seen this subject.
    static QStringList cautions(const Inspection& inspection);
    /// What stands under a saved plot or table: the notice, and a word on simulated data.
    static Message caption(const Inspection& inspection);
    /// What does not fit between the person and the recording; empty for nothing.
    static QString personWarning(const Inspection& inspection);
    /// The mean agreement beside the control's; empty if there is none.
    static QString agreement(const TraceScene& scene);
    /// "Beat 214 · 02:41.3 · token 800". Beats count from 1.
    static QString beatTitle(const Inspection& inspection, std::size_t beat);
    /// Its quality, and whatever is unusual about it or its candidates.
    static QString beatRemarks(const TraceScene& scene, std::size_t beat, const BeatDetail& detail);
    /// The share of a beat's candidates with a finding, beside its base rate. The inspection has an analysis.
    static QString beatEvidence(const Inspection& inspection, std::size_t beat, Finding finding);
    /// Where one of a finding's stretches lies, and its share beside the base rate.
    static QString stretch(const Inspection& inspection, Finding finding, std::size_t index);
    /// How many stretches a finding has and how long they last, or why it has none.
    static QString stretches(const Inspection& inspection, Finding finding);
    /// "02:41.3" or "02:41.3 – 02:50.0"
    static QString notePlace(const CaseNote& note);

    /// Seconds from "161.3", "2:41.3" or "1:02:41"; empty for anything else.
    static std::optional<double> parseTime(const QString& text);
};

}  // namespace p2evq
