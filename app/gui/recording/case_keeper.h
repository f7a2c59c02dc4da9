#pragma once

#include "app/gui/main_window.h"
#include "widgets/recording/case_session.h"

namespace p2evq {

/// Opens and saves case files, and asks before unsaved edits and notes are lost.
class CaseKeeper : public QObject {
    Q_OBJECT

public:
    CaseKeeper(MainWindow& window, CaseSession& session);

    /// What does not fit between the reopened case and the open recording and model.
    QString warning() const;

signals:
    void warningChanged();

private:
    void open(const std::filesystem::path& path);
    void adopt(const std::filesystem::path& path, const Case& opened);
    /// False if the user cancels or it fails.
    bool save(bool askForName);
    bool mayLeave();

    Workspace& workspace_;
    Document& document_;
    CaseSession& session_;
    std::filesystem::path path_;
    std::optional<Case> saved_;
    std::string fingerprint_;  ///< Of the open recording, while there is a saved case.
};

}  // namespace p2evq
