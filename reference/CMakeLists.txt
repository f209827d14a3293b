# packaging/routecert-config.cmake finds again those of these that are linked.
if(POLICY CMP0167)
  cmake_policy(SET CMP0167 NEW) # Boost brings its own package file
endif()
find_package(Boost 1.74 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json 3.10 REQUIRED)
find_package(pugixml REQUIRED)
find_package(TBB REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(ROUTECERT_CLP REQUIRED IMPORTED_TARGET GLOBAL clp)
pkg_check_modules(ROUTECERT_GMP REQUIRED IMPORTED_TARGET GLOBAL gmp)

# The library defines all that include/ declares, so it has the part of lab/ behind certify.hpp and generate.hpp.
# It does not link the checker: only the rest of lab/, and cli/, may call that.
file(GLOB library_sources CONFIGURE_DEPENDS exact/*.cpp graph/*.cpp lp/*.cpp atsp/*.cpp problems/*.cpp
     improve/*.cpp formats/*.cpp solver/*.cpp)
foreach(stem certify brute_force brute_force_tours generate complete_graphs sparse_graphs laminar_families dressing)
  list(APPEND library_sources ${CMAKE_CURRENT_SOURCE_DIR}/lab/${stem}.cpp)
endforeach()
set_source_files_properties(graph/dense_costs.cpp PROPERTIES COMPILE_OPTIONS -O3) # to vectorize
add_library(routecert_reference STATIC ${library_sources})
add_library(routecert::reference ALIAS routecert_reference)
target_compile_features(routecert_reference PUBLIC cxx_std_20)
target_include_directories(routecert_reference PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> PRIVATE .)
target_link_libraries(routecert_reference
  PRIVATE $<BUILD_INTERFACE:Boost::headers> fmt::fmt $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>
          pugixml::pugixml TBB::tbb PkgConfig::ROUTECERT_CLP PkgConfig::ROUTECERT_GMP)

if(NOT ROUTECERT_PROGRAMS)
  return()
endif()
find_package(CLI11 REQUIRED)

# For our own programs and tests only: it shows the private headers, and is not installed.
file(GLOB lab_sources CONFIGURE_DEPENDS report/*.cpp lab/*.cpp lab/fuzz/*.cpp)
list(REMOVE_ITEM lab_sources ${library_sources})
add_library(routecert_lab STATIC ${lab_sources})
target_include_directories(routecert_lab PUBLIC .)
target_link_libraries(routecert_lab PUBLIC routecert::reference routecert::checker fmt::fmt)

# The commands stand apart from main, since packaging/ writes the manual from them.
file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp cli/fuzz/*.cpp)
list(FILTER cli_sources EXCLUDE REGEX "/cli/main\\.cpp$")
add_library(routecert_commands STATIC ${cli_sources})
target_compile_definitions(routecert_commands PUBLIC ROUTECERT_VERSION="${PROJECT_VERSION}")
target_link_libraries(routecert_commands PUBLIC routecert_lab PRIVATE CLI11::CLI11 TBB::tbb)

add_executable(routecert cli/main.cpp)
target_link_libraries(routecert PRIVATE routecert_commands)
