/// What became of `certify --claim`, for people and as JSON.
#pragma once

#include "cli/command.hpp"
#include "formats/json/json_writer.hpp"
#include "routecert/certify.hpp"

namespace routecert::cli {

struct ClaimReport {
    Rational ratio;
    Claim claim;
    Rational cost;
    Rational lower_bound;
    std::string witness_file; ///< if refuted

    Exit exit() const;
    std::string rows() const;
    /// Adds its keys to an open object.
    void write(JsonWriter& json) const;
};

} // namespace routecert::cli
