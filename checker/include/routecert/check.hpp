/// The independent checker, as a library. certificates/README.md defines what it checks.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace routecert::checker {

enum class Outcome {
    verified,  ///< every statement of the certificate is true
    rejected,  ///< it can be read, and breaks a rule
    malformed, ///< it cannot be read as a certificate, or is past a limit
};

/// An inequality left ≤ right of the proof, which the audit has verified `checks` times. The sides are exact and at
/// least 0, and are those of the first check with the highest left/right; 0 ≤ 0 counts as 0.
struct Inequality {
    std::string name; ///< its rule, such as "connector-cost"
    std::size_t checks = 0;
    std::string left;
    std::string right;
};

/// Exact numbers are strings such as "4372/3". They are recomputed, and set only when the outcome is `verified`.
struct Verdict {
    Outcome outcome = Outcome::malformed;
    std::string rule;    ///< the rule that failed, such as "dual-feasible"
    std::string message; ///< where it failed and why, in one sentence

    std::string problem;
    std::string cost;
    std::string lower_bound;
    std::optional<std::string> ratio;     ///< cost / bound; 1 if both are 0, else absent if the bound is ≤ 0
    std::optional<std::string> guarantee; ///< the factor, if the certificate claims one
    bool optimal = false;                 ///< the cost equals the bound
    std::vector<std::string> layers;      ///< the layers of the checker that passed: "core", "audit"
    std::vector<Inequality> inequalities; ///< what the audit compared, in the order of the first checks

    /// What the instance adds to `problem`, such as "no revisits". The bound holds only for solutions that keep these.
    std::vector<std::string> conditions;
};

/// Checks the text of a certificate. A bad certificate is a verdict, never an exception.
Verdict check(std::string_view certificate);

struct CheckOptions {
    bool unlimited = false;                        ///< lifts the rule "limit-effort", as the flag --unlimited does
    std::string name_of_unlimited = "--unlimited"; ///< what the message of that rule tells the user to give
};

/// The same with options. It is no overload, so that `&check` names one function.
Verdict check_with(std::string_view certificate, CheckOptions const& options);

} // namespace routecert::checker
