/// The paper's enumerations: many independent LPs, one for each pair or set of roots.
#pragma once

#include "algorithms/result.hpp"
#include "base/parallel.hpp"

namespace routecert {

/// Vertices times duals. At some 40 bytes each, this fills the largest certificate that the checker reads.
constexpr std::int64_t most_dual_entries = 40'000'000;

/// Steps to the lexicographically next set of the same size among n vertices, if there is one.
bool next_subset(VertexSet& set, int n);

class Enumeration {
public:
    /// Announces `count` LPs. Throws InputError if their duals could not fit into a certificate.
    Enumeration(std::string_view stage, Rational const& count, Run const& run);

    /// Calls `solve(roots, run)` for the wanted sets of `size` vertices, in lexicographic order and a batch at a time
    /// on all threads, and passes each outcome to `take(roots, outcome)`, in order.
    /// A stop is passed on as Stopped, since a part of an enumeration proves nothing.
    void for_each(int size, auto is_wanted, auto solve, auto take)
    {
        auto roots = indices(size);
        for (bool has_more = size <= run_.instance.n; has_more;) {
            std::vector<VertexSet> batch;
            for (; has_more && batch.size() < batch_size; has_more = next_subset(roots, run_.instance.n))
                if (is_wanted(roots))
                    batch.push_back(roots);
            std::vector<Ledger> ledgers(batch.size());
            std::vector<decltype(solve(batch.front(), run_))> outcomes(batch.size());
            parallel_for(static_cast<int>(batch.size()),
                         [&](int i) { outcomes[i] = solve(batch[i], Run(run_, ledgers[i])); });
            for (std::size_t i = 0; i < batch.size(); ++i) {
                run_.ledger.merge(ledgers[i]);
                take(batch[i], std::move(outcomes[i]));
                count_one();
            }
        }
    }

private:
    static constexpr std::size_t batch_size = 64;

    void count_one();

    Run const& run_;
    Progress progress_;
};

} // namespace routecert
