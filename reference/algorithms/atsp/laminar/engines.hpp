/// The engines: their names, in certificates and on the command line, and their factors.
#pragma once

#include "options/names.hpp"
#include "routecert/solve.hpp"

namespace routecert {

inline std::string_view engine_name(Engine engine)
{
    return engine_names.at(static_cast<std::size_t>(engine));
}

/// An engine with its parameter.
struct Connector {
    Engine engine = Engine::vygen;
    Rational epsilon = Rational(1, 10);

    /// Whether a passage through a contracted set is charged for the path that it takes, and not for the worst case.
    bool keeps_passages() const { return engine == Engine::hajiaghayi_yun; }
    /// α, the factor for ATSP.
    Rational factor() const
    {
        if (keeps_passages())
            return {62, 5};
        return engine == Engine::vygen ? 15 : 22 + epsilon;
    }
    /// η in c(H) ≤ 2·LP + η·mass(off B), for the engines that do not keep passages.
    Rational eta() const { return factor() - 8; }
};

} // namespace routecert
