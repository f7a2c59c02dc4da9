#pragma once

#include "app/cli/command.h"
#include "core/formats/corpus.h"

namespace p2evq::cli {

/// The flags of every command that reads recordings.
class ImportFlags {
public:
    void declare(Arguments& arguments);
    /// Without --segment, for a command that reads them all.
    void declareForAllSegments(Arguments& arguments);
    ImportOptions options() const;

private:
    ImportOptions options_;
    std::uint64_t segment_ = 0;
    bool invert_ = false;
    bool noInvert_ = false;
    bool invertEcg_ = false;
    bool noInvertEcg_ = false;
};

/// PATH... with the flags for reading many recordings and naming their subjects.
class CorpusFlags {
public:
    /// Returns the positional, which the command may require.
    Option declare(Arguments& arguments, const std::string& help = "Recordings with PPG and ECG, or folders of them");
    CorpusOptions options() const;

private:
    CorpusOptions options_;
    ImportFlags import_;
};

}  // namespace p2evq::cli
