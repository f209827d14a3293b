#include "formats/text/text.hpp"

#include "base/limits.hpp"
#include "base/wording.hpp"
#include "formats/text/encoding.hpp"
#include "routecert/errors.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

namespace routecert {

namespace {

constexpr std::size_t most_notices = 10;

/// Excel's old container, or a zip archive with the parts of Excel's new format or of OpenDocument's.
bool is_workbook(std::string_view bytes)
{
    auto const has = [&](std::string_view part) { return bytes.find(part) != std::string_view::npos; };
    return bytes.starts_with("\xD0\xCF\x11\xE0") ||
           (bytes.starts_with("PK\x03\x04") && (has("xl/work") || has("opendocument.spreadsheet")));
}

} // namespace

Text::Text(std::string_view bytes, std::string_view file_name) : file_name_(printable(file_name)), content_(bytes)
{
    if (bytes.size() > limits::file_bytes)
        fail(fmt::format("the file has more than {} bytes, the limit", limits::file_bytes));
    if (is_workbook(bytes))
        fail("the file is a spreadsheet's workbook; save the sheet as CSV");
    if (bytes.starts_with("\x1F\x8B") || bytes.starts_with("PK\x03\x04"))
        fail("the file is compressed; unpack it first");
    decode();
    unify_line_ends();
    while (content_.ends_with('\x1A')) // how DOS marks the end of a file
        content_.remove_suffix(1);
    if (auto const zero = content_.find('\0'); zero != std::string_view::npos)
        fail(content_.substr(zero), "there is a zero byte, so this is not a text file");
}

void Text::replace_content(std::string changed)
{
    storage_ = std::move(changed);
    content_ = storage_;
}

void Text::decode()
{
    if (auto const encoding = wide_encoding(content_)) {
        auto decoded = from_wide(content_, *encoding);
        if (!decoded)
            fail(fmt::format("the file begins as UTF-{} text, but is cut short or damaged", 8 * encoding->unit_bytes));
        replace_content(std::move(*decoded));
    }
    while (content_.starts_with(utf8_byte_order_mark))
        content_.remove_prefix(utf8_byte_order_mark.size());
    if (auto const valid = valid_utf8_bytes(content_); valid < content_.size()) {
        notice(content_.substr(valid), "the text is not UTF-8, and is read as Latin-1 (Windows-1252)");
        replace_content(from_windows_1252(content_));
    }
}

void Text::unify_line_ends()
{
    auto rest = content_;
    auto end = rest.find('\r');
    if (end == std::string_view::npos)
        return;
    std::string unified;
    unified.reserve(rest.size());
    for (; end != std::string_view::npos; end = rest.find('\r')) {
        unified += rest.substr(0, end);
        auto const returns = std::min(rest.find_first_not_of('\r', end), rest.size()) - end;
        rest.remove_prefix(end + returns);
        if (!rest.starts_with('\n'))
            unified.append(returns, '\n');
    }
    replace_content(std::move(unified += rest));
}

std::string_view Text::keep_decoded(std::string decoded, std::string_view source)
{
    if (source.starts_with(decoded))
        return source.substr(0, decoded.size());
    return decoded_.emplace_back(std::move(decoded), source).first;
}

std::size_t Text::line_of(std::string_view piece) const
{
    std::less_equal<> const in_order;
    for (auto const& [decoded, source] : decoded_)
        if (in_order(decoded.data(), piece.data()) && in_order(piece.data(), decoded.data() + decoded.size()))
            piece = source;
    return 1 + std::count(content_.data(), piece.data(), '\n');
}

std::string Text::located(std::string_view piece, std::string_view message) const
{
    return fmt::format("{}:{}: {}", file_name_, line_of(piece), message);
}

void Text::fail(std::string_view piece, std::string_view cause) const
{
    throw InputError(located(piece, cause));
}

void Text::fail(std::string_view cause) const
{
    throw InputError(fmt::format("{}: {}", file_name_, cause));
}

void Text::notice(std::string_view piece, std::string_view message)
{
    if (notices_.size() < most_notices)
        notices_.push_back(located(piece, message));
    else if (notices_.size() == most_notices)
        notices_.push_back(located(piece, "further notices are left out"));
}

Rational Text::number(std::string_view word) const
{
    try {
        return Rational::parse(word);
    } catch (InputError const& error) {
        fail(word, error.what());
    }
}

Rational Text::amount(std::string_view word, std::string_view what) const
{
    if (word.empty())
        fail(word, fmt::format("{} is missing", what));
    auto value = number(word);
    if (value < 0)
        fail(word, fmt::format("{} is {}, but cannot be negative", what, quoted_text(word)));
    return value;
}

int Text::integer(std::string_view word, std::string_view what, int least, int most) const
{
    auto const value = word.empty() ? std::nullopt : number(word).to_int64();
    if (!value || *value < least || *value > most)
        fail(word, fmt::format("{} is {}, but must be an integer from {} to {}", what, quoted_text(word), least, most));
    return static_cast<int>(*value);
}

} // namespace routecert
