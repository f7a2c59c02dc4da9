# Each subfolder is one benchmark. They are built on demand (`--target bench_<name>`) and are not tests.

function(p2evq_benchmark name)
    file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
    add_executable(bench_${name} EXCLUDE_FROM_ALL ${sources})
    target_link_libraries(bench_${name} PRIVATE fmt::fmt ${ARGN})
    target_compile_definitions(bench_${name} PRIVATE P2EVQ_BENCH_DIR="${PROJECT_SOURCE_DIR}/tests/bench")
    p2evq_lint_unit(bench_${name})
endfunction()

file(GLOB lists CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(list ${lists})
    cmake_path(GET list PARENT_PATH folder)
    add_subdirectory(${folder})
endforeach()
