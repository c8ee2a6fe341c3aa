#include "cli/subject.hpp"

#include "win32/program.hpp"

namespace ddisim::cli {

Subject::Subject(const CommandOptions& choices) : name_(choices.program) {
    if (choices.file.empty() == choices.program.empty()) {
        throw Error(choices.file.empty() ? "FILE is required, or else --program; see --help"
                                         : "give FILE or --program, not both");
    }
    if (choices.program.empty()) {
        name_ = choices.file == "-" ? "standard input" : choices.file;
        drawing_ = Drawing::load(choices.file);
    }
}

PlayReport Subject::playOn(DeviceContext& dc, const CallListener& listener) const {
    return drawing_ ? drawing_->playOn(dc, listener) : win32::runProgram(name_, dc);
}

} // namespace ddisim::cli
