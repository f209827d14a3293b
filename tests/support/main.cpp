#define CATCH_CONFIG_RUNNER
#include "support/catch.hpp"
#include "support/files.hpp"

#include <cstdlib>

int main(int argc, char** argv)
{
    setenv("RC_PARAMS", "seed=1", 0); // RapidCheck is seeded, unless the caller chose otherwise
    if (Catch::Session().run(argc, argv) != 0)
        return 1;
    return routecert::test::skipped_something() ? 77 : 0;
}
