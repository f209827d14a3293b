#include "cli/options/read_options.hpp"

#include "base/lookup.hpp"
#include "cli/options/numbers.hpp"
#include "formats/instances/format_table.hpp"
#include "formats/text/words.hpp"

#include <array>

namespace routecert::cli {

namespace {

constexpr auto round_names = std::to_array<std::string_view>({"nearest", "down", "up", "none"});

/// Commas part the names, since a label may hold a space. Without a comma, spaces part numbers too.
std::vector<std::string> parse_terminals(std::string_view list)
{
    char const separator = list.find_first_not_of("0123456789 ") == std::string_view::npos ? ' ' : ',';
    std::vector<std::string> terminals;
    while (!list.empty())
        if (auto const name = take_until(list, separator); !name.empty())
            terminals.emplace_back(name);
    if (terminals.empty())
        throw InputError("--terminals needs at least one vertex");
    return terminals;
}

} // namespace

std::vector<Parameter> with_read_parameters(std::vector<Parameter> parameters)
{
    parameters.insert(
        parameters.end(),
        {{"--problem", "P",
          "Pose P on the file's graph: atsp, steiner-cycle, rural-postman, cvrp, carp,\n"
          "prize-collecting or cycle-cover"},
         {"--k", "K", "Cover the graph by at most K cycles"},
         {"--terminals", "LIST", "Visit only these vertices, such as 1,5,9, named as in the file"},
         {"--hamiltonian", "", "Visit each vertex exactly once (atsp and cvrp), as published optima do"},
         {"--start", "V", "Begin an open walk at V (atsp, steiner-cycle and rural-postman)"},
         {"--end", "V", "End an open walk at V"},
         {"--open", "", "Let the walk begin and end anywhere, unless --start or --end says where"},
         {"--vehicles", "N", "Use at most N routes (cvrp and carp); \"file\" takes the file's own number"},
         {"--capacity", "Q", "The capacity of each vehicle"},
         {"--depot", "V", "The depot, named as in the file"},
         {"--round", "HOW",
          "Round distances between coordinates: nearest, down, up or none\n"
          "(none rounds down at nine decimals, so the bound holds for the true distances too)"},
         {"--decimals", "D", "Round them at D decimals"},
         {"--no-arc", "VALUE", "A cost of VALUE means that there is no arc"},
         {"--weight", "NAME", "Take the costs from this key or column (by default, durations)"},
         {"--two-way", "", "Each row of a list of edges goes both ways"},
         {"--format", "F", "Read the file as F (by default the content decides):\n" + format_help()}});
    return parameters;
}

ReadOptions read_options_of(Arguments const& arguments)
{
    ReadOptions options{.format = arguments.option("--format").value_or("")};
    if (auto const problem = arguments.option("--problem"))
        options.problem = parse_problem(*problem);
    if (auto const k = given_whole_number(arguments, "--k", 1))
        options.k = *k;
    if (auto const terminals = arguments.option("--terminals"))
        options.terminals = parse_terminals(*terminals);
    options.hamiltonian = arguments.has("--hamiltonian");
    options.open = arguments.has("--open");
    options.start = arguments.option("--start");
    options.end = arguments.option("--end");
    options.vehicles_of_file = arguments.option("--vehicles") == "file";
    if (!options.vehicles_of_file)
        options.vehicles = given_whole_number(arguments, "--vehicles", 1);
    options.capacity = given_number(arguments, "--capacity");
    options.depot = arguments.option("--depot");
    if (auto const name = arguments.option("--round"))
        options.round = static_cast<Round>(place_of(*name, round_names, "--round: unknown convention"));
    options.decimals = given_whole_number(arguments, "--decimals", 0);
    options.no_arc = given_number(arguments, "--no-arc");
    options.weight = arguments.option("--weight").value_or("");
    options.two_way = arguments.has("--two-way");
    return options;
}

} // namespace routecert::cli
