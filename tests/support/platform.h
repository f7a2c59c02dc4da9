#pragma once

#include <QtGlobal>

namespace p2evq::test {

/// For tests of what Windows lacks, or grants only to administrators: symbolic links, limits, read-only folders.
#ifdef Q_OS_WIN
inline constexpr bool onWindows = true;
#else
inline constexpr bool onWindows = false;
#endif

/// No 8-bit code page holds all of it, and its last character takes two UTF-16 units.
inline constexpr const char* unicodeName = "Zoë's Prüfung 心电图 𠮷";

}  // namespace p2evq::test
