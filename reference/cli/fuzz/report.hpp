/// What `routecert fuzz` prints, for people and as JSON.
#pragma once

#include "cli/command.hpp"
#include "cli/fuzz/folder.hpp"

namespace routecert::cli {

struct Summary {
    struct Entry {
        std::string group;
        std::string folder; ///< empty if an interrupt came before the finding was stored
        fuzz::Note note;
    };

    fuzz::Plan plan;
    fuzz::Tally tally;
    std::string folder;
    std::vector<Entry> entries;

    void add_finding(Results const& holder, std::string const& group);

    Exit exit() const;
    std::string text() const;
    std::string json() const;
};

Summary summary_of(Results const& results);

/// Prints the trial of `--replay`.
Exit report_trial(fuzz::Trial const& trial, Problem problem, bool as_json);

} // namespace routecert::cli
