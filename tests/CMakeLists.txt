# Each tests/FOLDER/NAME_test.c is a cmocka program, FOLDER_NAME_test. The other C files in the
# folder are its helpers.

find_package(PkgConfig REQUIRED)
pkg_check_modules(cmocka REQUIRED IMPORTED_TARGET cmocka)

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")

# heapstep_tests(FOLDER LIBRARY...)
function(heapstep_tests folder)
  file(GLOB helpers CONFIGURE_DEPENDS "${folder}/*.c")
  file(GLOB programs CONFIGURE_DEPENDS "${folder}/*_test.c")
  list(FILTER helpers EXCLUDE REGEX "_test\\.c$")

  add_library(${folder}_kit INTERFACE)
  target_include_directories(${folder}_kit INTERFACE "${CMAKE_CURRENT_SOURCE_DIR}")
  target_link_libraries(${folder}_kit INTERFACE PkgConfig::cmocka ${ARGN})
  target_compile_definitions(${folder}_kit INTERFACE
    HEAPSTEP_PROGRAM="${PROJECT_BINARY_DIR}/heapstep" HEAPSTEP_SOURCE="${PROJECT_SOURCE_DIR}")
  set(libraries ${folder}_kit)
  if(helpers)
    add_library(${folder}_helpers STATIC ${helpers})
    target_link_libraries(${folder}_helpers PUBLIC ${folder}_kit)
    set(libraries ${folder}_helpers)
  endif()

  foreach(source IN LISTS programs)
    get_filename_component(name "${source}" NAME_WE)
    add_executable(${folder}_${name} "${source}")
    target_link_libraries(${folder}_${name} PRIVATE ${libraries})
    add_test(NAME ${folder}_${name} COMMAND ${folder}_${name})
    set_tests_properties(${folder}_${name} PROPERTIES TIMEOUT 600)
  endforeach()
endfunction()

heapstep_tests(heap heapstep_heap)
heapstep_tests(support heapstep_support)
heapstep_tests(scenario heapstep_scenario)
heapstep_tests(replay heapstep_replay)
heapstep_tests(study heapstep_study replay_helpers)

pkg_check_modules(vterm REQUIRED IMPORTED_TARGET vterm)
heapstep_tests(terminal heapstep_support PkgConfig::vterm)
heapstep_tests(cli terminal_helpers)
add_dependencies(cli_helpers heapstep)
heapstep_tests(view heapstep_view replay_helpers m)
heapstep_tests(editing heapstep_tui replay_helpers support_helpers)
heapstep_tests(docs heapstep_tui cli_helpers)
heapstep_tests(screen terminal_helpers support_helpers)
add_dependencies(screen_helpers heapstep)
add_subdirectory(fuzz)

heapstep_tests(mishaps cli_helpers screen_helpers)
add_library(scarce_memory MODULE mishaps/preload/scarce_memory.c)
add_dependencies(mishaps_kit scarce_memory)
target_compile_definitions(mishaps_kit INTERFACE
  SCARCE_MEMORY="$<TARGET_FILE:scarce_memory>" $<$<BOOL:${HEAPSTEP_SANITIZE}>:SANITIZED>)

if(TARGET heapstep::heapstep)
  add_executable(install_student install/student.c)
  target_link_libraries(install_student PRIVATE heapstep::heapstep)
  add_test(NAME install_student COMMAND install_student)
endif()
if(TARGET heapstep_manual)
  heapstep_tests(manual cli_helpers)
  target_link_libraries(manual_pages_test PRIVATE heapstep_manual)
  target_compile_definitions(manual_kit INTERFACE HEAPSTEP_SHARE="${PROJECT_BINARY_DIR}/share")
  add_dependencies(manual_pages_test manual)
  add_dependencies(manual_completions_test manual)
endif()

# The program as it is built on a curses without extended colour pairs, such as that of macOS.
add_executable(heapstep_old_curses
  $<TARGET_OBJECTS:heapstep> "${PROJECT_SOURCE_DIR}/src/tui/terminal/paint.c")
target_compile_options(heapstep_old_curses PRIVATE -UHAVE_INIT_EXTENDED_PAIR)
target_link_libraries(heapstep_old_curses PRIVATE $<TARGET_PROPERTY:heapstep,LINK_LIBRARIES>)
add_dependencies(screen_display_test heapstep_old_curses)
target_compile_definitions(screen_display_test PRIVATE
  OLD_CURSES_PROGRAM="$<TARGET_FILE:heapstep_old_curses>")
