heapstep_folder(heap)
heapstep_folder(support)
heapstep_folder(scenario heap support)
find_package(Iconv REQUIRED) # part of libc, except on macOS
target_link_libraries(heapstep_scenario PRIVATE Iconv::Iconv)
include(Bundle)
heapstep_bundle(heapstep_scenario "${PROJECT_SOURCE_DIR}/scenarios")
heapstep_folder(replay scenario)
heapstep_folder(study replay)
heapstep_folder(view study)
include(Curses)
heapstep_folder(tui view curses)

# Nothing builds on cli/, so it is the program itself rather than a library.
file(GLOB_RECURSE cli_sources CONFIGURE_DEPENDS cli/*.c)
add_executable(heapstep ${cli_sources})
target_compile_definitions(heapstep PRIVATE HEAPSTEP_VERSION="${PROJECT_VERSION}")
target_link_libraries(heapstep PRIVATE heapstep_tui)
heapstep_warnings(heapstep)
