/// Results go to standard output, and messages to standard error.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace routecert::cli {

/// Writes to standard output. Throws InputError if that fails, unless its reader has left, as `head` does. The
/// command then goes on in silence, so that its files are written and its exit code is its verdict.
void print(std::string_view text);
/// Whether `print` is yet to be called.
bool standard_output_is_untouched();
bool has_reader_left();

/// One line on standard error, after the name of the program.
void tell(std::string_view message);
void tell_notices(std::span<std::string const> notices);

struct Screen {
    std::size_t rows = 24;
    std::size_t columns = 80;
};

/// Nothing unless the descriptor is a terminal. One that does not tell its size has the defaults.
std::optional<Screen> screen_of(int descriptor);

/// False, with the cause in errno, unless all of `text` was written.
bool write_all(int descriptor, std::string_view text);

} // namespace routecert::cli
