pkg_check_modules(HIGHWAY REQUIRED IMPORTED_TARGET libhwy)

# It includes itself once per instruction set.
set_source_files_properties(kernels.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON)
p2evq_library(p2evq_codebook TORCH torch_step.cpp PUBLIC p2evq_signal PRIVATE PkgConfig::HIGHWAY)
set_source_files_properties(codebook_training.cpp PROPERTIES COMPILE_DEFINITIONS P2EVQ_TORCH_HAS_CUDA=${P2EVQ_TORCH_HAS_CUDA})
target_compile_definitions(p2evq_codebook_lint PRIVATE P2EVQ_TORCH_HAS_CUDA=${P2EVQ_TORCH_HAS_CUDA})
