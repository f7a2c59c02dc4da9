#pragma once

#include "core/inference/person.h"

namespace p2evq {

inline constexpr int personFormatVersion = 1;
inline constexpr const char* personExtension = ".p2person";
/// For a person file, and for a case, which may hold one.
inline constexpr std::uintmax_t largestPersonBytes = 512'000'000;

/// Throws unless `path` passes the output guard and ends in personExtension.
void requirePersonPath(const std::filesystem::path& path, std::initializer_list<Paths> inputs);

/// It holds the strips' signals and no tokens, so it serves any model.
void savePerson(const std::filesystem::path& path, const Person& person);

/// A damaged, foreign or newer file throws Error.
PersonPtr openPerson(const std::filesystem::path& path);

/// The file's JSON, which a case embeds. `path` is the file that holds it.
std::string personText(const Person& person);
Person personFromText(const std::string& text, const std::filesystem::path& path);

}  // namespace p2evq
