# Libraries that several folders use. A library that one folder uses is found in that folder.

find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(HDF5 REQUIRED COMPONENTS C)
if(TARGET hdf5-static)
    # It passes on _GNU_SOURCE and the like, which the precompiled headers reject.
    set_target_properties(hdf5-static HDF5::HDF5 PROPERTIES INTERFACE_COMPILE_DEFINITIONS "")
endif()
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets Network PrintSupport Test)
if(NOT WIN32)
    find_package(Qt6 REQUIRED COMPONENTS Svg)  # For the icon, which on Windows is drawn beforehand.
endif()
find_package(QCustomPlotQt6 REQUIRED)

# Qt Test defines each folder's path as a macro, which would need one precompiled header per folder.
set_target_properties(Qt6::Test PROPERTIES INTERFACE_COMPILE_DEFINITIONS QT_TESTLIB_LIB)

# Only a module links LibTorch. -DCMAKE_DISABLE_FIND_PACKAGE_Torch=ON leaves it out.
find_package(Torch QUIET)
# Relative to the folder above the programs, in the build tree and once installed.
set(P2EVQ_MODULE_FOLDER lib/p2evq)
if(NOT Torch_FOUND)
    message(STATUS "Building without LibTorch: no TorchScript encoders, and no devices libtorch and cuda.")
elseif(TORCH_CXX_FLAGS MATCHES "CXX11_ABI=0")
    # Strings cross between the module and the programs, which use the compiler's default ABI as Debian's libraries do.
    message(FATAL_ERROR "This LibTorch uses the pre-C++11 ABI. Use a cxx11-abi build, as all are from 2.7 on.")
endif()
