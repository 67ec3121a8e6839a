# Compiles scenarios/NN-name.heap into a library, as the table that src/scenario/bundled.c reads.
# Included, this file defines heapstep_bundle. The build then runs it as a script to write the table.

if(NOT CMAKE_SCRIPT_MODE_FILE)
  set(HEAPSTEP_BUNDLE_SCRIPT "${CMAKE_CURRENT_LIST_FILE}")

  # heapstep_bundle(TARGET DIRECTORY)
  function(heapstep_bundle target directory)
    file(GLOB lessons CONFIGURE_DEPENDS "${directory}/[0-9]*.heap")
    set(table "${CMAKE_CURRENT_BINARY_DIR}/bundled_files.c")
    # A removed or renamed lesson makes no file newer, so the table depends on their names too.
    set(listing "${CMAKE_CURRENT_BINARY_DIR}/bundled_files.txt")
    file(GENERATE OUTPUT "${listing}" CONTENT "${lessons}\n")
    add_custom_command(
      OUTPUT "${table}"
      COMMAND "${CMAKE_COMMAND}" "-DDIRECTORY=${directory}" "-DTABLE=${table}"
              -P "${HEAPSTEP_BUNDLE_SCRIPT}"
      DEPENDS ${lessons} "${listing}" "${HEAPSTEP_BUNDLE_SCRIPT}"
      COMMENT "Bundling the scenarios"
      VERBATIM)
    target_sources(${target} PRIVATE "${table}")
  endfunction()
  return()
endif()

file(GLOB lessons RELATIVE "${DIRECTORY}" "${DIRECTORY}/[0-9]*.heap")
list(SORT lessons)

set(rows "")
foreach(lesson IN LISTS lessons)
  string(REGEX REPLACE "^[0-9]+-(.*)\\.heap$" "\\1" name "${lesson}")
  file(READ "${DIRECTORY}/${lesson}" hex HEX)
  string(LENGTH "${hex}" digits)
  math(EXPR length "${digits} / 2")
  string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${hex}")
  string(APPEND rows "    {\"${name}\", \"${lesson}\", \"${bytes}\", ${length}},\n")
endforeach()

file(WRITE "${TABLE}" "/* Written by cmake/Bundle.cmake. */
#include \"scenario/bundled.h\"

const Bundled BUNDLED_FILES[] = {
${rows}    {NULL, NULL, NULL, 0},
};
")
