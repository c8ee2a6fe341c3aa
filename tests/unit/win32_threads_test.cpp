#include <boost/test/unit_test.hpp>

#include <array>
#include <thread>

#include <windows.h>

namespace {

/// Counts the rounds that read back this thread's own pixel and its own last error.
int drawOnOwnDcs(int column, HPEN shared) {
    int sound = 0;
    for (int round = 0; round < 50; ++round) {
        HDC hdc = CreateCompatibleDC(nullptr);
        SetPixel(hdc, 0, 0, RGB(255, 255, 255)); // On the stock bitmap.
        HBITMAP bitmap = CreateBitmap(8, 8, 1, 32, nullptr);
        SelectObject(hdc, bitmap);
        SelectObject(hdc, shared);
        SetLastError(static_cast<DWORD>(column));
        MoveToEx(hdc, column, 0, nullptr);
        LineTo(hdc, column, 8);
        const bool drawn =
            GetPixel(hdc, column, 4) == RGB(1, 2, 3) && GetPixel(hdc, column + 1, 4) == 0;
        sound += drawn && GetLastError() == static_cast<DWORD>(column) ? 1 : 0;
        DeleteDC(hdc);
        DeleteObject(bitmap);
    }
    return sound;
}

} // namespace

BOOST_AUTO_TEST_CASE(win32_dcs_on_two_threads_share_a_pen) {
    HPEN pen = CreatePen(PS_SOLID, 0, RGB(1, 2, 3));
    std::array<int, 2> sound{};
    std::thread other([&] { sound[0] = drawOnOwnDcs(2, pen); });
    sound[1] = drawOnOwnDcs(3, pen);
    other.join();
    BOOST_CHECK_EQUAL(sound[0] + sound[1], 100);
    BOOST_CHECK(DeleteObject(pen));
}
