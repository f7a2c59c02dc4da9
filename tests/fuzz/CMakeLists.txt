# run.sh builds the fuzzers with Clang. This target only keeps their source compiling and linted.
pkg_check_modules(LIBZIP REQUIRED IMPORTED_TARGET libzip)
add_library(fuzz_targets OBJECT targets.cpp)
target_link_libraries(fuzz_targets PRIVATE p2evq_formats PkgConfig::LIBZIP)
p2evq_lint_unit(fuzz_targets)

# The same for weights.sh.
add_library(fuzz_weights_targets OBJECT weights_targets.cpp)
target_link_libraries(fuzz_weights_targets PRIVATE p2evq_encoders PkgConfig::LIBZIP)
p2evq_lint_unit(fuzz_weights_targets)
