p2evq_library(test_support QT PUBLIC p2evq_base)
