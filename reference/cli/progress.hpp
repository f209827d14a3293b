/// Tells on standard error how far a long enumeration of LPs has come. Short ones stay silent.
#pragma once

#include "routecert/solve.hpp"

namespace routecert::cli {

class ProgressDisplay {
public:
    explicit ProgressDisplay(int vertices) : vertices_(vertices) {}
    ProgressDisplay(ProgressDisplay const&) = delete;
    ProgressDisplay& operator=(ProgressDisplay const&) = delete;
    /// Ends the line that a terminal shows, so that the next message has its own.
    ~ProgressDisplay();

    void show(Progress const& progress);

private:
    int vertices_;
    long shown_ = 0; ///< the last step shown
    bool line_is_open_ = false;
};

} // namespace routecert::cli
