p2evq_benchmark(day p2evq_inference)
