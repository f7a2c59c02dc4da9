# Compiles each .ts file and embeds it as :/translations/p2evq_<locale>.qm.

find_program(P2EVQ_LRELEASE lrelease HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} NO_DEFAULT_PATH REQUIRED)
file(GLOB sources CONFIGURE_DEPENDS *.ts)
foreach(source ${sources})
    cmake_path(GET source STEM name)
    add_custom_command(OUTPUT ${name}.qm DEPENDS ${source} COMMAND ${P2EVQ_LRELEASE} -silent ${source} -qm ${name}.qm)
    list(APPEND compiled ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
    string(APPEND entries "<file>${name}.qm</file>")
endforeach()
file(CONFIGURE OUTPUT translations.qrc CONTENT "<RCC><qresource prefix=\"/translations\">${entries}</qresource></RCC>")
add_custom_command(OUTPUT translations.cpp DEPENDS ${compiled} ${CMAKE_CURRENT_BINARY_DIR}/translations.qrc
                   COMMAND Qt6::rcc --no-zstd --name translations translations.qrc --output translations.cpp)

add_library(p2evq_translations OBJECT ${CMAKE_CURRENT_BINARY_DIR}/translations.cpp)
target_link_libraries(p2evq-explorer PRIVATE p2evq_translations)
