#include "app/common/experiment_storage.h"

#include <QSettings>

#include "app/common/folders.h"

namespace p2evq {

RunHistory userRunHistory() {
    return RunHistory(dataFolder() / "runs");
}

CacheOptions userEmbeddingCache() {
    CacheOptions options{.folder = cacheFolder() / "embeddings"};
    bool isSet = false;
    const qulonglong limitMb = QSettings().value("cache/limit_mb").toULongLong(&isSet);
    if (isSet) options.limitBytes = limitMb * 1'000'000;
    return options;
}

}  // namespace p2evq
