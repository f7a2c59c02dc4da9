p2evq_library(p2evq_widgets QT PUBLIC p2evq_base)
foreach(library signal formats encoders codebook memory model inference evaluation)
    target_link_libraries(p2evq_widgets PUBLIC $<TARGET_NAME_IF_EXISTS:p2evq_${library}>)
endforeach()
