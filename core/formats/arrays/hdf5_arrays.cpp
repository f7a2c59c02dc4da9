#include <array>
#include <map>

#include "core/formats/arrays/array_file.h"
#include "core/formats/arrays/hdf5_objects.h"
#include "core/formats/arrays/pulsedb.h"
#include "core/formats/format.h"
#include "core/formats/limits.h"
#include "core/formats/stated_rate.h"
#include "core/formats/strings.h"

namespace p2evq {
namespace {

constexpr hssize_t mostHdf5Texts = 4096;

/// The strings of an attribute or dataset, which `read` delivers in the type that it is given.
std::vector<std::string> hdf5Strings(hid_t type, hid_t space, const std::function<herr_t(hid_t, void*)>& read) {
    const hssize_t count = H5Sget_simple_extent_npoints(space);
    const std::size_t width = H5Tget_size(type);
    std::vector<std::string> texts;
    if (count < 1 || count > mostHdf5Texts || width > 4096) return texts;
    if (H5Tis_variable_str(type) > 0) {
        std::vector<char*> pointers(count, nullptr);
        if (read(type, static_cast<void*>(pointers.data())) < 0) return texts;
        for (char* const pointer : pointers) {
            texts.emplace_back(pointer == nullptr ? "" : pointer);
            H5free_memory(pointer);
        }
        return texts;
    }
    std::string bytes(count * width, '\0');
    if (read(type, bytes.data()) < 0) return texts;
    for (hssize_t i = 0; i < count; ++i) texts.emplace_back(bytes.substr(i * width, width).c_str());
    return texts;
}

bool isNumberClass(H5T_class_t kind) {
    return kind == H5T_INTEGER || kind == H5T_FLOAT;
}

class Hdf5Walker {
public:
    Hdf5Walker(ArrayFile& file, const Progress& progress) : file_(file), progress_(progress) {}

    void visit(Hdf5Handle object, const std::string& name, int depth) {
        if (!object) return;
        progress_.checkCancelled();
        limits::requireNesting(file_.path, depth);
        if (++objects_ > limits::hdf5Objects) {
            throw Error(msg("%1 has more than %2 groups and data sets. Save only the signals you need.", file_.path,
                            limits::hdf5Objects));
        }
        const std::string prefix = name.empty() ? "" : name + "/";
        const auto attributes = readAttributes(object.id(), prefix);
        if (const auto names = h5::memberNames(object.id()); !names.empty()) {
            for (const std::string& child : names) {
                // MATLAB's own groups, and the thinned copies that OpenSignals keeps for drawing.
                if (child.starts_with('#') || (child.starts_with("level_") && name.ends_with("support"))) continue;
                Hdf5Handle member = h5::member(object.id(), child);
                if (const auto cause = member ? std::nullopt : h5::whyUnreadable(object.id(), child))
                    noteUnreadable(prefix + child, *cause);
                visit(std::move(member), prefix + child, depth + 1);
            }
        } else if (h5::classOf(object.id()) == H5T_REFERENCE) {
            visitReferences(object.id(), name, depth);
        } else {
            addDataset(std::make_shared<const Hdf5Handle>(std::move(object)), name, attributes);
        }
    }

private:
    using Attributes = std::map<std::string, std::string>;

    /// Another channel must not quietly stand in for the PPG.
    void noteUnreadable(const std::string& name, const Message& cause) {
        const Message note = msg("\"%1\" cannot be read. %2", excerptOf(name), cause);
        if (roleOfName(name).kind == ChannelKind::Ppg) throw Error(msg("%1: %2", file_.path, note));
        if (file_.notes.size() < 8) file_.notes.push_back(note);
    }

    /// Adds them to the file as if they were members, and returns the single texts by their lower-case names.
    Attributes readAttributes(hid_t object, const std::string& prefix) {
        const auto lock = lockHdf5();
        Attributes singles;
        for (hsize_t index = 0; index < 256; ++index) {
            const Hdf5Handle attribute(
                H5Aopen_by_idx(object, ".", H5_INDEX_NAME, H5_ITER_INC, index, H5P_DEFAULT, H5P_DEFAULT));
            if (!attribute) break;
            std::array<char, 256> name = {};
            H5Aget_name(attribute.id(), name.size() - 1, name.data());
            const Hdf5Handle type(H5Aget_type(attribute.id()));
            const Hdf5Handle space(H5Aget_space(attribute.id()));
            double number = 0;
            if (H5Tget_class(type.id()) == H5T_STRING) {
                auto texts = hdf5Strings(type.id(), space.id(),
                                         [&](hid_t as, void* out) { return H5Aread(attribute.id(), as, out); });
                if (texts.size() == 1) singles[lowerCase(name.data())] = texts[0];
                addTexts(prefix + name.data(), std::move(texts));
            } else if (isNumberClass(H5Tget_class(type.id())) && H5Sget_simple_extent_npoints(space.id()) == 1 &&
                       H5Aread(attribute.id(), H5T_NATIVE_DOUBLE, &number) >= 0) {
                file_.numbers.emplace_back(prefix + name.data(), number);
            }
        }
        return singles;
    }

    void addTexts(const std::string& name, std::vector<std::string> texts) {
        if (const auto number = texts.size() == 1 ? numberFrom(trimmed(texts[0])) : std::nullopt)
            file_.numbers.emplace_back(name, *number);
        file_.texts.emplace_back(name, std::move(texts));
    }

    /// MATLAB's cell and struct arrays.
    void visitReferences(hid_t dataset, const std::string& name, int depth) {
        const std::vector<hobj_ref_t> references = h5::referencesOf(file_.path, dataset);
        std::vector<std::string> labels;
        for (std::size_t i = 0; i < references.size(); ++i) {
            const std::string element = references.size() == 1 ? name : name + "(" + std::to_string(i + 1) + ")";
            visit(h5::dereferenced(dataset, references[i]), element, depth + 1);
            if (!file_.texts.empty() && file_.texts.back().first == element) {
                std::ranges::copy(file_.texts.back().second, std::back_inserter(labels));
            }
        }
        if (labels.size() > 1) file_.texts.emplace_back(name, std::move(labels));
    }

    /// The numeric members of a table's rows; one empty name for plain numbers; none for anything else.
    static std::vector<std::string> numericFields(hid_t type) {
        if (isNumberClass(H5Tget_class(type))) return {""};
        std::vector<std::string> fields;
        for (int i = 0; H5Tget_class(type) == H5T_COMPOUND && i < H5Tget_nmembers(type); ++i) {
            const std::unique_ptr<char, herr_t (*)(void*)> field(H5Tget_member_name(type, i), H5free_memory);
            if (field && isNumberClass(H5Tget_member_class(type, i))) fields.emplace_back(field.get());
        }
        return fields;
    }

    void addDataset(const std::shared_ptr<const Hdf5Handle>& dataset, const std::string& name,
                    const Attributes& attributes) {
        const auto lock = lockHdf5();
        const auto attribute = [&](std::initializer_list<const char*> keys) {
            const auto* key =
                std::ranges::find_if(keys, [&](const char* candidate) { return attributes.contains(candidate); });
            return key == keys.end() ? std::string() : attributes.at(*key);
        };
        const hid_t id = dataset->id();
        const Hdf5Handle type(H5Dget_type(id));
        const Hdf5Handle space(H5Dget_space(id));
        const std::vector<hsize_t> shape = h5::shapeOf(id);
        std::vector<ArrayPlane> planes = planesOf(name, {shape.begin(), shape.end()});
        if (planes.empty() || H5Aexists(id, "MATLAB_empty") > 0) return;
        const std::vector<std::size_t> axes = planes[0].axes;
        if (H5Tget_class(type.id()) == H5T_STRING) {
            const auto read = [&](hid_t as, void* out) { return h5::readInto(out, id, as); };
            addTexts(name, hdf5Strings(type.id(), space.id(), read));
        } else if (attribute({"matlab_class"}) == "char") {
            if (axes.empty() || (axes.size() == 1 && shape[axes[0]] <= 200))
                addTexts(name, {h5::matlabTextOf(file_.path, id)});
        } else if (axes.empty()) {
            if (isNumberClass(H5Tget_class(type.id())))
                file_.numbers.emplace_back(name, h5::numbersOf(file_.path, id)[0]);
        } else if (attribute({"matlab_class"}) != "logical") {
            for (ArrayPlane& plane : planes) {
                // HDF5 shows a MATLAB matrix transposed.
                if (attributes.contains("matlab_class")) std::ranges::reverse(plane.axes);
                for (const std::string& field : numericFields(type.id())) {
                    file_.arrays.push_back({field.empty() ? plane.name : plane.name + "/" + field, shape[plane.axes[0]],
                                            axes.size() > 1 ? shape[plane.axes[1]] : 1,
                                            attribute({"sensor", "label", "name"}), attribute({"unit", "units"}),
                                            blockReader(dataset, plane, field)});
                }
            }
        }
    }

    decltype(StoredArray::read) blockReader(const std::shared_ptr<const Hdf5Handle>& dataset, const ArrayPlane& plane,
                                            const std::string& field) const {
        return [=, path = file_.path, checked = false](SampleRange rows, SampleRange columns) mutable {
            if (!checked) h5::requireStored(path, dataset->id());
            checked = true;
            const std::vector<std::size_t>& axes = plane.axes;
            std::vector<hsize_t> start(plane.origin.begin(), plane.origin.end());
            std::vector<hsize_t> count(start.size(), 1);
            for (std::size_t i = 0; i < axes.size(); ++i) {
                start[axes[i]] = (i == 0 ? rows : columns).begin;
                count[axes[i]] = (i == 0 ? rows : columns).size();
            }
            std::vector<double> block = h5::blockOf(path, dataset->id(), start, count, field);
            if (std::ranges::is_sorted(axes)) return block;
            std::vector<double> byRow(block.size());
            for (std::size_t i = 0; i < block.size(); ++i)
                byRow[i % rows.size() * columns.size() + i / rows.size()] = block[i];
            return byRow;
        };
    }

    ArrayFile& file_;
    const Progress& progress_;
    std::size_t objects_ = 0;
};

/// The signature may follow a block of 512 bytes or a multiple, as in MAT v7.3.
bool isHdf5(const FileStart& file) {
    return file.bytes.starts_with("MATLAB 7.3") ||
           std::ranges::any_of(std::array{0U, 512U, 1024U, 2048U}, [&](std::size_t at) {
               return at < file.bytes.size() && file.bytes.substr(at, 8) == "\x89HDF\r\n\x1A\n";
           });
}

std::unique_ptr<Source> openHdf5(const FileStart& start, Progress& progress) {
    const std::filesystem::path& path = start.path;
    Hdf5Handle root = h5::openRoot(path);
    if (auto pulseDb = openPulseDb(path, root)) return pulseDb;
    if (h5::member(root.id(), "pseudo_ecg") || (h5::member(root.id(), "memory") && h5::member(root.id(), "codebook"))) {
        throw Error(msg("%1 is a model or a result of this program, not a recording.", path));
    }
    ArrayFile file{path, start.bytes.starts_with("MATLAB") ? "MAT v7.3" : "HDF5", {}, {}, {}};
    Hdf5Walker(file, progress).visit(std::move(root), "", 0);
    if (file.arrays.empty() && !file.notes.empty()) throw Error(msg("%1: %2", path, file.notes[0]));
    return sourceOfArrays(std::move(file), progress);
}

}  // namespace

/// Any HDF5 file, which includes MAT v7.3 and PulseDB. Samples are read when they are asked for.
const Format hdf5Format = {".h5 .hdf5", isHdf5, openHdf5, sidecarsOf};

}  // namespace p2evq
