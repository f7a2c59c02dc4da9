pkg_check_modules(LIBZIP REQUIRED IMPORTED_TARGET libzip)

p2evq_library(p2evq_weights PUBLIC p2evq_base PRIVATE nlohmann_json::nlohmann_json PkgConfig::LIBZIP)
