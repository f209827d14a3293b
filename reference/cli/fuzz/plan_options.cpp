#include "cli/fuzz/plan_options.hpp"

#include "base/integer_text.hpp"
#include "base/lookup.hpp"
#include "cli/fuzz/shell_words.hpp"

#include <fmt/core.h>

namespace routecert::cli {

namespace {

constexpr int most_for_ratios = 10; // the reach of the brute force

void require_program(Arguments const& arguments)
{
    for (std::string const name : {"--claim", "--input-format", "--count-from", "--timeout"})
        if (arguments.has(name) && !arguments.has("--against"))
            throw InputError(name + " needs --against");
    if (auto const command = arguments.option("--against"))
        command_words(*command, "");
}

void read_search(Arguments const& arguments, fuzz::Settings& settings)
{
    bool const searches = arguments.has("--maximize");
    if (arguments.has("--steps") && !searches)
        throw InputError("--steps needs --maximize");
    if (searches && !arguments.has("--steps"))
        settings.steps = 300;
    if (auto const contract = arguments.option("--contract")) {
        if (arguments.has("--against") || !(searches || arguments.has("--replay")))
            throw InputError("--contract needs --maximize, and is not for --against");
        settings.contract = lemmas()[place_of(*contract, lemmas(), "unknown contract", &LemmaText::name)].name;
    } else if (searches && settings.max_n > most_for_ratios) {
        throw InputError(fmt::format("--maximize needs the optimum, so --max-n can be at most {}", most_for_ratios));
    }
}

/// Without these options a case's number means what it always has. With `--variant`, nothing needs to be left out.
void read_engine(Arguments const& arguments, fuzz::Settings& settings)
{
    if (arguments.has("--engine") && arguments.has("--against"))
        throw InputError("--engine is for routecert's own solver, and not for --against");
    if (!arguments.has("--engine") && arguments.has("--variant") && !arguments.has("--against"))
        settings.engine = "all";
}

void read_shard(std::string_view text, fuzz::Plan& plan)
{
    auto const slash = text.find('/');
    auto const shard = parse_integer<int>(text.substr(0, slash));
    auto const shards = parse_integer<int>(slash == std::string_view::npos ? "" : text.substr(slash + 1));
    if (!shard || !shards || *shard < 1 || *shard > *shards)
        throw InputError("--shard: " + quoted_text(text) + " is not I/N with I from 1 to N");
    plan.shard = *shard;
    plan.shards = *shards;
}

} // namespace

fuzz::Plan plan_of(Arguments const& arguments)
{
    require_program(arguments);
    auto values = arguments.options;
    read_search(arguments, values.fuzzing);
    read_engine(arguments, values.fuzzing);
    fuzz::Plan plan{fuzz::settings_of(values), values.count.value_or(values.fuzzing.steps > 0 ? 20 : 1000)};
    read_shard(arguments.option("--shard").value_or("1/1"), plan);
    return plan;
}

} // namespace routecert::cli
