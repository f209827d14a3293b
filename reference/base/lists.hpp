/// Mapping a list, adding it up, and searching a short one.
#pragma once

#include <algorithm>
#include <functional>
#include <string_view>
#include <vector>

namespace routecert {

/// function(item) for each item, called in their order. Here and below, it may be a pointer to a member.
auto mapped(auto const& list, auto function)
{
    std::vector<std::remove_cvref_t<decltype(std::invoke(function, *list.begin()))>> results;
    if constexpr (std::ranges::sized_range<decltype(list)>)
        results.reserve(list.size());
    for (auto const& item : list)
        results.push_back(std::invoke(function, item));
    return results;
}

/// Σ function(item), added up in their order.
auto sum_over(auto const& list, auto function)
{
    std::decay_t<decltype(std::invoke(function, *list.begin()))> result{};
    for (auto const& item : list)
        result += std::invoke(function, item);
    return result;
}

template <class Words = std::initializer_list<std::string_view>>
bool is_among(Words const& words, std::string_view word)
{
    return std::find(words.begin(), words.end(), word) != words.end();
}

/// The first row whose member `name_of` is `name`, or null.
auto const* find_row(auto const& table, std::string_view name, auto name_of)
{
    auto const found = std::ranges::find(table, name, name_of);
    return found == table.end() ? nullptr : &*found;
}

} // namespace routecert
