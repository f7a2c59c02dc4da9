find_package(OpenMP REQUIRED COMPONENTS CXX)
find_package(faiss REQUIRED)

p2evq_benchmark(codebook p2evq_codebook_torch faiss)
