#include <map>
#include <utility>

#include "core/formats/byte_stream.h"
#include "core/formats/devices/file_window.h"
#include "core/formats/format.h"
#include "core/formats/json.h"

namespace p2evq {
namespace {

constexpr std::size_t avroSyncBytes = 16;

Error damagedAvro(const std::filesystem::path& path) {
    return Error(msg("%1 is an Avro file that is damaged or cut short. Download it again.", path));
}

/// Avro's binary encoding. Running past the end throws.
class AvroBytes {
public:
    AvroBytes(const std::filesystem::path& path, std::string_view bytes) : path_(path), rest_(bytes) {}

    std::size_t left() const { return rest_.size(); }
    std::string_view take(std::int64_t count) {
        if (count < 0 || std::cmp_greater(count, rest_.size())) throw damagedAvro(path_);
        const std::string_view part = rest_.substr(0, count);
        rest_.remove_prefix(count);
        return part;
    }
    std::int64_t integer() {
        std::uint64_t zigzag = 0;
        for (unsigned shift = 0; shift < 64; shift += 7) {
            const auto byte = static_cast<unsigned char>(take(1)[0]);
            zigzag |= std::uint64_t{byte & 0x7FU} << shift;
            if (byte < 0x80) return static_cast<std::int64_t>((zigzag >> 1U) ^ (0 - (zigzag & 1U)));
        }
        throw damagedAvro(path_);
    }
    std::string_view text() { return take(integer()); }
    /// The number of items in the next block of an array or a map; 0 at its end.
    std::uint64_t blockItems() {
        const std::int64_t count = integer();
        if (count < 0) integer();  // The block's size.
        return count < 0 ? 0 - static_cast<std::uint64_t>(count) : count;
    }

private:
    const std::filesystem::path& path_;
    std::string_view rest_;
};

struct AvroType {
    enum class Kind { Fixed, Integer, Float, Text, Record, Array, Map, Union };

    Kind kind = Kind::Fixed;
    std::int64_t bytes = 0;                                  ///< Of Fixed and Float.
    std::vector<std::pair<std::string, std::size_t>> parts;  ///< Fields, branches or the item, by place in the schema.
};

class AvroSchema {
public:
    AvroSchema(const std::filesystem::path& path, std::string_view json) : path_(path) {
        using enum AvroType::Kind;
        for (const auto& [name, kind, bytes] : {std::tuple("null", Fixed, 0),
                                                {"boolean", Fixed, 1},
                                                {"int", Integer, 0},
                                                {"long", Integer, 0},
                                                {"float", Float, 4},
                                                {"double", Float, 8},
                                                {"string", Text, 0},
                                                {"bytes", Text, 0}}) {
            named_[name] = types_.size();
            types_.push_back({kind, bytes, {}});
        }
        root_ = add(parsedJson(json), "");
    }

    std::size_t root() const { return root_; }
    const AvroType& operator[](std::size_t place) const { return types_[place]; }

private:
    /// parsedJson() bounds the depth.
    std::size_t add(const nlohmann::json& schema, std::string space) {
        using enum AvroType::Kind;
        const auto member = [](const nlohmann::json& object, const char* key) -> const nlohmann::json& {
            static const nlohmann::json none;
            return object.contains(key) ? object[key] : none;
        };
        if (schema.is_string()) {
            for (const std::string& name : {space + textOf(schema), textOf(schema)}) {
                if (named_.contains(name)) return named_.at(name);
            }
        }
        if (!schema.is_structured()) throw damagedAvro(path_);
        const std::string kind = schema.is_array() ? "union" : textOf(member(schema, "type"));
        if (!isOneOf(kind, "union record enum fixed array map")) return add(member(schema, "type"), space);

        const std::size_t place = types_.size();
        types_.emplace_back();
        if (std::string name = textOf(member(schema, "name")); !name.empty()) {
            if (const std::string own = textOf(member(schema, "namespace")); !own.empty()) space = own + '.';
            if (name.find('.') == std::string::npos) name.insert(0, space);
            space = name.substr(0, name.rfind('.') + 1);
            named_[name] = place;
        }
        AvroType type;
        if (kind == "union") {
            type.kind = Union;
            for (const nlohmann::json& branch : schema) type.parts.emplace_back("", add(branch, space));
        } else if (kind == "record") {
            type.kind = Record;
            for (const nlohmann::json& field : member(schema, "fields")) {
                type.parts.emplace_back(textOf(member(field, "name")), add(member(field, "type"), space));
            }
        } else if (kind == "array" || kind == "map") {
            type.kind = kind == "array" ? Array : Map;
            type.parts.emplace_back("", add(member(schema, kind == "array" ? "items" : "values"), space));
        } else if (kind == "enum") {
            type.kind = Integer;
        } else {
            type.bytes = member(schema, "size").is_number_integer() ? schema["size"].get<std::int64_t>() : -1;
        }
        types_[place] = std::move(type);
        return place;
    }

    const std::filesystem::path& path_;
    std::vector<AvroType> types_;
    std::map<std::string, std::size_t> named_;
    std::size_t root_ = 0;
};

/// Walks each session by the file's own schema, so that versions which add fields are read too.
class EmbraceReader {
public:
    EmbraceReader(const std::filesystem::path& path, std::string_view schema) : schema_(path, schema) {
        info_.path = path;
        info_.format = "Empatica EmbracePlus";
    }

    void readBlock(std::string_view block, std::int64_t sessions) {
        AvroBytes bytes(info_.path, block);
        // Nulls and empty records take no bytes, so a schema could ask for endless work.
        stepsLeft_ = 16 * block.size() + 1024;
        for (; sessions > 0; --sessions) {
            startMicroseconds_ = rateHz_ = 0;
            values_.clear();
            walk(bytes, schema_.root(), Field::Session, 0);
            addSession();
        }
    }

    std::unique_ptr<Source> finish(bool cut) {
        if (stored_.values.empty()) {
            if (cut) throw damagedAvro(info_.path);
            throw Error(
                msg("%1 is an Avro file with no samples in rawData.bvp, where EmbracePlus keeps its PPG.", info_.path));
        }
        if (cut) info_.notes.push_back(cutShortNote());
        info_.addChannel("bvp", "nW", timeline_.rateHz);
        if (firstSeconds_ > 0) info_.start = CalendarTime{firstSeconds_, true};
        stored_.timeline = std::make_shared<const Timeline>(std::move(timeline_));
        return std::make_unique<MemorySource>(std::move(info_), std::vector{std::move(stored_)});
    }

private:
    enum class Field { Other, Session, Enrollment, Participant, RawData, Bvp, Start, Rate, Values };

    static Field fieldOf(Field parent, const std::string& name) {
        using enum Field;
        if (parent == Session) return name == "rawData" ? RawData : (name == "enrollment" ? Enrollment : Other);
        if (parent == Enrollment && name == "participantID") return Participant;
        if (parent == RawData && name == "bvp") return Bvp;
        if (parent == Bvp && name == "timestampStart") return Start;
        if (parent == Bvp && name == "samplingFrequency") return Rate;
        return parent == Bvp && name == "values" ? Values : Other;
    }

    void walk(AvroBytes& bytes, std::size_t place, Field field, int depth) {
        using enum AvroType::Kind;
        limits::requireNesting(info_.path, depth);
        if (stepsLeft_-- == 0) throw damagedAvro(info_.path);
        const AvroType& type = schema_[place];
        if (type.kind == Fixed) {
            bytes.take(type.bytes);
        } else if (type.kind == Integer) {
            keep(field, static_cast<double>(bytes.integer()));
        } else if (type.kind == Float) {
            keep(field, NumberType{NumberKind::Float, static_cast<std::size_t>(type.bytes)}.read(
                            &bytes.take(type.bytes).front()));
        } else if (type.kind == Text) {
            const std::string_view text = bytes.text();
            if (field == Field::Participant) info_.subject = excerptOf(text);
        } else if (type.kind == Record) {
            for (const auto& [name, part] : type.parts) walk(bytes, part, fieldOf(field, name), depth + 1);
        } else if (type.kind == Union) {
            const auto branch = static_cast<std::uint64_t>(bytes.integer());
            if (branch >= type.parts.size()) throw damagedAvro(info_.path);
            walk(bytes, type.parts[branch].second, field, depth + 1);
        } else {
            for (std::uint64_t items = bytes.blockItems(); items > 0;
                 items = items > 1 ? items - 1 : bytes.blockItems()) {
                if (type.kind == Map) bytes.text();
                const std::size_t before = values_.size();
                walk(bytes, type.parts[0].second, field, depth + 1);
                if (field == Field::Values && values_.size() == before) keep(field, NAN);  // A null.
            }
        }
    }

    void keep(Field field, double value) {
        if (field == Field::Start) startMicroseconds_ = value;
        if (field == Field::Rate) rateHz_ = value;
        if (field != Field::Values) return;
        limits::requireSamples(info_.path, static_cast<double>(stored_.values.size() + values_.size() + 1));
        values_.push_back(value);
    }

    void addSession() {
        if (values_.empty()) return;
        if (!(rateHz_ > 1e-3 && rateHz_ < 1e6 && std::abs(startMicroseconds_) < 1e17)) throw damagedAvro(info_.path);
        if (stored_.values.empty()) {
            firstSeconds_ = startMicroseconds_ / 1e6;
            timeline_.rateHz = rateHz_;
        }
        if (std::abs(rateHz_ / timeline_.rateHz - 1) > 0.01) throw damagedAvro(info_.path);
        timeline_.append(info_.path, startMicroseconds_ / 1e6 - firstSeconds_, values_.size());
        for (const double value : values_) stored_.add(value);
    }

    AvroSchema schema_;
    SourceInfo info_;
    StoredChannel stored_;
    Timeline timeline_;
    double firstSeconds_ = 0;
    std::size_t stepsLeft_ = 0;
    // Of the session that is being walked.
    double startMicroseconds_ = 0;
    double rateHz_ = 0;
    std::vector<double> values_;
};

std::unique_ptr<Source> openEmbracePlus(const FileStart& start, Progress& progress) {
    const std::filesystem::path& path = start.path;
    FileWindow file(path);
    AvroBytes head(path, file.view(4, limits::headerBytes));
    const std::size_t headBytes = head.left();
    std::map<std::string, std::string> settings{{"avro.codec", "null"}};
    for (std::uint64_t items = head.blockItems(); items > 0; items = items > 1 ? items - 1 : head.blockItems()) {
        const std::string key(head.text());
        settings[key] = head.text();
    }
    const std::string sync(head.take(avroSyncBytes));
    const std::string& codec = settings["avro.codec"];
    if (codec != "null" && codec != "deflate") {
        throw Error(msg("%1 is packed with %2, and only deflate is read. Use the file as Empatica delivers it.", path,
                        excerptOf(codec)));
    }

    EmbraceReader reader(path, settings["avro.schema"]);
    for (std::uint64_t at = 4 + headBytes - head.left(); at < file.size();) {
        progress.report(static_cast<double>(at), static_cast<double>(file.size()));
        try {
            AvroBytes counts(path, file.view(at, 20));
            at += counts.left();
            const std::int64_t sessions = counts.integer();
            const auto size = static_cast<std::uint64_t>(counts.integer());
            at -= counts.left();
            if (size > file.size() || file.view(at + size, avroSyncBytes) != sync) throw damagedAvro(path);
            const std::string_view block = file.view(at, size);
            reader.readBlock(
                codec == "null" ? std::string(block) : inflatedPart(block, Deflated::Raw, limits::sheetBytes),
                sessions);
            at += size + avroSyncBytes;
        } catch (const Error&) {
            return reader.finish(true);
        }
    }
    return reader.finish(false);
}

}  // namespace

/// The raw data of Empatica's EmbracePlus, in an Avro container.
const Format embracePlusFormat = {".avro", [](const FileStart& file) { return file.bytes.starts_with("Obj\1"); },
                                  openEmbracePlus};

}  // namespace p2evq
