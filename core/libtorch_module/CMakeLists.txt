if(NOT Torch_FOUND)
    return()
endif()

file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(p2evq_libtorch_module MODULE ${sources})
set_target_properties(p2evq_libtorch_module PROPERTIES OUTPUT_NAME p2evq-libtorch PREFIX "" UNITY_BUILD OFF
    LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${P2EVQ_MODULE_FOLDER} CXX_VISIBILITY_PRESET hidden)
cmake_path(GET TORCH_LIBRARY PARENT_PATH torchFolder)
if(NOT torchFolder IN_LIST CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES)
    set_target_properties(p2evq_libtorch_module PROPERTIES INSTALL_RPATH ${torchFolder})
endif()
# The target `torch` forces all its libraries in, which CUDA needs in order to register itself.
target_link_libraries(p2evq_libtorch_module PRIVATE p2evq_encoders $<IF:$<TARGET_EXISTS:torch_cuda>,torch,torch_cpu>)
target_include_directories(p2evq_libtorch_module SYSTEM PRIVATE ${TORCH_INCLUDE_DIRS})
# The arithmetic is LibTorch's.
target_compile_options(p2evq_libtorch_module PRIVATE $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:-O1>)
target_link_options(p2evq_libtorch_module PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--exclude-libs,ALL,--as-needed>)
# Its Tensor is not LibTorch's.
set_source_files_properties(training_step.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
p2evq_lint_unit(p2evq_libtorch_module)
