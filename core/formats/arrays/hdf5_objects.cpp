#include "core/formats/arrays/hdf5_objects.h"

extern "C" {  // Only Debian's copy of the header says so itself.
#include <lzf.h>
}

#include <array>
#include <climits>
#include <numeric>
#include <utility>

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

/// Of the dataset that is being read; under the HDF5 lock. HDF5 1.10 reads a whole chunk out of whatever a filter
/// returns, and tells the filter nothing but what the file claims.
double leastChunkBytes = 0;

double leastChunkBytesOf(hid_t dataset) {
    const Hdf5Handle properties(H5Dget_create_plist(dataset));
    if (H5Pget_layout(properties.id()) != H5D_CHUNKED) return 0;
    for (int i = 0; i < H5Pget_nfilters(properties.id()); ++i) {
        const H5Z_filter_t filter = H5Pget_filter2(properties.id(), i, nullptr, nullptr, nullptr, 0, nullptr, nullptr);
        if (filter == H5Z_FILTER_SCALEOFFSET || filter == H5Z_FILTER_NBIT) return 0;  // These shrink it first.
    }
    std::array<hsize_t, H5S_MAX_RANK> sides{};
    const int rank = H5Pget_chunk(properties.id(), sides.size(), sides.data());
    auto bytes = static_cast<double>(H5Tget_size(Hdf5Handle(H5Dget_type(dataset)).id()));
    for (int i = 0; i < rank; ++i) bytes *= static_cast<double>(sides[i]);
    return bytes;
}

/// h5py's own compression. Its third parameter is the size of a chunk.
std::size_t unpackLzf(unsigned flags, std::size_t parameterCount, const unsigned* parameters, std::size_t packedBytes,
                      std::size_t* bufferBytes, void** buffer) {
    constexpr std::size_t bestRatio = 88;  // Three bytes stand for at most 264.
    if ((flags & H5Z_FLAG_REVERSE) == 0 || packedBytes > UINT_MAX / bestRatio) return 0;
    // A chunk may have grown by a checksum before it was packed.
    const std::size_t stated = parameterCount > 2 && parameters[2] > 0 ? std::size_t{parameters[2]} + 64 : SIZE_MAX;
    const std::size_t room = std::min(stated, bestRatio * packedBytes);
    void* const unpacked = H5allocate_memory(room, false);
    if (unpacked == nullptr) return 0;
    const unsigned bytes =
        lzf_decompress(*buffer, static_cast<unsigned>(packedBytes), unpacked, static_cast<unsigned>(room));
    if (bytes == 0 || bytes < leastChunkBytes) {
        H5free_memory(unpacked);
        return 0;
    }
    H5free_memory(std::exchange(*buffer, unpacked));
    *bufferBytes = room;
    return bytes;
}

/// Why the last call failed, which only the library's own words tell.
Message causeOfFailure() {
    bool newer = false;
    const auto look = [](unsigned /*depth*/, const H5E_error2_t* error, void* found) {
        const std::string_view words = error->desc == nullptr ? "" : error->desc;
        if (words.find("version") != std::string_view::npos) *static_cast<bool*>(found) = true;
        return 0;
    };
    H5Ewalk2(H5E_DEFAULT, H5E_WALK_UPWARD, look, &newer);
    if (!newer) return msg("It is truncated or damaged.");
    return msg(
        "A newer HDF5 library than this program's %1.%2 wrote it. Save it in the older layout, as h5py does with "
        "libver=\"earliest\".",
        H5_VERS_MAJOR, H5_VERS_MINOR);
}

Error unreadableDataset(const std::filesystem::path& path, hid_t dataset) {
    const Hdf5Handle properties(H5Dget_create_plist(dataset));
    for (int i = 0; i < H5Pget_nfilters(properties.id()); ++i) {
        std::array<char, 64> name = {};
        const H5Z_filter_t filter =
            H5Pget_filter2(properties.id(), i, nullptr, nullptr, nullptr, name.size() - 1, name.data(), nullptr);
        if (H5Zfilter_avail(filter) > 0) continue;
        return Error(
            msg("%1 is compressed with the HDF5 filter %2 (%3), which is not installed. Save it with gzip compression.",
                path, filter, excerptOf(name.data())));
    }
    return damaged(path);
}

template <class Element>
std::vector<Element> allOf(const std::filesystem::path& path, hid_t dataset, hid_t type) {
    const auto lock = lockHdf5();
    if (dataset < 0 || elementsOf(dataset) > 16e6) throw damaged(path);
    std::vector<Element> values(static_cast<std::size_t>(elementsOf(dataset)));
    if (!values.empty() && readInto(values.data(), dataset, type) < 0) throw unreadableDataset(path, dataset);
    return values;
}

}  // namespace

Error damaged(const std::filesystem::path& path) {
    return Error(msg("%1 is truncated or damaged.", path));
}

Hdf5Handle openRoot(const std::filesystem::path& path) {
    const auto lock = lockHdf5();
    static const H5Z_class2_t lzf = {H5Z_CLASS_T_VERS, 32000, 0, 1, "lzf", nullptr, nullptr, unpackLzf};
    [[maybe_unused]] static const herr_t registered = H5Zregister(&lzf);
    // matio installs a handler that empties the list of errors, which causeOfFailure() reads.
    H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
    const Hdf5Handle access(H5Pcreate(H5P_FILE_ACCESS));
    H5Pset_file_locking(access.id(), false, true);
    // Newer files also carry a mark while they are open for writing. This ignores it, and writes nothing.
    hbool_t ignoreMark = true;
    H5Pset(access.id(), "clear_status_flags", &ignoreMark);
    Hdf5Handle file(H5Fopen(path.string().c_str(), H5F_ACC_RDONLY, access.id()));
    const Message cause = file ? Message() : causeOfFailure();
    // A file that is being written for others to read opens only in that mode.
    if (!file) file = Hdf5Handle(H5Fopen(path.string().c_str(), H5F_ACC_RDONLY | H5F_ACC_SWMR_READ, access.id()));
    if (!file) throw Error(msg("%1 cannot be opened. %2", path, cause));
    Hdf5Handle root(H5Gopen2(file.id(), "/", H5P_DEFAULT));
    if (!root) throw Error(msg("%1 cannot be opened. %2", path, causeOfFailure()));
    return root;
}

std::optional<Message> whyUnreadable(hid_t group, const std::string& name) {
    const auto lock = lockHdf5();
    H5L_info_t link;
    if (H5Lget_info(group, name.c_str(), &link, H5P_DEFAULT) < 0 || link.type != H5L_TYPE_HARD) return std::nullopt;
    const Hdf5Handle object(H5Oopen(group, name.c_str(), H5P_DEFAULT));
    return object ? std::nullopt : std::optional(causeOfFailure());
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

herr_t readInto(void* out, hid_t dataset, hid_t type, hid_t memorySpace, hid_t storedSpace) {
    const auto lock = lockHdf5();
    leastChunkBytes = leastChunkBytesOf(dataset);
    const herr_t status = H5Dread(dataset, type, memorySpace, storedSpace, H5P_DEFAULT, out);
    leastChunkBytes = 0;
    return status;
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
        readInto(values.data(), dataset, type.id(), memory.id(), stored.id()) < 0) {
        throw unreadableDataset(path, dataset);
    }
    return values;
}

}  // namespace p2evq::h5
