#pragma once

#include <string>

namespace p2evq {

struct NetworkSettings {
    /// Empty for the system's, "none", or an address such as http://host:8080 or socks5://user:password@host:1080.
    std::string proxy;
    /// Empty for the publishers' own sites. See DownloadItem::urlOf.
    std::string mirror;

    /// As saved in Preferences.
    static NetworkSettings load();
    /// The proxy's password stays in memory, for as long as the program runs.
    void save() const;
    /// Throws an Error for an address that cannot be used.
    void validate() const;
};

}  // namespace p2evq
