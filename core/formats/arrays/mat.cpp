#include "core/base/hdf5_handle.h"
#include "core/formats/arrays/array_file.h"
#include "core/formats/arrays/mat_check.h"
#include "core/formats/format.h"
#include "core/formats/stated_rate.h"
#include "core/formats/strings.h"

#if __has_include(<matio.h>)
#include <matio.h>
#endif

namespace p2evq {
namespace {

bool isMat5(const FileStart& file) {
    using namespace std::string_view_literals;
    const std::string mark = file.bytes.size() < 128 ? "" : file.bytes.substr(124, 4);
    return mark == "\0\1IM"sv || mark == "\1\0MI"sv || (file.bytes.starts_with("MATLAB") && file.ending == ".mat");
}

/// MAT v4 has no signature, but its first number always has a zero byte.
bool isMat(const FileStart& file) {
    return isMat5(file) || (file.ending == ".mat" && file.bytes.find('\0') < 4);
}

#if __has_include(<matio.h>)

std::optional<NumberType> matNumberType(matio_types type) {
    const bool bigEndian = std::endian::native == std::endian::big;
    switch (type) {
        case MAT_T_DOUBLE:
        case MAT_T_SINGLE:
            return NumberType{NumberKind::Float, Mat_SizeOf(type), bigEndian};
        case MAT_T_INT8:
        case MAT_T_INT16:
        case MAT_T_INT32:
        case MAT_T_INT64:
            return NumberType{NumberKind::Signed, Mat_SizeOf(type), bigEndian};
        case MAT_T_UTF8:
        case MAT_T_UINT8:
            return NumberType{NumberKind::Unsigned, 1, bigEndian};
        case MAT_T_UTF16:
        case MAT_T_UINT16:
            return NumberType{NumberKind::Unsigned, 2, bigEndian};
        case MAT_T_UINT32:
        case MAT_T_UINT64:
            return NumberType{NumberKind::Unsigned, Mat_SizeOf(type), bigEndian};
        default:
            return std::nullopt;
    }
}

std::size_t matElementCount(const matvar_t& variable) {
    std::size_t count = variable.rank > 0 && variable.dims != nullptr ? 1 : 0;
    for (int i = 0; i < variable.rank && count > 0; ++i) count *= variable.dims[i];
    return count;
}

/// The rows of a character matrix; none for anything else.
std::vector<std::string> matTexts(const matvar_t* variable) {
    if (variable == nullptr || variable->class_type != MAT_C_CHAR || variable->data == nullptr) return {};
    const auto type = matNumberType(variable->data_type);
    const std::size_t count = matElementCount(*variable);
    if (!type || count == 0 || count > 65536 || count * type->bytes > variable->nbytes) return {};
    std::vector<std::string> rows(variable->dims[0]);
    for (std::size_t i = 0; i < count; ++i) {
        const double code = type->read(static_cast<const char*>(variable->data) + i * type->bytes);
        appendUtf8(rows[i % rows.size()], code >= ' ' && code < 0x10000 ? static_cast<char32_t>(code) : U' ');
    }
    for (std::string& row : rows) row = std::string(trimmed(row));
    return rows;
}

void addMatVariable(ArrayFile& file, matvar_t* variable, const std::string& name,
                    const std::shared_ptr<const void>& owner) {
    if (variable == nullptr || variable->data == nullptr) return;
    const std::size_t count = matElementCount(*variable);
    const auto elementName = [&](std::size_t i) {
        return count == 1 ? name : name + "(" + std::to_string(i + 1) + ")";
    };
    if (variable->class_type == MAT_C_STRUCT) {
        char* const* const fields = Mat_VarGetStructFieldnames(variable);
        for (std::size_t i = 0; i < count && fields != nullptr; ++i) {
            for (unsigned field = 0; field < Mat_VarGetNumberOfFields(variable); ++field) {
                if (fields[field] == nullptr) continue;
                addMatVariable(file, Mat_VarGetStructFieldByIndex(variable, field, i),
                               elementName(i) + "/" + fields[field], owner);
            }
        }
    } else if (variable->class_type == MAT_C_CELL) {
        std::vector<std::string> labels;
        for (std::size_t i = 0; i < count; ++i) {
            matvar_t* const cell = Mat_VarGetCell(variable, static_cast<int>(i));
            std::ranges::copy(matTexts(cell), std::back_inserter(labels));
            addMatVariable(file, cell, elementName(i), owner);
        }
        if (labels.size() > 1) file.texts.emplace_back(name, std::move(labels));
    } else if (variable->class_type == MAT_C_CHAR) {
        file.texts.emplace_back(name, matTexts(variable));
    } else if (variable->class_type >= MAT_C_DOUBLE && variable->class_type <= MAT_C_UINT64 &&
               variable->isComplex == 0 && variable->isLogical == 0 && count > 0) {
        const auto type = matNumberType(variable->data_type);
        if (!type || count * type->bytes > variable->nbytes) throw damagedMat(file.path);
        file.addInMemory(name, {variable->dims, variable->dims + variable->rank}, true, *type,
                         static_cast<const char*>(variable->data), owner);
    }
}

std::unique_ptr<Source> openMat(const FileStart& start, Progress& progress) {
    const std::filesystem::path& path = start.path;
    const bool version5 = isMat5(start);
    checkMatStructure(path, version5, progress);
    // matio would print its complaints. Of its calls, only this one and opening can reach HDF5.
    const auto open = [&] {
        const auto lock = lockHdf5();
        Mat_LogInitFunc("p2evq", [](int /*level*/, auto /*text, const in later versions*/) {});
        return Mat_Open(path.string().c_str(), MAT_ACC_RDONLY);
    };
    const std::unique_ptr<mat_t, int (*)(mat_t*)> mat(open(), Mat_Close);
    if (!mat || Mat_GetVersion(mat.get()) != (version5 ? MAT_FT_MAT5 : MAT_FT_MAT4)) throw damagedMat(path);
    ArrayFile file{path, version5 ? "MAT v5" : "MAT v4", {}, {}, {}};
    bool objects = false;
    while (const std::shared_ptr<matvar_t> variable{Mat_VarReadNext(mat.get()), Mat_VarFree}) {
        progress.checkCancelled();
        objects = objects || variable->class_type == MAT_C_OPAQUE;
        // MATLAB keeps the insides of objects in a last variable without a name.
        if (variable->name != nullptr && variable->name[0] != '\0')
            addMatVariable(file, variable.get(), variable->name, variable);
    }
    if (objects && file.arrays.empty()) {
        throw Error(
            msg("%1 holds MATLAB objects, such as tables, which only MATLAB reads. Save plain arrays or CSV.", path));
    }
    return sourceOfArrays(std::move(file), progress);
}

#else

std::unique_ptr<Source> openMat(const FileStart& start, Progress& /*progress*/) {
    throw Error(msg("%1 is a MAT file older than v7.3, which this build cannot read. Save it with -v7.3, or as CSV.",
                    start.path));
}

#endif

}  // namespace

/// MAT v4, and v5 to v7. A v7.3 file is HDF5.
const Format matFormat = {".mat", isMat, openMat, sidecarsOf};

}  // namespace p2evq
