#include "cli/io/output_file.hpp"

#include "base/wording.hpp"
#include "cli/io/descriptor.hpp"
#include "cli/io/output.hpp"
#include "routecert/errors.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>

#include <array>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <cstdlib>
#include <cstring>

namespace routecert::cli {

namespace {

using Status = struct stat;

/// Whether `path`, or the standard stream `dash` if it is "-", is the file with that status.
bool is_same_file(Status const& status, std::string const& path, int dash)
{
    Status other = {};
    return (path == "-" ? fstat(dash, &other) : stat(path.c_str(), &other)) == 0 && other.st_dev == status.st_dev &&
           other.st_ino == status.st_ino;
}

/// With its final slash; empty for the working directory.
std::string folder_of(std::string const& path)
{
    return path.substr(0, path.rfind('/') + 1);
}

bool names_descriptor(std::string const& path)
{
    return path.starts_with("/dev/fd/") || path.starts_with("/proc/self/fd/");
}

/// Gives a new file the owner, group and permissions of the one at `path`,
/// as far as we may and the file system has them.
void inherit_access(int file, std::string const& path)
{
    Status old = {};
    if (stat(path.c_str(), &old) != 0) {
        auto const mask = umask(0);
        umask(mask);
        fchmod(file, 0666 & ~mask);
        return;
    }
    auto permissions = old.st_mode & 0777;
    bool const group_is_kept = fchown(file, old.st_uid, old.st_gid) == 0 || fchown(file, -1, old.st_gid) == 0;
    if (!group_is_kept) // our own group gets what everyone had, and not the rights of the old one
        permissions = (permissions & ~S_IRWXG) | (permissions & S_IRWXO) << 3;
    fchmod(file, permissions);
}

/// A new file beside another one. It is removed again unless it takes that one's place.
struct TemporaryFile {
    explicit TemporaryFile(std::string const& beside)
        : path(folder_of(beside) + ".routecert-XXXXXX"), file(mkostemp(path.data(), O_CLOEXEC)), exists(file.is_open())
    {
    }
    ~TemporaryFile()
    {
        if (exists)
            unlink(path.c_str());
    }

    std::string path;
    Descriptor file;
    bool exists;
};

} // namespace

OutputFile::OutputFile(std::string path, std::vector<std::string> const& inputs)
    : path_(std::move(path)), target_(path_)
{
    if (path_.empty())
        throw InputError("the name of an output file is empty");
    if (path_ == "-") {
        method_ = Method::print;
        return;
    }
    if (Status status = {}; stat(path_.c_str(), &status) == 0) {
        if (S_ISDIR(status.st_mode))
            fail("it is a folder");
        for (auto const& input : inputs)
            if (S_ISREG(status.st_mode) && is_same_file(status, input, STDIN_FILENO))
                fail("it is also the input");
        if (!S_ISCHR(status.st_mode) && is_same_file(status, "-", STDOUT_FILENO)) {
            method_ = Method::print;
            return;
        }
        require(access(path_.c_str(), W_OK) == 0);
        if (!S_ISREG(status.st_mode)) {
            method_ = Method::append;
            return;
        }
    } else {
        require(errno == ENOENT);
    }
    follow_links();
    if (names_descriptor(target_)) {
        method_ = Method::append;
        require(access(path_.c_str(), W_OK) == 0);
    } else {
        require_replaceable();
        TemporaryFile const trial(target_);
        require(trial.exists);
    }
}

void OutputFile::fail(std::string_view cause) const
{
    throw InputError(fmt::format("{}: cannot write the file: {}", printable(path_), cause));
}

void OutputFile::require(bool success) const
{
    if (!success)
        fail(std::strerror(errno));
}

/// The last link may lead to a file that is yet to be made. A loop of links has already failed in `stat`.
void OutputFile::follow_links()
{
    std::array<char, PATH_MAX> link;
    while (!names_descriptor(target_)) {
        auto const length = readlink(target_.c_str(), link.data(), link.size());
        if (length <= 0)
            break;
        target_ = (link[0] == '/' ? "" : folder_of(target_)) + std::string(link.data(), length);
    }
}

/// The reasons for which a file that may be written cannot be renamed over.
void OutputFile::require_replaceable() const
{
    struct statx file = {};
    Status folder = {};
    if (statx(AT_FDCWD, target_.c_str(), 0, STATX_UID, &file) != 0 ||
        stat((folder_of(target_) + ".").c_str(), &folder) != 0)
        return;
    auto const user = geteuid();
    if ((folder.st_mode & S_ISVTX) != 0 && user != 0 && user != file.stx_uid && user != folder.st_uid)
        fail("it belongs to another user, and in a sticky folder only its owner may replace it");
    if ((file.stx_attributes & STATX_ATTR_APPEND) != 0)
        fail("it is append-only");
    if ((file.stx_attributes & STATX_ATTR_MOUNT_ROOT) != 0)
        fail("it is mounted by itself, and so cannot be replaced; mount its folder");
}

bool OutputFile::collides_with(OutputFile const& other) const
{
    if (method_ != other.method_ || method_ != Method::replace)
        return is_standard_output() && other.is_standard_output();
    auto const name = [](std::string const& path) { return path.substr(folder_of(path).size()); };
    Status folder = {};
    return name(target_) == name(other.target_) && stat((folder_of(target_) + ".").c_str(), &folder) == 0 &&
           is_same_file(folder, folder_of(other.target_) + ".", STDOUT_FILENO);
}

void OutputFile::write(std::string_view content) const
{
    if (method_ == Method::print) {
        print(content);
    } else if (method_ == Method::append) {
        Descriptor file(open(path_.c_str(), O_WRONLY | O_APPEND));
        require(file.is_open() && write_all(file.number(), content) && file.close());
    } else {
        replace(content);
    }
}

void OutputFile::replace(std::string_view content) const
{
    TemporaryFile temporary(target_);
    require(temporary.exists);
    auto const number = temporary.file.number();
    inherit_access(number, target_);
    require(write_all(number, content) && fsync(number) == 0 && temporary.file.close());
    require(std::rename(temporary.path.c_str(), target_.c_str()) == 0);
    temporary.exists = false;
    require(sync_folder(folder_of(target_) + "."));
}

bool sync_folder(std::string const& path)
{
    // A folder that we may not read cannot be synced, and neither can any on some file systems.
    Descriptor const folder(open(path.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
    return !folder.is_open() || fsync(folder.number()) == 0 || errno == EINVAL || errno == ENOTSUP;
}

Outputs open_outputs(Arguments const& arguments, std::vector<std::string> const& options,
                     std::vector<std::string> const& inputs)
{
    Outputs outputs;
    for (auto const& option : options) {
        if (!arguments.has(option)) {
            outputs.files.emplace_back();
            continue;
        }
        OutputFile file(arguments.operand(option), inputs);
        for (std::size_t index = 0; index < outputs.files.size(); ++index)
            if (auto const& other = outputs.files[index]; other && other->collides_with(file))
                throw InputError(fmt::format("{} and {} cannot both write to the same file", options[index], option));
        if (file.is_standard_output() && arguments.has("--json"))
            throw InputError(option + " and --json cannot both write to standard output");
        outputs.take_standard_output = outputs.take_standard_output || file.is_standard_output();
        outputs.files.emplace_back(std::move(file));
    }
    return outputs;
}

} // namespace routecert::cli
