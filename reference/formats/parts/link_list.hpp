/// The links of a file that declares how many vertices and links it has, and calls the vertices by ids.
/// Every method throws InputError where the file is at fault. `what` names a word in a message, such as "the cost".
#pragma once

#include "formats/parts/vertex_ids.hpp"

namespace routecert {

class LinkList {
public:
    /// Fills `instance`, whose number of vertices is the word `vertices`.
    LinkList(Text& text, Instance& instance, std::string_view vertices, std::string_view what);

    /// The word `count` says how many things of a `kind`, such as "arcs", the file lists.
    void declare(std::string_view kind, std::string_view count);
    /// The file lists one more of that kind.
    void count(std::string_view kind);

    /// A provisional vertex for a link, the depot or a demand, which `finish` corrects.
    int vertex(std::string_view word, std::string_view what = "the vertex") { return ids_.mention(word, what); }
    Rational cost(std::string_view word, std::string_view what = "the cost") const;
    /// That of a task, so it is positive.
    Rational demand(std::string_view word, std::string_view what = "the demand") const;

    /// Adds a link of a declared `kind`, which the file gives at `place`.
    void add(std::string_view kind, std::string_view place, Link link);
    /// Holds the file to its counts, and numbers the vertices.
    void finish();

private:
    struct Count {
        std::string_view kind;
        std::string_view place;
        int declared = 0;
        int listed = 0;
    };

    Text& text_;
    Instance& instance_;
    VertexIds ids_;
    std::vector<Count> counts_;
};

} // namespace routecert
