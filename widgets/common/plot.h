#pragma once

#include <qcustomplot.h>

#include <filesystem>

namespace p2evq {

struct Theme;

/// The base of every plot: it follows the theme, and its context menu saves it as PNG or PDF.
class Plot : public QCustomPlot {
    Q_OBJECT

public:
    explicit Plot(QWidget* parent = nullptr);

    /// Printed under the plot in saved files. A plot with a pseudo-ECG sets pseudoEcgNotice().
    void setCaption(const QString& caption) { caption_ = caption; }
    /// The suggested file name, without an ending.
    void setExportName(const QString& name) { exportName_ = name; }

    /// PDF if the path ends in .pdf, and otherwise PNG at twice the size on screen. Throws Error.
    void save(const std::filesystem::path& path);
    void askAndSave();

    /// Colours the background, the legend and all axes that exist now. Call it after adding axis rects. It runs again,
    /// followed by a replot, when the theme changes; override it to recolour your own pens, and call the base.
    virtual void applyTheme();

signals:
    /// Before the context menu shows, to add entries. `position` is in the widget.
    void aboutToShowMenu(QMenu* menu, const QPoint& position);

protected:
    /// What the base applyTheme() does, for any theme.
    void applyColors(const Theme& colors);
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    QSize exportSize() const;
    void paintExport(QPaintDevice& device, bool vectors);

    QString caption_;
    QString exportName_ = "plot";
};

}  // namespace p2evq
