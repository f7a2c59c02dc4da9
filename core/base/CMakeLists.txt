find_package(OpenSSL REQUIRED COMPONENTS Crypto)
pkg_check_modules(LIBZIP REQUIRED IMPORTED_TARGET libzip)
pkg_check_modules(OPENBLAS REQUIRED IMPORTED_TARGET openblas)

p2evq_library(p2evq_base PUBLIC Eigen3::Eigen HDF5::HDF5 fmt::fmt Threads::Threads
              PRIVATE OpenSSL::Crypto PkgConfig::LIBZIP PkgConfig::OPENBLAS)
set_source_files_properties(version.cpp PROPERTIES COMPILE_DEFINITIONS P2EVQ_VERSION="${PROJECT_VERSION}")
target_compile_definitions(p2evq_base_lint PRIVATE P2EVQ_VERSION="${PROJECT_VERSION}")
