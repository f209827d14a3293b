/// The smallest pieces of a solution that a program printed or a person typed.
#pragma once

#include "formats/text/text.hpp"
#include "routecert/instance.hpp"

#include <map>

namespace routecert {

struct SolutionToken {
    enum class Kind {
        number,
        quantity, ///< a number with something attached: "151miles", or LKH's "0_281"
        word,
        label, ///< of the instance, and not a number
        depot, ///< a word that stands for it, such as vrpy's "Source"
        open,  ///< any bracket
        close,
        colon, ///< or "="
        comma, ///< or ";" or "|"
        arrow, ///< or a dash
        hash,
        end,
    };

    Kind kind = Kind::end;
    std::string_view text;
    std::optional<int> labelled; ///< the vertex that has this label

    bool is_vertex() const { return kind == Kind::number || kind == Kind::label || kind == Kind::depot; }
    bool is_amount() const { return kind == Kind::number || kind == Kind::quantity; }
};

/// The number that begins `text`, or nothing.
std::string_view leading_numeral(std::string_view text);

/// Cuts text into tokens. A label is one token whatever it holds, and any run of blanks in it matches any other.
/// It may also be spelt as in CSV, or as routecert prints it.
class SolutionLexer {
public:
    explicit SolutionLexer(Instance const& instance);

    /// Removes the next line from `rest`, and those into which a label in quotes runs on. Returns them trimmed.
    std::string_view take_record(std::string_view& rest) const;
    /// Blanks and quotes only part tokens.
    std::vector<SolutionToken> tokens(std::string_view line) const;
    /// All of `text` as one token.
    SolutionToken cell(std::string_view text) const;
    /// The same for a cell of a table, in which two quotes stand for one.
    SolutionToken table_cell(std::string_view text) const;

private:
    std::optional<SolutionToken> longest_label(std::string_view text) const;
    SolutionToken first_token(std::string_view text, bool may_have_sign) const;

    std::map<std::string, int, std::less<>> vertex_of_;
    bool has_broken_label_ = false; ///< one with a line end
};

} // namespace routecert
