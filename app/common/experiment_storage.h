#pragma once

#include "core/evaluation/probing/embedding_cache.h"
#include "core/evaluation/runs/run_history.h"

namespace p2evq {

/// The history that the window and the commands share, under dataFolder().
RunHistory userRunHistory();

/// Under cacheFolder(), with the limit from the setting "cache/limit_mb".
CacheOptions userEmbeddingCache();

}  // namespace p2evq
