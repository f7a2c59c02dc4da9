# `cmake --install` and the Debian package.

include(GNUInstallDirs)
set(P2EVQ_PACKAGE_MAINTAINER "P2E-VQ Explorer project <maintainers@p2evq.invalid>"
    CACHE STRING "The package's Maintainer field; whoever distributes it should give a real address")
string(TIMESTAMP P2EVQ_RELEASE_DAY "%Y-%m-%d" UTC)
string(TIMESTAMP P2EVQ_RELEASE_TIME "%a, %d %b %Y 00:00:00 +0000" UTC)
set(staging ${PROJECT_BINARY_DIR}/package)

# Fills in the version and compresses as Debian's policy asks: at most, and without a time stamp.
function(p2evq_install_compressed source name destination)
    configure_file(${source} ${staging}/${name} @ONLY)
    install(CODE "execute_process(COMMAND gzip -9nkf \"${staging}/${name}\" COMMAND_ERROR_IS_FATAL ANY)")
    install(FILES ${staging}/${name}.gz DESTINATION ${destination})
endfunction()

install(TARGETS p2evq p2evq-explorer)
if(Torch_FOUND)
    install(TARGETS p2evq_libtorch_module DESTINATION ${P2EVQ_MODULE_FOLDER})
endif()
install(FILES packaging/desktop/p2evq-explorer.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES packaging/desktop/p2evq-explorer.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES resources/p2evq-explorer.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
set(metainfo org.p2evq.p2evq_explorer.metainfo.xml)
configure_file(packaging/desktop/${metainfo}.in ${staging}/${metainfo} @ONLY)
install(FILES ${staging}/${metainfo} DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
foreach(page p2evq.1 p2evq-explorer.1)
    p2evq_install_compressed(packaging/man/${page} ${page} ${CMAKE_INSTALL_MANDIR}/man1)
endforeach()
p2evq_install_compressed(packaging/debian/changelog.in changelog ${CMAKE_INSTALL_DOCDIR})
install(FILES README.md packaging/debian/copyright DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(PROGRAMS packaging/slurm/p2evq-shards.sbatch DESTINATION ${CMAKE_INSTALL_DATADIR}/p2evq)
install(FILES packaging/torchscript/export_encoder.py packaging/torchscript/openecg_backbone.py
        DESTINATION ${CMAKE_INSTALL_DATADIR}/p2evq)

# What the programs load at run time, which dpkg-shlibdeps cannot see, is the [run] section of the package list.
execute_process(COMMAND bash -c "source packaging/common.sh && packages_of run" WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
                OUTPUT_VARIABLE runPackages OUTPUT_STRIP_TRAILING_WHITESPACE)
string(REPLACE "\n" ", " CPACK_DEBIAN_PACKAGE_DEPENDS "${runPackages}")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS packaging/packages.txt)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_PACKAGE_CONTACT ${P2EVQ_PACKAGE_MAINTAINER})
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "explorer for PPG tokens and retrieved pseudo-ECGs")
set(CPACK_PACKAGE_DESCRIPTION "P2E-VQ Explorer learns a codebook of PPG pulse shapes, files real ECG patches
under each code, and averages them into a pseudo-ECG for recordings that have
only PPG. It has a desktop application and a command line.

A pseudo-ECG is a population prior. It is for research, not for diagnosis.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_P2EVQ_BUILD_FOLDER ${PROJECT_BINARY_DIR})
set(CPACK_P2EVQ_MODULE_FOLDER ${P2EVQ_MODULE_FOLDER})
set(CPACK_PROJECT_CONFIG_FILE ${PROJECT_SOURCE_DIR}/packaging/cmake/DebianDependencies.cmake)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
include(CPack)
