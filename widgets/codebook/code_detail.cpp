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
namespace {

/// The list's length if the patch is not in it.
int rowOfPatch(const Candidates& candidates, PatchId id) {
    return static_cast<int>(std::ranges::find(candidates.items, id, &Candidate::id) - candidates.items.begin());
}

}  // namespace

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
      candidates_(new CandidatesView(Qt::Horizontal)),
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
    key(tr("Compare two codes"), Qt::Key_C, [this] { toggleMode(CompareMode); });
    key(tr("Compare with the next similar code"), Qt::Key_S, [this] { related_->stepSimilar(1); });
    key(tr("Compare with the previous similar code"), Qt::SHIFT | Qt::Key_S, [this] { related_->stepSimilar(-1); });
    key(tr("Pin this code to compare others with it"), Qt::Key_P, [this] { togglePin(); });
    key(tr("Jump to the code's next beat in the recording"), Qt::Key_J, [this] { related_->jumpToBeat(1); });
    key(tr("Jump to the code's previous beat in the recording"), Qt::SHIFT | Qt::Key_J,
        [this] { related_->jumpToBeat(-1); });
}

void CodeDetail::followState() {
    const Selection& selection = state_.selection();
    connect(&state_, &CodebookState::codesChanged, this, [this] {
        pinned_.reset();
        shown_.reset();
        candidates_->clear();  // It would keep the old model's file open.
        showCode();
    });
    connect(&state_, &CodebookState::retrievalChanged, this, &CodeDetail::showPatches);
    connect(&state_, &CodebookState::auditChanged, this, [this] {
        candidates_->remarksChanged();
        mode() == CompareMode ? showPatches() : showTarget();
    });
    connect(&state_, &CodebookState::analysisChanged, this, [this] {
        if (isVisible()) related_->listBeats();
        showHighlights();
    });
    connect(&selection, &Selection::changed, this, [this] {
        if (state_.token() != shown_) {
            showCode();
        } else if (isVisible()) {
            related_->showSelectedBeat();
            showHighlights();
        }
    });
    connect(modes_, &QTabBar::currentChanged, this, [this] {
        body_->setCurrentIndex(mode() == CompareMode ? 1 : 0);
        showPatches();
    });
    connect(page_, &QSpinBox::valueChanged, this, &CodeDetail::showPatches);
    connect(related_, &RelatedLists::timeActivated, this, &CodeDetail::timeActivated);
    connect(related_, &RelatedLists::similarChosen, this, [this] {
        pinned_.reset();
        mode() == CompareMode ? showPatches() : modes_->setCurrentIndex(CompareMode);
    });
}

void CodeDetail::followCandidates() {
    candidates_->setRemarks(
        [this](PatchId id, bool english) { return CodeText::mark(state_.audit().ofPatch(id), english); });
    candidates_->table()->setItemDelegate(new PlainCellDelegate(this));
    // The list is narrow here, and in this view the verdict matters most.
    candidates_->table()->horizontalHeader()->moveSection(CandidateModel::Remark, 1);
    candidates_->table()->setColumnWidth(CandidateModel::Remark, 9 * fontMetrics().horizontalAdvance('0'));

    connect(candidates_, &CandidatesView::activated, this, &CodeDetail::candidateActivated);
    connect(candidates_, &CandidatesView::currentChanged, this, [this] {
        const std::optional<Candidate> current = candidates_->current();
        state_.selection().selectCandidate(current ? std::optional(current->id) : std::nullopt);
        if (current) candidates_->setFocus();  // After a click in the plot, verdicts go to what was clicked.
    });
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
    if (!candidates_->current()) candidates_->step(1);
    candidates_->setFocus();
}

void CodeDetail::showEvent(QShowEvent* /*event*/) {
    showCode();
}

CodeDetail::Mode CodeDetail::mode() const {
    return static_cast<Mode>(modes_->currentIndex());
}

void CodeDetail::toggleMode(Mode mode) {
    modes_->setCurrentIndex(this->mode() == mode ? CandidatesMode : mode);
}

void CodeDetail::togglePin() {
    pinned_ = pinned_ == state_.token() ? std::nullopt : state_.token();
    mode() == CompareMode ? showPatches() : modes_->setCurrentIndex(CompareMode);
}

void CodeDetail::whileVisible(const std::function<void()>& read) {
    if (!isVisible()) return;
    try {
        read();
    } catch (const std::exception&) {
        problem_->setText(failureText(std::current_exception()));
        candidates_->clear();
        members_->setPulses({});
        comparison_->setSides({}, {});
    }
    showTarget();
}

void CodeDetail::showCode() {
    if (!isVisible()) return;
    const std::optional<Token> token = state_.token();
    if (std::exchange(shown_, token) != token && token) {
        const QSignalBlocker quiet(page_);
        page_->setMaximum(entryPageCount(state_.model()->memory(), *token));
        page_->setSuffix(QString(" / %1").arg(page_->maximum()));
        page_->setValue(1);
    }
    related_->listSimilar();
    related_->listBeats();
    showPatches();
}

void CodeDetail::showPatches() {
    page_->setVisible(mode() == EntryMode);
    whileVisible([this] {
        problem_->setText({});
        if (const auto token = state_.token()) {
            mode() == CompareMode ? showComparison(*token) : showEntryOrCandidates(*token);
        } else {
            candidates_->clear();
            members_->setPulses({});
            comparison_->setSides({}, {});
        }
    });
}

void CodeDetail::showEntryOrCandidates(Token token) {
    const Model& model = *state_.model();
    Candidates patches = mode() == EntryMode ? entryPage(model.memory(), token, page_->value() - 1)
                                             : model.retrieve(token, state_.retrieval());
    std::vector<PatchId> members = entrySample(model.memory(), token);
    if (mode() == EntryMode) {
        members.resize(patches.items.size());
        std::ranges::transform(patches.items, members.begin(), &Candidate::id);
    }
    members_->setPulses({state_.statistics().prototypes.row(token), model.memory().ppg(members)});
    members_->setCaption(model.info().simulated ? tr("Simulated data.") : QString());

    // When the current candidate leaves the list, as by its exclusion, the one in its place takes over.
    const std::optional<Candidate> before = candidates_->current();
    std::optional<PatchId> successor;
    if (before && candidates_->hasFocus() && candidates_->candidates().token == token && !patches.items.empty() &&
        rowOfPatch(patches, before->id) == std::ssize(patches.items)) {
        const auto row = static_cast<std::size_t>(rowOfPatch(candidates_->candidates(), before->id));
        successor = patches.items[std::min(row, patches.items.size() - 1)].id;
    }
    candidates_->setCandidates(state_.model(), std::move(patches));
    if (successor) state_.selection().selectCandidate(successor);
    showHighlights();
}

ComparisonPlot::Side CodeDetail::sideOf(Token token) const {
    const Model& model = *state_.model();
    const QString verdict = CodeText::verdict(state_.audit().ofCode(token).verdict);
    return {
        (token == pinned_ ? tr("Token %1, pinned") : tr("Token %1")).arg(token),
        (verdict.isEmpty() ? "" : verdict + " · ") + CodeText::entry(state_.statistics().codes[token], model.info()),
        state_.colors()(token),
        {state_.statistics().prototypes.row(token), model.memory().ppg(entrySample(model.memory(), token))},
        model.retrieve(token, state_.retrieval())};
}

void CodeDetail::showComparison(Token token) {
    comparison_->setCaption(toQString(pseudoEcgCaption(state_.model()->info().simulated)));
    const std::optional<Token> other = pinned_ ? pinned_ : related_->similarToken();
    if (!other || other == token) {
        comparison_->setSides({sideOf(token)}, tr("Select another code to see it beside this one. P unpins."));
        return;
    }
    const SimilarCode likeness = compareCodes(state_.model()->codebook(), state_.statistics(), token, *other);
    comparison_->setSides({sideOf(token), sideOf(*other)},
                          tr("Distance %1 · decoded pulses r = %2 · mean ECGs of the entries r = %3")
                              .arg(formatNumber(likeness.distance), formatNumber(likeness.ppgPearson),
                                   formatNumber(likeness.ecgPearson)));
}

void CodeDetail::showHighlights() {
    whileVisible([this] {
        if (!state_.token() || mode() == CompareMode) return;
        candidates_->setCurrent(state_.selection().candidate());
        const std::optional<Candidate> current = candidates_->current();
        const Model& model = *state_.model();
        CodePulses pulses = members_->pulses();
        pulses.candidate = current ? Vector(model.memory().ppg(std::array{current->id})) : Vector();
        pulses.query = state_.beat() ? queryPatch(model, state_.analysis()->pulses, *state_.beat()) : Vector();
        members_->setPulses(std::move(pulses));
    });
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
    const std::optional<Candidate> current = inList ? candidates_->current() : std::nullopt;
    if (current) {
        verdicts_->setTarget(MarkTarget{*token, current->id},
                             tr("Candidate %1").arg(rowOfPatch(candidates_->candidates(), current->id) + 1));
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
