find_package(FastFloat REQUIRED)
find_package(pugixml REQUIRED)
find_package(ZLIB REQUIRED)
pkg_check_modules(FLAC REQUIRED IMPORTED_TARGET flac)
pkg_check_modules(LZF REQUIRED IMPORTED_TARGET liblzf)
pkg_check_modules(UTF8PROC REQUIRED IMPORTED_TARGET libutf8proc)

p2evq_library(p2evq_formats PUBLIC p2evq_signal
              PRIVATE FastFloat::fast_float nlohmann_json::nlohmann_json pugixml::pugixml ZLIB::ZLIB PkgConfig::FLAC
                      PkgConfig::LZF PkgConfig::UTF8PROC)
if(NOT WIN32)
    pkg_check_modules(MATIO REQUIRED IMPORTED_TARGET matio)
    target_link_libraries(p2evq_formats PRIVATE PkgConfig::MATIO)
endif()
