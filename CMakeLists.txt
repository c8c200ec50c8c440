cmake_minimum_required(VERSION 3.16)
project(solution VERSION 1.0.0 LANGUAGES NONE)

# The default comes before C++ is enabled, because enabling MSVC would choose Debug.
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
enable_language(CXX)
set(CMAKE_CXX_STANDARD 11)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

# Visual Studio and Xcode ignore the build type: they build Debug, into a folder of its own, and
# then install Release. So all configurations share one folder, and Debug takes the type's flags.
get_property(MULTI_CONFIG GLOBAL PROPERTY GENERATOR_IS_MULTI_CONFIG)
if(MULTI_CONFIG)
  string(TOUPPER ${CMAKE_BUILD_TYPE} BUILD_TYPE)
  set(CMAKE_CXX_FLAGS_DEBUG "${CMAKE_CXX_FLAGS_${BUILD_TYPE}}")
  set(CMAKE_MSVC_RUNTIME_LIBRARY MultiThreaded)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY $<1:${PROJECT_BINARY_DIR}>) # an expression gets no subfolder
endif()

add_executable(solution solution.cpp)

# Loading the shared C++ library takes longer than solving, so link statically where that works.
# The probe is run, because some sanitizers link statically and then crash. It is repeated at each
# configure, because the flags may have changed.
if(NOT CMAKE_CROSSCOMPILING AND NOT MSVC)
  include(CheckCXXSourceRuns)
  set(CMAKE_TRY_COMPILE_CONFIGURATION ${CMAKE_BUILD_TYPE})
  set(CMAKE_REQUIRED_LINK_OPTIONS -static)
  set(CMAKE_REQUIRED_QUIET ON)
  unset(STATIC_LINK_WORKS CACHE)
  check_cxx_source_runs("#include <string>
    int main() { return std::stoi(std::string(40, '0')); }" STATIC_LINK_WORKS)
  if(STATIC_LINK_WORKS)
    target_link_options(solution PRIVATE -static)
  endif()
endif()

# The tests compile their helpers with this command line, unless CXX is set. On macOS, the compiler
# that CMake finds may not know where the system's headers are.
set(COMPILER "\"${CMAKE_CXX_COMPILER}\" ${CMAKE_CXX_COMPILER_ARG1} ${CMAKE_CXX_FLAGS}")
if(IS_DIRECTORY "${CMAKE_OSX_SYSROOT}")
  string(APPEND COMPILER " -isysroot \"${CMAKE_OSX_SYSROOT}\"")
endif()
file(GENERATE OUTPUT compiler.txt CONTENT "${COMPILER}\n")

enable_testing()
# Without NAME and COMMAND, ctest needs no -C on a generator that has several configurations.
add_test(samples bash ${PROJECT_SOURCE_DIR}/run_samples.sh)
set_tests_properties(samples PROPERTIES ENVIRONMENT "BUILD_DIR=${PROJECT_BINARY_DIR}")

install(TARGETS solution DESTINATION bin)
set(CPACK_GENERATOR TGZ)
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
include(CPack)
