#include "core/formats/subject_ids.h"

#include <utf8proc.h>

#include <algorithm>
#include <cstdlib>
#include <memory>

#include "core/formats/strings.h"

namespace p2evq {
namespace {

std::string caseFolded(const std::string& utf8) {
    const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> folded(
        utf8proc_NFKC_Casefold(reinterpret_cast<const utf8proc_uint8_t*>(utf8.c_str())), std::free);
    return folded ? std::string(reinterpret_cast<const char*>(folded.get())) : lowerCase(utf8);
}

/// In `shape`, # stands for a digit.
bool hasIdShape(std::string_view text, std::string_view shape) {
    return std::ranges::equal(text, shape,
                              [](char c, char wanted) { return wanted == '#' ? isDigit(c) : c == wanted; });
}

}  // namespace

std::string spellingKey(const std::string& name) {
    std::string key(trimmed(caseFolded(asUtf8(name))));
    if (const std::size_t last = key.find_last_not_of(". "); last != std::string::npos) key.resize(last + 1);
    if (!key.empty() && std::ranges::all_of(key, isDigit)) {
        key.erase(0, std::min(key.find_first_not_of('0'), key.size() - 1));
    }
    return key;
}

std::string subjectKey(const std::string& id) {
    std::string key = spellingKey(id);
    // MIMIC-II and MIMIC-III share their numbers. A record adds its date, and PulseDB adds _0; its _1 is VitalDB.
    for (const std::string_view stem : {"s#####", "p######"}) {
        if (!hasIdShape(std::string_view(key).substr(0, stem.size()), stem)) continue;
        const std::string_view rest = std::string_view(key).substr(stem.size());
        if (rest.empty() || (key[0] == 'p' && rest == "_0") || hasIdShape(rest.substr(0, 17), "-####-##-##-##-##")) {
            return (key[0] == 's' ? "p0" : "p") + key.substr(1, stem.size() - 1);
        }
    }
    return key;
}

bool isSamePerson(const std::string& a, const std::string& b) {
    return !a.empty() && !b.empty() && subjectKey(a) == subjectKey(b);
}

const std::string& SubjectSpellings::join(const std::string& id, Progress& progress) {
    const std::string& first = firstOfKey_.try_emplace(subjectKey(id), id).first->second;
    if (first != id && reported_.insert(id).second) {
        progress.warn(
            msg("The subjects \"%1\" and \"%2\" are taken for one person. If they are two, give them ids that "
                "differ more.",
                first, id));
    }
    return first;
}

}  // namespace p2evq
