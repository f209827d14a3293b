/// The names of all contracts, and of the rare branches that tests want to see reached.
#pragma once

#include <span>
#include <string>
#include <string_view>

namespace routecert {

/// A statement of a proof that is checked on every run. The table says what each one states.
enum class Lemma {
#define LEMMA(enumerator, ...) enumerator,
#include "contracts/lemma_table.hpp"
#undef LEMMA
};

enum class Role {
    conclusion,
    precondition, ///< a hypothesis of its page, which the caller must have established
};

struct LemmaText {
    Lemma lemma;
    std::string name;
    std::string_view page; ///< proofs-notes/PAGE.md proves or assumes it, and lists it under "Contracts"
    std::string_view statement;
    Role role = Role::conclusion;
};

/// In the order of the enumeration.
std::span<LemmaText const> lemmas();

enum class Branch {
#define BRANCH(enumerator) enumerator,
#include "contracts/branch_table.hpp"
#undef BRANCH
};

struct BranchText {
    Branch branch;
    std::string name;
};

/// In the order of the enumeration.
std::span<BranchText const> branches();

} // namespace routecert
