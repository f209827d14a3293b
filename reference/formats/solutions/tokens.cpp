#include "formats/solutions/tokens.hpp"

#include "base/wording.hpp"
#include "formats/tables/cells.hpp"
#include "formats/text/words.hpp"

namespace routecert {

namespace {

using TokenKind = SolutionToken::Kind;

bool begins_with_digit(std::string_view text)
{
    return !text.empty() && '0' <= text[0] && text[0] <= '9';
}

/// A mark of punctuation. Its kind is `end` if it counts as a blank.
std::optional<SolutionToken> leading_mark(std::string_view text)
{
    // A mark comes before those that begin it.
    static std::vector<std::pair<TokenKind, std::vector<std::string_view>>> const marks_by_kind = {
        {TokenKind::arrow, {"-->", "->", "==>", "=>", ">", "-", "→", "⇒", "⟶", "➔", "➜", "➝", "➡", "»", "›", "–", "—"}},
        {TokenKind::open, {"(", "[", "{"}},
        {TokenKind::close, {")", "]", "}"}},
        {TokenKind::colon, {":", "=", "："}},
        {TokenKind::comma, {",", ";", "|", "，", "、"}},
        {TokenKind::hash, {"#"}},
        {TokenKind::end, {"\"", "'", "“", "”", "‘", "’", "$", "€", "£", "\u202F", "\u2009", "\u200B", "\uFE0F"}},
    };
    if (begins_with_digit(text))
        return std::nullopt;
    for (auto const& [kind, marks] : marks_by_kind)
        for (auto const mark : marks)
            if (text.starts_with(mark))
                return SolutionToken{kind, text.substr(0, mark.size())};
    return std::nullopt;
}

bool ends_token(std::string_view rest)
{
    return rest.empty() || blank_length(rest) > 0 || leading_mark(rest).has_value();
}

/// As blank_length, with the narrow no-break space too.
std::size_t space_length(std::string_view text)
{
    constexpr std::string_view narrow = "\u202F";
    return text.starts_with(narrow) ? narrow.size() : blank_length(text);
}

/// Moves one byte from `rest` to `spelling`, or one space for a run of blanks.
void spell_next(std::string_view& rest, std::string& spelling)
{
    if (space_length(rest) == 0) {
        spelling += rest.front();
        rest.remove_prefix(1);
        return;
    }
    spelling += ' ';
    while (auto const length = space_length(rest))
        rest.remove_prefix(length);
}

std::string with_single_spaces(std::string_view rest)
{
    std::string spelling;
    while (!rest.empty())
        spell_next(rest, spelling);
    return spelling;
}

/// "12" for "12.0", as a column of floating-point numbers has it.
std::string_view without_zero_decimals(std::string_view numeral)
{
    auto const point = numeral.find('.');
    return point != numeral.npos && numeral.find_first_not_of('0', point + 1) == numeral.npos ? numeral.substr(0, point)
                                                                                              : numeral;
}

} // namespace

std::string_view leading_numeral(std::string_view text)
{
    auto rest = text;
    auto const take_digits_after = [&](std::string_view mark) {
        if (!rest.starts_with(mark) || !begins_with_digit(rest.substr(mark.size())))
            return false;
        for (rest.remove_prefix(mark.size()); begins_with_digit(rest);)
            rest.remove_prefix(1);
        return true;
    };
    auto const take_one_of = [&](std::initializer_list<std::string_view> marks) {
        return std::ranges::any_of(marks, take_digits_after);
    };
    if (!take_one_of({"", "-", "+", "."}))
        return text.substr(0, 0);
    if (!take_one_of({".", "/"}) && rest.starts_with('.'))
        rest.remove_prefix(1);
    take_one_of({"e", "E", "e+", "E+", "e-", "E-"});
    return {text.data(), rest.data()};
}

SolutionLexer::SolutionLexer(Instance const& instance)
{
    auto const& labels = instance.numbering.labels;
    for (int vertex = 0; vertex < std::ssize(labels); ++vertex)
        vertex_of_.emplace(labels[vertex], vertex);
    for (int vertex = 0; auto const& label : labels) {
        auto const doubled = with_doubled_quotes(label);
        for (auto const& spelling : {label, doubled, printable(label), doubled == label ? label : '"' + doubled + '"'})
            if (!trim(spelling).empty())
                vertex_of_.emplace(with_single_spaces(trim(spelling)), vertex);
        has_broken_label_ = has_broken_label_ || label.find('\n') != label.npos;
        ++vertex;
    }
}

std::string_view SolutionLexer::take_record(std::string_view& rest) const
{
    auto const* const start = rest.data();
    std::ptrdiff_t quotes = 0;
    do
        quotes += std::ranges::count(take_line(rest), '"');
    while (has_broken_label_ && quotes % 2 == 1 && !rest.empty());
    return trim({start, rest.data()});
}

std::optional<SolutionToken> SolutionLexer::longest_label(std::string_view text) const
{
    std::optional<SolutionToken> longest;
    std::string spelling;
    for (auto rest = text; !rest.empty();) {
        spell_next(rest, spelling);
        auto const next = vertex_of_.lower_bound(spelling);
        if (next == vertex_of_.end() || !next->first.starts_with(spelling))
            break;
        if (next->first != spelling || !ends_token(rest))
            continue;
        std::string_view const written(text.data(), rest.data());
        auto const exact = vertex_of_.find(written); // two labels may differ only in their blanks
        longest = {leading_numeral(written) == written ? TokenKind::number : TokenKind::label, written,
                   (exact == vertex_of_.end() ? next : exact)->second};
    }
    return longest;
}

/// Its kind is `end` if it counts as a blank.
SolutionToken SolutionLexer::first_token(std::string_view text, bool may_have_sign) const
{
    bool const is_dash = text.starts_with('-') && !may_have_sign;
    if (auto const label = is_dash ? std::nullopt : longest_label(text))
        return *label;
    auto const numeral = is_dash ? "" : leading_numeral(text);
    if (auto const mark = leading_mark(text); mark && numeral.empty())
        return *mark;

    auto rest = text.substr(numeral.size());
    if (!numeral.empty() && ends_token(rest)) {
        auto const label = vertex_of_.find(without_zero_decimals(numeral));
        return {TokenKind::number, numeral, label == vertex_of_.end() ? std::nullopt : std::optional(label->second)};
    }
    auto const at_hyphen = [&] { return rest.starts_with('-') && !ends_token(rest.substr(1)); };
    auto const word = [&] { return std::string_view(text.data(), rest.data()); };
    auto const is_depot = [&] {
        auto const name = word().size() <= 6 ? upper_case(word()) : "";
        return name == "DEPOT" || name == "SOURCE" || name == "SINK";
    };
    while (!ends_token(rest) || (at_hyphen() && !is_depot()))
        rest.remove_prefix(1);
    if (!numeral.empty())
        return {TokenKind::quantity, word()};
    return {is_depot() ? TokenKind::depot : TokenKind::word, word()};
}

std::vector<SolutionToken> SolutionLexer::tokens(std::string_view line) const
{
    std::vector<SolutionToken> tokens;
    for (line = skip_blanks(line); !line.empty(); line = skip_blanks(line)) {
        bool const touches_vertex = !tokens.empty() && tokens.back().text.end() == line.begin() &&
                                    (tokens.back().is_vertex() || tokens.back().kind == TokenKind::close);
        auto const token = first_token(line, !touches_vertex);
        line.remove_prefix(token.text.size());
        if (token.kind != TokenKind::end)
            tokens.push_back(token);
    }
    return tokens;
}

SolutionToken SolutionLexer::cell(std::string_view text) const
{
    if (auto const exact = vertex_of_.find(text); exact != vertex_of_.end() && text != leading_numeral(text))
        return {TokenKind::label, text, exact->second};
    auto const pieces = tokens(text);
    return pieces.size() == 1 ? pieces.front() : SolutionToken{TokenKind::word, text};
}

SolutionToken SolutionLexer::table_cell(std::string_view text) const
{
    auto const token = cell(unescaped(text));
    return token.kind == TokenKind::label ? SolutionToken{token.kind, text, token.labelled} : cell(text);
}

} // namespace routecert
