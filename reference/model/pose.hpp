/// Poses a problem on the graph of an instance. All decisions are made here: callers only turn names into indices.
#pragma once

#include "model/fields.hpp"

#include <functional>
#include <map>

namespace routecert {

struct PoseRequest {
    std::optional<Problem> problem;                ///< by default the one that the rest implies, or the instance's own
    std::map<std::string_view, FieldValue> values; ///< for the fields with these keys, but "revisits" and "ends"
    std::optional<bool> hamiltonian;               ///< false lifts the instance's own ban on revisits
    std::optional<bool> open;                      ///< false closes its walk
    Ends ends;                                     ///< either opens the walk, and replaces both of its own
    bool vehicles_of_file = false;                 ///< as many as the file names, unless `values` has a number

    /// The links to serve, by their places, instead of the instance's own. Their demands come with those at vertices,
    /// which may be an empty list.
    std::vector<int> required;
    std::map<int, Rational> link_demands;

    bool is_file = false;    ///< the instance is fresh from a file, and not a program's data
    bool visits_all = false; ///< the file's format wants a vertex without demand visited
    /// How the caller writes a vertex; by default as the instance's numbering does.
    std::function<std::string(int)> label;
};

/// The problem that is `named`, or else the only one that takes one of `options`, such as "k" or "start". Throws
/// InputError if another of them is not for it.
std::optional<Problem> asked_problem(std::optional<Problem> named, std::vector<std::string_view> const& options);

/// The problem that `pose` would pose. Throws InputError if a part of the request is not for it.
Problem posed_problem(Instance const& instance, PoseRequest const& request);

/// Returns notices on what it drops or assumes. Throws InputError if the request contradicts itself, or if the problem
/// needs something that nobody gave. The instance is still to be validated.
std::vector<std::string> pose(Instance& instance, PoseRequest const& request);

/// Turns a matrix into a list of its arcs, row by row.
void list_arcs(Instance& instance);

} // namespace routecert
