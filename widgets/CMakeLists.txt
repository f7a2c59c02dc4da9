p2evq_library(p2evq_widgets QT PUBLIC p2evq_evaluation p2evq_study)
