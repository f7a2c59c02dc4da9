find_package(CLI11 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_executable(p2evq ${sources})
target_link_libraries(p2evq PRIVATE p2evq_evaluation p2evq_study p2evq_downloads CLI11::CLI11
                      nlohmann_json::nlohmann_json)
target_compile_options(p2evq PRIVATE $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:-O1>)
p2evq_lint_unit(p2evq)
