#include "script.hpp"

#include <unistd.h>

#include <array>
#include <cstring>
#include <fstream>
#include <sstream>
#include <tuple>

#include <windows.h>

namespace releases {
namespace {

/// The action of a function that takes a DC and then integers. A pointer after those is null.
template <class Result, class... Arguments>
Actions::mapped_type withIntegers(HDC hdc, Result (*function)(HDC, Arguments...)) {
    return [hdc, function](const Step& c) {
        [[maybe_unused]] std::size_t at = 0;
        [[maybe_unused]] const auto next = [&]<class T>(T*) -> T {
            if constexpr (std::is_pointer_v<T>) {
                return nullptr;
            } else {
                return std::is_floating_point_v<T> ? static_cast<T>(c[at++]) : c.as<T>(at++);
            }
        };
        // Braces take the arguments in order.
        std::apply(function, std::tuple{hdc, next(static_cast<Arguments*>(nullptr))...});
    };
}

std::vector<POINT> win32Points(const Step& c, std::size_t first = 0, std::size_t stride = 2) {
    std::vector<POINT> points;
    for (std::size_t at = first; at < c.numbers.size(); at += stride) {
        points.push_back({c.as(at), c.as(at + 1)});
    }
    return points;
}

template <class Count>
Actions::mapped_type withPoints(HDC hdc, BOOL (*function)(HDC, const POINT*, Count)) {
    return [hdc, function](const Step& c) {
        function(hdc, win32Points(c).data(), static_cast<Count>(c.numbers.size() / 2));
    };
}

template <class Count, class Figures>
Actions::mapped_type withTwoFigures(HDC hdc,
                                    BOOL (*function)(HDC, const POINT*, const Count*, Figures)) {
    return [hdc, function](const Step& c) {
        const auto count = static_cast<Count>(c.numbers.size() / 2);
        function(hdc, win32Points(c).data(), std::vector{count / 2, count - count / 2}.data(), 2);
    };
}

XFORM xformOf(const Step& c) {
    const auto at = [&](std::size_t i) { return static_cast<FLOAT>(c[i]); };
    return {at(0), at(1), at(2), at(3), at(4), at(5)};
}

RECT rectOf(const Step& c) {
    return {c.as(0), c.as(1), c.as(2), c.as(3)};
}

/// Draws one script, and deletes what it made.
class Painter {
public:
    Painter(const Script& script, const Win32Watcher& watch) : script_(script), watch_(watch) {}
    Painter(const Painter&) = delete;
    Painter& operator=(const Painter&) = delete;
    ~Painter() {
        DeleteDC(hdc_);
        for (HGDIOBJ object : objects_) {
            DeleteObject(object);
        }
    }

    std::string onDevice() {
        const ddisim::DisplayOptions display = script_.display();
        DEVMODEA mode{};
        mode.dmSize = sizeof mode;
        mode.dmFields = DM_PELSWIDTH | DM_PELSHEIGHT;
        mode.dmPelsWidth = static_cast<DWORD>(display.size.value_or(kUsualSize).width);
        mode.dmPelsHeight = static_cast<DWORD>(display.size.value_or(kUsualSize).height);
        hdc_ = CreateDCA(display.driver.c_str(), display.device.c_str(), nullptr,
                         display.size ? &mode : nullptr);
        const std::filesystem::path file = std::filesystem::temp_directory_path() /
                                           ("ddisim-hashes-" + std::to_string(getpid()) + ".raw");
        const DOCINFOA document{sizeof document, "drawing", file.c_str(), nullptr, 0};
        require(StartDocA(hdc_, &document) > 0 && StartPage(hdc_) > 0);
        draw();
        require(EndPage(hdc_) > 0 && EndDoc(hdc_) > 0);
        std::ostringstream memory;
        memory << std::ifstream(file, std::ios::binary).rdbuf();
        std::filesystem::remove(file);
        return memory.str();
    }

    /// "@section DEPTH HEIGHT SEED [MASKS]". It starts as noise, so that a spare bit shows.
    std::string onSection() {
        const std::vector<std::string>& words = script_.settings.at("section");
        NoiseDib dib(kUsualSize.width, std::stoi(words[1]), std::stoi(words[0]),
                     std::stoi(words[2]));
        std::vector<std::uint32_t> info(dib.words.data(), dib.words.data() + dib.bitsAt);
        for (std::size_t mask = 3; mask < words.size(); ++mask) {
            info[offsetof(BITMAPINFOHEADER, biCompression) / 4] = BI_BITFIELDS;
            info.push_back(static_cast<std::uint32_t>(std::stoul(words[mask], nullptr, 16)));
        }
        info.resize(std::max(info.size(), sizeof(BITMAPINFO) / 4));
        const std::size_t size = 4 * (dib.words.size() - dib.bitsAt);
        void* bits = nullptr;
        hdc_ = CreateCompatibleDC(nullptr);
        require(select(CreateDIBSection(hdc_, reinterpret_cast<BITMAPINFO*>(info.data()),
                                        DIB_RGB_COLORS, &bits, nullptr, 0)));
        std::memcpy(bits, &dib.words[dib.bitsAt], size);
        draw();
        GdiFlush();
        return {static_cast<const char*>(bits), size};
    }

    /// "@bitmap DEPTH".
    std::string onBitmap() {
        const int depth = std::stoi(script_.setting("bitmap", ""));
        const int size = kUsualSize.width * depth / 8 * kUsualSize.height;
        std::string bits(static_cast<std::size_t>(size), '\x5A');
        HBITMAP bitmap = CreateBitmap(kUsualSize.width, kUsualSize.height, 1,
                                      static_cast<UINT>(depth), bits.data());
        hdc_ = CreateCompatibleDC(nullptr);
        require(select(bitmap));
        draw();
        require(GetBitmapBits(bitmap, size, bits.data()) == size);
        return bits;
    }

private:
    using Call = const Step&;

    static void require(bool succeeded) {
        if (!succeeded) {
            throw ddisim::Error(DdisimLastErrorText());
        }
    }

    void draw() {
        Actions actions = plainActions();
        actions.merge(objectActions());
        actions.merge(areaActions());
        for (const Step& step : script_.steps) {
            perform(actions, step);
            if (watch_) {
                watch_(hdc_, step);
            }
        }
    }

    [[nodiscard]] Actions plainActions() const {
#define DDISIM_ACTION(how, name)                                                                   \
    { #name, how(hdc_, name) }
#define DDISIM_PLAIN(name) DDISIM_ACTION(withIntegers, name)
        return {
            DDISIM_PLAIN(SetROP2),
            DDISIM_PLAIN(SetBkMode),
            DDISIM_PLAIN(SetBkColor),
            DDISIM_PLAIN(SetTextColor),
            DDISIM_PLAIN(SetPolyFillMode),
            DDISIM_PLAIN(SetMiterLimit),
            DDISIM_PLAIN(SetBrushOrgEx),
            DDISIM_PLAIN(SetArcDirection),
            DDISIM_PLAIN(SetGraphicsMode),
            DDISIM_PLAIN(SetMapMode),
#ifdef LAYOUT_RTL
            DDISIM_PLAIN(SetLayout),
#endif
            DDISIM_PLAIN(SetWindowOrgEx),
            DDISIM_PLAIN(SetWindowExtEx),
            DDISIM_PLAIN(SetViewportOrgEx),
            DDISIM_PLAIN(SetViewportExtEx),
            DDISIM_PLAIN(ScaleWindowExtEx),
            DDISIM_PLAIN(ScaleViewportExtEx),
            DDISIM_PLAIN(SaveDC),
            DDISIM_PLAIN(RestoreDC),
            DDISIM_PLAIN(SelectClipPath),
            DDISIM_PLAIN(OffsetClipRgn),
            DDISIM_PLAIN(SetMetaRgn),
            DDISIM_PLAIN(MoveToEx),
            DDISIM_PLAIN(LineTo),
            DDISIM_PLAIN(Arc),
            DDISIM_PLAIN(ArcTo),
            DDISIM_PLAIN(AngleArc),
            DDISIM_PLAIN(Rectangle),
            DDISIM_PLAIN(RoundRect),
            DDISIM_PLAIN(Ellipse),
            DDISIM_PLAIN(Chord),
            DDISIM_PLAIN(Pie),
            DDISIM_PLAIN(PatBlt),
            DDISIM_PLAIN(SetPixel),
            DDISIM_PLAIN(BeginPath),
            DDISIM_PLAIN(EndPath),
            DDISIM_PLAIN(AbortPath),
            DDISIM_PLAIN(CloseFigure),
            DDISIM_PLAIN(FlattenPath),
            DDISIM_PLAIN(WidenPath),
            DDISIM_PLAIN(StrokePath),
            DDISIM_PLAIN(FillPath),
            DDISIM_PLAIN(StrokeAndFillPath),
            DDISIM_ACTION(withPoints, Polyline),
            DDISIM_ACTION(withPoints, PolylineTo),
            DDISIM_ACTION(withPoints, PolyBezier),
            DDISIM_ACTION(withPoints, PolyBezierTo),
            DDISIM_ACTION(withPoints, Polygon),
            DDISIM_ACTION(withTwoFigures, PolyPolyline),
            DDISIM_ACTION(withTwoFigures, PolyPolygon),
        };
#undef DDISIM_PLAIN
#undef DDISIM_ACTION
    }

    Actions objectActions() {
        return {
            {"CreatePen", [this](Call c) { select(CreatePen(c.as(0), c.as(1), c.as<DWORD>(2))); }},
            {"ExtCreatePen", [this](Call c) { extCreatePen(c); }},
            {"CreateSolidBrush",
             [this](Call c) {
                 createBrush({BS_SOLID, c.as<DWORD>(0), 0});
             }},
            {"NullBrush",
             [this](Call) {
                 createBrush({BS_NULL, 0, 0});
             }},
            {"CreateHatchBrush",
             [this](Call c) {
                 createBrush({BS_HATCHED, c.as<DWORD>(1), c.as<ULONG_PTR>(0)});
             }},
            {"CreatePatternBrush", [this](Call c) { createMonoBrush(c); }},
            {"CreateDIBPatternBrush",
             [this](Call c) {
                 const NoiseDib dib(c.as(0), c.as(1), c.as(2), c.as(3));
                 select(CreateDIBPatternBrushPt(dib.words.data(), DIB_RGB_COLORS));
             }},
            {"SetWorldTransform",
             [this](Call c) {
                 const XFORM transform = xformOf(c);
                 SetWorldTransform(hdc_, &transform);
             }},
            {"ModifyWorldTransform",
             [this](Call c) {
                 const XFORM transform = xformOf(c);
                 ModifyWorldTransform(hdc_, &transform, c.as<DWORD>(6));
             }},
            {"PolyDraw", [this](Call c) { polyDraw(c); }},
        };
    }

    Actions areaActions() {
        const auto paint = [this](HRGN region) { PaintRgn(hdc_, kept(region)); };
        return {
            {"ClipRect",
             [this](Call c) {
                 const auto clip = c.as(0) == RGN_AND ? IntersectClipRect : ExcludeClipRect;
                 clip(hdc_, c.as(1), c.as(2), c.as(3), c.as(4));
             }},
            {"ResetClip", [this](Call) { SelectClipRgn(hdc_, nullptr); }},
            {"ExtSelectClipRgn", [this](Call c) { ExtSelectClipRgn(hdc_, region(c, 1), c.as(0)); }},
            {"PaintRgn", [this](Call c) { PaintRgn(hdc_, region(c, 0)); }},
            {"InvertRgn", [this](Call c) { InvertRgn(hdc_, region(c, 0)); }},
            {"FillRgn", [this](Call c) { FillRgn(hdc_, region(c, 0), brush()); }},
            {"FrameRgn",
             [this](Call c) { FrameRgn(hdc_, region(c, 2), brush(), c.as(0), c.as(1)); }},
            {"PaintEllipticRgn",
             [paint](Call c) { paint(CreateEllipticRgn(c.as(0), c.as(1), c.as(2), c.as(3))); }},
            {"PaintRoundRectRgn",
             [paint](Call c) {
                 paint(CreateRoundRectRgn(c.as(0), c.as(1), c.as(2), c.as(3), c.as(4), c.as(5)));
             }},
            {"PaintPolygonRgn",
             [paint](Call c) {
                 const std::vector<POINT> points = win32Points(c, 1);
                 paint(CreatePolygonRgn(points.data(), static_cast<int>(points.size()), c.as(0)));
             }},
            {"PaintPathRgn", [this, paint](Call) { paint(PathToRegion(hdc_)); }},
            {"FillRect", [this](Call c) { FillRect(hdc_, std::array{rectOf(c)}.data(), brush()); }},
            {"FrameRect",
             [this](Call c) { FrameRect(hdc_, std::array{rectOf(c)}.data(), brush()); }},
            {"InvertRect", [this](Call c) { InvertRect(hdc_, std::array{rectOf(c)}.data()); }},
        };
    }

    template <class Handle>
    Handle kept(Handle object) {
        objects_.push_back(object);
        return object;
    }

    bool select(HGDIOBJ object) { return SelectObject(hdc_, kept(object)) != nullptr; }

    [[nodiscard]] HBRUSH brush() const {
        return static_cast<HBRUSH>(GetCurrentObject(hdc_, OBJ_BRUSH));
    }

    HRGN region(Call c, std::size_t first) {
        const auto rect = [&](std::size_t at) {
            return kept(CreateRectRgn(c.as(at), c.as(at + 1), c.as(at + 2), c.as(at + 3)));
        };
        HRGN both = rect(first);
        CombineRgn(both, both, rect(first + 4), RGN_OR);
        return both;
    }

    void createBrush(const LOGBRUSH& logBrush) {
        logBrush_ = logBrush;
        select(CreateBrushIndirect(&logBrush_));
    }

    void createMonoBrush(Call c) {
        std::vector<WORD> rows;
        for (std::size_t at = 1; at < c.numbers.size(); ++at) {
            rows.push_back(c.as<WORD>(at));
        }
        const int height = static_cast<int>(rows.size());
        select(CreatePatternBrush(kept(CreateBitmap(c.as(0), height, 1, 1, rows.data()))));
    }

    void extCreatePen(Call c) {
        const LOGBRUSH paint =
            c.as(2) == Step::kCurrentBrush ? logBrush_ : LOGBRUSH{BS_SOLID, c.as<DWORD>(2), 0};
        std::vector<DWORD> lengths;
        for (std::size_t at = 3; at < c.numbers.size(); ++at) {
            lengths.push_back(c.as<DWORD>(at));
        }
        select(ExtCreatePen(c.as<DWORD>(0), c.as<DWORD>(1), &paint,
                            static_cast<DWORD>(lengths.size()),
                            lengths.empty() ? nullptr : lengths.data()));
    }

    void polyDraw(Call c) const {
        std::vector<BYTE> types;
        for (std::size_t at = 0; at < c.numbers.size(); at += 3) {
            types.push_back(c.as<BYTE>(at));
        }
        PolyDraw(hdc_, win32Points(c, 1, 3).data(), types.data(), static_cast<int>(types.size()));
    }

    const Script& script_;
    const Win32Watcher& watch_;
    HDC hdc_ = nullptr;
    std::vector<HGDIOBJ> objects_;
    LOGBRUSH logBrush_{};
};

} // namespace

std::string drawWithWin32(const Script& script, const Win32Watcher& watch) {
    Painter painter(script, watch);
    if (script.settings.contains("section")) {
        return painter.onSection();
    }
    return script.settings.contains("bitmap") ? painter.onBitmap() : painter.onDevice();
}

} // namespace releases
