#include "core/cases/export.h"

#include <fmt/format.h>

#include "core/audit/audit_file.h"
#include "core/base/csv.h"
#include "core/base/hdf5_file.h"
#include "core/base/version.h"
#include "core/cases/trace_files.h"
#include "core/formats/import.h"
#include "core/inference/windows.h"

namespace p2evq {

namespace fs = std::filesystem;

namespace {

enum class ExportFormat { Hdf5, Csv, Edf, Wfdb };

ExportFormat exportFormatOf(const fs::path& path) {
    std::string ending = path.extension().string();
    for (char& c : ending) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    if (ending == ".h5" || ending == ".hdf5") return ExportFormat::Hdf5;
    if (ending == ".csv") return ExportFormat::Csv;
    if (ending == ".edf") return ExportFormat::Edf;
    if (ending == ".hea") return ExportFormat::Wfdb;
    throw Error(msg("The name %1 does not say which format to save. End it in .h5, .csv, .edf or .hea.", path));
}

template <class Item, class Field>
auto exportColumn(const std::vector<Item>& items, Field field) {
    std::vector<std::decay_t<std::invoke_result_t<Field, const Item&>>> column(items.size());
    std::ranges::transform(items, column.begin(), field);
    return column;
}

/// Which ECG the trace was built from. Its samples stay in the person file.
void writePersonGroup(Hdf5Writer& file, const Analysis& analysis, const Person& person) {
    file.write("beats/enrolled", exportColumn(analysis.codes, [](const BeatCode& code) {
                   return static_cast<std::uint8_t>(code.enrolled);
               }));
    file.writeStrings("person/recording", exportColumn(person.strips, &PersonalStrip::recording));
    file.write("person/from_s", exportColumn(person.strips, &PersonalStrip::fromSeconds));
    file.write("person/to_s", exportColumn(person.strips, &PersonalStrip::toSeconds));
    file.setText("person", "id", person.id);
    file.setText("person", "lead", person.lead);
    file.setInteger("person", "beats", std::ssize(person.beats));
    file.setNumber("person", "pulse_delay_s", person.pulseDelaySeconds().value_or(NAN));
}

void writeHdf5Export(const fs::path& path, const Model& model, const Recording& recording, const Analysis& analysis,
                     bool simulated, Progress& progress) {
    const WindowEmbeddings windows = embedWindows(model, recording, analysis, progress);
    progress.stage(msg("Saving %1", path.filename()));
    const std::vector<Beat>& beats = analysis.pulses.beats;
    const std::vector<BadStretch> stretches = blankStretches(analysis);
    const ModelInfo& info = model.info();

    Hdf5Writer file(path);
    file.write("beats/time_s", exportColumn(beats, &Beat::peakSeconds));
    file.write("beats/token", exportColumn(analysis.codes, &BeatCode::token));
    file.write("beats/quality", exportColumn(beats, &Beat::quality));
    file.write("beats/anchor_s", exportColumn(analysis.codes, &BeatCode::anchorSeconds));
    file.write("beats/distance", exportColumn(analysis.codes, &BeatCode::distance));
    file.write("beats/anchor_spread_s", exportColumn(analysis.codes, &BeatCode::spreadSeconds));
    file.write("beats/personal_share", analysis.pseudoEcg.personalShare);
    if (analysis.personal) writePersonGroup(file, analysis, *analysis.person());
    for (const Finding finding : allFindings) {
        const std::string name = std::string("beats/evidence/") + nameOf(finding);
        const FindingSkill& skill = info.findings.skills[finding];
        file.write(name,
                   exportColumn(analysis.pseudoEcg.evidence, [&](const Evidence& shares) { return shares[finding]; }));
        file.setNumber(name, "base_rate", skill.known() ? skill.baseRate : unknownShare);
        file.setNumber(name, "auroc", skill.known() ? skill.auroc : unknownShare);
        file.setInteger(name, "ppg_can_tell", skill.ppgCanTell() ? 1 : 0);
        file.setText(name, "summary", info.findings.summary(finding).english());
    }
    file.write("pseudo_ecg", analysis.pseudoEcg.samples);
    file.write("pseudo_ecg_spread", analysis.pseudoEcg.spread);
    for (const char* trace : {"pseudo_ecg", "pseudo_ecg_spread"}) {
        file.setNumber(trace, "rate_hz", modelRateHz);
        file.setText(trace, "unit", "unitless");
    }
    file.write("bad_stretches/start_s", exportColumn(stretches, &BadStretch::startSeconds));
    file.write("bad_stretches/end_s", exportColumn(stretches, &BadStretch::endSeconds));
    file.writeStrings("bad_stretches/reason",
                      exportColumn(stretches, [](const BadStretch& bad) { return std::string(nameOf(bad.defect)); }));
    progress.checkCancelled();
    file.write("windows/start_s", windows.startSeconds);
    file.write("windows/coverage", windows.coverage);
    file.writeMatrix("windows/ppg_embedding", windows.ppg);
    file.writeMatrix("windows/ecg_embedding", windows.ecg);
    file.writeStrings("import_notes", exportColumn(recording.notes, &Message::english));

    file.setText("/", "format", "p2evq-analysis");
    file.setInteger("/", "format_version", exportFormatVersion);
    file.setText("/", "product_version", productVersion());
    file.setText("/", "notice", noticeOf(analysis).english());
    file.setInteger("/", "simulated", simulated ? 1 : 0);
    file.setText("/", "recording", recording.name);
    file.setText("/", "ppg_channel", recording.ppg.name);
    file.setText("/", "model_id", info.id);
    file.setText("/", "recipe", info.recipe.name);
    file.setText("/", "ppg_encoder", info.ppgEncoder.name);
    file.setText("/", "ecg_encoder", info.ecgEncoder.name);
    file.setInteger("/", "candidates", analysis.retrieval.candidates);
    file.setInteger("/", "excluded_codes", std::ssize(analysis.retrieval.excluded.codes));
    file.setInteger("/", "excluded_patches", std::ssize(analysis.retrieval.excluded.patches));
    progress.checkCancelled();
    file.commit();
}

/// Comment lines would trip plain CSV readers, so the notice is a column.
std::string beatTableCsv(const Analysis& analysis, bool simulated) {
    std::string text = "time_s,token,quality,usable,defect,interval_s,anchor_s,distance,simulated,notice";
    for (const Finding finding : allFindings) text += fmt::format(",evidence_{}", nameOf(finding));
    text += ",personal_share\n";
    const std::string notice = csvText(noticeOf(analysis).english());
    const PulseTrack& pulses = analysis.pulses;
    auto stretch = pulses.stretches.begin();
    for (std::size_t index = 0; index < pulses.beats.size(); ++index) {
        const Beat& beat = pulses.beats[index];
        const BeatCode& code = analysis.codes[index];
        while (stretch != pulses.stretches.end() && stretch->endSeconds <= beat.peakSeconds) ++stretch;
        const bool inStretch = stretch != pulses.stretches.end() && stretch->startSeconds <= beat.peakSeconds;
        text += fmt::format("{},{},{:.4f},{:d},{},{},{},{:.6g},{:d},{}", csvNumber(beat.peakSeconds), code.token,
                            beat.quality, beat.usable(), inStretch ? nameOf(stretch->defect) : "",
                            csvNumber(intervalBefore(pulses, index)), csvNumber(code.anchorSeconds), code.distance,
                            simulated, notice);
        for (const float share : analysis.pseudoEcg.evidence[index])
            text += std::isnan(share) ? "," : fmt::format(",{:.4g}", share);
        text += fmt::format(",{}\n", analysis.pseudoEcg.personalShare[index]);
    }
    return text;
}

}  // namespace

Paths filesOfExport(const fs::path& path) {
    return {path, exportFormatOf(path) == ExportFormat::Wfdb ? wfdbSignalFile(path) : fs::path()};
}

void exportAnalysis(const fs::path& path, const Model& model, const Recording& recording, const Analysis& analysis,
                    Progress& progress) {
    const ExportFormat format = exportFormatOf(path);
    const PersonPtr person = analysis.person();
    requireSafeOutputs(filesOfExport(path),
                       {filesOf(model), filesOfRecording(recording.path), person ? person->files : Paths()});
    const TraceOrigin origin{
        .modelId = model.info().id,
        .simulated = model.info().simulated || recording.simulated || (person && person->simulated()),
        .findings = model.info().findings};
    if (format == ExportFormat::Hdf5) {
        writeHdf5Export(path, model, recording, analysis, origin.simulated, progress);
        return;
    }
    progress.stage(msg("Saving %1", path.filename()));
    if (format == ExportFormat::Csv) writeFile(path, beatTableCsv(analysis, origin.simulated));
    if (format == ExportFormat::Edf) writeEdfTraces(path, analysis, origin, progress);
    if (format == ExportFormat::Wfdb) writeWfdbTraces(path, analysis, origin, progress);
}

}  // namespace p2evq
