#include "core/audit/audit_file.h"

#include <nlohmann/json.hpp>

#include "core/base/files.h"

namespace p2evq {
namespace {

using AuditJson = nlohmann::json;

constexpr const char* auditFormatName = "p2evq-audit";
constexpr std::uintmax_t maxAuditBytes = 256'000'000;

Error damagedAudit(const std::filesystem::path& path, const Message& cause) {
    return Error(
        msg("The audit file %1 is damaged: %2. Repair it in a text editor, or move it away to go on without it.", path,
            cause));
}

Verdict verdictNamed(const std::string& name, const std::filesystem::path& path) {
    for (const Verdict verdict : {Verdict::None, Verdict::Good, Verdict::Doubtful, Verdict::Exclude}) {
        if (name == nameOf(verdict)) return verdict;
    }
    throw damagedAudit(path, msg("the verdict \"%1\" is not good, doubtful or exclude", name));
}

/// `key` names the id in each item, which must be below `count`.
template <class Id>
std::map<Id, Mark> parseMarks(const AuditJson& items, const char* key, Id count, const std::filesystem::path& path) {
    std::map<Id, Mark> marks;
    for (const AuditJson& item : items.get_ref<const AuditJson::array_t&>()) {
        const AuditJson& id = item.at(key);
        if (!id.is_number_unsigned() || id.get<std::uint64_t>() >= static_cast<std::uint64_t>(count)) {
            throw damagedAudit(path, msg("\"%1\" must be a whole number from 0 to %2", key, count - 1));
        }
        // A misspelt "verdict" would otherwise drop an exclusion without a word.
        for (const auto& [name, value] : item.template get_ref<const AuditJson::object_t&>()) {
            if (name != key && name != "verdict" && name != "note") {
                throw damagedAudit(path, msg("the key \"%1\" is unknown", name));
            }
        }
        const Mark mark{verdictNamed(item.value("verdict", ""), path), item.value("note", "")};
        if (!marks.emplace(id.get<Id>(), mark).second) {
            throw damagedAudit(path, msg("\"%1\" %2 is listed twice", key, id.get<Id>()));
        }
    }
    return marks;
}

std::string jsonString(const std::string& text) {
    return AuditJson(text).dump(-1, ' ', false, AuditJson::error_handler_t::replace);
}

/// One mark a line, which reads and diffs well.
template <class Id>
std::string formatMarks(const std::map<Id, Mark>& marks, const char* key) {
    std::string text;
    for (const auto& [id, mark] : marks) {
        text += (text.empty() ? "\n    {" : ",\n    {") + jsonString(key) + ": " + std::to_string(id);
        if (mark.verdict != Verdict::None) text += ", \"verdict\": " + jsonString(nameOf(mark.verdict));
        if (!mark.note.empty()) text += ", \"note\": " + jsonString(mark.note);
        text += '}';
    }
    return '[' + text + (text.empty() ? "]" : "\n  ]");
}

template <class Id>
Mark markIn(const std::map<Id, Mark>& marks, Id id) {
    const auto found = marks.find(id);
    return found == marks.end() ? Mark() : found->second;
}

template <class Id>
std::set<Id> excludedIn(const std::map<Id, Mark>& marks) {
    std::set<Id> ids;
    for (const auto& [id, mark] : marks) {
        if (mark.verdict == Verdict::Exclude) ids.insert(ids.end(), id);
    }
    return ids;
}

}  // namespace

const char* nameOf(Verdict verdict) {
    constexpr std::array names{"", "good", "doubtful", "exclude"};
    return names.at(static_cast<std::size_t>(verdict));
}

Mark Audit::ofCode(Token token) const {
    return markIn(codes, token);
}

Mark Audit::ofPatch(PatchId id) const {
    return markIn(patches, id);
}

Exclusions Audit::exclusions() const {
    return {excludedIn(codes), excludedIn(patches)};
}

std::filesystem::path auditPath(const std::filesystem::path& modelPath) {
    return std::filesystem::path(modelPath) += ".audit.json";
}

Paths filesOf(const Model& model) {
    Paths files{model.path(), auditPath(model.path())};
    for (const EncoderSpec* spec : {&model.info().ppgEncoder, &model.info().ecgEncoder}) {
        std::ranges::copy(filesOf(spec->reference(), model.encoderContext().searchPaths), std::back_inserter(files));
    }
    return files;
}

Audit readAudit(const Model& model) {
    const std::filesystem::path path = auditPath(model.path());
    std::error_code ignored;
    if (std::filesystem::symlink_status(path, ignored).type() == std::filesystem::file_type::not_found) return {};
    try {
        const AuditJson file = AuditJson::parse(readFile(path, maxAuditBytes));
        const AuditJson& version = file.at("format_version");
        if (file.at("format") != auditFormatName || !version.is_number_unsigned() || version == 0) {
            throw damagedAudit(path, msg("its format or version is wrong"));
        }
        if (version > auditFormatVersion) {
            throw Error(
                msg("The audit file %1 was written by a newer version of this program. Update the program.", path));
        }
        if (file.at("model_id").get<std::string>() != model.info().id) {
            throw ForeignAudit(
                msg("The audit file %1 belongs to a different model, so it is not applied. Move it away to start a new "
                    "audit.",
                    path));
        }
        return {parseMarks(file.at("codes"), "token", model.codebook().size(), path),
                parseMarks(file.at("patches"), "patch", model.memory().patchCount(), path)};
    } catch (const AuditJson::exception& error) {
        const std::string_view what = error.what();  // "[json.exception.kind.number] cause"
        throw damagedAudit(path, Message(what.substr(what.find(' ') + 1, 160)));
    }
}

Audit updateAudit(const Model& model, const std::function<void(Audit&)>& change) {
    Audit audit = readAudit(model);
    change(audit);
    const auto isEmpty = [](const auto& item) { return item.second == Mark(); };
    std::erase_if(audit.codes, isEmpty);
    std::erase_if(audit.patches, isEmpty);
    writeFile(auditPath(model.path()), "{\n  \"format\": " + jsonString(auditFormatName) +
                                           ",\n  \"format_version\": " + std::to_string(auditFormatVersion) +
                                           ",\n  \"model_id\": " + jsonString(model.info().id) +
                                           ",\n  \"codes\": " + formatMarks(audit.codes, "token") +
                                           ",\n  \"patches\": " + formatMarks(audit.patches, "patch") + "\n}\n");
    return audit;
}

std::filesystem::path setAuditAside(const Model& model) {
    const std::filesystem::path path = auditPath(model.path());
    std::error_code error;
    for (int number = 1;; ++number) {
        auto aside = std::filesystem::path(path).replace_extension("old" + std::to_string(number) + ".json");
        if (std::filesystem::exists(aside, error)) continue;
        std::filesystem::rename(path, aside, error);
        if (error) throw Error(msg("%1 cannot be renamed: %2.", path, error.message()));
        return aside;
    }
}

Audit applicableAudit(const Model& model, Progress& progress) {
    try {
        return readAudit(model);
    } catch (const ForeignAudit& foreign) {
        progress.warn(foreign.message());
        return {};
    }
}

RetrievalOptions auditedRetrieval(const Model& model, Progress& progress) {
    RetrievalOptions options = model.defaultRetrieval();
    options.excluded = applicableAudit(model, progress).exclusions();
    if (options.excluded != Exclusions()) {
        progress.note(msg("Retrieval leaves out what %1 excludes (codes: %2, patches: %3).", auditPath(model.path()),
                          options.excluded.codes.size(), options.excluded.patches.size()));
    }
    return options;
}

}  // namespace p2evq
