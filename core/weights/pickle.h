#pragma once

#include <cstdint>
#include <deque>
#include <filesystem>
#include <istream>
#include <memory>
#include <string>
#include <vector>

#include "core/base/progress.h"

namespace p2evq {

/// One object of a pickle, owned by its Pickle. Objects may be shared and may contain themselves.
struct PickleValue {
    enum class Kind {
        None,
        Integer,  ///< Also True and False.
        Real,
        String,    ///< Text or bytes. Read it with Pickle::bytesOf().
        Sequence,  ///< A tuple, list or set.
        Dict,
        Global,        ///< A class or function that the pickle names.
        Call,          ///< A call that the pickle asks for and that is never made.
        PersistentId,  ///< Its id is the only item.
    };
    enum class Escapes { None, Python2String, RawUnicode };

    /// Where a long string lies in the file.
    struct Extent {
        std::uint64_t offset = 0;
        std::uint64_t size = 0;
        Escapes escapes = Escapes::None;
    };

    Kind kind = Kind::None;
    int depth = 0;
    std::int64_t integer = 0;
    double real = 0;
    std::string text;  ///< A short string, or the "module.name" of a global or a call.
    Extent extent;
    std::vector<const PickleValue*> items;  ///< The elements of a sequence, or the arguments of a call.
    /// The keys and values of a dict, or of a call such as collections.OrderedDict().
    std::vector<std::pair<const PickleValue*, const PickleValue*>> entries;
    const PickleValue* state = nullptr;  ///< What the object's __setstate__ would get.

    /// The value of a string key, or null.
    const PickleValue* find(std::string_view key) const;
};

/// A Python pickle of protocol 0 to 5, read as data: nothing is imported or called. Long strings, which hold the
/// arrays, stay in the file until they are asked for. For one thread at a time.
class Pickle {
public:
    static constexpr int maxDepth = 100;
    static constexpr int maxOperations = 1000000;

    Pickle(const std::filesystem::path& path, Progress& progress);
    /// `path` only names the bytes in errors.
    Pickle(std::string bytes, std::filesystem::path path, Progress& progress);

    const std::filesystem::path& path() const { return path_; }
    const PickleValue& root() const { return *root_; }
    /// Follows the keys of nested dicts from the root, and throws an Error that names the first one missing.
    const PickleValue& at(const std::vector<std::string>& keys) const;
    /// The content of a string (text is UTF-8), or of the call by which Python 3 writes bytes in protocols 0 to 2.
    std::string bytesOf(const PickleValue& value) const;

private:
    std::filesystem::path path_;
    std::unique_ptr<std::istream> stream_;
    std::deque<PickleValue> values_;
    const PickleValue* root_ = nullptr;
};

}  // namespace p2evq
