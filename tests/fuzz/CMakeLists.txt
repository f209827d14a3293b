# One libFuzzer program for all targets. ./run in this folder builds and runs it.
if(NOT CMAKE_CXX_COMPILER_ID MATCHES Clang)
  message(FATAL_ERROR "ROUTECERT_FUZZ needs clang: configure with -DCMAKE_CXX_COMPILER=clang++")
endif()

add_executable(routecert-libfuzzer targets.cpp)
target_include_directories(routecert-libfuzzer PRIVATE ${PROJECT_SOURCE_DIR}/reference) # for the table of formats
target_link_libraries(routecert-libfuzzer PRIVATE routecert::reference routecert::checker)
target_link_options(routecert-libfuzzer PRIVATE -fsanitize=fuzzer)
