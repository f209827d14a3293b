/// Our own JSON, where it is not a file of its own.
#pragma once

#include "formats/text/text.hpp"
#include "routecert/instance.hpp"

namespace routecert {

/// The instance inside a certificate.
Instance read_certified_instance(Text const& text);

} // namespace routecert
