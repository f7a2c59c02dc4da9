p2evq_library(p2evq_audit PUBLIC p2evq_model PRIVATE p2evq_formats nlohmann_json::nlohmann_json)
