p2evq_benchmark(batch p2evq_study)
add_dependencies(bench_batch p2evq)
