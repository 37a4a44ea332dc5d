#include <new>

#include "cli/commands.hpp"
#include "cli/signals.hpp"

namespace fewlines::cli {
namespace {

Status run(const Call& call) {
  if (!call.answer.empty()) {
    write_standard_output(call.answer);
    return Status::drawn;
  }
  if (!call.tex_request.empty()) return draw_for_package(call.tex_request);
  if (call.tex) return draw_for_documents(call);
  if (call.watch) watch_files(call);
  return draw_files(call);
}

}  // namespace
}  // namespace fewlines::cli

int main(int count, char** arguments) {
  using namespace fewlines::cli;
  survive_failed_writes();
  try {
    return static_cast<int>(run(parse_call({arguments + 1, arguments + count})));
  } catch (const Failure& failure) {
    say(failure.what());
    return static_cast<int>(failure.status());
  } catch (const std::bad_alloc&) {
    say("fewlines: error: out of memory\n");
  } catch (const std::system_error& error) {
    say(Failure("fewlines", error.what()).what());
  } catch (const std::exception& error) {
    say(Failure("fewlines", error.what(), "this is a fault of fewlines; please report it with the input").what());
  }
  return static_cast<int>(Status::failed);
}
