/// How long a local search goes on. It counts steps, not seconds, so its result repeats.
#pragma once

#include "base/random.hpp"
#include "base/stopping.hpp"
#include "improve/polish/base/weights.hpp"

#include <bit>

namespace routecert {

struct Effort {
    long steps = 0;
    Weight goal = -1;           ///< a weight that cannot be beaten
    Weight enough = goal;       ///< a weight that need not be beaten
    long const* work = nullptr; ///< a count of other work that the steps cause, if there is any
    long most_work = 0;

    bool must_end() const { return (work != nullptr && *work > most_work) || should_stop(); }

    bool allows(long step, Weight best) const
    {
        constexpr long steps_between_polls = 256; // asking may cost more than a step
        if (step >= steps || best <= goal || best <= enough)
            return false;
        return step % steps_between_polls != 0 || !must_end();
    }

    /// By how much a step may go uphill: `most`, times a random share, times the share of the steps that is left.
    /// Shares are whole numbers of parts, so that every machine rounds alike. Dividing first prevents overflow.
    Weight tolerance(long step, Weight most, Random& random) const
    {
        constexpr int parts = 1024;
        int const drawn_parts = random.below(parts);
        long const parts_left = parts * (steps - step) / steps;
        Weight const drawn = most / parts * drawn_parts;
        return drawn / parts * parts_left;
    }

    /// The same for simulated annealing: about exponentially distributed, with a mean that begins near `hottest` and
    /// is halved so many times on the way. Powers and logarithms of 2 are taken as straight between whole numbers.
    Weight annealing_tolerance(long step, Weight hottest, int halvings, Random& random) const
    {
        constexpr int parts = 1024;
        long const cooled = parts * step * halvings / steps;
        Weight const upper = hottest >> (cooled / parts);
        Weight const temperature = upper - upper / 2 * (cooled % parts) / parts;
        int const whole = std::countl_zero(random.next());
        return temperature * whole + temperature * random.below(parts) / parts;
    }
};

} // namespace routecert
