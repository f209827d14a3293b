#include "formats/instances/guessed/demands.hpp"

#include "formats/parts/labels.hpp"
#include "formats/parts/readers.hpp"
#include "formats/text/words.hpp"
#include "options/spelling.hpp"

#include <fmt/core.h>

namespace routecert {

namespace {

/// The vertex that is called so, or else the first.
int default_depot(Numbering const& numbering)
{
    auto const& labels = numbering.labels;
    auto const named =
        std::find_if(labels.begin(), labels.end(), [](auto const& label) { return upper_case(label) == "DEPOT"; });
    return named == labels.end() ? 0 : static_cast<int>(named - labels.begin());
}

std::optional<Table> find_demand_table(std::string_view content)
{
    return find_table(content, [](Table const& header) { return header.names.size() > 2 && demand_column(header); });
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

Instance read_matrix_and_demands(Text& text, ReadOptions const& options)
{
    auto const table =
        find_demand_table(table_sample(text.content())) ? find_demand_table(text.content()) : std::nullopt;
    auto const column = table ? demand_column(*table) : std::nullopt;
    auto const labels_vertex = [&](TableRow const& row) { return row.cells[0] == table->names[*column]; };
    if (!column || std::any_of(table->rows.begin(), table->rows.end(), labels_vertex) ||
        (table->rows.size() == table->names.size() && table->has_constant_diagonal()))
        return read_matrix(text, options);

    auto body = *table;
    body.ignored.clear(); // the matrix's reader reports them
    TableColumns columns(text, body);
    auto demands = columns.amounts(*column);
    std::string copy(text.content());
    blank_out(copy, text.content(), body.names[*column], body.delimiter);
    for (auto const cell : columns.cells(*column))
        blank_out(copy, text.content(), cell, body.delimiter);

    Text costs(copy, options.file_name);
    costs.set_no_arc_mark(options.no_arc);
    auto instance = read_matrix(costs, options);
    text.adopt_notices(costs);
    if (std::ssize(demands) != instance.n)
        text.fail(body.place, fmt::format("there are {} demands, but {} vertices", demands.size(), instance.n));
    if (uses_demands(text, body.place, options)) {
        instance.demands = std::move(demands);
        add_fleet(text, body.place, options, instance);
    }
    return instance;
}

} // namespace routecert
