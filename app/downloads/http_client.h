#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <string>

#include "app/downloads/network_settings.h"
#include "core/base/progress.h"

class QNetworkAccessManager;

namespace p2evq {

/// Blocking, resumable transfers on the thread that made the client.
class HttpClient {
public:
    /// `progress` hears of waits for a busy server, and can cancel them.
    HttpClient(const NetworkSettings& settings, Progress& progress);
    ~HttpClient();

    /// Completes `partial`, going on from its end if the server can and its file has not changed. Redirects are
    /// followed, but never from https to http. `tick` gets the size so far many times a second, also while nothing
    /// arrives, and may throw to stop. After an Error, `partial` holds nothing but the start of the file.
    /// A busy server is asked again a few times.
    void fetch(const std::string& url, const std::filesystem::path& partial, std::uint64_t maxBytes,
               const std::function<void(std::uint64_t)>& tick);

private:
    std::unique_ptr<QNetworkAccessManager> network_;
    Progress& progress_;
};

}  // namespace p2evq
