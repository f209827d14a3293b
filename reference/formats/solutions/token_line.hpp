/// The tokens of one line of free text, and what can be told from them alone.
#pragma once

#include "formats/solutions/token_patterns.hpp"

#include <span>

namespace routecert {

class TokenLine {
public:
    TokenLine() = default;
    explicit TokenLine(std::vector<SolutionToken> tokens) : tokens_(std::move(tokens)) {}

    std::span<SolutionToken const> all() const { return tokens_; }
    /// Outside the line, each token is of the kind `end`.
    SolutionToken const& at(std::size_t index) const { return index < tokens_.size() ? tokens_[index] : end_; }
    bool is(std::size_t index, SolutionToken::Kind kind) const { return at(index).kind == kind; }
    /// Whether the tokens from `index` on are of these kinds.
    bool matches(std::size_t index, TokenPattern pattern) const;
    bool touches_next(std::size_t index) const { return at(index).text.end() == at(index + 1).text.begin(); }
    /// The text of the tokens from `first` to before `last`.
    std::string_view between(std::size_t first, std::size_t last) const
    {
        return {at(first).text.begin(), at(last - 1).text.end()};
    }

    /// Whether the line ends with this amount, and a colon or a unit sets it off from the vertices.
    bool is_final_amount(std::size_t index) const;
    bool begins_list(std::size_t index) const;
    /// A key is words, with the number of a route or a unit in parentheses among them.
    std::size_t end_of_key(std::size_t first) const;
    /// The end of the item, or a cost that follows in it.
    std::size_t end_of_value(std::size_t value, bool past_commas = false) const;

private:
    using enum SolutionToken::Kind;

    bool has_amount_after(std::size_t index) const;

    std::vector<SolutionToken> tokens_;
    SolutionToken end_;
};

} // namespace routecert
