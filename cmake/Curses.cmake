# Finds wide-character curses, and what this copy of it can do, as the target heapstep_curses.

include(CheckCSourceCompiles)

set(CURSES_NEED_NCURSES TRUE)
# The curses that comes with macOS has the wide functions without a library of that name.
if(NOT APPLE)
  set(CURSES_NEED_WIDE TRUE)
endif()
find_package(Curses REQUIRED)

add_library(heapstep_curses INTERFACE)
target_include_directories(heapstep_curses SYSTEM INTERFACE ${CURSES_INCLUDE_DIRS})
list(FILTER CURSES_LIBRARIES EXCLUDE REGEX "libform")
target_link_libraries(heapstep_curses INTERFACE ${CURSES_LIBRARIES})
target_compile_definitions(heapstep_curses INTERFACE NCURSES_WIDECHAR=1)

set(CMAKE_REQUIRED_INCLUDES ${CURSES_INCLUDE_DIRS})
set(CMAKE_REQUIRED_LIBRARIES ${CURSES_LIBRARIES})
check_c_source_compiles("#include <curses.h>
  int main(void) { return init_extended_pair(1, 1, 1); }" HAVE_INIT_EXTENDED_PAIR)
if(HAVE_INIT_EXTENDED_PAIR)
  target_compile_definitions(heapstep_curses INTERFACE HAVE_INIT_EXTENDED_PAIR)
endif()
