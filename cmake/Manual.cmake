# The docs, the manual pages and the shells' completions. src/manual fills in the templates of the
# last two from the program's own tables, so they need no other tool and cannot fall behind.

# As they lie in the source, so that links and pictures work.
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC FILES_MATCHING PATTERN "*.md" PATTERN man EXCLUDE)
install(DIRECTORY screenshots TYPE DOC)

if(CMAKE_CROSSCOMPILING AND NOT CMAKE_CROSSCOMPILING_EMULATOR)
  message(STATUS "No manual pages or completions: they need CMAKE_CROSSCOMPILING_EMULATOR")
  return()
endif()

heapstep_folder(manual cli)
add_executable(heapstep-manual src/manual/main.c)
target_link_libraries(heapstep-manual PRIVATE heapstep_manual)
heapstep_warnings(heapstep-manual)

# The pages are dated by the month of the build, or by SOURCE_DATE_EPOCH.
string(TIMESTAMP date "%Y-%m-01" UTC)
target_compile_definitions(heapstep_manual PRIVATE
  HEAPSTEP_VERSION="${PROJECT_VERSION}" HEAPSTEP_DATE="${date}")

set(filled_files "")

# heapstep_fill(TEMPLATE NAME DESTINATION [MARKDOWN]): writes share/NAME, and installs it.
function(heapstep_fill template name destination)
  set(output "${PROJECT_BINARY_DIR}/share/${name}")
  add_custom_command(
    OUTPUT "${output}"
    COMMAND heapstep-manual "${output}" "${template}" ${ARGN}
    DEPENDS heapstep-manual "${template}" ${ARGN}
    WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
    COMMENT "Writing ${name}"
    VERBATIM)
  install(FILES "${output}" DESTINATION "${destination}")
  set(filled_files ${filled_files} "${output}" PARENT_SCOPE)
endfunction()

file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/share")
heapstep_fill(docs/man/heapstep.1.in heapstep.1 "${CMAKE_INSTALL_MANDIR}/man1")
heapstep_fill(docs/man/heapstep-scenario.5.in heapstep-scenario.5 "${CMAKE_INSTALL_MANDIR}/man5"
              docs/scenarios.md)
heapstep_fill(scripts/completions/heapstep.bash.in heapstep
              "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
heapstep_fill(scripts/completions/heapstep.zsh.in _heapstep
              "${CMAKE_INSTALL_DATADIR}/zsh/site-functions")
heapstep_fill(scripts/completions/heapstep.fish.in heapstep.fish
              "${CMAKE_INSTALL_DATADIR}/fish/vendor_completions.d")
add_custom_target(manual ALL DEPENDS ${filled_files})
