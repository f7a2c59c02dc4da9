// Highway includes this file once per instruction set, so it has that library's toggling guard.
#if defined(P2EVQ_ACTIVATION_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef P2EVQ_ACTIVATION_INL_H
#undef P2EVQ_ACTIVATION_INL_H
#else
#define P2EVQ_ACTIVATION_INL_H
#endif

#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

#include "core/encoders/kernels/feature_map.h"
#include "core/encoders/networks/residual_network.h"

HWY_BEFORE_NAMESPACE();
namespace p2evq::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

/// At most a panel, which is as wide as one of ECGFounder's groups.
using Floats = hn::CappedTag<float, panelChannels>;

HWY_INLINE hn::Vec<Floats> activate(Activation activation, hn::Vec<Floats> x) {
    const Floats d;
    if (activation == Activation::None) return x;
    if (activation == Activation::Relu) return hn::Max(hn::Zero(d), x);
    const auto one = hn::Set(d, 1);
    // Beyond ±40 the sigmoid is 0 or 1 in all but name, and the result would drift into slow subnormal numbers.
    const auto exponent = hn::Clamp(hn::Neg(x), hn::Set(d, -40), hn::Set(d, 40));
    return hn::Div(activation == Activation::Swish ? x : one, hn::Add(one, hn::Exp(d, exponent)));
}

}  // namespace p2evq::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
