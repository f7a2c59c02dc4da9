#pragma once

#include <string>
#include <utility>
#include <vector>

#include "core/base/sha256.h"
#include "tests/support/test.h"

namespace p2evq::test {

/// An uncompressed ZIP archive.
inline std::string storedArchive(const std::vector<std::pair<std::string, std::string>>& entries) {
    const auto little = [](std::size_t value, int bytes) {
        std::string text;
        for (int i = 0; i < bytes; ++i) text += static_cast<char>(value >> (8 * i));
        return text;
    };
    std::string body;
    std::string directory;
    for (const auto& [name, content] : entries) {
        std::uint32_t crc = ~0U;
        for (const char byte : content) {
            crc ^= static_cast<unsigned char>(byte);
            for (int bit = 0; bit < 8; ++bit) crc = (crc >> 1U) ^ ((crc & 1U) * 0xEDB88320U);
        }
        const std::string fields = little(20, 2) + little(0, 8) + little(~crc, 4) + little(content.size(), 4) +
                                   little(content.size(), 4) + little(name.size(), 4);
        directory.append("PK\1\2")
            .append(little(20, 2))
            .append(fields)
            .append(10, '\0')
            .append(little(body.size(), 4))
            .append(name);
        body.append("PK\3\4").append(fields).append(name).append(content);
    }
    return body + directory + "PK\5\6" + little(0, 4) + little(entries.size(), 2) + little(entries.size(), 2) +
           little(directory.size(), 4) + little(body.size(), 4) + little(0, 2);
}

/// A TorchScript file, spelt out. By default a PPG encoder that returns the means of 25 stretches of its input.
struct ScriptFixture {
    std::string returns = "torch.mean(torch.reshape(x, [-1, 25, 5]), [2])";
    std::string manifest = R"({"signal": "ppg", "rate_hz": 125, "samples": 125})";  ///< Empty for none.
    std::string version = "3";
    /// Merely loading the module creates this file.
    std::filesystem::path witness = {};

    std::string bytes() const {
        using namespace std::string_literals;
        const std::string code =
            "class Net(Module):\n  __parameters__ = []\n  __buffers__ = []\n  training : bool\n"
            "  def forward(self: __torch__.Net, x: Tensor):\n    return " +
            returns +
            "\n"
            "  def __getstate__(self: __torch__.Net) -> bool:\n    return self.training\n"
            "  def __setstate__(self: __torch__.Net, state: bool) -> None:\n    self.training = state\n" +
            (witness.empty() ? "" : "    torch.save(state, \"" + witness.generic_string() + "\")\n") +
            "    return None\n";
        std::vector<std::pair<std::string, std::string>> entries{{"net/data.pkl",
                                                                  "\x80\2c__torch__\nNet\n)\x81\x88"
                                                                  "b."s},
                                                                 {"net/code/__torch__.py", code},
                                                                 {"net/constants.pkl", "\x80\2)."},
                                                                 {"net/version", version + "\n"}};
        if (!manifest.empty()) entries.emplace_back("net/extra/p2evq.json", manifest);
        return storedArchive(entries);
    }
    std::string sha256() const { return Sha256().add(bytes()).hex(); }
};

}  // namespace p2evq::test
