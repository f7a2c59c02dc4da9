#include "widgets/codebook/code_detail.h"

#include <QtWidgets>

#include "core/memory/entry_pages.h"
#include "widgets/codebook/code_text.h"
#include "widgets/codebook/plain_cell_delegate.h"
#include "widgets/codebook/related_lists.h"
#include "widgets/codebook/verdict_bar.h"
#include "widgets/common/banner.h"
#include "widgets/common/table_view.h"
#include "widgets/common/text.h"
#include "widgets/common/value_text.h"
#include "widgets/patches/candidates_view.h"

namespace p2evq {

CodeDetail::CodeDetail(const CodebookState& state, QWidget* parent)
    : QWidget(parent),
      state_(state),
      modes_(new QTabBar),
      page_(new QSpinBox),
      facts_(plainLabel()),
      verdicts_(new VerdictBar(state)),
      problem_(new Banner(Banner::Kind::Error)),
      body_(new QStackedWidget),
      members_(new MemberPlot),
      candidates_(new CandidatesView(state.selection(), Qt::Horizontal)),
      comparison_(new ComparisonPlot),
      related_(new RelatedLists(state)) {
    buildLayout();
    buildKeys();
    followState();
    followCandidates();
}

void CodeDetail::buildLayout() {
    modes_->setAccessibleName(tr("Patches shown"));
    modes_->setDrawBase(false);
    modes_->setUsesScrollButtons(false);
    modes_->setTabToolTip(modes_->addTab(tr("Candidates")),
                          tr("The ECG patches that retrieval averages for this code"));
    modes_->setTabToolTip(modes_->addTab(tr("Whole entry (E)")),
                          tr("Every patch stored under this code, excluded ones too"));
    modes_->setTabToolTip(modes_->addTab(tr("Compare (C)")), tr("This code beside a similar or pinned one"));
    describeWidget(page_, tr("Page"), tr("The entry is shown %1 patches at a time").arg(entryPageSize));
    page_->setMinimum(1);
    page_->hide();
    facts_->setObjectName("codeFacts");
    facts_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* heading = new QHBoxLayout;
    heading->setSpacing(8);
    heading->addWidget(modes_);
    heading->addWidget(page_);
    heading->addWidget(facts_, 1);
    heading->addWidget(verdicts_);

    auto* patches = new QSplitter;
    patches->addWidget(members_);
    patches->addWidget(candidates_);
    patches->setSizes({2300, 8700});
    body_->addWidget(patches);
    body_->addWidget(comparison_);
    auto* columns = new QSplitter;
    columns->addWidget(body_);
    columns->addWidget(related_);
    columns->setSizes({10900, 2600});
    for (QSplitter* splitter : {patches, columns}) splitter->setChildrenCollapsible(false);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addLayout(heading);
    column->addWidget(problem_);
    column->addWidget(columns, 1);
}

void CodeDetail::buildKeys() {
    const auto key = [this](const QString& effect, const QKeySequence& keys, const std::function<void()>& run) {
        addAction(effect, keys, this, run)->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    };
    addActions(verdicts_->actions());
    key(tr("Whole entry or candidates"), Qt::Key_E, [this] { toggleMode(EntryMode); });
    key(tr("Next page of the entry"), Qt::Key_Period, [this] { page_->stepUp(); });
    key(tr("Previous page of the entry"), Qt::Key_Comma, [this] { page_->stepDown(); });
    key(tr("Overlay or grid"), Qt::Key_V, [this] { candidates_->setShowsGrid(!candidates_->showsGrid()); });
    key(tr("Mark the next kind or finding"), Qt::Key_K, [this] { candidates_->stepTrait(); });
    key(tr("Compare two codes"), Qt::Key_C, [this] { toggleMode(CompareMode); });
    key(tr("Compare with the next similar code"), Qt::Key_S, [this] { related_->stepSimilar(1); });
    key(tr("Compare with the previous similar code"), Qt::SHIFT | Qt::Key_S, [this] { related_->stepSimilar(-1); });
    key(tr("Pin this code to compare others with it"), Qt::Key_P, [this] { togglePin(); });
    key(tr("Jump to the code's next beat in the recording"), Qt::Key_J, [this] { related_->jumpToBeat(1); });
    key(tr("Jump to the code's previous beat in the recording"), Qt::SHIFT | Qt::Key_J,
        [this] { related_->jumpToBeat(-1); });
}

void CodeDetail::followState() {
    connect(&state_, &CodebookState::codesChanged, this, [this] {
        pinned_.reset();
        askedToken_.reset();
        showCode({});
        request();
    });
    connect(&state_, &CodebookState::retrievalChanged, this, &CodeDetail::request);
    connect(&state_, &CodebookState::auditChanged, this, [this] {
        candidates_->remarksChanged();
        showComparison();
        showTarget();
    });
    connect(&state_, &CodebookState::analysisChanged, this, [this] {
        if (isVisible()) related_->listBeats();
        request();
    });
    connect(&state_.selection(), &Selection::changed, this, [this] {
        if (state_.token() != askedToken_ || state_.beat() != askedBeat_) request();
        if (isVisible()) related_->showSelectedBeat();
        showHighlights();
    });
    connect(modes_, &QTabBar::currentChanged, this, [this] {
        body_->setCurrentIndex(mode() == CompareMode ? 1 : 0);
        page_->setVisible(mode() == EntryMode);
        request();
    });
    connect(page_, &QSpinBox::valueChanged, this, &CodeDetail::request);
    connect(related_, &RelatedLists::timeActivated, this, &CodeDetail::timeActivated);
    connect(related_, &RelatedLists::similarChosen, this, [this] {
        pinned_.reset();
        mode() == CompareMode ? request() : modes_->setCurrentIndex(CompareMode);
    });
}

void CodeDetail::followCandidates() {
    candidates_->setRemarks(
        [this](PatchId id, bool english) { return CodeText::mark(state_.audit().ofPatch(id), english); });
    candidates_->table()->setItemDelegate(new PlainCellDelegate(this));

    connect(candidates_, &CandidatesView::activated, this, &CodeDetail::candidateActivated);
    // After a click in the plot, verdicts go to what was clicked.
    connect(candidates_, &CandidatesView::picked, candidates_, qOverload<>(&QWidget::setFocus));
    connect(qApp, &QApplication::focusChanged, this, [this] {
        if (isVisible()) showTarget();
    });
    connect(candidates_->table(), &TableView::aboutToShowMenu, this, [this](QMenu* menu) {
        const std::optional<Candidate> current = candidates_->current();
        if (!current) return;
        menu->addActions(verdicts_->actions());
        menu->addAction(tr("Open its recording at this beat"), this,
                        [this, current] { emit candidateActivated(*current); });
    });
}

void CodeDetail::reveal(const MarkTarget& target) {
    state_.selection().selectToken(target.token);
    state_.selection().selectCandidate(target.patch);
}

void CodeDetail::focusCandidates() {
    if (mode() == CompareMode) modes_->setCurrentIndex(CandidatesMode);
    if (showsSelectedCode() && !candidates_->current()) candidates_->step(1);
    candidates_->setFocus();
}

std::optional<Candidate> CodeDetail::currentCandidate() const {
    return candidates_->current();
}

void CodeDetail::showEvent(QShowEvent* /*event*/) {
    related_->listBeats();
    request();
}

CodeDetail::Mode CodeDetail::mode() const {
    return static_cast<Mode>(modes_->currentIndex());
}

void CodeDetail::toggleMode(Mode mode) {
    modes_->setCurrentIndex(this->mode() == mode ? CandidatesMode : mode);
}

void CodeDetail::togglePin() {
    pinned_ = pinned_ == state_.token() ? std::nullopt : state_.token();
    mode() == CompareMode ? request() : modes_->setCurrentIndex(CompareMode);
}

bool CodeDetail::showsSelectedCode() const {
    return !shown_.sides.empty() && shown_.sides.front().candidates.token == state_.token();
}

void CodeDetail::request() {
    if (!isVisible()) return;
    askedBeat_ = state_.beat();
    if (std::exchange(askedToken_, state_.token()) != state_.token()) {
        const QSignalBlocker quiet(page_);
        page_->setValue(1);
        related_->listBeats();
    }
    if (!state_.token()) return showCode({});
    CodeRequest request = state_.request();
    if (mode() == EntryMode) request.page = page_->value() - 1;
    request.compare = mode() == CompareMode;
    request.other = pinned_ || !showsSelectedCode() ? pinned_ : related_->similarToken();
    showTarget();
    emit requested(request);
}

void CodeDetail::showCode(CodeInspection code) {
    const bool sameCode = showsSelectedCode();
    shown_ = std::move(code);
    if (!showsSelectedCode()) shown_ = {};
    if (!sameCode || shown_.sides.empty()) related_->listSimilar(shown_.similar);
    problem_->setText({});
    page_->setMaximum(shown_.pageCount);
    page_->setSuffix(QString(" / %1").arg(shown_.pageCount));
    showPatches();
    showComparison();
    showHighlights();
}

void CodeDetail::showFailure(const QString& reason) {
    showCode({});
    problem_->setText(reason);
}

void CodeDetail::showPatches() {
    // When the current candidate leaves the list, as by its exclusion, the one in its place takes over.
    const int row = candidates_->currentRow().value_or(0);
    candidates_->setCandidates(shown_.sides.empty() ? CandidateStudy() : shown_.sides.front().candidates);
    const std::vector<Candidate>& items = candidates_->candidates().items;
    if (candidates_->hasFocus() && !candidates_->current() && !items.empty()) {
        state_.selection().selectCandidate(items[std::min<std::size_t>(row, items.size() - 1)].id);
        if (candidates_->table()->isRowHidden(*candidates_->currentRow())) candidates_->step(1);
    }
}

void CodeDetail::showComparison() {
    std::vector<ComparisonPlot::Side> sides;
    for (const auto& [candidates, members] : shown_.sides) {
        const Token token = candidates.token;
        const QString verdict = CodeText::verdict(state_.audit().ofCode(token).verdict);
        sides.push_back({(token == pinned_ ? tr("Token %1, pinned") : tr("Token %1")).arg(token),
                         (verdict.isEmpty() ? "" : verdict + " · ") +
                             CodeText::entry(state_.statistics().codes[token], state_.model()->info()),
                         state_.colors()(token),
                         {state_.statistics().prototypes.row(token), members},
                         candidates});
    }
    QString likeness = sides.empty() ? QString() : tr("Select another code to see it beside this one. P unpins.");
    if (const std::optional<SimilarCode>& pair = shown_.likeness) {
        likeness =
            tr("Distance %1 · decoded pulses r = %2 · mean ECGs of the entries r = %3")
                .arg(formatNumber(pair->distance), formatNumber(pair->ppgPearson), formatNumber(pair->ecgPearson));
    }
    comparison_->setCaption(toQString(pseudoEcgCaption(candidates_->candidates().simulated)));
    comparison_->setSides(std::move(sides), likeness);
}

void CodeDetail::showHighlights() {
    CodePulses pulses;
    if (!shown_.sides.empty()) {
        const std::optional<int> row = candidates_->currentRow();
        pulses = {state_.statistics().prototypes.row(candidates_->candidates().token), shown_.sides.front().members,
                  row ? Vector(shown_.candidatePulses.row(*row)) : Vector(), shown_.query};
    }
    members_->setPulses(std::move(pulses));
    members_->setCaption(candidates_->candidates().simulated ? tr("Simulated data.") : QString());
    showTarget();
}

void CodeDetail::showTarget() {
    const std::optional<Token> token = state_.token();
    if (!token) {
        verdicts_->setTarget({}, {});
        facts_->setText(tr("Select a code in the table or on the map."));
        facts_->setToolTip({});
        return;
    }
    // The window's focus widget, unlike hasFocus(), stays while a menu or dialog is open.
    const bool inList = mode() != CompareMode && candidates_->isAncestorOf(window()->focusWidget());
    if (const std::optional<int> row = candidates_->currentRow(); inList && row) {
        verdicts_->setTarget(MarkTarget{*token, candidates_->candidates().items[*row].id},
                             tr("Candidate %1").arg(*row + 1));
    } else if (inList && !showsSelectedCode() && problem_->text().isEmpty()) {
        verdicts_->setTarget({}, {});  // A verdict meant for a candidate that is on its way must not go to its code.
    } else {
        verdicts_->setTarget(MarkTarget{*token}, tr("Token %1").arg(*token));
    }
    const CodeStatistics& code = state_.statistics().codes[*token];
    const bool excluded = state_.retrieval().excluded.codes.contains(*token);
    facts_->setText(excluded ? tr("Excluded, so all candidates are borrowed.")
                             : CodeText::entry(code, state_.model()->info()));
    facts_->setToolTip(plainToolTip((facts_->text() + "\n\n" + CodeText::flagRules(code)).trimmed()));
}

}  // namespace p2evq
