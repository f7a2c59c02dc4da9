find_library(EDFLIB edf REQUIRED)

p2evq_library(p2evq_inference PUBLIC p2evq_model PRIVATE ${EDFLIB} nlohmann_json::nlohmann_json)
