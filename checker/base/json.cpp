#include "base/json.hpp"
#include "base/numeral.hpp"
#include "base/spelling.hpp"
#include <algorithm>
#include <array>

namespace routecert::checker {

void Json::require_type(bool holds, char const* wanted) const
{
    static constexpr std::array names = {"null",  "a boolean", "a number", "a number", "a string",
                                         "a key", "a key",     "a list",   "an object"};
    require<malformed>(holds, "value-type", *this, " must be ", wanted, ", but is ", names[static_cast<int>(kind())]);
}

bool Json::boolean() const
{
    require_type(kind() == Kind::boolean, "true or false");
    return tape->payload(at) != 0;
}

std::string_view Json::text() const
{
    require_type(kind() == Kind::string, "a string");
    return tape->text(at);
}

std::string_view Json::one_of(std::initializer_list<std::string_view> choices) const
{
    std::string known;
    for (auto const choice : choices)
        known.append(known.empty() ? "" : ", ").append(describe(Quoted{choice}));
    require<malformed>(std::ranges::count(choices, text()) > 0, "unknown-value", *this, " is ", Quoted{text()},
                       ", but this checker knows only ", known);
    return text();
}

Rational Json::number() const
{
    if (kind() == Kind::integer)
        return tape->payload(at);
    require_type(kind() == Kind::numeral || kind() == Kind::string, "a number");
    return read_numeral(tape->text(at), *this);
}

Rational Json::integer() const
{
    require_type(kind() == Kind::integer ||
                     (kind() == Kind::numeral && tape->text(at).find_first_of(".eE") == std::string_view::npos),
                 "a JSON integer (no quotes, point or exponent)");
    return number();
}

int Json::index(int count) const
{
    auto const value = integer();
    require<malformed>(value >= 0 && value < count, "index-range", *this, " is ", value, ", but must be from 0 to ",
                       count - 1);
    return kind() == Kind::integer ? static_cast<int>(tape->payload(at)) : std::stoi(std::string(tape->text(at)));
}

std::vector<int> Json::indices(int count) const
{
    std::vector<int> result;
    for (auto const entry : *this)
        result.push_back(entry.index(count));
    return result;
}

std::optional<Json> Json::find(std::string_view key) const
{
    require_type(kind() == Kind::object, "an object");
    std::optional<Json> found;
    for (auto member = at + 1; member < tape->after(at); member = tape->after(member + 1)) {
        if (tape->text(member) != key)
            continue;
        require<malformed>(!found, "repeated-key", *this, " has the key ", Quoted{key}, " twice");
        tape->set(member, Kind::read_key, tape->payload(member));
        found = Json(*tape, member + 1);
    }
    if (!found && std::ranges::count(tape->absent_keys, key) == 0)
        tape->absent_keys.push_back(key);
    return found;
}

Json Json::operator[](std::string_view key) const
{
    auto const found = find(key);
    require<malformed>(found.has_value(), "missing-key", *this, " lacks the key ", Quoted{key});
    return found.value_or(*this);
}

bool Json::flag(std::string_view key) const
{
    auto const found = find(key);
    return found && found->boolean();
}

Json::Iterator Json::begin() const
{
    require_type(kind() == Kind::list, "a list");
    return Iterator({*tape, at + 1});
}

Json::Iterator Json::end() const
{
    return Iterator({*tape, tape->after(at)});
}

std::size_t Json::size() const
{
    std::size_t count = 0;
    for ([[maybe_unused]] auto const entry : *this)
        ++count;
    return count;
}

Json Json::sized(std::size_t count) const
{
    auto const length = size();
    require<malformed>(length == count, "list-length", *this, " has length ", length, ", but must have length ", count);
    return *this;
}

/// Found by descending from the root, so that a cursor carries nothing until a message needs it.
std::string Json::path() const
{
    std::string result;
    for (std::size_t parent = 0; parent != at;) {
        auto child = parent + 1;
        std::size_t skipped = 0;
        for (; tape->after(child) <= at; child = tape->after(child))
            ++skipped;
        if (tape->kind(parent) == Kind::list)
            result.append("[").append(std::to_string(skipped)).append("]");
        else
            result.append(parent == 0 ? "" : ".").append(excerpt(tape->text(child - 1)));
        parent = child;
    }
    return at == 0 ? "the certificate" : result;
}

void Document::require_all_read()
{
    for (std::size_t at = 0; at + 1 < tape.size(); ++at)
        if (tape.kind(at) == Kind::key)
            require<malformed>(false, "unknown-key", "the key ", Json(tape, at + 1), " is not part of the format",
                               suggestion(tape.text(at), tape.absent_keys));
}

} // namespace routecert::checker
