#include "model/pose.hpp"

#include "base/limits.hpp"
#include "base/wording.hpp"
#include "exact/exact_text.hpp"
#include "options/spelling.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace routecert {

namespace {

/// An option is named after the key of its field, but for those of the walk's shape.
Problems takers_of_option(std::string_view option)
{
    if (option == "open" || option == "start" || option == "end")
        return takers_of("ends");
    return takers_of(option == "hamiltonian" ? "revisits" : option);
}

std::string spelled_key(std::string_view key)
{
    return spelled(replaced(key, "_", "-"));
}

void refuse_misfits(std::vector<std::string_view> const& options, Problem problem, std::string_view link_words)
{
    for (auto const option : options)
        if (auto const takers = takers_of_option(option); !takers.members().empty() && !takers.has(problem))
            throw InputError(fmt::format("{} is for {}, {} {}", spelled_key(option), takers.in_words(), link_words,
                                         problem_name(problem)));
}

/// Lifting a condition suits every problem, so that is not among them.
std::vector<std::string_view> options_in(PoseRequest const& request)
{
    std::vector<std::string_view> options;
    for (auto const& field : instance_fields())
        if (request.values.contains(field.key))
            options.push_back(field.key);
    for (auto const& [is_given, option] : {std::pair(!request.required.empty(), "required"),
                                           {request.hamiltonian.value_or(false), "hamiltonian"},
                                           {request.open.value_or(false), "open"},
                                           {request.ends.from.has_value(), "start"},
                                           {request.ends.to.has_value(), "end"},
                                           {request.vehicles_of_file, "vehicles"}})
        if (is_given)
            options.emplace_back(option);
    return options;
}

class Posing {
public:
    Posing(Instance& instance, PoseRequest const& request)
        : instance_(instance), request_(request), before_(instance.problem), depot_before_(instance.depot),
          had_fleet_(instance.has_fleet() && (request.is_file || instance.capacity != 0))
    {
    }

    std::vector<std::string> run() &&
    {
        instance_.problem = posed_problem(instance_, request_);
        lift_conditions();
        drop_fields();
        for (auto const& field : instance_fields())
            if (gives(field.key) && field.taken_by.has(instance_.problem))
                field.set(instance_, request_.values.at(field.key));
        choose_tasks();
        if (is_new() || gets_fleet())
            require_needs();
        instance_.revisits = instance_.revisits && !request_.hamiltonian.value_or(false);
        if (request_.open.value_or(false) || request_.ends != Ends())
            open_the_walk();
        if (instance_.has_fleet())
            settle_fleet();
        else
            instance_.named_vehicles.reset();
        return std::move(notices_);
    }

private:
    bool gives(std::string_view key) const { return request_.values.contains(key); }
    bool is_new() const { return instance_.problem != before_; }
    bool gets_fleet() const { return instance_.has_fleet() && !had_fleet_; }
    std::string_view source() const { return request_.is_file ? "the file's" : "the data's"; }
    std::string label(int vertex) const
    {
        return request_.label ? request_.label(vertex) : instance_.numbering.name(vertex);
    }

    void lift_conditions()
    {
        instance_.revisits = instance_.revisits || !request_.hamiltonian.value_or(true);
        if (request_.open.value_or(true))
            return;
        if (request_.ends != Ends())
            throw InputError(spelled(request_.ends.from ? "start" : "end") + " makes the walk open, but open is False");
        instance_.ends.reset();
    }

    /// Those that a new problem does not take. A file also loses what made its problem, if that is given anew.
    void drop_fields()
    {
        std::vector<std::string_view> dropped;
        for (auto const& field : instance_fields()) {
            bool const is_replaced = request_.is_file && gives(field.key) && field.taken_by.members().size() == 1;
            if (is_new() ? field.taken_by.has(instance_.problem) : !is_replaced)
                continue;
            if (field.is_set(instance_) || field.needed_by.has(before_))
                dropped.push_back(field.name);
            field.set(instance_, {});
        }
        if (is_new())
            drop_link_fields(dropped);
        if (!dropped.empty())
            notices_.push_back(fmt::format("read as {}, without {} {}", problem_name(instance_.problem), source(),
                                           fmt::join(dropped, ", ")));
    }

    void drop_link_fields(std::vector<std::string_view>& dropped)
    {
        auto& links = instance_.links;
        if (instance_.problem == Problem::rural_postman)
            for (auto& link : links)
                link.required = link.is_task();
        for (auto const& field : link_fields()) {
            if (field.taken_by.has(instance_.problem) ||
                std::ranges::none_of(links, std::bind_front(&LinkField::is_set, &field)))
                continue;
            dropped.push_back(field.name);
            for (auto& link : links)
                field.set(link, {});
        }
    }

    void choose_tasks()
    {
        auto& links = instance_.links;
        if (!request_.required.empty()) {
            for (auto& link : links)
                link.required = false;
            for (int const place : request_.required)
                links.at(place).required = true;
        } else if (!request_.link_demands.empty()) {
            for (int place = 0; auto& link : links) {
                auto const given = request_.link_demands.find(place++);
                bool const is_given = given != request_.link_demands.end();
                link.demand = is_given ? given->second : 0;
                if (!is_given)
                    link.service.reset();
            }
        } else if (is_new() && instance_.problem == Problem::rural_postman &&
                   std::ranges::none_of(links, &Link::is_task)) {
            auto const* const remark = instance_.costs ? ": each entry of the matrix is a one-way link" : "";
            list_arcs(instance_);
            for (auto& link : links)
                link.required = true;
            notices_.push_back(fmt::format("no link is marked as required, so all {} are{}", links.size(), remark));
        }
    }

    /// A vertex is never missing, since the first will do.
    void require_needs() const
    {
        if (gets_fleet() && !gives("demands") && std::ranges::none_of(instance_.links, &Link::is_task))
            fail_for_lack_of("demands", fmt::format("a depot, a capacity and demands; give a column \"demand\" and {}, "
                                                    "or a JSON instance",
                                                    spelled("capacity")));
        for (auto const& field : instance_fields()) {
            if (!field.needed_by.has(instance_.problem) || field.kind == FieldKind::vertex || gives(field.key) ||
                field.is_set(instance_))
                continue;
            if (field.kind == FieldKind::amounts)
                fail_for_lack_of(field.key,
                                 fmt::format(R"({}; give them as "{}" in a JSON instance)", field.name, field.key));
            fail_for_lack_of(field.key,
                             fmt::format("{}; give {} with {}", field.name,
                                         field.kind == FieldKind::vertices ? "them" : "it", spelled_key(field.key)));
        }
    }

    [[noreturn]] void fail_for_lack_of(std::string_view key, std::string const& in_a_file) const
    {
        auto const problem = problem_name(instance_.problem);
        if (!request_.is_file)
            throw InputError(fmt::format("the problem is {}, which needs {}", problem, spelled_key(key)));
        throw InputError(
            fmt::format("the file's problem is {}, and {} needs {}", problem_name(before_), problem, in_a_file));
    }

    void open_the_walk()
    {
        auto const& ends = request_.ends;
        auto const own = std::exchange(instance_.ends, ends).value_or(Ends());
        for (auto const& [end, option] : {std::pair(&Ends::from, "start"), {&Ends::to, "end"}})
            if (auto const vertex = own.*end; vertex && !(ends.*end))
                notices_.push_back(fmt::format("{} {} {} is left out; give {} to keep it", source(), option,
                                               label(*vertex), spelled(option)));
        if (!instance_.revisits && ends.from && ends.from == ends.to) {
            instance_.ends.reset();
            notices_.push_back(
                fmt::format("{} and {} are the same and no vertex is revisited, so the walk is a closed tour",
                            spelled("start"), spelled("end")));
        }
    }

    void settle_fleet()
    {
        if (request_.vehicles_of_file && !instance_.vehicles) {
            if (!instance_.named_vehicles)
                throw InputError("the file names no number of vehicles; give " + spelled("vehicles") + " a number");
            instance_.vehicles = instance_.named_vehicles;
        }
        if (!had_fleet_ && !gives("depot"))
            assume_depot();
        else if (had_fleet_ && gives("depot") && !gives("demands"))
            move_depot();
    }

    /// Row 0 of a matrix is the depot by custom, but which node of a graph comes first is often chance.
    void assume_depot()
    {
        auto const& demands = instance_.demands;
        if (!demands.empty() && demands[0] != 0)
            throw InputError(fmt::format("the depot {} has the demand {}, but must have none; it is the first vertex "
                                         "unless {} names another",
                                         label(0), exact_text(demands[0]), spelled("depot")));
        auto const candidates = demands.empty() ? instance_.n : std::count(demands.begin(), demands.end(), 0);
        if (!instance_.numbering.labels.empty() && candidates > 1)
            notices_.push_back(
                fmt::format("the depot is taken to be the first vertex, {}; {} names it", label(0), spelled("depot")));
    }

    /// The demands stay, and were meant for another depot.
    void move_depot()
    {
        int const depot = instance_.depot;
        std::erase(instance_.must_serve, depot);
        if (depot != depot_before_ && instance_.problem == Problem::cvrp) {
            if (request_.visits_all) {
                instance_.must_serve.push_back(depot_before_);
                std::ranges::sort(instance_.must_serve);
            }
            notices_.push_back(fmt::format("{} depot {} becomes a vertex without demand, which {} be visited", source(),
                                           label(depot_before_),
                                           request_.visits_all || !instance_.revisits ? "must" : "need not"));
        }
        if (depot < std::ssize(instance_.demands) && instance_.demands[depot] != 0)
            notices_.push_back(fmt::format("the demand {} of {} is left out, since it is the depot",
                                           std::exchange(instance_.demands[depot], 0).decimal(), label(depot)));
    }

    Instance& instance_;
    PoseRequest const& request_;
    Problem const before_;
    int const depot_before_;
    bool const had_fleet_; // a program's graph with demands on its edges is carp, but has no vehicles yet
    std::vector<std::string> notices_;
};

} // namespace

std::optional<Problem> asked_problem(std::optional<Problem> named, std::vector<std::string_view> const& options)
{
    auto problem = named;
    std::string_view implier;
    for (auto const option : options) {
        auto const takers = takers_of_option(option).members();
        if (named || takers.size() != 1 || problem == takers.front())
            continue;
        if (problem)
            throw InputError(fmt::format("{} is for {}, but the problem is {}, which {} implies; give only one",
                                         spelled_key(option), problem_name(takers.front()), problem_name(*problem),
                                         spelled_key(implier)));
        problem = takers.front();
        implier = option;
    }
    if (problem)
        refuse_misfits(options, *problem, "not for");
    return problem;
}

Problem posed_problem(Instance const& instance, PoseRequest const& request)
{
    auto const options = options_in(request);
    bool const has_link_demands = !request.link_demands.empty();
    bool const has_loads = request.values.contains("capacity") || request.values.contains("demands");
    auto const own = has_loads && !instance.has_fleet() ? Problem::cvrp : instance.problem;
    auto const problem = asked_problem(request.problem, options).value_or(has_link_demands ? Problem::carp : own);
    refuse_misfits(options, problem, "but the problem is");
    if (has_link_demands && problem != Problem::carp)
        throw InputError(fmt::format("demands on edges are for carp, but the problem is {}", problem_name(problem)));
    return problem;
}

std::vector<std::string> pose(Instance& instance, PoseRequest const& request)
{
    return Posing(instance, request).run();
}

void list_arcs(Instance& instance)
{
    auto const costs = std::exchange(instance.costs, std::nullopt);
    for (int from = 0; costs && from < instance.n; ++from) {
        for (int to = 0; to < instance.n; ++to)
            if (costs->has(from, to))
                instance.links.push_back({.from = from, .to = to, .cost = costs->at(from, to)});
        if (instance.links.size() > limits::links)
            throw InputError(fmt::format("the matrix has more than {} arcs, the limit on links", limits::links));
    }
}

} // namespace routecert
