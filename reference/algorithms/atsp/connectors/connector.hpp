/// Svensson's algorithm, which connects every vertex of a vertebrate pair to its backbone.
/// The engines share this frame and differ in their ConnectorRules.
/// Proof: proofs-notes/connector.md.
#pragma once

#include "algorithms/atsp/connectors/start.hpp"
#include "algorithms/atsp/laminar/engines.hpp"
#include "contracts/ledger.hpp"

namespace routecert {

class ConnectorRules {
public:
    virtual ~ConnectorRules() = default;

    virtual Start empty_start() const = 0;
    /// Balanced arcs that leave every part of H.
    virtual ArcMultiset cover(ArcMultiset const& partial) const = 0;
    /// The closed walks that one component of a cover is judged in. It avoids the backbone.
    virtual std::vector<Path> split(Path const& component) const = 0;
    /// A better start, if these closed walks of a cover show one. They avoid the backbone.
    virtual std::optional<Start> better_start(Start const& start, std::vector<Path> const& walks) const = 0;
    /// What each local arc costs in the search for a cheap circuit.
    virtual std::span<Rational const> search_costs() const = 0;
    /// What a circuit may cost that connects a component with this piece as its first.
    virtual Rational circuit_limit(Piece const& piece) const = 0;
    virtual void note_cheap_circuit() const = 0;
};

/// One subtour cover, and what came of it.
struct ConnectorRound {
    ArcMultiset cover;
    bool restarts = false;
    ArcMultiset arcs;         ///< the new start, or else the arcs that H gained
    std::vector<Path> useful; ///< F: the closed walks of the cover that join components of B + H
    std::vector<Path> kept;   ///< the circuits of the new start, or else the walks of F that H gained
    std::vector<Path> cheap;  ///< the circuits of X that H gained
};

struct Connection {
    ArcMultiset arcs; ///< H
    std::vector<ConnectorRound> rounds;
};

/// The same arcs as closed walks, for the engine that keeps passages.
struct RoutedConnection {
    std::vector<Path> circuits;   ///< all but the last cover: local, and off the backbone
    std::vector<Path> last_cover; ///< F of the last round
};

/// Ensures   H is balanced and B + H is connected. Since the last restart,
///           no index has had walks of a cover added in two rounds, or has paid for two cheap circuits.
Connection connect(VertebratePair const& pair, ConnectorRules const& rules, Ledger& ledger);

/// The same with an engine's own rules.
/// Requires  the engine does not keep passages [worst-case-engine].
/// Ensures   c(H) ≤ 2·LP + η·mass(off B).
Connection connect(VertebratePair const& pair, Connector const& connector, Ledger& ledger);

} // namespace routecert
