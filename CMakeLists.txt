cmake_minimum_required(VERSION 3.16)
project(heapstep VERSION 0.1.0 LANGUAGES C
        DESCRIPTION "Step through heap allocators in the terminal")

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

option(BUILD_TESTING "Build the tests, which need cmocka, libvterm and jq" ON)
option(HEAPSTEP_BENCH "Build the benchmark even without the tests" OFF)
option(HEAPSTEP_STRICT "Treat warnings in src/ as errors" OFF)
option(HEAPSTEP_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake")
include(Folders)

add_subdirectory(src)
if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
if(BUILD_TESTING OR HEAPSTEP_BENCH)
  add_subdirectory(bench)
endif()
