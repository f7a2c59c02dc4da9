#include "app/cli/import_flags.h"

namespace p2evq::cli {
namespace {

Polarity polarityFrom(bool invert, bool keep) {
    if (invert) return Polarity::Inverted;
    return keep ? Polarity::Upright : Polarity::Detect;
}

}  // namespace

void ImportFlags::declare(Arguments& arguments) {
    declareForAllSegments(arguments);
    arguments.add("--segment", &segment_, "For a file of separate segments: which one, from 0").between(0, 1e12);
}

void ImportFlags::declareForAllSegments(Arguments& arguments) {
    arguments.add("--channel", &options_.channel, "The PPG channel, by name or by number from 1").valueName("NAME");
    arguments.add("--ecg-channel", &options_.ecgChannel, "The ECG channel, or \"none\"").valueName("NAME");
    arguments.add("--rate", &options_.rateHz, "The sampling rate").valueName("HZ").between(1, 100'000);
    const Option invert = arguments.flag("--invert", &invert_, "The PPG is stored upside down");
    arguments.flag("--no-invert", &noInvert_, "The PPG is stored upright").excludes(invert);
    const Option invertEcg = arguments.flag("--invert-ecg", &invertEcg_, "The ECG is stored upside down");
    arguments.flag("--no-invert-ecg", &noInvertEcg_, "The ECG is stored upright").excludes(invertEcg);
}

ImportOptions ImportFlags::options() const {
    ImportOptions options = options_;
    options.segment = segment_;
    options.polarity = polarityFrom(invert_, noInvert_);
    options.ecgPolarity = polarityFrom(invertEcg_, noInvertEcg_);
    return options;
}

Option CorpusFlags::declare(Arguments& arguments, const std::string& help) {
    const Option paths = arguments.add("PATH", &options_.paths, help);
    import_.declareForAllSegments(arguments);
    arguments
        .add("--subject-pattern", &options_.subjectPattern,
             "A regular expression whose first group takes the subject from each path")
        .valueName("REGEX");
    arguments.add("--subject-table", &options_.subjectTable, "A table with the columns record (or file) and subject");
    return paths;
}

CorpusOptions CorpusFlags::options() const {
    CorpusOptions options = options_;
    options.import = import_.options();
    return options;
}

}  // namespace p2evq::cli
