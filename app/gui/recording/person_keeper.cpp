#include "app/gui/recording/person_keeper.h"

#include <QAction>

#include "core/cases/person_file.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/text.h"

namespace p2evq {
namespace {

bool isPersonFile(const std::filesystem::path& path) {
    return toQString(path).endsWith(personExtension, Qt::CaseInsensitive);
}

}  // namespace

PersonKeeper::PersonKeeper(MainWindow& window, CaseSession& session)
    : workspace_(window.workspace()), session_(session) {
    workspace_.addFileKind({isPersonFile, [this](const std::filesystem::path& path) { open(path); }});
    window.addMenuAction(Menu::Person, tr("&Open this person's ECG…"), {}, Needs::Analysis, [this] {
        const auto path = askOpenPath(
            workspace_.dialogParent(), tr("Open this person's ECG"),
            tr("ECG recordings and persons (*.p2person %1);;All files (*)").arg(toQString(recordingPatterns())));
        if (!path.empty()) open(path);
    });
    const QList<QAction*> withPerson{
        window.addMenuAction(Menu::Person, tr("&Save person…"), {}, Needs::Nothing, [this] { save(); }),
        window.addMenuAction(Menu::Person, tr("Use the &population only"), {}, Needs::Nothing, [this] {
            workspace_.showTab(Tab::Recording);
            session_.setPerson(nullptr);
        })};
    for (QAction* action : withPerson) {
        action->setEnabled(false);
        connect(&session, &CaseSession::workChanged, action,
                [this, action] { action->setEnabled(session_.scene().work.person != nullptr); });
    }

    connect(&session, &CaseSession::enrolmentRequested, this, [this](TimeSpan span) {
        start([recording = workspace_.document().recording(), span](Progress& progress) {
            return enrol(*recording, span, progress);
        });
    });
    // One person's beats must never reach the next recording.
    connect(&workspace_.document(), &Document::recordingChanged, this,
            [this] { workspace_.jobs().drop(Topic::Person); });
    connect(&workspace_.jobs(), &JobQueue::changed, this, [this](const JobStatus& status) {
        if (status.topic != Topic::Person) return;
        notes_.clear();
        for (const JobLogLine& line : status.log) {
            if (line.kind != JobLogLine::Kind::Stage) notes_ << line.text;
        }
    });
}

void PersonKeeper::start(const std::function<PersonPtr(Progress&)>& work, FailureHandler failed) {
    workspace_.showError({});
    const auto adopt = [this](const PersonPtr& person) {
        workspace_.showTab(Tab::Recording);
        session_.setPerson(person);
        workspace_.showStatus(
            (QStringList{tr("Heartbeats enrolled: %1.").arg(person->beats.size())} + notes_).join(' '));
    };
    workspace_.jobs().supersede(Topic::Person, tr("Enrolling this person's ECG"), this, work, adopt, std::move(failed));
}

void PersonKeeper::open(const std::filesystem::path& path) {
    if (!workspace_.document().recording()) {
        workspace_.showError(tr("Open a recording of this person first, and then %1.").arg(toQString(path.filename())));
    } else if (isPersonFile(path)) {
        start([path](Progress&) { return openPerson(path); });
    } else {
        EnrolOptions options;
        options.paths = {path};
        enrolFile(options);
    }
}

void PersonKeeper::enrolFile(const EnrolOptions& options) {
    const auto fail = [this, options](const std::exception_ptr& failure) {
        try {
            std::rethrow_exception(failure);
        } catch (const ImportQuestion& question) {
            ask(question, options);
        } catch (...) {
            workspace_.showFailure(failure);
        }
    };
    start([options](Progress& progress) { return enrolFiles(options, progress); }, fail);
}

void PersonKeeper::ask(const ImportQuestion& question, EnrolOptions options) {
    const bool rate = question.topic() == ImportQuestion::Topic::Rate;
    const auto recording = workspace_.document().recording();
    const QString label =
        toQString(question.message()) + "\n\n" + (rate ? tr("The ECG's samples a second:") : tr("The ECG's channel:"));
    const std::optional<QString> answer =
        askForLine(workspace_.dialogParent(), tr("Open this person's ECG"), label, {});
    if (!answer || workspace_.document().recording() != recording) return;
    if (!rate) {
        options.import.ecgChannel = answer->toStdString();
    } else if (const double rateHz = QString(*answer).replace(',', '.').toDouble();
               std::isfinite(rateHz) && rateHz > 0) {
        options.import.rateHz = rateHz;
    }
    enrolFile(options);
}

void PersonKeeper::save() {
    const PersonPtr person = session_.scene().work.person;
    const auto path = askSavePath(workspace_.dialogParent(), tr("Save person"), tr("Person (*.p2person)"),
                                  toQString(person->strips.front().recording + personExtension));
    if (path.empty()) return;
    requirePersonPath(path, {person->files});
    workspace_.saveFile(path, [path, person](Progress&) { savePerson(path, *person); });
}

}  // namespace p2evq
