/// What every part of the audit works with, and the part for each kind of problem.
#pragma once

#include "audit/ledger.hpp"
#include "core/certificate.hpp"

namespace routecert::checker {

struct Audit {
    Json derivation;
    Json bound;
    Instance const& instance;
    Proved const& proved;
    Guarantee const& guarantee;
    Ledger ledger;

    Rational eta() const { return guarantee.alpha - 8; }
};

/// Each verifies the derivation, and returns the derived cost.
Rational audit_tasks(Audit& audit);
Rational audit_prize_collecting(Audit& audit);
Rational audit_cycle_cover(Audit& audit);

} // namespace routecert::checker
