#include "cli/subject.hpp"

namespace ddisim::cli {

Subject::Subject(const CommandOptions& choices) : name_(choices.program) {
    if (choices.file.empty() == choices.program.empty()) {
        throw Error(choices.file.empty() ? "FILE is required, or else --program; see --help"
                                         : "give FILE or --program, not both");
    }
    const win32::ProgramOptions::Words& words = choices.programWords;
    programOptions_ =
        win32::ProgramOptions::from(words, {"--time", "--run-for", "--input", "--timeout"});
    if (choices.program.empty()) {
        if (!(words.time + words.runFor + words.input + words.timeout).empty()) {
            throw Error("--time, --run-for, --input and --timeout are for a --program, not a FILE");
        }
        name_ = choices.file == "-" ? "standard input" : choices.file;
        drawing_ = Drawing::load(choices.file);
    }
}

PlayReport Subject::playOn(DeviceContext& dc, const CallListener& listener) const {
    return drawing_ ? drawing_->playOn(dc, listener)
                    : win32::runProgram(name_, dc, programOptions_);
}

} // namespace ddisim::cli
