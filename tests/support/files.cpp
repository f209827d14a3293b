#include "support/files.hpp"

#include <fstream>
#include <iostream>
#include <sstream>

namespace routecert::test {

namespace {
bool skipped = false;
}

std::filesystem::path project_file(std::string const& relative)
{
    return std::filesystem::path(ROUTECERT_ROOT) / relative;
}

std::optional<std::filesystem::path> data_file(std::string const& relative)
{
    auto file = std::filesystem::path(ROUTECERT_DATA) / relative;
    if (std::filesystem::exists(file))
        return file;
    std::cout << "skipped: " << file.string() << " is absent\n";
    skipped = true;
    return std::nullopt;
}

bool skipped_something()
{
    return skipped;
}

std::string contents(std::filesystem::path const& file)
{
    std::ifstream stream(file, std::ios::binary);
    if (!stream)
        throw std::runtime_error("cannot open " + file.string());
    std::ostringstream text;
    text << stream.rdbuf();
    return text.str();
}

} // namespace routecert::test
