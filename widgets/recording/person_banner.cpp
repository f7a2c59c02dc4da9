#include "widgets/recording/person_banner.h"

#include <QLayout>
#include <QToolButton>

#include "widgets/common/text.h"

namespace p2evq {

PersonBanner::PersonBanner(CaseSession& session, QWidget* parent)
    : Banner(Kind::Personal, parent), session_(session), use_(new QToolButton), decline_(new QToolButton) {
    setObjectName("personNotice");
    use_->setText(tr("Use as this person's ECG"));
    decline_->setText(tr("No, thanks"));
    for (QToolButton* button : {use_, decline_}) layout()->addWidget(button);
    connect(use_, &QToolButton::clicked, this,
            [this] { emit session_.enrolmentRequested(session_.scene().inspection->ecgLoss.value().span); });
    connect(decline_, &QToolButton::clicked, this, [this] {
        declined_ = session_.scene().inspection->recording;
        follow();
    });
    connect(&session, &CaseSession::inspectionChanged, this, &PersonBanner::follow);
}

void PersonBanner::follow() {
    const TraceScene& scene = session_.scene();
    const bool offers = scene.analysed() && !scene.personal() && scene.inspection->ecgLoss &&
                        scene.inspection->recording != declined_.lock();
    // The focus would otherwise go on to whatever control comes next, and take the traces' keys with it.
    if (!offers && isAncestorOf(window()->focusWidget())) parentWidget()->setFocus();
    for (QToolButton* button : {use_, decline_}) button->setVisible(offers);
    if (offers) {
        const EcgLoss& loss = *scene.inspection->ecgLoss;
        setText(tr("The ECG is lost at %1 while the pulses go on. The pseudo-ECG can be drawn from its beats between "
                   "%2 and %3.")
                    .arg(formatTime(loss.lostSeconds, 0), formatTime(loss.span.startSeconds, 0),
                         formatTime(loss.span.endSeconds, 0)));
    } else {
        setText(scene.personal() ? toQString(scene.inspection->notice()) : QString());
    }
}

}  // namespace p2evq
