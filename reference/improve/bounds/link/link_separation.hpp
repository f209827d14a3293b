/// The cuts that the link LP gets in each round. Each heuristic *offers* sets, and the best are taken.
#pragma once

#include "base/random.hpp"
#include "improve/bounds/link/link_program.hpp"
#include "improve/bounds/link/link_sweep.hpp"
#include "lp/in_out.hpp"

#include <unordered_set>

namespace routecert {

class LinkSeparator {
public:
    /// Adds its work to `steps`.
    LinkSeparator(LinkGraph const& graph, LinkProgram& program, long& steps);

    /// Some cuts that the program's solution violates. `dual` is the program's, repaired.
    std::vector<LinkCut> separate(std::vector<double> solution, RepairedLinkDual const& dual);

private:
    void search_for_fleet(RepairedLinkDual const& dual);
    void search_for_tour();

    void offer_single_vertices();
    void offer_components();
    void offer_unconnected_sets();
    void offer_odd_sets();
    void offer_overloaded_set(double weight);
    void offer_rings(std::vector<Vertex> const& side, std::vector<Ticks> const& slacks, int most);
    void offer_neighbours(RepairedLinkDual const& dual);
    void offer_retired(std::vector<double> const& aim);
    void offer_sweep(std::vector<TimedLink> links, int most);
    void offer_side(std::vector<Vertex> side);
    void offer(LinkCandidate candidate);

    void keep_best(int most);
    std::vector<std::vector<Vertex>> far_parts(std::vector<Vertex> const& side) const;
    std::vector<double> distances_from(std::vector<char> const& sources, std::vector<double> const& lengths) const;

    LinkGraph const& graph_;
    LinkProgram& program_;
    long& steps_;
    std::vector<double> solution_;
    LinkPoint point_;
    Digraph with_source_; // the graph's steps, and one from a further vertex to each other
    InOut in_out_;
    Random random_{1};
    std::vector<LinkCandidate> found_;
    std::unordered_set<std::uint64_t> found_keys_;
};

} // namespace routecert
