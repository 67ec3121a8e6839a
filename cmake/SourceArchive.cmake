# Read by cpack: leaves git's files and every build folder, whatever its name, out of the archive.

file(GLOB left_out "${CPACK_HEAPSTEP_SOURCE}/build*" "${CPACK_HEAPSTEP_SOURCE}/.cache")
list(APPEND left_out "${CPACK_HEAPSTEP_SOURCE}/.git")
file(GLOB_RECURSE caches "${CPACK_HEAPSTEP_SOURCE}/*/CMakeCache.txt")
list(TRANSFORM caches REPLACE "/CMakeCache\\.txt$" "")

set(CPACK_IGNORE_FILES "~$" "\\.swp$")
foreach(path IN LISTS left_out caches)
  string(REGEX REPLACE "[][+.*?^$()|\\]" "\\\\\\0" pattern "${path}")
  list(APPEND CPACK_IGNORE_FILES "^${pattern}(/|$)")
endforeach()
