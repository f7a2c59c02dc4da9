p2evq_library(p2evq_study PUBLIC p2evq_cases PRIVATE nlohmann_json::nlohmann_json)
