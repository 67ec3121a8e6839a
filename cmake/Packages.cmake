# What cpack makes: a .deb, and with CPackSourceConfig.cmake a source archive.

set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_DIRECTORY "${PROJECT_BINARY_DIR}")
set(CPACK_PACKAGE_CONTACT "The heapstep project" CACHE STRING "The package's maintainer")
set(CPACK_PACKAGE_DESCRIPTION
"heapstep shows how a heap allocator places, splits and merges blocks, one
operation at a time. It runs layouts and placement policies side by side, on
lessons, scenario files and traces of real programs, and says why each request
landed where it did.

The package also holds the allocators as a static C library, with its headers.")
set(CPACK_STRIP_FILES ON)

set(CPACK_GENERATOR DEB)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "valgrind, ltrace")
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_PRE_BUILD_SCRIPTS "${CMAKE_CURRENT_LIST_DIR}/DebianTree.cmake")

set(CPACK_SOURCE_GENERATOR TGZ)
set(CPACK_SOURCE_PACKAGE_FILE_NAME "heapstep-${PROJECT_VERSION}")
set(CPACK_HEAPSTEP_SOURCE "${PROJECT_SOURCE_DIR}")
set(CPACK_PROJECT_CONFIG_FILE "${CMAKE_CURRENT_LIST_DIR}/SourceArchive.cmake")

include(CPack)
