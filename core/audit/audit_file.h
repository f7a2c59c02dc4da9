#pragma once

#include <functional>
#include <map>

#include "core/model/model.h"

namespace p2evq {

inline constexpr int auditFormatVersion = 1;

enum class Verdict { None, Good, Doubtful, Exclude };

/// A stable name for files: "good", "doubtful", "exclude", and "" for none.
const char* nameOf(Verdict verdict);

/// What a researcher said about one code or patch.
struct Mark {
    Verdict verdict = Verdict::None;
    std::string note = {};

    bool operator==(const Mark&) const = default;
};

/// The verdicts and notes on one model. Empty marks are not stored.
struct Audit {
    std::map<Token, Mark> codes;
    std::map<PatchId, Mark> patches;

    Mark ofCode(Token token) const;
    Mark ofPatch(PatchId id) const;
    Exclusions exclusions() const;
    bool operator==(const Audit&) const = default;
};

/// The audit file is sound but was made for another model, as when a model is trained again under the same name.
class ForeignAudit : public Error {
    using Error::Error;
};

/// "a.h5" keeps its audit in "a.h5.audit.json".
std::filesystem::path auditPath(const std::filesystem::path& modelPath);

/// For the output guard: the model's file, its audit and its encoders' weights.
Paths filesOf(const Model& model);

/// Empty if there is no file. Throws ForeignAudit, or an Error for a damaged or newer file.
Audit readAudit(const Model& model);

/// Reads the file, applies `change`, saves and returns the result. So marks that another window saved meanwhile are
/// kept, and a file that readAudit refuses is never overwritten.
Audit updateAudit(const Model& model, const std::function<void(Audit&)>& change);

/// Renames the audit file to an unused name beside it, which is returned, so that a new audit can start.
std::filesystem::path setAuditAside(const Model& model);

/// readAudit, except that another model's audit is left out with a warning. A damaged one still throws, because results
/// would include what was ruled out.
Audit applicableAudit(const Model& model, Progress& progress);

/// The model's default retrieval without what applicableAudit excludes, with a note if that is anything.
RetrievalOptions auditedRetrieval(const Model& model, Progress& progress);

}  // namespace p2evq
