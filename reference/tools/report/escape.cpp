#include "tools/report/escape.hpp"

#include "base/wording.hpp"
#include "formats/text/encoding.hpp"
#include "formats/text/words.hpp"

#include <fmt/core.h>
#include <utf8cpp/utf8.h>

#include <map>

namespace routecert::report {

namespace {

std::string cleaned(std::string_view text)
{
    std::string result;
    while (!text.empty()) {
        auto const length = utf8_length(text);
        result += length == 0 ? "?" : text.substr(0, length);
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return printable(result);
}

std::string with_escapes(std::string_view text, std::map<char, std::string_view> const& replacements)
{
    std::string result;
    for (char const letter : cleaned(text)) {
        auto const found = replacements.find(letter);
        result += found == replacements.end() ? std::string_view(&letter, 1) : found->second;
    }
    return result;
}

/// The letters of Latin-1, but for eth and thorn, which LaTeX's default font encoding lacks.
bool latex_has(unsigned code)
{
    return 0xC0 <= code && code <= 0xFF && (code | 0x20U) != 0xF0 && (code | 0x20U) != 0xFE;
}

} // namespace

std::string html_text(std::string_view text)
{
    return with_escapes(text, {{'&', "&amp;"}, {'<', "&lt;"}, {'>', "&gt;"}, {'"', "&quot;"}, {'\'', "&#39;"}});
}

std::string latex_text(std::string_view text)
{
    // Braces end ligatures, and keep a [ or * from becoming an argument of the \\ before it.
    // clang-format off
    auto const escaped = with_escapes(text, {
        {'#', "\\#"}, {'$', "\\$"}, {'%', "\\%"}, {'&', "\\&"}, {'_', "\\_"}, {'{', "\\{"}, {'}', "\\}"},
        {'\\', "\\textbackslash{}"}, {'^', "\\textasciicircum{}"}, {'~', "\\textasciitilde{}"}, {'<', "\\textless{}"},
        {'>', "\\textgreater{}"}, {'|', "\\textbar{}"}, {'`', "\\textasciigrave{}"}, {'\'', "\\textquotesingle{}"},
        {'"', "\\texttt{\\char34}"}, {'-', "-{}"}, {'[', "{[}"}, {'*', "{*}"}});
    // clang-format on
    std::string result;
    for (std::string_view rest = escaped; !rest.empty();) {
        auto const character = rest.substr(0, utf8_length(rest));
        if (unsigned const code = utf8::unchecked::peek_next(character.begin());
            character.size() == 1 || latex_has(code))
            result += character;
        else
            result += fmt::format("{{[}}U+{:04X}]", code);
        rest.remove_prefix(character.size());
    }
    return result;
}

std::string csv_text(std::string_view text)
{
    auto const clean = cleaned(text);
    std::string result = "\"";
    for (std::size_t i = 0; i < clean.size(); ++i) {
        // Where the semicolon separates cells, a spreadsheet begins one after it in spite of the quotes.
        if (i == 0 || clean[i - 1] == ';') {
            auto const cell = skip_blanks(std::string_view(clean).substr(i));
            if (cell.substr(0, 1).find_first_of(i == 0 ? "=+-@" : "=+-@\"") == 0)
                result += '\'';
        }
        result.append(clean[i] == '"' ? 2 : 1, clean[i]);
    }
    return result + '"';
}

} // namespace routecert::report
