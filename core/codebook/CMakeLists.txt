pkg_check_modules(HIGHWAY REQUIRED IMPORTED_TARGET libhwy)

# The first includes itself once per instruction set, and the second brings LibTorch's names along.
set_source_files_properties(kernels.cpp torch_step.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON)
p2evq_library(p2evq_codebook PUBLIC p2evq_signal PRIVATE PkgConfig::HIGHWAY ${P2EVQ_TORCH_LIBRARY})
set_source_files_properties(codebook_training.cpp PROPERTIES COMPILE_DEFINITIONS P2EVQ_TORCH_HAS_CUDA=${P2EVQ_TORCH_HAS_CUDA})
target_compile_definitions(p2evq_codebook_lint PRIVATE P2EVQ_TORCH_HAS_CUDA=${P2EVQ_TORCH_HAS_CUDA})
target_include_directories(p2evq_codebook SYSTEM PRIVATE ${TORCH_INCLUDE_DIRS})
