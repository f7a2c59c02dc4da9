# The programs' manifest, icon and version, and `cmake --install`. packaging/windows/build.sh does the rest.

enable_language(RC)
set(staging ${PROJECT_BINARY_DIR}/package)
find_file(P2EVQ_ICON p2evq-explorer.ico PATH_SUFFIXES share REQUIRED)
configure_file(packaging/windows/program.rc.in ${staging}/program.rc @ONLY)
set_source_files_properties(${staging}/program.rc PROPERTIES OBJECT_DEPENDS ${PROJECT_SOURCE_DIR}/packaging/windows/program.manifest)
# Test programs need the manifest too.
target_sources(p2evq_base INTERFACE $<$<STREQUAL:$<TARGET_PROPERTY:TYPE>,EXECUTABLE>:${staging}/program.rc>)

file(CONFIGURE OUTPUT ${staging}/icon.qrc
     CONTENT "<RCC><qresource><file alias=\"p2evq-explorer.ico\">${P2EVQ_ICON}</file></qresource></RCC>")
target_sources(p2evq-explorer PRIVATE ${staging}/icon.qrc)
# Qt gives a program without a console a macro that the precompiled header rejects.
set_target_properties(p2evq-explorer PROPERTIES WIN32_EXECUTABLE ON DISABLE_PRECOMPILE_HEADERS ON AUTORCC_OPTIONS --no-zstd)
target_compile_definitions(qt_headers_flags INTERFACE QCUSTOMPLOT_USE_LIBRARY)

install(TARGETS p2evq p2evq-explorer DESTINATION .)
install(FILES README.md DESTINATION .)
install(DIRECTORY docs DESTINATION .)
