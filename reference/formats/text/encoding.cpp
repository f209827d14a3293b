#include "formats/text/encoding.hpp"

#include <utf8cpp/utf8.h>

#include <algorithm>
#include <iterator>

namespace routecert {

namespace {

/// Removes one code unit from the front of `bytes`, which must hold one.
char32_t take_unit(std::string_view& bytes, WideEncoding encoding)
{
    char32_t unit = 0;
    for (std::size_t i = 0; i < encoding.unit_bytes; ++i)
        unit = unit << 8 | static_cast<unsigned char>(bytes[encoding.big_endian ? i : encoding.unit_bytes - 1 - i]);
    bytes.remove_prefix(encoding.unit_bytes);
    return unit;
}

template <class Unit>
std::basic_string<Unit> code_units(std::string_view bytes, WideEncoding encoding)
{
    std::basic_string<Unit> units(bytes.size() / sizeof(Unit), 0);
    for (auto& unit : units)
        unit = static_cast<Unit>(take_unit(bytes, encoding));
    return units;
}

} // namespace

std::size_t utf8_length(std::string_view text)
{
    constexpr std::size_t longest = 4;
    if (valid_utf8_bytes(text.substr(0, longest)) == 0)
        return 0;
    auto end = text.begin();
    utf8::unchecked::next(end);
    return end - text.begin();
}

std::size_t valid_utf8_bytes(std::string_view bytes)
{
    // Large files are nearly always plain ASCII, which is quicker to skip than to decode.
    auto const beyond_ascii = std::ranges::find_if(bytes, [](unsigned char byte) { return byte >= 0x80; });
    return utf8::find_invalid(beyond_ascii, bytes.end()) - bytes.begin();
}

std::optional<WideEncoding> wide_encoding(std::string_view bytes)
{
    auto const is_ascii = [](char32_t unit) { return '\t' <= unit && unit <= '~'; };
    for (auto const encoding : {WideEncoding{4, false}, {4, true}, {2, false}, {2, true}}) {
        auto rest = bytes;
        auto const next = [&] { return rest.size() < encoding.unit_bytes ? 0 : take_unit(rest, encoding); };
        auto const first = next();
        if (first == U'\uFEFF' || (is_ascii(first) && is_ascii(next())))
            return encoding;
    }
    return std::nullopt;
}

std::optional<std::string> from_wide(std::string_view bytes, WideEncoding encoding)
{
    if (bytes.size() % encoding.unit_bytes != 0)
        return std::nullopt;
    try {
        if (encoding.unit_bytes == sizeof(char16_t))
            return utf8::utf16to8(std::u16string_view(code_units<char16_t>(bytes, encoding)));
        return utf8::utf32to8(std::u32string_view(code_units<char32_t>(bytes, encoding)));
    } catch (utf8::exception const&) {
        return std::nullopt;
    }
}

/// By a table, since iconv refuses the five bytes that have no character, and a comment may hold any byte.
std::string from_windows_1252(std::string_view bytes)
{
    constexpr std::u16string_view from_0x80 = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    static_assert(from_0x80.size() == 0x20);
    std::string text;
    text.reserve(bytes.size());
    for (unsigned char const byte : bytes) {
        bool const differs_from_latin_1 = 0x80 <= byte && byte < 0xA0;
        utf8::append(differs_from_latin_1 ? from_0x80[byte - 0x80] : byte, std::back_inserter(text));
    }
    return text;
}

} // namespace routecert
