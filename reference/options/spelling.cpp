#include "options/spelling.hpp"

#include "options/option.hpp"

#include <fmt/core.h>

#include <algorithm>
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
    using Form = Option::Form;
    auto const rows = all_options();
    auto const row = std::ranges::find(rows, name, &Option::name);
    // Python has keywords for data, such as demands, that the command line takes from the file.
    auto const option = row != rows.end() ? *row : Option{name, {Form::number}};
    if (spelling() == Spelling::flags)
        return fmt::format("{}{}{}", option.flag(), value.empty() ? "" : value.starts_with('-') ? "=" : " ", value);
    auto const& kind = option.kind;
    if (option.is_switch())
        value = kind.form == Form::on ? "True" : "False";
    bool const is_str =
        !value.empty() && (kind.form == Form::choice || kind.form == Form::text || value == kind.or_word);
    return fmt::format("{0}={1}{2}{1}", option.keyword(), is_str ? "\"" : "", value);
}

} // namespace routecert
