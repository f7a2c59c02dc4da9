find_package(OpenMP REQUIRED COMPONENTS CXX)
find_package(faiss REQUIRED)
pkg_check_modules(OPENBLAS REQUIRED IMPORTED_TARGET openblas)

p2evq_benchmark(codebook p2evq_codebook faiss PkgConfig::OPENBLAS)
p2evq_may_load_libtorch(bench_codebook)
