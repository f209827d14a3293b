#include "contracts/lemmas.hpp"

#include <algorithm>
#include <array>

namespace routecert {

namespace {

std::string hyphenated(std::string enumerator)
{
    std::ranges::replace(enumerator, '_', '-');
    return enumerator;
}

} // namespace

std::span<LemmaText const> lemmas()
{
    static auto const table = std::to_array<LemmaText>({
#define LEMMA(enumerator, ...) {Lemma::enumerator, hyphenated(#enumerator), __VA_ARGS__},
#include "contracts/lemma_table.hpp"
#undef LEMMA
    });
    return table;
}

std::span<BranchText const> branches()
{
    static auto const table = std::to_array<BranchText>({
#define BRANCH(enumerator) {Branch::enumerator, hyphenated(#enumerator)},
#include "contracts/branch_table.hpp"
#undef BRANCH
    });
    return table;
}

} // namespace routecert
