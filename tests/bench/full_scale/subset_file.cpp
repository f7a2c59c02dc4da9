#include "tests/bench/full_scale/subset_file.h"

#include <fmt/format.h>
#include <hdf5.h>

#include <array>
#include <fstream>

#include "core/base/error.h"
#include "core/base/hdf5_handle.h"
#include "core/signal/simulator.h"

namespace p2evq::bench {
namespace {

constexpr hsize_t subsetChannels = 3;  // ECG, PPG and a pressure that stays zero.

void check(bool succeeded) {
    if (!succeeded) throw Error(Message("The subset file cannot be written."));
}

Hdf5Handle makeDataset(hid_t file, const std::string& name, hid_t type, const std::vector<hsize_t>& extent,
                       hid_t creation = H5P_DEFAULT) {
    const Hdf5Handle space(H5Screate_simple(static_cast<int>(extent.size()), extent.data(), nullptr));
    return Hdf5Handle(H5Dcreate2(file, name.c_str(), type, space.id(), H5P_DEFAULT, creation, H5P_DEFAULT));
}

void writeSignals(hid_t file, std::size_t subjects) {
    const Hdf5Handle creation(H5Pcreate(H5P_DATASET_CREATE));
    const std::array<hsize_t, 3> chunk{windowSamples, subsetChannels, 2};
    H5Pset_chunk(creation.id(), 3, chunk.data());
    const Hdf5Handle signals =
        makeDataset(file, "Subset/Signals", H5T_NATIVE_DOUBLE,
                    {windowSamples, subsetChannels, subjects * segmentsPerSubject}, creation.id());
    const Hdf5Handle inFile(H5Dget_space(signals.id()));
    const Hdf5Handle inMemory(H5Screate_simple(3, chunk.data(), nullptr));
    std::vector<double> values(windowSamples * subsetChannels * 2);
    for (std::size_t subject = 0; subject < subjects; ++subject) {
        const Recording recording = simulate({.seed = subject, .durationSeconds = 120}).recording;
        for (std::size_t segment = 0; segment < segmentsPerSubject; segment += 2) {
            for (std::size_t i = 0; i < windowSamples; ++i) {
                for (std::size_t j = 0; j < 2; ++j) {
                    const std::size_t sample = (segment + j) % 12 * windowSamples + i;
                    values[i * subsetChannels * 2 + j] = recording.ecg->signal.samples[sample];
                    values[(i * subsetChannels + 1) * 2 + j] = recording.ppg.signal.samples[sample];
                }
            }
            const std::array<hsize_t, 3> start{0, 0, subject * segmentsPerSubject + segment};
            H5Sselect_hyperslab(inFile.id(), H5S_SELECT_SET, start.data(), nullptr, chunk.data(), nullptr);
            check(H5Dwrite(signals.id(), H5T_NATIVE_DOUBLE, inMemory.id(), inFile.id(), H5P_DEFAULT, values.data()) >=
                  0);
        }
    }
}

/// As in MATLAB, every segment has a text of its own.
void writeSubjects(hid_t file, std::size_t subjects) {
    std::vector<hobj_ref_t> references(subjects * segmentsPerSubject);
    for (std::size_t i = 0; i < references.size(); ++i) {
        const std::string id = fmt::format("p{:06}_1", i / segmentsPerSubject);
        const std::vector<std::uint16_t> letters(id.begin(), id.end());
        const std::string name = fmt::format("#refs#/{}", i);
        const Hdf5Handle text = makeDataset(file, name, H5T_NATIVE_UINT16, {letters.size(), 1});
        check(H5Dwrite(text.id(), H5T_NATIVE_UINT16, H5S_ALL, H5S_ALL, H5P_DEFAULT, letters.data()) >= 0);
        check(H5Rcreate(&references[i], file, name.c_str(), H5R_OBJECT, -1) >= 0);
    }
    const Hdf5Handle column = makeDataset(file, "Subset/Subject", H5T_STD_REF_OBJ, {1, references.size()});
    check(H5Dwrite(column.id(), H5T_STD_REF_OBJ, H5S_ALL, H5S_ALL, H5P_DEFAULT, references.data()) >= 0);
}

}  // namespace

void writeSubsetFile(const std::filesystem::path& path, std::size_t subjects) {
    {
        const auto lock = lockHdf5();
        const Hdf5Handle creation(H5Pcreate(H5P_FILE_CREATE));
        H5Pset_userblock(creation.id(), 512);
        const Hdf5Handle file(H5Fcreate(path.string().c_str(), H5F_ACC_TRUNC, creation.id(), H5P_DEFAULT));
        for (const char* group : {"Subset", "#refs#"}) {
            check(static_cast<bool>(Hdf5Handle(H5Gcreate2(file.id(), group, H5P_DEFAULT, H5P_DEFAULT, H5P_DEFAULT))));
        }
        writeSignals(file.id(), subjects);
        writeSubjects(file.id(), subjects);
    }
    std::fstream(path, std::ios::in | std::ios::out | std::ios::binary)
        << fmt::format("{:124}", "MATLAB 7.3 MAT-file, simulated") << '\0' << '\2' << "IM";
}

}  // namespace p2evq::bench
