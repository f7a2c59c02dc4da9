#include "core/weights/official_weights.h"

#include <algorithm>

namespace p2evq {
namespace {

std::vector<OfficialWeights> weightsCatalogue() {
    const Message secondHand = msg("Size and checksum are as third parties report them, and have not been verified.");
    const Message undeclared = msg("None declared for the weights; the code is BSD-3-Clause");
    const auto zenodo = [](const std::string& name, std::uint64_t bytes, bool exactSize, const char* sha256) {
        return WeightsFile{name, "https://zenodo.org/records/13983110/files/" + name + "?download=1", bytes, exactSize,
                           sha256};
    };
    const auto inFolder = [](const std::string& url, const std::string& name, std::uint64_t bytes, bool exactSize,
                             const char* sha256) { return WeightsFile{name, url + name, bytes, exactSize, sha256}; };
    const std::string ecgFounder = "https://huggingface.co/PKUDigitalHealth/ECGFounder/resolve/main/";
    const std::string regle =
        "https://raw.githubusercontent.com/Google-Health/genomics-research/21ad909b3e59a5689dd59a5d9a4661a7324dd4e3/"
        "regle/saved_models/plencs/variables/";
    const std::string chronos = "https://huggingface.co/amazon/chronos-t5-base/resolve/main/";
    const std::string moment =
        "https://huggingface.co/AutonLab/MOMENT-1-large/resolve/ca58581bc7bea2ebed4e80dc0a3e4b8b609c6ecc/";

    return {
        {"papagei-s",
         "PaPaGei-S",
         undeclared,
         secondHand,
         {zenodo("papagei_s.pt", 23339216, true, "79d68671e51bdc951fee853e5a8241099e38148ff26ed888b843849332e0b988")}},
        {"papagei-p",
         "PaPaGei-P",
         undeclared,
         secondHand,
         {zenodo("papagei_p.pt", 20100000, false, "3a6850961af527cbb2e476d3ad0bb374ae86ed86ffdd55b0b0d7e2f49451518e")}},
        {"ecgfounder",
         "ECGFounder",
         Message("MIT"),
         secondHand,
         {inFolder(ecgFounder, "1_lead_ECGFounder.pth", 369807481, true,
                   "f863a38897fb49a27fec7e44008ea3c7bdbd29c77fa4a02ecbb8c56df4f37603")}},
        {"regle",
         "REGLE",
         Message("BSD-3-Clause"),
         msg("Size and checksum were taken from a copy of the authors' file."),
         {inFolder(regle, "variables.data-00000-of-00001", 892026, true,
                   "15e7a69bf6cfa64a09424005dccf42c99450f9659b666e43013e887ebfd2d178")}},
        {"chronos",
         "Chronos",
         Message("Apache-2.0"),
         msg("The size is an estimate, the address has not been verified, and no checksum is known."),
         {inFolder(chronos, "model.safetensors", 806000000, false, ""),
          inFolder(chronos, "config.json", 1000, false, "")}},
        {"moment",
         "MOMENT",
         Message("MIT"),
         secondHand,
         {inFolder(moment, "model.safetensors", 1385500000, false,
                   "a56928052ac6f5d09b97c3834bea6ce3aef9f02b513b5fac98954e7377801572"),
          inFolder(moment, "config.json", 1000, false,
                   "b0111650e8718e31d7e89575666aa3e140747d35279ec1a7c9f6ed7616c29433")}},
    };
}

}  // namespace

const std::vector<OfficialWeights>& officialWeights() {
    static const std::vector<OfficialWeights> catalogue = weightsCatalogue();
    return catalogue;
}

const OfficialWeights* officialWeightsOf(std::string_view encoder) {
    const auto found = std::ranges::find(officialWeights(), encoder, &OfficialWeights::encoder);
    return found == officialWeights().end() ? nullptr : &*found;
}

}  // namespace p2evq
