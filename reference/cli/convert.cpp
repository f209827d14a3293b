/// routecert convert
#include "cli/command.hpp"
#include "cli/input.hpp"
#include "cli/output.hpp"
#include "cli/output_file.hpp"
#include "cli/read_options.hpp"
#include "exact/wording.hpp"
#include "formats/words.hpp"

#include <array>

namespace routecert::cli {

namespace {

std::string instance_as(Arguments const& arguments, std::string (*write)(Instance const&))
{
    auto const& path = arguments.operand("FILE");
    auto const instance = load_instance(path, read_options_of(arguments));
    if (!instance.numbering.labels.empty())
        tell("notice: the labels are left out, and the vertices keep their order");
    if (!instance.revisits && write == to_tsplib)
        tell("notice: TSPLIB has no keyword against revisits, so read the file with --hamiltonian");
    try {
        return write(instance);
    } catch (InputError const& error) {
        throw InputError(input_name(path) + ": " + error.what());
    }
}

struct Target {
    std::string_view name;
    std::string (*convert)(Arguments const& arguments);
};

constexpr std::array targets = {
    Target{"json", [](Arguments const& arguments) { return instance_as(arguments, to_json); }},
    Target{"tsplib", [](Arguments const& arguments) { return instance_as(arguments, to_tsplib); }},
};

std::string default_target(std::string const& output)
{
    auto const name = upper_case(output);
    return name.ends_with(".ATSP") || name.ends_with(".TSP") || name.ends_with(".VRP") ? "tsplib" : "json";
}

Target const& named_target(std::string_view name)
{
    std::vector<std::string_view> names;
    for (auto const& target : targets) {
        if (target.name == name)
            return target;
        names.push_back(target.name);
    }
    throw InputError("--to: unknown format " + quoted_text(name) + suggestion(name, names));
}

Exit run(Arguments const& arguments)
{
    auto const path = arguments.option("-o").value_or("-");
    auto const target = named_target(arguments.option("--to").value_or(default_target(path)));
    OutputFile const output(path, {arguments.operand("FILE")});
    output.write(target.convert(arguments));
    return Exit::verified;
}

} // namespace

Command convert_command()
{
    return {
        "convert", "Write an instance as JSON or TSPLIB",
        with_read_parameters({{"FILE", "", "The instance, or - for standard input"},
                              {"-o", "OUT", "Write to OUT in place of standard output"},
                              {"--to", "F", "json or tsplib (default json, unless OUT ends in .atsp, .tsp or .vrp)"}}),
        "  routecert convert docs/examples/deliveries.vrp -o deliveries.json\n"
        "  routecert convert docs/examples/travel-times.csv --to tsplib\n",
        run};
}

} // namespace routecert::cli
