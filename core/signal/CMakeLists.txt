p2evq_library(p2evq_signal PUBLIC p2evq_base)
