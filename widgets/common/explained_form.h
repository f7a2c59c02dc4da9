#pragma once

#include <QFormLayout>

namespace p2evq {

/// A form in which a sentence under each field says what it does.
class ExplainedForm : public QFormLayout {
public:
    explicit ExplainedForm(QWidget* parent = nullptr);

    /// `label` may mark a shortcut with "&". It and the explanation also describe the field to screen readers.
    void addField(const QString& label, QWidget* field, const QString& explanation = {});
};

}  // namespace p2evq
