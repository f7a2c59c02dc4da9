#pragma once

#include <QCoreApplication>

#include "app/gui/document.h"

namespace p2evq {

/// What the frame says about the open files. All of it is plain text.
class DocumentText {
    Q_DECLARE_TR_FUNCTIONS(p2evq::DocumentText)

public:
    /// "Model: bidmc.h5 · matched · 512 codes · built-in encoders"
    static QString modelLine(const ModelPtr& model);
    static QString modelDetails(const ModelPtr& model);
    /// Empty if nothing that is open is simulated.
    static QString simulationNotice(const Document& document);
};

}  // namespace p2evq
