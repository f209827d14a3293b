# One libFuzzer program for all targets. ./run in this folder builds and runs it.
if(NOT CMAKE_CXX_COMPILER_ID MATCHES Clang)
  message(FATAL_ERROR "ROUTECERT_FUZZ needs clang: configure with -DCMAKE_CXX_COMPILER=clang++")
endif()
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)

# The readers without the algorithms, which are slow to build and which no target runs.
set(reference ${PROJECT_SOURCE_DIR}/reference)
file(GLOB readers CONFIGURE_DEPENDS ${reference}/exact/*.cpp ${reference}/graph/*.cpp ${reference}/formats/*.cpp)
list(FILTER readers EXCLUDE REGEX "/(certificate|json_derivation)\\.cpp$")
foreach(stem assignment inspection instance judge network service tasks walks)
  list(APPEND readers ${reference}/problems/${stem}.cpp)
endforeach()
add_library(routecert_readers STATIC ${readers})
target_include_directories(routecert_readers PUBLIC ${reference}/include PRIVATE ${reference})
target_link_libraries(routecert_readers PRIVATE fmt::fmt nlohmann_json::nlohmann_json pugixml::pugixml
  PkgConfig::ROUTECERT_GMP)

add_executable(routecert-libfuzzer targets.cpp)
target_link_libraries(routecert-libfuzzer PRIVATE routecert_readers routecert::checker)
target_link_options(routecert-libfuzzer PRIVATE -fsanitize=fuzzer)
