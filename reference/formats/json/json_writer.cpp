#include "formats/json/json_writer.hpp"

#include "formats/text/encoding.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace routecert {

JsonWriter& JsonWriter::key(std::string_view name)
{
    value(name);
    text_ += ": ";
    after_item_ = false;
    return *this;
}

JsonWriter& JsonWriter::value(std::string_view text)
{
    literal("\"");
    while (!text.empty()) {
        auto const byte = static_cast<unsigned char>(text[0]);
        auto const length = utf8_length(text);
        if (length == 0)
            text_ += "\\ufffd";
        else if (byte < ' ' || byte == '\x7F') // a control character
            text_ += fmt::format("\\u{:04x}", byte);
        else if (byte == '"' || byte == '\\')
            text_.append({'\\', text[0]});
        else
            text_ += text.substr(0, length);
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    text_ += '"';
    return *this;
}

JsonWriter& JsonWriter::number(Rational const& number)
{
    constexpr auto exact_in_double = std::int64_t(1) << 53;
    auto const integer = number.to_int64();
    return integer && -exact_in_double < *integer && *integer < exact_in_double ? value(*integer) : value(number);
}

JsonWriter& JsonWriter::break_line()
{
    line_break_asked_ = true;
    return *this;
}

std::string JsonWriter::finish()
{
    text_ += '\n';
    return std::exchange(*this, {}).text_;
}

JsonWriter& JsonWriter::open(char bracket)
{
    begin_item();
    text_ += bracket;
    ++depth_;
    after_item_ = false;
    return *this;
}

JsonWriter& JsonWriter::close(char bracket)
{
    --depth_;
    indent_if_asked();
    text_ += bracket;
    after_item_ = true;
    return *this;
}

JsonWriter& JsonWriter::literal(std::string_view text)
{
    begin_item();
    text_ += text;
    after_item_ = true;
    return *this;
}

void JsonWriter::begin_item()
{
    if (after_item_)
        text_ += line_break_asked_ ? "," : ", ";
    indent_if_asked();
}

void JsonWriter::indent_if_asked()
{
    if (std::exchange(line_break_asked_, false))
        text_.append(1, '\n').append(depth_, ' ');
}

} // namespace routecert
