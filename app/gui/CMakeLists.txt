p2evq_library(p2evq_gui QT OBJECT PUBLIC p2evq_widgets p2evq_common $<TARGET_NAME_IF_EXISTS:p2evq_downloads>)
