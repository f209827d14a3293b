/// Other programs' JSON: lists of vertices or of steps under keys such as "tour" and "routes", with costs beside them.
#include "base/wording.hpp"
#include "formats/json/json_document.hpp"
#include "formats/solutions/listing.hpp"
#include "formats/solutions/solution_readers.hpp"

#include <fmt/core.h>

namespace routecert {

namespace {

constexpr std::string_view keys_of_vertices = "ROUTES TOURS CYCLES PATHS TRIPS VEHICLES SOLUTION RESULT SUMMARY ORDER "
                                              "SEQUENCE STEPS STOPS VISITS NODES VERTICES CUSTOMERS ARCS EDGES";

/// As it stands in the file, without quotes.
std::string_view scalar_text(JsonValue value)
{
    auto const source = value.source();
    return value.is_string() ? source.substr(1, source.find('"', 1) - 1)
                             : source.substr(0, source.find_first_of(",]} \t\n"));
}

bool is_json_amount(JsonValue value)
{
    return !leading_numeral(scalar_text(value)).empty();
}

class JsonListingReader {
public:
    JsonListingReader(Text& text, Instance const& instance) : text_(text), instance_(instance), lexer_(instance) {}

    Listing read(JsonValue root)
    {
        read_any(root, false);
        if (listing_.rows.empty())
            root.fail(R"(has no solution: it lacks a key such as "walks", "tour" or "routes")");
        return std::move(listing_);
    }

private:
    void read_any(JsonValue value, bool is_route)
    {
        if (value.is_object())
            read_object(value, is_route);
        else if (value.is_list())
            read_list(value);
    }

    void read_object(JsonValue object, bool is_route)
    {
        auto const rows_before = listing_.rows.size();
        for (auto const& [name, value] : object.members()) {
            KeyPhrase const key(name);
            if (key.is_aside() || !(value.is_list() || value.is_object()))
                continue;
            if (key.has("COSTS LENGTHS DISTANCES LOADS") && value.is_list()) {
                read_measures(key, value);
                continue;
            }
            bool const is_numbered = name.find_first_of("0123456789") != name.npos; // one of several routes
            if (!is_numbered && !key.names_route() && !key.has(keys_of_vertices))
                continue;
            if (listing_.rows.size() > rows_before && !is_numbered && value.is_list()) {
                text_.notice(value.source(), "the key " + quoted_text(name) + " is ignored");
                continue;
            }
            read_any(value, is_numbered);
            listing_.is_arcs = listing_.is_arcs || (key.has("ARCS EDGES") && listing_.rows.size() > rows_before + 1);
        }
        read_figures(object, is_route && listing_.rows.size() == rows_before + 1);
    }

    void read_measures(KeyPhrase const& key, JsonValue list)
    {
        KeyPhrase const each(key.has("LOADS") ? "route load" : "route cost");
        for (auto const value : list)
            if (is_json_amount(value))
                listing_.statements.push_back({each, read_figure(text_, each, scalar_text(value)), value.source()});
    }

    /// VROOM states a distance beside its cost, which is a duration.
    void read_figures(JsonValue object, bool is_route)
    {
        bool const has_two_measures = object.find("cost") && object.find("duration");
        for (auto const& [name, value] : object.members()) {
            KeyPhrase const key(name, scalar_text(value).substr(0, 0));
            if (key.measure() && value.is_string() && !is_json_amount(value))
                text_.notice(value.source(), "the key " + quoted_text(name) + " holds no number, and is ignored");
            if (!key.measure() || !is_json_amount(value))
                continue;
            auto const figure = read_figure(text_, key, scalar_text(value));
            if (has_two_measures && key.has("DISTANCE"))
                text_.notice(key.text(), "the cost is checked, and the distance beside it is not");
            else if (is_route && (figure.kind == Figure::Kind::cost || instance_.has_fleet()))
                listing_.rows.back().figures.push_back(figure);
            else
                listing_.statements.push_back({key, figure, key.text()});
        }
    }

    void read_list(JsonValue list)
    {
        ListRow row{.name = fmt::format("list {}", listing_.rows.size() + 1), .depth = 1};
        bool is_nested = false;
        for (auto const entry : list)
            if (auto const stop = stop_of(entry)) {
                row.cells.push_back(*stop);
            } else if (!is_break(entry)) {
                is_nested = true;
                read_any(entry, true);
            }
        if (is_nested && row.cells.size() == 1 && row.cells[0].kind == SolutionToken::Kind::number) {
            KeyPhrase const key("cost"); // as in [[0, 2, 1], 210]
            listing_.statements.push_back({key, read_figure(text_, key, row.cells[0].text), row.cells[0].text});
        } else if (is_nested && !row.cells.empty()) {
            list.fail("mixes vertices with lists");
        }
        if (!is_nested)
            listing_.rows.push_back(std::move(row));
    }

    static bool is_break(JsonValue entry)
    {
        auto const type = entry.is_object() ? entry.find("type") : std::nullopt;
        return type && scalar_text(*type) == "break";
    }

    /// Nothing for a route or a list. The "id" of one of VROOM's steps names a job, and no place.
    std::optional<SolutionToken> stop_of(JsonValue entry)
    {
        if (entry.is_list() || is_break(entry))
            return std::nullopt;
        if (!entry.is_object())
            return vertex(entry);
        if (auto const index = entry.find("location_index")) {
            listing_.first = 0;
            listing_.is_routes = true;
            return vertex(*index);
        }
        if (entry.find("type") && !entry.find("steps") && !entry.find("node"))
            entry.fail(R"(has no "location_index", which VROOM writes if its input has one)");
        for (auto const* const key : {"node", "vertex", "node_id", "location", "city", "customer"})
            if (auto const value = entry.find(key))
                return vertex(*value);
        return std::nullopt;
    }

    SolutionToken vertex(JsonValue value) const
    {
        if (!value.is_string())
            return lexer_.cell(scalar_text(value));
        auto const unescaped = value.text();
        auto token = lexer_.cell(unescaped);
        token.text = scalar_text(value);
        return token;
    }

    Text& text_;
    Instance const& instance_;
    SolutionLexer lexer_;
    Listing listing_;
};

} // namespace

Listing read_json_listing(JsonValue const& root, Text& text, Instance const& instance)
{
    return JsonListingReader(text, instance).read(root);
}

} // namespace routecert
