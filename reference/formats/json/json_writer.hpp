/// Writes JSON piece by piece, without building a tree. The writer adds the commas.
///
///     json.begin_object().member("cost", cost).break_line().member("vertices", vertices).end_object();
#pragma once

#include "routecert/rational.hpp"

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace routecert {

template <class Type>
concept JsonList = std::ranges::range<Type> && !std::convertible_to<Type, std::string_view>;

class JsonWriter {
public:
    JsonWriter& begin_object() { return open('{'); }
    JsonWriter& end_object() { return close('}'); }
    JsonWriter& begin_array() { return open('['); }
    JsonWriter& end_array() { return close(']'); }
    JsonWriter& key(std::string_view name);

    /// Bytes that are not UTF-8 become U+FFFD.
    JsonWriter& value(std::string_view text);
    /// Always a string, such as "12" or "4372/3".
    JsonWriter& value(Rational const& number) { return value(number.str()); }
    JsonWriter& value(JsonList auto const& list)
    {
        begin_array();
        for (auto const& item : list)
            value(item);
        return end_array();
    }
    template <std::integral Integer>
    JsonWriter& value(Integer integer)
    {
        if constexpr (std::same_as<Integer, bool>)
            return literal(integer ? "true" : "false");
        else
            return literal(std::to_string(integer));
    }
    template <class Value>
    JsonWriter& value(std::optional<Value> const& optional)
    {
        return optional ? value(*optional) : null();
    }
    JsonWriter& null() { return literal("null"); }
    /// Bare if it is an integer that a double holds exactly, so that every JSON library reads it; else a string.
    JsonWriter& number(Rational const& number);

    JsonWriter& member(std::string_view name, auto const& content) { return key(name).value(content); }

    /// Whatever comes next starts a line, indented by its depth.
    JsonWriter& break_line();

    /// The text, with a final line end. The writer is empty afterwards.
    std::string finish();

private:
    JsonWriter& open(char bracket);
    JsonWriter& close(char bracket);
    JsonWriter& literal(std::string_view text);
    void begin_item();
    void indent_if_asked();

    std::string text_;
    int depth_ = 0;
    bool after_item_ = false;
    bool line_break_asked_ = false;
};

} // namespace routecert
