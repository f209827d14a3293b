#include "contracts/ledger.hpp"

#include "routecert/errors.hpp"

namespace routecert {

namespace {

[[noreturn]] void fail(Lemma lemma, std::string const& finding)
{
    auto const& text = lemmas()[static_cast<std::size_t>(lemma)];
    std::string const opening = text.role == Role::precondition ? "the precondition is that " : "expected that ";
    throw ContractFailure(text.name, opening + std::string(text.statement) + finding + " (see proofs-notes/" +
                                         std::string(text.page) + ".md)");
}

void keep_tighter(LemmaRecord& record, Rational const& left, Rational const& right)
{
    if (right > 0 && (!record.tightest || left * record.tightest->right > record.tightest->left * right))
        record.tightest = Sides{left, right};
}

} // namespace

void Ledger::ensure(Lemma lemma, bool holds)
{
    ++records_.at(static_cast<std::size_t>(lemma)).checks;
    if (!holds)
        fail(lemma, "");
}

void Ledger::ensure_at_most(Lemma lemma, Rational const& left, Rational const& right)
{
    compare(lemma, left <= right, left, " <= ", right);
}

void Ledger::ensure_less(Lemma lemma, Rational const& left, Rational const& right)
{
    compare(lemma, left < right, left, " < ", right);
}

void Ledger::ensure_equal(Lemma lemma, Rational const& left, Rational const& right)
{
    compare(lemma, left == right, left, " = ", right);
}

void Ledger::compare(Lemma lemma, bool holds, Rational const& left, std::string_view relation, Rational const& right)
{
    auto& record = records_.at(static_cast<std::size_t>(lemma));
    ++record.checks;
    keep_tighter(record, left, right);
    if (!holds)
        fail(lemma, ", but " + left.str() + std::string(relation) + right.str() + " is false");
}

void Ledger::merge(Ledger const& other)
{
    for (std::size_t i = 0; i < records_.size(); ++i) {
        records_[i].checks += other.records_[i].checks;
        if (auto const& sides = other.records_[i].tightest)
            keep_tighter(records_[i], sides->left, sides->right);
    }
    for (std::size_t i = 0; i < reached_.size(); ++i)
        reached_[i] += other.reached_[i];
}

} // namespace routecert
