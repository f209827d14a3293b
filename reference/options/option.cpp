#include "options/option.hpp"

#include "base/lookup.hpp"
#include "base/wording.hpp"
#include "exact/exact_text.hpp"
#include "options/spelling.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace routecert {

namespace {

std::string subject_of(Option const& option)
{
    return spelling() == Spelling::flags ? option.flag() : option.keyword();
}

[[noreturn]] void refuse_value(Option::Kind const& kind, std::string_view subject, std::string_view value)
{
    auto const range = kind.is_positive ? "positive"
                       : kind.most ? fmt::format("an integer from {} to {}", kind.least.value().str(), kind.most->str())
                                   : "at least " + kind.least.value().str();
    throw InputError(fmt::format("{} is {}, but must be {}", subject, value, range));
}

void require_within(Option::Kind const& kind, std::string_view subject, Option::Value const& value)
{
    auto const* const number = std::get_if<Rational>(&value);
    if (number != nullptr && ((kind.is_positive && *number <= 0) || *number < kind.least.value_or(*number) ||
                              *number > kind.most.value_or(*number)))
        refuse_value(kind, subject, exact_text(*number));
}

} // namespace

std::string Option::flag() const
{
    return fmt::format("--{}{}", kind.form == Form::off ? "no-" : "", name);
}

std::string Option::keyword() const
{
    return replaced(name, "-", "_");
}

Option::Value Option::parse(std::string_view text) const
{
    if (is_switch())
        return Rational(kind.form == Form::on);
    if (kind.form == Form::text || kind.form == Form::vertex || (!text.empty() && text == kind.or_word))
        return std::string(text);
    if (kind.form == Form::choice)
        return Rational(place_of(text, kind.choices, "unknown " + std::string(name)));
    if (kind.form == Form::integer) {
        if (auto const integer = parse_integer<std::uint64_t>(text))
            return Rational(*integer);
        refuse_value(kind, subject_of(*this), quoted_text(text));
    }
    try {
        bool const is_percent = kind.may_be_percent && text.ends_with('%');
        return is_percent ? Rational::parse(text.substr(0, text.size() - 1)) / 100 : Rational::parse(text);
    } catch (InputError const& error) {
        throw InputError(subject_of(*this) + ": " + error.what() +
                         (kind.may_be_percent ? "; write it as 0.05 or 5%" : ""));
    }
}

std::string Option::text(OptionValues const& values) const
{
    auto const value = field.get(values).value_or(std::string());
    if (auto const* const number = std::get_if<Rational>(&value))
        return kind.form == Form::choice ? std::string(kind.choices[number->to_int64().value()]) : number->str();
    return std::get<std::string>(value);
}

void Option::set(OptionValues& values, Value const& value) const
{
    require_within(kind, subject_of(*this), value);
    if (kind.or_word.empty() || !std::holds_alternative<std::string>(value))
        field.set(values, value);
    else if (kind.on_word != nullptr)
        kind.on_word(values);
}

std::vector<Option const*> options_of(std::string_view command)
{
    std::vector<Option const*> rows;
    for (auto const& option : all_options())
        if (std::ranges::count(option.commands, command) > 0)
            rows.push_back(&option);
    return rows;
}

void require_in_range(OptionValues const& values, std::string_view command)
{
    for (auto const* const option : options_of(command))
        if (auto const value = option->field.get(values))
            require_within(option->kind, option->keyword(), *value);
}

} // namespace routecert
