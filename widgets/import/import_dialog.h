#pragma once

#include <QDialog>

#include "core/formats/import_session.h"

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QPushButton;
class QSlider;

namespace p2evq {

class Banner;
class PreviewPlot;

/// Asks how to read a file. It computes nothing: on changed(), its owner makes a preview and hands it to showPreview().
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(const SourceInfo& info, ImportOptions options, QWidget* parent = nullptr);

    ImportOptions options() const;
    /// Where the preview lies, from 0 to 1.
    double position() const;
    bool remembers() const;
    void setRemembers(bool remembers);

    /// Open is enabled once a preview shows that the present answers work.
    void showPreview(const ImportPreview& preview);

signals:
    void changed();

private:
    void buildFields(const SourceInfo& info);
    void buildLayout(const SourceInfo& info);
    void answerChanged();
    std::optional<double> typedRate() const;
    QString problemText(const ImportPreview& preview) const;

    ImportOptions initial_;
    QComboBox* channel_;
    QLineEdit* rate_;
    QComboBox* polarity_;
    QComboBox* ecgChannel_;
    QComboBox* ecgPolarity_;
    Banner* problem_;
    PreviewPlot* plot_;
    QSlider* position_;
    QLabel* result_;
    QPlainTextEdit* notes_;
    QCheckBox* remember_;
    QPushButton* open_ = nullptr;
    bool previewed_ = false;
};

}  // namespace p2evq
