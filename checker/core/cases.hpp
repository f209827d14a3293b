/// Two ways for a bound to split the solutions into cases, and to show that none is left out.
#pragma once

#include "base/json.hpp"
#include <algorithm>

namespace routecert::checker {

/// A list with one entry for each set of roots. The caller names the sets one by one, so that a list which is too short
/// fails at its end, however many sets there are.
class RootList {
public:
    RootList(Json entries, int vertices) : list(entries), next(entries.begin()), n(vertices) {}

    /// The next entry, which must have these `roots`.
    Json take(std::vector<int> const& roots)
    {
        std::string wanted;
        for (int const root : roots)
            wanted.append(wanted.empty() ? "" : ", ").append(describe(root));
        require(next != list.end() && (*next)["roots"].indices(n) == roots, "roots-complete", list,
                " must have the roots [", excerpt(wanted), "] at index ", taken);
        auto const entry = *next;
        ++next;
        ++taken;
        return entry;
    }

    void require_end() const
    {
        require(next == list.end(), "roots-complete", list, " must end after ", taken, " entries");
    }

private:
    Json list;
    Json::Iterator next;
    int n;
    std::size_t taken = 0;
};

/// A branch above a leaf, and the side of it that the leaf is on.
template <class Branch>
struct Decision {
    Branch branch;
    bool high = false;
};

/// μ, the weight that a leaf gives to a decision.
inline Rational read_multiplier(Json entry)
{
    auto multiplier = entry.number();
    require(multiplier >= 0, "multiplier-nonnegative", entry, " is ", multiplier, ", which is less than 0");
    return multiplier;
}

/// Ensures that the list is a whole binary tree in preorder: each {"branch": …} is followed by its low subtree and then
/// its high one. Returns the least `leaf_value(leaf, decisions from the top)`.
/// It does not recurse, so any depth will do.
template <class ReadBranch, class LeafValue>
Rational least_leaf(Json tree, ReadBranch read_branch, LeafValue leaf_value)
{
    std::vector<Decision<decltype(read_branch(tree))>> path;
    std::optional<Rational> least;
    bool whole = false;
    for (auto const node : tree) {
        require(!whole, "tree-complete", node, " comes after the last leaf");
        if (auto const branch = node.find("branch")) {
            path.push_back({read_branch(*branch)});
            continue;
        }
        Rational const value = leaf_value(node, std::as_const(path));
        least = std::min(least.value_or(value), value);
        while (!path.empty() && path.back().high)
            path.pop_back();
        whole = path.empty();
        if (!whole)
            path.back().high = true;
    }
    require(whole, "tree-complete", tree, " ends where a node at depth ", path.size(), " must follow");
    return least.value_or(0);
}

} // namespace routecert::checker
