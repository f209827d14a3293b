#include "formats/parts/named_vehicles.hpp"

#include "base/integer_text.hpp"
#include "base/wording.hpp"
#include "formats/text/words.hpp"

namespace routecert {

namespace {

std::optional<int> positive_count(std::string_view word)
{
    auto const count = parse_integer<int>(word);
    return count > 0 ? count : std::nullopt;
}

} // namespace

std::optional<int> read_vehicle_count(Text& text, std::string_view value, std::string_view place)
{
    auto const word = first_word(value);
    auto const count = positive_count(word);
    if (!count && word != "-1")
        text.notice(place, "the number of vehicles " + quoted_text(word) + " is no positive integer, and is ignored");
    return count;
}

std::optional<int> vehicles_by_keyword(TsplibFile& file)
{
    auto const entries = file.find_all({"VEHICLES", "SALESMEN", "VEHICULOS"});
    if (entries.empty())
        return std::nullopt;
    return read_vehicle_count(file.text(), entries.back().value, entries.back().keyword);
}

std::optional<int> vehicles_by_custom(TsplibFile& file, std::string_view name)
{
    constexpr std::string_view phrase = "NO OF TRUCKS";
    for (auto const& comment : file.find_all({"COMMENT"}))
        if (auto const at = upper_case(comment.value).find(phrase); at != std::string::npos) {
            auto rest = comment.value.substr(at + phrase.size());
            if (auto const count = positive_count(take_field(rest, ":,;)")))
                return count;
        }
    auto const at = name.rfind("-k");
    if (at == std::string_view::npos)
        return std::nullopt;
    auto rest = name.substr(at + 2);
    return positive_count(take_until(rest, '.')); // some names end in .vrp
}

} // namespace routecert
