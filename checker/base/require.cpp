#include "base/require.hpp"

namespace routecert::checker {

std::string excerpt(std::string_view text, std::size_t length)
{
    if (text.size() > length)
        return excerpt(text.substr(0, length / 2), length) + "..." +
               excerpt(text.substr(text.size() - length / 2), length);
    constexpr std::string_view hex = "0123456789abcdef";
    std::string result;
    for (unsigned char const byte : text) {
        if (byte >= ' ' && byte <= '~')
            result += static_cast<char>(byte);
        else
            result += {'\\', 'x', hex[byte / 16], hex[byte % 16]};
    }
    return result;
}

} // namespace routecert::checker
