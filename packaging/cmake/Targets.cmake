# How a folder of sources becomes a target. Sources are globbed, so a new file needs no build change.

function(p2evq_add_folder folder)
    if(EXISTS ${PROJECT_SOURCE_DIR}/${folder}/CMakeLists.txt)
        add_subdirectory(${folder})
    endif()
endfunction()

# Adds build/lint/<target>.cpp, which includes all of the target's sources, to compile_commands.json. clang-tidy spends
# its time in Qt's, Eigen's and LibTorch's headers, so it reads them once per target and not once per file. In return,
# file-local names must be unique within a target.
function(p2evq_lint_unit target)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    set(text "")
    foreach(source ${sources})
        get_source_file_property(skip ${source} SKIP_UNITY_BUILD_INCLUSION)
        cmake_path(ABSOLUTE_PATH source)
        if(skip)
            cmake_path(GET source STEM stem)
            file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/lint/${target}.${stem}.cpp CONTENT "#include \"${source}\"\n")
            list(APPEND units ${PROJECT_BINARY_DIR}/lint/${target}.${stem}.cpp)
        else()
            string(APPEND text "#include \"${source}\"\n")
        endif()
    endforeach()
    file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/lint/${target}.cpp CONTENT "${text}")
    add_library(${target}_lint OBJECT EXCLUDE_FROM_ALL ${PROJECT_BINARY_DIR}/lint/${target}.cpp ${units})
    set_target_properties(${target}_lint PROPERTIES UNITY_BUILD OFF)
    target_link_libraries(${target}_lint PRIVATE $<TARGET_PROPERTY:${target},LINK_LIBRARIES>)
    target_compile_definitions(${target}_lint PRIVATE $<TARGET_PROPERTY:${target},COMPILE_DEFINITIONS>)
    target_include_directories(${target}_lint PRIVATE $<TARGET_PROPERTY:${target},INCLUDE_DIRECTORIES>
                               ${CMAKE_CURRENT_BINARY_DIR}/${target}_autogen/include)
endfunction()

# One target per precompiled header, which the others reuse.
function(p2evq_header_set name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "HEADERS;LINK;OPTIONS")
    add_library(${name}_flags INTERFACE)
    target_link_libraries(${name}_flags INTERFACE ${arg_LINK})
    target_compile_options(${name}_flags INTERFACE ${arg_OPTIONS})
    file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/${name}.cpp CONTENT "")
    add_library(${name} OBJECT ${PROJECT_BINARY_DIR}/${name}.cpp)
    target_link_libraries(${name} PRIVATE ${name}_flags)
    target_precompile_headers(${name} PRIVATE ${arg_HEADERS})
endfunction()

set(commonHeaders <algorithm> <filesystem> <fstream> <functional> <map> <memory> <mutex> <numeric> <optional> <set>
    <span> <string> <unordered_map> <vector> <Eigen/Core>)
p2evq_header_set(engine_headers HEADERS ${commonHeaders} LINK Eigen3::Eigen Threads::Threads)
# Views and tests leave the arithmetic to the engine, and compile in half the time with less optimisation.
set(lightOptimisation -O1)
if(P2EVQ_SANITIZE)
    set(lightOptimisation -O0)
endif()
p2evq_header_set(qt_headers HEADERS ${commonHeaders} <QtWidgets> <QSignalSpy> <QTest> <qcustomplot.h>
    LINK Eigen3::Eigen Threads::Threads Qt6::Widgets Qt6::Network Qt6::PrintSupport $<TARGET_NAME_IF_EXISTS:Qt6::Svg>
         Qt6::Test QCustomPlotQt6::QCustomPlotQt6
    OPTIONS $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:${lightOptimisation}>)

function(p2evq_use_headers target set)
    target_link_libraries(${target} PRIVATE ${set}_flags)
    target_precompile_headers(${target} REUSE_FROM ${set})
    if(set STREQUAL "qt_headers")
        set_target_properties(${target} PROPERTIES AUTOMOC ON AUTORCC ON AUTOGEN_ORIGIN_DEPENDS OFF)
        # CMake 3.25 does not rerun moc for a newly globbed file.
        file(REMOVE ${CMAKE_CURRENT_BINARY_DIR}/${target}_autogen/timestamp)
    endif()
    p2evq_lint_unit(${target})
endfunction()

# Programs that may load the LibTorch module get it built with them.
function(p2evq_may_load_libtorch)
    foreach(program ${ARGN})
        if(Torch_FOUND)
            add_dependencies(${program} p2evq_libtorch_module)
        endif()
    endforeach()
endfunction()

# p2evq_library(<name> [QT] [OBJECT] [PUBLIC libs...] [PRIVATE libs...]) builds this folder and those below
# it, but for main.cpp.
# QT is for code with widgets; OBJECT keeps files that only register themselves.
function(p2evq_library name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "QT;OBJECT" "" "PUBLIC;PRIVATE")
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
    list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
    if(arg_OBJECT)
        add_library(${name} OBJECT ${sources})
    else()
        add_library(${name} STATIC ${sources})
    endif()
    set_target_properties(${name} PROPERTIES LINKER_LANGUAGE CXX)
    target_link_libraries(${name} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
    if(arg_QT)
        p2evq_use_headers(${name} qt_headers)
    else()
        p2evq_use_headers(${name} engine_headers)
    endif()
endfunction()
