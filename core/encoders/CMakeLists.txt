pkg_check_modules(HIGHWAY REQUIRED IMPORTED_TARGET libhwy)

# Highway compiles these files once per instruction set by having them include themselves.
set_source_files_properties(builtin_encoder.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
p2evq_library(p2evq_encoders PUBLIC p2evq_signal PRIVATE PkgConfig::HIGHWAY)
