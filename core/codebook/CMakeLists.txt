pkg_check_modules(HIGHWAY REQUIRED IMPORTED_TARGET libhwy)

# It includes itself once per instruction set.
set_source_files_properties(kernels.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON)
p2evq_library(p2evq_codebook PUBLIC p2evq_signal p2evq_libtorch PRIVATE PkgConfig::HIGHWAY)
