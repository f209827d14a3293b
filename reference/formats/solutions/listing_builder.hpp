/// Gathers what is found in free text into rows and statements. Brackets and line ends decide where a row ends, and
/// which lone number is a cost.
#pragma once

#include "formats/solutions/listing.hpp"

namespace routecert {

class ListingBuilder {
public:
    ListingBuilder(Text& text, Instance const& instance) : text_(text), instance_(instance) {}

    Listing& listing() { return listing_; }
    int depth() const { return depth_; }
    bool row_is_open() const { return row_is_open_; }
    bool line_has_vertex() const { return line_row_.has_value(); }

    void begin_line(std::string_view line, int line_number);
    /// A row goes on in the next line within brackets, or if the line `leads_on`.
    void end_line(bool leads_on);

    void begin_heading(std::string_view heading);
    void add_vertex(SolutionToken const& token);
    void open_bracket(bool is_empty);
    void close_bracket();
    void state(KeyPhrase const& key, std::string_view value);
    /// After a vertex of this line. The greatest load along a route is its load,
    /// whether the vehicle collects or delivers.
    void note_passed_load(Figure const& load);

    /// A program may print the cost on a line of its own, above or below the lists. It is no vertex if it is too large
    /// for one, or lacks the brackets that they have.
    void take_bare_line_as_cost();

private:
    void take_lone_number_as_cost();

    Text& text_;
    Instance const& instance_;
    Listing listing_;

    std::string_view line_;
    int line_number_ = 0;
    std::size_t statements_before_ = 0; // this line

    int depth_ = 0;
    bool row_is_open_ = false;               // the next vertex goes to the last row
    std::optional<std::size_t> line_row_;    // the last row with a vertex on this line
    std::optional<std::size_t> passed_load_; // among the figures of that row
};

} // namespace routecert
