#include "cli/fuzz/shell_words.hpp"

#include "base/wording.hpp"
#include "routecert/errors.hpp"

namespace routecert::cli {

namespace {

constexpr std::string_view blanks = " \t\n";
constexpr auto shell_hint = "; no shell runs the command, but you can name one: sh -c 'solver < \"$1\"' sh {}";

bool is_one_of(char letter, std::string_view letters)
{
    return letters.find(letter) != std::string_view::npos;
}

class Splitter {
public:
    Splitter(std::string_view command, std::string const& path) : rest_(command), path_(path) {}

    std::vector<std::string> words()
    {
        std::vector<std::string> words;
        while (!rest_.empty()) {
            if (is_one_of(rest_[0], blanks))
                take();
            else if (!skip("\\\n"))
                words.push_back(word());
        }
        if (words.empty())
            throw InputError("--against: the command is empty");
        if (!has_path_ && has_quoted_braces_)
            throw InputError(std::string("--against: {} is not replaced inside a quoted text") + shell_hint);
        if (!has_path_)
            words.push_back(path_);
        return words;
    }

private:
    char take()
    {
        if (rest_.empty())
            throw InputError("--against: the command ends inside quotes or after a backslash");
        char const letter = rest_[0];
        rest_.remove_prefix(1);
        return letter;
    }

    bool skip(std::string_view text)
    {
        bool const found = rest_.starts_with(text);
        rest_.remove_prefix(found ? text.size() : 0);
        return found;
    }

    std::string quoted(char quote)
    {
        std::string text;
        for (char letter = take(); letter != quote; letter = take())
            if (quote != '"' || letter != '\\' || rest_.empty() || !is_one_of(rest_[0], "\"\\$`\n"))
                text += letter;
            else if (!skip("\n"))
                text += take();
        has_quoted_braces_ = has_quoted_braces_ || text.find("{}") != std::string::npos;
        return text;
    }

    std::string word()
    {
        std::string text;
        while (!rest_.empty() && !is_one_of(rest_[0], blanks)) {
            if (skip("{}")) {
                text += path_;
                has_path_ = true;
            } else if (char const letter = take(); is_one_of(letter, "'\"")) {
                text += quoted(letter);
            } else if (is_one_of(letter, "|&;<>`$")) {
                throw InputError(std::string("--against: the command has an unquoted ") + letter + shell_hint);
            } else if (letter != '\\') {
                text += letter;
            } else if (!skip("\n")) {
                text += take();
            }
        }
        has_path_ = has_path_ || text == "{}";
        return text == "{}" ? path_ : text;
    }

    std::string_view rest_;
    std::string const& path_;
    bool has_path_ = false;
    bool has_quoted_braces_ = false;
};

} // namespace

std::vector<std::string> command_words(std::string_view command, std::string const& path)
{
    return Splitter(command, path).words();
}

std::string shell_quoted(std::string_view text)
{
    return '\'' + replaced(text, "'", "'\\''") + '\'';
}

} // namespace routecert::cli
