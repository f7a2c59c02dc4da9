#pragma once

#include "core/formats/import.h"

namespace p2evq {

/// An ECG on its own, such as a strip from a clinic or a watch.
struct EcgRecording {
    std::filesystem::path path;
    std::string name;
    std::string format;
    std::string subject;  ///< Empty if the file names none.
    Channel ecg;          ///< Its name is the lead's, and its unit the file's.
    std::optional<CalendarTime> start;
    std::size_t segment = 0;
    std::size_t segmentCount = 1;
    std::vector<Message> notes;
};

/// The ECG of a file that need not hold a PPG. `options.rateHz` is the ECG's own rate here, and the options for the
/// PPG do nothing. Throws if there is no ECG or if it is flat.
EcgRecording importEcg(Source& source, const ImportOptions& options, Progress& progress);
EcgRecording openEcg(const std::filesystem::path& path, const ImportOptions& options, Progress& progress);

/// As importRecording(), but throws an Error that says why if there is no ECG.
Recording importPaired(Source& source, const ImportOptions& options, Progress& progress);

}  // namespace p2evq
