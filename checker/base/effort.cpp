#include "base/effort.hpp"
#include "base/limits.hpp"
#include "base/require.hpp"
#include <algorithm>
#include <limits>
#include <utility>

namespace routecert::checker {

Effort::Effort(std::size_t text_bytes, bool unlimited)
    : outer(std::exchange(current, this)), size(text_bytes),
      budget(unlimited ? std::numeric_limits<std::uint64_t>::max()
                       : limit::effort + limit::effort_per_byte * text_bytes)
{
}

void Effort::keep(std::size_t bytes)
{
    if (current == nullptr)
        return;
    auto const reused = std::min(bytes, current->released);
    current->released -= reused;
    spend(units_per_byte * (bytes - reused));
}

void Effort::release(std::size_t bytes) noexcept
{
    if (current != nullptr)
        current->released += bytes;
}

void Effort::refuse() const
{
    require<malformed>(false, "limit-effort", "the check needs more than the ", budget,
                       " units of work that a text of ", size, " bytes may take");
}

} // namespace routecert::checker
