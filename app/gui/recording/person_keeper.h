#pragma once

#include "app/gui/main_window.h"
#include "core/cases/enrolment.h"
#include "widgets/recording/case_session.h"

namespace p2evq {

/// Enrols a span of the open recording or an ECG file, and opens and saves person files. The session holds the person.
class PersonKeeper : public QObject {
    Q_OBJECT
public:
    PersonKeeper(MainWindow& window, CaseSession& session);

private:
    void start(const std::function<PersonPtr(Progress&)>& work, FailureHandler failed = {});
    void open(const std::filesystem::path& path);
    void enrolFile(const EnrolOptions& options);
    /// Asks what the file leaves open, and tries again.
    void ask(const ImportQuestion& question, EnrolOptions options);
    void save();

    Workspace& workspace_;
    CaseSession& session_;
    QStringList notes_;  ///< What the latest job has inferred or corrected.
};

}  // namespace p2evq
