find_package(Catch2 REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)

set(ROUTECERT_DATA ${PROJECT_SOURCE_DIR}/../shared/data CACHE PATH "Public benchmark files; tests skip without them")
set(skipped 77)

# One program holds all C++ tests, and CTest runs it once per file.
file(GLOB cpp_tests CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} unit/*.cpp property/*.cpp)
add_executable(routecert-tests)
routecert_add_unit(routecert-tests unit support)
routecert_add_unit(routecert-tests property)
set_target_properties(routecert-tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
target_include_directories(routecert-tests PRIVATE .)
# Both programs have a base/, so the checker's headers are searched last.
target_compile_options(routecert-tests PRIVATE -idirafter${PROJECT_SOURCE_DIR}/checker)
target_compile_options(routecert-tests PRIVATE -O0) # the library does the work; this keeps builds short
# It configures Catch2, and holds no code of ours.
set_source_files_properties(support/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -fno-sanitize=all)
set_source_files_properties(support/files.cpp PROPERTIES
  COMPILE_DEFINITIONS "ROUTECERT_ROOT=\"${PROJECT_SOURCE_DIR}\"")
target_link_libraries(routecert-tests PRIVATE routecert_tools Catch2::Catch2 rapidcheck nlohmann_json::nlohmann_json)
foreach(file ${cpp_tests})
  get_filename_component(stem ${file} NAME_WE)
  string(REPLACE .cpp "" name ${file})
  add_test(NAME ${name} COMMAND routecert-tests --filenames-as-tags "[#${stem}]")
endforeach()

file(GLOB python_tests CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */test_*.py)
list(REMOVE_ITEM python_tests repository/test_rebuilds.py) # ./run rebuilds
list(FILTER python_tests EXCLUDE REGEX ^proved/) # ./run prove
list(FILTER python_tests EXCLUDE REGEX ^theorems/) # ./run theorems
list(FILTER python_tests EXCLUDE REGEX ^python/) # pytest, below
if(NOT ROUTECERT_PYTHON_MODULE)
  list(FILTER python_tests EXCLUDE REGEX /test_pip\\.py$)
endif()
if(ROUTECERT_SANITIZE OR NOT ROUTECERT_INSTALL)
  list(REMOVE_ITEM python_tests repository/test_install.py)
endif()
set(environment ROUTECERT_BIN=${CMAKE_RUNTIME_OUTPUT_DIRECTORY} ROUTECERT_DATA=${ROUTECERT_DATA}
                PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}/support)
foreach(file ${python_tests})
  string(REGEX REPLACE "test_(.*)\\.py" "\\1" name ${file})
  add_test(NAME ${name} COMMAND ${ROUTECERT_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/${file})
  set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE ${skipped} ENVIRONMENT "${environment}")
  if(name MATCHES "^public/")
    set_tests_properties(${name} PROPERTIES LABELS public)
  endif()
endforeach()

if(ROUTECERT_PYTHON_MODULE)
  # Both ask this build for the extension, and two Ninjas must not share a folder.
  set_tests_properties(repository/pip public/pip PROPERTIES RESOURCE_LOCK build)
  set(package_environment ${environment} HYPOTHESIS_STORAGE_DIRECTORY=${CMAKE_CURRENT_BINARY_DIR}/hypothesis)
  list(TRANSFORM package_environment APPEND :${PROJECT_BINARY_DIR}/python REGEX ^PYTHONPATH=)
  file(GLOB package_tests CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} python/test_*.py)
  foreach(file ${package_tests})
    string(REGEX REPLACE "test_(.*)\\.py" "\\1" name ${file})
    add_test(NAME ${name} COMMAND ${ROUTECERT_PYTHON} -B -m pytest -q -p no:cacheprovider
                                  ${CMAKE_CURRENT_SOURCE_DIR}/${file})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT "${package_environment}")
  endforeach()
endif()

# CTest starts these first, so that no core waits for one of them at the end.
set_tests_properties(oracle/mutations public/vehicles public/routing_files cli/fuzz property/atsp_properties
                     property/problem_properties property/stopped_runs PROPERTIES COST 100)

add_executable(routecert-stages benchmarks/stages.cpp)
set_target_properties(routecert-stages PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(routecert-stages PRIVATE routecert_tools)

add_executable(routecert-host host/host.cpp)
set_target_properties(routecert-host PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(routecert-host PRIVATE routecert::reference routecert::checker)
