#include "core/encoders/networks/network_encoder.h"

#include <map>

#include "core/base/parallel.h"
#include "core/encoders/part_progress.h"

namespace p2evq {

Matrix NetworkEncoder::encode(const Matrix& inputs, Progress& progress) const {
    return network_->forward(inputs, progress).embedding;
}

Matrix NetworkEncoder::embed(std::span<const Signal> windows, Progress& progress) const {
    return outputOf(&NetworkOutputs::embedding, windows, progress);
}

Matrix NetworkEncoder::embedAlternative(std::span<const Signal> windows, Progress& progress) const {
    return outputOf(&NetworkOutputs::pooled, windows, progress);
}

Matrix NetworkEncoder::outputOf(Matrix NetworkOutputs::* output, std::span<const Signal> windows,
                                Progress& progress) const {
    Matrix result = network_->outputsFor(std::ssize(windows)).*output;
    if (result.cols() == 0) return result;

    // A day of preprocessed ECG windows would take 700 MB, so they are prepared a block at a time.
    const std::size_t blockSize = 120 * static_cast<std::size_t>(threadCount());
    std::size_t done = 0;
    for (std::size_t first = 0; first < windows.size(); first += blockSize) {
        std::vector<std::vector<float>> prepared(std::min(blockSize, windows.size() - first));
        parallelFor(prepared.size(), [&](std::size_t i) {
            progress.checkCancelled();
            prepared[i] = preprocessing_(windows[first + i]);
        });
        std::map<std::size_t, std::vector<std::size_t>> byLength;
        for (std::size_t i = 0; i < prepared.size(); ++i) byLength[prepared[i].size()].push_back(i);

        for (const auto& [length, members] : byLength) {
            Matrix inputs(members.size(), length);
            for (Index row = 0; row < inputs.rows(); ++row) {
                std::ranges::copy(prepared[members[row]], inputs.row(row).data());
            }
            PartProgress part(progress, done, members.size(), windows.size());
            const Matrix rows = network_->forward(inputs, part).*output;
            for (Index row = 0; row < rows.rows(); ++row) result.row(first + members[row]) = rows.row(row);
            done += members.size();
        }
    }
    return result;
}

}  // namespace p2evq
