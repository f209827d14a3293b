/// routecert generate
#include "routecert/generate.hpp"

#include "cli/command.hpp"
#include "cli/io/output_file.hpp"
#include "routecert/formats.hpp"
#include "tools/generate/variants.hpp"

#include <fmt/core.h>

namespace routecert::cli {

namespace {

std::string listing(Problem problem, Variant variant)
{
    std::string text;
    for (auto const& family : families(problem, variant))
        text += fmt::format("{:15}{:8}{}\n", family.name, family.metric ? "metric" : "", family.description);
    return text;
}

Exit run_generate(Arguments const& arguments)
{
    if (!arguments.has("--problem") && !arguments.has("--list"))
        throw InputError("--problem is required, such as --problem atsp");
    auto const& values = arguments.options;
    auto const problem = values.problem.value_or(typical_problem(values.variant));
    OutputFile const output(arguments.option("-o").value_or("-"));
    output.write(arguments.has("--list")
                     ? listing(problem, values.variant)
                     : to_json(generate(problem, values.family, values.n, values.seed, values.variant)));
    return Exit::verified;
}

} // namespace

Command generate_command()
{
    return {"generate",
            "Write a seeded instance, the same on every platform",

            {{"-o", "OUT", "Write to OUT in place of standard output"},
             {"--list", "", "Describe the families: those of --variant and --problem"}},
            "  routecert generate --problem cvrp --family streets --n 30 --seed 7 -o streets.json\n",
            run_generate};
}

} // namespace routecert::cli
