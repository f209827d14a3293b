/// A TSPLIB file split into its entries: lines of the form `KEYWORD: value`, and sections of data.
/// Arc routing files have the same syntax, with sections whose names begin with LIST_ or LISTA_.
/// Entries may come in any order and letter case. A reader takes those that it knows, and `finish` sees to the rest.
#pragma once

#include "formats/parts/vertex_ids.hpp"
#include "formats/text/text.hpp"

#include <optional>
#include <span>

namespace routecert {

class TsplibFile {
public:
    /// Pieces of the text, so each knows its line.
    struct Entry {
        std::string_view keyword;
        std::string_view value; ///< the rest of the line, or all the data of a section
    };

    explicit TsplibFile(Text& text);

    Text& text() const { return text_; }

    /// `keyword` is in upper case. Throws InputError if the file has it twice.
    std::optional<Entry> find(std::string_view keyword);
    /// Each entry with one of the `keywords`, in the file's order.
    std::vector<Entry> find_all(std::initializer_list<std::string_view> keywords);
    /// Throws InputError if the file lacks it.
    Entry require(std::string_view keyword);
    /// Which of `supported` the first word of the value is. Throws InputError if it is none.
    std::size_t require_one_of(Entry const& entry, std::vector<std::string_view> const& supported) const;
    /// For a section whose lines each begin with a vertex: mentions them all to `ids`.
    void mention_vertices(std::string_view keyword, VertexIds& ids);
    /// For such a section, once `ids` is settled: the rest of each vertex's line.
    std::vector<std::string_view> line_per_vertex(std::string_view keyword, VertexIds const& ids);

    /// Sees to what no reader took. It is refused if our bound might be false with it, and otherwise gets a notice.
    void finish();

private:
    struct Stored {
        std::string name; ///< the keyword in upper case
        Entry entry;
        bool taken = false;
    };

    Text& text_;
    std::vector<Stored> entries_;
    std::string_view last_line_;
};

/// The notice for a constraint that is dropped.
std::string not_modelled(std::string_view name, std::string_view effect);

/// Whether a line of `content` begins an entry with one of the `keywords`, which are in upper case.
bool has_keyword(std::string_view content, std::initializer_list<std::string_view> keywords);

} // namespace routecert
