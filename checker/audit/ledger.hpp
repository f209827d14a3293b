/// Enforces the inequalities of the proof, and keeps the tightest check of each.
#pragma once

#include "base/json.hpp"
#include <algorithm>

namespace routecert::checker {

class Ledger {
public:
    /// Rejects the certificate unless left ≤ right. The statement is that inequality in ASCII, for the message.
    void at_most(char const* rule, Json place, char const* statement, Rational const& left, Rational const& right)
    {
        require(left <= right, rule, place, " breaks ", statement, ": ", left, " is more than ", right);
        auto entry = std::ranges::find(entries, std::string_view(rule), &Entry::rule);
        if (entry == entries.end())
            entry = entries.insert(entry, {rule, 0, left, right});
        else if (entry->right == 0 ? right > 0 : left * entry->right > entry->left * right)
            *entry = {rule, entry->checks, left, right};
        ++entry->checks;
    }

    std::vector<Inequality> inequalities() const
    {
        std::vector<Inequality> result;
        result.reserve(entries.size());
        for (auto const& [rule, checks, left, right] : entries)
            result.push_back({std::string(rule), checks, left.text(), right.text()});
        return result;
    }

private:
    struct Entry {
        std::string_view rule;
        std::size_t checks;
        Rational left;
        Rational right;
    };
    std::vector<Entry> entries;
};

} // namespace routecert::checker
