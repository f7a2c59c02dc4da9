# Libraries that several folders use. A library that one folder uses is found in that folder.

find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(HDF5 REQUIRED COMPONENTS C)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets Network PrintSupport Svg Test)
find_package(QCustomPlotQt6 REQUIRED)
find_package(Torch REQUIRED)

# Qt Test defines each folder's path as a macro, which would need one precompiled header per folder.
set_target_properties(Qt6::Test PROPERTIES INTERFACE_COMPILE_DEFINITIONS QT_TESTLIB_LIB)

# LibTorch passes its string ABI on as a macro, which the precompiled headers reject. Debian's libraries, which we
# link too, use the compiler's default, so that is the only ABI that can work.
if(TORCH_CXX_FLAGS MATCHES "CXX11_ABI=0")
    message(FATAL_ERROR "This LibTorch uses the pre-C++11 ABI. Use a cxx11-abi build, as all are from 2.7 on.")
endif()
set_target_properties(torch PROPERTIES INTERFACE_COMPILE_OPTIONS "")

# The target `torch` forces its libraries into every program, which CUDA needs in order to register itself. Without
# CUDA only tests and benchmarks call LibTorch, and the linker drops `torch_cpu` and its 0.6 s of start-up elsewhere.
if(TARGET torch_cuda)
    set(P2EVQ_TORCH_LIBRARY torch)
    set(P2EVQ_TORCH_HAS_CUDA true)
else()
    set(P2EVQ_TORCH_LIBRARY torch_cpu)
    set(P2EVQ_TORCH_HAS_CUDA false)
endif()
