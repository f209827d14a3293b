/// The vertices of a file that declares how many there are, and then calls them by ids of its choice.
#pragma once

#include "formats/text/text.hpp"
#include "routecert/instance.hpp"

#include <map>

namespace routecert {

/// Ids count from 1, as the formats prescribe, or from 0. Any others are labels, in the order of their first mention.
/// There must then be exactly as many as vertices, so that a slip of the pen does not pass for a label.
class VertexIds {
public:
    VertexIds(Text& text, int n) : text_(text), n_(n) {}

    int size() const { return n_; }

    /// A provisional vertex, for `renumber` to correct. `what` names the word in a message, such as "the depot".
    int mention(std::string_view word, std::string_view what);
    /// Decides, from all that was mentioned, how the file numbers its vertices.
    Numbering const& settle();
    /// Settles, and corrects the provisional vertices in the links, the depot and the demands.
    void renumber(Instance& instance);

    /// Once settled, the vertex that `word` stands for. Throws InputError if there is none.
    int vertex(std::string_view word, std::string_view what) const;
    Numbering const& numbering() const { return numbering_; }

private:
    struct Mention {
        std::string_view word;
        std::string_view what;
        std::optional<Rational> number;

        std::string label() const { return number ? number->str() : std::string(word); }
    };

    Mention parse(std::string_view word, std::string_view what) const;
    /// The first id that is not one of the n integers from `first` on.
    Mention const* first_outside(int first) const;
    [[noreturn]] void refuse() const;

    Text& text_;
    int n_;
    std::vector<Mention> mentions_;     ///< the first of each id
    std::map<std::string, int> places_; ///< of each label in mentions_
    Numbering numbering_{.first = 1};
};

} // namespace routecert
