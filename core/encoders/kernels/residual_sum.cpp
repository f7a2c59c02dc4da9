#include "core/encoders/kernels/residual_sum.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/encoders/kernels/residual_sum.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "core/encoders/kernels/activation-inl.h"

HWY_BEFORE_NAMESPACE();
namespace p2evq::HWY_NAMESPACE {

void addShortcutRows(const FeatureMap& branch, const FeatureMap* gate, const FeatureMap& previousSum, Index stride,
                     const ChannelMap& after, const FeatureMap& activated) {
    const Floats d;
    const auto lanes = static_cast<Index>(hn::Lanes(d));
    const Index width = wholePanels(branch.channels());
    const Index previousWidth = wholePanels(previousSum.channels());
    const Index added = branch.channels() - previousSum.channels();
    const bool identity = stride == 1 && added == 0;
    std::vector<float> reshaped(identity ? 0 : width + panelChannels);
    const float* scale = after.scale.data();
    const float* shift = after.shift.data();
    const Activation activation = after.activation;

    for (Index step = 0; step < branch.length(); ++step) {
        for (Index member = 0; member < branch.batch(); ++member) {
            const float* shortcut = previousSum.row(step * stride * branch.batch() + member);
            if (!identity) {
                const float* partner = shortcut + (stride - 1) * previousSum.stepStride();
                float* to = reshaped.data() + added / 2;
                for (Index i = 0; i < previousWidth; i += lanes) {
                    hn::StoreU(hn::Max(hn::Load(d, shortcut + i), hn::Load(d, partner + i)), d, to + i);
                }
                shortcut = reshaped.data();
            }
            float* sums = branch.row(step * branch.batch() + member);
            float* results = activated.row(step * branch.batch() + member);
            const float* factors = gate != nullptr ? gate->row(member) : nullptr;
            for (Index i = 0; i < width; i += lanes) {
                const auto factor = factors != nullptr ? hn::Load(d, factors + i) : hn::Set(d, 1);
                const auto sum = hn::MulAdd(hn::Load(d, sums + i), factor, hn::LoadU(d, shortcut + i));
                hn::Store(sum, d, sums + i);
                const auto mapped = hn::MulAdd(sum, hn::LoadU(d, scale + i), hn::LoadU(d, shift + i));
                hn::Store(activate(activation, mapped), d, results + i);
            }
        }
    }
}

void averageSteps(const FeatureMap& input, const FeatureMap& mean) {
    const Floats d;
    const auto lanes = static_cast<Index>(hn::Lanes(d));
    const Index width = wholePanels(input.channels());
    const auto share = hn::Set(d, 1.0F / static_cast<float>(input.length()));
    std::fill(mean.row(0), mean.row(mean.rows()), 0.0F);
    for (Index step = 0; step < input.length(); ++step) {
        for (Index member = 0; member < input.batch(); ++member) {
            const float* values = input.row(step * input.batch() + member);
            float* sums = mean.row(member);
            for (Index i = 0; i < width; i += lanes) {
                hn::Store(hn::MulAdd(hn::Load(d, values + i), share, hn::Load(d, sums + i)), d, sums + i);
            }
        }
    }
}

}  // namespace p2evq::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace p2evq {

HWY_EXPORT(addShortcutRows);
HWY_EXPORT(averageSteps);

void addShortcut(FeatureMap& branch, const FeatureMap* gate, FeatureMap& previousSum, Index stride,
                 const ChannelMap& after, FeatureMap& activated) {
    previousSum.zeroMargins(0, stride - 1);
    activated.reshape(branch.length(), branch.batch(), branch.channels());
    HWY_DYNAMIC_DISPATCH(addShortcutRows)(branch, gate, previousSum, stride, after, activated);
}

void meanOverTime(const FeatureMap& input, FeatureMap& mean) {
    mean.reshape(1, input.batch(), input.channels());
    HWY_DYNAMIC_DISPATCH(averageSteps)(input, mean);
}

}  // namespace p2evq
#endif
