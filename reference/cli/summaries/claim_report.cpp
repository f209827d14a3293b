#include "cli/summaries/claim_report.hpp"

#include "base/wording.hpp"
#include "cli/summaries/verdict.hpp"
#include "exact/exact_text.hpp"

#include <fmt/core.h>

#include <array>

namespace routecert::cli {

namespace {

/// Both in the order of the enumerators of Claim::Outcome.
constexpr std::array claim_names = {"proved", "refuted", "undecided"};
constexpr std::array claim_exits = {Exit::verified, Exit::rejected, Exit::undecided};

/// Nothing if it is infinite.
std::optional<Rational> quotient(Rational const& cost, Rational const& base)
{
    if (cost == 0)
        return 1;
    return base > 0 ? std::optional(cost / base) : std::nullopt;
}

} // namespace

Exit ClaimReport::exit() const
{
    return claim_exits.at(static_cast<std::size_t>(claim.outcome));
}

std::string ClaimReport::rows() const
{
    if (claim.outcome == Claim::Outcome::proved)
        return summary_row("claim", fmt::format("proved: {} <= {} * {}, the lower bound", exact_text(cost),
                                                exact_text(ratio), exact_text(lower_bound)));
    if (claim.outcome == Claim::Outcome::refuted)
        return summary_row("claim", fmt::format("refuted: {} > {} * {}, the cost of the witness", exact_text(cost),
                                                exact_text(ratio), exact_text(claim.best_cost))) +
               fmt::format("{:13}{}\n", "witness", printable(witness_file));
    auto const least = quotient(cost, claim.best_cost);
    auto const most = quotient(cost, lower_bound);
    return summary_row("claim", fmt::format("undecided: cost / optimum lies between {} and {}, and so does {}",
                                            least ? rounded_down(*least) : "infinity",
                                            most ? rounded_up(*most) : "infinity", exact_text(ratio))) +
           (claim.best_is_optimal
                ? summary_row("optimum", exact_text(claim.best_cost) + " by brute force, so the claim is true, but the "
                                                                       "certificate's bound does not prove it")
                : "");
}

void ClaimReport::write(JsonWriter& json) const
{
    json.member("claim", claim_names.at(static_cast<std::size_t>(claim.outcome)));
    json.member("best_cost", claim.best_cost).member("ratio_at_least", quotient(cost, claim.best_cost));
    json.member("witness", witness_file.empty() ? std::nullopt : std::optional(witness_file));
}

} // namespace routecert::cli
