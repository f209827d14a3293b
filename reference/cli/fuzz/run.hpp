/// Works through the cases of a campaign on several threads. The folder gets the same bytes on any number of them.
#pragma once

#include "cli/fuzz/folder.hpp"

namespace routecert::cli {

/// Does what the folder still lacks, until an interrupt. With 0 threads, it uses all cores.
void run_campaign(ResultsWriter& writer, int threads);

} // namespace routecert::cli
