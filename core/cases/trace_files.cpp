#include "core/cases/trace_files.h"

#include <edflib.h>
#include <fmt/format.h>

#include <array>
#include <fstream>
#include <iomanip>
#include <sstream>

#include "core/base/files.h"
#include "core/base/version.h"
#include "core/cases/evidence_stretches.h"
#include "core/formats/import.h"

namespace p2evq {

namespace fs = std::filesystem;

namespace {

constexpr int digitalLimit = 32767;
constexpr int traceRateHz = static_cast<int>(modelRateHz);
constexpr const char* simulatedRemark = "Simulated data";

/// A unitless trace on a 16-bit scale.
struct ExportedTrace {
    ExportedTrace(const char* name, std::span<const float> values) : label(name), samples(values) {
        float largest = 1;
        for (const float value : samples) largest = std::isfinite(value) ? std::max(largest, std::abs(value)) : largest;
        // EDF stores the limit in eight characters, so it is kept to one significant digit.
        const double decade = std::pow(10.0, std::floor(std::log10(largest)));
        limit = std::ceil(largest / decade) * decade;
    }

    std::int16_t digital(std::size_t index, std::int16_t missing) const {
        if (index >= samples.size() || !std::isfinite(samples[index])) return missing;
        return static_cast<std::int16_t>(std::lround(samples[index] / limit * digitalLimit));
    }

    const char* label;
    std::span<const float> samples;
    double limit = 1;  ///< The value at digitalLimit.
};

/// The PPG's size is the device's choice and may be tiny or huge, so it is brought within -1..1.
std::vector<float> unitPpg(std::vector<float> ppg) {
    float largest = 0;
    for (const float value : ppg) largest = std::isfinite(value) ? std::max(largest, std::abs(value)) : largest;
    for (float& value : ppg) value /= largest > 0 ? largest : 1;
    return ppg;
}

/// 1 where personal beats are drawn, and 0 elsewhere. Empty without a person.
std::vector<float> personalMask(const Analysis& analysis) {
    if (!analysis.personal) return {};
    const std::vector<float>& samples = analysis.pseudoEcg.samples;
    std::vector<float> mask(samples.size());
    for (const TimeSpan& span : analysis.pseudoEcg.personalSpans) {
        const auto end = std::min<std::ptrdiff_t>(std::ssize(mask), std::llround(span.endSeconds * modelRateHz));
        for (std::ptrdiff_t i = std::llround(span.startSeconds * modelRateHz); i < end; ++i)
            mask[i] = std::isfinite(samples[i]) ? 1 : 0;
    }
    return mask;
}

std::vector<ExportedTrace> tracesOf(const Analysis& analysis, const std::vector<float>& ppg) {
    return {{"pseudo-ECG", analysis.pseudoEcg.samples}, {"pseudo-ECG SD", analysis.pseudoEcg.spread}, {"PPG", ppg}};
}

/// A header holds one line of plain ASCII, and a personal notice names files, whose names need not.
std::string plainNotice(const Analysis& analysis) {
    std::string text = noticeOf(analysis).english();
    std::ranges::replace_if(text, [](char c) { return c < ' ' || c > '~'; }, '?');
    return text;
}

/// The notice in lines of at most `width` characters. They end with a clause where they can, so that no line loses its
/// "not".
std::vector<std::string> noticeLines(const Analysis& analysis, std::size_t width) {
    std::vector<std::string> lines;
    std::string clause;
    const auto endClause = [&] {
        if (lines.empty() || lines.back().size() + 1 + clause.size() > width) {
            lines.push_back(clause);
        } else {
            lines.back() += ' ' + clause;
        }
        clause.clear();
    };
    std::istringstream words(plainNotice(analysis));
    for (std::string word; words >> std::setw(static_cast<int>(width)) >> word;) {
        if (!clause.empty() && clause.size() + 1 + word.size() > width) endClause();
        clause += clause.empty() ? word : ' ' + word;
        if (word.ends_with(',') || word.ends_with('.')) endClause();
    }
    return lines;
}

struct EdfAnnotation {
    double startSeconds;
    double durationSeconds;
    std::string text;
};

const char* causeOf(const BadStretch& stretch) {
    return stretch.defect == Defect::LikelyHiddenBeat ? "Left blank" : "Poor PPG";
}

/// Each text fits an EDF annotation.
std::vector<EdfAnnotation> evidenceRemarks(const Analysis& analysis, const TraceOrigin& origin) {
    std::vector<EdfAnnotation> remarks;
    for (const Finding finding : allFindings) {
        const FindingSkill& skill = origin.findings.skills[finding];
        for (const EvidenceStretch& stretch : evidenceStretches(analysis, finding, skill)) {
            remarks.push_back({stretch.startSeconds, stretch.endSeconds - stretch.startSeconds,
                               fmt::format("Candidates {} {:.0f}%, base {:.0f}%", nameOf(finding),
                                           100 * stretch.meanShare, 100 * skill.baseRate)});
        }
    }
    return remarks;
}

std::vector<EdfAnnotation> edfAnnotations(const Analysis& analysis, const TraceOrigin& origin) {
    constexpr std::size_t longestAnnotation = 40;  // EDFlib cuts off the rest.
    std::vector<EdfAnnotation> annotations;
    for (std::string& line : noticeLines(analysis, longestAnnotation)) {
        annotations.push_back({0, -1, std::move(line)});
    }
    if (origin.simulated) annotations.push_back({0, -1, simulatedRemark});
    for (const BadStretch& stretch : blankStretches(analysis)) {
        annotations.push_back({stretch.startSeconds, stretch.endSeconds - stretch.startSeconds,
                               fmt::format("{}: {}", causeOf(stretch), nameOf(stretch.defect))});
    }
    std::ranges::move(evidenceRemarks(analysis, origin), std::back_inserter(annotations));
    return annotations;
}

/// An EDFlib handle. The library keeps its open files in one unguarded table.
class EdfHandle {
public:
    explicit EdfHandle(const std::function<int()>& open) : lock_(mutex()), id_(open()) {}
    EdfHandle(const EdfHandle&) = delete;
    EdfHandle& operator=(const EdfHandle&) = delete;
    ~EdfHandle() {
        if (id_ >= 0) edfclose_file(id_);
    }
    int id() const { return id_; }

private:
    static std::mutex& mutex() {
        static std::mutex instance;
        return instance;
    }
    std::scoped_lock<std::mutex> lock_;
    int id_;
};

/// EDFlib reports failure as a negative number, and so do these three.
int writeEdfHeader(int file, const Analysis& analysis, const std::vector<ExportedTrace>& traces) {
    const std::vector<std::string> notice =
        analysis.personal
            ? std::vector<std::string>{"Personal: built from this person's enrolled ECG. See the annotations.",
                                       "It cannot show what has changed since. It is not for diagnosis."}
            : noticeLines(analysis, 80);
    int status = edf_set_startdatetime(file, 1985, 1, 1, 0, 0, 0);  // By convention, an unknown date.
    for (int signal = 0; signal < std::ssize(traces); ++signal) {
        const ExportedTrace& trace = traces[signal];
        status |= edf_set_label(file, signal, trace.label);
        status |= edf_set_physical_dimension(file, signal, "a.u.");
        status |= edf_set_samplefrequency(file, signal, traceRateHz);
        status |= edf_set_physical_maximum(file, signal, trace.limit);
        status |= edf_set_physical_minimum(file, signal, -trace.limit);
        status |= edf_set_digital_maximum(file, signal, digitalLimit);
        status |= edf_set_digital_minimum(file, signal, -digitalLimit);
    }
    status |= edf_set_transducer(file, 0, notice.front().c_str());
    if (notice.size() > 1) status |= edf_set_prefilter(file, 0, notice[1].c_str());
    return status;
}

/// EDFlib fills only 65 of this field's 80 characters, which would cut the notice. The file must be closed.
int writeEdfRecordingField(const fs::path& path, const TraceOrigin& origin) {
    constexpr std::streamoff fieldOffset = 88;
    std::fstream file(path, std::ios::in | std::ios::out | std::ios::binary);
    const std::string field =
        fmt::format("Startdate 01-JAN-1985 {:.12} X p2evq {}Not for diagnosis.",
                    origin.modelId.empty() ? "X" : origin.modelId, origin.simulated ? "Simulated. " : "");
    return file.seekp(fieldOffset) << fmt::format("{:80}", field) << std::flush ? 0 : -1;
}

int writeEdfSecond(int file, const std::vector<ExportedTrace>& traces, std::size_t second) {
    std::vector<short> block;
    for (const ExportedTrace& trace : traces) {
        for (int i = 0; i < traceRateHz; ++i) block.push_back(trace.digital(second * traceRateHz + i, 0));
    }
    return edf_blockwrite_digital_short_samples(file, block.data());
}

}  // namespace

void writeEdfTraces(const fs::path& path, const Analysis& analysis, const TraceOrigin& origin, Progress& progress) {
    const std::vector<float> ppg = unitPpg(analysis.pulses.ppg);
    std::vector<float> usable = analysis.pseudoEcg.samples;
    for (float& value : usable) value = std::isfinite(value) ? 1 : 0;
    std::vector<ExportedTrace> traces = tracesOf(analysis, ppg);
    traces.emplace_back("usable", usable);
    const std::vector<float> personal = personalMask(analysis);
    if (analysis.personal) traces.emplace_back("personal", personal);
    const std::vector<EdfAnnotation> annotations = edfAnnotations(analysis, origin);
    const std::size_t seconds = std::max<std::size_t>(1, (usable.size() + traceRateHz - 1) / traceRateHz);

    SafeWrite target(path);
    const std::string temporary = target.temporaryPath().string();
    const auto require = [&](int status) {
        if (status < 0) throw Error(msg("%1 cannot be saved. Check that the disk has room.", path));
    };
    {
        const EdfHandle file([&] {
            return edfopen_file_writeonly(temporary.c_str(), EDFLIB_FILETYPE_EDFPLUS, static_cast<int>(traces.size()));
        });
        require(file.id());
        require(writeEdfHeader(file.id(), analysis, traces));
        // Each annotation signal holds one annotation per second, and EDFlib drops those that do not fit.
        const std::size_t annotationSignals = std::min<std::size_t>(64, annotations.size() / seconds + 1);
        require(edf_set_number_of_annotation_signals(file.id(), static_cast<int>(annotationSignals)));
        for (std::size_t second = 0; second < seconds; ++second) {
            if (second % 600 == 0) progress.report(second, seconds);
            require(writeEdfSecond(file.id(), traces, second));
        }
        for (const EdfAnnotation& annotation : annotations) {
            constexpr double ticksPerSecond = 10'000;
            require(edfwrite_annotation_utf8(file.id(), std::llround(annotation.startSeconds * ticksPerSecond),
                                             std::llround(annotation.durationSeconds * ticksPerSecond),
                                             annotation.text.c_str()));
        }
    }
    require(writeEdfRecordingField(temporary, origin));
    // EDFlib does not report a failed final flush, but it does check the size of a file that it opens.
    const auto header = std::make_unique<edf_hdr_struct>();
    require(EdfHandle([&] {
                const int status =
                    edfopen_file_readonly(temporary.c_str(), header.get(), EDFLIB_DO_NOT_READ_ANNOTATIONS);
                return status < 0 ? status : header->handle;
            }).id());
    target.commit();
}

fs::path wfdbSignalFile(const fs::path& header) {
    std::string name = header.stem().string();
    const auto forbidden = [](char c) {
        return !(c >= '0' && c <= '9') && !(c >= 'a' && c <= 'z') && !(c >= 'A' && c <= 'Z') && c != '-';
    };
    std::ranges::replace_if(name, forbidden, '_');
    return header.parent_path() / (name + ".dat");
}

void writeWfdbTraces(const fs::path& header, const Analysis& analysis, const TraceOrigin& origin, Progress& progress) {
    const fs::path signalFile = wfdbSignalFile(header);
    // The user agreed to replace the header, which says nothing about another record's signal file.
    const std::vector<fs::path> replaced = filesOfRecording(header);
    if (fs::exists(signalFile) && std::ranges::find(replaced, signalFile) == replaced.end()) {
        throw Error(msg("%1 needs the signal file %2, which exists already. Choose another name.", header, signalFile));
    }

    constexpr std::int16_t missing = -32768;
    const std::vector<float> ppg = unitPpg(analysis.pulses.ppg);
    std::vector<ExportedTrace> traces = tracesOf(analysis, ppg);
    const std::vector<float> personal = personalMask(analysis);
    if (analysis.personal) traces.emplace_back("personal", personal);
    const std::size_t frames = analysis.pseudoEcg.samples.size();
    std::vector<std::uint16_t> checksums(traces.size());
    std::string bytes;
    bytes.reserve(frames * traces.size() * 2);
    for (std::size_t frame = 0; frame < frames; ++frame) {
        if (frame % 100'000 == 0) progress.report(frame, frames);
        for (std::size_t signal = 0; signal < traces.size(); ++signal) {
            const auto word = static_cast<std::uint16_t>(traces[signal].digital(frame, missing));
            checksums[signal] += word;
            bytes += static_cast<char>(word & 0xFFU);
            bytes += static_cast<char>(word >> 8U);
        }
    }

    std::string text = fmt::format("{} {} {} {}\n", signalFile.stem().string(), traces.size(), traceRateHz, frames);
    for (std::size_t signal = 0; signal < traces.size(); ++signal) {
        const ExportedTrace& trace = traces[signal];
        // Without a unit, WFDB assumes millivolts; NU is its "normalised units".
        text += fmt::format("{} 16 {:.6f}(0)/NU 16 0 {} {} 0 {}\n", signalFile.filename().string(),
                            digitalLimit / trace.limit, trace.digital(0, missing),
                            static_cast<std::int16_t>(checksums[signal]), trace.label);
    }
    text += fmt::format("# {}\n", plainNotice(analysis));
    if (origin.simulated) text += fmt::format("# {}\n", simulatedRemark);
    text += fmt::format("# Made by p2evq {} with model {}, C = {}\n", productVersion(), origin.modelId,
                        analysis.retrieval.candidates);
    for (const BadStretch& stretch : blankStretches(analysis)) {
        text += fmt::format("# {} from {:.2f} s to {:.2f} s: {}\n", causeOf(stretch), stretch.startSeconds,
                            stretch.endSeconds, nameOf(stretch.defect));
    }
    for (const EdfAnnotation& remark : evidenceRemarks(analysis, origin)) {
        text += fmt::format("# {}, from {:.2f} s to {:.2f} s\n", remark.text, remark.startSeconds,
                            remark.startSeconds + remark.durationSeconds);
    }
    writeFile(signalFile, bytes);
    writeFile(header, text);
}

}  // namespace p2evq
