#include "core/weights/numpy_array.h"

#include <algorithm>
#include <array>
#include <bit>
#include <map>
#include <optional>

namespace p2evq {
namespace {

struct PickledArray {
    const PickleValue* shape;
    const PickleValue* type;
    const PickleValue* data;
    bool columnMajor;
};

std::optional<PickledArray> partsOfArray(const PickleValue& value) {
    if (value.kind != PickleValue::Kind::Call || !value.text.starts_with("numpy.")) return std::nullopt;
    if (value.text.ends_with("._reconstruct") && value.state != nullptr && value.state->items.size() == 5) {
        const auto& state = value.state->items;
        return PickledArray{state[1], state[2], state[4], state[3]->integer != 0};
    }
    if (value.text.ends_with("._frombuffer") && value.items.size() == 4) {
        return PickledArray{value.items[2], value.items[1], value.items[0], value.items[3]->text == "F"};
    }
    return std::nullopt;
}

template <class Element>
std::vector<double> widenedElements(const std::string& bytes, bool swapBytes) {
    std::vector<double> values(bytes.size() / sizeof(Element));
    std::array<char, sizeof(Element)> raw{};
    for (std::size_t i = 0; i < values.size(); ++i) {
        std::copy_n(bytes.data() + i * raw.size(), raw.size(), raw.begin());
        if (swapBytes) std::ranges::reverse(raw);
        values[i] = static_cast<double>(std::bit_cast<Element>(raw));
    }
    return values;
}

std::vector<double> inRowMajorOrder(const NumpyArray& columnMajor) {
    std::vector<double> values(columnMajor.values.size());
    for (std::size_t from = 0; from < values.size(); ++from) {
        std::size_t rest = from;
        std::size_t to = 0;
        for (const std::size_t size : columnMajor.shape) {
            to = to * size + rest % size;
            rest /= size;
        }
        values[to] = columnMajor.values[from];
    }
    return values;
}

}  // namespace

NumpyArray readNumpyArray(const Pickle& pickle, const std::vector<std::string>& keys) {
    static const std::map<std::string, std::vector<double> (*)(const std::string&, bool)> decoders{
        {"f8", widenedElements<double>},        {"f4", widenedElements<float>},
        {"i8", widenedElements<std::int64_t>},  {"i4", widenedElements<std::int32_t>},
        {"i2", widenedElements<std::int16_t>},  {"i1", widenedElements<std::int8_t>},
        {"u8", widenedElements<std::uint64_t>}, {"u4", widenedElements<std::uint32_t>},
        {"u2", widenedElements<std::uint16_t>}, {"u1", widenedElements<std::uint8_t>},
        {"b1", widenedElements<std::uint8_t>}};
    constexpr std::size_t maxDimensions = 32;
    const auto notAnArray = [&] {
        return Error(msg("%1: the entry %2 is not a complete NumPy array of numbers.", pickle.path(), joined(keys)));
    };

    const std::optional<PickledArray> parts = partsOfArray(pickle.at(keys));
    if (!parts || parts->type->items.empty() || parts->shape->items.size() > maxDimensions) throw notAnArray();
    const auto decoder = decoders.find(parts->type->items.front()->text);
    if (decoder == decoders.end()) throw notAnArray();
    const PickleValue* typeState = parts->type->state;
    const bool bigEndian = typeState != nullptr && typeState->items.size() > 1 && typeState->items[1]->text == ">";

    NumpyArray array;
    array.values =
        decoder->second(pickle.bytesOf(*parts->data), bigEndian != (std::endian::native == std::endian::big));
    double count = 1;
    for (const PickleValue* size : parts->shape->items) {
        if (size->kind != PickleValue::Kind::Integer || size->integer < 0) throw notAnArray();
        array.shape.push_back(static_cast<std::size_t>(size->integer));
        count *= static_cast<double>(size->integer);
    }
    if (count != static_cast<double>(array.values.size())) throw notAnArray();
    if (parts->columnMajor) array.values = inRowMajorOrder(array);
    return array;
}

}  // namespace p2evq
