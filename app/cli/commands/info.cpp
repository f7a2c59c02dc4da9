#include <fmt/format.h>

#include <iostream>
#include <nlohmann/json.hpp>

#include "app/cli/import_flags.h"
#include "core/formats/calendar.h"

namespace p2evq::cli {
namespace {

class InfoCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.add("FILE", &file_, "A recording").required();
        import_.declare(arguments);
        arguments.flag("--json", &json_, "Print JSON");
    }

    void run(Progress& progress) override {
        const Import imported = importRecording(*openSource(file_, progress), import_.options(), progress);
        std::cout << (json_ ? asJson(imported) : asText(imported));
    }

private:
    static std::string asJson(const Import& imported) {
        using Json = nlohmann::ordered_json;
        const auto& [recording, stored] = imported;
        Json json;
        json["format"] = recording.format;
        json["channels"] = recording.channelNames;
        json["ppg"] = {{"channel", recording.ppg.name},     {"rate_hz", recording.ppg.signal.rateHz},
                       {"samples", stored.samples},         {"missing", stored.missing},
                       {"first_value", stored.firstValue},  {"unit", recording.ppg.unit},
                       {"inverted", recording.ppg.inverted}};
        json["ecg"] = nullptr;
        if (recording.ecg) {
            json["ecg"] = {{"channel", recording.ecg->name},
                           {"rate_hz", recording.ecg->signal.rateHz},
                           {"unit", recording.ecg->unit},
                           {"inverted", recording.ecg->inverted}};
        }
        json["duration_s"] = recording.ppg.signal.durationSeconds();
        json["subject"] = recording.subject.empty() ? Json() : Json(recording.subject);
        json["segment"] = recording.segment;
        json["segments"] = recording.segmentCount;
        json["start"] = recording.start ? Json(isoText(*recording.start)) : Json();
        json["notes"] = Json::array();
        for (const Message& note : recording.notes) json["notes"].push_back(note.english());
        return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
    }

    static std::string asText(const Import& imported) {
        const auto& [recording, stored] = imported;
        std::string text;
        const auto line = [&](const char* label, const std::string& value) {
            text += fmt::format("{:<10}{}\n", label, value);
        };
        line("Format", recording.format);
        line("Channels", joined(recording.channelNames));
        if (!recording.subject.empty()) line("Subject", recording.subject);
        if (recording.segmentCount > 1) {
            line("Segment", fmt::format("{} (of 0 to {})", recording.segment, recording.segmentCount - 1));
        }
        if (recording.start) line("Start", isoText(*recording.start));
        line("Duration", fmt::format("{:.1f} s", recording.ppg.signal.durationSeconds()));
        line("PPG", fmt::format("{}, {:g} Hz, {} samples, {} missing", recording.ppg.name, recording.ppg.signal.rateHz,
                                stored.samples, stored.missing));
        line("ECG",
             recording.ecg ? fmt::format("{}, {:g} Hz", recording.ecg->name, recording.ecg->signal.rateHz) : "none");
        for (const Message& note : recording.notes) line("Note", note.english());
        return text;
    }

    std::filesystem::path file_;
    ImportFlags import_;
    bool json_ = false;
};

const bool infoRegistered = registerCommand<InfoCommand>("info", "Show what a recording holds and how it is read");

}  // namespace
}  // namespace p2evq::cli
