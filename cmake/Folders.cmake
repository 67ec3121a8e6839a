# Compiler settings, and the rule that turns a folder of src/ into a library.

add_compile_definitions(_XOPEN_SOURCE=700 _DEFAULT_SOURCE _DARWIN_C_SOURCE)

if(HEAPSTEP_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=address,undefined)
endif()

function(heapstep_warnings target)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion -Wshadow
                         $<$<BOOL:${HEAPSTEP_STRICT}>:-Werror>)
endfunction()

# heapstep_folder(NAME [FOLDER...]): builds src/NAME as heapstep_NAME, on top of those folders.
# A main.c is left for the program that links it.
function(heapstep_folder name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/src/${name}/*.c")
  list(FILTER sources EXCLUDE REGEX "/main\\.c$")
  add_library(heapstep_${name} STATIC ${sources})
  target_include_directories(heapstep_${name} PUBLIC
    "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src>" "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>")
  list(TRANSFORM ARGN PREPEND heapstep_)
  target_link_libraries(heapstep_${name} PUBLIC ${ARGN})
  heapstep_warnings(heapstep_${name})
endfunction()
