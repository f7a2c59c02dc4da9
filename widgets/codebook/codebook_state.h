#pragma once

#include <QObject>

#include "core/audit/audit_file.h"
#include "core/cases/code_inspection.h"
#include "core/inference/analysis.h"
#include "core/memory/code_statistics.h"
#include "widgets/common/selection.h"
#include "widgets/common/token_colors.h"

namespace p2evq {

/// What a verdict or note is about: a code, or a patch that was seen under that code.
struct MarkTarget {
    Token token = 0;
    std::optional<PatchId> patch = {};

    Mark in(const Audit& audit) const { return patch ? audit.ofPatch(*patch) : audit.ofCode(token); }
};

/// The engine values that all parts of the Codebook view show.
class CodebookState : public QObject {
    Q_OBJECT

public:
    explicit CodebookState(Selection& selection) : selection_(selection) {}

    /// Both are null, or both are of one model. It drops the analysis.
    void setCodes(ModelPtr model, std::shared_ptr<const CodebookStatistics> statistics, TokenColors colors);
    /// Of model(), or null.
    void setAnalysis(std::shared_ptr<const Analysis> analysis);
    void setAudit(Audit audit);
    void setRetrieval(RetrievalOptions retrieval);

    /// 0 while there is no model, and then statistics() must not be called.
    Token codeCount() const { return model_ ? model_->codebook().size() : 0; }
    const ModelPtr& model() const { return model_; }
    MemoryFindings findings() const { return model_ ? model_->info().findings : MemoryFindings(); }
    const CodebookStatistics& statistics() const { return *statistics_; }
    const TokenColors& colors() const { return colors_; }
    const Analysis* analysis() const { return analysis_.get(); }
    /// For each code, its beats in the analysis. Empty without one.
    const std::vector<std::vector<std::size_t>>& beats() const { return beats_; }
    const Audit& audit() const { return audit_; }
    const RetrievalOptions& retrieval() const { return retrieval_; }

    Selection& selection() const { return selection_; }
    /// The selected token and beat, if they are among those shown.
    std::optional<Token> token() const;
    std::optional<std::size_t> beat() const;
    /// For the selected token, which there is.
    CodeRequest request() const {
        return {model_, statistics_, retrieval_, *token(), {}, false, {}, analysis_, beat()};
    }

signals:
    void codesAboutToChange();
    void codesChanged();
    void analysisChanged();
    void auditChanged();
    void retrievalChanged();

private:
    Selection& selection_;
    ModelPtr model_;
    std::shared_ptr<const CodebookStatistics> statistics_;
    TokenColors colors_;
    std::shared_ptr<const Analysis> analysis_;
    std::vector<std::vector<std::size_t>> beats_;
    Audit audit_;
    RetrievalOptions retrieval_;
};

}  // namespace p2evq
