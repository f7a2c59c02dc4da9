pkg_check_modules(HIGHWAY REQUIRED IMPORTED_TARGET libhwy)

# Highway compiles these files once per instruction set by having them include themselves.
set_source_files_properties(builtin/builtin_encoder.cpp kernels/packed_conv.cpp kernels/residual_sum.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

p2evq_library(p2evq_encoders TORCH networks/torch_networks.cpp PUBLIC p2evq_signal p2evq_weights
              PRIVATE PkgConfig::HIGHWAY nlohmann_json::nlohmann_json)
set_source_files_properties(encoder.cpp
                            PROPERTIES COMPILE_DEFINITIONS P2EVQ_TORCH_HAS_CUDA=${P2EVQ_TORCH_HAS_CUDA})
target_compile_definitions(p2evq_encoders_lint PRIVATE P2EVQ_TORCH_HAS_CUDA=${P2EVQ_TORCH_HAS_CUDA})
