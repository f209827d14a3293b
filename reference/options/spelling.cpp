#include "options/spelling.hpp"

#include <atomic>

namespace routecert {

namespace {
std::atomic<Spelling> callers_spelling = Spelling::flags;
}

void set_spelling(Spelling wanted)
{
    callers_spelling = wanted;
}

Spelling spelling()
{
    return callers_spelling;
}

std::string spelled(std::string_view name, std::string_view value)
{
    auto const flag = "--" + std::string(name);
    return value.empty() ? flag : flag + (value.starts_with('-') ? "=" : " ") + std::string(value);
}

} // namespace routecert
