#pragma once

#include <QDropEvent>
#include <QMimeData>
#include <QUrl>
#include <vector>

#include "widgets/common/text.h"

namespace p2evq {

/// The local files of a drag or drop. If there are any, the event is accepted as a copy: after a move, the sender would
/// delete them.
inline std::vector<std::filesystem::path> acceptDroppedFiles(QDropEvent& event) {
    std::vector<std::filesystem::path> paths;
    for (const QUrl& url : event.mimeData()->urls()) {
        if (url.isLocalFile()) paths.push_back(toPath(url.toLocalFile()));
    }
    event.setDropAction(Qt::CopyAction);
    event.setAccepted(!paths.empty());
    return paths;
}

}  // namespace p2evq
