/// routecert convert
#include "base/lookup.hpp"
#include "cli/command.hpp"
#include "cli/io/input.hpp"
#include "cli/io/output.hpp"
#include "cli/io/output_file.hpp"
#include "formats/certificates/vipr.hpp"
#include "formats/instances/write_tsplib.hpp"
#include "formats/text/words.hpp"
#include "routecert/check.hpp"

#include <array>

namespace routecert::cli {

namespace {

std::string instance_as(Arguments const& arguments, std::string (*write)(Instance const&))
{
    auto const& path = arguments.operand("FILE");
    auto const instance = load_instance(path, arguments.options.reading);
    if (!instance.numbering.labels.empty())
        tell("notice: the labels are left out, and the vertices keep their order");
    if (!instance.revisits && write != to_json)
        tell("notice: TSPLIB has no keyword against revisits, so read the file with --hamiltonian");
    if (instance.vehicles && write != to_json)
        tell("notice: VEHICLES is a limit only if the file is read with --vehicles file; HGS-CVRP takes -veh instead");
    if (write == to_tsplib && instance.depot != 0 && is_euc_2d(instance))
        tell("notice: the vertices keep their order, and HGS-CVRP reads only files whose depot is the first");
    try {
        return write(instance);
    } catch (InputError const& error) {
        throw InputError(input_name(path) + ": " + error.what());
    }
}

std::string certificate_as_vipr(Arguments const& arguments)
{
    auto const& path = arguments.operand("FILE");
    auto const text = read_input(path);
    auto const verdict = checker::check_with(text, {.unlimited = arguments.has("--unlimited")});
    if (verdict.outcome != checker::Outcome::verified)
        throw InputError(input_name(path) +
                         ": only a verified certificate can be written as VIPR, and this breaks the rule " +
                         verdict.rule + ": " + verdict.message);
    return to_vipr(text, input_name(path));
}

constexpr std::array<std::string_view, 3> targets = {"json", "tsplib", "vipr"};

std::string default_target(std::string const& output)
{
    auto const name = upper_case(output);
    if (name.ends_with(".VIPR"))
        return "vipr";
    return name.ends_with(".ATSP") || name.ends_with(".TSP") || name.ends_with(".VRP") ? "tsplib" : "json";
}

Exit run_convert(Arguments const& arguments)
{
    auto const path = arguments.option("-o").value_or("-");
    auto const name = arguments.option("--to").value_or(default_target(path));
    auto const target = targets[place_of(name, targets, "--to: unknown format")];
    if (arguments.has("--unlimited") && target != "vipr")
        throw InputError("--unlimited needs --to vipr, as no other format checks a certificate");
    OutputFile const output(path, {arguments.operand("FILE")});
    auto const as_tsplib = upper_case(path).ends_with(".ATSP") ? to_tsplib_matrix : to_tsplib;
    output.write(target == "vipr" ? certificate_as_vipr(arguments)
                                  : instance_as(arguments, target == "json" ? to_json : as_tsplib));
    return Exit::verified;
}

} // namespace

Command convert_command()
{
    return {"convert",
            "Write an instance as JSON or TSPLIB, or an ATSP certificate as VIPR",
            {{"FILE", "", "The instance (the certificate for vipr), or - for standard input"},
             {"-o", "OUT", "Write to OUT in place of standard output"},
             {"--to", "json|tsplib|vipr", "The format (default json, unless OUT ends in .atsp, .tsp, .vrp or .vipr)"},
             {"--unlimited", "", "For vipr, go on however much work the check takes"}},
            "  routecert convert docs/examples/deliveries.vrp -o deliveries.json\n"
            "  routecert convert docs/examples/travel-times.csv --to tsplib\n",
            run_convert,
            true};
}

} // namespace routecert::cli
