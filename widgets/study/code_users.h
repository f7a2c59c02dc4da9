#pragma once

#include "widgets/common/selection.h"
#include "widgets/common/table_view.h"
#include "widgets/study/worklist_model.h"

namespace p2evq {

class CodeUserModel;

/// The study's recordings that use the selected code, most beats first. It lists them only while it is visible.
class CodeUsers : public TableView {
    Q_OBJECT

public:
    CodeUsers(const WorklistModel& study, const Selection& selection, QWidget* parent = nullptr);

signals:
    /// With the time of the first beat that has the code.
    void recordingActivated(const p2evq::ReviewKey& key, double seconds);

protected:
    void showEvent(QShowEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;

private:
    void list();

    const WorklistModel& study_;
    const Selection& selection_;
    CodeUserModel* users_;
};

}  // namespace p2evq
