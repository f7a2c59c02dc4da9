p2evq_library(p2evq_gui QT OBJECT PUBLIC p2evq_widgets p2evq_downloads)

add_executable(p2evq-explorer main.cpp ${PROJECT_SOURCE_DIR}/resources/resources.qrc)
target_link_libraries(p2evq-explorer PRIVATE p2evq_gui)
p2evq_use_headers(p2evq-explorer qt_headers)
