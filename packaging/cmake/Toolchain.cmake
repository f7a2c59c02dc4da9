# Language level, warnings, sanitizers and the tools that keep builds short.

option(P2EVQ_WERROR "Treat compiler warnings as errors, as CI does" OFF)
set(P2EVQ_SANITIZE "" CACHE STRING "Value for -fsanitize, such as address,undefined")
option(CMAKE_UNITY_BUILD "Compile sources in batches: a faster full build, and a slower one after a small edit" ON)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
include_directories(${PROJECT_SOURCE_DIR})

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor -fPIC -fno-math-errno)
    if(P2EVQ_WERROR)
        add_compile_options(-Werror)
    endif()
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
        # GCC 12 reports these inside std::string, std::optional and Eigen for correct code.
        add_compile_options(-Wno-restrict -Wno-maybe-uninitialized)
    endif()
    if(P2EVQ_SANITIZE)
        add_compile_options(-fsanitize=${P2EVQ_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer -O1 -g1
                            -UNDEBUG)
        add_link_options(-fsanitize=${P2EVQ_SANITIZE})
    endif()
    find_program(P2EVQ_MOLD mold)
    if(MINGW)
        # Room for a batch of sources in one object, and the stack that threads get on Linux.
        add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-Wa,-mbig-obj>)
        add_link_options(LINKER:--stack,8388608)
    elseif(P2EVQ_MOLD)
        add_link_options(-fuse-ld=mold)
    endif()
endif()

find_program(P2EVQ_CCACHE ccache)
if(P2EVQ_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # These settings let checkouts in different folders share objects, precompiled headers included.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_INODECACHE=1
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime CCACHE_DEPEND=1 ${P2EVQ_CCACHE})
endif()
