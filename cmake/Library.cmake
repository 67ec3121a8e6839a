# libheapstep: the allocator as others link it, with heapstep.pc and a CMake package.
#
# It is static, because its interface is kept as source only: heapstep_config may grow.
# Names such as list_add are as likely in a student's program as in src/heap. So the core is linked
# into one object first, in which all but the public names are made local.

set(folder "${PROJECT_BINARY_DIR}/library")
file(MAKE_DIRECTORY "${folder}")

# The course interfaces stay an object of their own. A program that defines memory_alloc or
# my_malloc itself then never pulls them in.
set(classic "${PROJECT_SOURCE_DIR}/src/heap/library/classic.c")
get_target_property(core_sources heapstep_heap SOURCES)
list(REMOVE_ITEM core_sources "${classic}")

set(core "${folder}/allocator${CMAKE_C_OUTPUT_EXTENSION}")
add_library(heapstep_core OBJECT ${core_sources})
add_library(heapstep_library STATIC "${classic}" "${core}")
foreach(target heapstep_core heapstep_library)
  set_target_properties(${target} PROPERTIES
    POSITION_INDEPENDENT_CODE ON EXPORT_COMPILE_COMMANDS OFF)
  target_include_directories(${target} PRIVATE src PUBLIC
    "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>")
  # Names cannot be made local in an object that is still to be compiled at link time.
  target_compile_options(${target} PRIVATE -fno-lto)
  heapstep_warnings(${target})
endforeach()

separate_arguments(flags NATIVE_COMMAND "${CMAKE_C_FLAGS}")
# Only flags that choose the machine: others, such as --coverage, would link their run time in.
list(FILTER flags INCLUDE REGEX "^(-m|--target=)")
separate_arguments(compiler NATIVE_COMMAND "${CMAKE_C_COMPILER_ARG1}") # as in CC="ccache gcc"
if(APPLE)
  set(hide "-Wl,-exported_symbol,_heapstep_*")
else()
  # Names that start with __ are the compiler's, and on some machines must stay shared.
  set(hide COMMAND "${CMAKE_OBJCOPY}" --wildcard "--keep-global-symbol=heapstep_*"
                   "--keep-global-symbol=__*" "${core}")
endif()
add_custom_command(
  OUTPUT "${core}"
  COMMAND "${CMAKE_C_COMPILER}" ${compiler} ${flags} -r -nostdlib
          "$<TARGET_OBJECTS:heapstep_core>" -o "${core}" ${hide}
  DEPENDS heapstep_core "$<TARGET_OBJECTS:heapstep_core>"
  COMMENT "Hiding the library's private names"
  COMMAND_EXPAND_LISTS VERBATIM)

set_target_properties(heapstep_library PROPERTIES
  OUTPUT_NAME heapstep EXPORT_NAME heapstep ARCHIVE_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
add_library(heapstep::heapstep ALIAS heapstep_library)
install(TARGETS heapstep_library EXPORT heapstep INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(DIRECTORY include/heapstep TYPE INCLUDE)

include(CMakePackageConfigHelpers)
set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/heapstep")
install(EXPORT heapstep NAMESPACE heapstep:: FILE heapstep-config.cmake
        DESTINATION "${package_folder}")
write_basic_package_version_file("${folder}/heapstep-config-version.cmake"
                                 COMPATIBILITY AnyNewerVersion)
install(FILES "${folder}/heapstep-config-version.cmake" DESTINATION "${package_folder}")

# heapstep.pc finds the headers from its own place, so that an installed tree can be moved.
file(RELATIVE_PATH libdir_to_includedir
     "${CMAKE_INSTALL_FULL_LIBDIR}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
configure_file(cmake/heapstep.pc.in "${folder}/heapstep.pc" @ONLY)
install(FILES "${folder}/heapstep.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
