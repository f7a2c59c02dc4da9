#pragma once

#include <map>
#include <set>
#include <string>

#include "core/base/progress.h"

namespace p2evq {

/// A name without what file systems and spreadsheets change: letter case, Unicode form, blanks around it, trailing
/// dots, and a number's leading zeros.
std::string spellingKey(const std::string& name);

/// Equal for all ids of one person: spellingKey(), under which MIMIC's s01182, p001182 and p001182_0 are one too.
std::string subjectKey(const std::string& id);

/// An empty id is nobody's.
bool isSamePerson(const std::string& a, const std::string& b);

/// Gives each person one id, which is the first that was met.
class SubjectSpellings {
public:
    /// Warns once of each other spelling, since it may have been meant for someone else.
    const std::string& join(const std::string& id, Progress& progress);

private:
    std::map<std::string, std::string> firstOfKey_;
    std::set<std::string> reported_;
};

}  // namespace p2evq
