// StartDoc to EndDoc: a file for each page.

#include "support/files.hpp"
#include "win32/gdi/dc.hpp"
#include "win32/kernel/text.hpp"

#include <fmt/format.h>

namespace ddisim::win32 {
namespace {

template <class Info>
int startDocument(HDC hdc, const Info* info, const char* call = __builtin_FUNCTION()) {
    const auto start = [&](Dc& dc) {
        require(dc.type() == OBJ_DC, "a memory DC has no documents");
        require(!dc.document, "a document is already started");
        std::string name = textOf(at(info).lpszOutput);
        if (name.empty()) {
            name = dc.port.empty() ? "document.png" : dc.port;
        }
        dc.document = {name, checkedFileType(name, dc.gdi().fileTypes())};
    };
    return withDc(hdc, SP_ERROR, start, call);
}

Document& documentOf(Dc& dc) {
    require(dc.document.has_value(), "no document is started", ERROR_SPL_NO_STARTDOC);
    return *dc.document;
}

void finishPage(Dc& dc) {
    Document& document = documentOf(dc);
    document.pages.push_back(dc.gdi().fileBytes(document.type));
    document.inPage = false;
    dc.gdi().clear(dc.paper);
}

/// NAME.png, then NAME-2.png and so on. A stream takes them all.
std::filesystem::path pathOfPage(std::filesystem::path path, std::size_t number) {
    if (number > 1 && !isStream(path)) {
        path.replace_filename(
            fmt::format("{}-{}{}", path.stem().string(), number, path.extension().string()));
    }
    return path;
}

} // namespace
} // namespace ddisim::win32

using namespace ddisim;
using namespace ddisim::win32;

int StartDocA(HDC hdc, const DOCINFOA* info) {
    return startDocument(hdc, info);
}

int StartDocW(HDC hdc, const DOCINFOW* info) {
    return startDocument(hdc, info);
}

int StartPage(HDC hdc) {
    return withDc(hdc, SP_ERROR, [](Dc& dc) { documentOf(dc).inPage = true; });
}

int EndPage(HDC hdc) {
    return withDc(hdc, SP_ERROR, finishPage);
}

// If a file cannot be written, the document stays, so that the program can try again.
int EndDoc(HDC hdc) {
    return withDc(hdc, SP_ERROR, [](Dc& dc) {
        const Document& document = documentOf(dc);
        if (document.inPage || document.pages.empty()) {
            finishPage(dc);
        }
        for (std::size_t i = 0; i < document.pages.size(); ++i) {
            writeWhole(pathOfPage(document.path, i + 1), document.pages[i]);
        }
        dc.document.reset();
    });
}

int AbortDoc(HDC hdc) {
    return withDc(hdc, SP_ERROR, [](Dc& dc) {
        documentOf(dc);
        dc.document.reset();
        dc.gdi().clear(dc.paper);
    });
}
