#include "core/weights/pickle.h"

#include <bit>
#include <charconv>
#include <fstream>
#include <map>
#include <sstream>

#include "core/base/files.h"

namespace p2evq {
namespace {

using Kind = PickleValue::Kind;
using Escapes = PickleValue::Escapes;

constexpr std::uint64_t shortStringBytes = 256;

Error damagedPickle(const std::filesystem::path& path) {
    return Error(msg("%1 is not a complete Python pickle. It may be truncated or damaged.", path));
}

void appendUtf8(std::string& text, std::uint32_t code) {
    const unsigned followers = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    const std::uint32_t lead = followers == 0 ? 0 : 0xFF80U >> followers;
    text += static_cast<char>(lead | (code >> (6 * followers)));
    for (unsigned i = followers; i-- > 0;) text += static_cast<char>(0x80U | ((code >> (6 * i)) & 0x3FU));
}

/// Protocol 0 writes a Python 2 string as its repr(), and text as Latin-1 with \u escapes.
std::string unescaped(std::string raw, Escapes escapes, const std::filesystem::path& path) {
    if (escapes == Escapes::None) return raw;
    std::string text;
    std::size_t at = 0;
    const auto hex = [&](std::size_t digits) {
        std::uint32_t code = 0;
        if (raw.size() - at < digits) throw damagedPickle(path);
        const char* end = raw.data() + at + digits;
        if (std::from_chars(raw.data() + at, end, code, 16).ptr != end) throw damagedPickle(path);
        at += digits;
        return code;
    };
    if (escapes == Escapes::RawUnicode) {
        while (at < raw.size()) {
            std::uint32_t code = static_cast<unsigned char>(raw[at++]);
            if (code == '\\' && (raw[at] == 'u' || raw[at] == 'U')) code = hex(raw[at++] == 'u' ? 4 : 8);
            appendUtf8(text, code);
        }
        return text;
    }
    if (raw.size() < 2 || raw.front() != raw.back()) throw damagedPickle(path);
    raw.pop_back();
    for (at = 1; at < raw.size();) {
        char c = raw[at++];
        if (c == '\\') {
            c = raw[at++];
            c = c == 'x' ? static_cast<char>(hex(2)) : c == 'n' ? '\n' : c == 'r' ? '\r' : c == 't' ? '\t' : c;
        }
        text += c;
    }
    return text;
}

std::string readExtent(std::istream& stream, const PickleValue::Extent& extent, const std::filesystem::path& path) {
    std::string raw(extent.size, '\0');
    stream.seekg(static_cast<std::streamoff>(extent.offset));
    if (!stream.read(raw.data(), static_cast<std::streamsize>(raw.size()))) throw damagedPickle(path);
    return unescaped(std::move(raw), extent.escapes, path);
}

/// The stack machine of Python's pickletools, building PickleValues in place of objects.
class PickleMachine {
public:
    PickleMachine(std::istream& stream, const std::filesystem::path& path, std::deque<PickleValue>& values,
                  Progress& progress)
        : stream_(stream), path_(path), values_(values), progress_(progress) {
        size_ = static_cast<std::uint64_t>(std::max<std::streamoff>(0, stream_.seekg(0, std::ios::end).tellg()));
        stream_.seekg(0);
    }

    const PickleValue* run() {
        for (int operations = 0; operations < Pickle::maxOperations; ++operations) {
            const auto opcode = static_cast<unsigned char>(unsignedOf(1));
            if (opcode == '.') return pop();
            if (!pushesScalar(opcode) && !buildsContainer(opcode) && !buildsObject(opcode) && !keepsBooks(opcode)) {
                throw damagedPickle(path_);
            }
        }
        throw tooComplex();
    }

private:
    using Values = std::vector<PickleValue*>;

    bool pushesScalar(unsigned char opcode) {
        switch (opcode) {
            case 'N':
                push(Kind::None);
                break;
            case 0x88:
                push(Kind::Integer).integer = 1;
                break;
            case 0x89:
                push(Kind::Integer);
                break;
            case 'K':
                push(Kind::Integer).integer = static_cast<std::int64_t>(unsignedOf(1));
                break;
            case 'M':
                push(Kind::Integer).integer = static_cast<std::int64_t>(unsignedOf(2));
                break;
            case 'J':
                pushSigned(4);
                break;
            case 0x8A:
                pushSigned(unsignedOf(1));
                break;
            case 0x8B:
                pushSigned(unsignedOf(4));
                break;
            case 'I':
            case 'L':
                push(Kind::Integer).integer = numberLine<std::int64_t>();
                break;
            case 'F':
                push(Kind::Real).real = numberLine<double>();
                break;
            case 'G':
                pushBigEndianDouble();
                break;
            case 'U':
            case 'C':
            case 0x8C:
                pushCountedString(unsignedOf(1));
                break;
            case 'T':
            case 'B':
            case 'X':
                pushCountedString(unsignedOf(4));
                break;
            case 0x8D:
            case 0x8E:
            case 0x96:
                pushCountedString(unsignedOf(8));
                break;
            case 'S':
                pushLineString(Escapes::Python2String);
                break;
            case 'V':
                pushLineString(Escapes::RawUnicode);
                break;
            default:
                return false;
        }
        return true;
    }

    bool buildsContainer(unsigned char opcode) {
        switch (opcode) {
            case ')':
            case ']':
            case 0x8F:
                push(Kind::Sequence);
                break;
            case '}':
                push(Kind::Dict);
                break;
            case 't':
            case 'l':
            case 0x91:
                pushWithItems(Kind::Sequence, popToMark());
                break;
            case 0x85:
            case 0x86:
            case 0x87:
                pushWithItems(Kind::Sequence, popLast(opcode - 0x84U));
                break;
            case 'a':
                addItems(popLast(1));
                break;
            case 'e':
            case 0x90:
                addItems(popToMark());
                break;
            case 's':
                addEntries(popLast(2));
                break;
            case 'u':
                addEntries(popToMark());
                break;
            case 'd': {
                const Values entries = popToMark();
                push(Kind::Dict);
                addEntries(entries);
                break;
            }
            default:
                return false;
        }
        return true;
    }

    bool buildsObject(unsigned char opcode) {
        switch (opcode) {
            case 'c': {
                const std::string module = line();
                push(Kind::Global).text = module + '.' + line();
                break;
            }
            case 0x93: {
                const Values parts = popLast(2);
                if (parts[0]->kind != Kind::String || parts[1]->kind != Kind::String) return false;
                push(Kind::Global).text = parts[0]->text + '.' + parts[1]->text;
                break;
            }
            case 'R':
            case 0x81:
                pushCall(popLast(2));
                break;
            case 0x92:
                pushCall(popLast(3));
                break;
            case 'b': {
                const PickleValue* state = pop();
                top().state = nested(state);
                break;
            }
            case 'Q':
                pushWithItems(Kind::PersistentId, popLast(1));
                break;
            default:
                return false;
        }
        return true;
    }

    bool keepsBooks(unsigned char opcode) {
        switch (opcode) {
            case 0x80:
                return unsignedOf(1) <= 5;
            case 0x95:
                unsignedOf(8);
                break;  // A frame only announces how much follows.
            case '(':
                if (marks_.size() >= Pickle::maxDepth) throw tooComplex();
                marks_.push_back(stack_.size());
                break;
            case '0':
                pop();
                break;
            case '1':
                popToMark();
                break;
            case '2':
                stack_.push_back(&top());
                break;
            case 'p':
                remember(numberLine<std::uint64_t>());
                break;
            case 'q':
                remember(unsignedOf(1));
                break;
            case 'r':
                remember(unsignedOf(4));
                break;
            case 0x94:
                remember(memo_.size());
                break;
            case 'g':
                recall(numberLine<std::uint64_t>());
                break;
            case 'h':
                recall(unsignedOf(1));
                break;
            case 'j':
                recall(unsignedOf(4));
                break;
            default:
                return false;
        }
        return true;
    }

    Error tooComplex() const {
        return Error(msg("%1 holds more objects, or nests them deeper, than a data file would.", path_));
    }

    std::uint64_t unsignedOf(std::uint64_t bytes) {
        std::uint64_t value = 0;
        for (std::uint64_t i = 0; i < bytes; ++i, ++position_) {
            const int byte = stream_.get();
            if (byte < 0) throw damagedPickle(path_);
            value |= static_cast<std::uint64_t>(byte) << (8 * i);
        }
        return value;
    }

    std::string line() {
        std::string text;
        for (char c = 0; (c = static_cast<char>(unsignedOf(1))) != '\n';) {
            if (text.size() >= shortStringBytes) throw damagedPickle(path_);
            if (c != '\r') text += c;
        }
        return text;
    }

    template <class Number>
    Number numberLine() {
        const std::string text = line();
        Number number = 0;
        if (std::from_chars(text.data(), text.data() + text.size(), number).ptr == text.data()) {
            throw damagedPickle(path_);
        }
        return number;
    }

    void skipTo(std::uint64_t position) {
        position_ = position;
        stream_.seekg(static_cast<std::streamoff>(position));
    }

    /// An integer beyond 64 bits, such as a random generator's state, becomes None.
    void pushSigned(std::uint64_t bytes) {
        if (bytes > 8) {
            skipTo(position_ + bytes);
            push(Kind::None);
            return;
        }
        const std::uint64_t unused = (64 - 8 * bytes) % 64;
        push(Kind::Integer).integer = static_cast<std::int64_t>(unsignedOf(bytes) << unused) >> unused;
    }

    void pushBigEndianDouble() {
        std::uint64_t bits = 0;
        for (int i = 0; i < 8; ++i) bits = (bits << 8U) | unsignedOf(1);
        push(Kind::Real).real = std::bit_cast<double>(bits);
    }

    void pushString(const PickleValue::Extent& extent, std::uint64_t next) {
        if (extent.size <= shortStringBytes) {
            push(Kind::String).text = readExtent(stream_, extent, path_);
        } else {
            push(Kind::String).extent = extent;
        }
        skipTo(next);
        progress_.report(static_cast<double>(position_), static_cast<double>(size_));
    }

    void pushCountedString(std::uint64_t size) {
        if (size > size_ - position_) throw damagedPickle(path_);
        pushString({position_, size, Escapes::None}, position_ + size);
    }

    void pushLineString(Escapes escapes) {
        constexpr std::size_t longestStep = 1U << 20U;
        const std::uint64_t start = position_;
        std::string piece;
        for (std::size_t step = shortStringBytes;; step = std::min(2 * step, longestStep)) {
            piece.resize(std::min<std::uint64_t>(step, size_ - position_));
            if (piece.empty() || !stream_.read(piece.data(), std::ssize(piece))) throw damagedPickle(path_);
            const std::size_t end = piece.find('\n');
            position_ += std::min(end, piece.size());
            if (end != std::string::npos) break;
            progress_.report(static_cast<double>(position_), static_cast<double>(size_));
        }
        pushString({start, position_ - start, escapes}, position_ + 1);
    }

    PickleValue& push(Kind kind) {
        stack_.push_back(&values_.emplace_back());
        stack_.back()->kind = kind;
        return *stack_.back();
    }

    void pushWithItems(Kind kind, const Values& items) {
        push(kind);
        addItems(items);
    }

    void pushCall(const Values& functionAndArguments) {
        const std::vector<const PickleValue*>& arguments = functionAndArguments[1]->items;
        // A long list of arguments, recalled again and again, would multiply in memory.
        if (arguments.size() > 32) throw tooComplex();
        PickleValue& call = push(Kind::Call);
        if (functionAndArguments[0]->kind == Kind::Global) call.text = functionAndArguments[0]->text;
        for (const PickleValue* argument : arguments) call.items.push_back(nested(argument));
    }

    /// Accounts for `child` becoming part of the object on top of the stack.
    const PickleValue* nested(const PickleValue* child) {
        top().depth = std::max(top().depth, child->depth + 1);
        if (top().depth > Pickle::maxDepth) throw tooComplex();
        return child;
    }

    void addItems(const Values& items) {
        for (const PickleValue* item : items) top().items.push_back(nested(item));
    }

    void addEntries(const Values& keysAndValues) {
        if (keysAndValues.size() % 2 != 0) throw damagedPickle(path_);
        for (std::size_t i = 0; i < keysAndValues.size(); i += 2) {
            top().entries.emplace_back(nested(keysAndValues[i]), nested(keysAndValues[i + 1]));
        }
    }

    std::size_t aboveMark() const { return stack_.size() - (marks_.empty() ? 0 : marks_.back()); }

    PickleValue& top() {
        if (aboveMark() == 0) throw damagedPickle(path_);
        return *stack_.back();
    }

    Values popLast(std::size_t count) {
        if (count > aboveMark()) throw damagedPickle(path_);
        Values last(stack_.end() - static_cast<std::ptrdiff_t>(count), stack_.end());
        stack_.resize(stack_.size() - count);
        return last;
    }

    PickleValue* pop() { return popLast(1).front(); }

    Values popToMark() {
        if (marks_.empty()) throw damagedPickle(path_);
        Values last = popLast(aboveMark());
        marks_.pop_back();
        return last;
    }

    void remember(std::uint64_t key) { memo_[key] = &top(); }

    void recall(std::uint64_t key) {
        const auto found = memo_.find(key);
        if (found == memo_.end()) throw damagedPickle(path_);
        stack_.push_back(found->second);
    }

    std::istream& stream_;
    const std::filesystem::path& path_;
    std::deque<PickleValue>& values_;
    Progress& progress_;
    std::uint64_t size_ = 0;
    std::uint64_t position_ = 0;
    Values stack_;
    std::vector<std::size_t> marks_;
    std::map<std::uint64_t, PickleValue*> memo_;
};

}  // namespace

const PickleValue* PickleValue::find(std::string_view key) const {
    for (const auto& [name, value] : entries) {
        if (name->kind == Kind::String && name->text == key) return value;
    }
    return nullptr;
}

Pickle::Pickle(const std::filesystem::path& path, Progress& progress) : path_(path) {
    requireReadableFile(path);
    stream_ = std::make_unique<std::ifstream>(path, std::ios::binary);
    root_ = PickleMachine(*stream_, path_, values_, progress).run();
}

Pickle::Pickle(std::string bytes, std::filesystem::path path, Progress& progress)
    : path_(std::move(path)), stream_(std::make_unique<std::istringstream>(std::move(bytes))) {
    root_ = PickleMachine(*stream_, path_, values_, progress).run();
}

const PickleValue& Pickle::at(const std::vector<std::string>& keys) const {
    const PickleValue* value = root_;
    for (const std::string& key : keys) {
        value = value->find(key);
        if (value == nullptr) throw Error(msg("%1 has no entry %2.", path_, key));
    }
    return *value;
}

std::string Pickle::bytesOf(const PickleValue& value) const {
    const bool latin1 = value.kind == Kind::Call && value.text == "_codecs.encode" && !value.items.empty();
    if (value.kind == Kind::Call && value.text == "__builtin__.bytes" && value.items.empty()) return {};
    const PickleValue& string = latin1 ? *value.items.front() : value;
    if (string.kind != Kind::String) throw damagedPickle(path_);
    std::string bytes = string.extent.size == 0 ? string.text : readExtent(*stream_, string.extent, path_);
    if (!latin1) return bytes;

    std::size_t size = 0;
    for (std::size_t at = 0; at < bytes.size(); ++at) {
        unsigned code = static_cast<unsigned char>(bytes[at]);
        if (code >= 0x80) code = (code << 6U) | (static_cast<unsigned char>(bytes[++at]) & 0x3FU);
        bytes[size++] = static_cast<char>(code);
    }
    bytes.resize(size);
    return bytes;
}

}  // namespace p2evq
