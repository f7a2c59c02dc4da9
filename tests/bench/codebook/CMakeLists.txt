find_package(OpenMP REQUIRED COMPONENTS CXX)
find_package(faiss REQUIRED)

p2evq_benchmark(codebook p2evq_codebook faiss)
p2evq_may_load_libtorch(bench_codebook)
