#include "core/model/keys.h"

namespace p2evq {

Matrix patchKeys(const Model& model, const Matrix& patches, const BeatFacts& facts, Progress& progress) {
    const Index width = model.codebook().head.inputs();
    if (patches.rows() == 0) return Matrix(0, width);
    const Matrix encoded = model.encoder(Modality::Ppg, progress).encodePatches(patches, progress);
    Matrix keys = withColumns(encoded, model.info().recipe.key, facts);
    if (keys.cols() != width) throw Error(msg("%1 is damaged: its head does not fit its PPG encoder.", model.path()));
    return keys;
}

Matrix beatKeys(const Model& model, const PulseTrack& pulses, Progress& progress) {
    const Recipe& recipe = model.info().recipe;
    return patchKeys(model, ppgPatches(pulses, recipe.cutting.queryAnchors(pulses)),
                     {intervalsAround(pulses), recipe.context.of(pulses)}, progress);
}

Matrix memoryKeys(const Model& model, PatchRange range, Progress& progress) {
    const std::vector<PatchId> ids = range.ids();
    Matrix intervals(ids.size(), static_cast<Index>(IntervalColumns));
    Index row = 0;
    for (const PatchOrigin& origin : model.memory().origins(ids)) {
        intervals.row(row++) << origin.intervalSeconds, origin.nextIntervalSeconds, origin.usualIntervalSeconds;
    }
    return patchKeys(model, model.memory().ppg(ids), {intervals, model.memory().context(ids)}, progress);
}

}  // namespace p2evq
