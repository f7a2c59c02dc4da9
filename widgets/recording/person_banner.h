#pragma once

#include "widgets/common/banner.h"
#include "widgets/recording/case_session.h"

class QToolButton;

namespace p2evq {

/// The notice of a personal pseudo-ECG or, where the true ECG is lost partway, the offer to make one.
class PersonBanner : public Banner {
    Q_OBJECT
public:
    explicit PersonBanner(CaseSession& session, QWidget* parent = nullptr);

private:
    void follow();

    CaseSession& session_;
    QToolButton* use_;
    QToolButton* decline_;
    std::weak_ptr<const Recording> declined_;
};

}  // namespace p2evq
