pkg_check_modules(HIGHWAY REQUIRED IMPORTED_TARGET libhwy)

# Highway compiles these files once per instruction set by having them include themselves.
set_source_files_properties(builtin/builtin_encoder.cpp kernels/packed_conv.cpp kernels/residual_sum.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

p2evq_library(p2evq_encoders PUBLIC p2evq_signal p2evq_weights p2evq_libtorch
              PRIVATE PkgConfig::HIGHWAY nlohmann_json::nlohmann_json)
