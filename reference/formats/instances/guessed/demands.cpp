#include "formats/instances/guessed/demands.hpp"

#include "formats/parts/labels.hpp"
#include "formats/text/words.hpp"
#include "options/spelling.hpp"

#include <fmt/core.h>

namespace routecert {

namespace {

/// The vertex that is called so, or else the first.
int default_depot(Numbering const& numbering)
{
    auto const& labels = numbering.labels;
    auto const named = std::ranges::find_if(labels, [](auto const& label) { return upper_case(label) == "DEPOT"; });
    return named == labels.end() ? 0 : static_cast<int>(named - labels.begin());
}

} // namespace

std::optional<std::size_t> demand_column(Table const& table)
{
    for (std::size_t column = 0; column < table.names.size(); ++column) {
        auto name = table.names[column];
        if (auto const word = column_key(take_field(name, "_([")); word == "DEMAND" || word == "DEMANDS")
            return column;
    }
    return table.find({"QUANTITY", "QTY", "LOAD"});
}

bool uses_demands(Text& text, std::string_view place, ReadOptions const& options)
{
    if (options.capacity)
        return true;
    if (options.problem == Problem::cvrp || options.problem == Problem::carp)
        text.fail(place, "the file has demands but no capacity; give it with " + spelled("capacity"));
    text.notice(place,
                fmt::format("the demands are ignored; {} gives the vehicles that serve them", spelled("capacity")));
    return false;
}

void add_fleet(Text& text, std::string_view place, ReadOptions const& options, Instance& instance)
{
    instance.problem = instance.demands.empty() ? Problem::carp : Problem::cvrp;
    instance.capacity = options.capacity.value();
    try {
        instance.depot =
            options.depot ? vertex_named(instance, "depot", *options.depot) : default_depot(instance.numbering);
    } catch (InputError const& error) {
        text.fail(error.what());
    }
    if (!options.depot) {
        auto const name = instance.numbering.name(instance.depot);
        if (!instance.demands.empty() && instance.demands[instance.depot] != 0)
            text.fail(place, fmt::format("{} has a demand, so it is not taken for the depot; name one with {}", name,
                                         spelled("depot")));
        text.notice(place, fmt::format("the depot is taken to be {}; {} names another", name, spelled("depot")));
    }
    // Whoever lists a customer wants it visited.
    for (int vertex = 0; vertex < std::ssize(instance.demands); ++vertex)
        if (vertex != instance.depot && instance.demands[vertex] == 0)
            instance.must_serve.push_back(vertex);
}

} // namespace routecert
