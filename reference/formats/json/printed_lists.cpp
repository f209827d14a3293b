#include "formats/json/printed_lists.hpp"

#include "base/limits.hpp"
#include "base/wording.hpp"
#include "formats/text/words.hpp"

#include <fmt/core.h>

namespace routecert {

namespace {

constexpr std::string_view opening_brackets = "[({";
constexpr std::string_view closing_brackets = "])}";
constexpr std::string_view quote_marks = "\"'";

bool begins_with_any(std::string_view text, std::string_view characters)
{
    return !text.empty() && characters.find(text[0]) != std::string_view::npos;
}

/// A fence of Markdown counts as a comment.
std::string_view skip_comments(std::string_view rest)
{
    auto const at_comment = [&] { return rest.starts_with('#') || rest.starts_with("//") || rest.starts_with("```"); };
    for (rest = skip_blanks(rest); at_comment(); rest = skip_blanks(rest))
        take_line(rest);
    return rest;
}

/// Removes the `np.array(` or `float(` that begins `rest`. Other functions may change the value, and are left.
bool take_wrapper(std::string_view& rest)
{
    auto const call = leading_atom(rest);
    if (!rest.substr(call.size()).starts_with('('))
        return false;
    auto const name = call.substr(call.rfind('.') + 1);
    bool const is_array = name == "array" || name == "asarray" || name == "matrix" || name == "tensor";
    bool const is_scalar = name.starts_with("float") || name == "int32" || name == "int64" || name == "Decimal";
    if (is_array || is_scalar)
        rest = skip_comments(rest.substr(call.size() + 1));
    return is_array || is_scalar;
}

/// What follows `costs =` or `int costs[3][3] =`, if the text begins so.
std::string_view skip_assignment(std::string_view content)
{
    content = skip_comments(content);
    auto const sign = content.substr(0, content.find('\n')).find('=');
    if (sign == std::string_view::npos || begins_with_any(content, opening_brackets))
        return content;
    auto rest = content;
    return take_wrapper(rest) ? content : skip_comments(content.substr(sign + 1));
}

class PrintedIndexer {
public:
    explicit PrintedIndexer(Text const& text) : text_(text), rest_(skip_assignment(text.content())) {}

    std::vector<std::uint32_t> index()
    {
        read_value(0);
        take(';');
        if (!rest_.empty())
            fail_as_unexpected("the end of the file");
        return std::move(index_);
    }

private:
    void advance(std::size_t length) { rest_ = skip_comments(rest_.substr(length)); }
    void record() { index_.push_back(rest_.data() - text_.content().data()); }

    bool take(char wanted)
    {
        bool const found = rest_.starts_with(wanted);
        if (found)
            advance(1);
        return found;
    }

    [[noreturn]] void fail_as_unexpected(std::string_view wanted) const
    {
        if (rest_.empty())
            text_.fail(trim(text_.content()).substr(trim(text_.content()).size()),
                       "the file ends in the middle of a list or an object");
        auto line = rest_;
        text_.fail(rest_, fmt::format("expected {} at {}", wanted, quoted_text(take_line(line))));
    }

    void read_value(int depth)
    {
        if (depth == limits::nesting)
            text_.fail(rest_,
                       fmt::format("lists and objects are nested more than {} deep, the limit", limits::nesting));
        if (take_wrapper(rest_)) {
            read_value(depth + 1);
            close_wrapper();
        } else if (begins_with_any(rest_, opening_brackets)) {
            read_content(depth);
        } else if (begins_with_any(rest_, quote_marks)) {
            read_string();
        } else {
            read_atom();
        }
    }

    /// NumPy and PyTorch append keywords that say how the numbers were stored.
    void close_wrapper()
    {
        if (take(',') && (rest_.starts_with("dtype") || rest_.starts_with("device")))
            advance(std::min(rest_.find(')'), rest_.size()));
        if (!take(')'))
            fail_as_unexpected("\")\"");
    }

    void read_atom()
    {
        auto const atom = leading_atom(rest_);
        if (atom.empty())
            fail_as_unexpected("a value");
        if (is_ellipsis(atom))
            text_.fail(atom, "the matrix is abridged with \"...\"; print all of it, as print(matrix.tolist()) does");
        record();
        advance(atom.size());
    }

    void read_string()
    {
        std::size_t end = 1;
        while (end < rest_.size() && rest_[end] != rest_[0] && rest_[end] != '\n')
            end += rest_[end] == '\\' ? 2 : 1;
        if (end >= rest_.size() || rest_[end] != rest_[0])
            text_.fail(rest_, "a string has no closing quote");
        record();
        advance(end + 1);
    }

    void read_key()
    {
        if (!begins_with_any(rest_, quote_marks))
            fail_as_unexpected("a key in quotes");
        read_string();
        if (!take(':'))
            fail_as_unexpected("\":\"");
    }

    /// Commas part the entries, or blanks do. A mix is refused, since its commas may mark decimals or thousands.
    void read_content(int depth)
    {
        bool const has_keys = !begins_list(rest_);
        char const closing = closing_brackets[opening_brackets.find(rest_[0])];
        record();
        auto const end_slot = index_.size();
        index_.push_back(0);
        advance(1);
        bool has_commas = false;
        for (bool first = true; !take(closing); first = false) {
            if (has_keys)
                read_key();
            read_value(depth + 1);
            has_commas = first ? rest_.starts_with(',') : has_commas;
            if (has_commas && !take(',') && !rest_.starts_with(closing))
                fail_as_unexpected(fmt::format(R"("," or "{}")", closing));
        }
        index_[end_slot] = index_.size();
    }

    Text const& text_;
    std::string_view rest_; ///< never begins with a blank or a comment
    std::vector<std::uint32_t> index_;
};

} // namespace

std::string_view leading_atom(std::string_view source)
{
    constexpr std::string_view punctuation = ",:;[](){}\"'";
    auto const continues = [&](std::string_view rest) {
        bool const is_digit = '0' <= rest[0] && rest[0] <= '9'; // the usual case, and the quickest to test
        return is_digit || (!begins_with_any(rest, punctuation) && blank_length(rest) == 0);
    };
    std::size_t length = 0;
    while (length < source.size() && continues(source.substr(length)))
        ++length;
    return source.substr(0, length);
}

bool begins_list(std::string_view source)
{
    if (source.starts_with('{'))
        return !begins_with_any(skip_comments(source.substr(1)), "\"'}");
    return begins_with_any(source, opening_brackets);
}

bool looks_like_printed_lists(std::string_view content)
{
    auto rest = skip_assignment(content);
    take_wrapper(rest);
    if (!begins_list(rest))
        return rest.starts_with('{');
    rest = skip_comments(rest.substr(1));
    take_wrapper(rest);
    return begins_with_any(rest, opening_brackets);
}

bool looks_like_json(std::string_view content)
{
    content = skip_blanks(content);
    // JSON under a comment or a code fence is invalid, and its reader is the one to say so.
    bool const has_preface = content.starts_with("//") || content.starts_with("/*") || content.starts_with("```") ||
                             content.starts_with('#');
    if (has_preface)
        take_line(content);
    content = skip_blanks(content);
    bool const is_heading_of_r = content.starts_with("[,") || content.starts_with("[1,] ");
    return content.starts_with('{') || (content.starts_with('[') && !is_heading_of_r);
}

std::vector<std::uint32_t> index_printed_lists(Text const& text)
{
    return PrintedIndexer(text).index();
}

} // namespace routecert
