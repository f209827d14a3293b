/// Chooses the reader for a file.
#include "routecert/formats.hpp"

#include "base/lookup.hpp"
#include "base/wording.hpp"
#include "formats/instances/change_problem.hpp"
#include "formats/instances/guessed/edge_table.hpp"
#include "formats/instances/no_arc.hpp"
#include "formats/parts/readers.hpp"
#include "formats/text/route_lines.hpp"
#include "options/spelling.hpp"

#include <fmt/core.h>

#include <array>

namespace routecert {

namespace {

struct Format {
    std::string_view name;
    bool (*recognises)(std::string_view content);
    Instance (*read)(Text& text, ReadOptions const& options);
    bool takes_weight = false;
    bool takes_two_way = false;
};

/// The first that recognises a file reads it.
constexpr std::array formats = {
    Format{"json", looks_like_json, read_json},
    Format{"vrprep", looks_like_vrprep, read_vrprep},
    Format{"nearp", looks_like_nearp, read_nearp},
    Format{"valencia", looks_like_valencia, read_valencia},
    Format{"mcarp", looks_like_mcarp, read_mcarp},
    Format{"tsplib", looks_like_tsplib, read_tsplib},
    Format{"lists", looks_like_lists, read_lists, true},
    Format{"drpp", looks_like_drpp, read_drpp},
    Format{"pctsp", looks_like_pctsp, read_pctsp},
    Format{"dimacs", looks_like_dimacs, read_dimacs, false, true},
    Format{"edges", looks_like_edges, read_edges, true, true},
    Format{"points", looks_like_points, read_points},
    Format{"matrix", looks_like_matrix, read_matrix_and_demands},
};

Format const& named_format(std::string_view name)
{
    return formats[place_of(name, formats, "unknown format", &Format::name)];
}

Format const& detected_format(Text const& text)
{
    if (looks_like_sol(text.content()) && !looks_like_tsplib(text.content()))
        text.fail("the file is a solution, not an instance; `routecert certify` takes both");
    for (auto const& format : formats)
        if (format.recognises(text.content()))
            return format;
    auto rest = skip_blanks(text.content());
    auto const line = take_line(rest);
    text.fail(line, "the file is in no format that routecert reads: it begins with " + quoted_text(line));
}

/// A matrix is the last guess, so it says where the file may be something else.
Instance read_as(Format const& format, Text& text, ReadOptions const& options)
{
    bool const is_guess = format.name == "matrix" && options.format.empty();
    auto const doubt = is_guess ? doubt_about_matrix(text.content()) : MatrixDoubt::absent;
    std::string const advice = fmt::format("; if the rows are edges or points, give {} or {}",
                                           spelled("format", "edges"), spelled("format", "points"));
    if (doubt == MatrixDoubt::strong)
        text.fail(text.content(),
                  "the first column may be ids or costs; for a matrix, give " + spelled("format", "matrix") + advice);
    if (doubt == MatrixDoubt::slight)
        text.notice(text.content(), "the file is read as a matrix" + advice);
    try {
        return format.read(text, options);
    } catch (InputError const& error) {
        throw InputError(error.what() + (doubt == MatrixDoubt::absent ? "" : advice));
    }
}

void report_idle_flags(Format const& format, Text& text, ReadOptions const& options)
{
    auto const as_format = " has no effect on a file that is read as " + std::string(format.name);
    if (!options.weight.empty() && !format.takes_weight)
        text.notice(text.content(), spelled("weight") + as_format);
    if (options.two_way && !format.takes_two_way)
        text.notice(text.content(), spelled("two-way") + as_format);
}

} // namespace

InstanceFile read_instance(std::string_view bytes, ReadOptions const& options)
{
    Text text(bytes, options.file_name);
    if (skip_blanks(text.content()).empty())
        text.fail("the file is empty");
    auto const& format = options.format.empty() ? detected_format(text) : named_format(options.format);
    text.set_no_arc_mark(options.no_arc);
    report_idle_flags(format, text, options);
    auto instance = read_as(format, text, options);
    auto notices = text.notices();
    if ((options.round || options.decimals) && !text.has_distances())
        notices.push_back(fmt::format("{}: {} and {} change nothing, since no cost follows from coordinates",
                                      printable(options.file_name), spelled("round"), spelled("decimals")));
    try {
        if (auto const remark = apply_no_arc(instance, options))
            notices.push_back(printable(options.file_name) + ": " + *remark);
        bool const visits_all = format.name == "tsplib";
        for (auto const& notice : change_problem(instance, options, visits_all))
            notices.push_back(printable(options.file_name) + ": " + notice);
        validate(instance);
        if (auto const remark = open_route_trick(instance))
            notices.push_back(printable(options.file_name) + ": " + *remark);
    } catch (InputError const& error) {
        text.fail(error.what());
    }
    return {std::move(instance), std::move(notices)};
}

} // namespace routecert
