# Run by CPack. What the programs link becomes Depends, and what only their module links, LibTorch, becomes Recommends.
# CPack's own call of dpkg-shlibdeps cannot tell the two apart.

if(NOT CPACK_GENERATOR STREQUAL "DEB")
    return()
endif()
set(build ${CPACK_P2EVQ_BUILD_FOLDER})
file(GLOB modules ${build}/${CPACK_P2EVQ_MODULE_FOLDER}/*.so)
file(WRITE ${build}/shlibdeps/debian/control "")
execute_process(COMMAND dpkg-shlibdeps -O --ignore-missing-info -dDepends ${build}/bin/p2evq ${build}/bin/p2evq-explorer
                        -dRecommends ${modules}
                WORKING_DIRECTORY ${build}/shlibdeps OUTPUT_VARIABLE fields ERROR_VARIABLE errors RESULT_VARIABLE failed)
if(failed OR NOT fields MATCHES "shlibs:Depends=([^\n]+)")
    message(FATAL_ERROR "dpkg-shlibdeps failed: ${errors}")
endif()
string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", ${CMAKE_MATCH_1}")
if(fields MATCHES "shlibs:Recommends=([^\n]+)")
    set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "${CMAKE_MATCH_1}")
endif()
