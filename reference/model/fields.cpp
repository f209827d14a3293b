#include "model/fields.hpp"

#include "model/customers.hpp"

namespace routecert {

namespace field_rows {

using enum FieldKind;
using enum Problem;

constexpr Problems fleets = {cvrp, carp};

// clang-format off
constexpr Field of_instance[] = {
    {.key = "revisits", .member = &Instance::revisits, .kind = flag, .taken_by = {atsp, cvrp},
     .name = "ban on revisits", .noun = "revisit", .with = "forbidden", .without = "allowed"},
    {.key = "ends", .member = &Instance::ends, .kind = ends, .taken_by = {atsp, steiner_cycle, rural_postman},
     .name = "open ends", .noun = "walk", .with = "open", .without = "closed", .version = 2},
    {.key = "terminals", .member = &Instance::terminals, .kind = vertices, .taken_by = {steiner_cycle},
     .needed_by = {steiner_cycle}, .name = "terminals", .noun = "terminal", .with = "a terminal",
     .without = "no terminal"},
    {.key = "k", .member = &Instance::k, .kind = count, .taken_by = {cycle_cover}, .needed_by = {cycle_cover},
     .name = "k"},
    {.key = "depot", .member = &Instance::depot, .kind = vertex, .taken_by = fleets, .needed_by = fleets,
     .name = "depot", .noun = "depot"},
    {.key = "capacity", .member = &Instance::capacity, .kind = positive_amount, .taken_by = fleets, .needed_by = fleets,
     .name = "capacity", .noun = "capacity"},
    {.key = "vehicles", .member = &Instance::vehicles, .kind = count, .taken_by = fleets,
     .name = "limit on the vehicles", .noun = "number of vehicles", .without = "unlimited", .version = 2,
     .voids_factor = "packing is NP-hard"},
    {.key = "route_cost", .member = &Instance::route_cost, .kind = amount, .taken_by = fleets,
     .name = "cost per route", .noun = "cost per route"},
    {.key = "demands", .member = &Instance::demands, .kind = amounts, .taken_by = fleets, .needed_by = {cvrp},
     .name = "demands at vertices", .noun = "demand"},
    {.key = "must_serve", .member = &Instance::must_serve, .kind = vertices, .taken_by = fleets,
     .name = "customers of demand 0", .noun = "must_serve vertex", .with = "a customer of demand 0",
     .without = "no customer", .version = 2, .part_in_effect = served_without_demand},
    {.key = "penalties", .member = &Instance::penalties, .kind = amounts, .taken_by = {prize_collecting},
     .needed_by = {prize_collecting}, .name = "penalties", .noun = "penalty"},
};

constexpr LinkField of_link[] = {
    {.key = "required", .member = &Link::required, .kind = flag, .taken_by = {rural_postman},
     .name = "marks on required links"},
    {.key = "demand", .member = &Link::demand, .kind = amount, .taken_by = {carp},
     .name = "demands on links", .noun = "demand"},
    {.key = "service", .member = &Link::service, .kind = amount, .taken_by = {carp},
     .name = "service costs", .noun = "service cost"},
};
// clang-format on

} // namespace field_rows

namespace {

template <class Owner>
Owner const& defaults()
{
    static Owner const owner;
    return owner;
}

} // namespace

std::vector<Problem> Problems::members() const
{
    std::vector<Problem> problems;
    for (int number = 0; (bits_ >> number) != 0; ++number)
        if (has(static_cast<Problem>(number)))
            problems.push_back(static_cast<Problem>(number));
    return problems;
}

std::string Problems::in_words() const
{
    std::string words;
    for (auto const problems = members(); auto const problem : problems)
        words.append(words.empty() ? "" : problem == problems.back() ? " or " : ", ").append(problem_name(problem));
    return words;
}

template <class Owner>
FieldValue FieldOf<Owner>::get(Owner const& owner) const
{
    auto const read = [&]<class Type>(Type Owner::*pointer) {
        std::optional<ValueOf<Type>> value = owner.*pointer;
        return value ? FieldValue(std::move(*value)) : FieldValue();
    };
    return std::visit(read, member);
}

template <class Owner>
void FieldOf<Owner>::set(Owner& owner, FieldValue value) const
{
    auto const write = [&]<class Type>(Type Owner::*pointer) {
        if (std::holds_alternative<std::monostate>(value))
            owner.*pointer = defaults<Owner>().*pointer;
        else
            owner.*pointer = std::get<ValueOf<Type>>(std::move(value));
    };
    std::visit(write, member);
}

template <class Owner>
bool FieldOf<Owner>::is_set(Owner const& owner) const
{
    return std::visit([&](auto pointer) { return owner.*pointer != defaults<Owner>().*pointer; }, member);
}

template struct FieldOf<Instance>;
template struct FieldOf<Link>;

std::span<Field const> instance_fields()
{
    return field_rows::of_instance;
}

std::span<LinkField const> link_fields()
{
    return field_rows::of_link;
}

Problems takers_of(std::string_view key)
{
    Problems takers;
    for (auto const& field : instance_fields())
        if (field.key == key)
            takers.add(field.taken_by);
    for (auto const& field : link_fields())
        if (field.key == key)
            takers.add(field.taken_by);
    return takers;
}

FieldValue stated_value(Instance const& instance, Field const& field)
{
    if (field.part_in_effect == nullptr)
        return has_field(instance, field) ? field.get(instance) : FieldValue();
    auto vertices = field.part_in_effect(instance);
    return vertices.empty() ? FieldValue() : FieldValue(std::move(vertices));
}

int certificate_version(Instance const& instance)
{
    int version = 1;
    for (auto const& field : instance_fields())
        if (field.version > version && stated_value(instance, field) != FieldValue())
            version = field.version;
    return version;
}

Field const* field_without_factor(Instance const& instance)
{
    for (auto const& field : instance_fields())
        if (!field.voids_factor.empty() && field.is_set(instance))
            return &field;
    return nullptr;
}

} // namespace routecert
