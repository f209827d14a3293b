#include "formats/instances/format_table.hpp"

#include "base/lookup.hpp"
#include "formats/parts/instance_text.hpp"
#include "formats/text/route_lines.hpp"

#include <fmt/core.h>

#include <algorithm>

// A row is a name and the fields of InstanceFormat from `help` on. Its file defines `recognises` and `read`, in the
// namespace routecert::readers::NAME.
// clang-format off
#define ROUTECERT_FORMATS(ROW) \
    ROW(json, "routecert's own, for every problem") \
    ROW(vrprep, "CVRP in the XML of VRP-REP") \
    ROW(nearp, "node, edge and arc routing, as in the BHW files") \
    ROW(valencia, "arc routing, as in the gdb, val and egl files") \
    ROW(mcarp, "mixed arc routing, as in the mval and lpr files") \
    ROW(tsplib, "TSP, ATSP and CVRP, as in TSPLIB, CVRPLIB and LKH", .visits_all = true) \
    ROW(dimacs, "a graph of the DIMACS shortest-path challenge", .takes_two_way = true) \
    ROW(vroom, "the input of VROOM, with its matrix", .takes_weight = true, .also_named = {"json", "lists"}) \
    ROW(lists, "a matrix as nested lists, or in another program's JSON", .is_guess = true, .takes_weight = true, \
        .also_named = {"json"}) \
    ROW(drpp, "directed rural postman, as in the files of Campos", .is_guess = true) \
    ROW(pctsp, "prize-collecting, as in the files of Chaves and Lorena", .is_guess = true) \
    ROW(edges, "a table with a row for each link", .is_guess = true, .takes_weight = true, .takes_two_way = true) \
    ROW(points, "a table of x and y, or of latitude and longitude", .is_guess = true) \
    ROW(matrix, "a square of costs, plain or as CSV", .is_guess = true)

#define ROUTECERT_DECLARE(NAME, ...) \
    namespace readers::NAME { \
    bool recognises(InstanceText& text); \
    Instance read(InstanceText& text, ReadOptions const& options); \
    }
#define ROUTECERT_ROW(NAME, ...) \
    InstanceFormat{.name = #NAME, .recognises = readers::NAME::recognises, .read = readers::NAME::read, \
                   .help = __VA_ARGS__},
// clang-format on

namespace routecert {

ROUTECERT_FORMATS(ROUTECERT_DECLARE)

std::span<InstanceFormat const> instance_formats()
{
    static constexpr std::array rows = {ROUTECERT_FORMATS(ROUTECERT_ROW)};
    static_assert(std::ranges::is_sorted(rows, {}, &InstanceFormat::is_guess), "signatures come before guesses");
    return rows;
}

std::string format_help()
{
    std::string help;
    for (auto const& format : instance_formats())
        help += fmt::format("{}{}: {}", help.empty() ? "" : "\n", format.name, format.help);
    return help;
}

InstanceFormat const& chosen_format(InstanceText& text, std::string_view name)
{
    auto const rows = instance_formats();
    if (!name.empty()) {
        for (auto const& format : rows)
            if ((format.name == name || std::ranges::count(format.also_named, name) > 0) && format.recognises(text))
                return format;
        return rows[place_of(name, rows, "unknown format", &InstanceFormat::name)];
    }
    if (looks_like_sol(text.content()) && !readers::tsplib::recognises(text))
        text.fail("the file is a solution, not an instance; `routecert certify` takes both");
    for (auto const& format : rows) {
        if (format.is_guess && looks_like_xml(text.content())) // no signature knows its root
            text.xml().allow_only(text.xml().top(), {});
        if (format.recognises(text))
            return format;
    }
    auto rest = text.content();
    auto const line = take_filled_line(rest);
    text.fail(line, "the file is in no format that routecert reads: it begins with " + quoted_text(line));
}

} // namespace routecert
