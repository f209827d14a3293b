#include "improve/polish/tour/cyclic_order.hpp"

#include <tuple>

namespace routecert {

CyclicOrder::CyclicOrder(std::vector<Vertex> const& order) : nodes_(order.size())
{
    for (int i = 0; i < size(); ++i)
        link(order[i], order[wrap(i + 1)]);
    while (block_size_ * block_size_ < size())
        ++block_size_;
    make_blocks();
}

void CyclicOrder::exchange(Vertex a, Vertex b, Vertex c)
{
    constexpr int most_splits_per_block = 3;
    if (std::ssize(blocks_) > (1 + most_splits_per_block) * block_size_)
        make_blocks();

    // Any two of the three pieces may change places, so the longest stays where it is.
    int first = steps(a, b);
    int second = steps(b, c);
    for (int third = size() - first - second; third < std::max(first, second);) {
        std::tie(a, b, c) = std::tuple(b, c, a);
        std::tie(first, second, third) = std::tuple(second, third, first);
    }
    for (Vertex const cut : {a, b, c})
        end_block_at(cut);
    shift_piece(a, b, second);
    shift_piece(b, c, size() - first);

    Vertex const after_a = after(a);
    link(a, after(b));
    link(b, after(c));
    link(c, after_a);
}

void CyclicOrder::link(Vertex tail, Vertex head)
{
    nodes_[tail].after = head;
    nodes_[head].before = tail;
}

void CyclicOrder::make_blocks()
{
    blocks_.clear();
    Vertex vertex = 0;
    for (int rank = 0; rank < size();) {
        for (int const end = std::min(rank + block_size_, size()); rank < end; ++rank) {
            nodes_[vertex].block = static_cast<int>(blocks_.size());
            nodes_[vertex].rank = rank;
            vertex = after(vertex);
        }
        blocks_.push_back({before(vertex), 0});
    }
}

void CyclicOrder::end_block_at(Vertex vertex)
{
    int const old = nodes_[vertex].block;
    auto const [last, shift] = blocks_[old];
    if (vertex == last)
        return;
    for (Vertex moved = vertex; moved != last && nodes_[moved].block == old; moved = before(moved))
        nodes_[moved].block = static_cast<int>(blocks_.size());
    blocks_.push_back({vertex, shift});
}

void CyclicOrder::shift_piece(Vertex before_first, Vertex last, int places)
{
    for (Vertex done = before_first; done != last;) {
        auto& block = blocks_[nodes_[after(done)].block];
        block.shift = wrap(block.shift + places);
        done = block.last;
    }
}

} // namespace routecert
