#include "core/formats/arrays/pulsedb.h"

#include <algorithm>
#include <array>
#include <span>

#include "core/formats/arrays/hdf5_objects.h"
#include "core/formats/strings.h"

namespace p2evq {
namespace {

constexpr double pulseDbRateHz = 125;  ///< Documented, and in no field.

/// A field with one value for each segment: references, or for a single segment the value itself.
class SegmentField {
public:
    SegmentField(const std::filesystem::path& path, Hdf5Handle dataset) : path_(path), dataset_(std::move(dataset)) {
        if (dataset_ && h5::classOf(dataset_.id()) == H5T_REFERENCE)
            references_ = h5::referencesOf(path, dataset_.id());
    }

    explicit operator bool() const { return static_cast<bool>(dataset_); }
    std::size_t size() const { return references_ ? references_->size() : 1; }

    template <class Read>
    auto read(std::size_t segment, Read reader) const {
        if (segment >= size()) throw h5::damaged(path_);
        if (!references_) return reader(path_, dataset_.id());
        return reader(path_, h5::dereferenced(dataset_.id(), (*references_)[segment]).id());
    }

private:
    std::filesystem::path path_;
    Hdf5Handle dataset_;
    std::optional<std::vector<hobj_ref_t>> references_;
};

void describePulseDb(SourceInfo& info, const std::filesystem::path& path, const char* format) {
    info.path = path;
    info.format = format;
    info.upright = true;
    info.notes.push_back(msg("PulseDB holds separate segments of 10 s at 125 Hz."));
}

class PulseDbSubject : public Source {
public:
    PulseDbSubject(const std::filesystem::path& path, const Hdf5Handle& group) {
        describePulseDb(info_, path, "PulseDB subject");
        // The first of each kind is preferred; these are the ones that the subset files hold.
        for (const char* name : {"ECG_F", "PPG_F", "ECG_Raw", "PPG_Raw", "ECG_Record", "PPG_Record", "ECG_Record_F",
                                 "PPG_Record_F", "ABP_Raw", "ABP_F"}) {
            SegmentField field(path, h5::member(group.id(), name));
            if (!field) continue;
            info_.addChannel(name, "", pulseDbRateHz);
            fields_.push_back(std::move(field));
        }
        info_.segmentCount = fields_.empty() ? 0 : fields_[0].size();
        const SegmentField id(path, h5::member(group.id(), "SubjectID"));
        const std::string folder = lowerCase(std::filesystem::absolute(path).parent_path().filename().string());
        // Only VitalDB's subjects have a height.
        const bool vital = folder.find("vital") != std::string::npos ||
                           (folder.find("mimic") == std::string::npos && h5::member(group.id(), "Height"));
        info_.subject = (id ? id.read(0, h5::matlabTextOf) : asUtf8(path.stem().string())) + (vital ? "_1" : "_0");
    }

    StoredChannel read(std::size_t channel, std::size_t segment, Progress& /*progress*/) override {
        StoredChannel stored;
        for (const double value : fields_[channel].read(segment, h5::numbersOf)) stored.add(value);
        return stored;
    }

private:
    std::vector<SegmentField> fields_;
};

/// Signals is [sample, channel, segment] with the segment varying fastest, so one segment costs nearly as much to read
/// as thousands. A block of segments is kept, and it grows while they are asked for in order.
class PulseDbSubset : public Source {
public:
    PulseDbSubset(const std::filesystem::path& path, const Hdf5Handle& group, Hdf5Handle signals)
        : signals_(std::move(signals)), subjects_(path, h5::member(group.id(), "Subject")) {
        describePulseDb(info_, path, "PulseDB subset");
        const std::vector<hsize_t> shape = h5::shapeOf(signals_.id());
        if (shape.size() != 3 || shape[0] == 0 || shape[0] > 10'000 || shape[1] < 2 || shape[1] > 3)
            throw h5::damaged(path);
        h5::requireStored(path, signals_.id());
        length_ = shape[0];
        info_.segmentCount = shape[2];
        constexpr std::array names = {"ECG_F", "PPG_F", "ABP_Raw"};
        for (std::size_t i = 0; i < shape[1]; ++i) info_.addChannel(names[i], "", pulseDbRateHz);
        const auto lock = lockHdf5();
        H5Pget_chunk(Hdf5Handle(H5Dget_create_plist(signals_.id())).id(), 3, chunk_.data());
    }

    StoredChannel read(std::size_t channel, std::size_t segment, Progress& progress) override {
        if (segment < first_ || segment >= first_ + count_ || channel >= channels_) {
            channels_ = std::max(channels_, channel + 1);
            load(segment, progress);
        }
        const std::size_t line = (segment - first_) * channels_ + channel;
        const auto values = std::span(block_).subspan(line * length_, length_);
        return {{values.begin(), values.end()}, firstValues_[line], {}};
    }

    std::string subjectOf(std::size_t segment) override {
        return subjects_ ? subjects_.read(segment, h5::matlabTextOf) : "";
    }

private:
    void load(std::size_t segment, const Progress& progress) {
        const std::size_t most = 16'384 * 1250 / std::max<std::size_t>(length_, 1250);  // 160 MB
        const std::size_t unit = std::clamp<std::size_t>(chunk_[2], 1, most);
        const std::size_t wanted = count_ > 0 && segment == first_ + count_ ? std::min(4 * count_, most / 2) : 16;
        const std::size_t first = segment / unit * unit;
        const std::size_t count = std::min(std::max<std::size_t>(1, wanted / unit) * unit, info_.segmentCount - first);
        count_ = 0;
        block_.resize(count * channels_ * length_);
        firstValues_.resize(count * channels_);
        // Tiles of whole chunks and about 4 MB, so that no chunk is unpacked twice and the HDF5 lock is soon free.
        constexpr std::size_t tileValues = 250'000;
        const std::size_t rows = std::clamp<std::size_t>(chunk_[0], 1, length_);
        const std::size_t tileSegments = std::min(count, std::max<std::size_t>(1, tileValues / rows / unit) * unit);
        const std::size_t tileSamples = std::max<std::size_t>(1, tileValues / tileSegments / rows) * rows;
        for (std::size_t at = 0; at < count; at += tileSegments) {
            for (std::size_t sample = 0; sample < length_; sample += tileSamples) {
                progress.checkCancelled();
                const std::vector<hsize_t> size = {std::min(tileSamples, length_ - sample), channels_,
                                                   std::min(tileSegments, count - at)};
                store(h5::blockOf(info_.path, signals_.id(), {sample, 0, first + at}, size), size, sample, at);
            }
        }
        first_ = first;
        count_ = count;
    }

    void store(const std::vector<double>& tile, const std::vector<hsize_t>& size, std::size_t sample, std::size_t at) {
        for (std::size_t channel = 0; channel < channels_; ++channel) {
            for (std::size_t segment = 0; segment < size[2]; ++segment) {
                const std::size_t line = (at + segment) * channels_ + channel;
                const double* const from = tile.data() + channel * size[2] + segment;
                if (sample == 0) firstValues_[line] = *from;
                for (std::size_t i = 0; i < size[0]; ++i)
                    block_[line * length_ + sample + i] = storedValue(from[i * channels_ * size[2]]);
            }
        }
    }

    Hdf5Handle signals_;
    SegmentField subjects_;
    std::size_t length_ = 0;
    std::array<hsize_t, 3> chunk_ = {1, 1, 1};
    std::size_t channels_ = 2;  ///< The pressure is read only once it is asked for.
    std::size_t first_ = 0;
    std::size_t count_ = 0;
    std::vector<float> block_;  ///< [segment, channel, sample]
    std::vector<double> firstValues_;
};

}  // namespace

std::unique_ptr<Source> openPulseDb(const std::filesystem::path& path, const Hdf5Handle& root) {
    if (const Hdf5Handle windows = h5::member(root.id(), "Subj_Wins"))
        return std::make_unique<PulseDbSubject>(path, windows);
    const Hdf5Handle subset = h5::member(root.id(), "Subset");
    if (Hdf5Handle signals = subset ? h5::member(subset.id(), "Signals") : Hdf5Handle()) {
        return std::make_unique<PulseDbSubset>(path, subset, std::move(signals));
    }
    for (const std::string& name : h5::memberNames(root.id())) {
        if (!h5::member(h5::member(root.id(), name).id(), "Subj_SegIDX")) continue;
        throw Error(
            msg("%1 is a PulseDB info file, which holds no signals. Open a subject file or a subset file.", path));
    }
    return nullptr;
}

}  // namespace p2evq
