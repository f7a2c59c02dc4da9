p2evq_benchmark(csv p2evq_formats)
