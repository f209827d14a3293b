#include "formats/parts/vertex_ids.hpp"

#include "base/lists.hpp"
#include "base/wording.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace routecert {

/// A number is the same id however it is spelt: 7, 07 or 7.0.
VertexIds::Mention VertexIds::parse(std::string_view word, std::string_view what) const
{
    if (word.empty())
        text_.fail(word, fmt::format("{} is missing", what));
    if (word.find_first_not_of("0123456789+-./eE") != std::string_view::npos)
        return {word, what};
    try {
        return {word, what, Rational::parse(word)};
    } catch (InputError const&) {
        return {word, what}; // a label such as "E1" or "3-2"
    }
}

int VertexIds::mention(std::string_view word, std::string_view what)
{
    auto id = parse(word, what);
    if (id.number && !id.number->is_integer()) // likelier a coordinate or a cost, on a line that lacks its id
        text_.integer(word, what, 1, n_);
    auto const [place, is_new] = places_.try_emplace(id.label(), static_cast<int>(mentions_.size()));
    if (is_new)
        mentions_.push_back(std::move(id));
    if (std::ssize(mentions_) > n_)
        refuse();
    return place->second;
}

VertexIds::Mention const* VertexIds::first_outside(int first) const
{
    auto const found = std::ranges::find_if(
        mentions_, [&](Mention const& id) { return !id.number || *id.number < first || *id.number >= first + n_; });
    return found == mentions_.end() ? nullptr : &*found;
}

void VertexIds::refuse() const
{
    auto const& culprit = *first_outside(1);
    text_.fail(culprit.word,
               fmt::format("{0} is {1}, but must be an integer from 1 to {2}; other ids are read only if there are {2} "
                           "different ones, and the file has {3}",
                           culprit.what, quoted_text(culprit.word), n_, std::ssize(mentions_) > n_ ? "more" : "fewer"));
}

Numbering const& VertexIds::settle()
{
    auto const* const unusual = first_outside(1);
    if (unusual == nullptr)
        return numbering_;
    if (first_outside(0) == nullptr) {
        numbering_.first = 0;
        text_.notice(unusual->word, "the vertices are read as counting from 0");
        return numbering_;
    }
    if (std::ssize(mentions_) != n_)
        refuse();
    numbering_.labels = mapped(mentions_, &Mention::label);
    text_.notice(unusual->word,
                 fmt::format("the vertex {} is not one of 1 to {}, so the ids are read as labels, in the "
                             "order in which they first appear",
                             quoted_text(unusual->word), n_));
    return numbering_;
}

void VertexIds::renumber(Instance& instance)
{
    instance.numbering = settle();
    auto const settled = mapped(mentions_, [&](Mention const& id) { return vertex(id.word, id.what); });
    for (auto& link : instance.links) {
        link.from = settled[link.from];
        link.to = settled[link.to];
    }
    if (instance.has_fleet())
        instance.depot = settled[instance.depot];
    if (instance.demands.empty())
        return;
    std::vector<Rational> demands(n_);
    for (std::size_t provisional = 0; provisional < settled.size(); ++provisional)
        demands[settled[provisional]] = instance.demands[provisional];
    instance.demands = std::move(demands);
}

int VertexIds::vertex(std::string_view word, std::string_view what) const
{
    if (numbering_.labels.empty())
        return text_.integer(word, what, numbering_.first, numbering_.first + n_ - 1) - numbering_.first;
    auto const found = places_.find(parse(word, what).label());
    if (found == places_.end())
        text_.fail(word, fmt::format("{} is {}, which is not one of the file's labels", what, quoted_text(word)));
    return found->second;
}

} // namespace routecert
