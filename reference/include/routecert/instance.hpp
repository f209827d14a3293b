/// An instance of a routing problem, as plain data. Vertices count from 0.
#pragma once

#include "routecert/errors.hpp"
#include "routecert/rational.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace routecert {

enum class Problem { atsp, steiner_cycle, rural_postman, cvrp, carp, prize_collecting, cycle_cover };

/// The name in files and on the command line, such as "atsp".
std::string_view problem_name(Problem problem);
/// Throws InputError, with the nearest known name.
Problem parse_problem(std::string_view name);

/// A square matrix of arc costs. An arc is absent until it is set, and the diagonal always is.
class CostMatrix {
public:
    CostMatrix() = default;
    explicit CostMatrix(int size) : size_(size), costs_(std::size_t(size) * size), present_(costs_.size()) {}

    int size() const { return size_; }
    bool has(int from, int to) const { return present_[place(from, to)]; }
    Rational const& at(int from, int to) const { return costs_[place(from, to)]; }
    void set(int from, int to, Rational cost)
    {
        if (from == to)
            return;
        costs_[place(from, to)] = std::move(cost);
        present_[place(from, to)] = true;
    }
    bool operator==(CostMatrix const&) const = default;

private:
    std::size_t place(int from, int to) const { return std::size_t(from) * size_ + to; }

    int size_ = 0;
    std::vector<Rational> costs_;
    std::vector<bool> present_;
};

struct Link {
    int from = 0;
    int to = 0;
    Rational cost;
    bool two_way = false;
    bool required = false;           ///< rural postman
    Rational demand;                 ///< CARP; the link is a task if this is positive
    std::optional<Rational> service; ///< CARP: what serving the link costs in place of `cost`, and no less

    bool is_task() const { return required || demand > 0; }
    bool operator==(Link const&) const = default;
};

/// How text for people refers to vertices: as the file that they gave does. Certificates do not store it.
struct Numbering {
    int first = 0;                   ///< what the file calls vertex 0, unless it has labels
    std::vector<std::string> labels; ///< none, or a different one for each vertex

    /// Without control characters, so it is safe to print.
    std::string name(int vertex) const;
    /// Which of `n` vertices the file calls `text`, if any.
    std::optional<int> vertex(std::string_view text, int n) const;
};

struct Coordinates {
    Rational x;
    Rational y;

    bool operator==(Coordinates const&) const = default;
};

/// Where an open walk begins and ends. An end that is not given is free.
struct Ends {
    std::optional<int> from;
    std::optional<int> to;

    bool operator==(Ends const&) const = default;
};

/// A field that the problem does not use keeps its default.
struct Instance {
    Problem problem = Problem::atsp;
    std::string name;
    int n = 0;
    std::optional<CostMatrix> costs; ///< the graph, unless `links` is
    std::vector<Link> links;
    bool revisits = true; ///< ATSP and CVRP: false asks for each vertex but the depot exactly once

    std::vector<int> terminals;      ///< Steiner cycle
    int depot = 0;                   ///< CVRP and CARP, as are the next three
    Rational capacity;               ///< of each vehicle
    std::vector<Rational> demands;   ///< per vertex; CARP may leave it empty
    Rational route_cost;             ///< paid once per route
    std::vector<Rational> penalties; ///< prize-collecting: per vertex
    int k = 0;                       ///< cycle cover: the most components

    std::vector<Coordinates> coordinates; ///< none, or per vertex; for drawing only
    Numbering numbering;

    std::vector<int> must_serve; ///< CVRP and CARP: vertices that a route must serve although their demand is 0

    std::optional<Ends> ends;    ///< ATSP, Steiner cycle and rural postman: the walk is open
    std::optional<int> vehicles; ///< CVRP and CARP: the most routes; without it, the fleet is unlimited
    /// The number of vehicles that the file names, which is often a minimum.
    /// It limits nothing, and is for notices only.
    std::optional<int> named_vehicles;

    bool has_fleet() const { return problem == Problem::cvrp || problem == Problem::carp; }
};

/// Throws InputError, in one sentence, unless the instance makes sense. It may still have no solution.
void validate(Instance const& instance);

} // namespace routecert
