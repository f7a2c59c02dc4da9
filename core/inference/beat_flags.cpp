#include "core/inference/beat_flags.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace p2evq {
namespace {

std::set<Token> rarestTokens(const Codebook& codebook, const Analysis& analysis) {
    std::map<Token, std::size_t> uses;
    std::size_t usable = 0;
    for (std::size_t beat = 0; beat < analysis.codes.size(); ++beat) {
        if (!analysis.pulses.beats[beat].usable()) continue;
        ++uses[analysis.codes[beat].token];
        ++usable;
    }
    Vector centre = Vector::Zero(codebook.codes.cols());
    for (const auto& [token, count] : uses) centre += codebook.codes.row(token) * (static_cast<float>(count) / usable);

    std::vector<std::tuple<std::size_t, float, Token>> ranking;
    ranking.reserve(uses.size());
    for (const auto& [token, count] : uses) {
        ranking.emplace_back(count, -(codebook.codes.row(token) - centre).norm(), token);
    }
    std::ranges::sort(ranking);
    std::set<Token> rare;
    std::size_t allowance = usable * 3 / 100;
    for (const auto& [count, nearness, token] : ranking) {
        if (count > allowance) break;
        allowance -= count;
        rare.insert(token);
    }
    return rare;
}

}  // namespace

std::vector<BeatFlags> flagBeats(const Codebook& codebook, float farDistance, const Analysis& analysis) {
    const std::set<Token> rare = rarestTokens(codebook, analysis);
    std::vector<BeatFlags> flags(analysis.codes.size());
    for (std::size_t beat = 0; beat < flags.size(); ++beat) {
        const BeatCode& code = analysis.codes[beat];
        const bool usable = analysis.pulses.beats[beat].usable();
        flags[beat] = {.poor = !usable,
                       .rare = usable && rare.contains(code.token),
                       .farFromCode = usable && code.distance > farDistance};
    }
    return flags;
}

}  // namespace p2evq
