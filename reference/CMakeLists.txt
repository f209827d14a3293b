# packaging/routecert-config.cmake finds again those of these that are linked.
if(POLICY CMP0167)
  cmake_policy(SET CMP0167 NEW) # Boost brings its own package file
endif()
find_package(Boost 1.74 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json 3.10 REQUIRED)
find_package(pugixml REQUIRED)
find_package(TBB REQUIRED)
find_path(ROUTECERT_UTFCPP utf8cpp/utf8.h REQUIRED) # headers only; the name of its CMake target varies by version
find_package(PkgConfig REQUIRED)
pkg_check_modules(ROUTECERT_CLP REQUIRED IMPORTED_TARGET GLOBAL clp)
pkg_check_modules(ROUTECERT_GMP REQUIRED IMPORTED_TARGET GLOBAL gmp)

# The library defines all that include/ declares. It does not link the checker.
add_library(routecert_reference STATIC)
routecert_add_unit(routecert_reference base exact options contracts graph lp)
routecert_add_unit(routecert_reference algorithms)
routecert_add_unit(routecert_reference improve solver)
routecert_add_unit(routecert_reference formats/text formats/json formats/tables formats/solutions formats/certificates)
routecert_add_unit(routecert_reference formats/instances formats/parts)
routecert_add_unit(routecert_reference model tools/brute_force tools/certify tools/generate)
set_source_files_properties(graph/dense_costs.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
                            COMPILE_OPTIONS -O3) # to vectorize
add_library(routecert::reference ALIAS routecert_reference)
target_compile_features(routecert_reference PUBLIC cxx_std_20)
target_include_directories(routecert_reference PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> PRIVATE .)
target_include_directories(routecert_reference SYSTEM PRIVATE ${ROUTECERT_UTFCPP})
target_link_libraries(routecert_reference
  PRIVATE $<BUILD_INTERFACE:Boost::headers> fmt::fmt $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>
          pugixml::pugixml TBB::tbb PkgConfig::ROUTECERT_CLP PkgConfig::ROUTECERT_GMP)

if(NOT ROUTECERT_PROGRAMS AND NOT ROUTECERT_PYTHON_MODULE)
  return()
endif()

# The tools that call the checker. For our own programs, module and tests only: it shows the private headers.
add_library(routecert_tools STATIC)
routecert_add_unit(routecert_tools tools/claims tools/verdict tools/fuzz)
routecert_add_unit(routecert_tools tools/report)
target_include_directories(routecert_tools PUBLIC .)
target_link_libraries(routecert_tools PUBLIC routecert::reference routecert::checker fmt::fmt)

if(NOT ROUTECERT_PROGRAMS)
  return()
endif()
find_package(CLI11 REQUIRED)

# The commands stand apart from main, since packaging/ writes the manual from them.
add_library(routecert_commands STATIC)
routecert_add_unit(routecert_commands cli/commands cli/io cli/options cli/summaries cli/fuzz)
target_compile_definitions(routecert_commands PUBLIC ROUTECERT_VERSION="${PROJECT_VERSION}")
target_link_libraries(routecert_commands PUBLIC routecert_tools PRIVATE CLI11::CLI11 TBB::tbb)

add_executable(routecert cli/main/main.cpp)
target_link_libraries(routecert PRIVATE routecert_commands)
