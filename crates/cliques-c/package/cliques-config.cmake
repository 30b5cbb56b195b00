# Defines cliques::cliques, the shared library, and cliques::static.
if(TARGET cliques::cliques)
  return()
endif()

get_filename_component(_cliques_prefix "${CMAKE_CURRENT_LIST_DIR}/../../.." ABSOLUTE)

add_library(cliques::cliques SHARED IMPORTED)
set_target_properties(cliques::cliques PROPERTIES
  IMPORTED_LOCATION "${_cliques_prefix}/lib/libcliques.so"
  IMPORTED_SONAME libcliques.so
  INTERFACE_INCLUDE_DIRECTORIES "${_cliques_prefix}/include")

add_library(cliques::static STATIC IMPORTED)
set_target_properties(cliques::static PROPERTIES
  IMPORTED_LOCATION "${_cliques_prefix}/lib/libcliques.a"
  INTERFACE_INCLUDE_DIRECTORIES "${_cliques_prefix}/include"
  INTERFACE_LINK_LIBRARIES "pthread;dl;rt;util;m;-Wl,-z,noexecstack")

unset(_cliques_prefix)
