# Given as CMAKE_PROJECT_INCLUDE, this makes find_package(OpenGL), (GLUT) and (GLEW) find fixedgl.
include_guard(GLOBAL)

find_program(FIXEDGL_NODE NAMES node nodejs REQUIRED)
get_filename_component(FIXEDGL_DIRECTORY "${CMAKE_CURRENT_LIST_DIR}" DIRECTORY CACHE)

function(fixedgl_ask result)
  execute_process(COMMAND "${FIXEDGL_NODE}" "${FIXEDGL_DIRECTORY}/cli.js" flags --lines ${ARGN}
    OUTPUT_VARIABLE lines OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
  string(REPLACE "\n" ";" lines "${lines}")
  set(${result} "${lines}" PARENT_SCOPE)
endfunction()

fixedgl_ask(fixedgl_compile_options --compile)
fixedgl_ask(fixedgl_link_options)
add_library(fixedgl::fixedgl INTERFACE IMPORTED GLOBAL)
set_target_properties(fixedgl::fixedgl PROPERTIES
  INTERFACE_COMPILE_OPTIONS "${fixedgl_compile_options}"
  INTERFACE_LINK_OPTIONS "${fixedgl_link_options}")

foreach(name OpenGL::GL OpenGL::GLU OpenGL::OpenGL GLUT::GLUT FreeGLUT::freeglut GLEW::GLEW GLEW::glew GLEW::glew_s)
  add_library(${name} INTERFACE IMPORTED GLOBAL)
  set_target_properties(${name} PROPERTIES INTERFACE_LINK_LIBRARIES fixedgl::fixedgl)
endforeach()

# The redirects outrank every module, even if the project sets its own module path. They came with CMake 3.24.
set(fixedgl_modules "${CMAKE_BINARY_DIR}/fixedgl-modules")
list(PREPEND CMAKE_MODULE_PATH "${fixedgl_modules}")
foreach(package OpenGL GLUT FreeGLUT GLEW)
  set(answer "include(\"${CMAKE_CURRENT_LIST_DIR}/found.cmake\")\n")
  file(WRITE "${fixedgl_modules}/Find${package}.cmake" "${answer}")
  if(CMAKE_FIND_PACKAGE_REDIRECTS_DIR)
    file(WRITE "${CMAKE_FIND_PACKAGE_REDIRECTS_DIR}/${package}Config.cmake" "${answer}")
    file(WRITE "${CMAKE_FIND_PACKAGE_REDIRECTS_DIR}/${package}ConfigVersion.cmake" "set(PACKAGE_VERSION_COMPATIBLE TRUE)\n")
  endif()
endforeach()
