p2evq_library(p2evq_common PUBLIC p2evq_base Qt6::Core)
set_target_properties(p2evq_common PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
