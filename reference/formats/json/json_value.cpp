/// Values of a JSON text whose syntax has been checked.
#include "formats/json/json_document.hpp"

#include "base/lists.hpp"
#include "base/wording.hpp"
#include "formats/json/printed_lists.hpp"
#include "options/spelling.hpp"
#include "routecert/errors.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace routecert {

namespace {

constexpr std::size_t longest_shown_atom = 40;

std::string_view type_name(JsonValue value)
{
    if (value.is_object())
        return "an object";
    if (value.is_list())
        return "a list";
    if (value.is_string())
        return "a string";
    return value.is_number() ? "a number" : value.atom().substr(0, longest_shown_atom);
}

} // namespace

void JsonValue::fail(std::string_view predicate) const
{
    document_->text_.fail(source(), fmt::format("{} {}", path(), predicate));
}

void JsonValue::require_type(bool holds, std::string_view wanted) const
{
    if (!holds)
        fail(fmt::format("is {}, but must be {}", printable(type_name(*this)), wanted));
}

bool JsonValue::is_number() const
{
    return std::string_view("0123456789+-.").find(source().front()) != std::string_view::npos;
}

bool JsonValue::is_list() const
{
    return begins_list(source());
}

std::string_view JsonValue::atom() const
{
    return leading_atom(source());
}

bool JsonValue::boolean() const
{
    require_type(source().starts_with('t') || source().starts_with('f'), "true or false");
    return source().starts_with('t');
}

std::string JsonValue::text() const
{
    auto const rest = source();
    require_type(is_string(), "a string");
    std::size_t end = 1;
    while (rest[end] != rest[0])
        end += rest[end] == '\\' ? 2 : 1;
    auto const inside = rest.substr(1, end - 1);
    return inside.find('\\') == std::string_view::npos ? std::string(inside) : unescape_json(rest.substr(0, end + 1));
}

Rational JsonValue::number(std::string_view unit) const
{
    require_type(is_number() || is_string(), "a number");
    try {
        if (is_number())
            return Rational::parse(atom());
        auto const written = text();
        return Rational::parse(written.substr(0, written.size() - (written.ends_with(unit) ? unit.size() : 0)));
    } catch (InputError const& error) {
        document_->text_.fail(source(), fmt::format("{}: {}", path(), error.what()));
    }
}

Rational JsonValue::cost(std::string_view unit) const
{
    auto value = number(unit);
    if (!document_->text_.may_be_cost(value))
        fail(fmt::format("is {}, but a cost cannot be negative; if it means no arc, give {}", value.str(),
                         spelled("no-arc", value.str())));
    return value;
}

int JsonValue::integer(int least, int most) const
{
    auto const value = number().to_int64();
    if (!value || *value < least || *value > most)
        fail(fmt::format("is {}, but must be an integer from {} to {}",
                         value ? std::to_string(*value) : quoted_text(number().str()), least, most));
    return static_cast<int>(*value);
}

JsonValue::Iterator JsonValue::begin() const
{
    require_type(is_list(), "a list");
    return Iterator(first_inside());
}

JsonValue::Iterator JsonValue::end() const
{
    return Iterator(next());
}

std::size_t JsonValue::size() const
{
    std::size_t count = 0;
    for ([[maybe_unused]] auto const entry : *this)
        ++count;
    return count;
}

std::vector<JsonValue> JsonValue::entries() const
{
    return mapped(*this, std::identity());
}

void JsonValue::allow_keys(std::span<std::string_view const> known) const
{
    require_type(is_object(), "an object");
    std::vector<bool> seen(known.size());
    for (auto key = first_inside(); contains(key); key = key.next().next()) {
        auto const name = key.text();
        auto const refuse = [&](std::string const& cause) { document_->text_.fail(key.source(), path() + cause); };
        auto const found = std::find(known.begin(), known.end(), name);
        if (found == known.end())
            refuse(" has the unknown key " + quoted_text(name) + suggestion(name, known));
        if (seen[found - known.begin()])
            refuse(" has the key " + quoted_text(name) + " twice");
        seen[found - known.begin()] = true;
    }
}

std::optional<JsonValue> JsonValue::find(std::string_view key) const
{
    require_type(is_object(), "an object");
    for (auto other = first_inside(); contains(other); other = other.next().next())
        if (other.text() == key)
            return other.next();
    return std::nullopt;
}

std::optional<JsonValue> JsonValue::find_any(std::span<std::string_view const> keys) const
{
    for (auto const key : keys)
        if (auto const value = find(key))
            return value;
    return std::nullopt;
}

std::vector<std::pair<std::string, JsonValue>> JsonValue::members() const
{
    require_type(is_object(), "an object");
    std::vector<std::pair<std::string, JsonValue>> result;
    std::set<std::string> seen;
    for (auto key = first_inside(); contains(key); key = key.next().next()) {
        if (!seen.insert(key.text()).second)
            document_->text_.fail(key.source(), path() + " has the key " + quoted_text(key.text()) + " twice");
        result.emplace_back(key.text(), key.next());
    }
    return result;
}

JsonValue JsonValue::operator[](std::string_view key) const
{
    auto const found = find(key);
    if (!found)
        fail("lacks the key " + quoted_text(key));
    return *found;
}

/// Found by descending from the root, so that it costs nothing until a message needs it.
std::string JsonValue::path() const
{
    std::string result;
    for (auto outer = document_->root(); outer.position_ != position_;) {
        auto inner = outer.first_inside();
        auto previous = inner;
        std::size_t skipped = 0;
        for (; !inner.contains(*this); inner = inner.next(), ++skipped)
            previous = inner;
        if (outer.is_list())
            result += fmt::format("[{}]", skipped);
        else
            result.append(result.empty() ? "" : ".").append(printable(previous.text()));
        outer = inner;
    }
    return result.empty() ? "the file" : result;
}

} // namespace routecert
