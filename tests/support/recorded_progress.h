#pragma once

#include <QString>

#include "core/base/progress.h"

namespace p2evq::test {

/// Keeps the notes and warnings of an operation that sends them from one thread, one a line.
class RecordedProgress : public Progress {
public:
    void note(const Message& text) override { notes += QString::fromStdString(text.english()) + '\n'; }
    void warn(const Message& text) override { warnings += QString::fromStdString(text.english()) + '\n'; }

    QString notes;
    QString warnings;
};

}  // namespace p2evq::test
