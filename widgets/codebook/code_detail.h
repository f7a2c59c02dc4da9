#pragma once

#include <QWidget>

#include "widgets/codebook/code_plots.h"
#include "widgets/codebook/codebook_state.h"

class QLabel;
class QSpinBox;
class QStackedWidget;
class QTabBar;

namespace p2evq {

class Banner;
class CandidatesView;
class RelatedLists;
class VerdictBar;

/// The selected code: its pulses, its candidates or whole entry, or the code beside another. It asks for them only
/// while it is visible. Its keys are its actions(), which work wherever the owner adds them.
class CodeDetail : public QWidget {
    Q_OBJECT

public:
    enum Mode { CandidatesMode, EntryMode, CompareMode };

    explicit CodeDetail(const CodebookState& state, QWidget* parent = nullptr);

    VerdictBar* verdictBar() const { return verdicts_; }
    /// Selects the code and, if it is among those shown, the patch.
    void reveal(const MarkTarget& target);
    void focusCandidates();
    std::optional<Candidate> currentCandidate() const;
    /// The answers to requested().
    void showCode(CodeInspection code);
    void showFailure(const QString& reason);

signals:
    void requested(const p2evq::CodeRequest& request);
    void candidateActivated(const p2evq::Candidate& candidate);
    void timeActivated(double seconds);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void buildLayout();
    void buildKeys();
    void followState();
    void followCandidates();

    Mode mode() const;
    void toggleMode(Mode mode);
    void togglePin();
    void request();
    void showPatches();
    void showComparison();
    bool showsSelectedCode() const;
    void showHighlights();
    void showTarget();

    const CodebookState& state_;
    QTabBar* modes_;
    QSpinBox* page_;
    QLabel* facts_;
    VerdictBar* verdicts_;
    Banner* problem_;
    QStackedWidget* body_;
    MemberPlot* members_;
    CandidatesView* candidates_;
    ComparisonPlot* comparison_;
    RelatedLists* related_;
    CodeInspection shown_;
    std::optional<Token> askedToken_;
    std::optional<std::size_t> askedBeat_;
    std::optional<Token> pinned_;
};

}  // namespace p2evq
