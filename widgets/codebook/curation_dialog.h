#pragma once

#include <QDialog>

#include "core/audit/curation.h"

class QCheckBox;
class QListWidget;

namespace p2evq {

class Banner;
class PathField;

/// Asks for the options of curateModel, and accepts only those that it validates.
class CurationDialog : public QDialog {
    Q_OBJECT

public:
    enum class Purpose { Curate, RemoveSubject, Share };

    /// `suggestedSubject` is where the list of subjects starts; it is not ticked.
    CurationDialog(ModelPtr model, const Exclusions& excluded, Purpose purpose, const std::string& suggestedSubject,
                   QWidget* parent = nullptr);

    CurationOptions options() const;
    bool opensResult() const;

    void accept() override;

private:
    QWidget* subjectChooser(const std::string& suggestedSubject);

    ModelPtr model_;
    QListWidget* subjects_ = nullptr;
    QCheckBox* share_;
    QCheckBox* open_;
    PathField* output_;
    Banner* problem_;
};

}  // namespace p2evq
