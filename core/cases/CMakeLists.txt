find_library(EDFLIB edf REQUIRED)

p2evq_library(p2evq_cases PUBLIC p2evq_audit p2evq_inference p2evq_formats
              PRIVATE ${EDFLIB} nlohmann_json::nlohmann_json)
