/// The table of options. Switches and paths that only steer a command, such as that for JSON, stand in the command.
#include "options/names.hpp"
#include "options/option.hpp"

#include <climits>

namespace routecert {

namespace {
namespace option_table {

using Kind = Option::Kind;
using Form = Option::Form;
using Fuzz = fuzz::Settings;

Kind integer(std::string_view placeholder, Rational const& least, Rational const& most = INT_MAX)
{
    return {Form::integer, placeholder, least, most};
}

Kind positive(std::string_view placeholder)
{
    return {.form = Form::number, .placeholder = placeholder, .is_positive = true};
}

Kind choice(std::span<std::string_view const> names, std::string_view placeholder = "")
{
    return {.form = Form::choice, .placeholder = placeholder, .choices = names};
}

Kind or_word(Kind kind, std::string_view word, void (*on_word)(OptionValues&) = nullptr)
{
    kind.or_word = word;
    kind.on_word = on_word;
    return kind;
}

// In the order of the enumerators, or false and true.
constexpr std::string_view bounds[] = {"plain", "tight"};
constexpr std::string_view derivations[] = {"none", "summary", "full"};
constexpr std::string_view roundings[] = {"nearest", "down", "up", "none"};
constexpr std::string_view input_formats[] = {"json", "tsplib"};

std::vector<Option> rows()
{
    Kind const on{Form::on};
    Kind const vertex{Form::vertex, "V"};
    Kind const seed = integer("N", 0, UINT64_MAX);
    Kind const ratio{Form::number, "RATIO", 1};
    Kind const share{.form = Form::number, .placeholder = "Q", .least = 0, .may_be_percent = true};
    Kind const fuzzed_size = integer("N", 1, 500); // the limit of the smallest family
    Kind const fleet = or_word(integer("N", 1), "file", [](OptionValues& all) { all.reading.vehicles_of_file = true; });

    // clang-format off
    return {
        {"paper", on, &Options::paper, {"solve"},
         "Run the algorithms as published, but with nine repairs; their engine, traub-vygen, was reconstructed "
         "without Traub and Vygen's text"},
        {"engine", choice(engine_names), &Options::engine, {"solve"},
         "vygen (factor 15, the default), traub-vygen (factor 22 + epsilon) or hajiaghayi-yun (factor 62/5)",
         {"algorithm", "method"}},
        {"epsilon", positive("Q"), &Options::epsilon, {"solve"},
         "The epsilon of traub-vygen, such as 0.5 or 1/100 (default 1/10)"},
        {"derivation", choice(derivations), &Options::derivation, {"solve"},
         "What the certificate records for the audit (default summary)"},
        {"polish", {Form::off}, &Options::polish, {"solve"}, "Do not improve the solution by local search"},
        {"claim", ratio, &OptionValues::claim, {"certify"},
         "Prove or refute that the cost is at most RATIO times the optimum", {"ratio", "factor"}},
        {"bound", choice(bounds), &Options::tight, {"solve", "certify"},
         "tight adds stronger bounds for vehicle and arc routing, and writes routecert/2; --gap, --vehicles "
         "and an undecided claim turn it on", {"tight"}},
        {"gap", share, &Options::gap, {"solve", "certify"},
         "Stop once the certified ratio is at most 1 + Q, such as 0.05 or 5%", {"tolerance", "mip-gap"}},
        {"effort", positive("X"), &Options::effort, {"solve", "certify"},
         "Scale the work of polishing and of the tight bound by X (default 1)", {"iterations"}},
        {"optimal", on, &Options::optimal, {"solve", "certify"},
         "Branch and cut until the bound is the optimum, which also decides any claim", {"exact", "optimize", "best"}},
        {"threads", integer("N", 0), &Options::threads, {"solve", "certify"},
         "Use at most N threads (default: all cores); the result is the same", {"jobs", "cores", "workers"}},
        {"seed", seed, &Options::seed, {"solve"}, "The seed of the local search (default 1)"},
        {"time-limit", positive("SECONDS"), &OptionValues::time_limit, {"solve", "certify"},
         "End the run after this time with the best answer so far, as Ctrl-C does", {"timeout", "max-time", "seconds"}},

        {"count-from", integer("N", 0, 1), &SolutionOptions::first, {"certify"},
         "0 or 1: how a list counts vertices (by default the content decides)", {"zero-based", "one-based"}},
        {"reverse", on, &SolutionOptions::reverse, {"certify"}, "The solution is stored backwards"},
        {"tour", integer("N", 1), &SolutionOptions::tour, {"certify"},
         "Judge tour N of a TSPLIB file that has several (by default the first)"},

        {"problem", choice(problem_names, "P"), &ReadOptions::problem, {"read"},
         "Pose P on the file's graph: atsp, steiner-cycle, rural-postman, cvrp, carp,\n"
         "prize-collecting or cycle-cover"},
        {"k", integer("K", 1), &ReadOptions::k, {"read"}, "Cover the graph by at most K cycles", {"cycles"}},
        {"terminals", {Form::vertices, "LIST"}, &ReadOptions::terminals, {"read"},
         "Visit only these vertices, such as 1,5,9, named as in the file"},
        {"hamiltonian", on, &ReadOptions::hamiltonian, {"read"},
         "Visit each vertex exactly once (atsp and cvrp), as published optima do", {"no-revisits"}},
        {"start", vertex, &ReadOptions::start, {"read"},
         "Begin an open walk at V (atsp, steiner-cycle and rural-postman)", {"from", "source"}},
        {"end", vertex, &ReadOptions::end, {"read"}, "End an open walk at V", {"to", "target"}},
        {"open", on, &ReadOptions::open, {"read"},
         "Let the walk begin and end anywhere, unless --start or --end says where", {"path"}},
        {"vehicles", fleet, &ReadOptions::vehicles, {"read"},
         "Use at most N routes (cvrp and carp); \"file\" takes the file's own number", {"fleet", "routes", "trucks"}},
        {"capacity", {Form::number, "Q"}, &ReadOptions::capacity, {"read"}, "The capacity of each vehicle"},
        {"depot", vertex, &ReadOptions::depot, {"read"}, "The depot, named as in the file"},
        {"round", choice(roundings, "HOW"), &ReadOptions::round, {"read"},
         "Round distances between coordinates: nearest, down, up or none\n"
         "(none rounds down at nine decimals, so the bound holds for the true distances too)", {"rounding"}},
        {"decimals", integer("D", 0), &ReadOptions::decimals, {"read"},
         "Round them at D decimals", {"precision"}},
        {"no-arc", {Form::number, "VALUE"}, &ReadOptions::no_arc, {"read"},
         "A cost of VALUE means that there is no arc", {"infinity"}},
        {"weight", {Form::text, "NAME"}, &ReadOptions::weight, {"read"},
         "Take the costs from this key or column (by default, durations)", {"column"}},
        {"two-way", on, &ReadOptions::two_way, {"read"},
         "Each row of a list of edges goes both ways", {"undirected", "symmetric"}},
        {"format", {Form::text, "F"}, &ReadOptions::format, {"read"},
         "Read the file as F (by default the content decides)"},

        {"problem", choice(problem_names, "P"), &OptionValues::problem, {"generate"},
         "atsp, steiner-cycle, rural-postman, cvrp, carp, prize-collecting or cycle-cover"},
        {"family", {Form::text, "F"}, &OptionValues::family, {"generate"}, "The kind of graph (default closure)"},
        {"variant", choice(variant_names, "V"), &OptionValues::variant, {"generate"},
         "plain (the default); an open walk: open, start, end, start-end or round-trip;\n"
         "or a tight limit on the fleet: vehicles"},
        {"n", integer("N", 1), &OptionValues::n, {"generate"},
         "The number of vertices (default 10)", {"size", "vertices", "nodes"}},
        {"count", integer("N", 0), &OptionValues::count, {"claims"}, "The number of random instances (default 300)"},
        {"seed", seed, &OptionValues::seed, {"generate", "claims"}, "Another seed gives other instances (default 1)"},

        {"problem", or_word(choice(problem_names, "P"), "all"), &Fuzz::problem, {"fuzz"},
         "One of the seven, or all in turn (the default)"},
        {"against", {Form::text, "COMMAND"}, &Fuzz::against, {"fuzz"},
         "Test this program in place of routecert; {} is the instance's path", {"solver", "program"}},
        {"claim", ratio, &Fuzz::claim, {"fuzz"},
         "It fails if its cost exceeds RATIO times the optimum", {"ratio", "factor"}},
        {"input-format", choice(input_formats, "F"), &Fuzz::tsplib, {"fuzz"},
         "What it reads: json (the default) or tsplib", {"format"}},
        {"count-from", integer("N", 0, 1), &Fuzz::count_from, {"fuzz"},
         "0 or 1: how its lists count vertices (by default the content decides)"},
        {"timeout", positive("SECONDS"), &Fuzz::timeout, {"fuzz"},
         "Its time for one instance (default 10)", {"time-limit"}},
        {"count", integer("N", 1), &OptionValues::count, {"fuzz"},
         "The number of cases (default 1000, or 20 with --maximize)", {"cases", "runs"}},
        {"family", {Form::text, "F"}, &Fuzz::family, {"fuzz"},
         "Only this family of `generate --list`, such as symmetric or euclidean"},
        {"variant", {Form::text, "V"}, &Fuzz::variant, {"fuzz"},
         "Pose open walks or a limited fleet: a variant of `generate`, or all in turn"},
        {"engine", {Form::text, "E"}, &Fuzz::engine, {"fuzz"},
         "Test this engine of routecert, or all (the default with --variant;\nwithout it, vygen and traub-vygen)"},
        {"min-n", fuzzed_size, &OptionValues::min_n, {"fuzz"}, "The fewest vertices (default 1, or 3 with --against)"},
        {"max-n", fuzzed_size, &Fuzz::max_n, {"fuzz"}, "The most vertices (default 10)", {"n"}},
        {"hamiltonian", on, &Fuzz::hamiltonian, {"fuzz"}, "Forbid revisits, for atsp and cvrp"},
        {"seed", seed, &Fuzz::seed, {"fuzz"}, "Another seed gives other cases (default 1)"},
        {"threads", integer("N", 1, 1024), &Options::threads, {"fuzz"},
         "The cases to run at once (default: one per core)", {"jobs", "cores", "workers"}},
        {"steps", integer("N", 1), &Fuzz::steps, {"fuzz"}, "The length of each search of --maximize (default 300)"},
        {"contract", {Form::text, "NAME"}, &Fuzz::contract, {"fuzz"},
         "Let --maximize search for the tightest case of this contract"},
    };
    // clang-format on
}

} // namespace option_table
} // namespace

std::span<Option const> all_options()
{
    static auto const table = option_table::rows();
    return table;
}

} // namespace routecert
