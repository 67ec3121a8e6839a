# Compiles scenarios/NN-name.heap and scenarios/traces/N-name.* into a library, as the table that
# src/scenario/bundled.c reads. Beside each trace is N-name.txt: a line of title, and one of summary.
# Included, this file defines heapstep_bundle. The build then runs it as a script to write the table.

if(NOT CMAKE_SCRIPT_MODE_FILE)
  set(HEAPSTEP_BUNDLE_SCRIPT "${CMAKE_CURRENT_LIST_FILE}")

  # heapstep_bundle(TARGET DIRECTORY)
  function(heapstep_bundle target directory)
    file(GLOB files CONFIGURE_DEPENDS "${directory}/[0-9]*.heap" "${directory}/traces/[0-9]*")
    set(table "${CMAKE_CURRENT_BINARY_DIR}/bundled_files.c")
    # A removed or renamed file makes no other newer, so the table depends on their names too.
    set(listing "${CMAKE_CURRENT_BINARY_DIR}/bundled_files.txt")
    file(GENERATE OUTPUT "${listing}" CONTENT "${files}\n")
    add_custom_command(
      OUTPUT "${table}"
      COMMAND "${CMAKE_COMMAND}" "-DDIRECTORY=${directory}" "-DTABLE=${table}"
              -P "${HEAPSTEP_BUNDLE_SCRIPT}"
      DEPENDS ${files} "${listing}" "${HEAPSTEP_BUNDLE_SCRIPT}"
      COMMENT "Bundling the scenarios"
      VERBATIM)
    target_sources(${target} PRIVATE "${table}")
  endfunction()
  return()
endif()

# Sets the variable to the text as a C string.
function(quote variable text)
  string(REGEX REPLACE "([\"\\\\])" "\\\\\\1" escaped "${text}")
  set(${variable} "\"${escaped}\"" PARENT_SCOPE)
endfunction()

function(add_row path title summary)
  get_filename_component(file "${path}" NAME)
  string(REGEX REPLACE "^[0-9]+-(.*)\\.[a-z]+$" "\\1" name "${file}")
  file(READ "${path}" hex HEX)
  file(SIZE "${path}" length)
  string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${hex}")
  set(rows "${rows}    {\"${name}\", \"${file}\", \"${bytes}\", ${length}, ${title}, ${summary}},\n"
      PARENT_SCOPE)
endfunction()

file(GLOB lessons "${DIRECTORY}/[0-9]*.heap")
file(GLOB traces "${DIRECTORY}/traces/[0-9]*")
list(FILTER traces EXCLUDE REGEX "\\.txt$")

set(rows "")
foreach(lesson IN LISTS lessons)
  add_row("${lesson}" NULL NULL)
endforeach()
foreach(trace IN LISTS traces)
  string(REGEX REPLACE "\\.[a-z]+$" ".txt" description "${trace}")
  file(READ "${description}" description)
  string(REGEX MATCH "^([^\n]*)\n([^\n]*)" description "${description}")
  quote(title "${CMAKE_MATCH_1}")
  quote(summary "${CMAKE_MATCH_2}")
  add_row("${trace}" "${title}" "${summary}")
endforeach()

file(WRITE "${TABLE}" "/* Written by cmake/Bundle.cmake. */
#include \"scenario/bundled.h\"

const Bundled BUNDLED_FILES[] = {
${rows}    {NULL, NULL, NULL, 0, NULL, NULL},
};
")
