/// A Hamiltonian cycle that tells in constant time how far apart two vertices stand, and exchanges segments in O(√n).
#pragma once

#include "graph/digraph.hpp"

namespace routecert {

/// The cycle is cut into blocks of consecutive vertices. An exchange moves whole blocks, so it changes only their
/// shifts. It may have to split three, and once there are too many they are all made anew.
class CyclicOrder {
public:
    explicit CyclicOrder(std::vector<Vertex> const& order);

    int size() const { return static_cast<int>(nodes_.size()); }
    Vertex after(Vertex vertex) const { return nodes_[vertex].after; }
    Vertex before(Vertex vertex) const { return nodes_[vertex].before; }
    int steps(Vertex from, Vertex to) const { return wrap(place(to) - place(from) + size()); }

    /// Cuts after a, b and c, which stand in this cyclic order, and joins the pieces in the other one.
    void exchange(Vertex a, Vertex b, Vertex c);

private:
    struct Node {
        Vertex after;
        Vertex before;
        int block;
        int rank; // its place when the blocks were made
    };

    struct Block {
        Vertex last;
        int shift; // how far it has moved since
    };

    int wrap(int place) const { return place < size() ? place : place - size(); }
    int place(Vertex vertex) const { return wrap(nodes_[vertex].rank + blocks_[nodes_[vertex].block].shift); }
    void link(Vertex tail, Vertex head);
    void make_blocks();
    void end_block_at(Vertex vertex);
    void shift_piece(Vertex before_first, Vertex last, int places);

    std::vector<Node> nodes_;
    std::vector<Block> blocks_;
    int block_size_ = 1;
};

} // namespace routecert
