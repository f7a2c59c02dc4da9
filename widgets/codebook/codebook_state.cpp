#include "widgets/codebook/codebook_state.h"

#include "core/inference/code_use.h"

namespace p2evq {

void CodebookState::setCodes(ModelPtr model, std::shared_ptr<const CodebookStatistics> statistics, TokenColors colors) {
    emit codesAboutToChange();
    model_ = std::move(model);
    statistics_ = std::move(statistics);
    colors_ = std::move(colors);
    analysis_.reset();
    beats_.clear();
    emit codesChanged();
}

void CodebookState::setAnalysis(std::shared_ptr<const Analysis> analysis) {
    if (!model_) return;
    analysis_ = std::move(analysis);
    beats_.clear();
    if (analysis_) beats_ = beatsByCode(analysis_->codes, codeCount());
    emit analysisChanged();
}

void CodebookState::setAudit(Audit audit) {
    audit_ = std::move(audit);
    emit auditChanged();
}

void CodebookState::setRetrieval(RetrievalOptions retrieval) {
    retrieval_ = std::move(retrieval);
    emit retrievalChanged();
}

std::optional<Token> CodebookState::token() const {
    return selection_.token() < codeCount() ? selection_.token() : std::nullopt;
}

std::optional<std::size_t> CodebookState::beat() const {
    return analysis_ ? selection_.beatAmong(analysis_->pulses.beats) : std::nullopt;
}

}  // namespace p2evq
