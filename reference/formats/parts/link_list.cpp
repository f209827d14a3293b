#include "formats/parts/link_list.hpp"

#include "base/limits.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace routecert {

LinkList::LinkList(Text& text, Instance& instance, std::string_view vertices, std::string_view what)
    : text_(text), instance_(instance), ids_(text, text.integer(vertices, what, 1, limits::vertices))
{
    instance.n = ids_.size();
}

void LinkList::declare(std::string_view kind, std::string_view count)
{
    counts_.push_back({kind, count, text_.integer(count, fmt::format("the number of {}", kind), 0, limits::links)});
}

void LinkList::count(std::string_view kind)
{
    ++counts_.at(std::ranges::find(counts_, kind, &Count::kind) - counts_.begin()).listed;
}

Rational LinkList::cost(std::string_view word, std::string_view what) const
{
    bool const may_mark_no_arc = word.starts_with('-') && text_.may_be_cost(text_.number(word));
    return may_mark_no_arc ? text_.number(word) : text_.amount(word, what);
}

Rational LinkList::demand(std::string_view word, std::string_view what) const
{
    auto value = text_.amount(word, what);
    if (value == 0)
        text_.fail(word, "the task has demand 0, and routecert serves only positive demands");
    return value;
}

void LinkList::add(std::string_view kind, std::string_view place, Link link)
{
    if (instance_.links.size() == limits::links)
        text_.fail(place, fmt::format("the file has more than {} links, the limit", limits::links));
    count(kind);
    instance_.links.push_back(std::move(link));
}

void LinkList::finish()
{
    for (auto const& [kind, place, declared, listed] : counts_)
        if (listed != declared)
            text_.fail(place, fmt::format("the file declares {} {}, but lists {}", declared, kind, listed));
    ids_.renumber(instance_);
}

} // namespace routecert
