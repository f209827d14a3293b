/// The libFuzzer targets. `--target=NAME` chooses one, and without it the program lists them.
/// A target may throw InputError. Any other exception, like a crash or a sanitizer's report, is a finding.
#include "formats/instances/format_table.hpp"
#include "routecert/certify.hpp"
#include "routecert/check.hpp"
#include "routecert/formats.hpp"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <functional>
#include <map>

namespace {

using namespace routecert;
using Target = std::function<void(std::string_view bytes)>;

void require(bool holds, std::string const& finding)
{
    if (!holds)
        throw std::logic_error(finding);
}

void require_printable(std::string const& message)
{
    require(std::none_of(message.begin(), message.end(), [](unsigned char c) { return c < ' '; }),
            "a message has a control character: " + message);
}

/// Nothing if a number, now written in full, is past the limit on digits.
std::optional<Instance> read_back(std::string const& text)
{
    try {
        return read_instance(text).instance;
    } catch (InputError const& error) {
        require(std::string_view(error.what()).ends_with("digits, the limit"), error.what());
        return std::nullopt;
    }
}

/// What is read is the same after it is written, in either format, and read again.
Target instance_reader(std::string const& format)
{
    return [format](std::string_view bytes) {
        auto const [instance, notices] = read_instance(bytes, {.format = format});
        std::for_each(notices.begin(), notices.end(), require_printable);
        auto const json = to_json(instance);
        if (auto const again = read_back(json))
            require(to_json(*again) == json, "JSON changed the instance");
        if (auto const again = read_back(to_tsplib(instance)); again && instance.costs)
            require(again->costs == instance.costs && again->demands == instance.demands &&
                        again->depot == instance.depot && again->capacity == instance.capacity,
                    "TSPLIB changed the instance");
    };
}

/// The flags reach what a file alone does not: demands, depots and the joining of directions.
void tables_with_flags(std::string_view bytes)
{
    for (auto const& options :
         std::initializer_list<ReadOptions>{{.capacity = 9},
                                            {.round = Round::up, .decimals = 2, .capacity = 9, .depot = "2"},
                                            {.problem = Problem::rural_postman, .two_way = true},
                                            {.weight = "length"}}) {
        try {
            auto const notices = read_instance(bytes, options).notices;
            std::for_each(notices.begin(), notices.end(), require_printable);
        } catch (InputError const& error) {
            require_printable(error.what());
        }
    }
}

/// Any format of solution, for the instance in a file of docs/examples/.
Target solution_reader(std::string const& example)
{
    return [example](std::string_view bytes) {
        static auto const instance = [&] {
            std::ifstream file("docs/examples/" + example);
            require(file.good(), "the solution targets must run in the project's root");
            return read_instance(std::string(std::istreambuf_iterator<char>(file), {})).instance;
        }();
        auto const notices = read_solution(bytes, instance).notices;
        std::for_each(notices.begin(), notices.end(), require_printable);
    };
}

/// One instance of each problem, and one with labels.
std::vector<Instance> small_instances()
{
    std::string const costs = R"("n": 4, "costs": [[0, 1, 5, null], [9, 0, 2, 5], [5, 9, 0, "1/3"], [4, 5, 9, 0]]})";
    std::string const links = R"("n": 3, "depot": 0, "capacity": 5, "route_cost": 1, "demands": [0, 1, 0], "links": [
        {"from": 0, "to": 1, "cost": 3, "two_way": true, "demand": 3}, {"from": 0, "to": 1, "cost": 1},
        {"from": 1, "to": 2, "cost": 2, "two_way": true, "demand": 4}, {"from": 0, "to": 0, "cost": 1, "demand": 1}]})";
    std::string const cvrp = R"({"problem": "cvrp", "depot": 2, "capacity": 5, "demands": [2, 3, 0, 4], )" + costs;
    std::vector<Instance> instances;
    for (auto const& [text, options] : std::initializer_list<std::pair<std::string, ReadOptions>>{
             {",a b,c\na b,0,1\nc,2,0\n", {}},
             {cvrp, {}},
             {cvrp, {.hamiltonian = true}},
             {cvrp, {.problem = Problem::atsp}},
             {cvrp, {.k = 2}},
             {R"({"problem": "steiner-cycle", "terminals": [0, 2], )" + costs, {}},
             {R"({"problem": "prize-collecting", "penalties": [1, 2, 4, 8], )" + costs, {}},
             {R"({"problem": "carp", )" + links, {}},
             {R"({"problem": "carp", )" + links, {.problem = Problem::rural_postman}}})
        instances.push_back(read_instance(text, options).instance);
    return instances;
}

/// A solution that was completed is feasible as it stands, at the same cost.
void read_and_judge(std::string_view bytes, Instance const& instance)
{
    auto const proposal = read_solution(bytes, instance);
    std::for_each(proposal.notices.begin(), proposal.notices.end(), require_printable);
    auto const [outcome, message, solution] = judge(instance, proposal);
    require_printable(message);
    if (outcome != Judgement::Outcome::feasible)
        return;
    Proposal complete{.cost = solution.cost};
    for (auto const& walk : solution.walks)
        complete.walks.push_back(
            {"", walk.vertices, walk.links, instance.has_fleet(), walk.served_vertices, walk.served_links, walk.load});
    require(judge(instance, complete).outcome == outcome, "the completed solution is judged otherwise");
}

Target solution_readers()
{
    return [instances = small_instances()](std::string_view bytes) {
        for (auto const& instance : instances) {
            try {
                read_and_judge(bytes, instance);
            } catch (InputError const& error) {
                require_printable(error.what());
            }
        }
    };
}

void check_certificate(std::string_view bytes)
{
    auto const verdict = checker::check(bytes);
    require((verdict.outcome == checker::Outcome::verified) == verdict.rule.empty(), "the rule belies the outcome");
    require_printable(verdict.message);
}

std::map<std::string, Target> targets()
{
    std::map<std::string, Target> all = {
        {"checker", check_certificate},
        {"detected", instance_reader("")},
        {"tables-with-flags", tables_with_flags},
        {"solution-atsp", solution_reader("one-way-streets.atsp")},
        {"solution-carp", solution_reader("waste-collection.mcarp")},
        {"solution-cvrp", solution_reader("deliveries.vrp")},
        {"solutions", solution_readers()},
    };
    for (auto const& format : instance_formats())
        all.emplace(format.name, instance_reader(std::string(format.name)));
    return all;
}

Target chosen;

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming, readability-non-const-parameter): libFuzzer fixes the signature
extern "C" int LLVMFuzzerInitialize(int* count, char*** words)
{
    for (auto const& [name, target] : targets())
        if (std::count(*words, *words + *count, "--target=" + name) > 0)
            chosen = target;
    if (chosen)
        return 0;
    for (auto const& [name, target] : targets())
        std::puts(name.c_str());
    std::exit(*count == 1 ? 0 : 2);
}

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer fixes the name
extern "C" int LLVMFuzzerTestOneInput(char const* bytes, std::size_t size)
{
    try {
        chosen({bytes, size});
    } catch (InputError const& error) {
        require_printable(error.what());
    }
    return 0;
}
