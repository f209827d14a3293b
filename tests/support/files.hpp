/// Where tests find their files.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

namespace routecert::test {

std::filesystem::path project_file(std::string const& relative);

/// A public benchmark file. If it is absent, the test should return; CTest then reports it as skipped.
std::optional<std::filesystem::path> data_file(std::string const& relative);

bool skipped_something();

std::string contents(std::filesystem::path const& file);

} // namespace routecert::test
