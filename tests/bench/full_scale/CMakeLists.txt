find_package(OpenMP REQUIRED COMPONENTS CXX)
find_package(faiss REQUIRED)

p2evq_benchmark(full_scale p2evq_inference p2evq_training faiss)
