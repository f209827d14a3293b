find_package(Boost 1.74 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json 3.10 REQUIRED)
find_package(pugixml REQUIRED)
find_package(TBB REQUIRED)
find_package(CLI11 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(CLP REQUIRED IMPORTED_TARGET GLOBAL clp)
pkg_check_modules(GMP REQUIRED IMPORTED_TARGET GLOBAL gmp)

# The library. It does not link the checker: only lab/ and cli/ may call that.
file(GLOB library_sources CONFIGURE_DEPENDS exact/*.cpp graph/*.cpp lp/*.cpp atsp/*.cpp problems/*.cpp
     improve/*.cpp formats/*.cpp solver/*.cpp)
set_source_files_properties(graph/dense_costs.cpp PROPERTIES COMPILE_OPTIONS -O3) # to vectorize
add_library(routecert_reference STATIC ${library_sources})
add_library(routecert::reference ALIAS routecert_reference)
target_compile_features(routecert_reference PUBLIC cxx_std_20)
target_include_directories(routecert_reference PUBLIC include PRIVATE .)
target_link_libraries(routecert_reference
  PRIVATE Boost::headers fmt::fmt nlohmann_json::nlohmann_json pugixml::pugixml TBB::tbb
          PkgConfig::CLP PkgConfig::GMP)

file(GLOB lab_sources CONFIGURE_DEPENDS lab/*.cpp lab/fuzz/*.cpp)
add_library(routecert_lab STATIC ${lab_sources})
add_library(routecert::lab ALIAS routecert_lab)
target_include_directories(routecert_lab PUBLIC .)
target_link_libraries(routecert_lab PUBLIC routecert::reference routecert::checker fmt::fmt)

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp cli/fuzz/*.cpp)
add_executable(routecert ${cli_sources})
target_compile_definitions(routecert PRIVATE ROUTECERT_VERSION="${PROJECT_VERSION}")
target_link_libraries(routecert PRIVATE routecert_lab CLI11::CLI11 TBB::tbb)
