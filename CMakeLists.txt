cmake_minimum_required(VERSION 3.25)
project(p2evq VERSION 0.1.0 DESCRIPTION "Explore PPG tokens and the pseudo-ECG retrieved for them" LANGUAGES C CXX)

include(CTest)
include(packaging/cmake/Toolchain.cmake)
include(packaging/cmake/Dependencies.cmake)
include(packaging/cmake/Targets.cmake)

foreach(folder base signal formats weights encoders codebook memory recipes model training audit inference cases
        study evaluation)
    p2evq_add_folder(core/${folder})
endforeach()
foreach(folder widgets app/common app/downloads app/cli app/gui translations)
    p2evq_add_folder(${folder})
endforeach()
if(BUILD_TESTING)
    add_subdirectory(tests)
endif()
include(packaging/cmake/Package.cmake)
