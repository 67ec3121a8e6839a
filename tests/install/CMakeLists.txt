# A user's project, which scripts/check-install builds against an installed heapstep.
cmake_minimum_required(VERSION 3.16)
project(student LANGUAGES C)

find_package(heapstep 0.1 REQUIRED)
add_executable(student student.c)
target_link_libraries(student PRIVATE heapstep::heapstep)
