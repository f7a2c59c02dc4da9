#pragma once

#include <QDialog>

class QLabel;
class QPushButton;
class QTreeWidget;

namespace p2evq {

class Banner;

/// One thing that can be downloaded, as plain text.
struct DownloadEntry {
    QString name;
    QString title;
    QString kind;
    QString size;
    QString details;  ///< Source, licence and destination.
    bool present = false;
    QString activity;  ///< Empty unless a job is getting it.
    QString problem;   ///< Why the last attempt failed.
};

/// Shows where each download comes from before anything is fetched. It only asks; jobs do the work.
class DownloadsDialog : public QDialog {
    Q_OBJECT

public:
    explicit DownloadsDialog(QWidget* parent = nullptr);

    /// The same entries in the same order each time.
    void setEntries(const QList<DownloadEntry>& entries);
    void select(const QString& name);

signals:
    void downloadRequested(const QString& name);
    void localCopyRequested(const QString& name);
    void cancelRequested(const QString& name);

private:
    DownloadEntry current() const;
    void followCurrent();

    QList<DownloadEntry> entries_;
    QTreeWidget* list_;
    QLabel* details_;
    Banner* problem_;
    QPushButton* download_;
    QPushButton* localCopy_;
    QPushButton* cancel_;
};

}  // namespace p2evq
