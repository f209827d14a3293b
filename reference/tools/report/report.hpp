/// Certificates as a web page, or as a table for a paper (docs/report.md). The caller runs the checker and passes on
/// what it found; nothing here decides a verdict.
#pragma once

#include "routecert/check.hpp"
#include "routecert/instance.hpp"

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace routecert::report {

/// An inequality left ≤ right of the audit, at its tightest check.
struct Comparison {
    std::string rule;
    std::size_t checks = 0;
    Rational left;
    Rational right;
};

/// What the checker has verified.
struct Facts {
    std::string problem;
    Rational cost;
    Rational bound;
    std::optional<Rational> ratio;
    std::optional<Rational> factor;
    std::vector<Comparison> comparisons;

    bool audited() const { return !comparisons.empty(); }
};

struct Entry {
    std::string file;
    std::string title;   ///< see `give_titles`
    std::string verdict; ///< "verified", "rejected" or "malformed"
    std::string rule;    ///< unless verified, as is `message`
    std::string message;
    std::optional<Facts> facts; ///< only if verified, as is all that follows

    std::string name; ///< of the instance; may be empty
    int vertices = 0;
    bool revisits = true;
    std::optional<Ends> ends;
    std::optional<Rational> vehicles;
    std::string engine;   ///< of the guarantee; may be empty
    std::string pictures; ///< HTML
};

/// A number of the verdict, "p" or "p/q", which may be longer than Rational::parse allows.
Rational verdict_number(std::string_view text);

enum class Pictures { drawn, left_out };

/// Completes the entry of a certificate that the checker has verified.
void describe(Entry& entry, checker::Verdict const& verdict, std::string_view certificate, Pictures pictures);

/// The name of the instance, or else the last part of the path. Titles that would repeat get the whole path.
void give_titles(std::span<Entry> entries);

/// The problem of an entry that has facts, with what else changes the optimum: "open", "limited fleet", "no revisits".
std::string problem_label(Entry const& entry);

std::string html_page(std::span<Entry const> entries);
std::string latex_table(std::span<Entry const> entries);
std::string csv_table(std::span<Entry const> entries);

} // namespace routecert::report
