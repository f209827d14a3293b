/// The formats of solutions. Each has a test for its content, a reader, and a row in read_solution.cpp.
#pragma once

#include "formats/solutions/listing.hpp"
#include "formats/text/text.hpp"
#include "routecert/certify.hpp"

namespace routecert {

/// One way in which a file can be meant.
struct Interpretation {
    Proposal proposal;
    std::string assumption; ///< such as "with vertices counted from 1"; empty if the format leaves no doubt
};

/// Every way in which a file can be meant, the likeliest first.
using Interpretations = std::vector<Interpretation>;

bool looks_like_json_solution(std::string_view content);
Interpretations read_json_solution(Text& text, Instance const& instance, SolutionOptions const& options);

bool looks_like_tour(std::string_view content);
Interpretations read_tour(Text& text, Instance const& instance, SolutionOptions const& options);

bool looks_like_services(std::string_view content);
Interpretations read_services(Text& text, Instance const& instance, SolutionOptions const& options);

/// Whether the rows are CVRPLIB's routes, with numbers and no labels.
bool is_sol(Listing const& listing, Instance const& instance);
Interpretations read_sol(Listing listing, Text& text, Instance const& instance);

Interpretations read_vertex_list(Listing listing, Text& text, Instance const& instance, std::optional<int> first);

// What the readers share.

/// Any integer that could be meant as a vertex.
int vertex_number(Text const& text, std::string_view word);

/// For a format that fixes the numbering: gives a notice if the options ask for one.
void keep_own_numbering(Text& text, SolutionOptions const& options);

/// Names vertex 0 as `first`.
std::function<std::string(int)> counted_from(int first);

/// Records the cost that `word` states. Throws InputError if the file has stated another.
void state_cost(Proposal& proposal, Text const& text, std::string_view word);
/// Half of the last place of a plain decimal, and 0 for any other number.
Rational rounding_of(std::string_view numeral);
[[noreturn]] void fail_on_two_figures(Text const& text, std::string_view place, Figure const& one, Figure const& other);
Figure operator+(Figure sum, Figure const& other);

/// How a list of vertices that has the depot in its middle becomes routes.
struct RouteShape {
    bool is_cyclic = false; ///< it runs from its end on to its beginning, and not to the depot
    bool is_split = false;  ///< each visit to the depot begins a route
};

/// Closes each walk that is not closed, unless the instance is open. With a fleet it gets the depot at both ends.
/// Empty walks are dropped.
void close_walks(std::vector<ProposedWalk>& walks, Instance const& instance, RouteShape shape);

/// The number of a vertex in a .sol file: 0 for the depot, and from 1 for the others.
inline int customer_number(int vertex, int depot)
{
    if (vertex == depot)
        return 0;
    return 0 <= vertex && vertex < depot ? vertex + 1 : vertex;
}

} // namespace routecert
