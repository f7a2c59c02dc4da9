#include "core/formats/arrays/array_file.h"

#include <map>
#include <numeric>
#include <set>

#include "core/formats/file_clock.h"
#include "core/formats/limits.h"
#include "core/formats/strings.h"

namespace p2evq {
namespace {

constexpr std::size_t shortestArraySignal = 16;
/// A matrix with more lines than this holds segments, unless its lines have names.
constexpr std::size_t mostUnnamedChannels = 16;

std::string_view parentOf(std::string_view name) {
    return name.substr(0, name.rfind('/') + 1);
}

std::string_view leafOf(std::string_view name) {
    return name.substr(name.rfind('/') + 1);
}

/// "data(2)/ppg" gives "data/ppg" and 2; a name without a number gives 0.
std::pair<std::string, std::size_t> splitElement(const std::string& name) {
    const std::size_t open = name.find('(');
    const std::size_t close = name.find(')', open);
    const auto number =
        close == std::string::npos ? std::nullopt : integerFrom(name.substr(open + 1, close - open - 1));
    if (!number || *number < 1) return {name, 0};
    return {name.substr(0, open) + name.substr(close + 1), *number};
}

/// The signal that a rate's name speaks of, as in "fs_ecg" or "ppg/fs".
ChannelKind signalNamedIn(std::string_view name) {
    const std::vector<std::string> words = wordsOf(name);
    for (auto word = words.rbegin(); word != words.rend(); ++word) {
        const ChannelKind kind = word->size() < 2 ? ChannelKind::Unknown : roleOfName(*word).kind;
        if (kind == ChannelKind::Ppg || kind == ChannelKind::Ecg || kind == ChannelKind::Other) return kind;
    }
    return ChannelKind::Unknown;
}

/// One row or column of an array.
struct ArrayLine {
    const StoredArray* array = nullptr;
    bool isColumn = true;
    std::size_t index = 0;

    std::size_t length() const { return isColumn ? array->rows : array->columns; }
    std::vector<double> read(SampleRange part) const {
        return isColumn ? array->read(part, {index, index + 1}) : array->read({index, index + 1}, part);
    }
};

struct ArrayChannel {
    std::string name;
    ChannelRole role;
    std::vector<ArrayLine> elements;  ///< One for each element of a cell or struct array, or else just one.
    std::size_t lineSegments = 1;     ///< How many lines of one matrix are its segments.
    std::shared_ptr<const Timeline> timeline;

    std::size_t segments() const { return elements.size() * lineSegments; }
};

/// Whether time runs down the columns. With two long sides, it runs where the values change less.
bool timeRunsDown(const StoredArray& array) {
    constexpr std::size_t side = 48;
    if (std::min(array.rows, array.columns) < side) return array.rows >= array.columns;
    const SampleRange rows{(array.rows - side) / 2, (array.rows + side) / 2};
    const SampleRange columns{(array.columns - side) / 2, (array.columns + side) / 2};
    const std::vector<double> block = array.read(rows, columns);
    std::ptrdiff_t balance = 0;
    for (std::size_t i = side; i < block.size(); ++i) {
        const double down = std::abs(block[i] - block[i - side]);
        const double along = std::abs(block[i] - block[i - 1]);
        balance += static_cast<int>(down < along) - static_cast<int>(along < down);
    }
    return balance > 0;
}

class ArraySource : public Source {
public:
    ArraySource(ArrayFile file, Progress& progress) : file_(std::move(file)) {
        info_.path = file_.path;
        info_.format = file_.format;
        info_.notes = file_.notes;
        for (const auto& number : file_.numbers) {
            const std::string name = splitElement(number.first).first;
            const std::string_view parent = parentOf(name);
            // CapnoBase has "samplingrate/pleth".
            const bool grouped = !parent.empty() && namesSamplingRate(leafOf(parent.substr(0, parent.size() - 1)));
            if ((namesSamplingRate(leafOf(name)) || grouped) && number.second > 0) rates_[name].insert(number.second);
        }
        for (const auto& [name, texts] : file_.texts) {
            if (texts.size() == 1) noteSubject(name, texts[0]);
        }
        for (const StoredArray& array : file_.arrays) {
            progress.checkCancelled();
            if (std::max(array.rows, array.columns) >= shortestArraySignal) addArray(array);
        }
        keepChannelsOfOneSegmentCount();
        takeTimes(progress);
        describeChannels();
    }

    StoredChannel read(std::size_t channel, std::size_t segment, Progress& progress) override {
        const ArrayChannel& found = channels_[channel];
        ArrayLine line = found.elements[segment / found.lineSegments];
        line.index += segment % found.lineSegments;
        StoredChannel stored;
        forEachBlock(line, progress, [&](const std::vector<double>& block) {
            stored.values.reserve(line.length());
            for (const double value : block) stored.add(value);
        });
        stored.timeline = found.timeline;
        return stored;
    }

    std::string subjectOf(std::size_t segment) override {
        const std::size_t element = channels_.empty() || channels_[0].lineSegments > 1
                                        ? 0
                                        : splitElement(channels_[0].elements[segment].array->name).second;
        const auto found = subjects_.find(subjects_.contains(element) ? element : 0);
        return found == subjects_.end() ? "" : found->second;
    }

private:
    void forEachBlock(const ArrayLine& line, Progress& progress,
                      const std::function<void(const std::vector<double>&)>& use) const {
        limits::requireSamples(info_.path, static_cast<double>(line.length()));
        constexpr std::size_t blockValues = 1U << 20U;
        for (std::size_t first = 0; first < line.length(); first += blockValues) {
            progress.report(static_cast<double>(first), static_cast<double>(line.length()));
            use(line.read({first, std::min(line.length(), first + blockValues)}));
        }
    }

    void noteSubject(const std::string& name, const std::string& text) {
        const auto [plain, element] = splitElement(name);
        std::string key;
        for (const std::string& word : wordsOf(leafOf(plain))) key += word;
        if (isOneOf(key, "subject subjectid subjid patientid participantid"))
            subjects_.emplace(element, excerptOf(trimmed(text)));
    }

    /// A list of as many texts as the matrix has lines, beside it or among its attributes.
    std::vector<std::string> lineNames(const StoredArray& array, std::size_t count) const {
        for (const auto& [name, texts] : file_.texts) {
            const bool nearby = parentOf(name) == parentOf(array.name) || parentOf(name) == array.name + "/";
            const auto labels = [](const std::string& word) {
                return isOneOf(word, "label labels names channels columns items leads");
            };
            if (nearby && texts.size() == count && std::ranges::any_of(wordsOf(leafOf(name)), labels)) return texts;
        }
        return {};
    }

    void addArray(const StoredArray& array) {
        const auto [name, element] = splitElement(array.name);
        const bool down = timeRunsDown(array);
        const std::size_t lines = down ? array.columns : array.rows;
        const std::vector<std::string> labels = lines > 1 ? lineNames(array, lines) : std::vector<std::string>();
        const bool segments = lines > mostUnnamedChannels && labels.empty();
        for (std::size_t i = 0; i < (segments ? 1 : lines); ++i) {
            std::string full = name;
            if (lines > 1 && !segments) {
                full += (name.empty() ? "" : "/") +
                        (labels.empty() ? (down ? "column " : "row ") + std::to_string(i + 1) : labels[i]);
            }
            const ArrayLine line{&array, down, i};
            // Elements of one name are segments, and elements that hold segments themselves are channels.
            const auto known = element > 0 && !segments ? byName_.find(full) : byName_.end();
            if (known != byName_.end()) {
                channels_[known->second].elements.push_back(line);
                continue;
            }
            const ChannelRole sensor = roleOfName(array.sensor);
            if (!segments) byName_[full] = channels_.size();
            channels_.push_back({segments ? array.name : full,
                                 sensor.kind != ChannelKind::Unknown ? sensor : roleOfName(full),
                                 {line},
                                 segments ? lines : 1,
                                 {}});
            limits::requireChannels(info_.path, static_cast<double>(channels_.size()));
        }
    }

    /// The likeliest PPG decides how many segments the file has. Much shorter arrays are annotations.
    void keepChannelsOfOneSegmentCount() {
        if (channels_.empty()) return;
        const auto size = [](const ArrayChannel& c) {
            return static_cast<double>(c.elements[0].length()) * static_cast<double>(c.segments());
        };
        const auto merit = [&](const ArrayChannel& c) {
            return std::tuple(c.role.kind == ChannelKind::Ppg, c.role.kind != ChannelKind::Time, size(c));
        };
        const ArrayChannel main = *std::ranges::max_element(channels_, {}, merit);
        info_.segmentCount = main.segments();
        // One row of times may serve all segments.
        std::erase_if(channels_, [&](const ArrayChannel& c) {
            return c.segments() != main.segments() && c.role.kind != ChannelKind::Time;
        });
        for (ArrayChannel& channel : channels_) {
            if (size(channel) * 20 < size(main) && channel.role.kind == ChannelKind::Ppg)
                channel.role = {ChannelKind::Other};
        }
        if (info_.segmentCount > 1)
            info_.notes.push_back(msg("\"%1\" was read as %2 separate segments.", main.name, main.segments()));
    }

    void takeTimes(Progress& progress) {
        std::vector<ArrayChannel> rest;
        for (ArrayChannel& channel : channels_) {
            progress.checkCancelled();
            const ArrayLine& line = channel.elements[0];
            const bool named = channel.role.kind == ChannelKind::Time;
            const bool candidate = named || (channel.role.kind == ChannelKind::Unknown && channels_.size() > 1);
            if (candidate && runsOneWay(line.read({0, std::min<std::size_t>(line.length(), 20'000)}))) {
                std::vector<TimeColumn> times = {{channel.name, line.array->unit, {}, named}};
                forEachBlock(line, progress, [&](const auto& block) {
                    times[0].values.insert(times[0].values.end(), block.begin(), block.end());
                });
                // Among several rates, it is open which belongs to these times.
                const auto stated =
                    rates_.size() == 1 && rates_.begin()->second.size() == 1
                        ? std::optional(rateOfField(*rates_.begin()->second.begin(), asUtf8(rates_.begin()->first)))
                        : std::nullopt;
                clocks_.push_back({channel.name, line.length(), clockOf(info_.path, std::move(times), stated)});
            } else if (channel.segments() == info_.segmentCount) {
                if (named) channel.role = {};
                rest.push_back(std::move(channel));
            }
        }
        channels_ = std::move(rest);
    }

    /// Among rates that are not another signal's, the one stored closest to the channel.
    std::optional<StatedRate> statedRateOf(const ArrayChannel& channel) const {
        std::optional<StatedRate> best;
        std::size_t bestCloseness = 0;
        for (const auto& [name, values] : rates_) {
            const ChannelKind kind = signalNamedIn(name);
            const bool inside = (channel.name + "/").starts_with(parentOf(name));
            const bool forPpg = kind == ChannelKind::Ppg && channel.role.kind == ChannelKind::Unknown;
            const bool own = inside && kind == signalNamedIn(parentOf(name));
            if (kind != ChannelKind::Unknown && kind != channel.role.kind && !forPpg && !own) continue;
            const std::size_t closeness = 1 + (inside ? 2 * (1 + parentOf(name).size()) : 0) +
                                          (kind == channel.role.kind && kind != ChannelKind::Unknown ? 3 : 0);
            const double rateHz = *values.begin();
            if (closeness > bestCloseness && values.size() == 1) {
                best = rateOfField(rateHz, asUtf8(name));
            } else if (closeness > bestCloseness || (closeness == bestCloseness && best && best->rateHz != rateHz)) {
                best.reset();
            }
            bestCloseness = std::max(bestCloseness, closeness);
        }
        return best;
    }

    void describeChannels() {
        const std::optional<StatedRate> beside = rateBeside(info_.path, readSidecar(info_.path));
        std::vector<FileClock> clocks;
        for (const ArrayChannel& channel : channels_) {
            FileClock& clock = clocks.emplace_back();
            for (const ArrayClock& candidate : clocks_) {
                const bool better =
                    !clock.timeline || (candidate.clock.timeline && parentOf(candidate.name) == parentOf(channel.name));
                if (candidate.length == channel.elements[0].length() && better) clock = candidate.clock;
            }
            ChannelInfo& described = info_.addChannel(channel.name, channel.elements[0].array->unit, std::nullopt);
            described.role = channel.role;
            const std::optional<StatedRate> stated = statedRateOf(channel);
            applyRate(described, clock, stated ? stated : beside);
        }
        // The times that were read are those of the first segment.
        if (info_.segmentCount > 1) return;
        alignSignals(info_, clocks);
        for (std::size_t i = 0; i < clocks.size(); ++i) channels_[i].timeline = clocks[i].timeline;
    }

    struct ArrayClock {
        std::string name;
        std::size_t length;
        FileClock clock;
    };

    ArrayFile file_;
    std::vector<ArrayChannel> channels_;
    std::map<std::string, std::size_t> byName_;
    std::map<std::string, std::set<double>> rates_;
    std::map<std::size_t, std::string> subjects_;
    std::vector<ArrayClock> clocks_;
};

}  // namespace

std::vector<ArrayPlane> planesOf(const std::string& name, const std::vector<std::size_t>& shape) {
    std::vector<std::size_t> axes;
    for (std::size_t axis = 0; axis < shape.size(); ++axis) {
        if (shape[axis] == 0) return {};
        if (shape[axis] > 1) axes.push_back(axis);
    }
    const std::vector<std::size_t> origin(shape.size());
    if (axes.size() <= 2) return {{name, axes, origin}};
    const std::size_t across = *std::ranges::min_element(axes, {}, [&](std::size_t axis) { return shape[axis]; });
    std::erase(axes, across);
    std::vector<ArrayPlane> planes;
    if (axes.size() > 2 || shape[across] > mostUnnamedChannels) return planes;
    for (std::size_t i = 0; i < shape[across]; ++i) {
        planes.push_back({name + (name.empty() ? "" : "/") + "channel " + std::to_string(i + 1), axes, origin});
        planes.back().origin[across] = i;
    }
    return planes;
}

void ArrayFile::addInMemory(const std::string& name, const std::vector<std::size_t>& shape, bool columnMajor,
                            NumberType type, const char* data, const std::shared_ptr<const void>& owner) {
    std::vector<std::size_t> steps(shape.size());
    for (std::size_t i = 0, step = type.bytes; i < shape.size(); ++i) {
        const std::size_t axis = columnMajor ? i : shape.size() - 1 - i;
        steps[axis] = step;
        step *= shape[axis];
    }
    for (const ArrayPlane& plane : planesOf(name, shape)) {
        if (plane.axes.empty()) {
            numbers.emplace_back(name, type.read(data));
            continue;
        }
        const char* const first =
            data + std::inner_product(steps.begin(), steps.end(), plane.origin.begin(), std::size_t{0});
        const std::size_t rowStep = steps[plane.axes.front()];
        const std::size_t columnStep = steps[plane.axes.back()];
        const auto read = [=, kept = owner](SampleRange rows, SampleRange columns) {
            std::vector<double> block;
            block.reserve(rows.size() * columns.size());
            for (std::size_t row = rows.begin; row < rows.end; ++row) {
                for (std::size_t column = columns.begin; column < columns.end; ++column) {
                    block.push_back(type.read(first + row * rowStep + column * columnStep));
                }
            }
            return block;
        };
        arrays.push_back(
            {plane.name, shape[plane.axes[0]], plane.axes.size() > 1 ? shape[plane.axes[1]] : 1, {}, {}, read});
    }
}

std::unique_ptr<Source> sourceOfArrays(ArrayFile file, Progress& progress) {
    return std::make_unique<ArraySource>(std::move(file), progress);
}

}  // namespace p2evq
