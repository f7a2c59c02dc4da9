#include "core/audit/curation.h"

#include <algorithm>

#include "core/base/sha256.h"
#include "core/formats/subject_ids.h"
#include "core/model/model_file.h"

namespace p2evq {
namespace {

constexpr PatchId curationBlock = 16384;
constexpr std::int32_t droppedIndex = -1;

bool isListed(const std::vector<std::string>& names, const std::string& name) {
    return std::ranges::any_of(names, [&](const std::string& listed) { return isSamePerson(listed, name); });
}

/// What stays of a memory.
struct Survivors {
    std::vector<PatchId> rows;  ///< Ascending; the position is the new id.
    std::vector<PatchId> offsets = {0};
    std::vector<bool> subjects;
    std::vector<bool> records;  ///< Those that a surviving patch refers to.
};

Survivors findSurvivors(const Model& model, const Exclusions& excluded, const CurationOptions& options,
                        Progress& progress) {
    const EcgMemory& memory = model.memory();
    Survivors kept;
    kept.records.resize(model.info().records.size());
    for (const std::string& subject : model.info().subjects) {
        kept.subjects.push_back(!isListed(options.removeSubjects, subject));
    }
    for (Token token = 0; token < memory.codeCount(); ++token) {
        const PatchRange entry = excluded.codes.contains(token) ? PatchRange() : memory.entry(token);
        for (PatchId first = entry.begin; first < entry.end; first += curationBlock) {
            progress.report(static_cast<double>(first), static_cast<double>(memory.patchCount()));
            const std::vector<PatchId> ids = PatchRange{first, std::min(first + curationBlock, entry.end)}.ids();
            const std::vector<PatchOrigin> origins = memory.origins(ids);
            for (std::size_t item = 0; item < ids.size(); ++item) {
                if (!kept.subjects.at(origins[item].subject) || excluded.patches.contains(ids[item])) continue;
                kept.rows.push_back(ids[item]);
                kept.records.at(origins[item].record) = true;
            }
        }
        kept.offsets.push_back(std::ssize(kept.rows));
    }
    return kept;
}

/// Keeps the items that `kept` marks and returns each one's new index. With a `salt` they are also shuffled, because
/// the position in a sorted list would give a name away.
template <class Item>
std::vector<std::int32_t> renumberItems(std::vector<Item>& items, const std::vector<bool>& kept,
                                        const std::string& salt) {
    std::vector<std::pair<std::string, std::size_t>> order;
    for (std::size_t index = 0; index < items.size(); ++index) {
        if (kept[index])
            order.emplace_back(salt.empty() ? "" : Sha256().add(salt + std::to_string(index)).hex(), index);
    }
    std::ranges::sort(order);
    std::vector<std::int32_t> newIndex(items.size(), droppedIndex);
    std::vector<Item> remaining;
    for (const auto& [key, index] : order) {
        newIndex[index] = static_cast<std::int32_t>(remaining.size());
        remaining.push_back(std::move(items[index]));
    }
    items = std::move(remaining);
    return newIndex;
}

void withholdIdentities(ModelInfo& info) {
    int number = 0;
    for (std::string& subject : info.subjects) subject = "subject-" + std::to_string(++number);
    number = 0;
    for (SourceRecord& record : info.records) record = {"record-" + std::to_string(++number), {}};
    info.heldOutSubjects.clear();
    info.ppgEncoder.weights.clear();
    info.ecgEncoder.weights.clear();
}

/// The survivors as a memory of their own, read through from the source.
class CuratedMemory : public EcgMemory {
public:
    CuratedMemory(const EcgMemory& source, const Survivors& kept, std::vector<std::int32_t> subjects,
                  std::vector<std::int32_t> records)
        : source_(source), kept_(kept), subjects_(std::move(subjects)), records_(std::move(records)) {}

    const std::vector<PatchId>& offsets() const override { return kept_.offsets; }
    Matrix ecg(std::span<const PatchId> ids) const override { return source_.ecg(sourceIds(ids)); }
    Matrix ppg(std::span<const PatchId> ids) const override { return source_.ppg(sourceIds(ids)); }
    Matrix context(std::span<const PatchId> ids) const override { return source_.context(sourceIds(ids)); }
    std::vector<PatchOrigin> origins(std::span<const PatchId> ids) const override {
        std::vector<PatchOrigin> result = source_.origins(sourceIds(ids));
        for (PatchOrigin& origin : result) {
            origin.subject = subjects_[origin.subject];
            origin.record = records_[origin.record];
        }
        return result;
    }

private:
    std::vector<PatchId> sourceIds(std::span<const PatchId> ids) const {
        std::vector<PatchId> rows(ids.size());
        std::ranges::transform(ids, rows.begin(), [this](PatchId id) { return kept_.rows.at(id); });
        return rows;
    }

    const EcgMemory& source_;
    const Survivors& kept_;
    std::vector<std::int32_t> subjects_;
    std::vector<std::int32_t> records_;
};

/// The marks that still mean something in the new model, under its patch ids.
Audit survivingMarks(const Audit& audit, const Survivors& kept) {
    Audit marks;
    for (auto [token, mark] : audit.codes) {
        if (mark.verdict == Verdict::Exclude) mark.verdict = Verdict::None;
        if (mark != Mark()) marks.codes[token] = mark;
    }
    for (const auto& [id, mark] : audit.patches) {
        const auto row = std::ranges::lower_bound(kept.rows, id);
        if (row != kept.rows.end() && *row == id) marks.patches[row - kept.rows.begin()] = mark;
    }
    return marks;
}

/// The model is saved by now, so a failure here is a warning. No mark that is already beside the output is lost.
void carryMarksOver(Audit marks, const std::filesystem::path& output, Progress& progress) {
    if (marks == Audit()) return;
    try {
        const ModelPtr curated = openModel(output);
        try {
            readAudit(*curated);
        } catch (const ForeignAudit&) {
            progress.note(msg("The audit of the model that was replaced is now %1.", setAuditAside(*curated)));
        }
        updateAudit(*curated, [&marks](Audit& audit) {
            audit.codes.merge(marks.codes);
            audit.patches.merge(marks.patches);
        });
    } catch (const Error& error) {
        progress.warn(msg("The verdicts and notes were not copied to the new model. %1", error.message()));
    }
}

}  // namespace

Message describe(const CurationResult& result, const std::filesystem::path& output) {
    return msg("%1 is saved (patches kept: %2, removed: %3, codes emptied: %4).", output, result.patchesKept,
               result.patchesRemoved, result.emptiedCodes);
}

Message stillTrainedNotice() {
    return msg("The codebook was still trained on the removed patches. To undo that too, train again without them.");
}

Message sharingNotice() {
    return msg(
        "The copy still holds real ECG and PPG patches, grouped by person, so it is not anonymous. Check that the "
        "data's licence and consent allow sharing.");
}

void validate(const Model& model, const CurationOptions& options) {
    const ModelInfo& info = model.info();
    for (const std::string& subject : options.removeSubjects) {
        if (!isListed(info.subjects, subject) && !isListed(info.heldOutSubjects, subject)) {
            const auto examples = std::min<std::ptrdiff_t>(std::ssize(info.subjects), 5);
            throw Error(msg("%1 has no subject \"%2\". Its ids look like this: %3.", model.path(), subject,
                            joined({info.subjects.begin(), info.subjects.begin() + examples})));
        }
    }
    if (options.output.empty()) throw Error(msg("Choose a file for the model."));
    requireSafeOutputs({options.output, auditPath(options.output)}, {filesOf(model)});
}

CurationResult curateModel(const Model& model, const Audit& audit, const CurationOptions& options, Progress& progress) {
    validate(model, options);
    progress.stage(msg("Choosing the patches to keep"));
    const Survivors kept = findSurvivors(model, audit.exclusions(), options, progress);
    if (kept.rows.empty()) throw Error(msg("No patch of %1 would be left. Remove or exclude less.", model.path()));

    ModelInfo info = model.info();
    std::erase_if(info.heldOutSubjects, [&](const std::string& id) { return isListed(options.removeSubjects, id); });
    // The copy does not hold the names that the salt is made of, so its reader cannot undo the shuffle.
    const std::string salt = options.share ? info.id + joined(info.subjects) : "";
    const CuratedMemory memory(model.memory(), kept, renumberItems(info.subjects, kept.subjects, salt),
                               renumberItems(info.records, kept.records, salt));
    if (options.share) withholdIdentities(info);
    progress.stage(msg("Saving the model"));
    saveModel(options.output, info, model.codebook(), memory, progress);
    if (!options.share) carryMarksOver(survivingMarks(audit, kept), options.output, progress);

    CurationResult result{memory.patchCount(), model.memory().patchCount() - memory.patchCount()};
    for (Token token = 0; token < memory.codeCount(); ++token) {
        if (memory.entry(token).size() == 0 && model.memory().entry(token).size() > 0) ++result.emptiedCodes;
    }
    return result;
}

}  // namespace p2evq
