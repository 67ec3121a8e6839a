# Each targets/NAME.c is a fuzz target. It becomes the quick test fuzz_NAME_test, and with
# HEAPSTEP_FUZZ, which scripts/fuzz sets, the libFuzzer program fuzz_NAME.

add_library(fuzz_helpers STATIC checks.c reader.c)
target_link_libraries(fuzz_helpers PUBLIC replay_helpers)
add_library(fuzz_rehearsal STATIC rehearsal.c)
target_link_libraries(fuzz_rehearsal PUBLIC support_kit)

if(HEAPSTEP_FUZZ)
  # Tracing the comparisons in loops over cells takes half of the time, and steers no input.
  target_compile_options(heapstep_view PRIVATE -fno-sanitize-coverage=trace-cmp)
endif()

file(GLOB targets CONFIGURE_DEPENDS targets/*.c)
foreach(source IN LISTS targets)
  get_filename_component(name "${source}" NAME_WE)
  if(HEAPSTEP_FUZZ)
    set(program fuzz_${name})
    set(driver -fsanitize=fuzzer)
  else()
    set(program fuzz_${name}_test)
    set(driver fuzz_rehearsal)
  endif()
  add_executable(${program} "${source}")
  target_link_libraries(${program} PRIVATE ${driver} fuzz_helpers)
  if(name STREQUAL "keys")
    target_link_libraries(${program} PRIVATE heapstep_tui support_helpers)
  endif()
  if(NOT HEAPSTEP_FUZZ)
    file(GLOB seeds CONFIGURE_DEPENDS "seeds/${name}/*")
    add_test(NAME ${program} COMMAND ${program} ${seeds})
    set_tests_properties(${program} PROPERTIES TIMEOUT 600)
  endif()
endforeach()
