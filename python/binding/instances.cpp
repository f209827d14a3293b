/// Making an instance, and looking into it. Python changes one only until it hands it to a user.
#include "binding/matrices.hpp"
#include "binding/module.hpp"
#include "formats/instances/no_arc.hpp"
#include "model/difference.hpp"
#include "model/pose.hpp"
#include "routecert/formats.hpp"
#include "routecert/generate.hpp"

#include <array>

namespace routecert::python {

namespace {

std::vector<Link> links_of(py::list const& rows)
{
    std::vector<Link> links;
    for (auto const item : rows) {
        auto const row = item.cast<py::tuple>();
        links.push_back({row[0].cast<int>(), row[1].cast<int>(), rational_of(row[2]), row[3].cast<bool>(),
                         row[4].cast<bool>(), rational_of(row[5]), row[6].cast<std::optional<Rational>>()});
    }
    return links;
}

py::list link_rows(Instance const& instance)
{
    py::list rows;
    for (auto const& [from, to, cost, two_way, required, demand, service] : instance.links)
        rows.append(py::make_tuple(from, to, cost, two_way, required, demand, service));
    return rows;
}

/// The graph, and what its JSON leaves out.
void assign_fields(Instance& instance, py::dict const& fields)
{
    if (std::string name; take(fields, "problem", name))
        instance.problem = parse_problem(name);
    if (fields.contains("matrix"))
        instance.costs = matrix_of(fields["matrix"], fields["mask"]);
    if (fields.contains("links"))
        instance.links = links_of(py::object(fields["links"]));
    take(fields, "n", instance.n);
    take(fields, "first", instance.numbering.first);
    take(fields, "names", instance.numbering.labels);
    take(fields, "must_serve", instance.must_serve);
    take(fields, "named_vehicles", instance.named_vehicles);
}

/// Of the rows of the table, only those that the instance has.
py::dict fields_of(Instance const& instance)
{
    py::dict fields;
    fields["problem"] = problem_name(instance.problem);
    fields["n"] = instance.n;
    fields["first"] = instance.numbering.first;
    fields["names"] = texts_of(instance.numbering.labels);
    fields["has_matrix"] = instance.costs.has_value();
    fields["named_vehicles"] = instance.named_vehicles;
    auto const object_of = []<class Type>(Type const& value) -> py::object {
        if constexpr (std::same_as<Type, Ends>)
            return py::dict(py::arg("from") = value.from, py::arg("to") = value.to);
        else
            return py::cast(value);
    };
    for (auto const& field : instance_fields())
        if (has_field(instance, field))
            fields[py::str(field.key)] = std::visit(object_of, field.get(instance));
    return fields;
}

/// Of each FieldKind. They tell Python how to convert a keyword.
constexpr std::array kind_names = {"flag", "ends", "count", "vertex", "vertices", "amount", "amount", "amounts"};

FieldValue value_for(Field const& field, py::handle object)
{
    auto const cast = [&]<class Type>(Type Instance::*) { return FieldValue(object.cast<ValueOf<Type>>()); };
    return std::visit(cast, field.member);
}

std::optional<Problem> problem_of(std::optional<std::string_view> name)
{
    return name ? std::optional(parse_problem(*name)) : std::nullopt;
}

py::list pose_and_validate(Instance& instance, std::optional<std::string_view> problem, py::dict const& given,
                           py::sequence const& labels)
{
    PoseRequest request{.problem = problem_of(problem),
                        .label = [&](int vertex) { return std::string(py::repr(labels[vertex])); }};
    for (auto const& field : instance_fields())
        if (py::str const key(field.key); given.contains(key))
            request.values[field.key] = value_for(field, given[key]);
    take(given, "hamiltonian", request.hamiltonian);
    take(given, "open", request.open);
    take(given, "start", request.ends.from);
    take(given, "end", request.ends.to);
    take(given, "vehicles_of_file", request.vehicles_of_file);
    take(given, "required", request.required);
    take(given, "link_demands", request.link_demands);
    auto const notices = pose(instance, request);
    validate(instance);
    return texts_of(notices);
}

py::tuple read_file_bytes(std::string_view bytes, py::dict const& given)
{
    auto options = values_of(given, "read").reading;
    take(given, "file_name", options.file_name);
    auto file = without_gil([&] { return read_instance(bytes, options); });
    return py::make_tuple(std::move(file.instance), texts_of(file.notices));
}

} // namespace

void define_instances(py::module_& module)
{
    py::class_<Instance>(module, "Instance")
        .def(py::init())
        .def("copy", [](Instance const& instance) { return instance; })
        .def("assign", assign_fields)
        .def("apply_no_arc", [](Instance& instance) { return apply_no_arc(instance, {}); })
        .def("list_arcs", list_arcs)
        .def("pose", pose_and_validate)
        .def("open_route_trick", open_route_trick)
        .def("fields", fields_of)
        .def("links", link_rows)
        .def("rows", rows_of)
        .def("to_json", [](Instance const& instance) { return to_json(instance); })
        .def("poses_the_same",
             [](Instance const& one, Instance const& other) { return !first_difference(one, other); });
    module.def("read_instance", read_file_bytes);
    module.def("asked_problem", [](std::optional<std::string_view> named, std::vector<std::string> const& keywords) {
        auto const problem = asked_problem(problem_of(named), {keywords.begin(), keywords.end()});
        return problem ? std::optional(problem_name(*problem)) : std::nullopt;
    });
    py::dict kinds;
    for (auto const& field : instance_fields())
        kinds[py::str(field.key)] = kind_names.at(static_cast<std::size_t>(field.kind));
    module.attr("field_kinds") = kinds;
    module.def("generate", [](py::dict const& given) {
        auto const all = values_of(given, "generate");
        return without_gil([&] { return generate(all.problem.value(), all.family, all.n, all.seed, all.variant); });
    });
}

} // namespace routecert::python
