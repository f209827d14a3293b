#include "cli/io/output.hpp"

#include "cli/io/descriptor.hpp"
#include "routecert/errors.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>

namespace routecert::cli {

namespace {

bool printed = false;
bool reader_left = false;

} // namespace

bool write_all(int descriptor, std::string_view text)
{
    while (!text.empty()) {
        if (auto const count = write(descriptor, text.data(), text.size()); count >= 0)
            text.remove_prefix(count);
        else if (!can_retry(descriptor, POLLOUT))
            return false;
    }
    return true;
}

std::optional<Screen> screen_of(int descriptor)
{
    if (isatty(descriptor) == 0)
        return std::nullopt;
    Screen screen;
    if (winsize size = {}; ioctl(descriptor, TIOCGWINSZ, &size) == 0) {
        screen.rows = size.ws_row > 0 ? size.ws_row : screen.rows;
        screen.columns = size.ws_col > 0 ? size.ws_col : screen.columns;
    }
    return screen;
}

void print(std::string_view text)
{
    printed = true;
    if (reader_left || write_all(STDOUT_FILENO, text))
        return;
    reader_left = errno == EPIPE;
    if (!reader_left)
        throw InputError(std::string("cannot write to standard output: ").append(std::strerror(errno)));
}

bool standard_output_is_untouched()
{
    return !printed;
}

bool has_reader_left()
{
    return reader_left;
}

void tell(std::string_view message)
{
    write_all(STDERR_FILENO, "routecert: " + std::string(message) + '\n');
}

void tell_notices(std::span<std::string const> notices)
{
    for (auto const& notice : notices)
        tell("notice: " + notice);
}

} // namespace routecert::cli
