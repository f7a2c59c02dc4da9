pkg_check_modules(OPENBLAS REQUIRED IMPORTED_TARGET openblas)

p2evq_library(p2evq_evaluation PUBLIC p2evq_cases p2evq_audit p2evq_training
              PRIVATE PkgConfig::OPENBLAS nlohmann_json::nlohmann_json)
if(NOT WIN32)
    find_package(OpenMP REQUIRED COMPONENTS CXX)
    find_package(faiss REQUIRED)
    target_link_libraries(p2evq_evaluation PRIVATE faiss)
endif()
