#include "widgets/common/explained_form.h"

#include <QLabel>

#include "widgets/common/text.h"

namespace p2evq {

ExplainedForm::ExplainedForm(QWidget* parent) : QFormLayout(parent) {
    setFieldGrowthPolicy(ExpandingFieldsGrow);
    setVerticalSpacing(4);
}

void ExplainedForm::addField(const QString& label, QWidget* field, const QString& explanation) {
    field->setAccessibleName(withoutMnemonic(label));
    field->setAccessibleDescription(explanation);
    addRow(label, field);
    if (explanation.isEmpty()) return;
    QLabel* hint = hintLabel(explanation);
    hint->setContentsMargins(0, 0, 0, 6);
    hint->setAlignment(Qt::AlignTop);
    QSizePolicy wide = hint->sizePolicy();
    wide.setHorizontalPolicy(QSizePolicy::Expanding);
    // The form would leave room for the lines of the label's preferred width, which is narrower than it gets.
    wide.setVerticalPolicy(QSizePolicy::Ignored);
    hint->setSizePolicy(wide);
    addRow(QString(), hint);
}

}  // namespace p2evq
