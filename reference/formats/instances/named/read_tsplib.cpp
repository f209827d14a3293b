/// Instances in the TSPLIB format (docs/formats.md).
#include "base/limits.hpp"
#include "base/wording.hpp"
#include "formats/instances/named/tsplib_weights.hpp"
#include "formats/parts/distance_formulas.hpp"
#include "formats/parts/instance_text.hpp"
#include "formats/parts/named_vehicles.hpp"
#include "formats/text/words.hpp"
#include "model/customers.hpp"

#include <fmt/core.h>

#include <climits>

namespace routecert::readers::tsplib {

namespace {

std::vector<Rational> read_demands(TsplibFile& file, VertexIds const& ids)
{
    auto const& text = file.text();
    if (auto const kinds = file.find("DEMAND_DIMENSION"); kinds && text.number(kinds->value) != 1)
        text.fail(kinds->keyword, "DEMAND_DIMENSION is not 1, but routecert models only one kind of demand");
    std::vector<Rational> demands;
    for (auto line : file.line_per_vertex("DEMAND_SECTION", ids)) {
        demands.push_back(text.amount(take_word(line), "the demand"));
        if (!line.empty())
            text.fail(line, "the demand is followed by " + quoted_text(trim(line)) + ", but a vertex has only one");
    }
    return demands;
}

/// The section is a list of vertices, with or without a closing -1.
int read_depot(TsplibFile& file, VertexIds const& ids)
{
    auto const& text = file.text();
    auto rest = file.require("DEPOT_SECTION").value;
    int const depot = ids.vertex(take_word(rest), "the depot");
    if (first_word(rest) == "-1")
        take_word(rest);
    if (auto const more = take_word(rest); !more.empty())
        text.fail(more, "DEPOT_SECTION goes on with " + quoted_text(more) + ", but routecert models only one depot");
    return depot;
}

Problem read_type(TsplibFile& file)
{
    if (auto const type = file.find("TYPE")) {
        file.require_one_of(*type, {"ATSP", "TSP", "ACVRP", "CVRP", "DCVRP"});
        return upper_case(first_word(type->value)).ends_with("CVRP") ? Problem::cvrp : Problem::atsp;
    }
    bool const has_demands = file.find("DEMAND_SECTION").has_value();
    file.text().notice(file.require("DIMENSION").keyword,
                       fmt::format("the file has no TYPE, and is read as {}", has_demands ? "CVRP" : "ATSP"));
    return has_demands ? Problem::cvrp : Problem::atsp;
}

/// Several salesmen pass the depot several times, which can cost less than any one tour, and so less than our bound.
void require_one_salesman(TsplibFile& file)
{
    for (auto const* const keyword : {"SALESMEN", "VEHICLES"}) // the same to LKH
        if (auto const count = file.find(keyword); count && file.text().integer(count->value, keyword, 1, INT_MAX) > 1)
            file.text().fail(count->keyword,
                             fmt::format("{} is {}, but routecert does not model several salesmen; remove the line to "
                                         "ask for one tour",
                                         keyword, count->value));
}

/// Programs for symmetric problems read one half of a full matrix, and not all the same half.
void notice_asymmetry(TsplibFile& file, CostMatrix const& costs)
{
    auto const type = file.find("TYPE");
    if (!type || upper_case(type->value).starts_with('A') || has_tsplib_distances(file) || is_symmetric(costs))
        return;
    file.text().notice(type->keyword, "this TYPE is symmetric, but the matrix is not; it is read as "
                                      "it stands, whereas LKH would read only its lower half");
}

/// The ids come from the coordinates, or else from the demands. A matrix alone has none.
VertexIds read_vertex_ids(TsplibFile& file, Instance const& instance)
{
    VertexIds ids(file.text(), instance.n);
    if (has_tsplib_distances(file))
        file.mention_vertices("NODE_COORD_SECTION", ids);
    else if (instance.problem == Problem::cvrp)
        file.mention_vertices("DEMAND_SECTION", ids);
    ids.settle();
    return ids;
}

} // namespace

bool recognises(InstanceText& text)
{
    return has_keyword(text.content(), {"DIMENSION", "EDGE_WEIGHT_TYPE", "EDGE_WEIGHT_FORMAT", "EDGE_WEIGHT_SECTION",
                                        "NODE_COORD_SECTION"});
}

Instance read(InstanceText& text, ReadOptions const& options)
{
    TsplibFile file(text);
    Instance instance{.problem = read_type(file)};
    if (auto const name = file.find("NAME"))
        instance.name = name->value;
    instance.n = text.integer(file.require("DIMENSION").value, "DIMENSION", 1, limits::matrix_vertices);
    auto const ids = read_vertex_ids(file, instance);
    instance.numbering = ids.numbering();
    if (instance.problem == Problem::cvrp) {
        instance.capacity = text.amount(file.require("CAPACITY").value, "CAPACITY");
        instance.demands = read_demands(file, ids);
        instance.depot = read_depot(file, ids);
        instance.must_serve = optional_vertices(instance); // in this format, every vertex but the depot is a customer
    } else {
        require_one_salesman(file);
    }
    read_tsplib_weights(file, ids, options, instance);
    notice_asymmetry(file, *instance.costs);
    if (instance.has_fleet()) {
        auto const stated = vehicles_by_keyword(file);
        instance.named_vehicles = stated ? stated : vehicles_by_custom(file, instance.name);
    }
    file.finish();
    return instance;
}

} // namespace routecert::readers::tsplib
