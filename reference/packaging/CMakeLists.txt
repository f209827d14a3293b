# What `cmake --install` and CPack deliver (docs/install.md).
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
set(data ${CMAKE_INSTALL_DATADIR})
set(package ${CMAKE_INSTALL_LIBDIR}/cmake/routecert)

foreach(part checker reference)
  set_target_properties(routecert_${part} PROPERTIES EXPORT_NAME ${part})
  install(TARGETS routecert_${part} EXPORT routecert-${part} INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(EXPORT routecert-${part} NAMESPACE routecert:: DESTINATION ${package})
  install(DIRECTORY ${PROJECT_SOURCE_DIR}/${part}/include/ TYPE INCLUDE)
endforeach()
write_basic_package_version_file(routecert-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES routecert-config.cmake ${CMAKE_CURRENT_BINARY_DIR}/routecert-config-version.cmake DESTINATION ${package})

file(GLOB schemas CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/certificates/*.schema.json)
install(FILES ${schemas} DESTINATION ${data}/routecert)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${data}/doc/routecert RENAME copyright)
# Side by side as in the repository, so that the links between the pages hold.
foreach(folder docs certificates proofs-notes)
  install(DIRECTORY ${PROJECT_SOURCE_DIR}/${folder} DESTINATION ${data}/doc/routecert
          REGEX "/(accepted|rejected|malformed|frozen|__pycache__)$" EXCLUDE)
endforeach()

if(NOT ROUTECERT_PROGRAMS)
  return()
endif()
install(TARGETS routecert routecert-check)

add_executable(routecert-manual manual.cpp man_page.cpp completion.cpp)
set_target_properties(routecert-manual PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(routecert-manual PRIVATE routecert_commands)
set(manuals)
foreach(program routecert routecert-check)
  list(APPEND manuals ${program}.1 ${program}.bash ${program}.fish)
  set(stem ${CMAKE_CURRENT_BINARY_DIR}/${program})
  install(FILES ${stem}.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES ${stem}.bash DESTINATION ${data}/bash-completion/completions RENAME ${program})
  install(FILES ${stem}.fish DESTINATION ${data}/fish/vendor_completions.d)
endforeach()
add_custom_command(OUTPUT ${manuals}
  COMMAND routecert-check --help > routecert-check.txt
  COMMAND routecert-manual routecert-check.txt
  DEPENDS routecert-check routecert-manual BYPRODUCTS routecert-check.txt)
add_custom_target(routecert-manuals ALL DEPENDS ${manuals})

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_CONTACT "The routecert authors" CACHE STRING "The maintainer of the Debian package")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION math)
  set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "The solver routecert, the independent checker routecert-check, and both as
C++ libraries. Linking the solver's library needs the suggested packages.")
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS "coinor-libclp-dev, zlib1g-dev, libfmt-dev, libgmp-dev, libpugixml-dev, libtbb-dev, pkg-config")
  include(CPack)
endif()
