#pragma once

#include "core/audit/audit_file.h"

namespace p2evq {

struct CurationOptions {
    std::filesystem::path output;
    /// Their patches, ids, record names and paths are left out. A held-out subject may be named too.
    std::vector<std::string> removeSubjects = {};
    /// Numbers the subjects and records, and drops source paths, weights paths, held-out ids and the audit.
    bool share = false;
};

struct CurationResult {
    PatchId patchesKept = 0;
    PatchId patchesRemoved = 0;
    Token emptiedCodes = 0;  ///< Had patches, and now borrow all their candidates.
};

/// One sentence for the user.
Message describe(const CurationResult& result, const std::filesystem::path& output);

/// What removing patches does not do, and what a copy for sharing still holds. Shown wherever they are offered.
Message stillTrainedNotice();
Message sharingNotice();

/// Throws an Error for the first thing that would stop curation. It reads no patch, so dialogs can call it.
void validate(const Model& model, const CurationOptions& options);

/// Writes a new model without the patches that `audit` excludes or that belong to the removed subjects. The head, codes
/// and decoder are copied, so tokens keep their meaning, and they remain trained on what was removed. Unless the copy
/// is for sharing, the other verdicts and the notes go into an audit file beside it.
CurationResult curateModel(const Model& model, const Audit& audit, const CurationOptions& options, Progress& progress);

}  // namespace p2evq
