pkg_check_modules(LIBZIP REQUIRED IMPORTED_TARGET libzip)
pkg_check_modules(OPENBLAS REQUIRED IMPORTED_TARGET openblas)

p2evq_library(p2evq_base PUBLIC Eigen3::Eigen HDF5::HDF5 fmt::fmt Threads::Threads
              PRIVATE PkgConfig::LIBZIP PkgConfig::OPENBLAS ${CMAKE_DL_LIBS})
if(WIN32)
    target_link_libraries(p2evq_base PRIVATE bcrypt)
    file(READ mingw_paths.cpp text)
    string(REGEX MATCHALL "__wrap_[A-Za-z0-9_]+" wrapped "__wrap_Wopen_utf8 ${text}")
    list(TRANSFORM wrapped REPLACE "^__wrap_(.*)" "LINKER:--wrap=\\1")
    target_link_options(p2evq_base INTERFACE ${wrapped})
    # Keeps the macros of windows.h from the other sources.
    set_source_files_properties(mingw_paths.cpp platform_windows.cpp sha256.cpp shared_library.cpp
                                PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
else()
    find_package(OpenSSL REQUIRED COMPONENTS Crypto)
    target_link_libraries(p2evq_base PRIVATE OpenSSL::Crypto)
endif()
set_source_files_properties(version.cpp PROPERTIES COMPILE_DEFINITIONS P2EVQ_VERSION="${PROJECT_VERSION}")
target_compile_definitions(p2evq_base_lint PRIVATE P2EVQ_VERSION="${PROJECT_VERSION}")

# An edit anywhere in the engine recompiles only this one line more.
set(digestScript ${PROJECT_SOURCE_DIR}/packaging/cmake/EngineDigest.cmake)
set(digestSource ${CMAKE_CURRENT_BINARY_DIR}/engine_digest.cpp)
file(GLOB_RECURSE engineSources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/core/*.cpp ${PROJECT_SOURCE_DIR}/core/*.h)
add_custom_command(OUTPUT ${digestSource} DEPENDS ${engineSources} ${digestScript} VERBATIM
    COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR}/core -DOUTPUT=${digestSource} -P ${digestScript})
set_source_files_properties(${digestSource} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)
target_sources(p2evq_base PRIVATE ${digestSource})
