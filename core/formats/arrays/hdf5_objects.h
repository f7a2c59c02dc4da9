#pragma once

#include <hdf5.h>

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "core/base/error.h"
#include "core/base/hdf5_handle.h"

/// Pieces of HDF5 files that other programs wrote. Each function takes the HDF5 lock itself.
namespace p2evq::h5 {

Error damaged(const std::filesystem::path& path);

/// The root group, which keeps the file open. No lock is taken: a cluster's disks refuse them, and so does a file that
/// another program has open.
Hdf5Handle openRoot(const std::filesystem::path& path);

/// Why member() gave nothing, if the member is there but cannot be opened.
std::optional<Message> whyUnreadable(hid_t group, const std::string& name);

/// False unless `name` is a member stored in this very file. Links and external storage could reach any other.
Hdf5Handle member(hid_t group, const std::string& name);
Hdf5Handle dereferenced(hid_t file, hobj_ref_t reference);

/// None unless the object is a group; the list ends just past the limit on objects.
std::vector<std::string> memberNames(hid_t object);

std::vector<hsize_t> shapeOf(hid_t dataset);
H5T_class_t classOf(hid_t dataset);

/// Throws if the dataset claims far more values than its stored bytes can unpack to.
void requireStored(const std::filesystem::path& path, hid_t dataset);

/// All elements of a dataset of at most a few million.
std::vector<double> numbersOf(const std::filesystem::path& path, hid_t dataset);
std::vector<hobj_ref_t> referencesOf(const std::filesystem::path& path, hid_t dataset);

/// MATLAB stores text as 16-bit numbers.
std::string matlabTextOf(const std::filesystem::path& path, hid_t dataset);

/// A block in row-major order. With `field`, that member of a compound type.
std::vector<double> blockOf(const std::filesystem::path& path, hid_t dataset, const std::vector<hsize_t>& start,
                            const std::vector<hsize_t>& count, const std::string& field = {});

/// H5Dread, except that it fails on an LZF chunk that unpacks to too little.
herr_t readInto(void* out, hid_t dataset, hid_t type, hid_t memorySpace = H5S_ALL, hid_t storedSpace = H5S_ALL);

}  // namespace p2evq::h5
