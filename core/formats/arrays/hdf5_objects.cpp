#include "core/formats/arrays/hdf5_objects.h"

#include <numeric>

#include "core/formats/limits.h"
#include "core/formats/strings.h"

namespace p2evq::h5 {
namespace {

Hdf5Handle ifStoredHere(Hdf5Handle object) {
    if (!object || H5Iget_type(object.id()) != H5I_DATASET) return object;
    const Hdf5Handle properties(H5Dget_create_plist(object.id()));
    const bool elsewhere = H5Pget_layout(properties.id()) == H5D_VIRTUAL || H5Pget_external_count(properties.id()) != 0;
    return elsewhere ? Hdf5Handle() : std::move(object);
}

double elementsOf(hid_t dataset) {
    const std::vector<hsize_t> shape = shapeOf(dataset);
    return std::accumulate(shape.begin(), shape.end(), 1.0,
                           [](double all, hsize_t side) { return all * static_cast<double>(side); });
}

template <class Element>
std::vector<Element> allOf(const std::filesystem::path& path, hid_t dataset, hid_t type) {
    const auto lock = lockHdf5();
    if (dataset < 0 || elementsOf(dataset) > 16e6) throw damaged(path);
    std::vector<Element> values(static_cast<std::size_t>(elementsOf(dataset)));
    if (!values.empty() && H5Dread(dataset, type, H5S_ALL, H5S_ALL, H5P_DEFAULT, values.data()) < 0)
        throw damaged(path);
    return values;
}

}  // namespace

Error damaged(const std::filesystem::path& path) {
    return Error(msg("%1 is truncated or damaged, or needs an HDF5 filter that is not installed.", path));
}

Hdf5Handle member(hid_t group, const std::string& name) {
    const auto lock = lockHdf5();
    H5L_info_t link;
    if (H5Lget_info(group, name.c_str(), &link, H5P_DEFAULT) < 0 || link.type != H5L_TYPE_HARD) return Hdf5Handle();
    return ifStoredHere(Hdf5Handle(H5Oopen(group, name.c_str(), H5P_DEFAULT)));
}

Hdf5Handle dereferenced(hid_t file, hobj_ref_t reference) {
    const auto lock = lockHdf5();
    return ifStoredHere(Hdf5Handle(H5Rdereference2(file, H5P_DEFAULT, H5R_OBJECT, &reference)));
}

std::vector<std::string> memberNames(hid_t object) {
    const auto lock = lockHdf5();
    std::vector<std::string> names;
    const auto collect = [](hid_t /*group*/, const char* name, const H5L_info_t* /*link*/, void* into) {
        auto& found = *static_cast<std::vector<std::string>*>(into);
        found.emplace_back(name);
        return found.size() > limits::hdf5Objects ? 1 : 0;
    };
    if (H5Iget_type(object) == H5I_GROUP) H5Literate(object, H5_INDEX_NAME, H5_ITER_INC, nullptr, collect, &names);
    return names;
}

std::vector<hsize_t> shapeOf(hid_t dataset) {
    const auto lock = lockHdf5();
    const Hdf5Handle space(H5Dget_space(dataset));
    const int rank = H5Sget_simple_extent_ndims(space.id());
    if (rank < 0 || H5Sget_simple_extent_type(space.id()) == H5S_NULL) return {0};
    std::vector<hsize_t> shape(rank);
    H5Sget_simple_extent_dims(space.id(), shape.data(), nullptr);
    return shape;
}

H5T_class_t classOf(hid_t dataset) {
    const auto lock = lockHdf5();
    return H5Tget_class(Hdf5Handle(H5Dget_type(dataset)).id());
}

void requireStored(const std::filesystem::path& path, hid_t dataset) {
    const auto lock = lockHdf5();
    const double elements = elementsOf(dataset);
    // Deflate packs at most 1032 to 1.
    if (elements > 1e6 && elements > 1100 * static_cast<double>(H5Dget_storage_size(dataset))) throw damaged(path);
}

std::vector<double> numbersOf(const std::filesystem::path& path, hid_t dataset) {
    const auto lock = lockHdf5();
    return allOf<double>(path, dataset, H5T_NATIVE_DOUBLE);
}

std::vector<hobj_ref_t> referencesOf(const std::filesystem::path& path, hid_t dataset) {
    const auto lock = lockHdf5();
    return allOf<hobj_ref_t>(path, dataset, H5T_STD_REF_OBJ);
}

std::string matlabTextOf(const std::filesystem::path& path, hid_t dataset) {
    std::string text;
    for (const double code : numbersOf(path, dataset)) {
        if (code >= ' ' && code < 0x10000 && text.size() < 200) appendUtf8(text, static_cast<char32_t>(code));
    }
    return text;
}

std::vector<double> blockOf(const std::filesystem::path& path, hid_t dataset, const std::vector<hsize_t>& start,
                            const std::vector<hsize_t>& count, const std::string& field) {
    std::vector<double> values(std::accumulate(count.begin(), count.end(), hsize_t{1}, std::multiplies()));
    const auto lock = lockHdf5();
    const Hdf5Handle type(field.empty() ? H5Tcopy(H5T_NATIVE_DOUBLE) : H5Tcreate(H5T_COMPOUND, sizeof(double)));
    if (!field.empty()) H5Tinsert(type.id(), field.c_str(), 0, H5T_NATIVE_DOUBLE);
    const Hdf5Handle stored(H5Dget_space(dataset));
    const Hdf5Handle memory(H5Screate_simple(static_cast<int>(count.size()), count.data(), nullptr));
    if (H5Sselect_hyperslab(stored.id(), H5S_SELECT_SET, start.data(), nullptr, count.data(), nullptr) < 0 ||
        H5Dread(dataset, type.id(), memory.id(), stored.id(), H5P_DEFAULT, values.data()) < 0) {
        throw damaged(path);
    }
    return values;
}

}  // namespace p2evq::h5
