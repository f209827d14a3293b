/// An ATSP bound in the VIPR format (Cheung, Gleixner and Steffy), for a checker written by others.
///
/// The model has an integer variable per arc, the balance of each vertex, and the cut of each set of the dual. Every
/// closed walk satisfies it, which is the one thing that the reader must see for themselves. The certificate's walk is
/// the solution, and the dual is the one derived row.
#pragma once

#include <string>
#include <string_view>

namespace routecert {

/// From the text of a certificate that the checker accepts.
/// Throws InputError unless it is a closed ATSP with a single dual.
std::string to_vipr(std::string_view certificate, std::string const& file_name);

} // namespace routecert
