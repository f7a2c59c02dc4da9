# Each folder of *_test.cpp files becomes one program, test_<folder>, and each file one CTest test.

add_subdirectory(support)

function(p2evq_test_folder folder)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    if(NOT sources)
        return()
    endif()
    cmake_path(GET folder FILENAME name)
    add_executable(test_${name} ${sources})
    target_link_libraries(test_${name} PRIVATE test_support ${ARGN})
    p2evq_use_headers(test_${name} qt_headers)
    # In a unity build GCC takes each source for a header, in which a class may not use file-local types.
    target_compile_options(test_${name} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
    list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
    foreach(source ${sources})
        cmake_path(GET source STEM stem)
        add_test(NAME ${name}/${stem} COMMAND test_${name} ${stem})
        set_tests_properties(${name}/${stem} PROPERTIES TIMEOUT 900 ENVIRONMENT "QT_QPA_PLATFORM=offscreen"
            ENVIRONMENT_MODIFICATION "P2EVQ_SOURCE_DIR=set:${PROJECT_SOURCE_DIR}")
    endforeach()
endfunction()

foreach(folder base signal formats weights encoders codebook memory evaluation)
    p2evq_test_folder(core/${folder} p2evq_${folder})
endforeach()
p2evq_may_load_libtorch(test_encoders test_codebook)
# These train or read what they test.
foreach(folder recipes training audit inference cases)
    p2evq_test_folder(core/${folder} p2evq_training p2evq_audit p2evq_cases)
endforeach()
p2evq_test_folder(core/study p2evq_training p2evq_study)
p2evq_test_folder(widgets p2evq_widgets)
p2evq_test_folder(app/downloads p2evq_downloads)
p2evq_test_folder(app/cli p2evq_training p2evq_audit p2evq_cases nlohmann_json::nlohmann_json)
p2evq_test_folder(app/gui p2evq_gui p2evq_translations)
# The job queue stands alone, so that the ThreadSanitizer preset need not build the whole application.
p2evq_test_folder(app/jobs)
target_sources(test_jobs PRIVATE ../app/gui/job_queue.cpp ../app/gui/job_queue.h ../widgets/common/text.cpp)
foreach(name cli downloads gui)
    add_dependencies(test_${name} p2evq)
endforeach()

foreach(folder bench fuzz)
    if(NOT WIN32 AND EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${folder}/CMakeLists.txt)
        add_subdirectory(${folder})
    endif()
endforeach()
