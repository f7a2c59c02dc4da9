pkg_check_modules(OPENBLAS REQUIRED IMPORTED_TARGET openblas)

p2evq_library(p2evq_libtorch PUBLIC p2evq_base PRIVATE PkgConfig::OPENBLAS)
target_compile_definitions(p2evq_libtorch PRIVATE P2EVQ_TORCH_FOUND=$<BOOL:${Torch_FOUND}>
    P2EVQ_TORCH_HAS_CUDA=$<TARGET_EXISTS:torch_cuda>
    P2EVQ_TORCH_MODULE="${P2EVQ_MODULE_FOLDER}/p2evq-libtorch${CMAKE_SHARED_MODULE_SUFFIX}")
# The precompiled headers were made without these definitions.
set_target_properties(p2evq_libtorch PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
