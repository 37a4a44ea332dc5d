#include "cli/files.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <set>
#include <utility>

#include "base/limits.hpp"
#include "cli/failure.hpp"
#include "cli/signals.hpp"

namespace fewlines::cli {
namespace {

namespace fs = std::filesystem;

class Descriptor {
 public:
  explicit Descriptor(int number) : number_(number) {}
  ~Descriptor() { close(); }
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;

  int number() const { return number_; }
  /// A network file system may report a full disk only now.
  bool close() { return number_ >= 0 && ::close(std::exchange(number_, -1)) == 0; }

 private:
  int number_;
};

bool write_all(int descriptor, std::string_view content) {
  while (!content.empty()) {
    const ssize_t count = ::write(descriptor, content.data(), content.size());
    if (count < 0 && errno != EINTR) return false;
    content.remove_prefix(std::max<ssize_t>(count, 0));
  }
  return true;
}

/// Some file systems cannot, which is no reason to fail.
bool flush(const Descriptor& file) { return ::fsync(file.number()) == 0 || errno == EINVAL || errno == ENOTSUP; }

/// A device or a pipe cannot be replaced, and /dev/stdout must not be, whatever it leads to.
bool is_stream(const fs::path& path) {
  std::error_code ignored;
  return fs::is_other(fs::status(path, ignored)) || path == "/dev/stdout" || path == "/dev/stderr" ||
         path.parent_path() == "/dev/fd";
}

/// Writing through a link keeps the link.
fs::path behind_links(fs::path path) {
  std::error_code ignored;
  for (int hops = 0; fs::is_symlink(path, ignored); ++hops) {
    if (hops == 40) throw Failure(path.string(), "cannot write: the links form a loop");
    path = path.parent_path() / fs::read_symlink(path, ignored);
  }
  return path;
}

/// New files beside their destinations, and the folders made for them. Without `commit`, all vanish again.
class Staging {
 public:
  Staging() = default;
  Staging(const Staging&) = delete;
  Staging& operator=(const Staging&) = delete;
  ~Staging() {
    for (const Staged& file : files_) ::unlink(file.temporary.c_str());
    for (; !folders_.empty(); folders_.pop_back()) ::rmdir(folders_.back().c_str());
  }

  void make_folder(const fs::path& folder) {
    fs::path partial;
    for (const fs::path& part : folder) {
      partial /= part;
      if (::mkdir(partial.c_str(), 0777) == 0) {
        folders_.push_back(partial);
      } else if (errno != EEXIST) {
        throw system_failure(partial.string(), "make this folder");
      }
    }
  }

  void add(const Output& output) {
    const fs::path destination = behind_links(output.path);
    struct stat old {};
    const bool exists = ::stat(destination.c_str(), &old) == 0;
    if (exists && S_ISDIR(old.st_mode)) {
      throw Failure(output.path.string(), "cannot write: this is a folder", "--output-dir writes into a folder");
    }
    if (exists ? ::access(destination.c_str(), W_OK) != 0 : errno != ENOENT) {
      throw system_failure(output.path.string(), "write");
    }
    Descriptor file(create_beside(destination));
    if (file.number() >= 0 && exists) ::fchmod(file.number(), old.st_mode & 0777U);
    if (file.number() < 0 || !write_all(file.number(), output.content) || !flush(file) || !file.close()) {
      throw system_failure(output.path.string(), "write");
    }
    if (exists && old.st_nlink > 1) files_.back().linked = &output;
  }

  void commit() {
    std::set<fs::path> changed_folders;
    for (; !files_.empty(); files_.pop_back()) {
      const Staged& file = files_.back();
      changed_folders.insert(file.destination.parent_path() / ".");
      if (file.linked != nullptr) {
        overwrite(file);
      } else if (::rename(file.temporary.c_str(), file.destination.c_str()) != 0) {
        throw system_failure(file.destination.string(), "write");
      }
    }
    folders_.clear();
    for (const fs::path& folder : changed_folders) flush(Descriptor(::open(folder.c_str(), O_RDONLY | O_CLOEXEC)));
  }

 private:
  struct Staged {
    fs::path temporary;
    fs::path destination;
    const Output* linked = nullptr;  ///< if the destination has other names too, which a rename would leave behind
  };

  /// What makes the file longer is written first, so that a full disk leaves the old content as it is.
  static void overwrite(const Staged& staged) {
    const std::string_view content = staged.linked->content;
    Descriptor file(::open(staged.destination.c_str(), O_WRONLY | O_CLOEXEC));
    const off_t old_size = file.number() < 0 ? -1 : ::lseek(file.number(), 0, SEEK_END);
    if (old_size < 0) throw system_failure(staged.destination.string(), "write");
    const std::size_t shared = std::min<std::size_t>(old_size, content.size());
    if (!write_all(file.number(), content.substr(shared)) || !flush(file)) {
      const int cause = errno;
      errno = ::ftruncate(file.number(), old_size) == 0 ? cause : errno;
      throw system_failure(staged.destination.string(), "write");
    }
    if (::lseek(file.number(), 0, SEEK_SET) != 0 || !write_all(file.number(), content.substr(0, shared)) ||
        ::ftruncate(file.number(), static_cast<off_t>(content.size())) != 0 || !flush(file) || !file.close())
      throw system_failure(staged.destination.string(), "write");
    ::unlink(staged.temporary.c_str());
  }

  int create_beside(const fs::path& destination) {
    while (true) {
      const fs::path temporary = destination.parent_path() / fmt::format(".fewlines-{}-{}", ::getpid(), serial_++);
      const int descriptor = ::open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
      if (descriptor >= 0) files_.push_back({temporary, destination});
      if (descriptor >= 0 || errno != EEXIST) return descriptor;
    }
  }

  std::vector<Staged> files_;
  std::vector<fs::path> folders_;
  int serial_ = 0;
};

}  // namespace

std::string read_file(const std::string& path, std::size_t most) {
  const Descriptor file(path == "-" ? ::dup(STDIN_FILENO) : ::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (file.number() < 0) throw system_failure(path, "read");
  std::string content;
  std::array<char, 1 << 14> buffer{};
  while (content.size() < most) {
    const ssize_t count = ::read(file.number(), buffer.data(), std::min(buffer.size(), most - content.size()));
    if (count == 0) break;
    if (count < 0 && errno != EINTR) throw system_failure(path, "read");
    content.append(buffer.data(), std::max<ssize_t>(count, 0));
  }
  return content;
}

std::string read_input(const std::string& path) { return read_file(path, limits::file_bytes + 1); }

void write_standard_output(std::string_view content) {
  if (!write_all(STDOUT_FILENO, content)) throw system_failure("<stdout>", "write");
}

bool is_current(const Output& output) {
  std::error_code ignored;
  return fs::file_size(output.path, ignored) == output.content.size() && ::access(output.path.c_str(), R_OK) == 0 &&
         read_file(output.path, output.content.size()) == output.content;
}

void write_outputs(const std::vector<Output>& outputs, const fs::path& folder) {
  std::vector<const Output*> changed;
  for (const Output& output : outputs) {
    if (is_stream(output.path)) {
      const Descriptor stream(::open(output.path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC));
      if (stream.number() < 0 || !write_all(stream.number(), output.content)) {
        throw system_failure(output.path.string(), "write");
      }
    } else if (!is_current(output)) {
      changed.push_back(&output);
    }
  }
  const HeldSignals signals;
  Staging staging;
  if (!changed.empty()) staging.make_folder(folder);
  for (const Output* output : changed) {
    staging.add(*output);
    signals.stop_if_pending();
  }
  staging.commit();
}

void protect_inputs(const std::vector<Output>& outputs, const std::vector<std::string>& inputs) {
  std::set<std::pair<dev_t, ino_t>> read;
  struct stat file {};
  for (const std::string& input : inputs) {
    const int result = input == "-" ? ::fstat(STDIN_FILENO, &file) : ::stat(input.c_str(), &file);
    if (result == 0 && S_ISREG(file.st_mode)) read.emplace(file.st_dev, file.st_ino);
  }
  for (const Output& output : outputs) {
    if (::stat(output.path.c_str(), &file) == 0 && read.contains({file.st_dev, file.st_ino})) {
      throw Failure(output.path.string(), "the output would overwrite this input", "write to another file",
                    Status::wrong_call);
    }
  }
}

}  // namespace fewlines::cli
