/// A solution as a table with a header: stops with their positions and routes, or arcs.
#pragma once

#include "formats/solutions/listing.hpp"
#include "formats/tables/cells.hpp"

namespace routecert {

class SolutionTable {
public:
    /// The first of the `delimiters` in the header parts the cells, or else blanks do.
    SolutionTable(Text& text, SolutionLexer const& lexer, std::string_view delimiters)
        : text_(text), lexer_(lexer), delimiters_(delimiters)
    {
    }

    /// False unless `line` is the header, or a record below it.
    bool take(std::string_view line);
    /// Adds the routes or arcs of the records.
    void finish(Listing& listing) const;

private:
    enum class Role { position, vertex, route, from, to, chosen, cost, running_cost, other };
    using Record = Cells;

    static Role role_of(std::string_view name);
    Cells cells_of(std::string_view line) const;
    bool take_header(std::string_view line);
    std::optional<std::size_t> column(Role role) const;
    SolutionToken vertex(Record const& record, Role role) const;
    void add_arcs(Listing& listing) const;
    ListRow route(std::vector<Record> records) const;

    Text& text_;
    SolutionLexer const& lexer_;
    std::string_view delimiters_;
    char delimiter_ = blanks;
    std::vector<Role> roles_; // empty until there is a header
    std::vector<Record> records_;
};

} // namespace routecert
